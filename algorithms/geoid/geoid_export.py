"""Writing a geoid raster in another program's format."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ...core import InputError, Message, NodeGrid
from ...core.datums.geoid import check_geoid
from ...core.grids.gravsoft import write_gravsoft
from ...core.grids.gtx import write_gtx
from ...core.grids.isg import write_isg
from ...core.rasters.geographic import geographic_grid, nodes_of
from ..common.framework.gdal_errors import gdal_failures
from ..common.framework.run import Run, as_wkt
from ..common.inputs.rasters import RasterInput
from ..common.outputs.rasters import TIFF_OPTIONS
from ..common.outputs.staging import staged, write_failure

MOST_NODES = 50_000_000
_WRITERS = {".gtx": write_gtx, ".isg": write_isg, ".gri": write_gravsoft}
_NODATA = -32768.0


def export_geoid(run: Run, destination: str, ending: str) -> None:
    raster = RasterInput(run.required_raster("INPUT"))
    grid, metadata = geographic_grid(raster.placed.grid), raster.metadata
    if grid is not raster.placed.grid:
        run.say(Message("The raster is resampled to pixels of {size:g}°.", size=grid.pixel_width))
    if metadata.get("UNITS") not in (None, "", "m"):
        raise InputError(
            "{name} is in {unit}, so it is no geoid.", name=raster.name, unit=metadata["UNITS"]
        )
    values = check_geoid(raster.read_onto(grid, MOST_NODES, run.stage(0, 0.5)))
    if np.isnan(values).all() or min(values.shape) < 2:
        raise InputError("{name} has too few values for a grid.", name=raster.name)
    run.inherit(metadata)
    run.record(
        GEOID=raster.name,
        DATUM=grid.crs.datum.name,
        ELLIPSOID=grid.crs.datum.ellipsoid.name,
        UNITS="m",
    )
    crs = raster.placed.crs
    base = crs.geographicCrsAuthId()
    nodes = replace(
        nodes_of(grid, values).about_greenwich(),
        label=metadata.get("QUANTITY", ""),
        epsg=int(base[5:]) if base.startswith("EPSG:") else None,
        facts={**run.provenance, "NAME": Path(destination).stem},
    )
    with staged(destination) as path:
        if ending == ".tif":
            with gdal_failures(partial(write_failure, destination)):
                _write_tiff(run, path, nodes, as_wkt(crs))
            return
        with path.open("wb") as file:
            for row, piece in enumerate(_WRITERS[ending](nodes)):
                run.progress(0.5 + row / len(values) / 2)
                file.write(piece)
        facts = "".join(f"{key}={value}\n" for key, value in run.provenance.items())
        path.with_name(f"{path.name}.txt").write_text(facts, encoding="utf-8")


def _write_tiff(run: Run, path: Path, nodes: NodeGrid, wkt: str) -> None:
    """PROJ's Geodetic TIFF grid."""
    rows, columns = nodes.values.shape
    options = [*TIFF_OPTIONS, "PREDICTOR=3"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, 1, gdal.GDT_Float32, options
    )
    if dataset is None:
        return
    dataset.SetSpatialRef(osr.SpatialReference(wkt).CloneGeogCS())
    west, north = nodes.x - nodes.x_step / 2, nodes.y + nodes.y_step / 2
    dataset.SetGeoTransform([west, nodes.x_step, 0, north, 0, -nodes.y_step])
    kind = {"TYPE": "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL", "AREA_OR_POINT": "Point"}
    dataset.SetMetadata({**run.provenance, **kind})
    band = dataset.GetRasterBand(1)
    band.SetDescription("geoid_undulation")
    band.SetUnitType("metre")
    band.SetNoDataValue(_NODATA)
    for row in range(0, rows, 256):
        run.progress(0.5 + row / rows / 2)
        strip = np.nan_to_num(nodes.values[row : row + 256], nan=_NODATA).astype(np.float32)
        band.WriteRaster(0, row, columns, len(strip), strip.tobytes())
