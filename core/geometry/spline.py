"""Values of a raster on the cubic spline that passes through its pixel centres."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Integers, broadcast_floats
from ..progress import Progress, silent, stages
from .raster_grid import RasterGrid, Window
from .sampling import blocks_of, sample_bilinear

_MARGIN = 14  # pixels, over which a pixel's pull on the spline falls to 1e-8
_POLE = math.sqrt(3) - 2  # of the filter that undoes the smoothing by 1/6, 4/6, 1/6


def sample_spline(
    grid: RasterGrid,
    read: Callable[[Window], Floats],
    x: Floats,
    y: Floats,
    progress: Progress = silent,
) -> Floats:
    """Values at x and y in the grid's CRS, on the interpolating cubic B-spline.

    The arguments are those of `sample_bilinear`, which is used instead within two pixels of a void.
    """
    x, y = broadcast_floats(x, y)
    across, down = grid.pixel_position(x.ravel(), y.ravel())
    inside = np.flatnonzero(np.isfinite(across))

    # From here on, positions count from the first pixel's centre.
    across = across[inside] - 0.5
    if not grid.period:
        across = across.clip(0, grid.columns - 1)
    down = (down[inside] - 0.5).clip(0, grid.rows - 1)
    column = np.floor(across).astype(np.int32)
    row = np.floor(down).astype(np.int32)

    values = np.full(x.size, np.nan)
    for group, _ in stages(progress, blocks_of(row, column)):
        left = int(column[group].min()) - _MARGIN
        top = int(row[group].min()) - _MARGIN
        width = int(column[group].max()) + _MARGIN + 2 - left
        height = int(row[group].max()) + _MARGIN + 2 - top
        coefficients = _coefficients(_padded(grid, read, Window(left, top, width, height)))
        first = (row[group] - top - 1) * width + column[group] - left - 1  # of the 4 × 4 around
        column_weights = _basis(across[group] - column[group])
        total = np.zeros(len(group))
        for i, row_weight in enumerate(_basis(down[group] - row[group])):
            total += row_weight * sum(
                weight * coefficients.take(first + i * width + j)
                for j, weight in enumerate(column_weights)
            )
        values[inside[group]] = total
    near_void = inside[np.isnan(values[inside])]
    values[near_void] = sample_bilinear(grid, read, x.ravel()[near_void], y.ravel()[near_void])
    return values.reshape(x.shape)


def _basis(t: Floats) -> list[Floats]:
    """The weights of four coefficients, at the share `t` of the way between the middle two."""
    u = 1 - t
    return [u * u * u / 6, 2 / 3 - t * t * (1 - t / 2), 2 / 3 - u * u * (1 - u / 2), t * t * t / 6]


def _padded(grid: RasterGrid, read: Callable[[Window], Floats], window: Window) -> Floats:
    """A window that may go round the Earth, or beyond the edge, where slopes are carried on."""
    top, bottom = max(window.row, 0), min(window.row + window.height, grid.rows)
    wanted: Integers = np.arange(window.column, window.column + window.width)
    if grid.period:
        columns = wanted % grid.period
    else:
        columns = wanted[(wanted >= 0) & (wanted < grid.columns)]
    runs = np.split(columns, np.flatnonzero(np.diff(columns) != 1) + 1)
    values = np.hstack([read(Window(int(run[0]), top, len(run), bottom - top)) for run in runs])
    before = 0 if grid.period else max(-window.column, 0)
    room = (
        (top - window.row, window.row + window.height - bottom),
        (before, window.width - len(columns) - before),
    )
    return np.pad(values, room, "reflect", reflect_type="odd")


def _coefficients(values: Floats) -> Floats:
    """The B-spline's coefficients, and NaN at voids. Those in the margin are not to be used.

    Along each axis in turn, a recursive filter runs forwards and then backwards.
    """
    void = np.isnan(values)
    filtered = _filled(values) if void.any() else values
    for _ in range(2):
        filtered = filtered.T.copy()
        filtered[0] /= 1 - _POLE
        for k in range(1, len(filtered)):
            filtered[k] += _POLE * filtered[k - 1]
        filtered[-1] /= 1 - _POLE
        for k in range(len(filtered) - 2, -1, -1):
            filtered[k] += _POLE * filtered[k + 1]
        filtered *= -6 * _POLE
    filtered[void] = np.nan
    return filtered


def _filled(values: Floats) -> Floats:
    """Voids grown over from their rims, far enough not to disturb the spline outside them."""
    values = np.pad(values, 1, constant_values=np.nan)
    inner = values[1:-1, 1:-1]
    for _ in range(_MARGIN):
        around = np.array(
            [values[:-2, 1:-1], values[2:, 1:-1], values[1:-1, :-2], values[1:-1, 2:]]
        )
        rim = np.isnan(inner) & ~np.isnan(around).all(axis=0)
        if rim.any():
            inner[rim] = np.nanmean(around[:, rim], axis=0)
    return np.nan_to_num(inner)
