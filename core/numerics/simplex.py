"""The minimum of a function of a few numbers, by Nelder and Mead's downhill simplex."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..progress import Progress

_MOST_STEPS = 80
_FIRST_SIDE = 0.7


class _Corner(NamedTuple):
    value: float
    point: Floats


def minimum(
    function: Callable[[Floats], float], start: Floats, tolerance: float, progress: Progress
) -> Floats:
    """Where `function` is least. The search ends when its values differ by under `tolerance`."""

    def corner(point: Floats) -> _Corner:
        return _Corner(function(point), point)

    simplex = [corner(point) for point in [start, *(start + _FIRST_SIDE * np.eye(len(start)))]]
    for step in range(_MOST_STEPS):
        progress(step / _MOST_STEPS)
        simplex.sort(key=lambda each: each.value)
        best = simplex[0]
        worst = simplex[-1]
        if worst.value - best.value < tolerance:
            break
        centre = np.mean([each.point for each in simplex[:-1]], axis=0)
        away = centre - worst.point

        trial = corner(centre + away)  # the worst corner, reflected
        if trial.value < best.value:
            expanded = corner(centre + 2 * away)
            trial = expanded if expanded.value < trial.value else trial
        elif trial.value >= simplex[-2].value:
            contraction = 0.5 if trial.value < worst.value else -0.5
            trial = corner(centre + contraction * away)

        if trial.value < worst.value:
            simplex[-1] = trial
        else:  # shrink towards the best corner
            simplex[1:] = [corner((each.point + best.point) / 2) for each in simplex[1:]]
    return min(simplex, key=lambda each: each.value).point
