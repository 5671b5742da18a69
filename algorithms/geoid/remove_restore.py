"""The gridded anomalies of “Gravimetric geoid” and of its deflections: remove, and restore."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Caution, InputError, Message, NodeGrid, Quantity, Sea
from ...core.arrays import Floats
from ...core.geoid import (
    cap_cover,
    check_milligals,
    indirect_effect,
    separation,
    warning_about_cover,
    warning_about_residuals,
)
from ...core.geometry import (
    RasterGrid,
    geographic_grid,
    nodes_of,
    part_of,
    sample_spline,
    transform_extent,
)
from ...core.global_field import check_elevations
from ...core.gravity import Terrain
from ...core.numerics import rms
from ...core.progress import Progress, stage
from ..common.framework.run import Run
from ..common.inputs.grid_choice import chosen_grid
from ..common.inputs.model_choice import chosen_field
from ..common.inputs.rasters import RasterInput
from ..common.outputs.model_bands import model_band
from ..common.outputs.rasters import Band, write_raster
from .kernel_choice import chosen_kernel

MOST_PIXELS = 12_000_000
_MARGIN = 18  # pixels beyond the cap, for the spline
_TERRAIN_RADIUS = 50_000.0  # metres; what lies beyond is as smooth as the model


class RemoveRestore:
    """`residuals` are the Faye anomalies less the model's, in degrees on the data's own datum.

    They cover the output and a cap's width around it. With a DEM, `heights` is on the same nodes.
    """

    def __init__(self, run: Run, quantities: Sequence[Quantity]) -> None:
        self._run, data = run, RasterInput(run, run.required_raster("ANOMALIES"))
        if run.wants("TERRAIN") and not run.wants("DEM"):
            raise InputError("TERRAIN needs a DEM too: the two effects must go in together.")
        self._placed, whole = chosen_grid(run, data.placed), geographic_grid(data.placed.grid)
        target = self._placed.grid
        self.field = chosen_field(run, target.crs.datum, quantities)
        self.kernel = chosen_kernel(
            run, whole.shorter_side(), whole.ground_size(), self.field.max_degree
        )
        extent = transform_extent(target.extent, target.crs, whole.crs)
        margin = self.kernel.cap + _MARGIN * max(whole.pixel_width, whole.pixel_height)
        self._grid = grid = part_of(whole, extent, margin)
        wanted = part_of(grid, extent)
        self._free_air = check_milligals(
            data.read_onto(grid, MOST_PIXELS, run.stage(0, 0.05)), data.name
        )
        self._gaps = gaps = np.isnan(self._free_air)
        if gaps.all() or min(grid.rows, grid.columns) < 3:
            raise InputError("{name} has too few anomalies in or near the extent.", name=data.name)
        run.record(ANOMALIES=data.name)

        reference = self.field.on_datum(grid.crs.datum).on_grid(
            Quantity.GRAVITY_ANOMALY, *grid.centres(grid.whole), progress=run.stage(0.05, 0.15)
        )
        self.heights, self._density = self._read_heights(), run.number("DENSITY")
        residuals = self._free_air - reference
        run.say(warning_about_residuals(residuals, self.heights.values if self.heights else None))
        self._free_air[gaps] = reference[gaps]
        if self.heights:
            residuals += self._terrain(self.heights.values)
        self.residuals = nodes_of(grid, residuals)
        self._report(wanted)

    def _read_heights(self) -> NodeGrid | None:
        run = self._run
        if not run.wants("DEM"):
            run.record(DEM="none")
            run.say(
                Caution(
                    "With no DEM, the anomalies are taken to be at sea level, and the terrain is "
                    "left out. In mountains that costs decimetres."
                )
            )
            return None
        dem = RasterInput(run, run.required_raster("DEM"))
        run.record(DEM=dem.name, DENSITY=f"{run.number('DENSITY'):g} kg/m3")
        heights = self._covering(dem, run.stage(0.15, 0.2))
        check_elevations(heights)
        return nodes_of(self._grid, np.maximum(heights, 0))

    def _covering(self, raster: RasterInput, progress: Progress) -> Floats:
        values = raster.read_onto(self._grid, MOST_PIXELS, progress)
        name = raster.name
        lacking = np.isnan(values[~self._gaps]).mean()
        if lacking > 0.01:
            raise InputError(
                "{name} does not cover the data: it has no value under {share:.0%} of the "
                "anomalies. Give a larger raster, and fill its voids; at sea, with 0.",
                name=name,
                share=lacking,
            )
        if lacking:
            self._run.say(
                Caution("{name} has voids under the data, which count as gaps.", name=name)
            )
        return values

    def _terrain(self, heights: Floats) -> Floats:
        """The mean terrain correction in each pixel."""
        run, grid, progress = self._run, self._grid, self._run.stage(0.2, 0.5)
        if run.wants("TERRAIN"):
            given = RasterInput(run, run.required_raster("TERRAIN"))
            run.record(TERRAIN=given.name)
            return check_milligals(self._covering(given, progress), given.name) + 0 * heights
        dem = RasterInput(run, run.required_raster("DEM"))
        own = dem.placed.grid
        radius = max(_TERRAIN_RADIUS, 3 * own.ground_size())
        run.record(TERRAIN=f"from the DEM, to {radius / 1000:.0f} km")
        terrain = Terrain(own, dem.read, radius, self._density, Sea.LEVEL)
        return terrain.means(grid, ~self._gaps, progress) + 0 * heights

    def _report(self, wanted: RasterGrid) -> None:
        run, values, gaps = self._run, self.residuals.values, float(self._gaps.mean())
        run.say(
            Message(
                "Less the model, the anomalies have a mean of {mean:.1f} mGal and an RMS of "
                "{rms:.1f} mGal.",
                mean=np.nanmean(values),
                rms=rms(values),
            )
        )
        run.record(GAPS="the model's anomalies, in gaps and beyond the data")
        if gaps:
            run.say(
                Caution(
                    "{share:.1%} of the grid is gaps. They take the model's anomalies.", share=gaps
                )
            )
        self._cover = cap_cover(self.residuals, self.kernel.cap, run.stage(0.5, 0.55))
        run.say(warning_about_cover(self._grid, self._cover, wanted))

    def indirect_effect(self, heights: NodeGrid, progress: Progress) -> Floats:
        return indirect_effect(heights, self._density, self.kernel, self.field.max_degree, progress)

    def separation(self, heights: NodeGrid) -> Floats:
        return separation(heights, self._free_air, self._density)

    def write(
        self, name: str, result: Quantity, restored: Quantity, residual: Floats, progress: Progress
    ) -> str:
        """Write the output `name`: the model's quantity `restored`, plus `residual`."""
        model = model_band(self.field, restored, self._placed.grid.crs)

        def values(x: Floats, y: Floats, progress: Progress) -> Floats:
            found = model.values(x, y, stage(progress, 0, 0.7))
            return found + self._sampled(residual, x, y, stage(progress, 0.7, 1))

        band = Band(result.label, result.unit, model.diverging, values)
        return write_raster(self._run, name, self._placed, band, progress)

    def write_cover(self) -> dict[str, str]:
        if not self._run.wants("OUTPUT_COVER"):
            return {}
        band = Band(
            "share of the cap that has data",
            "%",
            False,
            lambda x, y, progress: 100 * self._sampled(self._cover, x, y, progress).clip(0, 1),
        )
        path = write_raster(self._run, "OUTPUT_COVER", self._placed, band, self._run.look_at_cancel)
        return {"OUTPUT_COVER": path}

    def _sampled(self, values: Floats, x: Floats, y: Floats, progress: Progress) -> Floats:
        places = self._placed.grid.crs.locate_in(self._grid.crs, x, y[:, None])
        return sample_spline(self._grid, lambda window: values[window.slices], *places, progress)
