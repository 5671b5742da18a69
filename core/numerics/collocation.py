"""Prediction, errors and leave-one-out checks, blended over overlapping patches."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, Integers, broadcast_floats
from ..progress import Progress, silent, stage
from .covariance import Covariance, fit_covariance, squared_distances
from .nearest import nearest
from .neighbourhood import Neighbourhood, neighbourhoods
from .patches import Patch, cover
from .plane import Plane
from .survey import Survey
from .threads import slices

_PATCH = 96  # stations
_SAMPLED_PATCHES, _SAMPLED_STATIONS = 64, 64
_SOLVED_TOGETHER = 12  # patches, whose matrices then still fit in the cache
_BLOCK = 512  # places predicted at once


class CrossCheck(NamedTuple):
    """By station: its value minus that predicted from the others, and the error stated for that."""

    residual: Floats
    sigma: Floats
    outlier: Booleans


class Collocation:
    """A field from its `values` at stations. Those within half a metre are merged into their mean.

    Each patch solves for its own mean from 96 stations, and scales its errors by how well those
    predict each other. The covariance is fitted to the data unless it is given. A `robust` fit
    passes over blunders, and weighs smooth and rough parts alike. Otherwise it heeds the largest
    values most, which suits sparse data whose few large values are real.
    """

    def __init__(
        self,
        longitude: ArrayLike,
        latitude: ArrayLike,
        values: ArrayLike,
        *,
        covariance: Covariance | None = None,
        robust: bool = True,
        progress: Progress = silent,
    ) -> None:
        longitude, latitude, self._given = broadcast_floats(longitude, latitude, values)
        self.survey = survey = Survey(longitude, latitude, self._given)
        self._points, self._values = survey.points, survey.values
        self._root = cover(self._points, _PATCH, stage(progress, 0, 0.5))
        self.covariance = covariance or self._fitted(robust, stage(progress, 0.5, 1))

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
        places = self.survey.plane.project(longitude.ravel(), latitude.ravel())
        wanted = np.isfinite(places[0])
        if reach < math.inf:
            scale = Plane.scale(places)
            limit = reach * float(np.max(scale, where=wanted, initial=1))
            wanted = (
                nearest(self._points, places, limit, stage(progress, 0, 0.1))[1] <= reach * scale
            )
        places = places.compress(wanted, axis=1)
        sums = np.zeros((3, places.shape[1]))
        done = 0.0
        for patch, rows, local, enlarged in self._solved_patches(places):
            for part in slices(len(rows), _BLOCK):
                progress(0.1 + 0.9 * min(done / places.shape[1], 1))
                here = places.take(rows[part], axis=1)
                weight = patch.weight(here)
                sums[0, rows[part]] += weight
                sums[1:, rows[part]] += weight * local.predict(here / enlarged, errors)
                done += weight.sum()
        found = np.full((2, longitude.size), np.nan)
        found[:, wanted] = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
        return found[0].reshape(longitude.shape), np.sqrt(found[1]).reshape(longitude.shape)

    def cross_check(self, progress: Progress = silent) -> CrossCheck:
        """Leave each place out in turn, repeated stations together. The covariance is held."""
        sums, done = np.zeros((4, len(self._values))), 0.0
        for patch, _, local, _ in self._solved_patches(self._points):
            progress(min(done / len(self._values), 1))
            weight = patch.weight(self._points[:, patch.stations])
            sums[0, patch.stations] += weight
            sums[1:, patch.stations] += weight * local.cross_check()
            done += weight.sum()
        residual, variance, votes = (sums[1:] / sums[0])[:, self.survey.place]
        own = residual + self._given - self._values[self.survey.place]
        return CrossCheck(own, np.sqrt(variance), (votes > 0.5) & (abs(own) > 0.99 * abs(residual)))

    def variogram(self, bins: int = 16) -> tuple[Floats, Floats, Floats]:
        """Distances in metres, and half the mean squared difference there: found, and fitted."""
        points, values = self._sample
        squared = squared_distances(points, points)
        distance, apart = np.sqrt(squared), squared > 0
        edges = np.quantile(distance[apart], np.linspace(0, 0.75, bins + 1)[1:] ** 2)
        which = np.searchsorted(edges, distance[apart])
        variances = np.array([group.variance for group in self._sampled(self.covariance)]) + 1e-30
        usual = np.median(variances)  # to which each neighbourhood is scaled
        found = (values[:, :, None] - values[:, None]) ** 2 / 2 * (usual / variances)[:, None, None]
        fitted = usual * (1 + self.covariance.noise - self.covariance.at(squared))
        counts = np.bincount(which, minlength=bins)[:bins]
        means = [
            np.bincount(which, v[apart], bins)[:bins][counts > 0] for v in (distance, found, fitted)
        ]
        distance, found, fitted = np.array(means) / counts[counts > 0]
        return distance, found, fitted

    @cached_property
    def _sample(self) -> tuple[Floats, Floats]:
        """Points and values in the neighbourhoods of stations spread through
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
        points = points / Plane.scale(points.mean(axis=2))[:, None]
        return points, self._values[np.array(groups)]

    def _fitted(self, robust: bool, progress: Progress) -> Covariance:
        """Fitted again without the blunders that a first fit reveals, which would pass
        for noise.
        """
        points, values = self._sample
        squared = squared_distances(points, points)
        if not robust:
            return fit_covariance(squared, values, progress, pooled=True)
        first = fit_covariance(squared, values, stage(progress, 0, 0.5))
        misses = np.array([group.blunders() for group in self._sampled(first)])
        if not misses.any():
            return first
        values -= misses
        return fit_covariance(squared, values, stage(progress, 0.5, 1))

    def _sampled(self, covariance: Covariance) -> list[Neighbourhood]:
        return neighbourhoods(covariance, *self._sample)

    def _solved_patches(
        self, places: Floats
    ) -> Iterator[tuple[Patch, Integers, Neighbourhood, float]]:
        """Each patch that has weight at some of `places`, with the numbers of those places, its
        collocation, and by how much the plane enlarges it.
        """
        reaching = self._root.reaching(places)
        while group := list(islice(reaching, _SOLVED_TOGETHER)):
            stations = np.array([patch.stations for patch, _ in group])
            points = self._points.take(stations, axis=1)
            scales = Plane.scale(points.mean(axis=2))
            solved = neighbourhoods(
                self.covariance, points / scales[:, None], self._values[stations]
            )
            for (patch, rows), local, scale in zip(group, solved, scales.tolist()):
                yield patch, rows, local, scale
