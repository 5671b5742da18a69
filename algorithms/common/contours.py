"""Contour lines of a raster that was just written."""

from __future__ import annotations

from functools import partial

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsWkbTypes

from ...core import InputError
from .fields import new_feature, new_field, set_geometries
from .gdal_errors import gdal_failures
from .raster_output import NODATA
from .run import Run
from .staging import write_failure
from .stations import Rows, Schema
from .vector_output import feature_output

MOST_LEVELS = 1000


def write_contours(
    run: Run, name: str, raster: str, crs: QgsCoordinateReferenceSystem, interval: float, field: str
) -> str:
    """Write the output parameter `name`, with each line's level in `field`."""
    with gdal_failures(partial(write_failure, name)):
        dataset = gdal.Open(raster)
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
    found = [
        (line.GetField(0), bytes(line.geometry().ExportToIsoWkb(ogr.wkbNDR))) for line in lines
    ]
    rows = Rows([new_feature(None, []) for _ in found])
    set_geometries(rows.features, [blob for _, blob in found])
    schema = Schema(QgsFields(), QgsWkbTypes.Type.LineString, crs)
    with feature_output(run, name, schema, [new_field(field)]) as output:
        output.write(rows, {field: np.array([level for level, _ in found]).round(9)}, run.progress)
    return output.destination
