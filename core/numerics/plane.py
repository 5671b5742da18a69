"""A plane on which to find the neighbours of places."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..constants import MEAN_RADIUS
from ..ellipsoid import local_axes

ON_ONE_LINE = 0.01  # the `breadth` below which places are a line


def unit_vectors(longitude: Floats, latitude: Floats) -> Floats:
    """The places on a unit sphere, as [XYZ, …]."""
    lam, phi = np.radians(longitude), np.radians(latitude)
    return np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])


def angles_of(vectors: Floats) -> tuple[Floats, Floats]:
    """Longitudes and latitudes in degrees, from [XYZ, …]."""
    x, y, z = vectors
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


@dataclass(frozen=True)
class Plane:
    """The stereographic projection of the mean sphere, in metres from a centre.

    It keeps circles, so Delaunay triangles on it are those of the sphere. Poles and the
    antimeridian are ordinary places.
    """

    longitude: float
    latitude: float

    @classmethod
    def around(cls, longitude: Floats, latitude: Floats) -> Plane:
        """The plane whose centre is the mean of these places."""
        centre = angles_of(unit_vectors(longitude, latitude).sum(axis=1))
        return cls(float(centre[0]), float(centre[1]))

    @property
    def axes(self) -> Floats:
        """East, north and up at the centre, as rows."""
        return local_axes(np.array(self.longitude), np.array(self.latitude))[[1, 0, 2]]

    def project(self, longitude: Floats, latitude: Floats) -> Floats:
        """Places in degrees as points of the plane, with the rows east and north in metres."""
        local = np.einsum("ij,j...->i...", self.axes, unit_vectors(longitude, latitude))
        return 2 * MEAN_RADIUS * local[:2] / np.maximum(1 + local[2], 1e-12)

    @staticmethod
    def scale(points: Floats) -> Floats:
        """By how much the plane enlarges distances at `points`."""
        return 1 + (points * points).sum(axis=0) / (2 * MEAN_RADIUS) ** 2

    def vectors(self, points: Floats) -> Floats:
        """The unit vectors of `points`, which have the rows east and north."""
        x, y = points / (2 * MEAN_RADIUS)
        squared = x * x + y * y
        local = np.array([2 * x, 2 * y, 1 - squared]) / (1 + squared)
        return np.einsum("ji,j...->i...", self.axes, local)


def long_axis(points: Floats) -> tuple[Floats, float]:
    """The direction in which `points` of a plane spread most, and their `breadth`."""
    offsets = points - points.mean(axis=1, keepdims=True)
    (across, along), directions = np.linalg.eigh(np.einsum("ik,jk->ij", offsets, offsets))
    return directions[:, 1], math.sqrt(max(across, 0) / along) if along > 0 else 0.0


def breadth(points: Floats) -> float:
    """Their spread across the long axis over that along it: 0 on a line, 1 in a disc."""
    return long_axis(points)[1]


def span(longitude: Floats, latitude: Floats) -> float:
    """The longer side of the box around some places, in metres."""
    points = Plane.around(longitude, latitude).project(longitude, latitude)
    return float(np.ptp(points, axis=1).max())
