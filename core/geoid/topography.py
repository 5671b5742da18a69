"""What the topography adds to a geoid from Faye anomalies: Helmert's second condensation.

Condensing the topography onto the geoid changes the potential there. To the first order, that
indirect effect is −B, with B = πGρH²/γ (Wichiencharoen, 1982). So the geoid lies B below the
co-geoid that Stokes's integral gives. It lies 2B below a model's height anomaly on the ellipsoid,
so the waves that the kernel leaves to the model take B twice.

Heights are in metres above sea level, on grids in degrees, and densities are in kg/m³.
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
from .convolution import Graticule
from .integrals import cap_mean
from .kernels import StokesKernel


def indirect_effect(
    heights: NodeGrid, density: float, kernel: StokesKernel, model_degree: int, progress: Progress
) -> Floats:
    """What to add to the model's height anomaly and the integral to reach the geoid, in metres.

    It is −B, and once more the long waves of −B. It is NaN where the height is.
    """
    H = heights.values
    B = bouguer_plate(H, density) * H / (2 * _normal_gravity(heights))

    # The long waves are what a Gaussian filter passes that halves the crossover degree. They are
    # the mean over those nodes that have a height.
    sigma = math.degrees(math.sqrt(2 * math.log(2)) / _crossover_degree(kernel, model_degree))
    graticule = Graticule.of(heights)
    has_height = np.isfinite(B).astype(float)
    total = cap_mean(np.nan_to_num(B), graticule, kernel.cap, sigma, stage(progress, 0, 0.5))
    weight = cap_mean(has_height, graticule, kernel.cap, sigma, stage(progress, 0.5, 1))
    long_waves = total / np.maximum(weight, 1e-9)
    return -B - long_waves


def separation(heights: NodeGrid, free_air: Floats, density: float) -> Floats:
    """N − ζ in metres, from the free-air anomalies in mGal on the same nodes.

    For Helmert's orthometric heights it is the Bouguer anomaly times H/γ (Heiskanen and Moritz,
    1967).
    """
    H = heights.values
    bouguer = free_air - bouguer_plate(H, density)
    return bouguer * H / _normal_gravity(heights)


def deflections_of(geoid: NodeGrid) -> tuple[Floats, Floats]:
    """ξ = −∂N/∂north and η = −∂N/∂east, in arc seconds, of a `geoid` in metres."""
    latitude = Graticule.of(geoid).latitudes[:, None]
    # Both are per radian. The rows run to the south.
    southward, eastward = np.gradient(
        geoid.values, math.radians(geoid.y_step), math.radians(geoid.x_step)
    )
    parallel_radius, _ = GRS80.meridian_plane(latitude, 0)
    xi = southward / GRS80.meridian_radius(latitude)
    eta = -eastward / parallel_radius
    return xi / ARC_SECOND, eta / ARC_SECOND


def _crossover_degree(kernel: StokesKernel, model_degree: int) -> int:
    """The first degree at which the data supply half of the geoid, and at most the model's."""
    highest = max(kernel.degree, math.ceil(200 / kernel.cap))
    degrees = np.arange(2, highest + 1).clip(max=model_degree)
    from_data = degrees[kernel.response(degrees) >= 0.5]
    return int(from_data[0] if len(from_data) else degrees[-1])


def _normal_gravity(grid: NodeGrid) -> Floats:
    """γ in mGal, as [row, 1]."""
    return GRS80.normal_gravity(Graticule.of(grid).latitudes[:, None])
