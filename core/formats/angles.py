"""Angles as people write them."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..files.numbers import read_typed_number
from ..files.text import excerpt
from ..messages import InputError

_HEMISPHERES = {
    word: letter
    for letter, words in {
        "N": "n norte north",
        "S": "s sul south",
        "E": "e l leste este east",
        "W": "w o oeste west wgr",
    }.items()
    for word in words.split()
}
_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚∘ᵒ⁰", "°"),
        **dict.fromkeys("′’‘´`ʹ", "'"),
        **dict.fromkeys("″”“¨ʺ", '"'),
        **dict.fromkeys("−–—", "-"),
        "\N{NO-BREAK SPACE}": " ",
    }
)
_WORD = "|".join(sorted(_HEMISPHERES, key=len, reverse=True))
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
_ANGLE = re.compile(
    rf"""
    (?:(?P<before>{_WORD})\ ?)?
    (?P<sign>[-+]?)\ ?
    (?P<degrees>{_NUMBER})
    (?:
        \ ?[°dg]?
    |   (?:\ ?[°dgo:]\ ?|[- ])(?P<minutes>{_NUMBER})
        (?:
            \ ?(?:''?|m)?
        |   (?:\ ?(?:''?|[":]|(?P<m>m))\ ?|[- ])(?P<seconds>{_NUMBER})\ ?(?:''?|"|(?(m)s|(?!)))?
        )
    )
    (?:\ ?(?P<after>{_WORD})\.?)?
    """,
    re.VERBOSE,
)
_AXES = {"latitude": "NS", "longitude": "EW"}


class TypedAngle(NamedTuple):
    """`hemisphere` is N, S, E, W or empty. `signed` is whether a sign or a letter was written."""

    degrees: float
    hemisphere: str
    signed: bool


def read_angle(text: str, axis: str | None = None, *, packed: bool = False) -> float:
    """Decimal degrees from `-22,5125`, `22°30'45"S`, `S 22 30 45` and their like, or an InputError.

    `axis` is "latitude" or "longitude", to check the letter and the range. With `packed`, a lone
    number is DD.MMSSsss, as on a calculator.
    """
    return parse_angle(text, axis, packed).degrees


def read_field_angle(text: str, axis: str | None, packed: bool) -> float:
    """As `read_angle`. With no `axis` it is an azimuth or the like, which has no hemisphere."""
    angle = parse_angle(text, axis, packed)
    if angle.hemisphere and not axis:
        raise InputError("“{text}” has a hemisphere's letter", text=excerpt(text))
    return angle.degrees


def parse_angle(text: str, axis: str | None = None, packed: bool = False) -> TypedAngle:
    clean = " ".join(text.translate(_MARKS).lower().split())
    match = _ANGLE.fullmatch(clean)
    if match:
        angle = _from_parts(match, text, packed)
    else:
        try:
            angle = TypedAngle(read_typed_number(clean), "", clean.startswith(("-", "+")))
        except ValueError:
            raise InputError("“{text}” is not an angle", text=excerpt(text)) from None
    if axis and angle.hemisphere not in _AXES[axis]:
        raise InputError(
            "“{text}” has the other coordinate's letter: latitude and longitude swapped?",
            text=excerpt(text),
        )
    limit = 90 if axis == "latitude" else 360
    if abs(angle.degrees) > limit:
        raise InputError("“{text}” is beyond {limit}°", text=excerpt(text), limit=limit)
    return angle


def _from_parts(match: re.Match[str], text: str, packed: bool) -> TypedAngle:
    parts = [
        part.replace(",", ".") for part in match.group("degrees", "minutes", "seconds") if part
    ]
    letters = [_HEMISPHERES[word] for word in match.group("before", "after") if word]
    negative = letters in (["S"], ["W"])
    contradictory = letters and match["sign"] == ("+" if negative else "-")
    if len(letters) > 1 or contradictory or any("." in part for part in parts[:-1]):
        raise InputError("“{text}” is not an angle", text=excerpt(text))
    if packed and len(parts) == 1 and "°" not in match.string:
        whole, _, digits = parts[0].partition(".")
        digits = digits.ljust(4, "0")
        parts = [whole or "0", digits[:2], f"{digits[2:4]}.{digits[4:]}"]
    values = [float(part) for part in parts]
    if any(value >= 60 for value in values[1:]):
        raise InputError("“{text}” has minutes or seconds of 60 or more", text=excerpt(text))
    size = sum(value / 60**place for place, value in enumerate(values))
    sign = -1 if negative or match["sign"] == "-" else 1
    return TypedAngle(sign * size, "".join(letters), bool(letters or match["sign"]))


def is_angle(text: str) -> bool:
    """Whether `text` has the form of an angle, whatever its values."""
    return bool(_ANGLE.fullmatch(" ".join(text.translate(_MARKS).lower().split())))


def write_azimuths(degrees: Floats) -> list[str]:
    """Each as `271°30'04.050"`, from 0° up to 360°. NaN gives an empty text."""
    whole = np.rint(np.nan_to_num(degrees) * 3_600_000).astype(np.int64) % 1_296_000_000
    parts = whole // 3_600_000, whole // 60_000 % 60, whole // 1000 % 60, whole % 1000
    texts = ["%d°%02d'%02d.%03d\"" % row for row in zip(*(part.tolist() for part in parts))]  # noqa: UP031
    for row in np.flatnonzero(np.isnan(degrees)).tolist():
        texts[row] = ""
    return texts
