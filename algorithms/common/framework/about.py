"""The plugin's version, resources, translations and needs."""

from __future__ import annotations

from configparser import ConfigParser
from functools import cache
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ....core import Message

RESOURCES = ":/plugins/geoprumo"
ROOT = Path(__file__).parents[3]
LIBRARIES = ("numpy", "pyproj", "shapely")


def tr(text: str) -> str:
    """`text` in the user's language. Every string of the plugin shares one context."""
    return str(QCoreApplication.translate("GeoPrumo", text.encode()))


def speaks_portuguese() -> bool:
    return tr("Report") != "Report"


def decimal_mark() -> str:
    """That of the language which the plugin speaks. A Brazilian reads 9.351 as nine thousand."""
    return "," if speaks_portuguese() else "."


def worded(message: Message) -> str:
    """A message in the user's language, with that language's numbers."""
    return message.render(tr, decimal_mark())


@cache
def portuguese() -> QTranslator:
    translator = QTranslator()
    translator.load(str(ROOT / "plugin" / "translations" / "pt_BR.qm"))
    return translator


def in_portuguese(text: str) -> str:
    return str(portuguese().translate("GeoPrumo", text.encode()) or text)


@cache
def version() -> str:
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def missing_library(name: str) -> str:
    return tr(
        "GeoPrumo needs the Python package {name}, which this QGIS lacks. Install python3-{name} "
        "with your system's package manager or the OSGeo4W installer, then restart QGIS."
    ).format(name=name)
