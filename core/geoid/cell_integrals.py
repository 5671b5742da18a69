"""The integrals of Stokes and Vening Meinesz straight over cells, with no grid.

A far cell takes the kernel at its centroid. Near the target that fails, since Stokes's function
grows as 2/ψ. So over a near cell that singular part is integrated in closed form, edge by edge, on
the plane that touches the sphere at the target.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..constants import MEAN_RADIUS
from ..ellipsoid import local_axes
from ..numerics.threads import in_parallel
from ..progress import Progress
from .cells import Cells
from .integrals import deflection_factor, geoid_factor
from .kernels import StokesKernel

RINGS = 8
_NEAR = 4.0  # a cell is near within this many of its own radii
_PAIRS = 150_000  # of targets and cells, taken at once
_SOFTENING = 0.02  # of the median cell's radius, or a target on an edge would have an endless slope


class CellIntegrals(NamedTuple):
    """By target. All are NaN where one of its coordinates is."""

    geoid: Floats  # metres
    xi: Floats  # arc seconds
    eta: Floats  # arc seconds
    cover: Floats  # the share of the cap that lies in cells
    rings: Floats  # [ring, target]: the geoid from each of the cap's rings of equal width


class _Sums(NamedTuple):
    """By target: the integrals over the unit sphere, before their factors."""

    slopes: Floats  # [north or east, target]
    area: Floats  # of the cells in the cap
    rings: Floats  # [ring, target]


def integrate_cells(
    cells: Cells, kernel: StokesKernel, longitude: Floats, latitude: Floats, progress: Progress
) -> CellIntegrals:
    """Both integrals at targets whose coordinates are in degrees, on the cells' datum."""
    known = np.flatnonzero(np.isfinite(longitude) & np.isfinite(latitude))
    axes = local_axes(longitude[known], latitude[known])
    softening = _SOFTENING * float(np.median(cells.shape.radius))

    def integrate_group(group: tuple[Integers, Integers]) -> tuple[Integers, _Sums]:
        targets, nearby = group
        return known[targets], _sum_cells(cells, nearby, kernel, axes[:, :, targets], softening)

    slopes = np.full((2, len(longitude)), np.nan)
    area = np.full(len(longitude), np.nan)
    rings = np.full((RINGS, len(longitude)), np.nan)
    groups = _groups(cells, axes[2], 2 * kernel.rim, progress)
    for targets, sums in in_parallel(integrate_group, groups):
        slopes[:, targets] = sums.slopes
        area[targets] = sums.area
        rings[:, targets] = sums.rings

    rings *= geoid_factor(latitude)
    xi, eta = slopes * deflection_factor(latitude)
    cap_area = 4 * math.pi * kernel.rim**2
    return CellIntegrals(rings.sum(axis=0), xi, eta, np.minimum(area / cap_area, 1), rings)


def ring_shares(rings: Floats, cap: float) -> tuple[Floats, Floats]:
    """The edges in kilometres of the rings of a `cap` in degrees, and each ring's share in percent.

    `rings` is [ring, target]. A ring's share is the slope of its regression on the sum of all
    rings, over all targets, so the shares add up to 100.
    """
    edges = np.linspace(0, math.radians(cap) * MEAN_RADIUS / 1000, RINGS + 1)
    total = rings.sum(axis=0)
    return edges, 100 * (rings @ total) / max(total @ total, 1e-30)


def _groups(
    cells: Cells, targets: Floats, chord: float, progress: Progress
) -> Iterator[tuple[Integers, Integers]]:
    """Groups of `targets` that lie together, each with the cells that may come within `chord`.

    The targets are unit vectors. A group that makes too many pairs is halved across its longest
    side.
    """
    count = targets.shape[1]
    pending: list[tuple[Integers, Integers]] = []
    if count:
        pending.append((np.arange(count), np.arange(len(cells.sizes))))
    done = 0
    while pending:
        progress(done / count)
        group, nearby = pending.pop()
        vectors = targets.take(group, axis=1)
        middle = vectors.mean(axis=1, keepdims=True)
        reach = chord + np.linalg.norm(vectors - middle, axis=0).max()
        distance = np.linalg.norm(cells.shape.centroid.take(nearby, axis=1) - middle, axis=0)
        nearby = nearby[distance <= reach + cells.shape.radius[nearby]]
        if len(group) * len(nearby) <= _PAIRS or len(group) == 1:
            done += len(group)
            yield group, nearby
        else:
            longest_axis = np.ptp(vectors, axis=1).argmax()
            order = np.argsort(vectors[longest_axis])
            pending += [(group[half], nearby) for half in np.array_split(order, 2)]


