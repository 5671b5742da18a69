"""Two-line element sets."""

from __future__ import annotations

import math
import os
import re
from datetime import date
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..constants import DAY, EGM2008_GM, EGM2008_J2, EGM2008_RADIUS
from ..files.source import Source, contents
from ..files.text import excerpt, numbered_lines
from ..messages import InputError, Message
from ..progress import Progress, silent
from .orbits import Orbit
from .times import day_number

MOST_SETS = 200_000
_LINE = re.compile(r"[12] [ 0-9A-Z][ 0-9]{3}[0-9][A-Z ] ?[ 0-9].{30}")
_LENGTH = 69


class ElementSet(NamedTuple):
    """`number` is the satellite's in the catalogue, and is its `name` if the file gives none."""

    name: str
    number: str
    orbit: Orbit


def is_tle(path: Path) -> bool:
    lines = (line for source in contents(path)[:1] for _, line in numbered_lines(source))
    return any(_LINE.match(line.strip()) for line in islice(lines, 200))


def read_tle(path: str | os.PathLike[str], *, progress: Progress = silent) -> list[ElementSet]:
    """Every set of a file, with or without name lines. Kozai's mean motion becomes
    Brouwer's axis.
    """
    sets: list[ElementSet] = []
    for source in contents(Path(path)):
        name, first = "", None
        for number, raw in numbered_lines(source, progress):
            line = raw.replace("\N{NO-BREAK SPACE}", " ").strip()
            is_data = line[:2] in ("1 ", "2 ") and (first or len(line) > 30)
            if not line or line.startswith("#"):
                continue
            if (line[:2] == "2 " and bool(is_data)) != bool(first):
                raise _fault(source, number, _OUT_OF_ORDER)
            if not is_data:
                name = line.removeprefix("0 ")
            elif first is None:
                first = number, _checked(source, number, line)
            else:
                sets.append(
                    _element_set(source, name, first, (number, _checked(source, number, line)))
                )
                name, first = "", None
            if len(sets) > MOST_SETS:
                raise InputError(
                    "{file} has more than {limit:,} element sets.", file=source, limit=MOST_SETS
                )
        if first:
            raise _fault(source, first[0], _OUT_OF_ORDER)
    if not sets:
        raise InputError("{file} holds no two-line elements.", file=path)
    return sets


_OUT_OF_ORDER = Message("a set needs its line 1, and then its line 2")


def _fault(source: Source, line: int, reason: Message) -> InputError:
    return InputError(
        "{file}, line {line}: {reason}. Correct it, or download the file again.",
        file=source,
        line=line,
        reason=reason,
    )


def _checked(source: Source, number: int, line: str) -> str:
    if len(line) < _LENGTH:
        short = Message(
            "it has {count} characters, and needs 69, with every blank", count=len(line)
        )
        raise _fault(source, number, short)
    total = sum(int(c) if c in "0123456789" else c == "-" for c in line[: _LENGTH - 1]) % 10
    if line[_LENGTH - 1] != str(total):
        wrong = Message(
            "the checksum is {found}, and the digits give {total}",
            found=excerpt(line[_LENGTH - 1]),
            total=total,
        )
        raise _fault(source, number, wrong)
    return line


def _element_set(
    source: Source, name: str, first: tuple[int, str], second: tuple[int, str]
) -> ElementSet:
    def value(where: tuple[int, str], start: int, end: int, before: str = "") -> float:
        text = where[1][start:end]
        if not re.fullmatch(r" *[0-9]*\.?[0-9]+ *", text):
            raise _fault(source, where[0], Message("“{text}” is not a number", text=excerpt(text)))
        return float(before + text.replace(" ", "0") if before and "." not in text else text)

    number = first[1][2:7].strip().zfill(5)
    if second[1][2:7].strip().zfill(5) != number:
        raise _fault(source, second[0], Message("the two lines are of different satellites"))
    year = 1957 + (int(value(first, 18, 20)) - 57) % 100
    epoch = day_number(date(year, 1, 1)) + value(first, 20, 32) - 1
    inclination, node, perigee, anomaly = (value(second, at, at + 8) for at in (8, 17, 34, 43))
    eccentricity, revolutions = value(second, 26, 33, "."), value(second, 52, 63)
    try:
        axis = _brouwer_axis(max(revolutions, 1e-9), min(eccentricity, 0.9999999), inclination)
        orbit = Orbit(axis, eccentricity, inclination, node, perigee, anomaly, epoch)
    except InputError as reason:
        raise _fault(source, second[0], reason) from None
    return ElementSet(name or number, number, orbit)


def _brouwer_axis(revolutions: float, e: float, inclination: float) -> float:
    """Kozai's mean motion holds the first-order drift of the mean anomaly, which is taken out."""
    kozai = (EGM2008_GM / (2 * math.pi * revolutions / DAY) ** 2) ** (1 / 3)
    drift = (
        0.75
        * EGM2008_J2
        * EGM2008_RADIUS**2
        * (3 * math.cos(math.radians(inclination)) ** 2 - 1)
        / (1 - e * e) ** 1.5
    )
    first = drift / kozai**2
    if abs(first) > 0.01:  # no orbit that clears the Earth
        return float(kozai)
    between = kozai * (1 - first / 3 - first**2 - 134 / 81 * first**3)
    return float(kozai * (1 + drift / between**2) ** (2 / 3))
