"""Deflections of the vertical, observed and predicted."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats, remainder
from ..constants import ARC_SECOND, GRAVITY_FLATTENING, MEAN_GRAVITY, MEAN_RADIUS
from ..geometry.geodesics import signed_angle
from ..global_field.degree_variances import anomaly_degree_variances
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import DEFLECTIONS, Quantity
from ..messages import Message
from ..progress import Progress, silent

LARGEST_DEFLECTION = 120.0  # arc seconds; the Himalaya reaches about 70
_FULL_DEGREE, _FULL_SIGMA = 2190, 2.0  # EGM2008 against Brazil's Laplace points, in arc seconds


def astronomic_deflections(
    longitude: ArrayLike, latitude: ArrayLike, astro_longitude: ArrayLike, astro_latitude: ArrayLike
) -> tuple[Floats, Floats]:
    """ξ = Φ − φ and η = (Λ − λ) cos φ in arc seconds, from geodetic and astronomic degrees."""
    lam, phi, big_lam, big_phi = broadcast_floats(
        longitude, latitude, astro_longitude, astro_latitude
    )
    return 3600 * (big_phi - phi), 3600 * signed_angle(big_lam - lam) * np.cos(np.radians(phi))


def predicted_deflections(
    field: GravityField,
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike = 0.0,
    *,
    progress: Progress = silent,
) -> tuple[Floats, Floats]:
    """The ξ and η that an astronomer would find at `height` metres, in arc seconds.

    They are the model's, plus the curvature of the normal plumb line: 0.17″ sin 2φ in ξ for each
    kilometre (Heiskanen and Moritz, Physical Geodesy, section 5-6).
    """
    longitude, latitude, height = broadcast_floats(longitude, latitude, height)
    found = field.at_points(DEFLECTIONS, longitude, latitude, height, progress=progress)
    curvature = GRAVITY_FLATTENING * height / MEAN_RADIUS * np.sin(2 * np.radians(latitude))
    return found[Quantity.XI] + curvature / ARC_SECOND, found[Quantity.ETA]


def prediction_sigma(degree: int) -> float:
    """The standard error of ξ or η from a model that stops at `degree`, in arc seconds.

    It is EGM2008's 2″, plus the global mean of the degrees left out. Mountains are worse.
    """
    n = np.arange(max(degree, 2) + 1, _FULL_DEGREE + 1)
    omitted = (anomaly_degree_variances(n) * n * (n + 1) / (n - 1) ** 2).sum() / 2
    return math.sqrt(_FULL_SIGMA**2 + omitted / (MEAN_GRAVITY * ARC_SECOND) ** 2)


def size_and_azimuth(xi: Floats, eta: Floats) -> tuple[Floats, Floats]:
    """How far the astronomic zenith is from the geodetic one, and its azimuth in degrees."""
    return np.hypot(xi, eta), remainder(np.degrees(np.arctan2(eta, xi)), 360)


def stands_out(residuals: Floats, sigma: float) -> Booleans:
    """Where observed minus predicted ξ or η, the two rows, is beyond four standard errors."""
    return abs(residuals).max(axis=0) > 4 * sigma


def excessive(xi: Floats, eta: Floats) -> tuple[Booleans, Message]:
    """The deflections that no place has. A component that is NaN counts as zero."""
    size = np.hypot(np.nan_to_num(xi), np.nan_to_num(eta))
    return size > LARGEST_DEFLECTION, Message("the deflection is above 2′")


def astronomic_slips(
    longitude: Floats, latitude: Floats, astro_longitude: Floats, astro_latitude: Floats
) -> list[tuple[Booleans, Message]]:
    """The rows whose deflection is excessive, each first under the slip that would explain it."""

    def near(east: Floats, north: Floats) -> Booleans:
        return ~excessive(*astronomic_deflections(longitude, latitude, east, north))[0]

    east, north = astro_longitude, astro_latitude
    wrong, reason = excessive(*astronomic_deflections(longitude, latitude, east, north))
    if not wrong.any():
        return []
    west = Message("the astronomic longitude has the wrong sign: west must be negative")
    south = Message("the astronomic latitude has the wrong sign: south must be negative")
    swapped = Message("the astronomic latitude and longitude are swapped")
    return [
        (wrong & (near(-east, north) | near(-east, -north) & ~near(east, -north)), west),
        (wrong & near(east, -north), south),
        (wrong & near(north, east), swapped),
        (wrong, reason),
    ]
