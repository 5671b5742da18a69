"""The time-variable terms of an ICGEM file.

A coefficient at time t is gfct + trnd (t − t0) + Σ acos cos θ + asin sin θ, with
θ = 2π (t − t0) / period, in years. Version 1.0 gives t0 on the gfct line. Version 2.0 gives each
line an interval of validity, from t0 up to t1.
"""

from __future__ import annotations

import math
from itertools import groupby
from typing import NamedTuple

from ..files.numbers import read_number
from ..messages import Caution, InputError, Message
from .coefficient_table import CoefficientTable
from .epochs import read_icgem_date

KEYS = ("gfct", "trnd", "dot", "acos", "asin")
_YEARS = (1900.0, 2100.0)  # for files that state no range


class _Term(NamedTuple):
    """One time-variable line. `values` are n, m, C and S, and the times are in years."""

    line: int
    key: str
    values: tuple[int, int, float, float]
    start: float
    end: float
    period: float


class Variation:
    """Collects the time-variable lines, then evaluates them into `table` at an epoch."""

    def __init__(self, table: CoefficientTable, has_intervals: bool) -> None:
        self._table = table
        self._has_intervals = has_intervals
        self._terms: list[_Term] = []
        self._references: dict[tuple[int, int], float] = {}

    def __bool__(self) -> bool:
        return bool(self._terms)

    def take(self, number: int, key: str, words: list[str]) -> None:
        """Take a line: its `key`, and the `words` after it."""
        values = self._table.parse(number, words)
        n, m = values[:2]
        extra = words[4:]  # errors, if the file has any, then dates, then the period
        start = math.nan
        end = math.inf
        period = 1.0
        try:
            if key in ("acos", "asin"):
                period = read_number(extra.pop())
            if self._has_intervals:
                end = read_icgem_date(extra.pop())
                start = read_icgem_date(extra.pop())
            elif key == "gfct":
                start = read_icgem_date(extra.pop())
            else:
                start = self._references[n, m]
        except (ValueError, IndexError, KeyError):
            raise self._table.garbled(number, [key, *words]) from None
        if len(extra) % 2 or period < 1e-4 or end <= start or any(map(_is_date, extra)):
            raise self._table.garbled(number, [key, *words])
        if key == "gfct" and (n, m) not in self._references:
            self._references[n, m] = start
            self._table.put(number, n, m, 0.0, 0.0)
        self._terms.append(_Term(number, key, values, start, end, period))

    def evaluate(self, epoch: float | None) -> tuple[float, Message]:
        """Add the terms to the table. Returns the epoch used, and a note that names it."""
        source = self._table.source
        self._check_end()
        bases = [term for term in self._terms if term.key == "gfct"] or self._terms
        if epoch is None:
            epoch = max(term.start for term in bases)
            note: Message = Caution(
                "{file} varies with time and no epoch was given, so its latest reference epoch, "
                "{epoch:.3f}, is used.",
                file=source,
                epoch=epoch,
            )
        else:
            note = Message("Time-variable terms are evaluated at {epoch:.3f}.", epoch=epoch)
        first, last = _YEARS
        if self._has_intervals:
            first = min(term.start for term in bases)
            last = max(term.end for term in bases)
        if not first <= epoch < last:
            raise InputError(
                "The epoch {epoch:.3f} is outside the range of {file}, which is {first:.3f} to "
                "{last:.3f}. Give an epoch within it.",
                epoch=epoch,
                file=source,
                first=first,
                last=last,
            )
        self._add_terms(epoch)
        return epoch, note

    def _check_end(self) -> None:
        """A file whose last coefficient has only the first terms of the one before is cut off."""
        runs = [
            [(term.key, term.start, term.period) for term in run]
            for _, run in groupby(self._terms, lambda term: term.values[:2])
        ]
        line = self._terms[-1].line
        if len(runs) > 1 and line >= self._table.last_line:
            before, last = runs[-2:]
            if len(last) < len(before) and last == before[: len(last)]:
                raise InputError(
                    "{file} ends on line {line}, amid the terms of a coefficient. The file is cut "
                    "off: download it again.",
                    file=self._table.source,
                    line=line,
                )

    def _add_terms(self, epoch: float) -> None:
        valid = [t for t in self._terms if not self._has_intervals or t.start <= epoch < t.end]
        seen = set()
        for term in valid:
            n, m, cosine, sine = term.values
            if (n, m, term.key, term.period) in seen:
                raise self._table.repeated(term.line, n, m)
            seen.add((n, m, term.key, term.period))
            years = epoch - term.start
            angle = 2 * math.pi * years / term.period
            factors = {"gfct": 1, "acos": math.cos(angle), "asin": math.sin(angle)}
            factor = factors.get(term.key, years)  # the other keys are trends
            self._table.add(n, m, factor * cosine, factor * sine)
        for term in self._terms:
            n, m, *_ = term.values
            if (n, m, "gfct", 1.0) not in seen:
                raise InputError(
                    "{file}, line {line}: degree {degree}, order {order} has no value for the "
                    "epoch {epoch:.3f}. Give another epoch or, if the file is cut off, download it "
                    "again.",
                    file=self._table.source,
                    line=term.line,
                    degree=n,
                    order=m,
                    epoch=epoch,
                )


def _is_date(word: str) -> bool:
    """Where an error should stand, a date means a version 2.0 file that does not say so."""
    return read_number(word) > 1e6
