"""NGA's text format: lines of degree, order, C, S and their errors, with no header."""

from __future__ import annotations

from collections.abc import Iterator

from ..constants import EGM2008_GM, EGM2008_RADIUS
from ..files.numbers import read_number, split_words
from ..files.source import Source
from ..messages import Caution, InputError
from .coefficient_table import CoefficientTable
from .model import GravityModel
from .model_checks import check_earth, warning_about_flattening


def is_coefficient_line(line: str) -> bool:
    """Whether the line is four or more numbers, of which the first two are a degree and order."""
    words = split_words(line)
    try:
        numbers = [read_number(word) for word in words]
        return len(numbers) >= 4 and 0 <= int(words[1]) <= int(words[0])
    except ValueError:
        return False


def read_nga(
    source: Source,
    lines: Iterator[tuple[int, str]],
    max_degree: int | None,
    gm: float | None,
    radius: float | None,
) -> GravityModel:
    """The model in these `lines`. Titles may come before the coefficients."""
    gm = EGM2008_GM if gm is None else gm
    radius = EGM2008_RADIUS if radius is None else radius
    check_earth(source, gm, radius)
    table = CoefficientTable(source, None, max_degree)
    started = False
    for number, line in lines:
        words = split_words(line)
        if not words or words[0].startswith("#"):
            continue
        if started or "".join(words[:2]).isdigit():
            table.take(number, words)
            started = True
    series, notes = table.finish()
    warning = warning_about_flattening(source, series)
    if warning:  # with no header, nothing else vouches for the file
        raise InputError(warning.template, **warning.values)
    constants = Caution(
        "{file} has no header, so GM = {gm:.10g} m³/s² and the radius a = {radius:.10g} m are "
        "taken from the parameters. Check them against the model's documentation.",
        file=source,
        gm=gm,
        radius=radius,
    )
    return GravityModel(source.name, gm, radius, series, notes=(constants, *notes))
