"""A raster that is read a window at a time, so that only the part that is needed takes memory."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geometry.raster_grid import RasterGrid, Window
from ..geometry.sampling import sample_bilinear
from ..messages import InputError
from ..progress import Progress, stages

_WINDOW = 500_000  # pixels resampled at once
_MOST_SAMPLES = 8  # each way, in one pixel


@dataclass(frozen=True)
class RasterSource:
    """`read` gives the values in a window of `grid`, with NaN for voids. Messages use `name`."""

    name: str
    grid: RasterGrid
    read: Callable[[Window], Floats]

    def means_on(self, grid: RasterGrid, most_pixels: int, progress: Progress) -> Floats:
        """The mean in each pixel of another `grid`, as [row, column], from up to 64 samples.

        It is NaN where a sample lies outside this raster or next to a void.
        """
        if grid.rows * grid.columns > most_pixels:
            raise InputError(
                "The work would take {columns:,} × {rows:,} pixels of {name}, and the limit is "
                "{limit:,}. Take a smaller extent, or a coarser raster.",
                columns=grid.columns,
                rows=grid.rows,
                name=self.name,
                limit=most_pixels,
            )
        offsets = grid.offsets(self.grid, _MOST_SAMPLES)
        total = np.zeros((grid.rows, grid.columns))
        for window, window_progress in stages(progress, list(grid.windows(_WINDOW))):
            columns_x, rows_y = grid.centres(window)
            for (right, up), sample_progress in stages(window_progress, offsets):
                x = columns_x + right
                y = rows_y[:, None] + up
                if not grid.crs.shares_coordinates(self.grid.crs):
                    x, y = grid.crs.locate_in(self.grid.crs, x, y)
                total[window.slices] += sample_bilinear(self.grid, self.read, x, y, sample_progress)
        total /= len(offsets)
        return total
