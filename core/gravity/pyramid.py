"""A DEM in ever larger blocks, each with the mean, spread and tilt of its heights.

Tiles are read and reduced on demand, so a DEM of any size takes about the same memory.
"""

from __future__ import annotations

from collections import OrderedDict, defaultdict
from collections.abc import Callable
from itertools import product

import numpy as np

from ..arrays import Floats
from ..geometry.raster_grid import RasterGrid, Window

TILE = 512  # pixels a side, or two blocks if those are larger
# The layers of a level: the share of each block that has heights; their mean and variance; and
# their covariance with the column and with the row, counted in blocks.
COVER, MEAN, VARIANCE, ACROSS, DOWN = range(5)
_KEPT = 20  # tiles of level 0. Each level keeps twice as many, each of a quarter of the size.
_OFFSETS = np.array([-0.25, 0.25], np.float32)


class Pyramid:
    """Level k has blocks of 2ᵏ pixels a side. `read` gives a window's heights, NaN for voids."""

    def __init__(self, grid: RasterGrid, read: Callable[[Window], Floats]) -> None:
        self._grid, self._read = grid, read
        self._tiles: dict[int, OrderedDict[tuple[int, int], Floats]] = defaultdict(OrderedDict)

    def blocks(self, level: int, window: Window) -> Floats:
        """[layer, row, column] for a window of blocks, which may reach beyond the DEM."""
        size = max(TILE >> level, 2)
        found = np.zeros((5, window.height, window.width), np.float32)
        spans = (
            range(max(start, 0) // size, min(start + count - 1, (limit - 1) >> level) // size + 1)
            for start, count, limit in (
                (window.row, window.height, self._grid.rows),
                (window.column, window.width, self._grid.columns),
            )
        )
        for row, column in product(*spans):
            tile = self._tile(level, Window(column * size, row * size, size, size))
            top, left = row * size - window.row, column * size - window.column
            target = found[:, max(top, 0) : top + size, max(left, 0) : left + size]
            source = tile[:, max(-top, 0) :, max(-left, 0) :]
            target[:] = source[:, : target.shape[1], : target.shape[2]]
        return found

    def _tile(self, level: int, window: Window) -> Floats:
        kept, key = self._tiles[level], (window.row, window.column)
        if key not in kept:
            if len(kept) >= _KEPT << level:
                kept.popitem(last=False)
            finer = Window(*(2 * value for value in window))
            kept[key] = _reduced(self.blocks(level - 1, finer)) if level else self._pixels(window)
        kept.move_to_end(key)
        return kept[key]

    def _pixels(self, window: Window) -> Floats:
        width, height = self._grid.columns - window.column, self._grid.rows - window.row
        heights = self._read(window._replace(width=min(width, TILE), height=min(height, TILE)))
        tile = np.zeros((5, TILE, TILE), np.float32)
        inside = tile[:, :height, :width]
        inside[COVER], inside[MEAN] = np.isfinite(heights), np.nan_to_num(heights)
        return tile


def _reduced(finer: Floats) -> Floats:
    """The level above: each block from its four quarters."""
    quarters = finer.reshape(5, finer.shape[1] // 2, 2, -1, 2).transpose(0, 2, 4, 1, 3)
    cover = quarters[COVER].sum(axis=(0, 1))
    share = quarters[COVER] / np.maximum(cover, 1e-20)

    def mean(values: Floats) -> Floats:
        return (share * values).sum(axis=(0, 1))

    height = mean(quarters[MEAN])
    above = quarters[MEAN] - height
    return np.array(
        [
            cover / 4,
            height,
            mean(quarters[VARIANCE] + above * above),
            mean(quarters[ACROSS] / 2 + above * _OFFSETS[:, None, None]),
            mean(quarters[DOWN] / 2 + above * _OFFSETS[:, None, None, None]),
        ]
    )