def _sum_cells(
    cells: Cells, chosen: Integers, kernel: StokesKernel, axes: Floats, softening: float
) -> _Sums:
    """The sums over the `chosen` cells, for targets that have these local `axes`.

    The arrays of pairs are [target, cell].
    """
    area = cells.shape.area.take(chosen)
    radius = cells.shape.radius.take(chosen)
    centroid = cells.shape.centroid.take(chosen, axis=1)
    north, east, cos_psi = np.einsum("aik,ij->akj", axes, centroid)
    sine = np.sqrt(np.maximum(1 - cos_psi, 1e-30) / 2)  # sin(ψ/2)
    target_count = len(sine)
    in_cap = sine <= kernel.rim

    # At its centroid, a near cell takes only the kernel's regular part. That has a weak singularity
    # of its own, so it is taken no nearer than half the cell's radius.
    near = np.nonzero((2 * sine < _NEAR * radius) & in_cap)
    near_target, near_cell = near
    sine[near] = np.maximum(sine[near], radius[near_cell] / 4)
    stokes = kernel.values(sine)
    stokes[near] = kernel.regular(sine[near])
    vening_meinesz = kernel.slopes(sine)
    vening_meinesz[near] = kernel.regular_slope(sine[near])

    # cos α and sin α are `north` and `east` over sin ψ.
    weighted_value = cells.value[chosen] * area
    sin_psi = 2 * sine * np.sqrt(1 - sine * sine)
    stokes *= weighted_value
    vening_meinesz *= weighted_value / sin_psi
    slopes = np.array([np.einsum("kj,kj->k", vening_meinesz, part) for part in (north, east)])

    # The singular parts are 2/ψ and its derivative, −2/ψ².
    if len(near_target):
        over_r, (northward, eastward) = _singular_integrals(
            cells, chosen[near_cell], axes[:2, :, near_target], softening
        )
        stokes[near] += 2 * over_r
        slopes[0] -= 2 * np.bincount(near_target, northward, target_count)
        slopes[1] -= 2 * np.bincount(near_target, eastward, target_count)

    bins = np.minimum(sine * (RINGS / kernel.rim), RINGS - 1).astype(np.intp)
    bins += RINGS * np.arange(target_count)[:, None]
    rings = np.bincount(bins.ravel(), stokes.ravel(), RINGS * target_count).astype(float)
    return _Sums(slopes, (area * in_cap).sum(axis=1), rings.reshape(-1, RINGS).T)


def _singular_integrals(
    cells: Cells, chosen: Integers, axes: Floats, softening: float
) -> tuple[Floats, Floats]:
    """∬ value/r, and the vector ∬ f p/r³ as [north or east, pair], for pairs of cell and target.

    `axes` has each target's north and east. On its tangent plane, p is the place, r = |p|, and f is
    the cell's field with its gradient. The divergence theorem turns each integral into a sum over
    the cell's edges:

        ∬ 1/r = Σ d ∫ dt/r        ∬ f p/r³ = ∇f ∬ 1/r − Σ n ∫ f dt/r

    where n is an edge's outward normal, d is its distance from the target, and t runs along it.
    """
    # There is one entry for each edge of each pair.
    sizes = cells.sizes[chosen]
    starts = np.cumsum(sizes) - sizes
    pair = np.repeat(np.arange(len(chosen)), sizes)
    corner = np.arange(len(pair)) + (cells.starts[chosen] - starts)[pair]
    edge_axes = axes[:, :, pair]
    first = _on_plane(edge_axes, cells.corners[:, corner])
    last = _on_plane(edge_axes, cells.corners[:, cells.following[corner]])
    tangent = (last - first) / np.maximum(np.hypot(*(last - first)), 1e-30)
    normal = np.array([-tangent[1], tangent[0]])
    d = (first * normal).sum(axis=0)
    t_first = (first * tangent).sum(axis=0)
    t_last = (last * tangent).sum(axis=0)

    def line_integral(distance: Floats) -> Floats:
        """∫ dt/r along each edge, if it lay at this distance."""
        return np.arcsinh(t_last / distance) - np.arcsinh(t_first / distance)

    exact = line_integral(abs(d) + 1e-15)
    softened = line_integral(np.hypot(d, softening))
    over_r = np.add.reduceat(d * exact, starts)

    # f = f₀ + ∇f·p, so ∫ f dt/r = f₀ ∫ dt/r + ∇f·∫ p dt/r.
    anchor = _on_plane(axes, cells.anchor[:, chosen])
    gradient = _on_plane(axes, cells.gradient[:, chosen])
    f0 = cells.value[chosen] - (gradient * anchor).sum(axis=0)
    p_over_r = normal * d * exact + tangent * (np.hypot(*last) - np.hypot(*first))
    f_over_r = f0[pair] * softened + (gradient[:, pair] * p_over_r).sum(axis=0)
    slopes = gradient * over_r - np.add.reduceat(normal * f_over_r, starts, axis=1)
    return cells.value[chosen] * over_r, slopes


def _on_plane(axes: Floats, vectors: Floats) -> Floats:
    """The north and east parts of each of `vectors`, along its own pair of `axes`."""
    return np.einsum("aik,ik->ak", axes, vectors)
