"""One run of an algorithm: its parameters, its log and its progress."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QVariant

from ....core import Caution, CoordinateSystem, InputError, Message
from ....core.progress import Progress, stage
from .about import tr, version

if TYPE_CHECKING:
    from ..algorithm import Algorithm


class Canceled(Exception):
    """The user pressed Cancel."""


class Run:
    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        # What the outputs depend on. Each output stores these, and the log shows them.
        self.provenance = {"SOFTWARE": f"GeoPrumo {version()}", "ALGORITHM": algorithm.ID}
        self._said: set[str] = set()
        self.cautions: list[str] = []

    def perform(self) -> dict[str, Any]:
        """The algorithm's outputs, or none if it is canceled."""
        try:
            results = self.algorithm.compute(self)
        except (Canceled, InputError) as error:
            if isinstance(error, Canceled) or self.feedback.isCanceled():  # GDAL calls it a failure
                self.say(Caution("Canceled. No file was left half-written."))
                return {}
            problem = error.render(tr)
        else:
            self.feedback.setProgress(100)
            return results
        raise QgsProcessingException(problem)

    def progress(self, fraction: float) -> None:
        """The core's callback. Raises `Canceled`."""
        self.look_at_cancel()
        self.feedback.setProgress(100 * fraction)

    def look_at_cancel(self, fraction: float = 0.0) -> None:
        """The callback that can cancel, and leaves the progress bar alone."""
        if self.feedback.isCanceled():
            raise Canceled

    def stage(self, start: float, end: float) -> Progress:
        """The callback for the part of the run between two fractions."""
        return stage(self.progress, start, end)

    def gdal_progress(self, fraction: float, *_: object) -> int:
        """GDAL's callback, which must not raise: 0 makes GDAL stop and fail."""
        self.feedback.setProgress(100 * fraction)
        return not self.feedback.isCanceled()

    def say(self, *messages: Message | None) -> None:
        """Log each message, once."""
        for message in filter(None, messages):
            text = message.render(tr)
            if text not in self._said:
                self._said.add(text)
                warn = isinstance(message, Caution)
                (self.feedback.pushWarning if warn else self.feedback.pushInfo)(text)
                self.cautions += [text] * warn

    def record(self, **facts: str) -> None:
        """Add to the provenance."""
        for key, value in facts.items():
            if self.provenance.get(key) != value:
                self.feedback.pushInfo(f"{key}: {value}")
        self.provenance.update(facts)

    def inherit(self, metadata: dict[str, str]) -> None:
        """Keep what an input made by GeoPrumo says of its model."""
        keys = (
            "MODEL",
            "MAX_DEGREE",
            "EPOCH",
            "TIDE_SYSTEM",
            "ZERO_DEGREE",
            "GEOID_CORRECTION",
            "KERNEL",
            "SURFACE",
        )
        self.record(**{key: metadata[key] for key in keys if key in metadata})

    def value(self, name: str) -> Any:
        """The parameter as it was passed, or None if it was left out."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if isinstance(value, QVariant):
            value = None if value.isNull() else value.value()
        return None if isinstance(value, str) and not value.strip() else value

    def number(self, name: str, default: float | None = None) -> Any:
        """A number, else the parameter's default, else `default`."""
        if self.value(name) is None:
            declared = self.algorithm.parameterDefinition(name).defaultValue()
            return declared if isinstance(declared, (int, float)) else default
        value = self._read("Double", name)
        if not math.isfinite(value):
            raise InputError("{name} is {value}. Give a number.", name=name, value=value)
        return value

    def positive(self, name: str) -> Any:
        """As `number`, which must be above zero."""
        value = self.number(name)
        if value is not None and value <= 0:
            raise InputError("{name} is {value:g}. It must be above zero.", name=name, value=value)
        return value

    def wants(self, name: str) -> bool:
        """Whether an optional input or output was given."""
        return self.value(name) is not None

    def integer(self, name: str) -> int | None:
        return None if self.value(name) is None else int(self._read("Int", name))

    def choice(self, name: str) -> int:
        return int(self._read("Enum", name))

    def flag(self, name: str) -> bool:
        return bool(self._read("Boolean", name))

    def text(self, name: str) -> str:
        return "" if self.value(name) is None else str(self._read("String", name))

    def file_output(self, name: str) -> str:
        return str(self._read("FileOutput", name))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        """A valid CRS, or None if it was left out."""
        value = self.value(name)
        if value is None or (
            isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
        ):
            return None
        crs = self._read("Crs", name)
        if not crs.isValid():
            raise InputError(
                "{name} is “{value}”, which is not a known CRS. Give a code such as EPSG:4674.",
                name=name,
                value=value,
            )
        return crs

    def required_crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A valid CRS, or the parameter's default if it was left out."""
        default = self.algorithm.parameterDefinition(name).defaultValue()
        return self.crs(name) or QgsCoordinateReferenceSystem(default)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        return self._layer("Source", name)

    def raster(self, name: str) -> QgsRasterLayer | None:
        return None if self.value(name) is None else self.required_raster(name)

    def required_raster(self, name: str) -> QgsRasterLayer:
        return self._layer("RasterLayer", name)

    def _layer(self, kind: str, name: str) -> Any:
        layer = self._read(kind, name)
        if layer is None:
            raise InputError(
                "{name}: the layer “{value}” cannot be opened. Check its path.",
                name=name,
                value=self.value(name),
            )
        return layer

    def _read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)


def as_results(**numbers: float) -> dict[str, Any]:
    """Numbers as Processing takes them: Python's own, and None for NaN."""
    return {name: float(value) if math.isfinite(value) else None for name, value in numbers.items()}


def as_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def coordinate_system(crs: QgsCoordinateReferenceSystem, owner: str) -> CoordinateSystem:
    """The core's view of the CRS of `owner`, a layer's name."""
    if not crs.isValid():
        raise InputError(
            "The layer “{layer}” has no CRS. Set the one that its coordinates are in, in the "
            "layer's properties, or in SOURCE_CRS where the algorithm has it.",
            layer=owner,
        )
    return CoordinateSystem.read(as_wkt(crs))
