"""Draws docs/pictures from what the tutorials' commands write, and from the real window."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QByteArray, QSize
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

import desktop
import tutorials
from checkout import ROOT

_WIDTH = 720


def draw_map(paths: Sequence[Path], label: str = "") -> QImage:
    """The layers in their own styles, top first. The first is labelled by the field `label`."""
    layers = [(QgsRasterLayer if p.suffix == ".tif" else QgsVectorLayer)(str(p)) for p in paths]
    if label:
        labels = QgsPalLayerSettings()
        labels.fieldName, labels.dist = label, 2
        layers[0].setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layers[0].setLabelsEnabled(True)
    extent = layers[-1].extent()
    extent.scale(1.3 if label else 1.02)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    settings.setOutputSize(QSize(_WIDTH, min(560, int(_WIDTH * extent.height() / extent.width()))))
    settings.setOutputDpi(96)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def draw_chart(report: Path, index: int) -> QImage:
    """One of a report's charts."""
    svg = re.findall(r"<svg.*?</svg>", report.read_text(encoding="utf-8"), re.DOTALL)[index]
    styled = svg.replace("<svg", '<svg font-size="12" font-family="sans-serif"')
    renderer = QSvgRenderer(QByteArray(styled.encode()))
    image = QImage(renderer.defaultSize(), QImage.Format.Format_RGB32)
    image.fill(0xFFFFFFFF)
    painter = QPainter(image)
    renderer.render(painter)
    painter.end()
    return image


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        for page in tutorials.PAGES:
            tutorials.follow(page, Path(name))
        out = Path(name) / "out"
        pictures = {
            "deflections": draw_map([out / "deflections.gpkg"], "station"),
            "profile": draw_chart(out / "levelled.html", -1),
            "best_fit": draw_chart(out / "fitted.html", 0),
            "bouguer": draw_map([out / "check.gpkg", out / "bouguer.tif"]),
            "brazil": draw_map([out / "brazil.tif"]),
            "hybrid": draw_map([out / "misfits.gpkg", out / "hybrid.tif"]),
            "covariance": draw_chart(out / "bouguer.html", 0),
        }
        for locale, picture in (("en_US", "window"), ("pt_BR", "dialog")):
            (out / locale).mkdir()
            desktop.visit(out / locale, locale)
            pictures[picture] = QImage(str(out / locale / f"{picture}.png"))
    for title, image in pictures.items():
        image.save(str(ROOT / "docs" / "pictures" / f"{title}.png"))


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main()
