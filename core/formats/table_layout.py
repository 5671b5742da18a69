"""Telling a table's titles, header and footer from its data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..files.numbers import is_number
from ..messages import InputError, Message
from ..progress import Progress, stage, watched
from .angles import is_angle
from .column_names import is_unit, role_of, words_of
from .delimited import Row

MOST_COLUMNS = 1000
_SUMMARIES = ("total", "totais", "total geral", "soma", "media", "sum", "mean", "average")
_HEAD = 100  # rows in which to look for the header


@dataclass(frozen=True)
class Table:
    """A table's cells, still as text. Every row has one cell for each of the `names`.

    `numbers` are the columns' places in the file, from 1. `problems` holds, by row, why a row's
    cells cannot be matched to the columns.
    """

    names: list[str]
    numbers: list[int]
    rows: list[Row]
    problems: dict[int, Message]
    notes: list[Message]

    def column(self, index: int, most: int | None = None) -> list[str]:
        """A column's cells, or about `most` of them, evenly spread."""
        step = 1 + len(self.rows) // most if most else 1
        return [row.cells[index] for row in self.rows[::step]]


def lay_out(
    file: object, rows: Sequence[Row], hints: Sequence[str], blanks: bool, progress: Progress
) -> Table:
    """Find the header and the data among a file's rows.

    `hints` are names that the header is known to have. `blanks` says that blanks separate the
    cells. An empty cell then leaves no trace, so a short row is a problem too.
    """
    rows = [
        Row(row.line, _trimmed(row.cells))
        for row in watched(stage(progress, 0, 0.5), rows)
        if any(row.cells)
    ]
    top, start = _header_and_start(file, rows, hints)
    header = [] if top is None else _uncommented(rows[top].cells)
    if header and start < len(rows) and _is_units(rows[start]):
        start += 1

    skipped = [row for index, row in enumerate(rows[:start]) if index != top]
    data: list[Row] = []
    for row in watched(stage(progress, 0.5, 1), rows[start:]):
        if _is_comment(row) or _uncommented(row.cells) == header:  # a header may be repeated
            skipped.append(row)
        else:
            data.append(row)
    while data and _is_footer(data[-1], blanks):
        skipped.append(data.pop())
    if not data:
        raise InputError("{file} has a header but no stations.", file=file)
    notes = []
    if skipped:
        numbers = sorted(row.line for row in skipped)
        lines = ", ".join(str(number) for number in numbers[:20])
        notes.append(
            Message(
                "Taken as titles, comments or totals, and left out: lines {lines}.", lines=lines
            )
        )
    return _rectangular(file, header, data, blanks, notes)


def _header_and_start(
    file: object, rows: Sequence[Row], hints: Sequence[str]
) -> tuple[int | None, int]:
    """The index of the header, if there is one, and that of the first row after the titles."""
    top = _named_header(rows[:_HEAD], hints)
    if top is not None:
        return top, top + 1
    for start, row in enumerate(rows[:_HEAD]):
        if _is_data(row, rows[start : start + _HEAD]):
            # The row above is a header if it has a name for each cell.
            width = max(2, len(_uncommented(row.cells)))
            has_header = start > 0 and len(rows[start - 1].cells) >= width
            return (start - 1 if has_header else None), start
    raise InputError(
        "{file} has no row with two coordinates. Check that it is a table of stations.", file=file
    )


def _rectangular(
    file: object, header: list[str], data: list[Row], blanks: bool, notes: list[Message]
) -> Table:
    """The table with rows of one length, and without columns that have no name and no values."""
    widths = Counter(len(row.cells) for row in data)
    usual = widths.most_common(1)[0][0]
    if blanks and header and len(header) != usual:
        header = _joined_units(header)
        if len(header) != usual:
            raise _mismatch(file, header, data, usual)
    width = len(header) or (usual if blanks else max(widths))
    if usual > width:
        raise _mismatch(file, header, data, usual)
    if width > MOST_COLUMNS:
        raise InputError(
            "{file} has {count:,} columns, and the limit is {limit:,}.",
            file=file,
            count=width,
            limit=MOST_COLUMNS,
        )
    problems = _fit_rows(data, width, blanks)

    header = header or [""] * width
    used = [k for k in range(width) if header[k] or any(row.cells[k] for row in data)]
    if len(used) < width:
        data = [Row(line, [cells[k] for k in used]) for line, cells in data]
    names = _unique_names([header[k] for k in used])
    return Table(names, [k + 1 for k in used], data, problems, notes)


