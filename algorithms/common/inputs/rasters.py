"""Rasters in: values at any points, read a block at a time."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ....core import CoordinateSystem, InputError
from ....core.arrays import Floats
from ....core.geometry import RasterGrid, Window, sample_bilinear
from ....core.progress import Progress, stages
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

    def at(self, crs: CoordinateSystem, x: Floats, y: Floats, progress: Progress) -> Floats:
        """Bilinear values at points in `crs`, and NaN outside the raster or next to a void."""
        grid = self.placed.grid
        if not crs.shares_coordinates(grid.crs):
            x, y = crs.locate_in(grid.crs, x, y)
        return sample_bilinear(grid, self.read, x, y, progress)

    @property
    def metadata(self) -> dict[str, str]:
        return dict(self.stored.GetMetadata())

    def means(self, grid: RasterGrid, x: Floats, y: Floats, progress: Progress) -> Floats:
        """The raster's mean over each pixel of `grid` with these centres, as [row, column].

        Each mean is taken from up to 64 samples.
        """
        offsets = grid.offsets(self.placed.grid, 8)
        total = np.zeros((len(y), len(x)))
        for (right, up), share in stages(progress, offsets):
            total += self.at(grid.crs, x + right, y[:, None] + up, share)
        return total / len(offsets)

    def read_onto(self, grid: RasterGrid, most: int, progress: Progress) -> Floats:
        """`means` at every pixel of `grid`, which may have `most` pixels."""
        if grid.rows * grid.columns > most:
            raise InputError(
                "The work would take {columns:,} × {rows:,} pixels of {name}, and the limit is "
                "{limit:,}. Take a smaller extent, or a coarser raster.",
                columns=grid.columns,
                rows=grid.rows,
                name=self.name,
                limit=most,
            )
        values = np.empty((grid.rows, grid.columns))
        for window, share in stages(progress, list(grid.windows(500_000))):
            values[window.slices] = self.means(grid, *grid.centres(window), share)
        return values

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
