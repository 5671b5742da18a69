"""The collocation of a few stations, with an unknown mean."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .. import blas
from ..arrays import Floats
from .covariance import Covariance, squared_distances

OUTLIER = 5.0  # standard errors, taken from the other stations


def neighbourhoods(covariance: Covariance, points: Floats, values: Floats) -> list[Neighbourhood]:
    """Several of one size, which are quicker to solve together.

    `points` is [x or y, neighbourhood, station], and `values` is [neighbourhood, station].
    """
    squared = squared_distances(points, points)
    inverses = blas.inverse(covariance.among(squared))
    return [
        Neighbourhood(covariance, points[:, k], values[k], squared[k], inverses[k])
        for k in range(len(values))
    ]


class Neighbourhood:
    """`points` has the rows x and y, in true metres. `variance` is the field's, among them.

    `squared` holds their squared distances, and `inverse` is that of their covariance matrix.
    """

    def __init__(
        self,
        covariance: Covariance,
        points: Floats,
        values: Floats,
        squared: Floats,
        inverse: Floats,
    ) -> None:
        self._covariance = covariance
        self._points = points
        self._squared = squared
        self._mean = values.mean()
        count = len(values)
        self._inverse = _with_unknown_mean(inverse)
        self._weights = np.einsum("ij,j->i", self._inverse[:, :count], values - self._mean)
        self._precision = self._inverse.diagonal()[:count]
        self._squares = self._weights[:count] ** 2 / self._precision  # of standardised residuals
        self.variance = float(self._weights[:count] @ (values - self._mean)) / (count - 1)

    def predict(self, places: Floats, errors: bool) -> Floats:
        """The rows value and variance."""
        squared = squared_distances(places, self._points)
        links = np.ones((len(squared), len(self._weights)))
        links[:, :-1] = self._covariance.at(squared)
        value = self._mean + np.einsum("ij,j->i", links, self._weights)
        if not errors:
            return np.array([value, np.full_like(value, np.nan)])
        explained = np.einsum("ij,ij->i", blas.product(links, self._inverse), links)
        left = np.maximum(1 + self._covariance.noise - explained, 0)
        return np.array([value, left * self._variance_near(1 / (squared + self._nearby))])

    def cross_check(self) -> Floats:
        """The rows leave-one-out residual, its variance, and 1 for an outlier."""
        closeness = 1 / (self._squared + self._nearby)
        np.fill_diagonal(closeness, 0)
        variance = self._variance_near(closeness) / self._precision
        return np.array([self._weights[:-1] / self._precision, variance, self.blunders() != 0])

    def blunders(self) -> Floats:
        """By how much each outlier misses what the sound stations predict, and 0 for those.

        The worst is taken out first, so that its neighbours are then judged without it.
        """
        count = len(self._squares)
        inverse, weights = self._inverse[:count, :count], self._weights[:count]
        sound, bar = np.ones(count, bool), 0.0
        for _ in range(max(count // 10, 1)):
            squares = np.where(sound, weights**2 / np.where(sound, inverse.diagonal(), 1), 0)
            worst = squares.argmax()
            column = inverse[worst] / inverse[worst, worst]
            weights, inverse = (
                weights - column * weights[worst],
                inverse - np.outer(inverse[worst], column),
            )
            others = sound & (np.arange(count) != worst)
            usual = (weights[others] ** 2 / inverse.diagonal()[others]).mean()
            if squares[worst] <= OUTLIER**2 * usual:
                break
            sound, bar = others, OUTLIER**2 * usual
        misses, suspects = np.zeros(count), np.flatnonzero(~sound)
        if not len(suspects):
            return misses
        errors = blas.inverse(self._inverse[np.ix_(suspects, suspects)])
        found = errors @ self._weights[suspects]
        misses[suspects] = found * (found**2 > bar * errors.diagonal())
        return misses

    @cached_property
    def _nearby(self) -> float:
        """The squared distance within which a station has about five others."""
        return float(np.median(np.partition(self._squared, 5, axis=1)[:, 5]))

    def _variance_near(self, closeness: Floats) -> Floats:
        """The field's variance, from how well the closest stations predict each other."""
        closeness = closeness * closeness
        return np.einsum("ij,j->i", closeness, self._squares) / closeness.sum(axis=1)


def _with_unknown_mean(inverse: Floats) -> Floats:
    """From C⁻¹, the inverse of C bordered by a row and a column of ones, with 0 in the corner."""
    sums = np.append(inverse.sum(axis=0), -1)
    bordered = np.outer(sums, sums / -inverse.sum())
    bordered[:-1, :-1] += inverse
    return bordered
