"""Times as modified Julian dates, and the Earth's rotation."""

from __future__ import annotations

import re
from datetime import date

import numpy as np

from ..arrays import Floats, Integers
from ..constants import DAY, J2000, OBLIQUITY
from ..files.numbers import read_typed_number
from ..files.text import excerpt
from ..messages import InputError

_ORIGIN = date(1858, 11, 17)
_RANGE = 15020, 88069  # 1900 to 2100
_WRITTEN = re.compile(
    r"(\d{4})[-/](\d\d?)[-/](\d\d?)"
    r"(?:[T ]\s*(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d*)?))?)?"
    r"\s*(?:Z|UTC?|([+-])(\d\d):?(\d\d)?)?",
    re.IGNORECASE,
)
# The largest terms of the nutation in longitude: arc seconds, and multiples of l, l′, F, D and Ω.
_NUTATION = np.array(
    [
        [-17.2064, 0, 0, 0, 0, 1],
        [-1.3171, 0, 0, 2, -2, 2],
        [-0.2276, 0, 0, 2, 0, 2],
        [0.2075, 0, 0, 0, 0, 2],
        [0.1476, 0, 1, 0, 0, 0],
        [0.0711, 1, 0, 0, 0, 0],
        [-0.0517, 0, 1, 2, -2, 2],
        [-0.0387, 0, 0, 2, 0, 1],
        [-0.0301, 1, 0, 2, 0, 2],
        [0.0216, 0, -1, 2, -2, 2],
        [0.0157, -1, 0, 0, 2, 0],
        [0.0128, 0, 0, 2, -2, 1],
        [0.0123, -1, 0, 2, 0, 2],
    ]
)


def read_time(text: str) -> float:
    """The MJD of `2024-03-01 12:30:05.5`, which is UTC unless an offset follows, or of an MJD or
    JD.
    """
    written = _WRITTEN.fullmatch(text.strip())
    try:
        if written:
            *day, hour, minute, second, sign, hours, minutes = written.groups("0")
            offset = (int(hours) + int(minutes) / 60) * (-1 if sign == "-" else 1)
            clock = int(hour) - offset + int(minute) / 60 + read_typed_number(second) / 3600
            found = day_number(date(*map(int, day))) + clock / 24 if int(hour) < 24 else 0
        else:
            found = read_typed_number(text)
            found -= 2_400_000.5 * (found > 2e6)
    except ValueError:
        found = 0
    if not _RANGE[0] <= found < _RANGE[1]:
        raise InputError(
            "“{text}” is not a time from 1900 to 2100. Write the year first: 2024-03-01 12:30:05",
            text=excerpt(text),
        )
    return found


def day_number(day: date) -> int:
    return (day - _ORIGIN).days


def unix_milliseconds(time: Floats) -> Integers:
    return np.rint((time - day_number(date(1970, 1, 1))) * DAY * 1000).astype(np.int64)


def mean_sidereal_angle(time: Floats) -> Floats:
    """Greenwich mean sidereal time in radians, by the IAU's formula of 1982, at a `time` in UT1."""
    days = time - J2000
    return np.radians(280.46061837 + 360.98564736629 * days + 0.000387933 * (days / 36525) ** 2)


def apparent_sidereal_angle(time: Floats) -> Floats:
    """The same from the true equinox, within 0.05″."""
    nutation = _NUTATION[:, 0] @ np.sin(_NUTATION[:, 1:] @ lunisolar_angles(time))
    return mean_sidereal_angle(time) + np.radians(nutation / 3600) * np.cos(OBLIQUITY)


def lunisolar_angles(time: Floats) -> Floats:
    """Delaunay's l, l′, F, D and Ω in radians, as rows."""
    start = np.array([134.96340, 357.52911, 93.27209, 297.85020, 125.04456])
    rate = np.array([477198.8676, 35999.0503, 483202.0175, 445267.1114, -1934.1363])
    return np.radians(start[:, None] + rate[:, None] * (time - J2000) / 36525)
