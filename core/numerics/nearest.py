"""Nearest neighbours on a plane.

The places are halved again and again, and each half keeps only the points that can be nearest to
one of its places. numpy has no spatial index, and that of shapely 1 takes one place at a time.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Integers
from ..progress import Progress, silent

_MOST_PAIRS = 60_000  # of a place and a point, compared at once


def nearest(
    points: Floats, places: Floats, reach: float = math.inf, progress: Progress = silent
) -> tuple[Integers, Floats]:
    """Which of `points` is nearest to each of `places`, and how far. Both have the rows x and y.

    For a place that is NaN, or has no point within `reach`, the results are −1 and infinity.
    """
    index = np.full(places.shape[1], -1)
    distance = np.full(places.shape[1], np.inf)
    points = np.ascontiguousarray(points)
    places = np.ascontiguousarray(places)
    known = np.flatnonzero(np.isfinite(places).all(axis=0))
    groups = [(known, np.arange(points.shape[1]))] if len(known) else []
    done = 0
    while groups:
        progress(done / len(index))
        members, candidates = groups.pop()
        here = places.take(members, axis=1)  # unlike an index, this keeps each row in one piece
        low, high = here.min(axis=1), here.max(axis=1)

        # No place of the group is farther from its middle than `radius`.
        radius = math.hypot(*(high - low)) / 2
        from_middle = np.hypot(*(points.take(candidates, axis=1) - (low + high)[:, None] / 2))
        farthest = min(from_middle.min() + radius, reach) + radius
        candidates = candidates[from_middle <= farthest * (1 + 1e-9)]

        if len(members) * len(candidates) > _MOST_PAIRS and len(members) > 1:
            longer_axis = (high - low).argmax()
            order = np.argpartition(here[longer_axis], len(members) // 2)
            groups += [(members[half], candidates) for half in np.array_split(order, 2)]
            continue
        done += len(members)
        if len(candidates):
            x, y = here[:, :, None] - points.take(candidates, axis=1)[:, None]
            index[members] = candidates[(x * x + y * y).argmin(axis=1)]
            distance[members] = np.hypot(*(here - points[:, index[members]]))
    beyond = distance > reach
    return np.where(beyond, -1, index), np.where(beyond, np.inf, distance)
