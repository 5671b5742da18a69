"""Shifting coordinates between datums: the choice of operation, and its use feature by feature."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import ArrayLike, Floats, Integers, broadcast_floats
from ..messages import Caution, InputError, Message
from . import operations
from .crs import CoordinateSystem
from .datum import CORREGO_ALEGRE_1961, SIRGAS2000, Datum, Helmert, same_shape
from .ibge_grids import EDITIONS, ShiftGrid
from .operations import Operation
from .pipelines import inverted, pipeline

_CLASSICAL = {edition.datum: edition for edition in EDITIONS}
_INSTALL = Message("Run “Install IBGE's grids” (geoprumo:installgrids), or give their folder.")


class ShiftMethod(Enum):
    BEST_AVAILABLE = "best available"
    GRIDS = "IBGE grids"
    TRANSLATION = "geocentric translation"
    MOLODENSKY = "abridged Molodensky"
    OWN_PARAMETERS = "own parameters"


@dataclass(frozen=True)
class Shifted:
    """Shifted coordinates by point, NaN where there are none, and facts by feature.

    `operation` indexes `DatumShift.operations`, and is −1 for a feature that could not be shifted.
    The rest is taken at a feature's first point, in metres: `distance` between its old and new
    longitude and latitude; a grid's standard errors; and the horizontal `accuracy`.
    """

    x: Floats
    y: Floats
    height: Floats | None
    operation: Integers
    distance: Floats
    sigma_north: Floats
    sigma_east: Floats
    accuracy: Floats


class DatumShift:
    """From the CRS `source` to `target`.

    `grid_for` gives a datum's grid, or None: see `find_grid`. `parameters` are for the method
    OWN_PARAMETERS, which works between any datums. `operations` lists what will be tried, in
    order. `height_operation` is the one that changes heights, and `notes` are for the user.
    """

    def __init__(
        self,
        source: CoordinateSystem,
        target: CoordinateSystem,
        method: ShiftMethod = ShiftMethod.BEST_AVAILABLE,
        *,
        grid_for: Callable[[Datum], ShiftGrid | None] = lambda datum: None,
        parameters: Helmert | None = None,
    ) -> None:
        self.source, self.target = source, target
        self.notes: list[Message] = []
        if method is ShiftMethod.OWN_PARAMETERS:
            self.height_operation = operations.by_parameters(
                source.datum, target.datum, _checked(parameters)
            )
            self.operations = [self.height_operation]
            return
        datums = (source.datum, target.datum)
        start, end = datums if source.datum == target.datum else map(self._frame, datums)
        if start == end:
            self.height_operation = operations.unchanged()
            self.operations = [self.height_operation]
        else:
            self.height_operation = operations.by_translation(
                start, end, method is ShiftMethod.MOLODENSKY
            )
            self.operations = self._choose(start, end, method, grid_for)

    def _frame(self, datum: Datum) -> Datum:
        """The one of IBGE's five frames that `datum` is."""
        if datum in _CLASSICAL or datum == SIRGAS2000:
            return datum
        if datum.is_geocentric:
            self.notes.append(
                Message(
                    "{name} is taken as SIRGAS 2000. Coordinates of today's epoch differ from it "
                    "by some decimetres, as the continent drifts.",
                    name=datum.name,
                )
            )
            return SIRGAS2000
        alike = [d.name for d in _CLASSICAL if same_shape(d.ellipsoid, datum.ellipsoid, 1)]
        if alike:
            raise InputError(
                "The datum “{name}” is none of IBGE's, but has the ellipsoid of {alike}. If it is "
                "one of them, say which by its EPSG code, in SOURCE_CRS or TARGET_CRS. If not, use "
                "own parameters.",
                name=datum.name,
                alike=" / ".join(alike),
            )
        raise InputError(
            "The datum “{name}” is none of IBGE's. Use own parameters or, if the layer's CRS is "
            "wrong, give the right one in SOURCE_CRS.",
            name=datum.name,
        )

    def _choose(
        self,
        start: Datum,
        end: Datum,
        method: ShiftMethod,
        grid_for: Callable[[Datum], ShiftGrid | None],
    ) -> list[Operation]:
        translation = [self.height_operation]
        borrows = CORREGO_ALEGRE_1961 in (start, end)
        if method in (ShiftMethod.BEST_AVAILABLE, ShiftMethod.GRIDS):
            found = {datum: grid_for(datum) for datum in (start, end) if datum in _CLASSICAL}
            missing = ", ".join(_CLASSICAL[datum].name for datum, grid in found.items() if not grid)
            if method is ShiftMethod.GRIDS or borrows:
                translation = []
            if not missing:
                return [
                    operations.by_grids(start, list(filter(None, found.values()))),
                    *translation,
                ]
            if method is ShiftMethod.GRIDS:
                raise InputError(
                    "IBGE's grid {grid} was not found. {how}", grid=missing, how=_INSTALL
                )
            if borrows:
                raise InputError(
                    "IBGE's grid {grid} was not found, and Córrego Alegre 1961 has no translation "
                    "of its own. {how} Or choose the geocentric translation, which borrows that of "
                    "1970-72 and errs by metres.",
                    grid=missing,
                    how=_INSTALL,
                )
            self.notes.append(
                Caution(
                    "IBGE's grid {grid} was not found, so its translation is used. On the "
                    "classical networks that errs by up to about 10 m, where the grids err by "
                    "decimetres. {how}",
                    grid=missing,
                    how=_INSTALL,
                )
            )
        self.notes += filter(None, (start.caution, end.caution))
        if start.tie == end.tie:
            self.notes.append(
                Caution(
                    "{source} and {target} share one translation, so it moves nothing. Only the "
                    "grids tell them apart, by metres.",
                    source=start.name,
                    target=end.name,
                )
            )
        return translation

    def apply(
        self,
        x: ArrayLike,
        y: ArrayLike,
        height: ArrayLike | None = None,
        *,
        sizes: ArrayLike | None = None,
    ) -> Shifted:
        """Shift lists of coordinates, with ellipsoidal heights if given.

        `sizes` counts the consecutive points, one or more, of each feature. A feature takes the
        first operation that shifts all its points. The grids have no heights, so those change as
        the translation changes them. A NaN height stays NaN.
        """
        x, y, z = (v.ravel() for v in broadcast_floats(x, y, 0.0 if height is None else height))
        counts = np.ones(len(x), int) if sizes is None else np.asarray(sizes)
        first = np.cumsum(counts) - counts
        before = np.array([*self.source.to_geographic(x, y), np.nan_to_num(z)])
        after, chosen = np.full_like(before, np.nan), np.full(len(counts), -1)
        for index, operation in enumerate(self.operations):
            waiting = chosen < 0
            if waiting.any():
                which = slice(None) if index == 0 else np.repeat(waiting, counts)
                after[:, which] = self._move(operation, before[:, which], height is not None)
                chosen[waiting & np.logical_and.reduceat(np.isfinite(after[0]), first)] = index

        result = np.array([*self.target.from_geographic(after[0], after[1]), after[2] + 0 * z])
        if len(first):
            chosen[~np.logical_and.reduceat(np.isfinite(result[0]), first)] = -1
        if (chosen < 0).any():
            result[:, np.repeat(chosen < 0, counts)] = np.nan
        facts = self._facts(chosen, before[:, first], after[:, first])
        return Shifted(result[0], result[1], None if height is None else result[2], chosen, *facts)

    def _move(self, operation: Operation, points: Floats, with_height: bool) -> Floats:
        moved = operation.apply(points, keeps_height=not with_height)
        if with_height and operation.grids:
            # Taken on the older datum's side, so that the way back undoes it.
            if self.height_operation.backwards:
                level = self.height_operation.apply(moved, keeps_height=False, inverse=True)
                moved[2] -= level[2] - moved[2]
            else:
                moved[2] = self.height_operation.apply(points, keeps_height=False)[2]
        return moved

    def _facts(self, chosen: Integers, before: Floats, after: Floats) -> list[Floats]:
        ellipsoid, middle = self.target.datum.ellipsoid, (before[1] + after[1]) / 2
        east, north = np.radians(after[:2] - before[:2])
        distance = np.hypot(
            north * ellipsoid.meridian_radius(middle),
            east * ellipsoid.prime_vertical_radius(middle) * np.cos(np.radians(middle)),
        )
        sigma, accuracy = np.full((2, len(chosen)), np.nan), np.full(len(chosen), np.nan)
        for index, operation in enumerate(self.operations):
            rows = chosen == index
            accuracy[rows] = operation.accuracy
            if operation.grids:  # each is read on its own datum
                places = (
                    before if g.edition.datum == self.source.datum else after
                    for g in operation.grids
                )
                errors = [g.errors(*p[:2, rows]) for g, p in zip(operation.grids, places)]
                sigma[:, rows] = np.sqrt(np.square(errors).sum(axis=0))
                accuracy[rows] = np.hypot(*sigma[:, rows])
        return [np.where(chosen < 0, np.nan, distance), sigma[0], sigma[1], accuracy]

    def only(self, operation: int) -> DatumShift:
        """The same shift with just one of its `operations`."""
        single = copy(self)
        single.operations = [self.operations[operation]]
        return single

    def pipeline(self) -> str:
        """The first operation as a PROJ pipeline, from x east and y north to the same."""
        middle = self.operations[0].forward_steps
        return pipeline([*self.source.steps, *middle, *inverted(self.target.steps)])


def _checked(parameters: Helmert | None) -> Helmert:
    if parameters is None:
        raise InputError("No own parameters are given. Give DX, DY and DZ, or a pipeline.")
    if max(map(abs, parameters.values[:3])) > 1e5 or max(map(abs, parameters.values[3:])) > 1e4:
        raise InputError(
            "The own parameters ({values}) are too large for a datum. Check their units.",
            values=parameters,
        )
    return parameters
