"""A raster's values on a grid of longitudes and latitudes, held in memory."""

from __future__ import annotations

import numpy as np

from ...core import InputError, NodeGrid
from ...core.arrays import Floats
from ...core.progress import Progress, stages
from ...core.rasters.extent import Extent, transform_extent
from ...core.rasters.grid import RasterGrid, Window, default_resolution
from .raster_input import RasterInput


def geographic_grid(own: RasterGrid) -> RasterGrid:
    """The grid itself if it is in degrees from Greenwich, else one like it on the same datum."""
    degrees = own.crs.in_degrees()
    if own.crs.shares_coordinates(degrees):
        return own
    extent = transform_extent(own.extent, own.crs, degrees)
    return RasterGrid.covering(degrees, extent, default_resolution(degrees, own), aligned=True)


def part_of(grid: RasterGrid, extent: Extent, across: float, down: float) -> RasterGrid:
    """The pixels within so many degrees of `extent`, or all columns if that crosses their ends."""
    turn = 360 * round((grid.extent.west + grid.extent.east - extent.west - extent.east) / 720)
    x = np.array([extent.west - across, extent.east + across]) + turn - grid.west
    y = grid.north - np.array([extent.north + down, extent.south - down])
    (left, right), (top, bottom) = (
        (np.floor(edges / size).astype(int) + [0, 1]).tolist()
        for edges, size in ((x, grid.pixel_width), (y, grid.pixel_height))
    )
    if grid.period and (left < 0 or right > grid.period):
        left, right = 0, grid.period
    left, top = max(left, 0), max(top, 0)
    window = Window(left, top, min(right, grid.columns) - left, min(bottom, grid.rows) - top)
    if min(window.width, window.height) < 1:
        raise InputError(
            "The extent ({extent}) lies outside the data. Check its CRS.", extent=extent
        )
    return grid.part(window)


def nodes_of(grid: RasterGrid, values: Floats) -> NodeGrid:
    x, y = grid.centres(Window(0, 0, 1, 1))
    return NodeGrid(values, float(x[0]), float(y[0]), grid.pixel_width, grid.pixel_height)


def read_onto(raster: RasterInput, grid: RasterGrid, most: int, progress: Progress) -> Floats:
    """The raster's mean over each pixel of `grid`, which may have `most` pixels."""
    if grid.rows * grid.columns > most:
        raise InputError(
            "The work would take {columns:,} × {rows:,} pixels of {name}, and the limit is "
            "{limit:,}. Take a smaller extent, or a coarser raster.",
            columns=grid.columns,
            rows=grid.rows,
            name=raster.name,
            limit=most,
        )
    values = np.empty((grid.rows, grid.columns))
    for window, share in stages(progress, list(grid.windows(500_000))):
        values[window.slices] = raster.means(grid, *grid.centres(window), share)
    return values
