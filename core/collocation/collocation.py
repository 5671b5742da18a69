"""Prediction, errors and leave-one-out checks, blended over overlapping patches."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, Integers, broadcast_floats
from ..blas import product
from ..ellipsoid import MEAN_RADIUS
from ..messages import InputError
from ..nets.nearest import nearest
from ..nets.plane import ON_ONE_LINE, Plane, breadth, typical_spacing
from ..progress import Progress, silent, stage
from ..threads import slices
from .covariance import Covariance, fit_covariance, squared_distances
from .patches import Patch, cover

FEWEST_STATIONS = 10
OUTLIER = 5.0  # standard errors, each from the other stations of the patch
_PATCH = 96  # stations
_SAMPLED_PATCHES, _SAMPLED_STATIONS = 64, 64
_SAME_PLACE = 0.5  # metres
_BLOCK = 512  # places predicted at once


class CrossCheck(NamedTuple):
    """By station: its value minus that predicted from the others, and the error stated for that."""

    residual: Floats
    sigma: Floats
    outlier: Booleans


class Collocation:
    """A field from its `values` at stations. Those within half a metre are merged into their mean.

    Each patch solves for its own mean from 96 stations, and scales its errors by how well those
    predict each other. The covariance is fitted to the data unless it is given.
    """

    def __init__(
        self,
        longitude: ArrayLike,
        latitude: ArrayLike,
        values: ArrayLike,
        *,
        covariance: Covariance | None = None,
        progress: Progress = silent,
    ) -> None:
        longitude, latitude, self._given = broadcast_floats(longitude, latitude, values)
        if not np.isfinite([longitude, latitude, self._given]).all():
            raise InputError("Each station needs its coordinates and a value.")
        self._plane = Plane.around(longitude, latitude)
        points = self._plane.project(longitude, latitude)
        cells = np.rint(points / _SAME_PLACE)
        self._place = np.unique(cells[0] + 1j * cells[1], return_inverse=True)[1]
        times = np.bincount(self._place)
        self._points = np.array([np.bincount(self._place, axis) / times for axis in points])
        self._values = np.bincount(self._place, self._given) / times
        self.merged = len(self._given) - len(times)
        _check_layout(self._points)
        self._root = cover(self._points, _PATCH, stage(progress, 0, 0.5))
        self.covariance = covariance or fit_covariance(*self._sample, stage(progress, 0.5, 1))

    @cached_property
    def spacing(self) -> float:
        """The stations' spacing in metres, were they spread evenly."""
        return typical_spacing(self._points)

    @cached_property
    def usual_reach(self) -> float:
        """A distance in metres that bridges the survey's ordinary gaps."""
        shuffled = self._points[:, np.random.default_rng(0).permutation(len(self._values))]
        asking = min(5000, math.ceil(len(self._values) / 5))
        gaps = nearest(shuffled[:, asking:], shuffled[:, :asking])[1]
        return float(f"{max(3 * self.spacing, 2 * np.percentile(gaps, 99)):.2g}")

    def predict(
        self,
        longitude: ArrayLike,
        latitude: ArrayLike,
        *,
        reach: float = math.inf,
        errors: bool = True,
        progress: Progress = silent,
    ) -> tuple[Floats, Floats]:
        """The field, and the standard error with which it foretells a new station's value.

        Both are NaN farther than `reach` metres from any station, and the second without `errors`.
        """
        longitude, latitude = broadcast_floats(longitude, latitude)
        places = self._plane.project(longitude.ravel(), latitude.ravel())
        wanted = np.isfinite(places[0])
        if reach < math.inf:
            scale = _scale(places)
            limit = reach * np.max(scale, where=wanted, initial=1)
            wanted = (
                nearest(self._points, places, limit, stage(progress, 0, 0.1))[1] <= reach * scale
            )
        places = places[:, wanted]
        sums = np.zeros((3, places.shape[1]))
        done = 0.0
        for patch, rows in self._root.reaching(places):
            local = self._local(patch)
            for part in slices(len(rows), _BLOCK):
                progress(0.1 + 0.9 * min(done / places.shape[1], 1))
                here = places[:, rows[part]]
                weight = patch.weight(here)
                sums[0, rows[part]] += weight
                sums[1:, rows[part]] += weight * local.predict(here, errors)
                done += weight.sum()
        found = np.full((2, longitude.size), np.nan)
        found[:, wanted] = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
        return found[0].reshape(longitude.shape), np.sqrt(found[1]).reshape(longitude.shape)

    def cross_check(self, progress: Progress = silent) -> CrossCheck:
        """Leave each place out in turn, repeated stations together. The covariance is held."""
        sums, done = np.zeros((4, len(self._values))), 0.0
        for patch, _ in self._root.reaching(self._points):
            progress(min(done / len(self._values), 1))
            local, weight = self._local(patch), patch.weight(self._points[:, patch.stations])
            sums[0, patch.stations] += weight
            sums[1:, patch.stations] += weight * local.cross_check()
            done += weight.sum()
        residual, variance, votes = (sums[1:] / sums[0])[:, self._place]
        own = residual + self._given - self._values[self._place]
        return CrossCheck(own, np.sqrt(variance), (votes > 0.5) & (abs(own) > 0.99 * abs(residual)))

    def variogram(self, bins: int = 16) -> tuple[Floats, Floats, Floats]:
        """Distances in metres, and half the mean squared difference there: found, and fitted."""
        squared, values = self._sample
        distance, apart = np.sqrt(squared), squared > 0
        edges = np.quantile(distance[apart], np.linspace(0, 0.75, bins + 1)[1:] ** 2)
        which = np.searchsorted(edges, distance[apart])
        found = (values[:, :, None] - values[:, None]) ** 2 / 2
        shape = 1 + self.covariance.noise - self.covariance.at(squared)
        variances = [
            _Local(self.covariance, matrix, row).variance for matrix, row in zip(squared, values)
        ]
        fitted = shape * np.array(variances)[:, None, None]
        counts = np.bincount(which, minlength=bins)[:bins]
        means = [
            np.bincount(which, v[apart], bins)[:bins][counts > 0] for v in (distance, found, fitted)
        ]
        distance, found, fitted = np.array(means) / counts[counts > 0]
        return distance, found, fitted

    @cached_property
    def _sample(self) -> tuple[Floats, Floats]:
        """Squared distances and values in the neighbourhoods of stations spread through
        the survey.
        """
        count = len(self._values)
        wanted = min(_SAMPLED_PATCHES, math.ceil(3 * count / _SAMPLED_STATIONS))
        seeds = self._points[:, np.linspace(0, count - 1, 2 * wanted + 1)[1::2].astype(int)]
        groups: list[Integers] = []
        for patch, rows in self._root.reaching(seeds):
            for row in rows[patch.remoteness(seeds[:, rows]) <= 1]:
                away = np.hypot(*(self._points[:, patch.stations] - seeds[:, [row]]))
                groups.append(patch.stations[np.argsort(away)[:_SAMPLED_STATIONS]])
        points = self._points[:, groups]
        points = points / _scale(points.mean(axis=2))[:, None]
        return squared_distances(points, points), self._values[np.array(groups)]

    def _local(self, patch: Patch) -> _PlacedLocal:
        return _PlacedLocal(
            self.covariance, self._points[:, patch.stations], self._values[patch.stations]
        )


