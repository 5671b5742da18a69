"""Writing a geoid raster in another program's format."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...core import CoordinateSystem, Datum, InputError, Message, NodeGrid
from ...core.datums import check_geoid
from ...core.formats import write_gravsoft, write_gtx, write_isg
from ...core.geometry import geographic_grid, nodes_of, within_the_globe
from ..common.framework.run import Run, as_wkt
from ..common.inputs.rasters import RasterInput
from ..common.outputs.files import driver_failures, staged_file
from ..common.outputs.provenance import abstract
from ..common.outputs.rasters import TIFF_OPTIONS

MOST_NODES = 50_000_000
_WRITERS = {".gtx": write_gtx, ".isg": write_isg, ".gri": write_gravsoft}
_NODATA = -32768.0


def export_geoid(run: Run, name: str, ending: str) -> str:
    """Write the output `name` in the format of `ending`, and return its path."""
    destination = run.destinations[name]
    raster = RasterInput(run, run.required_raster("INPUT"))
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
    reference = _in_degrees(as_wkt(raster.placed.crs), grid.crs.datum)
    is_listed = reference.GetAuthorityName(None) == "EPSG"
    nodes = replace(
        within_the_globe(nodes_of(grid, values).about_greenwich()),
        label=metadata.get("QUANTITY", ""),
        epsg=int(reference.GetAuthorityCode(None)) if is_listed else None,
        facts={**run.provenance, "NAME": Path(destination.result).stem},
    )
    with staged_file(run, name) as path:
        if ending == ".tif":
            with driver_failures(destination):
                _write_tiff(run, path, nodes, reference)
        else:
            with path.open("wb") as file:
                for row, piece in enumerate(_WRITERS[ending](nodes)):
                    run.progress(0.5 + row / len(values) / 2)
                    file.write(piece)
            facts = f"{abstract(run.provenance)}\n"
            path.with_name(f"{path.name}.txt").write_text(facts, encoding="utf-8")
    return destination.result


def _in_degrees(wkt: str, datum: Datum) -> Any:
    """The geographic CRS of the nodes, which are in degrees from Greenwich whatever `wkt` is in."""
    base = osr.SpatialReference(wkt).CloneGeogCS()
    own = CoordinateSystem.read(base.ExportToWkt(["FORMAT=WKT2"]))
    if own.shares_coordinates(own.in_degrees()):
        return base
    name = f"{datum.name}, from Greenwich"
    plain = osr.SpatialReference()
    plain.SetGeogCS(name, name, datum.ellipsoid.name, base.GetSemiMajor(), base.GetInvFlattening())
    if datum.tie:
        plain.SetTOWGS84(*datum.tie.values)
    return plain


def _write_tiff(run: Run, path: Path, nodes: NodeGrid, reference: Any) -> None:
    """PROJ's Geodetic TIFF grid."""
    rows, columns = nodes.values.shape
    options = [*TIFF_OPTIONS, "PREDICTOR=3"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, 1, gdal.GDT_Float32, options
    )
    if dataset is None:
        return
    dataset.SetSpatialRef(reference)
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
