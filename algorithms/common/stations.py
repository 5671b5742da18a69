"""Features in: layers, read in batches, with their geometries as arrays."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping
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

from ...core import Caution, CoordinateSystem, InputError, Message
from ...core.arrays import Booleans, Floats, Integers
from ...core.datums.slips import misplacement
from ...core.field.terrain import not_on_land
from ...core.files.wkb import Geometries
from ...core.gravity.anomalies import gravity_slips
from ...core.progress import Progress, stage
from .rows import CHECK_EVERY, Rows
from .run import Run, coordinate_system


class Schema(NamedTuple):
    """What a layer is made of."""

    fields: QgsFields
    geometry: Any  # a WKB type
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def bare(cls, geometry: str, crs: QgsCoordinateReferenceSystem | None = None) -> Schema:
        """With no fields. `geometry` is a WKB type's name, such as "Point" or "NoGeometry"."""
        kind = getattr(QgsWkbTypes.Type, geometry)
        return cls(QgsFields(), kind, crs or QgsCoordinateReferenceSystem())


class Layer:
    """The input layer in parameter `name`. `crs` overrides the layer's own."""

    def __init__(
        self, run: Run, name: str = "INPUT", crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self.run, self.source = run, run.source(name)
        self._is_selection = getattr(run.value(name), "selectedFeaturesOnly", False)
        self.schema = Schema(
            self.source.fields(), self.source.wkbType(), crs or self.source.sourceCrs()
        )

    @cached_property
    def crs(self) -> CoordinateSystem:
        return coordinate_system(self.schema.crs, self.source.sourceName())

    @property
    def has_lines(self) -> bool:
        kind = QgsWkbTypes.geometryType(self.source.wkbType())
        return bool(kind == QgsWkbTypes.geometryType(QgsWkbTypes.Type.LineString))

    @property
    def has_z(self) -> bool:
        return bool(QgsWkbTypes.hasZ(self.source.wkbType()))

    def field(self, parameter: str, default: str = "") -> str | None:
        """The name of the field that `parameter` chooses, or None if it was left out.

        The parameter's own default counts only where the layer has such a field.
        """
        name, fields = self.run.text(parameter) or default, self.source.fields()
        usual = self.run.algorithm.parameterDefinition(parameter).defaultValue()
        if usual and name in ("", usual):
            name = usual if fields.lookupField(usual) >= 0 else ""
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
            raise InputError(
                "{parameter} is missing. Choose one of the fields: {names}.",
                parameter=parameter,
                names=", ".join(self.source.fields().names()),
            )
        return name

    def height_field(self, parameter: str = "HEIGHT_FIELD") -> str | None:
        """The field of heights that are needed, or None for Z."""
        name = self.field(parameter)
        if name is None and not self.has_z:
            raise InputError(
                "The layer has no Z, so {parameter} is needed. Choose one of the fields: {names}.",
                parameter=parameter,
                names=", ".join(self.source.fields().names()),
            )
        return name

    def whole(self, limit: int) -> Batch:
        """Every feature at once and in order, for work that needs them all. There may be at most
        `limit`.
        """
        self.check_count(limit)
        batch = next(self.batches(limit + 1, 2**62, share=0))
        self.check_count(limit, len(batch))  # some sources cannot count
        if self._is_selection:  # which comes in no order
            pairs = sorted(zip(batch.features, batch.blobs), key=lambda pair: pair[0].id())
            batch.features, batch.blobs = map(list, zip(*pairs))
        return batch

    def check_count(self, limit: int, count: int = 0) -> None:
        if max(count, self.source.featureCount()) <= limit:
            return
        raise InputError(
            "The layer “{layer}” has more than {limit:,} features, which is the limit. Use a part "
            "of it.",
            layer=self.source.sourceName(),
            limit=limit,
        )

    def batches(
        self, size: int, most_bytes: int = 64_000_000, share: float = 1, start: float = 0
    ) -> Iterator[Batch]:
        """Every feature, `size` at a time, or fewer once their geometries take `most_bytes`.

        Together they move the progress bar by `share`, from `start`.
        """
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        stream = self.source.getFeatures(QgsFeatureRequest(), unchecked)
        total, done = max(self.source.featureCount(), 1), 0
        whole = stage(self.run.progress, start, start + share)
        while True:
            with _collector_paused():
                features, blobs = self._read(stream, size, most_bytes)
            if not (features or done):
                raise InputError(
                    "The layer “{layer}” has no features. Check its filter and its selection.",
                    layer=self.source.sourceName(),
                )
            if not features:
                return
            before, done = done, done + len(features)
            progress = stage(whole, min(1.0, before / total), min(1.0, done / total))
            yield Batch(self, features, progress, blobs)

    def _read(
        self, stream: Iterator[QgsFeature], size: int, most_bytes: int
    ) -> tuple[list[QgsFeature], list[bytes]]:
        features: list[QgsFeature] = []
        blobs, weight = [], 0
        while len(features) < size:
            self.run.look_at_cancel()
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


class Batch(Rows):
    """Rows of a layer, with their geometries as WKB and the callback for their progress."""

    def __init__(
        self, layer: Layer, features: list[QgsFeature], progress: Progress, blobs: list[bytes]
    ) -> None:
        super().__init__(features)
        self.layer, self.progress, self.blobs = layer, progress, blobs
        self.first_stage, self.last_stage = stage(progress, 0, 0.7), stage(progress, 0.7, 1)

    def look_at_cancel(self) -> None:
        self.layer.run.look_at_cancel()

    def stations(self) -> tuple[Floats, Floats, Floats]:
        """Longitude and latitude on the layer's datum, and Z. NaN where there is none."""
        geometries = Geometries(self.blobs)
        self.reject(geometries.sizes > 1, Message("not a single point"))
        return self._vertex(geometries, np.cumsum(geometries.sizes) - 1)

    def first_vertices(self, geometries: Geometries) -> tuple[Floats, Floats, Floats]:
        """Of the batch's own `geometries`, as `stations` gives a point."""
        return self._vertex(geometries, np.cumsum(geometries.sizes) - geometries.sizes)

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

    def gravity(
        self, field: str, latitude: Floats, height: Floats, optional: bool = False
    ) -> Floats:
        """Observed gravity in mGal, and NaN where it is anything else."""
        gravity = self.numbers(field, optional)
        self.reject_all(gravity_slips(gravity, latitude, height))
        return self.usable(gravity)

    def heights(self, field: str | None, z: Floats, default: float) -> Floats:
        """Heights from `field`, else from `z` if the layer has it, else `default`."""
        if field:
            return self.numbers(field)
        if not self.layer.has_z:
            return np.full(len(z), default)
        self.reject(~np.isfinite(z), Message("Z is empty"))
        return z

    def land_heights(
        self, field: str | None, z: Floats, default: float, wanted: Booleans | None = None
    ) -> Floats:
        """`heights` that some land has, of the `wanted` rows or of all. NaN in the others."""
        wanted = np.ones(len(self), bool) if wanted is None else wanted
        own = Batch(self.layer, self.features, self.progress, self.blobs)
        heights = own.heights(field, z, default)
        own.reject(*not_on_land(heights))
        for row, reason in own.problems.items():
            if wanted[row]:
                self.problems.setdefault(row, reason)
        return np.where(wanted, own.usable(heights), np.nan)


def say_left_out(run: Run, problems: Mapping[int, Message], total: int) -> None:
    """For rows that feed a result, and may be in no output to carry their status."""
    if problems:
        run.say(
            Caution(
                "{count:,} of {total:,} rows are left out. The first is row {row:,}: {reason}.",
                count=len(problems),
                total=total,
                row=min(problems) + 1,
                reason=problems[min(problems)],
            )
        )
