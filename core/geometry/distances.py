"""Reducing measured distances to the ellipsoid."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..ellipsoid import Ellipsoid, gaussian_radius


class DistanceType(Enum):
    SLOPE = "slope"  # the straight line between the marks
    HORIZONTAL = "horizontal"  # the level chord at their mean height
    GEOID = "reduced to the geoid"  # an arc at sea level


def reduce_distance(
    distance: ArrayLike,
    kind: DistanceType,
    start_height: ArrayLike,
    end_height: ArrayLike,
    radius: ArrayLike,
) -> Floats:
    """The length on the ellipsoid in metres, or NaN for a slope shorter than its rise.

    Heights are ellipsoidal: for a distance on the geoid, they are N. `radius` is the radius of
    curvature along the line at its middle. The line is taken on that sphere, which is good to
    1 mm over 100 km with a rise of 1 km (Heiskanen and Moritz, Physical Geodesy, section 5-5).
    """
    length, start, end, r = broadcast_floats(distance, start_height, end_height, radius)
    if kind is DistanceType.GEOID:
        return length / (1 + (start + end) / (2 * r))
    with np.errstate(invalid="ignore"):
        if kind is DistanceType.SLOPE:
            chord = np.sqrt((length**2 - (end - start) ** 2) / ((1 + start / r) * (1 + end / r)))
        else:
            chord = length / (1 + (start + end) / (2 * r))
        return 2 * r * np.arcsin(chord / (2 * r))


def geoid_scale_correction(geoid: ArrayLike, latitude: ArrayLike, ellipsoid: Ellipsoid) -> Floats:
    """What to add to a distance on the geoid to bring it to the ellipsoid, in ppm: −N/R.

    R is the mean radius of curvature. Along any one azimuth the result differs by up to 0.34%.
    """
    radius = gaussian_radius(ellipsoid, latitude)
    (height,) = broadcast_floats(geoid)
    return -1e6 * height / (radius + height)
