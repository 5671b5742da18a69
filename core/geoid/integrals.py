"""The integrals of Stokes and Vening Meinesz over a grid of residual anomalies.

Values belong to the nodes. The sum over nodes misses the kernel's pole, and what it misses is known
from a plane lattice of the same cells: that goes to the innermost nodes.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..arrays import Floats
from ..constants import ARC_SECOND
from ..ellipsoid import GRS80, gaussian_radius
from ..geometry.node_grid import NodeGrid
from ..progress import Progress, silent, stage
from .convolution import Lattice, Stencil, convolve
from .kernels import StokesKernel

_SLOPE = np.array([8, -1]) / 12  # a fourth-order difference, at one and two steps ahead
_LATTICE = 40  # cells each way, after which the pole's share changes by under 0.2%


def stokes_integral(
    anomalies: NodeGrid, kernel: StokesKernel, *, progress: Progress = silent
) -> Floats:
    """The geoid in metres at each node of `anomalies`, which are in mGal on a grid in degrees.

    Gaps, and all beyond the grid, count as zero.
    """

    def weights(at: Stencil) -> Floats:
        found = kernel.values(at.sine) * at.area
        own = at.middle, 0
        found[own] = 2 * sum(missed_pole(at.width, at.depth))
        found[own] += kernel.regular(at.sine[own]) * at.area[own]
        return found

    lattice = lattice_of(anomalies)
    sums = convolve(np.nan_to_num(anomalies.values), lattice, kernel.cap, weights, progress)
    return sums * geoid_factor(lattice.latitudes(len(sums)))[:, None]


def vening_meinesz_integral(
    anomalies: NodeGrid, kernel: StokesKernel, *, progress: Progress = silent
) -> tuple[Floats, Floats]:
    """ξ and η in arc seconds, as `stokes_integral` gives the geoid."""

    def radial(at: Stencil) -> Floats:
        """The weight over sin ψ, which the azimuth's sine and cosine both have below them."""
        found = kernel.slopes(at.sine) * at.area / (2 * at.sine * np.sqrt(1 - at.sine**2))
        found[at.middle, 0] = 0
        return found

    def north(at: Stencil) -> Floats:
        toward = math.sin(at.latitude) * np.cos(at.latitudes) * np.cos(at.longitudes)
        found = radial(at) * (math.cos(at.latitude) * np.sin(at.latitudes) - toward)
        inner = 2 * missed_pole(at.width, at.depth)[1] / at.depth * _SLOPE
        found[[at.middle - 1, at.middle - 2], 0] -= inner
        found[[at.middle + 1, at.middle + 2], 0] += inner
        return found

    def east(at: Stencil) -> Floats:
        found = radial(at) * np.cos(at.latitudes) * np.sin(at.longitudes)
        found[at.middle, 1:3] -= 2 * missed_pole(at.width, at.depth)[0] / at.width * _SLOPE
        return found

    values, lattice = np.nan_to_num(anomalies.values), lattice_of(anomalies)
    factor = deflection_factor(lattice.latitudes(len(values)))[:, None]
    xi = convolve(values, lattice, kernel.cap, north, stage(progress, 0, 0.5))
    eta = convolve(values, lattice, kernel.cap, east, stage(progress, 0.5, 1), odd=True)
    return factor * xi, factor * eta


def cap_cover(anomalies: NodeGrid, cap: float, progress: Progress) -> Floats:
    """The share of each node's cap that has values."""
    return cap_mean(
        np.isfinite(anomalies.values) * 1.0, lattice_of(anomalies), cap, math.inf, progress
    )


def cap_mean(
    values: Floats, lattice: Lattice, cap: float, spread: float, progress: Progress
) -> Floats:
    """The mean over each node's cap, weighted by a Gaussian whose σ is `spread` degrees."""

    def weights(at: Stencil) -> Floats:
        inside = at.sine <= math.sin(math.radians(cap) / 2)
        inside[at.middle, 0] = True
        found = np.exp(-2 * (at.sine / math.radians(spread)) ** 2) * inside * at.area
        return found / (2 * found.sum() - found[:, 0].sum())

    return convolve(values, lattice, cap, weights, progress)


def geoid_factor(latitude: Floats) -> Floats:
    """R/4πγ, in metres for each mGal. R is the mean radius of curvature there."""
    return gaussian_radius(GRS80, latitude) / (4 * math.pi * GRS80.normal_gravity(latitude))


def deflection_factor(latitude: Floats) -> Floats:
    """1/4πγ, in arc seconds for each mGal."""
    return 1 / (4 * math.pi * ARC_SECOND * GRS80.normal_gravity(latitude))


def lattice_of(grid: NodeGrid) -> Lattice:
    closed = math.isclose(grid.values.shape[1], 360 / grid.x_step, abs_tol=1e-3)
    return Lattice(grid.y, grid.y_step, grid.x_step, closed)


def missed_pole(width: float, depth: float) -> tuple[float, float]:
    """The integrals of x²/r³ and y²/r³ over the plane, less their sums over all other nodes."""
    along, across = _missed_pole(float(f"{width / depth:.4g}"))
    return along * depth, across * depth


@lru_cache(maxsize=4096)
def _missed_pole(width: float) -> tuple[float, float]:
    columns, rows = (math.ceil(_LATTICE * max(1, ratio)) for ratio in (1 / width, width))
    x, y = width * np.arange(-columns, columns + 1), np.arange(-rows, rows + 1.0)[:, None]
    cubed = (x * x + y * y) ** 1.5
    cubed[rows, columns] = np.inf
    a, b = width * (columns + 0.5), rows + 0.5
    return (
        4 * b * math.asinh(a / b) - width * float((x * x / cubed).sum()),
        4 * a * math.asinh(b / a) - width * float((y * y / cubed).sum()),
    )
