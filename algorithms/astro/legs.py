"""Legs between stations, as geometries."""

from __future__ import annotations

import numpy as np

from ...core import CoordinateSystem
from ...core.arrays import Floats
from ...core.files import line_blob
from ...core.geometry import signed_angle


def leg_blobs(crs: CoordinateSystem, start: Floats, end: Floats) -> list[bytes]:
    """Each leg as the WKB of a line of two vertices in `crs`. It is empty where an end is NaN.

    `start` and `end` have the rows longitude and latitude. A line goes the short way round.
    """
    start_longitude, start_latitude = start
    end_longitude, end_latitude = end
    end_longitude = start_longitude + signed_angle(end_longitude - start_longitude)
    x, y = crs.from_geographic(
        np.column_stack([start_longitude, end_longitude]),
        np.column_stack([start_latitude, end_latitude]),
    )
    return [line_blob(leg_x, leg_y) for leg_x, leg_y in zip(x, y)]
