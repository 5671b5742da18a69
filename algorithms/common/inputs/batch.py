"""Some rows of a layer, with their places, heights and gravity as arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsFeature

from ....core import Message
from ....core.arrays import Booleans, Floats, Integers
from ....core.datums import misplacement
from ....core.files import Geometries
from ....core.global_field import not_on_land
from ....core.gravity import gravity_slips
from ....core.progress import Progress, stage
from .rows import Rows

if TYPE_CHECKING:
    from .layers import Layer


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
