"""Messages that call each parameter as the dialog does."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingAlgorithm

from ....core import Message
from .about import decimal_mark, tr

# An id that stands alone: not in [BRACKETS], after its label, nor as a script sets it, in GRIDS=1.
_BARE_ID = re.compile(r"(?<!\[)\b[A-Z][A-Z0-9_]+\b(?!=)")
# These ids are also the profession's words and symbols, and a sentence uses them as such.
_WORDS = frozenset(
    ["CRS", "DEM", "DMS", "DUT1", "DX", "DY", "DZ", "GM", "J2", "RX", "RY", "RZ", "U0", "URL"]
)


class Wording:
    """Words the messages of one algorithm.

    A template may name a parameter by its bare id, since the core knows no labels. The values
    that fill a template are left alone: a user's field or file may well be called HEIGHT.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._labels = {
            parameter.name(): f"“{parameter.description()}” [{parameter.name()}]"
            for parameter in algorithm.parameterDefinitions()
        }
        self._templates: dict[str, str] = {}

    def label(self, name: str) -> str:
        """A parameter by the dialog's words, and by its id for scripts."""
        return self._labels[name]

    def worded(self, message: Message) -> str:
        """A message in the user's language, with that language's numbers."""
        return message.render(self._template, decimal_mark())

    def _template(self, english: str) -> str:
        if english not in self._templates:
            self._templates[english] = _BARE_ID.sub(self._labelled, tr(english))
        return self._templates[english]

    def _labelled(self, match: re.Match[str]) -> str:
        name = match[0]
        if name in _WORDS or name not in self._labels:
            return name
        return self._labels[name].replace("{", "{{").replace("}", "}}")
