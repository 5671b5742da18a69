"""The density of the topography by Nettleton's method."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..numerics.nearest import nearest
from ..numerics.plane import Plane

TRIAL_DENSITIES = np.arange(1600.0, 3401, 50)  # kg/m³
_FEWEST = 8  # stations


class NettletonDensity(NamedTuple):
    """The `density` with its standard error `sigma`, in kg/m³, from some `pairs` of neighbours.

    `spacing` is their median distance in metres. `correlations` has, for each of the trial
    densities, that of the Bouguer anomaly with the height.
    """

    density: float
    sigma: float
    pairs: int
    spacing: float
    correlations: Floats


def nettleton_density(
    longitude: Floats, latitude: Floats, height: Floats, free_air: Floats, per_density: Floats
) -> NettletonDensity | None:
    """The density at which the Bouguer anomaly does not follow the height.

    `per_density` is the topography's pull in mGal for each kg/m³. Only the differences between
    neighbouring stations count, less a uniform regional gradient, since isostasy and the geology
    also follow the height over long distances. The result is None with too few stations or no
    relief.
    """
    table = np.array([longitude, latitude, height, free_air, per_density])
    table = table[:, np.isfinite(table).all(axis=0)]
    if table.shape[1] < _FEWEST:
        return None
    table[:2] = Plane.around(*table[:2]).project(*table[:2])
    first, second = _neighbours(table[:2])
    differences = table[:, second] - table[:, first]

    is_kept = np.ones(len(first), bool)
    for _ in range(3):  # Each round leaves out the blunders that the last one showed.
        offsets = differences[:2, is_kept].T
        values = differences[2:, is_kept].T
        gradients = np.linalg.lstsq(offsets, values, rcond=None)[0]
        rise, anomaly, pull = differences[2:] - gradients.T @ differences[:2]
        leverage = rise[is_kept] @ pull[is_kept]
        if np.std(rise[is_kept]) < 0.1 or leverage <= 0:
            return None
        density = rise[is_kept] @ anomaly[is_kept] / leverage
        misfit = anomaly - density * pull
        is_kept = abs(misfit) <= max(6 * 1.48 * np.median(abs(misfit)), 0.05)

    rise, anomaly, pull, misfit = (each[is_kept] for each in (rise, anomaly, pull, misfit))
    # A station is in about two pairs, so the pairs count half.
    sigma = math.sqrt(2 * np.sum((rise * misfit) ** 2)) / leverage
    bouguer = anomaly - TRIAL_DENSITIES[:, None] * pull
    sizes = np.linalg.norm(bouguer, axis=1) * np.linalg.norm(rise)
    return NettletonDensity(
        density=float(density),
        sigma=sigma,
        pairs=len(rise),
        spacing=float(np.median(np.hypot(*differences[:2]))),
        correlations=bouguer @ rise / np.maximum(sizes, 1e-12),
    )


def _neighbours(points: Floats) -> Integers:
    """Each even station with the nearest odd one, and the reverse, as [first or second, pair]."""
    even, odd = np.arange(0, points.shape[1], 2), np.arange(1, points.shape[1], 2)
    to_odd = [even, odd[nearest(points[:, odd], points[:, even])[0]]]
    to_even = [even[nearest(points[:, even], points[:, odd])[0]], odd]
    return np.unique(np.hstack([to_odd, to_even]), axis=1)
