"""Noticing values that are not free-air anomalies."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..field.terrain import bouguer_plate
from ..gravity.anomalies import LARGEST_ANOMALY
from ..messages import Caution, InputError, Message
from ..statistics import rms

_LARGE_MEAN = 10.0  # mGal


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


def doubt_about_residuals(residuals: Floats, heights: Floats | None) -> Message | None:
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
