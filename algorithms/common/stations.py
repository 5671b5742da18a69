"""Features in: batches of rows, read as arrays, each row with the reason if it cannot be used."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core import CoordinateSystem, InputError, Message
from ...core.arrays import Booleans, Floats, Integers
from ...core.datums.slips import misplacement
from ...core.files.numbers import read_typed_number
from ...core.files.text import excerpt
from ...core.files.wkb import Geometries
from ...core.progress import Progress, stage
from .run import Run, coordinate_system

CHECK_EVERY = 5000  # features between looks at Cancel


class Schema(NamedTuple):
    """What a layer is made of."""

    fields: QgsFields
    geometry: Any  # a WKB type
    crs: QgsCoordinateReferenceSystem


class Layer:
    """The input layer in parameter `name`. `crs` overrides the layer's own."""

    def __init__(
        self, run: Run, name: str = "INPUT", crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self.run, self.source = run, run.source(name)
        self.schema = Schema(
            self.source.fields(), self.source.wkbType(), crs or self.source.sourceCrs()
        )

    @cached_property
    def crs(self) -> CoordinateSystem:
        return coordinate_system(self.schema.crs, self.source.sourceName())

    @property
    def has_z(self) -> bool:
        return bool(QgsWkbTypes.hasZ(self.source.wkbType()))

    def field(self, parameter: str, default: str = "") -> str | None:
        """The name of the field that `parameter` chooses, or None if it was left out."""
        name, fields = self.run.text(parameter) or default, self.source.fields()
        if name and fields.lookupField(name) < 0:
            raise InputError(
                "{parameter}: the layer has no field “{name}”. Its fields are: {names}.",
                parameter=parameter,
                name=name,
                names=", ".join(fields.names()),
            )
        return str(fields.at(fields.lookupField(name)).name()) if name else None

    def required_field(self, parameter: str, default: str = "") -> str:
        name = self.field(parameter, default)
        if name is None:
            raise InputError("{parameter} is missing. Choose a field.", parameter=parameter)
        return name

    def batches(self, size: int, most_bytes: int = 64_000_000) -> Iterator[Batch]:
        """Every feature, `size` at a time, or fewer once their geometries take `most_bytes`."""
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        stream = self.source.getFeatures(QgsFeatureRequest(), unchecked)
        total, done = max(self.source.featureCount(), 1), 0
        while True:
            with _collector_paused():
                features, blobs = self._read(stream, size, most_bytes, min(1.0, done / total))
            if not (features or done):
                raise InputError(
                    "The layer “{layer}” has no features. Check its filter and its selection.",
                    layer=self.source.sourceName(),
                )
            if not features:
                return
            start, done = done, done + len(features)
            progress = stage(self.run.progress, min(1.0, start / total), min(1.0, done / total))
            yield Batch(self, features, progress, blobs)

    def _read(
        self, stream: Iterator[QgsFeature], size: int, most_bytes: int, fraction: float
    ) -> tuple[list[QgsFeature], list[bytes]]:
        features: list[QgsFeature] = []
        blobs, weight = [], 0
        while len(features) < size:
            self.run.progress(fraction)
            wanted = min(size, len(features) + CHECK_EVERY)
            for feature in islice(stream, wanted - len(features)):
                blob = feature.geometry().asWkb().data()
                features.append(feature)
                blobs.append(blob)
                weight += len(blob)
                if weight > most_bytes:
                    break
            if len(features) < wanted or weight > most_bytes:
                break
        return features, blobs


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Features hold no cycles, yet making many sets Python's collector walking all of QGIS."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


class Rows:
    """Some features. `problems` holds, by row, the first reason why a row cannot be computed."""

    def __init__(self, features: list[QgsFeature]) -> None:
        self.features = features
        self.problems: dict[int, Message] = {}

    def reject(self, rows: Booleans, reason: Message) -> None:
        """Give `reason` to the `rows` that are true, unless they have one."""
        for row in np.flatnonzero(rows).tolist():
            self.problems.setdefault(row, reason)

    def usable(self, values: Floats) -> Floats:
        """`values`, with NaN in the rows that have a problem."""
        values = np.array(values, dtype=float)
        values[list(self.problems)] = np.nan
        return values


class Batch(Rows):
    """Rows of a layer, with their geometries as WKB and the callback for their progress."""

    def __init__(
        self, layer: Layer, features: list[QgsFeature], progress: Progress, blobs: list[bytes]
    ) -> None:
        super().__init__(features)
        self.layer, self.progress, self.blobs = layer, progress, blobs
        self.first_stage, self.last_stage = stage(progress, 0, 0.7), stage(progress, 0.7, 1)

    def stations(self) -> tuple[Floats, Floats, Floats]:
        """Longitude and latitude on the layer's datum, and Z. NaN where there is none."""
        geometries = Geometries(self.blobs)
        self.reject(geometries.sizes > 1, Message("not a single point"))
        return self._vertex(geometries, np.cumsum(geometries.sizes) - 1)

    def line_ends(self) -> tuple[Floats, Floats]:
        """The first and the last vertex of each line, as `stations` gives a point."""
        geometries = Geometries(self.blobs)
        self.reject(geometries.parts > 1, Message("not a single line"))
        ends = np.cumsum(geometries.sizes)
        first, last = (self._vertex(geometries, at) for at in (ends - geometries.sizes, ends - 1))
        return np.array(first), np.array(last)

    def _vertex(self, geometries: Geometries, index: Integers) -> tuple[Floats, Floats, Floats]:
        self.reject(geometries.sizes == 0, Message("no geometry"))
        places = np.full((3, len(index)), np.nan)
        filled = geometries.sizes > 0
        places[:, filled] = np.array([*geometries.xy(), geometries.z()])[:, index[filled]]
        x, y, z = map(self.usable, places)
        crs = self.layer.crs
        longitude, latitude = crs.to_geographic(x, y)
        if crs.is_geographic:
            swapped = np.isnan(latitude) & np.isfinite(crs.to_geographic(y, x)[0])
            self.reject(swapped, Message("latitude beyond 90°: swapped with the longitude?"))
        self.reject(np.isnan(latitude), Message("coordinates outside the range of the layer's CRS"))
        self.layer.run.say(misplacement(crs, x, y))
        return longitude, latitude, z

    def numbers(self, field: str) -> Floats:
        """A field's numbers, which may be typed as text. NaN where there is none."""
        index = self.layer.source.fields().lookupField(field)
        values = np.full(len(self.features), np.nan)
        for row, feature in enumerate(self.features):
            value = feature.attribute(index)
            if isinstance(value, (int, float)) and not isinstance(value, bool):
                values[row] = value
            elif not (value is None or isinstance(value, QVariant) or str(value).strip() == ""):
                try:
                    values[row] = read_typed_number(str(value))
                except ValueError:
                    reason = Message(
                        "{field} is not a number: “{text}”", field=field, text=excerpt(str(value))
                    )
                    self.problems.setdefault(row, reason)
        self.reject(~np.isfinite(values), Message("{field} is empty", field=field))
        return values

    def heights(self, field: str | None, z: Floats, default: float) -> Floats:
        """Heights from `field`, else from `z` if the layer has it, else `default`."""
        if field:
            return self.numbers(field)
        if not self.layer.has_z:
            return np.full(len(z), default)
        self.reject(~np.isfinite(z), Message("Z is empty"))
        return z

    def labels(self, field: str) -> list[str]:
        """A field as text by which to match rows: 7, 7.0 and “ 7 ” are the same. "" where empty."""
        labels = []
        for feature in self.features:
            value = feature.attribute(field)
            if isinstance(value, float) and value.is_integer():
                value = int(value)
            labels.append(
                "" if value is None or isinstance(value, QVariant) else str(value).strip()
            )
        self.reject(
            np.array([not text for text in labels]), Message("{field} is empty", field=field)
        )
        return labels
