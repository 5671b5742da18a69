"""A table of stations: its columns, typed, and a point for each row."""

from __future__ import annotations

import math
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
    """Where an angle lies that has neither a sign nor a hemisphere's letter.

    Each member's value holds the signs that it gives to latitude and to longitude.
    """

    NORTH_EAST = 1, 1
    NORTH_WEST = 1, -1
    SOUTH_WEST = -1, -1


@dataclass(frozen=True)
class TableOptions:
    """What `read_stations` cannot tell from the file itself.

    Attributes
    ----------
    latitude, longitude
        Those columns, or northing and easting, by name or by number from 1. If you leave them out,
        they are detected.
    packed
        Whether a lone number is DD.MMSS, so that -22.3045 is 22°30′45″ S.
    unsigned
        Where an angle lies that has neither a sign nor a letter.
    """

    latitude: str | int | None = None
    longitude: str | int | None = None
    packed: bool = False
    unsigned: UnsignedAngles = UnsignedAngles.NORTH_EAST


@dataclass(frozen=True)
class StationTable:
    """The result of `read_stations`.

    Attributes
    ----------
    columns
        Each has a `name`, a `kind` (int, float or str), and `values` with None for an empty cell.
    x, y
        By row, east and north in the unit of the CRS. They are NaN in the rows that have a problem.
    problems
        Why a row has no point, by the row's index.
    notes
        What was detected, assumed or left out.
    """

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
    """Read a text table of stations, whatever its encoding, separator, decimal mark and titles.

    Parameters
    ----------
    path : path
        The file, which may be gzipped or alone in a ZIP. It may have up to 8 million cells.
    crs : CoordinateSystem
        The CRS of its coordinates.
    options : TableOptions, optional
        Which columns hold the coordinates, and how angles are written.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    StationTable
        A row whose coordinates cannot be read stays in it, with the reason. If the columns of the
        coordinates cannot be told, `InputError` is raised.

    Examples
    --------
    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "stations.csv")
    ...     _ = path.write_text("nome;lat;lon\\nA;22 30 45 S;47 15 00 W\\nB;-23,5;-46,6\\n")
    ...     table = read_stations(path, CoordinateSystem.read("EPSG:4674"))
    >>> print(f"{table.columns[0].values[0]} {table.x[0]:.4f} {table.y[0]:.4f}")
    A -47.2500 -22.5125
    """
    source, *others = contents(Path(path)) or [Source(Path(path))]
    if others:
        raise InputError("{file} holds several files. Unpack it, and choose the table.", file=path)
    lines = []
    characters = 0
    cells = 0
    for number, text in numbered_lines(source, stage(progress, 0, 0.1)):
        if "\0" in text:
            raise InputError(
                "{file}, line {line}: this is not text. Save the table as CSV, XLSX or ODS.",
                file=source,
                line=number,
            )
        characters += len(text)
        cells += _cells_at_most(text)
        check_size(source, cells, characters)
        lines.append((number, text))
    rows, separator = split_lines(lines, stage(progress, 0.1, 0.3))
    del lines
    return stations_from_rows(source, rows, crs, options, stage(progress, 0.3, 1), separator)


def _cells_at_most(line: str) -> int:
    """How many cells a line may have, while the file's separator is not yet known."""
    separators = max(line.count("\t"), line.count(";"), line.count("|"))
    if not separators:
        separators = max(line.count(","), len(line.split()) - 1)
    return separators + 1


def check_size(file: object, cells: int, characters: int = 0) -> None:
    """Raise `InputError` if a table has more cells or characters than can be read."""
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

    y_column, x_column, how_told = find_columns(file, table, crs, given)
    notes = [*table.notes, how_told]
    pieces = piece_count(table, y_column, x_column) if crs.is_geographic else 1
    if pieces > 1:
        notes.append(Message("Each angle is read from {count} columns in a row.", count=pieces))

    grouping = _file_grouping(table)
    reader = _CoordinateReader(table, crs, options, grouping, pieces)
    y = reader.read(y_column, "latitude", stage(progress, 0.1, 0.3))
    x = reader.read(x_column, "longitude", stage(progress, 0.3, 0.5))
    reader.drop_bad_points(x, y)
    warning = misplacement(crs, x, y) or _strays(crs, x, y)
    if warning:
        notes.append(warning)

    columns = []
    coordinates = {y_column: y, x_column: x}
    for index, report in stages(stage(progress, 0.5, 1), range(len(table.names))):
        column, warning = typed_column(table.names[index], table.column(index), grouping, report)
        if index in coordinates:
            if not crs.is_geographic and column.kind is float:
                _overwrite(column, coordinates[index])
        elif warning:
            notes.append(warning)
        columns.append(column)
    return StationTable(columns, x, y, reader.problems, notes)


