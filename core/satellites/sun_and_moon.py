"""Where the Sun and the Moon are: to about 0.1°, and to 0.1% of their distances."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..constants import MOON_GM, OBLIQUITY, SUN_DISTANCE, SUN_GM
from .times import lunisolar_angles

# The largest terms of the Moon's motion, from Meeus (1998), chapter 47. Each row has the multiples
# of l, l′, F and D, then the sine's factor in longitude (°) and the cosine's in distance (km).
_MOON_IN_ORBIT = np.array(
    [
        [1, 0, 0, 0, 6.2888, -20905.4],
        [-1, 0, 0, 2, 1.2740, -3699.1],
        [0, 0, 0, 2, 0.6583, -2956.0],
        [2, 0, 0, 0, 0.2136, -569.9],
        [0, 1, 0, 0, -0.1851, 48.9],
        [0, 0, 2, 0, -0.1143, -3.1],
        [-2, 0, 0, 2, 0.0588, 246.2],
        [-1, -1, 0, 2, 0.0571, -152.1],
        [1, 0, 0, 2, 0.0533, -170.7],
        [0, -1, 0, 2, 0.0458, -204.6],
        [-1, 1, 0, 0, -0.0409, -129.6],
        [0, 0, 0, 1, -0.0347, 108.7],
        [1, 1, 0, 0, -0.0304, 104.8],
    ]
)
# Likewise, with the sine's factor in latitude (°).
_MOON_LATITUDE = np.array(
    [
        [0, 0, 1, 0, 5.1281],
        [1, 0, 1, 0, 0.2806],
        [1, 0, -1, 0, 0.2777],
        [0, 0, -1, 2, 0.1732],
        [-1, 0, 1, 2, 0.0554],
        [-1, 0, -1, 2, 0.0463],
        [0, 0, 1, 2, 0.0326],
    ]
)
_MOON_MEAN_DISTANCE = 385_000.6  # km
_SUN_ECCENTRICITY = 0.0167


class Body(NamedTuple):
    """The Sun or the Moon, from the Earth's centre, on the mean equator and equinox of the date."""

    gm: float  # m³/s²
    distance: Floats  # metres
    direction: Floats  # unit vectors, as [XYZ, time]


def sun_and_moon(time: Floats) -> tuple[Body, Body]:
    """The two bodies at modified Julian dates."""
    angles = lunisolar_angles(time)
    _, sun_anomaly, from_node, elongation, node = angles
    moon_mean_longitude = from_node + node

    e = _SUN_ECCENTRICITY
    centre = 2 * e * np.sin(sun_anomaly) + 1.25 * e * e * np.sin(2 * sun_anomaly)
    sun = Body(
        SUN_GM,
        SUN_DISTANCE * (1 - e * e) / (1 + e * np.cos(sun_anomaly + centre)),
        from_ecliptic(moon_mean_longitude - elongation + centre, np.zeros_like(time)),
    )

    arguments = _MOON_IN_ORBIT[:, :4] @ angles[:4]
    longitude = moon_mean_longitude + np.radians(_MOON_IN_ORBIT[:, 4] @ np.sin(arguments))
    distance = _MOON_MEAN_DISTANCE + _MOON_IN_ORBIT[:, 5] @ np.cos(arguments)
    latitude = np.radians(_MOON_LATITUDE[:, 4] @ np.sin(_MOON_LATITUDE[:, :4] @ angles[:4]))
    return sun, Body(MOON_GM, 1000 * distance, from_ecliptic(longitude, latitude))


def from_ecliptic(longitude: Floats, latitude: Floats) -> Floats:
    """Equatorial unit vectors as [XYZ, time], from ecliptic coordinates in radians."""
    x = np.cos(latitude) * np.cos(longitude)
    y = np.cos(latitude) * np.sin(longitude)
    z = np.sin(latitude)
    cosine = math.cos(OBLIQUITY)
    sine = math.sin(OBLIQUITY)
    return np.array([x, cosine * y - sine * z, sine * y + cosine * z])
