"""Values at scattered stations, on a plane, with repeated stations merged."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from ..progress import Progress, silent
from .nearest import nearest
from .plane import ON_ONE_LINE, Plane, breadth

FEWEST_STATIONS = 10
_SAME_PLACE = 0.5  # metres


class Survey:
    """`points` and `values` are by place. Stations within half a metre share one, and their mean.

    `place` gives each station's.
    """

    def __init__(self, longitude: Floats, latitude: Floats, values: Floats) -> None:
        if not np.isfinite([longitude, latitude, values]).all():
            raise InputError("Each station needs its coordinates and a value.")
        self.plane = Plane.around(longitude, latitude)
        points = self.plane.project(longitude, latitude)
        cells = np.rint(points / _SAME_PLACE)
        self.place = np.unique(cells[0] + 1j * cells[1], return_inverse=True)[1]
        times = np.bincount(self.place)
        self.points = np.array([np.bincount(self.place, axis) / times for axis in points])
        self.values = np.bincount(self.place, values) / times
        self.merged = len(values) - len(times)
        if len(times) < FEWEST_STATIONS:
            raise InputError(
                "The method needs stations at {fewest} places or more, and there are {count}.",
                fewest=FEWEST_STATIONS,
                count=len(times),
            )
        if self.plane.scale(points).max() > 4:
            raise InputError(
                "The stations spread over more than a hemisphere. Take them by regions."
            )
        if breadth(self.points) < ON_ONE_LINE:
            raise InputError(
                "The stations lie on one line, and say nothing of the field to its sides. Add "
                "stations off the line."
            )

    @cached_property
    def sides(self) -> Floats:
        """The short and the long side, in metres, of an even rectangle that has the same spread."""
        return np.sqrt(12 * np.linalg.eigvalsh(np.cov(self.points)))

    @property
    def spacing(self) -> float:
        """In metres, were the stations spread evenly."""
        return math.sqrt(self.sides.prod() / len(self.values))

    def usual_reach(self, progress: Progress = silent) -> float:
        """A distance from the stations, in metres, that bridges the survey's ordinary gaps."""
        shuffled = self.points.take(np.random.default_rng(0).permutation(len(self.values)), axis=1)
        asking = min(5000, math.ceil(len(self.values) / 5))
        gaps = nearest(shuffled[:, asking:], shuffled[:, :asking], progress=progress)[1]
        return float(f"{max(3 * self.spacing, 2 * np.percentile(gaps, 99)):.2g}")
