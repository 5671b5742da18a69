"""A traverse on the ellipsoid, closed on its Laplace points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..ellipsoid import Ellipsoid
from ..geometry.geodesics import carry, signed_angle
from ..messages import InputError
from .deflections import astronomic_deflections, excessive
from .laplace import laplace_correction

BLUNDER = 120.0  # arc seconds beyond three standard errors
_PASSES = 6  # the longitudes hardly depend on the corrections, so two or three settle them


class Closure(NamedTuple):
    """A section between two known azimuths, by the places of its stations in the traverse.

    `misclosure` is the carried azimuth minus the Laplace one, and `sigma` what is expected of it,
    in arc seconds.
    """

    start: int
    end: int
    misclosure: float
    sigma: float

    @property
    def is_excessive(self) -> bool:
        return abs(self.misclosure) > 3 * self.sigma

    @property
    def is_blunder(self) -> bool:
        return abs(self.misclosure) > 3 * self.sigma + BLUNDER


@dataclass(frozen=True)
class Traverse:
    """By station: its place and the geodetic `azimuth` of its forward sight, in degrees; the
    `correction` to its angle and the `laplace` correction, in arc seconds.

    `laplace` is NaN except at the Laplace points that were used. Those with a deflection above 2′
    are `rejected`.
    """

    longitude: Floats
    latitude: Floats
    azimuth: Floats
    correction: Floats
    laplace: Floats
    rejected: Booleans
    closures: tuple[Closure, ...]


def adjust_traverse(
    ellipsoid: Ellipsoid,
    start: tuple[float, float],
    angle: ArrayLike,
    distance: ArrayLike,
    astro_azimuth: ArrayLike,
    astro_longitude: ArrayLike,
    *,
    eta: ArrayLike = math.nan,
    start_azimuth: float | None = None,
    sigma_angle: float = 1.0,
    sigma_laplace: ArrayLike = 1.0,
) -> Traverse:
    """Carry a traverse from the longitude and latitude `start`, and close it on each Laplace point.

    Each array has a value for each station, NaN where there is none. `angle` runs clockwise from
    the station behind to the forward sight, and `distance` is to the next station, in metres on
    the ellipsoid. A Laplace point has the `astro_azimuth` of its forward sight, and its
    `astro_longitude` or else `eta`. The first station is one, or has a geodetic `start_azimuth`.

    Laplace azimuths are held, and each misclosure is shared equally among its section's angles.
    Standard errors are in arc seconds, and only set what misclosure is expected.
    """
    angle, distance, astro_azimuth, astro_longitude, eta, sigmas = (
        np.array(values)
        for values in broadcast_floats(
            angle, distance, astro_azimuth, astro_longitude, eta, sigma_laplace
        )
    )
    if len(angle) < 2 or not np.isfinite([*angle[1:], *distance[:-1]]).all():
        raise InputError(
            "A traverse needs two stations or more, an angle at all but the first, and a distance "
            "at all but the last."
        )

    def laplace_at(longitude: Floats, latitude: Floats) -> tuple[Floats, Booleans]:
        observed = astronomic_deflections(longitude, latitude, astro_longitude, latitude)[1]
        used = np.where(np.isnan(astro_longitude), eta, observed)
        wrong = excessive(0 * used, used)[0] & np.isfinite(astro_azimuth)
        return laplace_correction(astro_azimuth, latitude, 0, np.where(wrong, np.nan, used)), wrong

    first = start_azimuth
    if first is None:
        first = astro_azimuth[0] + laplace_at(*np.array(start))[0][0] / 3600
    else:
        astro_azimuth[0], sigmas[0] = np.nan, 0
    if not math.isfinite(first):
        raise InputError(
            "The traverse has no azimuth to start from. Give its first station an astronomic "
            "azimuth, with a longitude within 2′ of the start's, or give a geodetic azimuth."
        )

    correction, known = np.zeros(len(angle)), np.zeros(0, int)
    for remaining in reversed(range(_PASSES)):
        longitude, latitude, azimuth = carry(
            ellipsoid, start, first, angle + correction / 3600, distance
        )
        laplace, rejected = laplace_at(longitude, latitude)
        known = np.union1d([0], np.flatnonzero(np.isfinite(laplace)))
        gap = 3600 * signed_angle(azimuth - astro_azimuth - laplace / 3600)[known[1:]]
        counts = np.diff(known)
        if remaining:
            correction[1 : known[-1] + 1] -= np.repeat(np.diff(gap, prepend=0) / counts, counts)
            correction[known[-1] + 1 :] = 0
    closures = tuple(
        Closure(
            a,
            b,
            float(3600 * signed_angle(-correction[a + 1 : b + 1].sum() / 3600)),
            math.sqrt((b - a) * sigma_angle**2 + sigmas[a] ** 2 + sigmas[b] ** 2),
        )
        for a, b in zip(known[:-1].tolist(), known[1:].tolist())
    )
    return Traverse(longitude, latitude, azimuth, correction, laplace, rejected, closures)
