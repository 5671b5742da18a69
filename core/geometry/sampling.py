"""Values of a raster between its pixel centres."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Integers, broadcast_floats
from ..progress import Progress, silent, stages
from .raster_grid import RasterGrid, Window

_BLOCK = 1024  # pixels a side, read at once
_ON_CENTRE = 1e-6  # of a pixel


def sample_bilinear(
    grid: RasterGrid,
    read: Callable[[Window], Floats],
    x: Floats,
    y: Floats,
    progress: Progress = silent,
) -> Floats:
    """Bilinear values at x and y in the grid's CRS. `read` gives a window's pixels, NaN for voids.

    A pixel centre gives its own value, and the outer half pixel that of the edge. Outside, or
    where a void has any weight, the result is NaN. Longitudes wrap.
    """
    x, y = broadcast_floats(x, y)
    across, down = grid.pixel_position(x.ravel(), y.ravel())
    inside = np.flatnonzero(np.isfinite(across))
    rows = _neighbours(down[inside], grid.rows, 0)
    columns = _neighbours(across[inside], grid.columns, grid.period)
    corners = [
        (row, column, row_weight * column_weight)
        for row, row_weight in rows
        for column, column_weight in columns
    ]
    row, column, weight = (np.concatenate(parts) for parts in zip(*corners))
    used = np.flatnonzero(weight)
    terms = np.zeros(len(weight))
    terms[used] = weight[used] * _pixels(read, row[used], column[used], progress)
    values = np.full(x.size, np.nan)
    values[inside] = terms.reshape(4, -1).sum(axis=0)
    return values.reshape(x.shape)


def _neighbours(position: Floats, count: int, period: int) -> list[tuple[Integers, Floats]]:
    """The pixels on either side, each with its weight. With a `period`, they wrap round."""
    position = position - 0.5 if period else np.clip(position - 0.5, 0, count - 1)
    position = np.where(abs(position - np.rint(position)) < _ON_CENTRE, np.rint(position), position)
    low = np.floor(position).astype(np.int32)
    count = period or count
    return [(low % count, 1 - (position - low)), ((low + 1) % count, position - low)]


def _pixels(
    read: Callable[[Window], Floats], row: Integers, column: Integers, progress: Progress
) -> Floats:
    """The values of these pixels, reading only the blocks that hold some."""
    values = np.empty(len(row))
    for group, _ in stages(progress, blocks_of(row, column)):
        top, left = int(row[group].min()), int(column[group].min())
        down, across = row[group] - top, column[group] - left
        window = Window(left, top, int(across.max()) + 1, int(down.max()) + 1)
        values[group] = read(window)[down, across]
    return values


def blocks_of(row: Integers, column: Integers, size: int = _BLOCK) -> list[Integers]:
    """Which of these pixels lie in each block that has some."""
    block = (row // size).astype(np.int64) * 2**32 + column // size
    order = np.argsort(block, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(block[order])) + 1) if len(row) else []
