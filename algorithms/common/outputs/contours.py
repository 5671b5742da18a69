"""Contour lines of a raster that was just written."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ....core import InputError
from ..framework.run import Run
from ..inputs.layers import Schema
from ..inputs.rows import Rows
from .files import driver_failures
from .layers import write_rows
from .rasters import NODATA

MOST_LEVELS = 1000


def write_contours(
    run: Run, name: str, raster: str, crs: QgsCoordinateReferenceSystem, interval: float, field: str
) -> str:
    """Write the output `name` from the output `raster`, with each line's level in `field`."""
    with driver_failures(run.destinations[name]):
        dataset = gdal.Open(str(run.destinations[raster].staged))
        band = dataset.GetRasterBand(1)
        low, high = band.ComputeRasterMinMax(False)
        if (high - low) / interval > MOST_LEVELS:
            raise InputError(
                "A contour interval of {interval:g} makes more than {limit:,} levels. Give a "
                "larger one.",
                interval=interval,
                limit=MOST_LEVELS,
            )
        store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        gdal.ContourGenerate(band, interval, 0, [], 1, NODATA, lines, -1, 0, run.gdal_progress)
    levels = np.array([line.GetField(0) for line in lines])
    rows = Rows.of([bytes(line.geometry().ExportToIsoWkb(ogr.wkbNDR)) for line in lines])
    return write_rows(run, name, Schema.bare("LineString", crs), rows, {field: levels.round(9)})
