"""“Convert a DEM's heights”: from ellipsoidal heights to heights above sea level, or back."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Caution, InputError
from ...core.arrays import Floats
from ...core.datums import Geoid
from ...core.geometry import RasterGrid, on_fine_pixels
from ...core.global_field import check_elevations
from ...core.progress import Progress
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.grid_choice import PlacedGrid
from ..common.inputs.rasters import RasterInput
from ..common.outputs.rasters import Band, write_raster
from ..common.parameters.kinds import Parameter, on_request, raster, raster_output
from ..common.parameters.shared import conversion_parameters
from .height_conversion import HeightConversion, horizontal

_SMOOTH_OVER = 250.0  # metres, across which a geoid bends by under 0.1 mm nearly everywhere
_LONGEST_STEP = 64  # pixels between the places where the geoid is computed


class ConvertDem(Algorithm):
    ID = "convertdem"
    GROUP = "geoid"
    TITLE = "Convert a DEM's heights"
    TAGS = "dem,height,orthometric,ellipsoidal,geoid,drone,lidar,srtm,hgeohnor"

    def describe(self) -> list[str]:
        return [
            tr("Converts a DEM from ellipsoidal heights to heights above sea level, or back."),
            tr(
                "H = h − N at each pixel's centre, as in “Convert heights”, whose help tells of "
                "IBGE's grids. The pixels stay where they are, and the geoid may have any CRS. "
                "Voids, and pixels outside the geoid, are nodata."
            ),
            tr(
                "To change from one geoid to another, go to ellipsoidal heights with the first, "
                "and back with the second. SRTM's heights are on EGM96, and Copernicus's on "
                "EGM2008."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            raster("INPUT", tr("DEM (m)")),
            *conversion_parameters(),
            raster_output("OUTPUT", tr("Converted DEM")),
            on_request(raster_output("OUTPUT_ERROR", tr("Standard error"))),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        if run.wants("OUTPUT_ERROR") and not run.wants("UNCERTAINTY"):
            raise InputError("OUTPUT_ERROR needs the raster UNCERTAINTY.")
        dem = RasterInput(run, run.required_raster("INPUT"))
        grid = dem.placed.grid.checked()
        placed = PlacedGrid(grid, horizontal(run, dem.placed.crs))
        conversion = HeightConversion(run, grid.crs, dense=True)

        def converted(x: Floats, y: Floats, progress: Progress) -> Floats:
            heights = dem.read(grid.window_of(x, y))
            geoid = _on_pixels(conversion.geoid, grid, x, y, progress)
            dem.forget()
            check_elevations(heights)
            if (np.isnan(geoid) & ~np.isnan(heights)).any():
                run.say(Caution("A part of the DEM lies outside the geoid, and is nodata."))
            if (heights == -9999).any():
                run.say(Caution("The DEM holds −9999. If that marks voids, declare it as nodata."))
            return conversion.convert(heights, geoid)

        def errors(x: Floats, y: Floats, progress: Progress) -> Floats:
            return _on_pixels(conversion.sigma, grid, x, y, progress)

        band = Band(conversion.label, "m", diverging=False, values=converted, has_gaps=True)
        results = {"OUTPUT": write_raster(run, "OUTPUT", placed, band)}
        if run.wants("OUTPUT_ERROR"):
            band = Band("standard error", "m", diverging=False, values=errors)
            results["OUTPUT_ERROR"] = write_raster(run, "OUTPUT_ERROR", placed, band)
        return results


def _on_pixels(smooth: Geoid, grid: RasterGrid, x: Floats, y: Floats, progress: Progress) -> Floats:
    """A `smooth` function of longitude and latitude, on the columns at `x` and the rows at `y`.

    On a fine DEM, it is computed at only some of the pixels, and interpolated between them.
    """

    def at_places(x: Floats, y: Floats, progress: Progress) -> Floats:
        longitude, latitude = grid.crs.to_geographic(x, y)
        return smooth(longitude, latitude, progress)

    step = min(int(_SMOOTH_OVER / grid.ground_size()), _LONGEST_STEP)
    return on_fine_pixels(at_places, x, y, step, progress)
