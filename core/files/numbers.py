"""Numbers as people type them, and as programs print them."""

from __future__ import annotations

import math
import re

_PLAIN = re.compile(r"[+-]?(\d+(?:[.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
# Thousands between points, commas or blanks. They are told from decimals by a second mark.
_GROUPED = re.compile(r"[+-]?\d{1,3}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "\N{NO-BREAK SPACE}": " ", "\N{NARROW NO-BREAK SPACE}": " "}
)
_SPELLING = str.maketrans({"D": "e", "d": "e", ",": ".", "−": "-", "_": "?"})


def read_typed_number(text: str) -> float:
    """The number in `760.5`, `760,5`, `−,5` or `7.395.012,35`. Else ValueError.

    A lone point or comma is the decimal mark.
    """
    text = (text if text.isascii() else text.translate(_SIGNS)).strip()
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            raise ValueError(text)
        text = text.replace(grouped[1], "")
    value = float(text.replace(",", "."))
    if not math.isfinite(value):
        raise ValueError(text)
    return value


def is_number(text: str) -> bool:
    try:
        read_typed_number(text)
    except ValueError:
        return False
    return True


def thousands_mark(text: str) -> str:
    """The mark that plainly groups this number's thousands, or ""."""
    grouped = None if _PLAIN.fullmatch(text) else _GROUPED.fullmatch(text.translate(_SIGNS))
    return grouped[1] if grouped and not _PLAIN.fullmatch(grouped[0]) else ""


def read_number(text: str) -> float:
    """A finite number, with Fortran's D exponent or a decimal comma if need be. Else ValueError."""
    try:
        value = float(text if "_" not in text else "?")
    except ValueError:
        value = float(text.translate(_SPELLING))
    if not math.isfinite(value):
        raise ValueError(text)
    return value


def split_words(line: str) -> list[str]:
    """The words of a line, between blanks, or between the semicolons or commas of a spreadsheet."""
    if "," in line or ";" in line:
        commas = ";" not in line and ("." in line or len(line.split()) == 1)
        return line.replace("," if commas else ";", " ").split()
    return line.split()
