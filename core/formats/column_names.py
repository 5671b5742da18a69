"""What the names of columns mean, in Portuguese and English."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from typing import NamedTuple

_ROLES = {
    "latitude": "lat latitude latitud latitudes phi fi φ ϕ",
    "longitude": "lon long lng longitude longitud longitudes lambda λ",
    "northing": "n y norte north northing utmn utmy nutm coordn coordy ycoord",
    "easting": "e x l este leste east easting utme utmx eutm coorde coordx xcoord",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}
_UNITS = "m metros metres meters graus grau deg degrees dec decimal decimais dd gms dms mgal"
_NEUTRAL = {*_UNITS.split(), "coord", "coordenada", "coordinate", "utm", "point", "ponto"}
_MINUTES = {"m", "min", "minuto", "minutos", "minutes"}
_SECONDS = {"s", "seg", "sec", "segundo", "segundos", "seconds"}
_SUBDIVISIONS = _MINUTES | _SECONDS | {"hem", "hemisferio", "hemisphere"}
_GEODETIC = ("geod",)
_NOT_POSITIONS = ("sigma", "erro", "desv", "dp", "sd", "std", "astro", "res", "prec", "delta", "σ")


class Certainty(IntEnum):
    """How surely a name is that of a coordinate."""

    DOUBTFUL = 0  # it seems to be an error or an astronomic coordinate, as in “sigma lat”
    QUALIFIED = 1  # it says more, as in “lat SAD69”
    PLAIN = 2  # it says nothing else, but perhaps its unit


class Role(NamedTuple):
    """The `coordinate` that a name speaks of: latitude, longitude, northing or easting."""

    coordinate: str
    certainty: Certainty


def words_of(name: str) -> list[str]:
    """A name's words, in lower case and without accents."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    plain = "".join(c for c in unicodedata.normalize("NFD", spaced) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_ºª]+|\d+", plain.lower())


def role_of(name: str) -> Role | None:
    """The coordinate that a column's name speaks of, or None."""
    words = words_of(name)
    known = [word for word in words if word in _ROLE_OF]
    if not known:
        return None
    word = next((w for w in known if _ROLE_OF[w] in ("latitude", "longitude")), known[0])
    others = [w for w in words if w != word and w not in _NEUTRAL and not w.startswith(_GEODETIC)]
    if not others:
        return Role(_ROLE_OF[word], Certainty.PLAIN)
    is_letter = len(word) == 1 and word.isascii()
    if is_letter and word not in (words[0], words[-1]):
        return None  # the “e” of “nome e código”
    if any(other.startswith(_NOT_POSITIONS) for other in others):
        return Role(_ROLE_OF[word], Certainty.DOUBTFUL)
    return Role(_ROLE_OF[word], Certainty.QUALIFIED)


def is_subdivision(name: str) -> bool:
    """Whether a column's name speaks of the minutes, seconds or hemisphere of an angle."""
    ends_with_mark = name.rstrip(") ").endswith(("'", '"', "′", "″"))
    return ends_with_mark or not _SUBDIVISIONS.isdisjoint(words_of(name))


def is_unit(text: str) -> bool:
    """Whether a cell under a name gives only its unit."""
    return text[:1] in "([" or set(words_of(text)) <= set(_UNITS.split())
