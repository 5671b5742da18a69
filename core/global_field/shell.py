"""Sums at scattered points of differing heights, from one lattice.

Off an ellipsoidal surface, degree n changes by exp(−n ρ), with ρ the logarithm of the ratio of the
radii. That factor, times any polynomial in n, is smooth in n. So the series is split by the
Lagrange polynomials of a few Chebyshev nodes in degree. Each piece is summed on the surface alone,
and a point mixes the pieces by the factor's values at the nodes.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Complexes, Floats, Integers
from ..progress import Progress
from .lattice import Lattice
from .legendre import spectra_along_parallels
from .series import WeightedSeries

TOLERANCE = 2e-8  # of the factor exp(−n ρ)
_THICKNESS = 4  # of a shell, as n ρ at the top degree
_NEGLIGIBLE = 30  # n ρ from which a degree is dropped


class Slope(Enum):
    """Which horizontal derivative of a sum is taken."""

    NONE = "none"
    NORTH = "north"  # ∂/∂ψ at a constant radius
    EAST = "east"  # ∂/∂λ / cos ψ


@dataclass(frozen=True)
class Sum:
    """Σ w(n) (a/r)ⁿ Y(n), or one of its slopes. w is the product of n + k over the `shifts` k."""

    shifts: tuple[int, ...] = ()
    slope: Slope = Slope.NONE

    def weight(self, degree: Floats) -> Floats:
        """w(n) for each degree n."""
        weight = np.ones(np.shape(degree))
        for shift in self.shifts:
            weight = weight * (degree + shift)
        return weight

    @property
    def polynomial_order(self) -> int:
        """The order of its factor in n. A slope to the north adds one, as the surface tilts."""
        return len(self.shifts) + (1 if self.slope is Slope.NORTH else 0)


def shells(height: Floats, degree: int, radius: float) -> list[Integers]:
    """The points' numbers, in layers thin enough for `sum_in_shell`. High layers are thicker."""
    layers = []
    remaining = np.arange(len(height))
    while len(remaining):
        floor = height[remaining].min()
        thickness = _THICKNESS * (radius + floor) / max(_degree_at(floor, degree, radius), 8)
        inside = height[remaining] <= floor + thickness
        layers.append(remaining[inside])
        remaining = remaining[~inside]
    return layers


def _degree_at(height: float, degree: int, radius: float) -> int:
    """The highest degree that is felt `height` above an Earth whose equator has `radius`."""
    # The flattening is rounded up to 1/290, so that this holds over the poles too.
    fading = math.log(max(1.0, height / radius + 1 - 1 / 290))
    return min(degree, math.ceil(_NEGLIGIBLE / fading)) if fading else degree


def sum_in_shell(
    term: WeightedSeries,
    sums: Sequence[Sum],
    reference_radius: float,
    axes: tuple[float, float],
    points: tuple[Floats, Floats, Floats],
    progress: Progress,
) -> Iterator[tuple[Integers, Floats]]:
    """Batches of point numbers with their `sums`, as [point, sum].

    `points` are longitude, geocentric latitude and radius, and lie about the ellipsoid of `axes`.
    The east slope is of no use within metres of a pole.
    """
    longitude, latitude, radius = points
    a, b = axes
    ep2 = (a / b) ** 2 - 1  # the second eccentricity, squared

    def surface(psi: Floats) -> Floats:
        """The ellipsoid's radius at a geocentric latitude."""
        return a / np.sqrt(1 + ep2 * np.sin(psi) ** 2)

    rho = np.log(radius / surface(latitude))
    lowest = float(a * math.exp(rho.min()) - reference_radius)
    degree = _degree_at(lowest, term.degree, reference_radius)
    order = max(each.polynomial_order for each in sums)
    nodes, lagrange = _split(degree, float(abs(rho).max()), order)
    pieces = replace(term, weights=lagrange * term.weights[:, : degree + 1])

    def spectra(psi: Floats, report: Progress) -> Complexes:
        return spectra_along_parallels([pieces], psi, reference_radius / surface(psi), report)[0]

    slopes = any(each.slope is not Slope.NONE for each in sums)
    lattice = Lattice(degree, len(nodes), spectra)
    for part, values in lattice.at_points(latitude, longitude, progress, slopes):
        psi = latitude[part, None]
        # The lattice's slope is along the ellipsoid, whose radius changes by this: d(ln r)/dψ.
        tilt = -ep2 * np.sin(psi) * np.cos(psi) / (1 + ep2 * np.sin(psi) ** 2)
        fields = {Slope.NONE: values[:, 0, 0]}
        if slopes:
            fields[Slope.NORTH] = values[:, 1, 0] + tilt * nodes * values[:, 0, 0]
            fields[Slope.EAST] = values[:, 0, 1] / np.cos(psi)
        fading = np.exp(-rho[part, None] * nodes)
        totals = [np.einsum("pk,k->p", fields[s.slope] * fading, s.weight(nodes)) for s in sums]
        yield part, np.column_stack(totals)


def _split(degree: int, rho: float, order: int) -> tuple[Floats, Floats]:
    """Enough nodes for exp(−n ρ) times a polynomial of `order`, and their Lagrange weights."""
    count = 1
    while 2 * (degree * rho / 4) ** count / math.factorial(count) > TOLERANCE:
        count += 1
    count += order
    nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
    everywhere = chebyshev.chebvander(np.linspace(-1, 1, degree + 1), count - 1)
    # At their own nodes Chebyshev's polynomials are orthogonal, which inverts their matrix.
    norms = np.append(count, np.full(count - 1, count / 2))
    lagrange = np.einsum("ik,nk->in", chebyshev.chebvander(nodes, count - 1) / norms, everywhere)
    return (nodes + 1) * degree / 2, lagrange
