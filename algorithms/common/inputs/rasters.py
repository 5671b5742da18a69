"""Rasters in: values at any points, read a block at a time."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ....core import InputError
from ....core.arrays import Floats
from ....core.geometry import RasterGrid, RasterSource, Window
from ..framework.gdal_errors import gdal_failures
from ..framework.run import Run, coordinate_system
from ..framework.snapshots import RasterSnapshot
from .grid_choice import PlacedGrid


class RasterInput:
    """The first band of a raster layer, scaled, with NaN for nodata. `crs` overrides its own."""

    def __init__(
        self, run: Run, layer: RasterSnapshot, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._source = layer.uri
        self.name = Path(self._source).name
        crs = crs or layer.crs
        system = coordinate_system(crs, layer.name)
        if layer.provider != "gdal":
            raise self._unreadable(layer.provider)
        run.open_files.callback(self._close)
        with gdal_failures(self._unreadable):
            self._dataset = self.stored = gdal.Open(self._source)
        west, width, skew, north, tilt, height = self._dataset.GetGeoTransform()
        if skew or tilt or width < 0 or height > 0:
            with gdal_failures(self._unreadable):
                self._dataset = gdal.Warp(
                    "", self.stored, format="VRT", outputType=gdal.GDT_Float64, dstNodata=np.nan
                )
            west, width, _, north, _, height = self._dataset.GetGeoTransform()
        size = self._dataset.RasterXSize, self._dataset.RasterYSize
        self.placed = PlacedGrid(RasterGrid(system, west, north, width, -height, *size), crs)
        self.voids = layer.voids

    @property
    def metadata(self) -> dict[str, str]:
        return dict(self.stored.GetMetadata())

    @property
    def pixels(self) -> RasterSource:
        """The raster as the core takes it, to sample and to resample."""
        return RasterSource(self.name, self.placed.grid, self.read)

    def read(self, window: Window) -> Floats:
        """The pixels of a window, as [row, column]."""
        band = self._dataset.GetRasterBand(1)
        with gdal_failures(self._unreadable):
            data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            mask = band.GetMaskBand().ReadRaster(*window)
        values = np.frombuffer(data) * (band.GetScale() or 1) + (band.GetOffset() or 0)
        values[np.frombuffer(mask, np.uint8) == 0] = np.nan
        values[np.isinf(values)] = np.nan
        for low, high in self.voids:  # either end may be NaN, for an open range
            values[~(values < low) & ~(values > high)] = np.nan
        return values.reshape(window.height, window.width)

    def forget(self) -> None:
        """Drop what was read from GDAL's cache, which grows to a twentieth of the RAM."""
        self._dataset.FlushCache()
        self._dataset.GetRasterBand(1).GetMaskBand().FlushCache()

    def _close(self) -> None:
        """Windows cannot replace a file that is open, and an output may replace its input."""
        self._dataset = self.stored = None

    def _unreadable(self, reason: str) -> InputError:
        return InputError(
            "The raster {path} cannot be read ({reason}). Check the file, or save it as a GeoTIFF.",
            path=self._source,
            reason=reason,
        )
