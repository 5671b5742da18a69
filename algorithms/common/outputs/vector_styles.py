"""Styles for point outputs. Each takes an empty layer, and the names that its results got."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

from qgis.core import (
    Qgis,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
)

from ..framework.about import tr
from ..reports.chart import BLUE, RED

Style = Callable[[QgsVectorLayer, Mapping[str, str]], None]
_ARROW = 12.0  # millimetres, for a large deflection


def outliers(layer: QgsVectorLayer, names: Mapping[str, str]) -> None:
    """Blue dots, and larger red ones for outliers."""
    _by_outlier(layer, names, _dot(BLUE, 1.3), _dot(RED, 3), tr("Other stations"))


def deflection_arrows(
    sizes: Sequence[float], layer: QgsVectorLayer, names: Mapping[str, str]
) -> None:
    """An arrow towards the astronomic zenith, in red for outliers, to the scale of some `sizes`."""
    known = sorted(filter(math.isfinite, sizes))
    large = max(known[len(known) * 9 // 10], 0.1) if known else 10
    scale = float(f"{_ARROW / large:.1g}")

    def arrow(colour: str) -> QgsSymbol:
        head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
        head.setSubSymbol(_dot(colour, 2.6, "filled_arrowhead"))
        line = QgsLineSymbol.createSimple({"color": colour, "width": "0.45"})
        line.appendSymbolLayer(head)
        vector = QgsVectorFieldSymbolLayer()
        vector.setXAttribute(names["eta_sec"])
        vector.setYAttribute(names["xi_sec"])
        vector.setScale(scale)
        vector.setSubSymbol(line)
        symbol = _dot(colour, 1.6)
        symbol.insertSymbolLayer(0, vector)
        return symbol

    label = tr("Deflection, {scale:g} mm for 1″").format(scale=scale)
    _by_outlier(layer, names, arrow(BLUE), arrow(RED), label)


def moving_points(step: float) -> Style:
    """Dots that the temporal controller shows for `step` seconds each."""

    def style(layer: QgsVectorLayer, names: Mapping[str, str]) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_dot(RED, 2)))
        timing = layer.temporalProperties()
        timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeInstantFromField)
        timing.setStartField(names["time"])
        timing.setDurationUnits(QgsUnitTypes.TemporalUnit.TemporalSeconds)
        timing.setFixedDuration(step)
        timing.setIsActive(True)

    return style


def _dot(colour: str, size: float, shape: str = "circle") -> QgsSymbol:
    settings = {"name": shape, "color": colour, "size": str(size), "outline_color": "white"}
    settings["outline_style"] = "solid" if shape == "circle" else "no"
    return QgsMarkerSymbol.createSimple(settings)


def _by_outlier(
    layer: QgsVectorLayer, names: Mapping[str, str], usual: QgsSymbol, odd: QgsSymbol, label: str
) -> None:
    """By rules: categories of an expression, once saved, match nothing on QGIS 3.22."""
    rule = QgsRuleBasedRenderer.Rule
    outlier = f'coalesce("{names["outlier"]}", 0)'
    root = rule(None)
    root.appendChild(rule(usual, filterExp=f"{outlier} = 0", label=label))
    root.appendChild(rule(odd, filterExp=f"{outlier} = 1", label=tr("Outlier")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
