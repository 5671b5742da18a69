"""The error of astronomic levelling that comes from the geoid's relief between the stations.

A geoid with Tscherning and Rapp's degree variances is a sum of independent waves. Each wave is
levelled through the net as the observations were, and its errors are added in squares. The sum is
then scaled to the place: by the loops' misclosures or, with no loops, by how much the observed
deflections depart from their neighbours'.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..constants import ARC_SECOND, MEAN_GRAVITY, MEAN_RADIUS
from ..ellipsoid import local_axes
from ..global_field.degree_variances import anomaly_degree_variances
from ..numerics.plane import Plane
from ..numerics.threads import slices
from ..progress import Progress, stages

_DEGREES = (8, 20_000)  # Longer waves are levelled exactly, and shorter ones have no power left.
# Tscherning and Rapp's model has too much power at high degrees. This was chosen in closed loops on
# EGM2008.
_STEEPER_FROM = 1000
_WAVES = 500
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))  # It spreads any run of waves evenly over the directions.
_MODEL_ERROR = 0.25  # of the variance of a model's highest degree. It falls as the degree squared.
_PRIOR_WEIGHT = 1.0  # of the Earth's mean relief, beside the misfits
_CELLS = 2_000_000  # legs times waves, held at once


class ReliefErrors(NamedTuple):
    """The variances that the Earth's mean relief causes.

    They are of each station's `height` in m², of each loop's `misclosure` in m², and of the
    `departure` of one component of each station's deflection, in square seconds.
    """

    height: Floats
    misclosure: Floats
    departure: Floats


def relief_errors(
    places: Floats,
    ends: Integers,
    origin: int,
    level: Callable[[Floats], tuple[Floats, Floats]],
    model_degree: int,
    progress: Progress,
) -> ReliefErrors:
    """`level` takes deflections as [ξ or η, station, wave], and gives heights and misclosures.

    `places` has the rows longitude and latitude. A model of `model_degree`, if that is not zero,
    has removed most of the waves up to that degree.
    """
    edges = np.geomspace(_DEGREES[0], _DEGREES[1], _WAVES + 1)
    n = np.sqrt(edges[1:] * edges[:-1])
    # An anomaly's degree variance, times (R / γ(n − 1))², is the geoid's.
    variance = np.diff(edges) * anomaly_degree_variances(n)
    variance *= (MEAN_RADIUS / MEAN_GRAVITY / (n - 1)) ** 2
    variance /= 1 + (n / _STEEPER_FROM) ** 2
    variance *= np.where(n <= model_degree, _MODEL_ERROR * (n / max(model_degree, 1)) ** 2, 1)

    east, north, _ = Plane.around(*places[:, np.unique(ends)]).axes
    azimuth = _GOLDEN_ANGLE * np.arange(_WAVES)
    wave_vectors = n * (np.outer(east, np.sin(azimuth)) + np.outer(north, np.cos(azimuth)))
    axes = local_axes(*np.nan_to_num(places))

    totals = []
    for waves, _ in stages(progress, slices(_WAVES, max(1, _CELLS // (2 * ends.shape[1])))):
        # Each wave comes as a cosine and as a sine, whose errors are independent.
        along = np.tile(np.einsum("aip,iw->apw", axes, wave_vectors[:, waves]), 2)
        amplitude = np.tile(np.sqrt(variance[waves]), 2)
        phase = along[2] + np.repeat([0, np.pi / 2], len(amplitude) // 2)
        geoid = amplitude * np.cos(phase)
        deflections = along[:2] * amplitude * np.sin(phase) / (MEAN_RADIUS * ARC_SECOND)

        levelled, misclosures = level(deflections)
        error = levelled - (geoid - geoid[origin])
        squares = (
            error**2,
            misclosures**2,
            np.mean([departures(each, ends) ** 2 for each in deflections], axis=0),
        )
        totals.append([each.sum(axis=1) for each in squares])
    return ReliefErrors(*(np.sum(parts, axis=0) for parts in zip(*totals)))


def departures(values: Floats, ends: Integers) -> Floats:
    """Each station's values less the mean of its neighbours', as [station, column]."""
    own, other = ends.ravel(), ends[::-1].ravel()
    legs = np.bincount(own, minlength=len(values))[:, None]
    return values - group_sums(own, values[other], len(values)) / np.where(legs, legs, np.nan)


def group_sums(groups: Integers, values: Floats, count: int) -> Floats:
    """The rows of `values`, added up in `count` groups."""
    return np.array([np.bincount(groups, column, count) for column in values.T], dtype=float).T


def roughness(observed: Floats, from_noise: Floats, from_relief: Floats) -> float:
    """The factor for the variances `from_relief` with which they explain the `observed` misfits.

    The misfits' squares then equal their variances on average.
    """

    if not len(observed):
        return 1.0

    def mean_ratio(factor: float) -> float:
        ratios = observed**2 / (from_noise + factor * from_relief + 1e-30)
        # With few misfits, this keeps the factor near 1.
        return float((ratios.sum() - _PRIOR_WEIGHT * np.log(factor)) / len(ratios))

    low, high = 1e-6, 1e6
    for _ in range(40):
        middle = np.sqrt(low * high)
        low, high = (middle, high) if mean_ratio(middle) > 1 else (low, middle)
    return float(low)
