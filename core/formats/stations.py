"""A table of stations: its columns, typed, and a point for each row."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..datums.crs import CoordinateSystem
from ..datums.slips import home_boxes, inside, misplacement
from ..files.source import Source, contents
from ..files.text import excerpt, numbered_lines
from ..messages import Caution, InputError, Message
from ..progress import Progress, silent, stage, stages, watched
from .angles import parse_angle
from .column_detection import find_columns, piece_count
from .delimited import BLANKS, Row, split_lines
from .table_columns import MISSING, Column, grouping_of, read_cell, typed_column
from .table_layout import Table, lay_out

MOST_CELLS = 8_000_000
MOST_CHARACTERS = 200_000_000


class UnsignedAngles(Enum):
    """Where an angle with neither sign nor letter lies: its signs of latitude and longitude."""

    NORTH_EAST = 1, 1
    NORTH_WEST = 1, -1
    SOUTH_WEST = -1, -1


@dataclass(frozen=True)
class TableOptions:
    """`latitude` and `longitude` choose those columns, or northing and easting, by name or by
    number from 1. Left out, they are detected. With `packed`, -22.3045 is 22°30′45″ S.
    """

    latitude: str | int | None = None
    longitude: str | int | None = None
    packed: bool = False
    unsigned: UnsignedAngles = UnsignedAngles.NORTH_EAST


@dataclass(frozen=True)
class StationTable:
    """`x` and `y` are in the CRS, and NaN in the rows that have a reason in `problems`."""

    columns: list[Column]
    x: Floats
    y: Floats
    problems: dict[int, Message]
    notes: list[Message]


def read_stations(
    path: str | os.PathLike[str],
    crs: CoordinateSystem,
    options: TableOptions | None = None,
    *,
    progress: Progress = silent,
) -> StationTable:
    """Read a text table, whatever its encoding, separator, decimal mark, titles and header."""
    source, *others = contents(Path(path)) or [Source(Path(path))]
    if others:
        raise InputError("{file} holds several files. Unpack it, and choose the table.", file=path)
    lines, characters, cells = [], 0, 0
    for number, text in numbered_lines(source, stage(progress, 0, 0.1)):
        if "\0" in text:
            raise InputError(
                "{file}, line {line}: this is not text. Save the table as CSV, XLSX or ODS.",
                file=source,
                line=number,
            )
        characters += len(text)
        cells += 1 + (max(map(text.count, "\t;|")) or max(text.count(","), len(text.split()) - 1))
        check_size(source, cells, characters)
        lines.append((number, text))
    rows, separator = split_lines(lines, stage(progress, 0.1, 0.3))
    del lines
    return stations_from_rows(source, rows, crs, options, stage(progress, 0.3, 1), separator)


def check_size(file: object, cells: int, characters: int = 0) -> None:
    if cells > MOST_CELLS or characters > MOST_CHARACTERS:
        raise InputError(
            "{file} has more than {cells:,} cells or {characters:,} characters, which is the "
            "limit. Split it.",
            file=file,
            cells=MOST_CELLS,
            characters=MOST_CHARACTERS,
        )


def stations_from_rows(
    file: object,
    rows: Sequence[Row],
    crs: CoordinateSystem,
    options: TableOptions | None,
    progress: Progress,
    separator: str | None = None,
) -> StationTable:
    """As `read_stations`, from cells that are split already."""
    options = options or TableOptions()
    given = options.latitude, options.longitude
    hints = [one for one in given if isinstance(one, str) and one and not one.strip().isdigit()]
    table = lay_out(file, rows, hints, separator == BLANKS, stage(progress, 0, 0.1))
    *chosen, found = find_columns(file, table, crs, given)
    notes, problems = [*table.notes, found], dict(table.problems)
    pieces = piece_count(table, chosen[0], chosen[1]) if crs.is_geographic else 1
    if pieces > 1:
        notes.append(Message("Each angle is read from {count} columns in a row.", count=pieces))
    indices = range(len(table.names))
    grouping = next(filter(None, (grouping_of(table.column(k, 1000)) for k in indices)), "")
    y, x = (
        _coordinates(
            table, slice(index, index + pieces), axis, crs, options, grouping, problems, report
        )
        for (axis, index), report in stages(stage(progress, 0.1, 0.5), list(enumerate(chosen)))
    )
    for row in np.flatnonzero(np.isnan(crs.to_geographic(x, y)[0])).tolist():
        problems.setdefault(
            row, Message("line {line}: outside the range of the CRS", line=table.rows[row].line)
        )
    x[list(problems)] = y[list(problems)] = np.nan
    notes += filter(None, [misplacement(crs, x, y) or _strays(crs, x, y)])

    columns = []
    for index, report in stages(stage(progress, 0.5, 1), indices):
        column, warning = typed_column(table.names[index], table.column(index), grouping, report)
        if index in chosen and not crs.is_geographic and column.kind is float:
            read = (y, x)[chosen.index(index)].tolist()  # with its thousands settled
            column.values[:] = [
                old if np.isnan(new) else new for old, new in zip(column.values, read)
            ]
        columns.append(column)
        notes += [warning] if warning and index not in chosen else []
    return StationTable(columns, x, y, problems, notes)


def _coordinates(
    table: Table,
    columns: slice,
    axis: int,
    crs: CoordinateSystem,
    options: TableOptions,
    file_grouping: str,
    problems: dict[int, Message],
    progress: Progress,
) -> Floats:
    """One coordinate of each row. Rows that have none get their reason in `problems`."""
    name = table.names[columns.start]
    cells = [" ".join(row.cells[columns]) if all(row.cells[columns]) else "" for row in table.rows]
    # No easting is 333 m beside a northing of 7.395.012.
    grouping = "" if crs.is_geographic else grouping_of(cells) or file_grouping
    values = np.full(len(cells), np.nan)
    for row, cell in enumerate(watched(progress, cells)):
        try:
            if crs.is_geographic:
                angle = parse_angle(cell, ("latitude", "longitude")[axis], options.packed)
                degrees = angle.degrees * (1 if angle.signed else options.unsigned.value[axis])
                values[row] = (degrees - 360 * round(degrees / 360)) / crs.unit
            else:
                values[row] = read_cell(cell, grouping)
        except ValueError as error:
            reason = Message("“{text}” is not a number", text=excerpt(cell))
            if cell.lower() in MISSING:
                reason = Message("empty")
            elif isinstance(error, InputError):
                reason = Message(error.template, **error.values)
            line = table.rows[row].line
            problems.setdefault(
                row, Message("line {line}, {name}: {reason}", line=line, name=name, reason=reason)
            )
    return values


def _strays(crs: CoordinateSystem, x: Floats, y: Floats) -> Message | None:
    count = int((np.isfinite(x) & ~inside(crs, home_boxes(crs, margin=3), x, y)).sum())
    if not count:
        return None
    return Caution(
        "Points far from where {crs} is used: {count:,}. Check the CRS and the coordinates.",
        count=count,
        crs=crs.name,
    )
