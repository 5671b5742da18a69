"""A station's position, from the directions in which it saw satellites of known position."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import ARC_SECOND
from ..ellipsoid import GRS80, local_axes
from ..messages import InputError, Message
from ..numerics.plane import angles_of, unit_vectors
from .times import apparent_sidereal_angle

_PARALLEL = math.radians(0.01)  # the least spread of the directions


@dataclass(frozen=True)
class StationFix:
    """`position` is geocentric, in metres, and `covariance` is its own.

    `residuals` has, for each direction, the observed minus the computed one in arc seconds:
    eastward along the sky, then northward. `scatter` is their standard deviation.
    """

    position: Floats
    covariance: Floats
    residuals: Floats
    scatter: float

    @property
    def local_covariance(self) -> Floats:
        """To the north, east and up."""
        axes = local_axes(*GRS80.to_geodetic(*self.position)[:2])
        return axes @ self.covariance @ axes.T

    @property
    def ellipse(self) -> tuple[float, float, float]:
        """The standard ellipse's semi-axes in metres, and the azimuth of the longer in degrees."""
        (small, large), ways = np.linalg.eigh(self.local_covariance[:2, :2])
        azimuth = math.degrees(math.atan2(ways[1, 1], ways[0, 1])) % 180
        return math.sqrt(max(large, 0)), math.sqrt(max(small, 0)), azimuth


def locate_station(
    satellites: ArrayLike, directions: ArrayLike, sigma: float | None = None
) -> StationFix:
    """By least squares on the angles. Both are Earth-fixed, as [XYZ, observation].

    The satellites' positions are held. `sigma` is the error of one angle in arc seconds; with none,
    the residuals give it, which flatters a few observations as often as not.
    """
    satellites, directions = broadcast_floats(satellites, directions)
    north, east, toward = local_axes(*angles_of(directions))
    across = np.hstack([east, north]).T  # two rows for each direction
    if np.linalg.eigvalsh(across.T @ across)[0] < toward.shape[1] * _PARALLEL**2:
        raise InputError("the directions are parallel, or there is only one: they fix no point")
    offsets, ranges = (across * np.tile(satellites, 2).T).sum(axis=1), np.ones(len(across))
    for _ in range(3):
        solver = np.linalg.pinv(across / ranges[:, None])
        position = solver @ (offsets / ranges)
        ranges = np.tile(((satellites - position[:, None]) * toward).sum(axis=0), 2)
        if ranges.min() < 1000:
            raise InputError(
                "a satellite lies behind its direction, which must point away from the station"
            )
    residuals = (across @ position - offsets) / ranges / ARC_SECOND
    scatter = math.sqrt(residuals @ residuals / (len(residuals) - 3))
    covariance = ((sigma or scatter) * ARC_SECOND) ** 2 * solver @ solver.T
    return StationFix(position, covariance, residuals.reshape(2, -1), scatter)


def earth_fixed_directions(
    right_ascension: ArrayLike,
    declination: ArrayLike,
    time: ArrayLike,
    pole: tuple[float, float] = (0.0, 0.0),
) -> Floats:
    """[XYZ, observation], from degrees on the true equator and equinox of date.

    `time` is a modified Julian date in UT1, and `pole` the polar motion x and y in arc seconds. The
    directions must already be free of refraction and aberration.
    """
    right_ascension, declination, time = broadcast_floats(right_ascension, declination, time)
    x, y, z = unit_vectors(right_ascension - np.degrees(apparent_sidereal_angle(time)), declination)
    px, py = (ARC_SECOND * angle for angle in pole)
    return np.array([x + px * z, y - py * z, z - px * x + py * y])


def not_in_orbit(satellites: Floats) -> tuple[Booleans, Message]:
    inside = np.linalg.norm(satellites, axis=0) < GRS80.semiminor_axis
    return inside, Message("the satellite is inside the Earth: X, Y and Z must be in metres")


def mean_translation(shifts: Floats, covariances: Floats) -> Floats:
    """The weighted mean of [station, XYZ]. No station counts as better than a millimetre."""
    weights = np.linalg.inv(covariances + 1e-6 * np.eye(3))
    return np.linalg.solve(weights.sum(axis=0), np.einsum("kij,kj->i", weights, shifts))
