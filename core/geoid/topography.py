"""What the topography adds to a geoid from Faye anomalies: Helmert's second condensation.

With B = πGρH²/γ, the geoid lies B below the co-geoid that Stokes's integral gives, and 2B below a
model's height anomaly on the ellipsoid. So the waves that the kernel leaves to the model take B
twice.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..constants import ARC_SECOND
from ..ellipsoid import GRS80
from ..geometry.node_grid import NodeGrid
from ..global_field.terrain import bouguer_plate
from ..progress import Progress, stage
from .integrals import cap_mean, lattice_of
from .kernels import StokesKernel


def indirect_effect(
    heights: NodeGrid, density: float, kernel: StokesKernel, model_degree: int, progress: Progress
) -> Floats:
    """What to add to the model's height anomaly and the integral to reach the geoid, in metres."""
    lattice = lattice_of(heights)
    effect = bouguer_plate(heights.values, density) * heights.values / (2 * _gravity(heights))
    degrees = np.arange(2, max(kernel.degree, math.ceil(200 / kernel.cap)) + 1).clip(
        max=model_degree
    )
    passed = kernel.response(degrees) >= 0.5
    half = degrees[passed.argmax() if passed.any() else -1]
    spread = math.degrees(math.sqrt(2 * math.log(2)) / half)  # a Gaussian that halves that degree
    total, share = (
        cap_mean(values, lattice, kernel.cap, spread, stage(progress, start, start + 0.5))
        for values, start in ((np.nan_to_num(effect), 0), (np.isfinite(effect) * 1.0, 0.5))
    )
    return -effect - total / np.maximum(share, 1e-9)


def separation(heights: NodeGrid, free_air: Floats, density: float) -> Floats:
    """N − ζ in metres, for Helmert's orthometric heights: the Bouguer anomaly × H/γ."""
    return (free_air - bouguer_plate(heights.values, density)) * heights.values / _gravity(heights)


def deflections_of(geoid: NodeGrid) -> tuple[Floats, Floats]:
    """The ξ and η of a geoid's slopes, in arc seconds."""
    latitude = lattice_of(geoid).latitudes(len(geoid.values))[:, None]
    south, east = np.gradient(geoid.values, math.radians(geoid.y_step), math.radians(geoid.x_step))
    radii = GRS80.meridian_radius(latitude), GRS80.meridian_plane(latitude, 0)[0]
    return south / radii[0] / ARC_SECOND, -east / radii[1] / ARC_SECOND


def _gravity(grid: NodeGrid) -> Floats:
    return GRS80.normal_gravity(lattice_of(grid).latitudes(len(grid.values))[:, None])
