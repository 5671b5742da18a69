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
_POLE = math.sqrt(3) - 2


def sample_spline(
    grid: RasterGrid,
    read: Callable[[Window], Floats],
    x: Floats,
    y: Floats,
    progress: Progress = silent,
) -> Floats:
    """As `sample_bilinear`, which it gives way to within two pixels of a void."""
    x, y = broadcast_floats(x, y)
    across, down = grid.pixel_position(x.ravel(), y.ravel())
    inside = np.flatnonzero(np.isfinite(across))
    across = (
        across[inside] - 0.5 if grid.period else (across[inside] - 0.5).clip(0, grid.columns - 1)
    )
    down = (down[inside] - 0.5).clip(0, grid.rows - 1)
    column, row = np.floor(across).astype(np.int32), np.floor(down).astype(np.int32)
    values = np.full(x.size, np.nan)
    for group, _ in stages(progress, blocks_of(row, column)):
        top, left = int(row[group].min()) - _MARGIN, int(column[group].min()) - _MARGIN
        size = (
            int(index[group].max()) + _MARGIN + 2 - start
            for index, start in ((column, left), (row, top))
        )
        knots = _knots(_padded(grid, read, Window(left, top, *size)))
        first = (row[group] - top - 1) * knots.shape[1] + column[group] - left - 1
        sideways = _basis(across[group] - column[group])
        values[inside[group]] = sum(
            weight
            * sum(
                part * knots.take(first + i * knots.shape[1] + j) for j, part in enumerate(sideways)
            )
            for i, weight in enumerate(_basis(down[group] - row[group]))
        )
    rough = inside[np.isnan(values[inside])]
    values[rough] = sample_bilinear(grid, read, x.ravel()[rough], y.ravel()[rough])
    return values.reshape(x.shape)


def _basis(t: Floats) -> list[Floats]:
    u = 1 - t
    return [u * u * u / 6, 2 / 3 - t * t * (1 - t / 2), 2 / 3 - u * u * (1 - u / 2), t * t * t / 6]


def _padded(grid: RasterGrid, read: Callable[[Window], Floats], window: Window) -> Floats:
    """A window that may go round the Earth, or beyond the edge, where slopes are carried on."""
    top, bottom = max(window.row, 0), min(window.row + window.height, grid.rows)
    wanted: Integers = np.arange(window.column, window.column + window.width)
    columns = (
        wanted % grid.period if grid.period else wanted[(wanted >= 0) & (wanted < grid.columns)]
    )
    runs = np.split(columns, np.flatnonzero(np.diff(columns) != 1) + 1)
    values = np.hstack([read(Window(int(run[0]), top, len(run), bottom - top)) for run in runs])
    before = 0 if grid.period else max(-window.column, 0)
    room = (
        (top - window.row, window.row + window.height - bottom),
        (before, window.width - len(columns) - before),
    )
    return np.pad(values, room, "reflect", reflect_type="odd")


def _knots(values: Floats) -> Floats:
    """The B-spline's coefficients, and NaN at voids. They are sound but for the margin."""
    void = np.isnan(values)
    knots = _filled(values) if void.any() else values
    for _ in range(2):
        knots = knots.T.copy()
        knots[0] /= 1 - _POLE
        for k in range(1, len(knots)):
            knots[k] += _POLE * knots[k - 1]
        knots[-1] /= 1 - _POLE
        for k in range(len(knots) - 2, -1, -1):
            knots[k] += _POLE * knots[k + 1]
        knots *= -6 * _POLE
    knots[void] = np.nan
    return knots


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
