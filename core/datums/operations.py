"""The ways from one datum to another, each as a PROJ pipeline on degrees and metres."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ..arrays import Floats, wrapped_longitude
from .datum import Datum, Helmert
from .ibge_grids import EDITIONS, ShiftGrid
from .pipelines import helmert_steps, in_degrees, inverted, pipeline, shape
from .proj import run_pipeline

TRANSLATION_ACCURACY = 5.0  # metres, as EPSG lists IBGE's translations
_BY_AGE = [edition.datum for edition in EDITIONS]


@dataclass(frozen=True)
class Operation:
    """One way to shift. Points are arrays with the rows longitude, latitude and height.

    `steps` lead from the source to the target or, if `backwards`, the other way. They are then
    inverted by iteration, so that a trip there and back closes although it drops the height.
    """

    name: str
    steps: tuple[str, ...]
    accuracy: float = np.nan  # metres, where no grid gives it point by point
    backwards: bool = False
    grids: tuple[ShiftGrid, ...] = ()

    @property
    def forward_steps(self) -> list[str]:
        return (
            in_degrees(inverted(self.steps) if self.backwards else self.steps) if self.steps else []
        )

    def apply(self, points: Floats, keeps_height: bool, inverse: bool = False) -> Floats:
        """The shifted points, NaN where it cannot shift them. With `keeps_height`, a height is
        the same on both datums, as that of a point with none.
        """
        if not self.steps:
            return points.copy()
        text = pipeline(in_degrees(self.steps))
        reverse = self.backwards != inverse
        result = np.array(run_pipeline(text, *points, inverse=reverse))
        if reverse:
            if keeps_height:
                result[2] = points[2]
            if not self.grids:  # PROJ iterates on those itself
                miss = np.array(run_pipeline(text, *result)) - points
                miss[0] = wrapped_longitude(miss[0])
                result -= miss
        if keeps_height:
            result[2] = points[2]
        result[0] -= 360 * np.rint((result[0] - points[0]) / 360)  # in the range that it came in
        return result


def unchanged() -> Operation:
    return Operation("same datum", (), 0.0)


def by_parameters(source: Datum, target: Datum, helmert: Helmert) -> Operation:
    steps = helmert_steps(source.ellipsoid, helmert, target.ellipsoid)
    return Operation(f"own parameters: {helmert}", tuple(steps))


def by_translation(source: Datum, target: Datum, molodensky: bool = False) -> Operation:
    """IBGE's translation between two of its datums, exactly or by abridged Molodensky."""
    older, newer = sorted((source, target), key=lambda d: _BY_AGE.index(d) if d in _BY_AGE else 9)
    one, other = older.ellipsoid, newer.ellipsoid
    shift = _translation(older, newer)
    steps = helmert_steps(one, shift, other)
    if molodensky:
        steps = [
            f"+proj=molodensky +abridged {shape(one)} +dx={shift.dx} +dy={shift.dy} +dz={shift.dz} "
            f"+da={other.semimajor_axis - one.semimajor_axis} "
            f"+df={other.flattening - one.flattening}"
        ]
    values = ", ".join(f"{value:.2f}" for value in _translation(source, target).values[:3])
    name = f"{'abridged Molodensky' if molodensky else 'IBGE translation'} ({values} m)"
    return Operation(name, tuple(steps), TRANSLATION_ACCURACY, backwards=older is not source)


def by_grids(source: Datum, grids: Sequence[ShiftGrid]) -> Operation:
    """Through SIRGAS 2000. The grids move no height."""
    steps, names = [], []
    for grid in grids:
        step = f'+proj=hgridshift +grids="{_nameable(grid.path)}"'
        forward = grid.edition.datum == source
        steps += [step] if forward else inverted([step])
        names.append(grid.edition.name if forward else f"{grid.edition.name} reversed")
    return Operation(f"IBGE grid {' + '.join(names)}", tuple(steps), grids=tuple(grids))


def _translation(source: Datum, target: Datum) -> Helmert:
    pairs = zip(source.known_tie().values[:3], target.known_tie().values)
    return Helmert(*(round(one - other, 6) + 0.0 for one, other in pairs))


def _nameable(path: Path) -> Path:
    """A path that PROJ reads as one: in its strings, commas, quotes and more have a meaning."""
    text = str(path)
    if not set(text) & set(',"+=;#\t\n') and "  " not in text:
        return path
    return Path(shutil.copyfile(path, Path(_scratch().name) / path.name))


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    """A folder that lasts as long as the program."""
    return tempfile.TemporaryDirectory(prefix="geoprumo-")
