"""Geoid heights from one datum's ellipsoid to another's."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Booleans, Floats
from ..messages import InputError, Message
from ..progress import Progress
from .datum import Datum
from .shift import DatumShift

# N at longitudes and latitudes, NaN where there is none.
Geoid = Callable[[Floats, Floats, Progress], Floats]

OUTSIDE_GEOID = Message("outside the geoid raster")
LARGEST_GEOID_HEIGHT = 500.0  # metres; 110 on a geocentric datum


def not_a_geoid_height(values: Floats) -> tuple[Booleans, Message]:
    """Which values cannot be geoid heights in metres, and the status for their rows."""
    return abs(values) > LARGEST_GEOID_HEIGHT, Message("not a geoid height in metres")


def check_geoid(heights: Floats) -> Floats:
    """Return `heights`, or raise `InputError` if one cannot be a geoid height in metres."""
    impossible, _ = not_a_geoid_height(heights)
    if impossible.any():
        raise InputError(
            "The geoid raster holds {value:g}, which is no geoid height in metres. If it marks "
            "voids, declare it as the nodata value.",
            value=heights[impossible][0],
        )
    return heights


def carry_geoid(
    geoid: Callable[[Floats, Floats], Floats],
    source: Datum,
    target: Datum,
    longitude: Floats,
    latitude: Floats,
) -> Floats:
    """N in metres at places on `target`, in degrees, through the two datums' ties.

    `geoid` gives N on `source`, from longitude and latitude there. The geoid itself stays where it
    is, so N loses the height of the target's ellipsoid above the source's.
    """
    geocentric = target.to_geocentric(longitude, latitude, 0)
    source_longitude, source_latitude, separation = source.from_geocentric(*geocentric)
    return geoid(source_longitude, source_latitude) - separation


def shift_geoid(
    geoid: Callable[[Floats, Floats], Floats],
    shift: DatumShift,
    longitude: Floats,
    latitude: Floats,
) -> Floats:
    """N in metres at places on the shift's target datum, in degrees.

    `geoid` gives N on the source datum, from x and y in the source CRS. N changes as the
    ellipsoidal height of a point on the geoid does.
    """
    points = np.array([longitude, latitude, np.zeros_like(latitude)])
    points = shift.operations[0].apply(points, keeps_height=True, inverse=True)
    points[2] = check_geoid(geoid(*shift.source.from_geographic(points[0], points[1])))
    return shift.height_operation.apply(points, keeps_height=False)[2]
