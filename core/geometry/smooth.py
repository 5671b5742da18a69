"""A smooth function at every pixel of a fine raster, from a few of them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..progress import Progress, stage

TOLERANCE = 1e-4


def on_fine_pixels(
    function: Callable[[Floats, Floats, Progress], Floats],
    x: Floats,
    y: Floats,
    step: int,
    progress: Progress,
) -> Floats:
    """`function` at evenly spaced `x` and `y`, as [row, column], within about `TOLERANCE`.

    It is taken at every `step`-th pixel and is bilinear between. Where it bends too much for that,
    or has a void near, it is taken at each pixel.
    """
    if step < 2 or min(len(x), len(y)) < 2:
        return function(x, y[:, None], progress)
    nodes = function(_every(x, step), _every(y, step)[:, None], stage(progress, 0, 0.5))

    # Bilinear interpolation errs by about an eighth of the second difference.
    bend = abs(np.diff(nodes[1:-1], 2, axis=1)) + abs(np.diff(nodes[:, 1:-1], 2, axis=0))
    bend = np.maximum(bend[1:], bend[:-1])
    is_smooth = np.maximum(bend[:, 1:], bend[:, :-1]) < 4 * TOLERANCE  # by cell; NaN is not

    values = nodes[1:-1, 1:-1]
    share = (np.arange(step) / step)[:, None]
    for count in (len(x), len(y)):  # along the rows, and then down the columns
        values = values.T
        between = values[:-1, None] + share * np.diff(values, axis=0)[:, None]
        values = between.reshape(-1, values.shape[1])[:count]

    if not is_smooth.all():
        pixels = is_smooth.repeat(step, 0).repeat(step, 1)[: len(y), : len(x)]
        row, column = np.nonzero(~pixels)
        values[row, column] = function(x[column], y[row], stage(progress, 0.5, 1))
    return values


def _every(axis: Floats, step: int) -> Floats:
    """Every `step`-th coordinate until past the end, with one more on each side."""
    spacing = (axis[-1] - axis[0]) / (len(axis) - 1) * step
    return axis[0] + spacing * np.arange(-1, (len(axis) - 1) // step + 3)
