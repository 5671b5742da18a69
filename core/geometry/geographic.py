"""Grids in degrees, for work that runs along parallels."""

from __future__ import annotations

import math

from ..arrays import Floats
from ..messages import InputError
from .extent import Extent, transform_extent
from .node_grid import NodeGrid
from .raster_grid import RasterGrid, Window, default_resolution


def geographic_grid(own: RasterGrid) -> RasterGrid:
    """The grid itself if it is in degrees from Greenwich, else one like it on the same datum."""
    degrees = own.crs.in_degrees()
    if own.crs.shares_coordinates(degrees):
        return own
    extent = transform_extent(own.extent, own.crs, degrees)
    return RasterGrid.covering(degrees, extent, default_resolution(degrees, own), aligned=True)


def part_of(grid: RasterGrid, extent: Extent, margin: float = 0.0) -> RasterGrid:
    """The pixels within an arc of `margin` degrees of `extent`.

    If that part would wrap round the Earth, it has all the columns.
    """
    highest_latitude = max(extent.north, -extent.south) + margin
    longitude_margin = margin / max(math.cos(math.radians(highest_latitude)), 0.01)
    turn = 360 * round((grid.extent.west + grid.extent.east - extent.west - extent.east) / 720)
    left = math.floor((extent.west - longitude_margin + turn - grid.west) / grid.pixel_width)
    right = math.floor((extent.east + longitude_margin + turn - grid.west) / grid.pixel_width) + 1
    top = math.floor((grid.north - (extent.north + margin)) / grid.pixel_height)
    bottom = math.floor((grid.north - (extent.south - margin)) / grid.pixel_height) + 1
    if grid.period and (left < 0 or right > grid.period):
        left, right = 0, grid.period
    left, top = max(left, 0), max(top, 0)
    window = Window(left, top, min(right, grid.columns) - left, min(bottom, grid.rows) - top)
    if min(window.width, window.height) < 1:
        raise InputError(
            "The extent ({extent}) lies outside the data. Check its CRS.",
            extent=extent.as_message(),
        )
    return grid.part(window)


def nodes_of(grid: RasterGrid, values: Floats) -> NodeGrid:
    """The pixels' centres, as the nodes of a grid."""
    x, y = grid.centres(Window(0, 0, 1, 1))
    return NodeGrid(values, float(x[0]), float(y[0]), grid.pixel_width, grid.pixel_height)
