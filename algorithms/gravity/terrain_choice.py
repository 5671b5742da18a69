"""Terrain corrections by `DEM`, `RADIUS`, `DENSITY` and `SEA`, with a tally of what is doubtful."""

from __future__ import annotations

import numpy as np

from ...core import Caution, InputError, Message, Sea
from ...core.arrays import Floats
from ...core.gravity import Terrain, TerrainCorrections
from ...core.progress import Progress
from ..common.framework.run import Run
from ..common.inputs.batch import Batch
from ..common.inputs.rasters import RasterInput

_SEAS = (Sea.FLOOR, Sea.DRY, Sea.LEVEL)  # by their positions in SEA
_WHOLE = 0.9995  # a circle's cover that counts as complete


def chosen_sea(run: Run) -> Sea:
    return _SEAS[run.choice("SEA")]


class ChosenTerrain:
    def __init__(self, run: Run) -> None:
        self._run, self.dem = run, RasterInput(run, run.required_raster("DEM"))
        radius, density, sea = run.number("RADIUS"), run.number("DENSITY"), chosen_sea(run)
        self._terrain = Terrain(self.dem.placed.grid, self.dem.read, radius, density, sea)
        run.record(
            DEM=self.dem.name, RADIUS=f"{radius:g} m", DENSITY=f"{density:g} kg/m3", SEA=sea.value
        )
        self._asked = self._found = self._partial = self._disagreeing = 0
        self._least = 1.0

    def on_pixels(self, x: Floats, y: Floats, progress: Progress) -> Floats:
        return self._tally(self._terrain.corrections(x, y[:, None], None, progress)).values

    def at_stations(
        self, batch: Batch, longitude: Floats, latitude: Floats, height: Floats, progress: Progress
    ) -> Floats:
        """NaN, with a remark, where the DEM has no height or belies the station's."""
        own, crs = batch.layer.crs, self._terrain.grid.crs
        x, y = own.in_degrees().locate_in(crs, longitude, latitude)
        found = self._tally(
            self._terrain.corrections(x, y, batch.nan_if_rejected(height), progress)
        )
        wrong = found.disagreements(self._terrain.pixel)
        self._disagreeing += int(wrong.sum())
        for row in np.flatnonzero(found.cover < _WHOLE).tolist():
            batch.remarks[row] = Message(
                "the DEM covers {share:.1%} of the terrain correction's circle",
                share=found.cover[row],
            )
        for row in np.flatnonzero(wrong).tolist():
            batch.remarks[row] = Message(
                "the height differs from the DEM's by {misfit:+.0f} m", misfit=found.misfit[row]
            )
        outside = Message("outside the DEM, or in a void: no terrain correction")
        batch.remarks.update(
            dict.fromkeys(np.flatnonzero(np.isnan(found.values)).tolist(), outside)
        )
        self._asked -= len(batch.problems)
        return np.where(wrong, np.nan, found.values)

    def _tally(self, found: TerrainCorrections) -> TerrainCorrections:
        self._asked += found.values.size
        self._found += int(np.isfinite(found.values).sum())
        self._partial += int((found.cover < _WHOLE).sum())
        self._least = float(np.fmin.reduce(found.cover, axis=None, initial=self._least))
        return found

    def report(self) -> None:
        say, counts = self._run.say, {"total": self._asked}
        if self._asked and not self._found:
            raise InputError("The DEM has no height at any station. Check its extent and its CRS.")
        if self._found < self._asked:
            say(
                Caution(
                    "{count:,} of {total:,} places lie outside the DEM or in its voids, and have "
                    "no terrain correction.",
                    count=self._asked - self._found,
                    **counts,
                )
            )
        if self._partial:
            say(
                Caution(
                    "At {count:,} of {total:,} places, the DEM's edge or its voids cut the circle "
                    "of RADIUS, at worst to {share:.1%}. What is missing adds nothing, so those "
                    "corrections are too small.",
                    count=self._partial,
                    share=self._least,
                    **counts,
                )
            )
        if self._disagreeing:
            say(
                Caution(
                    "The heights of {count:,} of {total:,} stations disagree grossly with the DEM, "
                    "and they have no terrain correction. Check their anomalies: is a height in "
                    "feet, or a place wrong?",
                    count=self._disagreeing,
                    **counts,
                )
            )
