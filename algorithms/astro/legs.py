"""Legs between stations, as geometries."""

from __future__ import annotations

import numpy as np

from ...core import CoordinateSystem
from ...core.arrays import Floats
from ...core.files import line_blob
from ...core.geometry import signed_angle


def leg_blobs(crs: CoordinateSystem, start: Floats, end: Floats) -> list[bytes]:
    """A line of two vertices in `crs` for each, the short way round. Empty where an end is NaN."""
    east = start[0] + signed_angle(end[0] - start[0])
    x, y = crs.from_geographic(
        np.column_stack([start[0], east]), np.column_stack([start[1], end[1]])
    )
    return [line_blob(*pair) for pair in zip(x, y)]
