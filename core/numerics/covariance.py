"""The covariance of a field, and its fit to neighbourhoods of stations."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .blas import LARGEST_BLOCK, inverse_cholesky, product
from .threads import slices

_STEPS = 80
_TOGETHER = 16  # neighbourhoods, whose matrices then still fit in the cache


@dataclass(frozen=True)
class Covariance:
    """In proportion to exp(−(d / `length`) ** `power`) at a distance d in metres.

    `noise` is the variance of a station's own error, as a share of the field's. The variance itself
    changes from place to place, and does not change a prediction.
    """

    length: float
    power: float
    noise: float

    def at(self, squared_distance: Floats) -> Floats:
        scaled = np.log(squared_distance + 1e-30)
        scaled -= 2 * math.log(self.length)
        scaled *= self.power / 2
        np.exp(scaled, out=scaled)
        return np.exp(np.negative(scaled, out=scaled), out=scaled)

    def among(self, squared_distance: Floats) -> Floats:
        """For stations, with their noise."""
        count = squared_distance.shape[-1]
        matrix = np.empty(squared_distance.shape)
        edges = [count * third // 3 for third in range(4)]
        for start, end in zip(edges, edges[1:]):  # it is symmetric, and exponentials are costly
            strip = self.at(squared_distance[..., start:end, :end])
            matrix[..., start:end, :end] = strip
            matrix[..., :start, start:end] = strip[..., :start].swapaxes(-1, -2)
        diagonal = np.arange(count)
        matrix[..., diagonal, diagonal] += self.noise
        return matrix


def squared_distances(first: Floats, second: Floats) -> Floats:
    """[…, first, second], from points that have the rows x and y."""
    x, y = (a[..., None] - b[..., None, :] for a, b in zip(first, second))
    x *= x
    y *= y
    x += y
    return x


def fit_covariance(
    squared: Floats, values: Floats, progress: Progress, pooled: bool = False
) -> Covariance:
    """By restricted maximum likelihood, each neighbourhood having a mean and a variance of its own.

    `values` is [neighbourhood, station], and `squared` holds the squared distances within each.
    `pooled` gives them all one variance, so that the roughest count most, and allows no cusp that
    would let noise pass for signal.
    """
    count, size = values.shape[1], math.sqrt(np.median(squared))
    values = values - values.mean(axis=1, keepdims=True)
    columns = np.stack([values, np.ones_like(values)], axis=2)
    floor = 1e-12 * float(values.var()) + 1e-30

    groups = slices(len(values), _TOGETHER)
    roughest = 1.0 if pooled else 0.3

    def covariance(free: Floats) -> Covariance:
        length, power, noise = 1 / (1 + np.exp(-free.clip(-30, 30)))
        return Covariance(
            size * 10 ** (3.5 * length - 1.5),
            roughest + (1.98 - roughest) * power,
            10 ** (8 * noise - 7),
        )

    def misfit(free: Floats) -> float:
        trial = covariance(free)
        parts = [_whiten(trial.among(squared[part]), columns[part]) for part in groups]
        whitened, log_determinant = map(np.concatenate, zip(*parts))
        sums = np.einsum("nki,nkj->ijn", whitened, whitened)
        squares = np.maximum(sums[0, 0] - sums[0, 1] ** 2 / sums[1, 1], floor)
        squares = squares.mean() if pooled else squares
        spread = log_determinant + np.log(sums[1, 1])
        return float(((count - 1) * np.log(squares) + spread).sum())

    return covariance(_minimum(misfit, np.array([0.0, 0.7, 0.3]), progress))


def _whiten(matrices: Floats, columns: Floats) -> tuple[Floats, Floats]:
    """L⁻¹ `columns`, where L is each matrix's Cholesky factor, and the log of its determinant.

    Bordered by the columns, a matrix has those in the last rows of its own factor. Eliminating its
    first part beforehand keeps that factorisation small enough for the BLAS to do on one thread.
    """
    count, size, extra = columns.shape
    head = max(size + extra - 2 * LARGEST_BLOCK, 1)
    bordered = np.empty((count, size + extra, size + extra))
    bordered[:, :size, :size] = matrices
    bordered[:, size:, :size] = columns.swapaxes(1, 2)
    bordered[:, :size, size:] = columns
    bordered[:, size:, size:] = 1e200 * np.eye(extra)
    first = inverse_cholesky(bordered[:, :head, :head])
    link = product(bordered[:, head:, :head], first.swapaxes(1, 2))
    rest = np.linalg.cholesky(bordered[:, head:, head:] - product(link, link.swapaxes(1, 2).copy()))
    whitened = np.concatenate([link[:, -extra:], rest[:, -extra:, :-extra]], axis=2)
    logs = np.log(rest.diagonal(axis1=1, axis2=2)[:, :-extra]).sum(axis=1)
    logs -= np.log(first.diagonal(axis1=1, axis2=2)).sum(axis=1)
    return whitened.swapaxes(1, 2), 2 * logs


def _minimum(function: Callable[[Floats], float], start: Floats, progress: Progress) -> Floats:
    """Nelder and Mead's simplex, until a negative log-likelihood is level to within its doubt."""
    simplex = [(function(point), point) for point in [start, *(start + 0.7 * np.eye(len(start)))]]
    for step in range(_STEPS):
        progress(step / _STEPS)
        simplex.sort(key=lambda corner: corner[0])
        (best, lowest), (second, _), (worst, highest) = simplex[0], simplex[-2], simplex[-1]
        if worst - best < 0.1:
            break
        centre = np.mean([point for _, point in simplex[:-1]], axis=0)

        def trial(
            factor: float, centre: Floats = centre, far: Floats = highest
        ) -> tuple[float, Floats]:
            point = centre + factor * (centre - far)
            return function(point), point

        found = trial(1)
        if found[0] < best:
            found = min(found, trial(2), key=lambda corner: corner[0])
        elif found[0] >= second:
            found = trial(0.5 if found[0] < worst else -0.5)
        if found[0] < worst:
            simplex[-1] = found
        else:
            simplex[1:] = [(function((p + lowest) / 2), (p + lowest) / 2) for _, p in simplex[1:]]
    return min(simplex, key=lambda corner: corner[0])[1]
