"""Features in: batches of rows, read as arrays, each row with the reason if it cannot be used."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant

from ...core import InputError, Message
from ...core.arrays import Booleans, Floats
from ...core.datums.slips import misplacement
from ...core.files.numbers import read_typed_number
from ...core.files.text import excerpt
from ...core.progress import Progress, stage
from .run import Run, coordinate_system

CHECK_EVERY = 5000  # features between looks at Cancel


class Layer:
    """The input layer in parameter `name`."""

    def __init__(self, run: Run, name: str = "INPUT") -> None:
        self.run, self.source = run, run.source(name)
        self.crs = coordinate_system(self.source.sourceCrs(), self.source.sourceName())

    @property
    def has_z(self) -> bool:
        return bool(QgsWkbTypes.hasZ(self.source.wkbType()))

    def field(self, parameter: str) -> str | None:
        """The name of the field that `parameter` chooses, or None if it was left out."""
        name, fields = self.run.text(parameter), self.source.fields()
        if name and fields.lookupField(name) < 0:
            raise InputError(
                "{parameter}: the layer has no field “{name}”. Its fields are: {names}.",
                parameter=parameter,
                name=name,
                names=", ".join(fields.names()),
            )
        return str(fields.at(fields.lookupField(name)).name()) if name else None

    def batches(self, size: int) -> Iterator[Batch]:
        """Every feature, `size` at a time."""
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        stream = self.source.getFeatures(QgsFeatureRequest(), unchecked)
        total, done = self.source.featureCount(), 0
        while True:
            start, end = (min(1.0, count / max(total, 1)) for count in (done, done + size))
            progress = stage(self.run.progress, start, end)
            features: list[QgsFeature] = []
            while len(features) < size:
                progress(0)
                more = list(islice(stream, min(CHECK_EVERY, size - len(features))))
                if not more:
                    break
                features += more
            if not features:
                return
            done += len(features)
            yield Batch(self, features, progress)


class Batch:
    """Some features. `problems` holds, by row, the first reason why a row cannot be computed."""

    def __init__(self, layer: Layer, features: list[QgsFeature], progress: Progress) -> None:
        self.layer, self.features, self.progress = layer, features, progress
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

    def stations(self) -> tuple[Floats, Floats, Floats]:
        """Longitude and latitude on the layer's datum, and Z. NaN where there is none."""
        places = []
        for row, feature in enumerate(self.features):
            if row % CHECK_EVERY == 0:
                self.progress(0)
            geometry = feature.geometry()
            count = 0 if geometry.isEmpty() else geometry.constGet().nCoordinates()
            if count == 1:
                point = geometry.vertexAt(0)
                places.append((point.x(), point.y(), point.z()))
            else:
                places.append((math.nan,) * 3)
                self.problems.setdefault(
                    row, Message("not a single point") if count else Message("no geometry")
                )
        x, y, z = np.array(places).T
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
