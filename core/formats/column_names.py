"""What the names of columns mean, in Portuguese and English."""

from __future__ import annotations

import re
import unicodedata

_ROLES = {
    "latitude": "lat latitude latitud latitudes phi fi φ ϕ",
    "longitude": "lon long lng longitude longitud longitudes lambda λ",
    "northing": "n y norte north northing utmn utmy nutm coordn coordy ycoord",
    "easting": "e x l este leste east easting utme utmx eutm coorde coordx xcoord",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}
_UNITS = "m metros metres meters graus grau deg degrees dec decimal decimais dd gms dms mgal"
_NEUTRAL = {*_UNITS.split(), *["coord", "coordenada", "coordinate", "utm", "point", "ponto"]}
_SUBDIVISIONS = {
    *[
        "m",
        "min",
        "minuto",
        "minutos",
        "minutes",
        "s",
        "seg",
        "sec",
        "segundo",
        "segundos",
        "seconds",
        "hem",
        "hemisferio",
        "hemisphere",
    ]
}
_GEODETIC = ("geod",)
_NOT_POSITIONS = ("sigma", "erro", "desv", "dp", "sd", "std", "astro", "res", "prec", "delta", "σ")


def words_of(name: str) -> list[str]:
    """A name's words, in lower case and without accents."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    plain = "".join(c for c in unicodedata.normalize("NFD", spaced) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_ºª]+|\d+", plain.lower())


def role_of(name: str) -> tuple[str, int] | None:
    """The coordinate that a name speaks of, and how surely: 2 if of nothing else, 1 if of more, and
    0 if it seems to be an error or an astronomic one.
    """
    words = words_of(name)
    roles = [word for word in words if word in _ROLE_OF]
    if not roles:
        return None
    word = next((w for w in roles if _ROLE_OF[w] in ("latitude", "longitude")), roles[0])
    others = [w for w in words if w != word and w not in _NEUTRAL and not w.startswith(_GEODETIC)]
    if len(word) == 1 and word.isascii() and others and word != words[0] and word != words[-1]:
        return None  # the “e” of “nome e código”
    return _ROLE_OF[word], 0 if any(
        w.startswith(_NOT_POSITIONS) for w in others
    ) else 1 if others else 2


def is_subdivision(name: str) -> bool:
    """Whether a column's name speaks of the minutes, seconds or hemisphere of an angle."""
    return name.rstrip(") ").endswith(("'", '"', "′", "″")) or bool(
        _SUBDIVISIONS & set(words_of(name))
    )


def is_unit(text: str) -> bool:
    """Whether a cell under a name gives only its unit."""
    return text[:1] in "([" or set(words_of(text)) <= set(_UNITS.split())