def _file_grouping(table: Table) -> str:
    """The mark between thousands in the first column that plainly has one, or ""."""
    for index in range(len(table.names)):
        if grouping := grouping_of(table.column(index, 1000)):
            return grouping
    return ""


def _overwrite(column: Column, coordinates: Floats) -> None:
    """Give a column the values that were read as coordinates, whose thousands are settled."""
    for row, value in enumerate(coordinates.tolist()):
        if not math.isnan(value):
            column.values[row] = value


class _CoordinateReader:
    """Reads a table's coordinates, and collects in `problems` why some rows have none.

    `pieces` is the number of columns that each coordinate takes.
    """

    def __init__(
        self,
        table: Table,
        crs: CoordinateSystem,
        options: TableOptions,
        file_grouping: str,
        pieces: int,
    ) -> None:
        self._table = table
        self._crs = crs
        self._options = options
        self._file_grouping = file_grouping
        self._pieces = pieces
        self.problems = dict(table.problems)

    def read(self, column: int, axis: str, progress: Progress) -> Floats:
        """One coordinate of each row, in the CRS's unit. `axis` is "latitude" or "longitude"."""
        span = slice(column, column + self._pieces)
        cells = [
            " ".join(row.cells[span]) if all(row.cells[span]) else "" for row in self._table.rows
        ]
        is_angle = self._crs.is_geographic
        # Beside a northing of 7.395.012, an easting of 333.012 is not 333 m.
        grouping = "" if is_angle else grouping_of(cells) or self._file_grouping
        latitude_sign, longitude_sign = self._options.unsigned.value
        default_sign = latitude_sign if axis == "latitude" else longitude_sign

        values = np.full(len(cells), np.nan)
        for row, cell in enumerate(watched(progress, cells)):
            try:
                if is_angle:
                    angle = parse_angle(cell, axis, self._options.packed)
                    degrees = angle.degrees if angle.signed else default_sign * angle.degrees
                    values[row] = (degrees - 360 * round(degrees / 360)) / self._crs.unit
                else:
                    values[row] = read_cell(cell, grouping)
            except ValueError as error:
                self._note_unreadable(row, column, cell, error)
        return values

    def drop_bad_points(self, x: Floats, y: Floats) -> None:
        """Note the points that are off the map, then set every row with a problem to NaN."""
        longitude, _ = self._crs.to_geographic(x, y)
        for row in np.flatnonzero(np.isnan(longitude)).tolist():
            line = self._table.rows[row].line
            problem = Message("line {line}: outside the range of the CRS", line=line)
            self.problems.setdefault(row, problem)
        bad_rows = list(self.problems)
        x[bad_rows] = np.nan
        y[bad_rows] = np.nan

    def _note_unreadable(self, row: int, column: int, cell: str, error: ValueError) -> None:
        if cell.lower() in MISSING:
            reason = Message("empty")
        elif isinstance(error, InputError):
            reason = Message(error.template, **error.values)
        else:
            reason = Message("“{text}” is not a number", text=excerpt(cell))
        problem = Message(
            "line {line}, {name}: {reason}",
            line=self._table.rows[row].line,
            name=self._table.names[column],
            reason=reason,
        )
        self.problems.setdefault(row, problem)


def _strays(crs: CoordinateSystem, x: Floats, y: Floats) -> Message | None:
    """A caution if some points lie more than 3° from where the CRS is used."""
    count = int((np.isfinite(x) & ~inside(crs, home_boxes(crs, margin=3), x, y)).sum())
    if not count:
        return None
    return Caution(
        "Points far from where {crs} is used: {count:,}. Check the CRS and the coordinates.",
        count=count,
        crs=crs.name,
    )
