"""The zones of a DEM around each station, and their pull on it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import ArrayLike, Floats, Integers
from ..geometry.raster_grid import Window
from .columns import lines, prisms
from .pyramid import ACROSS, COVER, DOWN, MEAN, VARIANCE, Pyramid


class Stations(NamedTuple):
    """Their places in pixels, a pixel's ground size there, and the heights that columns take."""

    across: Floats
    down: Floats
    width: Floats
    depth: Floats
    height: Floats
    base: Floats

    def part(self, rows: slice | Integers) -> Stations:
        return Stations(*(values[rows] for values in self))


class Boxes:
    """For each station, the blocks of one level in a box of `shape` from a `corner`."""

    def __init__(self, pyramid: Pyramid, level: int, corner: Integers, shape: ArrayLike) -> None:
        row, column = corner
        self.level, self.row, self.column = level, row, column
        self.rows, self.columns = map(int, np.asarray(shape))
        self._top, self._left = int(row.min()), int(column.min())
        size = int(np.ptp(column)) + self.columns, int(np.ptp(row)) + self.rows
        blocks = pyramid.blocks(level, Window(self._left, self._top, *size))
        self._views = sliding_window_view(blocks, (len(blocks), self.rows, self.columns))[0]

    def __getitem__(self, rows: slice) -> Floats:
        """[layer, station, row, column]"""
        boxes = self._views[self.row[rows] - self._top, self.column[rows] - self._left]
        return boxes.swapaxes(0, 1)

    def edges(self, rows: slice, stations: Stations) -> tuple[Floats, Floats]:
        """Of the blocks, in metres east and south of each station, as [station, row, column]."""
        size = 2**self.level
        x = (self.column[rows, None] + np.arange(self.columns + 1)) * size - stations.across[
            :, None
        ]
        y = (self.row[rows, None] + np.arange(self.rows + 1)) * size - stations.down[:, None]
        return (x * stations.width[:, None])[:, None], (y * stations.depth[:, None])[:, :, None]


def _within(x: Floats, y: Floats, radius: float) -> tuple[Floats, Floats, Floats]:
    """The centres of the cells between edges, and about how much of each lies in the circle."""
    width, depth = x[:, :, 1:2] - x[:, :, :1], y[:, 1:2] - y[:, :1]
    x, y = x[:, :, :-1] + width / 2, y[:, :-1] + depth / 2
    inside = (radius - np.sqrt(x * x + y * y)) / np.sqrt(width * depth) + 0.5
    return x, y, inside.clip(0, 1)


def near_zone(boxes: Boxes, rows: slice, stations: Stations, radius: float) -> Floats:
    """The rows pull, area that has heights, and area, as `ring` gives them."""
    cover, heights = boxes[rows][[COVER, MEAN]]
    (x, y), (_, _, width, depth, height, base) = (
        boxes.edges(rows, stations),
        (v[:, None, None] for v in stations),
    )
    inside, top = _within(x, y, radius)[2], heights - height
    pull = prisms(x, y, base - height, top)
    i, j = boxes.rows // 2 - 1, boxes.columns // 2 - 1
    own_x = x[:, :, j : j + 4].clip(-width / 2, width / 2)
    own_y = y[:, i : i + 4].clip(-depth / 2, depth / 2)
    pull[:, i : i + 3, j : j + 3] -= prisms(
        own_x, own_y, base - height, top[:, i : i + 3, j : j + 3]
    )
    area = inside * width * depth
    return np.sum([pull * cover * inside, cover * area, area], axis=(2, 3))


def ring(boxes: Boxes, near: Integers, rows: slice, stations: Stations, radius: float) -> Floats:
    """Each block is two lines, for its higher and its lower half, which keep its spread
    and tilt.
    """
    blocks, size = boxes[rows], 2**boxes.level
    x, y = (edges.astype(np.float32) for edges in boxes.edges(rows, stations))
    x, y, inside = _within(x, y, radius)
    across, down, width, depth, height, base = (v[:, None, None] for v in stations)
    own_row = down // size - boxes.row[rows, None, None]
    own_column = across // size - boxes.column[rows, None, None]
    in_ring = (abs(np.arange(boxes.rows)[:, None] - own_row) > near[0]) | (
        abs(np.arange(boxes.columns) - own_column) > near[1]
    )
    width, depth, base, height = (
        v.astype(np.float32) for v in (size * width, size * depth, base - height, height)
    )
    area = in_ring * (width * depth)
    top, spread_x, spread_y = blocks[MEAN] - height, width * width / 12, depth * depth / 12
    if boxes.level:
        sigma = np.sqrt(blocks[VARIANCE]) + np.float32(1e-3)
        east, south = blocks[ACROSS] / sigma * width, blocks[DOWN] / sigma * depth
        spread = spread_x - east * east, -east * south, spread_y - south * south
        pull = lines(x + east, y + south, spread, base, top + sigma)
        pull = (pull + lines(x - east, y - south, spread, base, top - sigma)) / 2
    else:
        pull = lines(x, y, (spread_x, 0 * spread_x, spread_y), base, top)
    # Where the circle runs along the DEM's edge, both cut the same side from a block.
    covered = np.minimum(blocks[COVER], inside) * area
    return np.array(
        [v.sum(axis=(1, 2), dtype=float) for v in (pull * covered, covered, inside * area)]
    )
