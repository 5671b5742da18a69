"""A made-up camera campaign, whose sky is turned by ERFA."""

import numpy as np

from geoprumo.core import GRS80
from geoprumo.core.ellipsoid import local_axes

PLACE = -48.1, -19.76, 763.0
STATION = np.array(GRS80.to_cartesian(*PLACE))


def sightings(count, noise, seed=1):
    """Satellites, and the directions to them, each wrong by `noise` arc seconds."""
    sky = np.random.default_rng(1).uniform([[-1], [-0.3], [0.5]], [[1], [0.8], [1]], (3, count))
    toward = local_axes(*np.array(PLACE[:2])).T @ (sky / np.linalg.norm(sky, axis=0))
    errors = np.random.default_rng(seed + 1).normal(0, np.radians(noise / 3600), (3, count))
    return STATION[:, None] + toward * np.geomspace(1e6, 6e6, count), toward + errors


def of_date(directions, times, pole=(0, 0)):
    """Right ascensions and declinations, at modified Julian dates."""
    import erfa

    turns = erfa.c2teqx(
        np.eye(3), erfa.gst94(2_400_000.5, times), erfa.pom00(*np.radians(pole) / 3600, 0)
    )
    angles = erfa.c2s(np.einsum("kji,jk->ki", turns, directions))
    return np.degrees(angles[0]) % 360, np.degrees(angles[1])
