"""Declarations of parameters, and the groups of them that algorithms share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from .about import tr


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def explained(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def number(name: str, label: str, default: float | None = None, decimals: int = 3) -> Parameter:
    """A real number. With no default, it may be left out."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def degree(name: str, label: str) -> Parameter:
    """A spherical harmonic degree that may be left out."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, optional=True, minValue=0)


def choice(name: str, label: str, options: list[str]) -> Parameter:
    """One of `options`, by default the first. Saved models hold positions: only ever append."""
    return QgsProcessingParameterEnum(name, label, options, defaultValue=0)


def points(name: str, label: str) -> Parameter:
    kinds = [QgsProcessing.SourceType.TypeVectorPoint]
    return QgsProcessingParameterFeatureSource(name, label, kinds)


def field(name: str, label: str, optional: bool = False) -> Parameter:
    """A field of `INPUT`, of any type: numbers often come as text."""
    return QgsProcessingParameterField(name, label, None, "INPUT", optional=optional)


def model_parameters() -> list[Parameter]:
    """The group that `model_choice.chosen_field` reads."""
    files = tr("Gravity models (*.gfc *.egm *.txt *.gz *.zip);;All files (*)")
    tides = [tr("Tide-free"), tr("Zero tide"), tr("Mean tide")]
    zero_degree = [tr("Usual"), tr("GM only, as ICGEM does"), tr("None")]
    expert = [
        explained(
            QgsProcessingParameterString("EPOCH", tr("Epoch (year or date)"), optional=True),
            tr(
                "For a model that varies with time: 2010.5 or 2010-07-02. By default, its latest "
                "reference epoch."
            ),
        ),
        choice("TIDE_SYSTEM", tr("Tide system of the result"), [tr("The model's"), *tides]),
        explained(
            choice("ZERO_DEGREE", tr("Zero-degree term"), zero_degree),
            tr(
                "“Usual” is NGA's offset for the built-in models. For a file it is the file's own "
                "offset or, if it has none, its GM with the W0 of the International Height "
                "Reference System."
            ),
        ),
        explained(
            number("MODEL_GM", tr("GM of a file with no header (m³/s²)"), decimals=0),
            tr("By default EGM2008's, 398600441500000."),
        ),
        explained(
            number("MODEL_RADIUS", tr("Radius of a file with no header (m)")),
            tr("By default EGM2008's, 6378136.3."),
        ),
        choice(
            "MODEL_TIDE_SYSTEM",
            tr("Tide system of a file that states none"),
            [tr("Unknown"), *tides],
        ),
    ]
    return [
        choice("MODEL", tr("Gravity model"), ["EGM2008", "EGM96"]),
        explained(
            QgsProcessingParameterFile(
                "MODEL_FILE", tr("Or a model file"), optional=True, fileFilter=files
            ),
            tr(
                "An ICGEM .gfc, an NGA coefficient file or a GeographicLib .egm, which may be "
                "zipped."
            ),
        ),
        explained(
            degree("MAX_DEGREE", tr("Maximum degree")),
            tr("By default, all of the model. Degree n resolves about 20,000 km / n."),
        ),
        *map(advanced, expert),
    ]


def grid_parameters() -> list[Parameter]:
    """The group that `grid_choice.chosen_grid` reads."""
    return [
        explained(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("The raster's outer edge. By default that of the input or, with none, Brazil."),
        ),
        explained(
            QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), optional=True),
            tr("By default that of the input or, with none, SIRGAS 2000 (EPSG:4674)."),
        ),
        explained(
            number("RESOLUTION", tr("Resolution (in the target CRS's units)"), decimals=8),
            tr("By default that of the input or, with none, 5′: 0.083333°, or 9000 m."),
        ),
    ]
