"""Rasters out by warping: every band, with its type, colours and nodata."""

from __future__ import annotations

import math
from typing import Any

from osgeo import gdal

from ....core import Caution, InputError
from ..framework.gdal_errors import thread_options
from ..framework.run import Run, as_wkt
from ..inputs.grid_choice import PlacedGrid
from ..inputs.rasters import RasterInput
from .files import driver_failures, staged_file
from .rasters import TIFF_OPTIONS

# GDAL feeds a pipeline in each CRS's official axis order. This one has none but x, y.
_PLAIN_AXES = 'LOCAL_CS["plain",UNIT["metre",1],AXIS["x",EAST],AXIS["y",NORTH]]'


def warp_raster(
    run: Run, name: str, source: RasterInput, placed: PlacedGrid, pipeline: str, resampling: str
) -> str:
    """Write `source` on the grid `placed` through a PROJ `pipeline`. Returns the output's path."""
    destination = run.destinations[name]
    destination.crs = placed.crs
    grid = placed.grid
    stored = source.stored
    bands = [stored.GetRasterBand(k + 1) for k in range(stored.RasterCount)]
    if bands[0].GetColorTable() and resampling not in ("near", "mode"):
        raise InputError(
            "The raster has a colour table, so its values cannot be blended. Use nearest neighbour "
            "or mode."
        )
    nodata, masked = _voids(run, source, bands)

    with (
        staged_file(run, name) as path,
        driver_failures(destination),
        thread_options(GDAL_TIFF_INTERNAL_MASK="YES"),
    ):
        view = gdal.Warp(
            "",
            stored,
            format="VRT",
            srcSRS=_PLAIN_AXES,
            dstSRS=_PLAIN_AXES,
            coordinateOperation=pipeline,
            outputBounds=tuple(grid.extent),
            width=grid.columns,
            height=grid.rows,
            resampleAlg=resampling,
            errorThreshold=0.01,
            dstAlpha=masked,
            **nodata,
        )
        if view is not None:
            view.SetMetadata({**stored.GetMetadata(), **run.provenance})
            written = gdal.Translate(
                str(path),
                view,
                format="GTiff",
                creationOptions=TIFF_OPTIONS,
                outputSRS=as_wkt(placed.crs),
                bandList=list(range(1, len(bands) + 1)),
                maskBand=len(bands) + 1 if masked else None,
                callback=run.gdal_progress,
            )
            del written  # closes the file
    return destination.result


def _voids(run: Run, source: RasterInput, bands: list[Any]) -> tuple[dict[str, float], bool]:
    """How empty pixels will be told: GDAL's nodata options, and whether a mask is needed.

    With no nodata value, an empty pixel would pass for zero.
    """
    declared = bands[0].GetNoDataValue()
    marks = [low for low, high in source.voids if low == high]
    if declared is None and len(marks) == len(source.voids) == 1:  # set in the layer's properties
        return {"srcNodata": marks[0], "dstNodata": marks[0]}, False
    if source.voids:
        run.say(
            Caution("The additional nodata values in the layer's properties are warped as data.")
        )
    if declared is not None or bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand:
        return {}, False
    if bands[0].DataType in (gdal.GDT_Float32, gdal.GDT_Float64):
        return {"dstNodata": math.nan}, False
    return {}, True
