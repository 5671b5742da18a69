"""A global model's gravity field, seen from a datum."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..constants import ARC_SECOND
from ..datums.datum import SIRGAS2000, Datum, same_shape
from ..ellipsoid import Ellipsoid, local_axes
from ..messages import Caution, InputError, Message
from ..progress import Progress, silent, stage
from .conventions import ZeroDegree, settle
from .model import GravityModel, TideSystem
from .quantities import DEFLECTIONS, HEIGHTS, Quantity
from .synthesis import Synthesis

# Lower points are deep in the crust, where the series does not hold. Higher ones are near the
# geostationary orbit, where normal gravity vanishes.
HEIGHT_RANGE = (-1000.0, 30e6)


class GravityField:
    """Geoid heights, anomalies and deflections from `model`, on `datum`.

    Longitudes and latitudes are in degrees on the datum, and heights in metres above its ellipsoid.
    N, ζ, ξ and η refer to that ellipsoid; the other quantities are the same on every datum. The
    sums run from `min_degree` to `max_degree`. A band that starts above degree 2 is a residual, and
    takes no term for the datum. `tide_system` None keeps the model's.
    """

    def __init__(
        self,
        model: GravityModel,
        datum: Datum = SIRGAS2000,
        *,
        min_degree: int = 0,
        max_degree: int | None = None,
        tide_system: TideSystem | None = None,
        zero_degree: ZeroDegree = ZeroDegree.USUAL,
    ) -> None:
        max_degree = model.degree if max_degree is None else max_degree
        if not 2 <= max_degree <= model.degree:
            raise InputError(
                "The maximum degree is {degree}, but {model} goes from degree 2 to {limit}. "
                "Give a degree in that range, or leave it out to use them all.",
                degree=max_degree,
                model=model.name,
                limit=model.degree,
            )
        if not 0 <= min_degree <= max_degree:
            raise InputError(
                "The minimum degree is {degree}. It must be from 0 to the maximum, {limit}.",
                degree=min_degree,
                limit=max_degree,
            )
        datum.known_tie()
        self.model, self.datum = model, datum
        self.min_degree, self.max_degree = min_degree, max_degree
        self._choices = tide_system, zero_degree
        self._conventions = settle(model, datum, tide_system, zero_degree, min_degree)
        self._synthesis = Synthesis(model, self._conventions, min_degree, max_degree)
        normal = self._conventions.normal
        self._is_local = not (datum.is_geocentric and same_shape(datum.ellipsoid, normal, 1e-3))

    def at_points(
        self,
        quantities: Sequence[Quantity],
        longitude: ArrayLike,
        latitude: ArrayLike,
        height: ArrayLike = 0.0,
        *,
        interpolate: bool | None = None,
        progress: Progress = silent,
    ) -> dict[Quantity, Floats]:
        """Each quantity in the shape of the coordinates, and NaN where one of them is NaN.

        The geoid height ignores `height`. A few points are summed in full, and many are
        interpolated from a lattice; `interpolate` forces one way. They agree within 0.01 mm.
        """
        longitude, latitude, height = broadcast_floats(longitude, latitude, height)
        _check_positions(latitude, height)
        valid = np.isfinite(longitude) & np.isfinite(latitude) & np.isfinite(height)
        results = {quantity: np.full(valid.shape, np.nan) for quantity in quantities}
        if not (valid.any() and results):
            return results
        points = np.array([longitude[valid], latitude[valid], height[valid]])
        passes = [(list(results), points)]
        if Quantity.GEOID_HEIGHT in results and (points[2].any() or self._is_local):
            others: list[Quantity] = [
                quantity for quantity in results if quantity is not Quantity.GEOID_HEIGHT
            ]
            passes = [([Quantity.GEOID_HEIGHT], points * [[1], [1], [0]])]
            passes += [(others, points)] if others else []
        share = 0.3 if len(passes) == 2 else 1.0
        for (wanted, where), span in zip(passes, [(0, share), (share, 1)]):
            found = self._evaluate(wanted, where, interpolate, stage(progress, *span))
            for quantity in wanted:
                results[quantity][valid] = found[quantity]
        return results

    def on_grid(
        self,
        quantity: Quantity,
        longitudes: ArrayLike,
        latitudes: ArrayLike,
        height: float = 0.0,
        *,
        progress: Progress = silent,
    ) -> Floats:
        """The quantity as [latitude, longitude], at every crossing of the two lists."""
        across, down = (np.asarray(axis, dtype=float).ravel() for axis in (longitudes, latitudes))
        height = 0.0 if quantity is Quantity.GEOID_HEIGHT else height
        _check_positions(down, np.array(height))
        columns, rows = np.isfinite(across), np.isfinite(down)
        if self._is_local or not (columns.any() and rows.any() and np.isfinite(height)):
            return self.at_points(
                [quantity], across, down[:, None], height, interpolate=True, progress=progress
            )[quantity]
        values = self._synthesis.on_grid(quantity, across[columns], down[rows], height, progress)
        if columns.all() and rows.all():
            return values
        padded = np.full((len(down), len(across)), np.nan)
        padded[np.ix_(rows, columns)] = values
        return padded

    def geoid_at_origin(self) -> float:
        """N at the datum's origin, where a classical datum takes it to be zero."""
        geoid = Quantity.GEOID_HEIGHT
        return float(self.at_points([geoid], *self.datum.known_origin())[geoid])

    @property
    def normal_ellipsoid(self) -> Ellipsoid:
        """The level ellipsoid whose field is taken out of the model's."""
        return self._conventions.normal

    @cached_property
    def unbanded(self) -> GravityField:
        """The same field from degree 0, whose geoid is the real one."""
        return self._like(self.datum, 0)

    def on_datum(self, datum: Datum) -> GravityField:
        """The same field, seen from another datum."""
        return self if datum == self.datum else self._like(datum, self.min_degree)

    def _like(self, datum: Datum, min_degree: int) -> GravityField:
        tide_system, zero_degree = self._choices
        return GravityField(
            self.model,
            datum,
            min_degree=min_degree,
            max_degree=self.max_degree,
            tide_system=tide_system,
            zero_degree=zero_degree,
        )

    def provenance(self, quantities: Sequence[Quantity]) -> dict[str, str]:
        """Everything that the values of `quantities` depend on, to be stored beside them."""
        model, datum, conventions = self.model, self.datum, self._conventions
        facts = {
            "MODEL": model.name,
            "MODEL_GM": f"{model.gm:.12g}",
            "MODEL_RADIUS": f"{model.radius:.12g}",
            "MIN_DEGREE": str(self.min_degree),
            "MAX_DEGREE": str(self.max_degree),
            "TIDE_SYSTEM": conventions.tide_system.value if conventions.tide_system else "unknown",
            "ZERO_DEGREE": conventions.zero_degree_term,
            "NORMAL_FIELD": conventions.normal.name,
            "DATUM": datum.name,
            "ELLIPSOID": datum.ellipsoid.name,
            "OPERATION": "none" if datum.is_geocentric else f"{datum.tie} ({datum.tie_source})",
        }
        if model.epoch is not None:
            facts["EPOCH"] = f"{model.epoch:.4f}"
        if Quantity.GEOID_HEIGHT in quantities:
            facts["GEOID_CORRECTION"] = (
                "the model's correction series"
                if model.correction
                else "none: the values are the height anomaly on the ellipsoid"
            )
        return facts

    def notes(self, quantities: Sequence[Quantity]) -> list[Message]:
        """What a user should know before trusting the values of `quantities`."""
        notes = [*self.model.notes, *filter(None, [self.datum.caution])]
        if Quantity.GEOID_HEIGHT in quantities and not self.model.correction:
            notes.append(
                Caution(
                    "{model} has no correction series, so the geoid height given is the height "
                    "anomaly on the ellipsoid. They agree at sea, and differ by up to 3.5 m under "
                    "the highest mountains.",
                    model=self.model.name,
                )
            )
        return notes

    def _evaluate(
        self, wanted: list[Quantity], points: Floats, interpolate: bool | None, progress: Progress
    ) -> dict[Quantity, Floats]:
        geocentric = points
        if self._is_local:
            cartesian = self.datum.to_geocentric(*points)
            geocentric = np.array(self._conventions.normal.to_geodetic(*cartesian))
        lift = geocentric[2] - points[2]
        turned = self._is_local and self.min_degree <= 2
        if wanted == [Quantity.GEOID_HEIGHT]:
            geocentric[2] = 0
        elif self._is_local and any(quantity in DEFLECTIONS for quantity in wanted):
            wanted = list(dict.fromkeys([*wanted, *DEFLECTIONS]))
        values = self._synthesis.at_points(wanted, geocentric, interpolate, progress)
        found = dict(zip(wanted, values.T))
        if turned:
            found.update(
                {quantity: found[quantity] - lift for quantity in HEIGHTS if quantity in found}
            )
        if self._is_local and Quantity.XI in found:
            found[Quantity.XI], found[Quantity.ETA] = self._local_deflections(
                found[Quantity.XI], found[Quantity.ETA], geocentric, points, float(turned)
            )
        return found

    def _local_deflections(
        self, xi: Floats, eta: Floats, geocentric: Floats, local: Floats, tilt: float
    ) -> tuple[Floats, Floats]:
        """The same plumb line against the datum's normal. By vectors, so that poles work."""
        north, east, up = local_axes(*geocentric[:2])
        plumb = tilt * up + ARC_SECOND * (xi * north + eta * east)
        matrix = self.datum.known_tie().matrix
        plumb = matrix.T @ plumb / matrix[0, 0]
        north, east, _ = local_axes(*local[:2])
        return (plumb * north).sum(axis=0) / ARC_SECOND, (plumb * east).sum(axis=0) / ARC_SECOND


def _check_positions(latitude: Floats, height: Floats) -> None:
    if (abs(latitude) > 90).any():
        raise InputError(
            "The latitude {value:g}° is beyond a pole. Are latitude and longitude swapped?",
            value=latitude[abs(latitude) > 90][0],
        )
    outside = (height < HEIGHT_RANGE[0]) | (height > HEIGHT_RANGE[1])
    if outside.any():
        raise InputError(
            "The height {value:,.0f} m is outside the range of the models, {lowest:,.0f} m to "
            "{highest:,.0f} m. Give an ellipsoidal height in metres.",
            value=height[outside][0],
            lowest=HEIGHT_RANGE[0],
            highest=HEIGHT_RANGE[1],
        )
