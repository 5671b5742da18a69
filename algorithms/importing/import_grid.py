"""“Import a grid”: a raster from a file in one of geodesy's own grid formats."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core import CoordinateSystem, InputError, Message, NodeGrid, read_grid
from ...core.datums import misplacement
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run, as_wkt
from ..common.inputs.grid_choice import PlacedGrid
from ..common.outputs.rasters import stored_band, write_raster
from ..common.parameters.kinds import (
    Parameter,
    advanced,
    crs,
    explained,
    file,
    flag,
    raster_output,
    text,
)


class ImportGrid(Algorithm):
    ID = "importgrid"
    GROUP = "import"
    TITLE = "Import a grid"
    TAGS = "grid,geoid,ibge,hgeohnor,mapgeo,gravsoft,icgem,gdf,isg,gtx,xyz"

    def describe(self) -> list[str]:
        return [
            tr("Makes a raster from a geoid or gravity grid in one of geodesy's own formats."),
            tr(
                "It reads IBGE's text grids, GRAVSOFT, ICGEM's .gdf, ISG, GTX and lists of x, y "
                "and value, zipped or not. Each node becomes the centre of a pixel, with its value "
                "as it stands. Longitudes from 0° to 360° become −180° to 180°."
            ),
            tr(
                "The CRS is the one that you give, else the file's own, else SIRGAS 2000 for a "
                "grid of Brazil and WGS 84 for any other. A file that is cut short is refused."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            file("INPUT", tr("Grid"), tr("Grids (*.txt *.xyz *.gri *.gdf *.isg *.gtx *.gz *.zip)")),
            crs("CRS", tr("CRS of the coordinates")),
            advanced(flag("Y_FIRST", tr("A list has latitude or northing first"))),
            explained(advanced(text("UNIT", tr("Unit"))), tr("For a format that states none.")),
            raster_output("OUTPUT", tr("Imported grid")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        path = Path(run.text("INPUT"))
        grid = read_grid(path, y_first=run.flag("Y_FIRST"), progress=run.stage(0, 0.8))
        run.say(*grid.notes)

        grid_crs = _chosen_crs(run, grid)
        system = CoordinateSystem.read(as_wkt(grid_crs))
        _check_crs(path, grid, system)
        if system.is_geographic:
            grid = grid.about_greenwich()
        centre_x = (grid.x + grid.last_x) / 2
        centre_y = (grid.y + grid.last_y) / 2
        run.say(misplacement(system, centre_x, centre_y))
        run.record(SOURCE=path.name, FORMAT=grid.format, **grid.facts)

        placed = PlacedGrid(grid.pixels(system), grid_crs)
        unit = run.text("UNIT") or grid.unit
        is_diverging = unit == "mGal"
        band = stored_band(placed.grid, grid.values, grid.label or path.stem, unit, is_diverging)
        return {"OUTPUT": write_raster(run, "OUTPUT", placed, band, run.stage(0.8, 1))}


def _chosen_crs(run: Run, grid: NodeGrid) -> QgsCoordinateReferenceSystem:
    """The user's, else the file's, else SIRGAS 2000 in Brazil and WGS 84 elsewhere."""
    stated = run.crs("CRS") or run.crs_named(f"EPSG:{grid.epsg or 0}")
    if stated.isValid():
        return stated
    assumed = run.crs_named("EPSG:4674" if grid.is_of_brazil else "EPSG:4326")
    run.say(Message("The file names no known CRS, so {crs} is taken.", crs=assumed.authid()))
    return assumed


def _check_crs(path: Path, grid: NodeGrid, system: CoordinateSystem) -> None:
    """Refuse metres on a geographic CRS, and what can only be degrees on a projected one."""
    if system.is_geographic:
        is_unsuited = not grid.fits_degrees
    else:
        is_unsuited = grid.fits_degrees and grid.x_step < 1
    if is_unsuited:
        raise InputError(
            "{file}: the first node is at {x:.10g}, {y:.10g}, which does not suit {crs}. Give "
            "the grid's CRS.",
            file=path,
            x=grid.x,
            y=grid.y,
            crs=system.name,
        )
