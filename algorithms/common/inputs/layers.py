"""Features in: layers, read in batches."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsWkbTypes,
)

from ....core import Caution, CoordinateSystem, InputError, Message
from ....core.arrays import Booleans, Floats, Integers
from ....core.datums import misplacement
from ....core.files import Geometries
from ....core.global_field import not_on_land
from ....core.gravity import gravity_slips
from ....core.progress import Progress, stage
from ..framework.run import Run, coordinate_system
from .rows import CHECK_EVERY, Rows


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
        self.run = run
        self.source = run.source(name)
        self.schema = Schema(self.source.fields, self.source.geometry, crs or self.source.crs)

    @cached_property
    def crs(self) -> CoordinateSystem:
        """The layer's CRS, as the core takes it. Raises InputError if it has none."""
        return coordinate_system(self.schema.crs, self.source.name)

    @property
    def has_lines(self) -> bool:
        kind = QgsWkbTypes.geometryType(self.source.geometry)
        return bool(kind == QgsWkbTypes.geometryType(QgsWkbTypes.Type.LineString))

    @property
    def has_z(self) -> bool:
        return bool(QgsWkbTypes.hasZ(self.source.geometry))

    def field(self, parameter: str, default: str = "") -> str | None:
        """The name of the field that `parameter` chooses, or None if it was left out.

        The parameter's own default counts only where the layer has such a field.
        """
        name = self.run.text(parameter) or default
        fields = self.source.fields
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
        """As `field`, for one without which the algorithm cannot run."""
        name = self.field(parameter, default)
        if name is None:
            raise InputError(
                "{parameter} is missing. Choose one of the fields: {names}.",
                parameter=parameter,
                names=", ".join(self.source.fields.names()),
            )
        return name

    def height_field(self) -> str | None:
        """The field of heights that are needed, or None for Z."""
        name = self.field("HEIGHT_FIELD")
        if name is None and not self.has_z:
            raise InputError(
                "The layer has no Z, so {parameter} is needed. Choose one of the fields: {names}.",
                parameter="HEIGHT_FIELD",
                names=", ".join(self.source.fields.names()),
            )
        return name

    def whole(self, limit: int) -> Batch:
        """Every feature at once and in order. There may be at most `limit`."""
        self.check_count(limit)
        batch = next(self.batches(limit + 1, 2**62, share=0))
        self.check_count(limit, len(batch))  # some sources cannot count
        if self.source.is_selection:  # which comes in no order
            pairs = sorted(zip(batch.features, batch.blobs), key=lambda pair: pair[0].id())
            batch.features = [feature for feature, _ in pairs]
            batch.blobs = [blob for _, blob in pairs]
        return batch

    def check_count(self, limit: int, count: int = 0) -> None:
        """Raise InputError if the layer has over `limit` features, or if `count` is over it."""
        if max(count, self.source.count) <= limit:
            return
        raise InputError(
            "The layer “{layer}” has more than {limit:,} features, which is the limit. Use a part "
            "of it.",
            layer=self.source.name,
            limit=limit,
        )

    def batches(
        self, size: int, most_bytes: int = 64_000_000, share: float = 1, start: float = 0
    ) -> Iterator[Batch]:
        """Every feature, `size` at a time, or fewer once their geometries take `most_bytes`.

        Together they move the progress bar by `share`, from `start`.
        """
        stream = self.source.features()
        self.run.open_files.callback(stream.close)
        total = max(self.source.count, 1)
        done = 0
        whole = stage(self.run.progress, start, start + share)
        while True:
            features, blobs = self._read(stream, size, most_bytes)
            if not (features or done):
                raise InputError(
                    "The layer “{layer}” has no features. Check its filter and its selection.",
                    layer=self.source.name,
                )
            if not features:
                return
            before = done
            done += len(features)
            progress = stage(whole, min(1.0, before / total), min(1.0, done / total))
            yield Batch(self, features, progress, blobs)

    def _read(
        self, stream: Iterator[QgsFeature], size: int, most_bytes: int
    ) -> tuple[list[QgsFeature], list[bytes]]:
        features: list[QgsFeature] = []
        blobs = []
        bytes_read = 0
        while len(features) < size:
            self.run.look_at_cancel()
            wanted = min(size, len(features) + CHECK_EVERY)
            for feature in islice(stream, wanted - len(features)):
                blob = feature.geometry().asWkb().data()
                features.append(feature)
                blobs.append(blob)
                bytes_read += len(blob)
                if bytes_read > most_bytes:
                    break
            if len(features) < wanted or bytes_read > most_bytes:
                break
        return features, blobs


class Batch(Rows):
    """Rows of a layer, with their geometries as WKB and the callback for their progress."""

    def __init__(
        self, layer: Layer, features: list[QgsFeature], progress: Progress, blobs: list[bytes]
    ) -> None:
        super().__init__(features)
        self.layer = layer
        self.progress = progress
        self.blobs = blobs
        self.first_stage = stage(progress, 0, 0.7)  # for computing the batch
        self.last_stage = stage(progress, 0.7, 1)  # for writing it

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
        first = self._vertex(geometries, ends - geometries.sizes)
        last = self._vertex(geometries, ends - 1)
        return np.array(first), np.array(last)

    def _vertex(self, geometries: Geometries, index: Integers) -> tuple[Floats, Floats, Floats]:
        self.reject(geometries.sizes == 0, Message("no geometry"))
        places = np.full((3, len(index)), np.nan)
        filled = geometries.sizes > 0
        places[:, filled] = np.array([*geometries.xy(), geometries.z()])[:, index[filled]]
        x, y, z = map(self.nan_if_rejected, places)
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
        """Observed gravity in mGal. A value that cannot be that is a problem, and gives NaN."""
        gravity = self.numbers(field, optional)
        self.reject_all(gravity_slips(gravity, latitude, height))
        return self.nan_if_rejected(gravity)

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
        """As `heights`, but a height that no land has is a problem.

        Only the `wanted` rows are read, or all by default. The others are NaN.
        """
        wanted = np.ones(len(self), bool) if wanted is None else wanted
        own = Batch(self.layer, self.features, self.progress, self.blobs)
        heights = own.heights(field, z, default)
        own.reject(*not_on_land(heights))
        for row, reason in own.problems.items():
            if wanted[row]:
                self.problems.setdefault(row, reason)
        return np.where(wanted, own.nan_if_rejected(heights), np.nan)


def say_left_out(run: Run, problems: Mapping[int, Message], total: int) -> None:
    """Warn of rows that a result leaves out, since no output may carry their status."""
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
