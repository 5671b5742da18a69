"""Giving each column its type: whole numbers, numbers or text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..files.numbers import is_number, read_typed_number, thousands_mark
from ..files.text import excerpt
from ..messages import Caution, Message
from ..progress import Progress, stage, watched

MISSING = {"", "-", "--", "na", "n/a", "nan", "null", "none", "nd", "n/d", "#n/a", "#n/d"}
_WHOLE = re.compile(r"[-+−]?[0-9]{1,18}")
_CODE = re.compile(r"0[0-9]+|[0-9]+[eE][0-9]+|[0-9]{19,}")  # 007, 12E3, or too long for a number
_EITHER = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # 1.234: decimals or thousands


@dataclass(frozen=True)
class Column:
    """`kind` is int, float or str. An empty cell is None."""

    name: str
    kind: type
    values: list[Any]

    @property
    def longest_text(self) -> int:
        return max(len((value or "").encode()) for value in self.values) if self.kind is str else 0


def grouping_of(cells: Iterable[str]) -> str:
    """The point or comma that some of these cells plainly put between thousands, or ""."""
    marks = set(map(thousands_mark, cells)) & {".", ","}
    return marks.pop() if len(marks) == 1 else ""


def read_cell(cell: str, grouping: str) -> float:
    """A cell's number, in a column that groups its thousands by `grouping`. Else ValueError."""
    either = _EITHER.fullmatch(cell) if grouping else None
    return read_typed_number(
        cell.replace(grouping, "") if either and either[1] == grouping else cell
    )


def typed_column(
    name: str, cells: Sequence[str], file_grouping: str, progress: Progress
) -> tuple[Column, Message | None]:
    """The column, and any doubt about it. `file_grouping` is that of the table's other columns."""
    filled = [cell for cell in cells if cell.lower() not in MISSING]
    words = [cell for cell in watched(stage(progress, 0, 0.4), filled) if not is_number(cell)]
    if not filled or words or any(map(_CODE.fullmatch, filled)):
        warning = None
        if 0 < len(words) < len(filled) / 4 and not all(
            map(_WHOLE.fullmatch, set(filled) - set(words))
        ):
            warning = Caution(
                "The column “{name}” is kept as text, since “{text}” is not a number.",
                name=name,
                text=excerpt(words[0]),
            )
        return Column(name, str, [cell or None for cell in cells]), warning
    if all(map(_WHOLE.fullmatch, filled)):
        return Column(
            name, int, [None if c.lower() in MISSING else int(c.replace("−", "-")) for c in cells]
        ), None
    grouping, warning = grouping_of(watched(stage(progress, 0.4, 0.6), filled)), None
    marked = [cell for cell in filled if not _WHOLE.fullmatch(cell)]
    if (
        not grouping
        and file_grouping
        and all(file_grouping in c and _EITHER.fullmatch(c) for c in marked)
    ):
        warning = Caution(
            "In the column “{name}”, “{text}” is read with decimals, although other columns use "
            "“{mark}” between thousands. If that is wrong, save it without the mark.",
            name=name,
            text=marked[0],
            mark=file_grouping,
        )
    values = [
        None if cell.lower() in MISSING else read_cell(cell, grouping)
        for cell in watched(stage(progress, 0.6, 1), cells)
    ]
    return Column(name, float, values), warning
