"""The geoid between stations at which both its height and its slope are known."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..constants import ARC_SECOND
from ..ellipsoid import Ellipsoid, local_axes
from ..messages import InputError
from ..numerics.triangles import Triangulation


class LevelledSurface:
    """N in the stations' Delaunay triangles, and NaN outside them.

    Each corner's height, carried half way along its slope, is weighted by its share of the
    triangle. That is continuous, meets the stations, and is exact for a quadratic geoid.
    """

    def __init__(
        self, ellipsoid: Ellipsoid, places: Floats, geoid: Floats, xi: Floats, eta: Floats
    ) -> None:
        self._net = Triangulation(*places)
        if not len(self._net.triangles):
            raise InputError(
                "The levelled stations lie on one line, so they span no raster. Leave "
                "OUTPUT_RASTER out, or add stations to the side."
            )
        north, east, _ = local_axes(*places)
        self._ellipsoid, self._geoid = ellipsoid, geoid
        self._slope = -ARC_SECOND * (xi * north + eta * east)
        self._positions = np.array(ellipsoid.to_cartesian(places[0], places[1], 0))

    def at(self, longitude: Floats, latitude: Floats) -> Floats:
        corners, shares = self._net.locate(longitude.ravel(), latitude.ravel())
        here = np.array(self._ellipsoid.to_cartesian(longitude.ravel(), latitude.ravel(), 0))
        values = np.zeros(longitude.size)
        for corner, share in zip(corners, shares):
            rise = (self._slope[:, corner] * (here - self._positions[:, corner])).sum(axis=0)
            values += share * (self._geoid[corner] + rise / 2)
        return values.reshape(longitude.shape)
