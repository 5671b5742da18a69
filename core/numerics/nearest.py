"""Nearest neighbours on a plane, by halving the places that ask."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Integers
from ..progress import Progress, silent

_PAIRS = 60_000  # that are compared at once


def nearest(
    points: Floats, places: Floats, reach: float = math.inf, progress: Progress = silent
) -> tuple[Integers, Floats]:
    """Which of `points` is nearest to each of `places`, and how far. Both have the rows x and y.

    Beyond `reach`, and for NaN, they are −1 and infinity.
    """
    index, distance = np.full(places.shape[1], -1), np.full(places.shape[1], np.inf)
    work = [(np.flatnonzero(np.isfinite(places).all(axis=0)), np.arange(points.shape[1]))]
    points, places, done = np.ascontiguousarray(points), np.ascontiguousarray(places), 0
    while work and len(work[-1][0]):
        progress(done / len(index))
        asking, candidates = work.pop()
        here = places.take(asking, axis=1)  # unlike an index, this keeps each row in one piece
        low, high = here.min(axis=1), here.max(axis=1)
        half = math.hypot(*(high - low)) / 2
        away = np.hypot(*(points.take(candidates, axis=1) - (low + high)[:, None] / 2))
        candidates = candidates[away <= (min(away.min() + half, reach) + half) * (1 + 1e-9)]
        if len(asking) * len(candidates) > _PAIRS and len(asking) > 1:
            order = np.argpartition(here[(high - low).argmax()], len(asking) // 2)
            work += [(asking[part], candidates) for part in np.array_split(order, 2)]
            continue
        done += len(asking)
        if len(candidates):
            x, y = here[:, :, None] - points.take(candidates, axis=1)[:, None]
            best = (x * x + y * y).argmin(axis=1)
            index[asking] = candidates[best]
            distance[asking] = np.hypot(*(here - points[:, index[asking]]))
    beyond = distance > reach
    return np.where(beyond, -1, index), np.where(beyond, np.inf, distance)
