"""Geopotential numbers from levelling and gravity, and the heights that they give.

Formulas follow Heiskanen and Moritz, Physical Geodesy (1967), chapter 4.
"""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..constants import BOUGUER_GRADIENT, HALF_PREY_GRADIENT
from ..ellipsoid import GRS80
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import Quantity
from ..progress import Progress, stage


class HeightSystem(Enum):
    """A height is a geopotential number over some mean gravity, which each system chooses."""

    HELMERT = "Helmert orthometric"  # along the plumb line, by Poincaré and Prey's reduction
    NORMAL = "normal"  # GRS80's, between the ellipsoid and the telluroid
    DYNAMIC = "dynamic"  # GRS80's at latitude 45°

    def number(self, height: ArrayLike, latitude: ArrayLike, gravity: ArrayLike) -> Floats:
        """The geopotential number in m²/s², from metres, degrees and surface gravity in mGal."""
        height, latitude, gravity = broadcast_floats(height, latitude, gravity)
        return height * self._mean_gravity(height, latitude, gravity)

    def height(self, number: ArrayLike, latitude: ArrayLike, gravity: ArrayLike) -> Floats:
        """The reverse of `number`."""
        number, latitude, gravity = broadcast_floats(number, latitude, gravity)
        height = number / 9.8
        for _ in range(3):  # a pass gains three digits or more
            height = number / self._mean_gravity(height, latitude, gravity)
        return height

    def _mean_gravity(self, height: Floats, latitude: Floats, gravity: Floats) -> Floats:
        if self is HeightSystem.HELMERT:
            return (gravity + HALF_PREY_GRADIENT * height) / 1e5
        if self is HeightSystem.DYNAMIC:
            return GRS80.normal_gravity(np.full_like(latitude, 45)) / 1e5
        low, middle, high = (GRS80.normal_gravity(latitude, k * height) for k in (0, 0.5, 1))
        return (low + 4 * middle + high) / 6e5


def geopotential_numbers(rise: ArrayLike, gravity: ArrayLike, start: float = 0.0) -> Floats:
    """C in m²/s² at each benchmark of a line, from `start` at the first.

    `rise` is the levelled difference in metres from the benchmark before, and is not used at the
    first. Each is multiplied by the mean of `gravity`, in mGal, at its two ends.
    """
    rise, gravity = broadcast_floats(rise, gravity)
    return start + np.append(0, np.cumsum(rise[1:] * (gravity[1:] + gravity[:-1]) / 2e5))


def bridged_gravity(gravity: Floats, height: Floats) -> Floats:
    """`gravity` along a line, with each NaN filled in from its neighbours and its own height."""
    reduced, known = gravity + BOUGUER_GRADIENT * height, np.flatnonzero(np.isfinite(gravity))
    return np.interp(np.arange(len(gravity)), known, reduced[known]) - BOUGUER_GRADIENT * height


def modelled_gravity(
    field: GravityField, longitude: Floats, latitude: Floats, height: Floats, progress: Progress
) -> Floats:
    """Gravity in mGal, `height` metres above sea level. The field's datum must be geocentric."""
    geoid, disturbance = Quantity.GEOID_HEIGHT, Quantity.GRAVITY_DISTURBANCE
    first, second = stage(progress, 0, 0.5), stage(progress, 0.5, 1)
    above = height + field.at_points([geoid], longitude, latitude, progress=first)[geoid]
    found = field.at_points([disturbance], longitude, latitude, above, progress=second)
    return field.normal_ellipsoid.normal_gravity(latitude, above) + found[disturbance]
