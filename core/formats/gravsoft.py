"""GRAVSOFT's text grid: six numbers that place its nodes, then its rows from north to south."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..geometry.node_grid import NodeGrid
from .grid_checks import node_count, true_step
from .grid_text import Lines, numbers_in, read_rows

_UNKNOWN = 9999.0  # and anything above it, unless it is gravity itself


def is_gravsoft_label(numbers: Sequence[float]) -> bool:
    """Whether a line could be south, north, west, east and two steps, and perhaps a UTM zone."""
    return len(numbers) in (6, 8) and numbers[0] <= numbers[1] and min(numbers[4:6]) > 0


def read_gravsoft(file: object, label: Sequence[float], lines: Lines) -> NodeGrid:
    """The grid, from the numbers of its first line and the lines after it."""
    south, north, west, east, y_step, x_step = label[:6]
    rows, columns = node_count(file, south, north, y_step), node_count(file, west, east, x_step)
    body = iter(lines)
    is_utm = max(abs(south), abs(north)) > 100
    if is_utm and len(label) == 6:  # Skip the line that gives the ellipsoid and the zone.
        next((line for _, line in body if numbers_in(line)), None)
    values = read_rows(file, body, rows, columns)
    values[(values >= _UNKNOWN) & (values < 1e5)] = np.nan
    x_step = true_step(west, east, columns, x_step)
    y_step = true_step(south, north, rows, y_step)
    return NodeGrid(values, west, north, x_step, y_step, format="GRAVSOFT")


def write_gravsoft(grid: NodeGrid) -> Iterator[bytes]:
    """The bytes of a GRAVSOFT file, a row at a time."""
    label = grid.last_y, grid.y, grid.x, grid.last_x, grid.y_step, grid.x_step
    yield "".join(f" {value:15.10f}" for value in label).encode() + b"\n"
    for row in np.nan_to_num(grid.values, nan=_UNKNOWN):
        cells = [f" {value:9.4f}" for value in row.tolist()]
        lines = ("".join(cells[start : start + 8]) for start in range(0, len(cells), 8))
        yield "\n".join(["", *lines, ""]).encode()
