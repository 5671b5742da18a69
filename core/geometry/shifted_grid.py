"""Where a raster's pixels go under a datum shift."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..datums.shift import DatumShift
from ..messages import Caution, InputError, Message
from .raster_grid import RasterGrid

_MESH = 101


def shifted_grid(
    grid: RasterGrid, shift: DatumShift
) -> tuple[RasterGrid, DatumShift, Message | None]:
    """The grid that holds `grid` after the shift, the shift cut down to the one operation that the
    whole raster takes, and a warning if that is not the first choice or leaves a part out.

    The pixels keep their size where the units allow, and the middle one keeps its centre, so that
    resampling changes as little as it can.
    """
    west, south, east, north = grid.extent
    x, y = (
        v.ravel()
        for v in np.meshgrid(np.linspace(west, east, _MESH), np.linspace(south, north, _MESH))
    )
    if grid.crs.is_geographic:
        y.clip(-90 / grid.crs.unit, 90 / grid.crs.unit, out=y)
    used = shift.apply(x, y).operation
    note = None
    if (used < 0).all():
        raise InputError(
            "The raster ({extent}) lies outside the area of {operation}. Check its CRS, or choose "
            "another method.",
            extent=grid.extent,
            operation=shift.operations[-1].name,
        )
    if used.max() > 0:
        note = Caution("The raster reaches beyond IBGE's grid, so all of it takes the translation.")
    elif used.min() < 0:
        note = Caution(
            "A part of the raster lies outside the area of {operation}, and is left out.",
            operation=shift.operations[0].name,
        )
    shift = shift.only(int(used.max()))
    moved = shift.apply(x, y)
    if shift.target.is_geographic and not grid.crs.is_geographic:  # keep it whole across 180°
        turn, middle = 360 / shift.target.unit, np.nanmax(moved.x)
        moved = replace(moved, x=moved.x - turn * np.rint((moved.x - middle) / turn))

    # A pixel near the middle, and its neighbours to the east and south.
    valid = np.flatnonzero(used >= 0)
    centre = valid[np.hypot(x[valid] - x.mean(), y[valid] - y.mean()).argmin()]
    column = math.floor((x[centre] - west) / grid.pixel_width) + np.array([0.5, 1.5, 0.5])
    row = math.floor((north - y[centre]) / grid.pixel_height) + np.array([0.5, 0.5, 1.5])
    near = shift.apply(west + column * grid.pixel_width, north - row * grid.pixel_height)
    anchor = (
        (near.x[0], near.y[0]) if near.operation[0] == 0 else (moved.x[centre], moved.y[centre])
    )
    if grid.crs.is_geographic == shift.target.is_geographic:
        factor = grid.crs.unit / shift.target.unit
        width, height = grid.pixel_width * factor, grid.pixel_height * factor
    else:
        spans = np.nanmax(moved.x) - np.nanmin(moved.x), np.nanmax(moved.y) - np.nanmin(moved.y)
        size = math.sqrt(spans[0] * spans[1] / (grid.columns * grid.rows * len(valid) / len(x)))
        width = height = float(
            f"{min([size, *np.hypot(near.x[1:] - near.x[0], near.y[1:] - near.y[0])]):.3g}"
        )

    left, right = (
        math.ceil((edge(moved.x) - anchor[0]) / width) for edge in (np.nanmin, np.nanmax)
    )
    top, bottom = (
        math.ceil((anchor[1] - edge(moved.y)) / height) for edge in (np.nanmax, np.nanmin)
    )
    corner = float(anchor[0] + (left - 0.5) * width), float(anchor[1] - (top - 0.5) * height)
    result = RasterGrid(
        shift.target, *corner, width, height, max(right - left, 1), max(bottom - top, 1)
    )
    return result.checked(), shift, note
