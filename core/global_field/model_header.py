"""The `key value` lines at the head of a model file."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..files.numbers import read_number, split_words
from ..files.source import Source
from ..files.text import excerpt, impossible_value
from ..messages import InputError

LONGEST_HEADER = 10_000  # lines


class Header:
    """Values by key, in any case. Free text comes first, so a key's last line is the one kept."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._entries: dict[str, tuple[int, str]] = {}

    def add(self, number: int, line: str) -> None:
        """Take the line with this number. Its first word is the key."""
        if number > LONGEST_HEADER:
            raise InputError(
                "{file}, line {line}: there are still no coefficients. This is not a gravity "
                "model.",
                file=self.source,
                line=number,
            )
        key, *value = split_words(line) or [""]
        self._entries[key.lower()] = number, " ".join(value)

    def __contains__(self, key: str) -> bool:
        return key.lower() in self._entries

    def text(self, key: str, default: str | None = None) -> str:
        """The key's value. If there is no `default`, a missing key raises `InputError`."""
        if key in self:
            return self._entries[key.lower()][1]
        if default is None:
            raise InputError(
                "{file}: the header has no “{key}”. The file is incomplete, or not a gravity "
                "model.",
                file=self.source,
                key=key,
            )
        return default

    def number(
        self,
        key: str,
        default: float | None = None,
        within: tuple[float, float] = (-math.inf, math.inf),
    ) -> float:
        """The key's number, which may be a fraction such as 1/298.25."""
        if default is not None and key not in self:
            return default
        numerator, _, denominator = self.text(key).partition(" ")[0].partition("/")
        try:
            value = read_number(numerator) / read_number(denominator or "1")
        except (ValueError, ZeroDivisionError):
            raise self.refusal(key) from None
        if not within[0] <= value <= within[1]:
            raise self.refusal(key)
        return value

    def choice(self, key: str, choices: Sequence[str]) -> str:
        """The key's word, which must be one of `choices`. The first is the default."""
        word = self.text(key, choices[0]).lower().partition(" ")[0]
        if word not in choices:
            raise InputError(
                "{file}, line {line}: {key} is “{found}”, and only {choices} can be used.",
                file=self.source,
                line=self._entries[key.lower()][0],
                key=key,
                found=excerpt(word),
                choices=", ".join(choices),
            )
        return word

    def refusal(self, key: str) -> InputError:
        """The error for a key whose value is impossible."""
        number, value = self._entries[key.lower()]
        return impossible_value(self.source, number, key, value)