class _Local:
    """The collocation of a few stations, with an unknown mean."""

    def __init__(self, covariance: Covariance, squared: Floats, values: Floats) -> None:
        self._covariance, self._mean = covariance, values.mean()
        count = len(values)
        bordered = np.ones((count + 1, count + 1))
        bordered[:count, :count], bordered[count, count] = covariance.among(squared), 0
        self._inverse = np.linalg.inv(bordered)
        self._weights = self._inverse[:, :count] @ (values - self._mean)
        self._precision = self._inverse.diagonal()[:count]
        self._squares = self._weights[:count] ** 2 / self._precision  # of standardised residuals
        self.variance = float(self._weights[:count] @ (values - self._mean)) / (count - 1)

    def outliers(self) -> Booleans:
        """The worst first, so that its neighbours are then judged without it."""
        count = len(self._squares)
        inverse, weights = self._inverse[:count, :count], self._weights[:count]
        flagged = np.zeros(count, bool)
        for left in range(count - 1, count - 1 - max(count // 10, 1), -1):
            squares = np.where(flagged, 0, weights**2 / np.where(flagged, 1, inverse.diagonal()))
            worst = squares.argmax()
            without = weights - inverse[worst] * weights[worst] / inverse[worst, worst]
            inverse = inverse - np.outer(inverse[worst], inverse[worst] / inverse[worst, worst])
            others = ~flagged & (np.arange(count) != worst)
            usual = (without[others] ** 2 / inverse.diagonal()[others]).sum() / left
            if squares[worst] <= OUTLIER**2 * usual:
                break
            flagged[worst], weights = True, without
        return flagged


class _PlacedLocal(_Local):
    def __init__(self, covariance: Covariance, points: Floats, values: Floats) -> None:
        self._scale = float(_scale(points.mean(axis=1)))
        self._points = points / self._scale
        self._squared = squared_distances(self._points, self._points)
        super().__init__(covariance, self._squared, values)

    def predict(self, places: Floats, errors: bool) -> Floats:
        """The rows value and variance."""
        squared = squared_distances(places / self._scale, self._points)
        links = np.ones((len(squared), len(self._weights)))
        links[:, :-1] = self._covariance.at(squared)
        value = self._mean + np.einsum("ij,j->i", links, self._weights)
        if not errors:
            return np.array([value, np.full_like(value, np.nan)])
        explained = np.einsum("ij,ij->i", product(links, self._inverse), links)
        left = np.maximum(1 + self._covariance.noise - explained, 0)
        return np.array([value, left * self._local_variance(1 / (squared + self._nearby))])

    def cross_check(self) -> Floats:
        """The rows residual, variance and outlier."""
        closeness = 1 / (self._squared + self._nearby)
        np.fill_diagonal(closeness, 0)
        variance = self._local_variance(closeness) / self._precision
        return np.array([self._weights[:-1] / self._precision, variance, self.outliers()])

    @cached_property
    def _nearby(self) -> float:
        """The squared distance within which a station has about five others."""
        return float(np.median(np.partition(self._squared, 5, axis=1)[:, 5]))

    def _local_variance(self, closeness: Floats) -> Floats:
        closeness = closeness * closeness
        return np.einsum("ij,j->i", closeness, self._squares) / closeness.sum(axis=1)


def _scale(points: Floats) -> Floats:
    """By how much the plane enlarges distances there."""
    return 1 + (points * points).sum(axis=0) / (2 * MEAN_RADIUS) ** 2


def _check_layout(points: Floats) -> None:
    if points.shape[1] < FEWEST_STATIONS:
        raise InputError(
            "Collocation needs stations at {fewest} places or more, and there are {count}.",
            fewest=FEWEST_STATIONS,
            count=points.shape[1],
        )
    if _scale(points).max() > 4:
        raise InputError("The stations spread over more than a hemisphere. Take them by regions.")
    if breadth(points) < ON_ONE_LINE:
        raise InputError(
            "The stations lie on one line, and say nothing of the field to its sides. Add stations "
            "off the line."
        )
