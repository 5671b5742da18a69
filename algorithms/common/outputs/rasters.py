"""Rasters out: tiled, compressed GeoTIFFs, computed and written a window at a time."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal

from ....core import Caution, InputError
from ....core.arrays import Floats
from ....core.geometry import TILE, RasterGrid
from ....core.progress import Progress, stage
from ..framework.run import Run, as_wkt
from ..inputs.grid_choice import PlacedGrid
from .files import driver_failures, staged_file
from .styles import raster_style

NODATA = -99999.0
TIFF_OPTIONS = [
    "TILED=YES",
    f"BLOCKXSIZE={TILE}",
    f"BLOCKYSIZE={TILE}",
    "COMPRESS=DEFLATE",
    "ZLEVEL=2",
    "BIGTIFF=IF_SAFER",
]
_SAMPLE = 200_000  # pixels kept to fit the colours


@dataclass(frozen=True)
class Band:
    """What a raster holds.

    Attributes
    ----------
    label, unit
        The quantity and its unit, which the file stores.
    diverging
        Whether zero is the natural middle of its colours.
    values
        Takes the x of some columns, the y of some rows and a progress callback. It returns
        [row, column], with NaN where there is no value.
    window
        The most pixels that `values` is asked for at once.
    has_gaps
        Whether nodata is usual, and no cause for a warning.
    needs_float64
        Whether Float32 would round the values too much.
    """

    label: str
    unit: str
    diverging: bool
    values: Callable[[Floats, Floats, Progress], Floats]
    window: int = 2_000_000
    has_gaps: bool = False
    needs_float64: bool = False


def stored_band(grid: RasterGrid, values: Floats, label: str, unit: str, diverging: bool) -> Band:
    """A band whose `values` are all there already, gaps and all."""

    def part(x: Floats, y: Floats, progress: Progress) -> Floats:
        return values[grid.window_of(x, y).slices]

    return Band(label, unit, diverging, part, has_gaps=True, needs_float64=requires_float64(values))


def requires_float64(values: Floats) -> bool:
    """Whether Float32 would round them by over 0.001, as it would gravity itself."""
    return bool(np.fmax.reduce(values, axis=None) > 3e4 or np.fmin.reduce(values, axis=None) < -3e4)


def write_raster(
    run: Run, name: str, placed: PlacedGrid, band: Band, progress: Progress | None = None
) -> str:
    """Write the output parameter `name`, with its provenance and style. Returns its path."""
    destination = run.destinations[name]
    destination.crs = placed.crs
    grid = placed.grid
    progress = progress or run.progress
    checked = partial(driver_failures, destination)
    with staged_file(run, name) as path:
        dataset = None
        try:
            with checked():
                driver = gdal.GetDriverByName("GTiff")
                dataset = driver.Create(
                    str(path),
                    grid.columns,
                    grid.rows,
                    1,
                    gdal.GDT_Float64 if band.needs_float64 else gdal.GDT_Float32,
                    [*TIFF_OPTIONS, "PREDICTOR=3"],
                )
            with checked():
                dataset.SetProjection(as_wkt(placed.crs))
                dataset.SetGeoTransform(
                    [grid.west, grid.pixel_width, 0, grid.north, 0, -grid.pixel_height]
                )
                dataset.SetMetadata({**run.provenance, "QUANTITY": band.label, "UNITS": band.unit})
                dataset.GetRasterBand(1).SetDescription(band.label)
                dataset.GetRasterBand(1).SetUnitType(band.unit)
                dataset.GetRasterBand(1).SetNoDataValue(NODATA)
            tally = _Tally(grid, band.needs_float64)
            for window in grid.windows(band.window):
                share = np.array([0, window.width * window.height]) + tally.pixels
                start, end = share / (grid.columns * grid.rows)
                middle = 0.2 * start + 0.8 * end
                values = band.values(*grid.centres(window), stage(progress, start, middle))
                for row in range(0, window.height, TILE):
                    progress(middle + (end - middle) * row / window.height)
                    strip = tally.count(values[row : row + TILE])
                    with checked():
                        place = window.column, window.row + row, window.width, len(strip)
                        dataset.GetRasterBand(1).WriteRaster(*place, strip.tobytes())
                        dataset.FlushCache()  # or GDAL's cache grows to a twentieth of the RAM
                del values
        finally:
            with checked():
                dataset = None  # closes the file
        tally.report(run, band.has_gaps)
        destination.style = raster_style(np.concatenate(tally.sample), band.unit, band.diverging)
    return destination.result


class _Tally:
    """Counts the pixels that pass, and keeps a sample of them."""

    def __init__(self, grid: RasterGrid, needs_float64: bool) -> None:
        self._type: Any = np.float64 if needs_float64 else np.float32
        self.pixels = self.empty = 0
        self.sample: list[Floats] = []
        self._stride = math.ceil(grid.columns * grid.rows / _SAMPLE)

    def count(self, values: Floats) -> Floats:
        """`values` as they are stored."""
        stored = values.astype(self._type)
        valid = np.isfinite(stored)
        finite = stored[valid]
        self.pixels += stored.size
        self.empty += stored.size - finite.size
        if finite.size:
            self.sample.append(finite[:: self._stride].copy())
        stored[~valid] = NODATA
        return stored

    def report(self, run: Run, expected: bool) -> None:
        if self.empty == self.pixels:
            raise InputError(
                "No pixel could be computed: the extent lies outside the input data or the map "
                "projection. Check the extent and its CRS."
            )
        if self.empty and not expected:
            run.say(
                Caution(
                    "{count:,} of {total:,} pixels are nodata: they lie outside the input data or "
                    "the map projection.",
                    count=self.empty,
                    total=self.pixels,
                )
            )
