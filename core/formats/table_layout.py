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
    """Every row has one cell for each name. `numbers` are the columns' places in the file, from 1.
    `problems` holds, by row, why a row's cells cannot be matched to the columns.
    """

    names: list[str]
    numbers: list[int]
    rows: list[Row]
    problems: dict[int, Message]
    notes: list[Message]

    def column(self, index: int, most: int | None = None) -> list[str]:
        """A column's cells, or about `most` of them, evenly spread."""
        return [row.cells[index] for row in self.rows[:: 1 + len(self.rows) // most if most else 1]]


def lay_out(
    file: object, rows: Sequence[Row], hints: Sequence[str], blanks: bool, progress: Progress
) -> Table:
    """`hints` are names that the header is known to have. With `blanks` as separators, an empty
    cell leaves no trace, so a short row is doubtful too.
    """
    rows = [
        Row(row.line, _trimmed(row.cells))
        for row in watched(stage(progress, 0, 0.5), rows)
        if any(row.cells)
    ]
    top = _named_header(rows[:_HEAD], hints)
    if top is None:
        start = next(
            (i for i, row in enumerate(rows[:_HEAD]) if _is_data(row, rows[i:][:_HEAD])), None
        )
        if start is None:
            raise InputError(
                "{file} has no row with two coordinates. Check that it is a table of stations.",
                file=file,
            )
        if start and len(rows[start - 1].cells) >= max(2, len(_uncommented(rows[start].cells))):
            top = start - 1
    else:
        start = top + 1
    header = [] if top is None else _uncommented(rows[top].cells)
    if (
        header
        and start < len(rows)
        and not _count_values(rows[start])
        and all(map(is_unit, rows[start].cells))
    ):
        start += 1
    skipped = [row for index, row in enumerate(rows[:start]) if index != top]
    data: list[Row] = []
    for row in watched(stage(progress, 0.5, 1), rows[start:]):
        is_comment = row.cells[0].startswith(("#", "//")) and (
            _count_values(row) < 2 or row.cells[0] == "#"
        )
        (skipped if is_comment or _uncommented(row.cells) == header else data).append(row)
    while data and _is_footer(data[-1], blanks):
        skipped.append(data.pop())
    if not data:
        raise InputError("{file} has a header but no stations.", file=file)
    notes = []
    if skipped:
        lines = ", ".join(map(str, sorted(row.line for row in skipped)[:20]))
        notes.append(
            Message(
                "Taken as titles, comments or totals, and left out: lines {lines}.", lines=lines
            )
        )
    return _rectangular(file, header, data, blanks, notes)


def _rectangular(
    file: object, header: list[str], data: list[Row], blanks: bool, notes: list[Message]
) -> Table:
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
    problems = {}
    for index, (line, cells) in enumerate(data):
        if len(cells) > width or (blanks and len(cells) < width):
            problems[index] = Message(
                "line {line} has {found} cells instead of {expected}",
                line=line,
                found=len(cells),
                expected=width,
            )
            cells[width - 1 :] = [" | ".join(cells[width - 1 :])] if len(cells) >= width else []
        cells += [""] * (width - len(cells))
    header = header or [""] * width
    kept = [k for k in range(width) if header[k] or any(row.cells[k] for row in data)]
    if len(kept) < width:
        data = [Row(line, [cells[k] for k in kept]) for line, cells in data]
    names: list[str] = []
    for k in kept:
        name = base = " ".join(header[k].split()) or f"field_{len(names) + 1}"
        taken = [other.lower() for other in names]
        names.append(
            next(
                n
                for n in [name, *(f"{base}_{i}" for i in range(2, len(names) + 3))]
                if n.lower() not in taken
            )
        )
    return Table(names, [k + 1 for k in kept], data, problems, notes)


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
    while not cells[-1]:
        cells = cells[:-1]
    return cells


def _uncommented(cells: list[str]) -> list[str]:
    """A header may be marked as a comment."""
    if cells[0] == "#":
        return cells[1:] if len(cells) > 3 or role_of(cells[-1]) else cells
    return [cells[0].lstrip("# "), *cells[1:]]


def _count_values(row: Row) -> int:
    return sum(is_number(cell) or is_angle(cell) for cell in row.cells)


def _is_footer(row: Row, blanks: bool) -> bool:
    is_summary = " ".join(words_of(row.cells[0])) in _SUMMARIES
    return is_summary or len(row.cells) == 1 or (blanks and _count_values(row) < 2)


def _is_data(row: Row, following: Sequence[Row]) -> bool:
    """A title may hold numbers too, but not where the rows after it have theirs."""

    def places(other: Row) -> set[int]:
        return {k for k, cell in enumerate(other.cells) if is_number(cell) or is_angle(cell)}

    if _count_values(row) < 2 or row.cells[0] == "#":
        return False
    usual = Counter(frozenset(places(other)) for other in following[1:] or following).most_common(
        1
    )[0][0]
    return len(places(row) & usual) >= min(2, len(usual))


def _named_header(rows: Sequence[Row], hints: Sequence[str]) -> int | None:
    """The last row before the data that names two coordinates."""
    wanted, found = {hint.strip().lower() for hint in hints}, None
    for index, row in enumerate(rows):
        if found is not None and _count_values(row) >= 2:
            break
        roles = {role[0] for role in map(role_of, row.cells) if role}
        named = {"latitude", "longitude"} <= roles or {"northing", "easting"} <= roles
        cells = {cell.lower() for cell in row.cells}
        is_text = _count_values(row) < 2 or all(role_of(c) for c in row.cells[:2])
        if (named and is_text or wanted and wanted <= cells) and not all(map(is_unit, row.cells)):
            found = index
    return found
