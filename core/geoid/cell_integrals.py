"""The integrals of Stokes and Vening Meinesz straight over cells, with no grid.

A far cell takes the kernel at its centroid. Over a near one, the kernel's pole is integrated in
closed form, edge by edge, on the plane that touches the sphere at the target.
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
_NEAR = 4.0  # radii of a cell
_PAIRS = 150_000  # of targets and cells, taken at once


class CellIntegrals(NamedTuple):
    """By target: the geoid in metres, ξ and η in arc seconds, and the share of its cap in cells.

    `rings` is [ring, target]: the geoid from each of the cap's rings of equal width.
    """

    geoid: Floats
    xi: Floats
    eta: Floats
    cover: Floats
    rings: Floats


def integrate_cells(
    cells: Cells, kernel: StokesKernel, longitude: Floats, latitude: Floats, progress: Progress
) -> CellIntegrals:
    axes, (_, radius, _) = local_axes(longitude, latitude), cells.shape
    blur = 0.02 * float(np.median(radius))  # or a target on an edge would have an endless slope
    found = np.zeros((3 + RINGS, len(longitude)))

    def work(group: tuple[Integers, Integers]) -> tuple[Integers, Floats]:
        return group[0], _sums(cells, group[1], kernel, axes[:, :, group[0]], blur)

    for targets, sums in in_parallel(work, _groups(cells, axes[2], 2 * kernel.rim, progress)):
        found[:, targets] = sums
    rings, slopes = found[3:] * geoid_factor(latitude), found[:2] * deflection_factor(latitude)
    cover = np.minimum(found[2] / (4 * math.pi * kernel.rim**2), 1)
    return CellIntegrals(rings.sum(axis=0), slopes[0], slopes[1], cover, rings)


def ring_shares(rings: Floats, cap: float) -> tuple[Floats, Floats]:
    """The rings' edges in kilometres, and the percentage of all targets' sums that each
    explains.
    """
    edges, total = (
        np.linspace(0, math.radians(cap) * MEAN_RADIUS / 1000, RINGS + 1),
        rings.sum(axis=0),
    )
    return edges, 100 * (rings @ total) / max(total @ total, 1e-30)


def _groups(
    cells: Cells, targets: Floats, chord: float, progress: Progress
) -> Iterator[tuple[Integers, Integers]]:
    """A few targets that lie together, and the cells that may come within `chord` of them."""
    work: list[tuple[Integers, Integers]] = [
        (np.arange(targets.shape[1]), np.arange(len(cells.sizes)))
    ]
    (_, radius, centre), done = cells.shape, 0
    while work:
        progress(done / targets.shape[1])
        group, near = work.pop()
        here = targets.take(group, axis=1)
        middle = here.mean(axis=1, keepdims=True)
        reach = chord + np.linalg.norm(here - middle, axis=0).max()
        near = near[
            np.linalg.norm(centre.take(near, axis=1) - middle, axis=0) <= reach + radius[near]
        ]
        if len(group) * len(near) <= _PAIRS or len(group) == 1:
            done += len(group)
            yield group, near
        else:
            order = np.argsort(here[np.ptp(here, axis=1).argmax()])
            work += [(group[half], near) for half in np.array_split(order, 2)]


def _sums(
    cells: Cells, chosen: Integers, kernel: StokesKernel, axes: Floats, blur: float
) -> Floats:
    """[sum, target]: towards ξ and η, the area in the cap, and towards the geoid by ring."""
    area, radius, centre = (values.take(chosen, axis=-1) for values in cells.shape)
    north, east, up = np.einsum("aik,ij->akj", axes, centre)
    sine = np.sqrt(np.maximum(1 - up, 1e-30) / 2)
    covered = (area * (sine <= kernel.rim)).sum(axis=1)
    near = np.nonzero((2 * sine < _NEAR * radius) & (sine <= kernel.rim))
    sine[near] = np.maximum(sine[near], radius[near[1]] / 4)
    mass = cells.value[chosen] * area
    geoid, radial = kernel.values(sine), kernel.slopes(sine)
    geoid[near], radial[near] = kernel.regular(sine[near]), kernel.regular_slope(sine[near])
    geoid *= mass
    radial *= mass / (2 * sine * np.sqrt(1 - sine * sine))
    slopes = np.array([np.einsum("kj,kj->k", radial, way) for way in (north, east)])
    if len(near[0]):
        poles = _poles(cells, chosen[near[1]], axes[:2, :, near[0]], blur)
        geoid[near] += 2 * poles[2]
        slopes -= 2 * np.array([np.bincount(near[0], pole, len(sine)) for pole in poles[:2]])
    ring = np.minimum(sine * (RINGS / kernel.rim), RINGS - 1).astype(np.intp)
    ring += RINGS * np.arange(len(sine))[:, None]
    rings = np.bincount(ring.ravel(), geoid.ravel(), RINGS * len(sine)).reshape(-1, RINGS).T
    return np.vstack([slopes, covered, rings])


def _poles(cells: Cells, chosen: Integers, axes: Floats, blur: float) -> Floats:
    """For pairs of a cell and a target's north and east: ∬ f y/r³, ∬ f x/r³ and ∬ value/r."""
    sizes = cells.sizes[chosen]
    starts, pair = np.cumsum(sizes) - sizes, np.repeat(np.arange(len(chosen)), sizes)
    corner = np.arange(len(pair)) + (cells.starts[chosen] - starts)[pair]
    first, last = (
        np.einsum("aik,ik->ak", axes[:, :, pair], cells.corners[:, index])
        for index in (corner, cells.following[corner])
    )
    along = (last - first) / np.maximum(np.hypot(*(last - first)), 1e-30)
    outward = np.array([-along[1], along[0]])
    offset, t0, t1 = (
        (first * outward).sum(axis=0),
        (first * along).sum(axis=0),
        (last * along).sum(axis=0),
    )

    def line_integral(away: Floats) -> Floats:
        return np.arcsinh(t1 / away) - np.arcsinh(t0 / away)

    exact, blurred = line_integral(abs(offset) + 1e-15), line_integral(np.hypot(offset, blur))
    plain = np.add.reduceat(offset * exact, starts)
    anchor, gradient = (
        np.einsum("aik,ik->ak", axes, v[:, chosen]) for v in (cells.anchor, cells.gradient)
    )
    at_target = cells.value[chosen] - (gradient * anchor).sum(axis=0)
    moment = outward * offset * exact + along * (np.hypot(*last) - np.hypot(*first))
    edges = outward * (at_target[pair] * blurred + (gradient[:, pair] * moment).sum(axis=0))
    slopes = gradient * plain - np.add.reduceat(edges, starts, axis=1)
    return np.vstack([slopes, cells.value[chosen] * plain])