def _fit_rows(data: list[Row], width: int, blanks: bool) -> dict[int, Message]:
    """Bring each row to `width` cells, in place. Returns the problems of those that did not fit."""
    problems = {}
    for index, (line, cells) in enumerate(data):
        if len(cells) > width or (blanks and len(cells) < width):
            problems[index] = Message(
                "line {line} has {found} cells instead of {expected}",
                line=line,
                found=len(cells),
                expected=width,
            )
        if len(cells) > width:  # The last cell takes the surplus, so that no text is lost.
            cells[width - 1 :] = [" | ".join(cells[width - 1 :])]
        cells += [""] * (width - len(cells))
    return problems


def _unique_names(header: list[str]) -> list[str]:
    """A name for each column. One that repeats an earlier name, in any case, gets a number."""
    names = []
    taken = set()
    for place, text in enumerate(header, 1):
        base = " ".join(text.split()) or f"field_{place}"
        name = base
        suffix = 2
        while name.lower() in taken:
            name = f"{base}_{suffix}"
            suffix += 1
        names.append(name)
        taken.add(name.lower())
    return names


def _mismatch(file: object, header: list[str], data: list[Row], usual: int) -> InputError:
    return InputError(
        "{file}, line {line}: there are {found} cells, but the header has {expected} names. If the "
        "separator also stands inside names or numbers, save the file with semicolons.",
        file=file,
        line=next(row.line for row in data if len(row.cells) == usual),
        found=usual,
        expected=len(header),
    )


def _joined_units(header: list[str]) -> list[str]:
    """`Lat (graus)` is one name, although a blank splits it."""
    names = header[:1]
    for name in header[1:]:
        if name.startswith(("(", "[")):
            names[-1] += f" {name}"
        else:
            names.append(name)
    return names


def _trimmed(cells: list[str]) -> list[str]:
    """The cells without the empty ones at the end."""
    while not cells[-1]:
        cells = cells[:-1]
    return cells


def _uncommented(cells: list[str]) -> list[str]:
    """A header's cells, without the # that may mark it as a comment."""
    if cells[0] == "#":
        return cells[1:] if len(cells) > 3 or role_of(cells[-1]) else cells
    return [cells[0].lstrip("# "), *cells[1:]]


def _count_values(row: Row) -> int:
    """How many cells are numbers or angles."""
    return sum(is_number(cell) or is_angle(cell) for cell in row.cells)


def _is_units(row: Row) -> bool:
    return _count_values(row) == 0 and all(is_unit(cell) for cell in row.cells)


def _is_comment(row: Row) -> bool:
    """A row that has coordinates may belong to a station called “#12”."""
    first = row.cells[0]
    return first == "#" or (first.startswith(("#", "//")) and _count_values(row) < 2)


def _is_footer(row: Row, blanks: bool) -> bool:
    is_summary = " ".join(words_of(row.cells[0])) in _SUMMARIES
    return is_summary or len(row.cells) == 1 or (blanks and _count_values(row) < 2)


def _is_data(row: Row, following: Sequence[Row]) -> bool:
    """A title may hold numbers too, but not where the rows after it have theirs."""

    def places(other: Row) -> set[int]:
        return {k for k, cell in enumerate(other.cells) if is_number(cell) or is_angle(cell)}

    if _count_values(row) < 2 or row.cells[0] == "#":
        return False
    patterns = Counter(frozenset(places(other)) for other in following[1:] or following)
    usual, _ = patterns.most_common(1)[0]
    return len(places(row) & usual) >= min(2, len(usual))


def _named_header(rows: Sequence[Row], hints: Sequence[str]) -> int | None:
    """The last row before the data that names two coordinates."""
    hinted = {hint.strip().lower() for hint in hints}
    header = None
    for index, row in enumerate(rows):
        has_values = _count_values(row) >= 2
        if header is not None and has_values:
            break
        roles = {role.coordinate for role in map(role_of, row.cells) if role}
        names_both = {"latitude", "longitude"} <= roles or {"northing", "easting"} <= roles
        is_text = not has_values or all(role_of(cell) for cell in row.cells[:2])
        has_hints = bool(hinted) and hinted <= {cell.lower() for cell in row.cells}
        only_units = all(is_unit(cell) for cell in row.cells)
        if ((names_both and is_text) or has_hints) and not only_units:
            header = index
    return header
