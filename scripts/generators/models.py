"""Writes plugin/models. Run it on the oldest QGIS that is supported, whose files all later ones
read.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from application import start
from checkout import ROOT
from geoprumo.algorithms.common.parameters import kinds as declare
from geoprumo.plugin.bundled_models import GravityToGeoid, LaplaceToDatum, ToSirgasHeights


class Step(NamedTuple):
    """In `values`, "@NAME" is an input, "<step" a step's output, and "=…" an expression."""

    name: str
    algorithm: str
    values: Mapping[str, Any]
    outputs: Mapping[str, str]


def _file(name: str, label: str) -> Any:
    return QgsProcessingParameterFile(name, label, fileFilter="All files (*)")


def _column(name: str, label: str, default: str) -> Any:
    return QgsProcessingParameterString(name, label, default, optional=True)


def _same(*names: str) -> dict[str, str]:
    return {name: f"@{name}" for name in names}


def gravity() -> tuple[list[Any], list[Step]]:
    inputs = [
        _file("INPUT", "Table of gravity stations"),
        _column("GRAVITY_FIELD", "Observed gravity (mGal)", "gravity_mgal"),
        _column("HEIGHT_FIELD", "Height above sea level (m)", "height_m"),
        declare.raster("DEM", "DEM (m above sea level)", optional=True),
        _file("BENCHMARKS", "Table of benchmarks"),
        _column("ELLIPSOIDAL_FIELD", "Ellipsoidal height h (m)", "ellipsoidal_m"),
        _column("LEVELLED_FIELD", "Levelled height H (m)", "levelled_m"),
        declare.crs("CRS", "CRS of the coordinates", "EPSG:4674"),
        QgsProcessingParameterBoolean("ATMOSPHERE", "Add the atmospheric correction", True),
    ]
    reduced = {"INPUT": "<stations", **_same("GRAVITY_FIELD", "HEIGHT_FIELD", "ATMOSPHERE")}
    heights = (
        "=if(coalesce(to_string(@DEM_minx), '') = '', '', coalesce(@HEIGHT_FIELD, 'height_m'))"
    )
    gridded = {"INPUT": "<anomalies", "FIELD": "freeair", "HEIGHT_FIELD": heights, "DEM": "@DEM"}
    fitted = {
        "INPUT": "<benchmarks",
        "GEOID": "<geoid",
        **_same("ELLIPSOIDAL_FIELD", "LEVELLED_FIELD"),
    }
    return inputs, [
        Step("stations", "importstations", _same("INPUT", "CRS"), {}),
        Step("anomalies", "gravityanomalies", reduced, {}),
        Step("grid", "gravitygrid", gridded, {"OUTPUT": "Anomaly grid"}),
        Step("geoid", "stokesgeoid", {"ANOMALIES": "<grid", "DEM": "@DEM"}, {}),
        Step("benchmarks", "importstations", {"INPUT": "@BENCHMARKS", "CRS": "@CRS"}, {}),
        Step(
            "fit",
            "fitgeoid",
            fitted,
            {"OUTPUT": "Fitted geoid", "OUTPUT_CHECK": "Checked benchmarks", "REPORT": "Report"},
        ),
    ]


def laplace() -> tuple[list[Any], list[Step]]:
    inputs = [
        _file("INPUT", "Table of Laplace points"),
        declare.crs("CRS", "CRS of the coordinates", "EPSG:4225"),
        _column("ID_FIELD", "Station's name", "station"),
        _column("LAT_FIELD", "Latitude or northing column", "lat"),
        _column("LON_FIELD", "Longitude or easting column", "lon"),
        _column("ASTRO_LAT_FIELD", "Astronomic latitude (°)", "astro_lat"),
        _column("ASTRO_LON_FIELD", "Astronomic longitude (°, west negative)", "astro_lon"),
        declare.table("LEGS", "Table of legs", optional=True),
        declare.flag("USE_MODEL", "Use the model between stations"),
    ]
    observed = {"INPUT": "<stations", **_same("ASTRO_LAT_FIELD", "ASTRO_LON_FIELD")}
    levelled = {"INPUT": "<deflections", **_same("ID_FIELD", "LEGS", "USE_MODEL")}
    return inputs, [
        Step("stations", "importstations", _same("INPUT", "CRS", "LAT_FIELD", "LON_FIELD"), {}),
        Step("deflections", "deflections", observed, {"OUTPUT": "Deflections of the vertical"}),
        Step("levelling", "astrolevelling", levelled, {"REPORT": "Report of the levelling"}),
        Step(
            "datum",
            "bestfitdatum",
            {"INPUT": "<levelling"},
            {"OUTPUT": "Geoid on the best-fitting datum", "REPORT": "Report of the datum"},
        ),
    ]


def sirgas() -> tuple[list[Any], list[Step]]:
    inputs = [
        declare.features("INPUT", "Layer"),
        declare.field("HEIGHT_FIELD", "GNSS height (m); if left out, Z", optional=True),
        declare.crs("TARGET_CRS", "Target CRS", "EPSG:4674"),
        declare.raster("GEOID", "Geoid raster (m)", optional=True),
    ]
    converted = {"INPUT": "<shift", **_same("HEIGHT_FIELD", "GEOID")}
    return inputs, [
        Step("shift", "datumshift", _same("INPUT", "TARGET_CRS"), {}),
        Step("heights", "convertheights", converted, {"OUTPUT": "Converted heights"}),
    ]


def _source(model: Any, value: str) -> Any:
    mark, rest = value[:1], value[1:]
    default = model.parameterDefinition(rest).defaultValue() if mark == "@" else None
    if default:  # a model run from a script passes no defaults on to its steps
        return Source.fromExpression(f"coalesce({value}, {QgsExpression.quotedValue(default)})")
    if mark == "<":
        return Source.fromChildOutput(rest, "OUTPUT")
    makers = {"@": Source.fromModelParameter, "=": Source.fromExpression}
    return makers[mark](rest) if mark in makers else Source.fromStaticValue(value)


def build(title: str, inputs: Sequence[Any], steps: Sequence[Step]) -> Any:
    """Inputs in a column, then the steps, then their outputs."""
    model = QgsProcessingModelAlgorithm(title, "GeoPrumo")
    for row, definition in enumerate(inputs):
        box = QgsProcessingModelParameter(definition.name())
        box.setPosition(QPointF(130, 50 + 70 * row))
        model.addModelParameter(definition, box)
    model.setParameterOrder([definition.name() for definition in inputs])
    for row, step in enumerate(steps):
        child = QgsProcessingModelChildAlgorithm(f"geoprumo:{step.algorithm}")
        child.setChildId(step.name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(520 + 40 * row, 70 + 110 * row))
        for name, value in step.values.items():
            child.addParameterSources(name, [_source(model, value)])
        outputs = {
            name: QgsProcessingModelOutput(name, label) for name, label in step.outputs.items()
        }
        for place, (name, output) in enumerate(outputs.items()):
            output.setChildId(step.name)
            output.setChildOutputName(name)
            output.setPosition(QPointF(1020, 70 + 110 * row + 45 * place))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def main() -> None:
    start()
    for entry, parts in (
        (GravityToGeoid, gravity),
        (LaplaceToDatum, laplace),
        (ToSirgasHeights, sirgas),
    ):
        build(entry.TITLE, *parts()).toFile(str(ROOT / "plugin" / "models" / f"{entry.ID}.model3"))


if __name__ == "__main__":
    main()
