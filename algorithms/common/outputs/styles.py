"""The style of an output as QML, and applying it when Processing loads the layer."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt.QtCore import QFile, QIODevice
from qgis.PyQt.QtXml import QDomDocument

from ....core.arrays import Floats
from ..framework.about import RESOURCES
from ..framework.destinations import Destination

_UNIT_LABELS = {"arcsec": "″", "m2/s2": " m²/s²"}


def raster_style(sample: Floats, unit: str, diverging: bool) -> str:
    """QML for a ramp that fits `sample`. A diverging one has zero at its middle."""
    if diverging:  # a few peaks must not wash out the rest
        high = float(np.percentile(abs(sample), 98))
        low = -high
    else:
        low, high = float(sample.min()), float(sample.max())
    step = 10 ** math.floor(math.log10(max(high - low, 1e-3) / 20))
    low, high = step * math.floor(low / step), step * math.ceil(high / step)
    if low == high:
        low, high = low - step, high + step

    file = QFile(f"{RESOURCES}/styles/{'diverging' if diverging else 'sequential'}.qml")
    file.open(QIODevice.OpenModeFlag.ReadOnly)
    document = QDomDocument()
    document.setContent(file.readAll())
    suffix = _UNIT_LABELS.get(unit, f" {unit}")
    for tag, attributes in {
        "rasterrenderer": {"classificationMin": f"{low:.9g}", "classificationMax": f"{high:.9g}"},
        "colorrampshader": {"minimumValue": f"{low:.9g}", "maximumValue": f"{high:.9g}"},
        "rampLegendSettings": {"suffix": suffix},
    }.items():
        for name, text in attributes.items():
            document.elementsByTagName(tag).at(0).toElement().setAttribute(name, text)
    items = document.elementsByTagName("item")
    for index in range(items.count()):
        item = items.at(index).toElement()
        value = low + (high - low) * float(item.attribute("value"))
        item.setAttribute("value", f"{value:.9g}")
        item.setAttribute("label", f"{value:.6g}{suffix}")
    return str(document.toString(2))


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    """QGIS calls it on the main thread, with the layer that it has just added to the project."""

    def __init__(self, style: str | None, crs: QgsCoordinateReferenceSystem | None) -> None:
        super().__init__()
        self._style = style
        self._crs = crs
        _waiting.add(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self._style:
            document = QDomDocument()
            document.setContent(self._style)
            layer.importNamedStyle(document)
        if self._crs and layer.isSpatial() and not layer.crs().isValid():  # as with a DXF
            layer.setCrs(self._crs)
        layer.triggerRepaint()
        _waiting.discard(self)


_waiting: set[_Dresser] = set()  # without a Python reference, QGIS would call the base class


def dress_on_load(context: QgsProcessingContext, destination: Destination) -> None:
    """Processing loads its outputs without their default style, so ask for it."""
    details = context.layerToLoadOnCompletionDetails(destination.result)
    details.setPostProcessor(_Dresser(destination.style, destination.crs))
