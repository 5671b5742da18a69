"""Noticing values that are not free-air anomalies, or that do not reach far enough."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..geometry.extent import Extent
from ..geometry.raster_grid import RasterGrid
from ..global_field.terrain import bouguer_plate
from ..gravity.anomalies import LARGEST_ANOMALY
from ..messages import Caution, InputError, Message
from ..numerics.statistics import rms

_LARGE_MEAN = 10.0  # mGal
_WHOLE = 0.995  # a cap's cover that counts as complete


def check_milligals(values: Floats, name: str) -> Floats:
    """A raster's `values`, unless one is no anomaly or correction."""
    impossible = abs(values) >= LARGEST_ANOMALY - 1
    if impossible.any():
        raise InputError(
            "{name} holds {value:g}, which is too large for an anomaly in mGal. If it marks voids, "
            "declare it as the nodata value.",
            name=name,
            value=values[impossible][0],
        )
    return values


def warning_about_residuals(residuals: Floats, heights: Floats | None) -> Message | None:
    """`residuals` are the anomalies less the model's, and `heights` are above sea level."""
    mean = float(np.nanmean(residuals))
    if heights is not None and rms(residuals + bouguer_plate(heights)) < 0.8 * rms(residuals):
        return Caution(
            "The anomalies fall below the model's in step with the heights, by {mean:.0f} mGal on "
            "average. They look like Bouguer anomalies, and free-air ones are needed.",
            mean=-mean,
        )
    if abs(mean) > _LARGE_MEAN:
        return Caution(
            "The anomalies differ from the model's by {mean:+.0f} mGal on average. They must be "
            "free-air anomalies: Bouguer ones are lower, and those on the Potsdam datum higher.",
            mean=mean,
        )
    return None


def warning_about_cover(grid: RasterGrid, cover: Floats, wanted: RasterGrid) -> Message | None:
    """Where, in the part `wanted` of `grid`, the cap leaves the data. `cover` is its
    share in them.
    """
    x, y = wanted.centres(wanted.whole)
    across, down = grid.pixel_position(x, y[:, None])
    whole = cover[down.astype(int), across.astype(int)] > _WHOLE
    if whole.all():
        return None
    if not whole.any():
        return Caution("The cap leaves the data at every pixel, so the result leans on the model.")
    east, north = x[whole.any(axis=0)], y[whole.any(axis=1)]
    return Caution(
        "The cap leaves the data at {share:.0%} of the pixels, where the result leans on the "
        "model. The others lie within {extent}. OUTPUT_COVER maps this.",
        share=1 - whole.mean(),
        extent=Extent(*np.round([east[0], north[-1], east[-1], north[0]], 3)),
    )
