"""Filling a grid's gaps with a smooth surface, so that a Fourier transform meets no edges.

The surface has the least curvature under a slight tension. It is found on ever coarser copies of
the grid first, so that each copy needs mending only near its data.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats
from ..progress import Progress

_SMALLEST = 8  # pixels a side, of the coarsest copy
_BAND = 6  # pixels from the data, within which each copy is mended
_ITERATIONS = 30
_TENSION = 0.02  # per square pixel. Without it, the slopes at an edge would run on for ever.
# The operator ∇⁴ − t∇², as each weight with the rows and columns at which it stands
_STENCIL = (
    (20 + 4 * _TENSION, [(0, 0)]),
    (-8 - _TENSION, [(0, 1), (0, -1), (1, 0), (-1, 0)]),
    (2.0, [(1, 1), (1, -1), (-1, 1), (-1, -1)]),
    (1.0, [(0, 2), (0, -2), (2, 0), (-2, 0)]),
)


def filled(values: Floats, progress: Progress) -> Floats:
    """`values` with something in place of each NaN. Far from the data, that tends to zero.

    `progress` is only for canceling.
    """
    is_gap = np.isnan(values)
    if not is_gap.any():
        return values
    progress(0)
    if min(values.shape) <= _SMALLEST:
        guess = np.zeros_like(values)
    else:
        guess = _doubled(filled(_halved(values), progress))[: len(values), : values.shape[1]]
    progress(0)
    return _mended(np.where(is_gap, guess, values), is_gap & _near(~is_gap, _BAND), progress)


def _near(marked: Booleans, reach: int) -> Booleans:
    """The pixels within `reach` rows and columns of a marked one."""
    result = marked.copy()
    for view in (result, result.T):
        for _ in range(reach):
            view[1:] |= view[:-1]
            view[:-1] |= view[1:]
    return result


def _halved(values: Floats) -> Floats:
    """The mean of each four pixels, or of a diagonal pair, which has the same centre.

    If that would lose much of the data, as with thin lines, any pixel will do.
    """
    even = np.pad(values, [(0, len(values) % 2), (0, values.shape[1] % 2)], mode="edge")
    quarters = even[::2, ::2], even[1::2, 1::2], even[::2, 1::2], even[1::2, ::2]
    means = _mean_of_known((quarters[0] + quarters[1]) / 2, (quarters[2] + quarters[3]) / 2)
    if np.isfinite(means).mean() > np.isfinite(even).mean() / 2:
        return means
    return _mean_of_known(_mean_of_known(*quarters[:2]), _mean_of_known(*quarters[2:]))


def _mean_of_known(first: Floats, second: Floats) -> Floats:
    return (np.fmin(first, second) + np.fmax(first, second)) / 2


def _doubled(values: Floats) -> Floats:
    """Bilinear interpolation to pixels of half the size."""
    for _ in range(2):
        around = np.pad(values.T, [(1, 1), (0, 0)], mode="edge")
        middle = 0.75 * around[1:-1]
        values = np.empty((2 * len(middle), middle.shape[1]))
        values[::2] = middle + 0.25 * around[:-2]
        values[1::2] = middle + 0.25 * around[2:]
    return values


def _mended(values: Floats, is_free: Booleans, progress: Progress) -> Floats:
    """Move the free pixels towards the least curvature, by conjugate gradients."""
    surface = np.pad(np.ascontiguousarray(values), 2, mode="edge")
    width = surface.shape[1]
    free = np.flatnonzero(np.pad(is_free, 2))

    def operator(flat: Floats) -> Floats:
        total = np.zeros(len(free))
        for weight, places in _STENCIL:
            total += weight * sum(flat[free + row * width + column] for row, column in places)
        return total

    residual = -operator(surface.ravel())
    direction = residual.copy()
    change = np.zeros(len(free))
    spread = np.zeros(surface.size)
    for _ in range(_ITERATIONS):
        progress(0)
        size = np.sum(residual * residual)
        if size < 1e-30:
            break
        spread[free] = direction
        bent = operator(spread)
        step = size / np.sum(direction * bent)
        change += step * direction
        residual -= step * bent
        direction = residual + np.sum(residual * residual) / size * direction
    surface.ravel()[free] += change
    return surface[2:-2, 2:-2]
