"""Laplace's equation: between astronomic and geodetic azimuths."""

from __future__ import annotations

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import ARC_SECOND
from ..geometry.geodesics import signed_angle
from ..messages import Caution, Message

_NEAREST_TO_POLE = 89.9
_STEEPEST = 1.0  # degrees from the plumb line


def laplace_correction(
    azimuth: ArrayLike,
    latitude: ArrayLike,
    xi: ArrayLike,
    eta: ArrayLike,
    zenith: ArrayLike = 90.0,
    *,
    inverse: bool = False,
) -> Floats:
    """What to add to an astronomic `azimuth` to make it geodetic, in arc seconds.

    With `inverse`, what to add to a geodetic one. Azimuths from north, the geodetic `latitude` and
    the `zenith` distance from the plumb line are in degrees, `xi` and `eta` in arc seconds.

    The sight is rotated exactly from one local frame to the other. To first order that is
    α − A = −η tan φ − (ξ sin α − η cos α) cot z, which errs by 0.002″ for a deflection of 20″.
    """
    azimuth, latitude, xi, eta, zenith = broadcast_floats(azimuth, latitude, xi, eta, zenith)
    phi, big_phi = np.radians(latitude), np.radians(latitude) + ARC_SECOND * xi
    turn = ARC_SECOND * eta / np.cos(phi)  # Λ − λ
    sin_turn, cos_turn, sin_big, cos_big = np.sin(turn), np.cos(turn), *_sin_cos(big_phi)
    (sin_phi, cos_phi), (level, up) = _sin_cos(phi), _sin_cos(np.radians(zenith))

    def correction(astronomic: Floats) -> Floats:
        east, north = (level * part for part in _sin_cos(np.radians(astronomic)))
        out, polar = up * cos_big - north * sin_big, up * sin_big + north * cos_big
        out, east = out * cos_turn - east * sin_turn, out * sin_turn + east * cos_turn
        geodetic = np.degrees(np.arctan2(east, polar * cos_phi - out * sin_phi))
        return signed_angle(geodetic - astronomic)

    found = correction(azimuth)
    for _ in range(4 if inverse else 0):  # even at 1° from the zenith, a pass gains 1.5 digits
        found = correction(azimuth - found)
    return (-3600 if inverse else 3600) * found


def _sin_cos(radians: Floats) -> tuple[Floats, Floats]:
    return np.sin(radians), np.cos(radians)


def laplace_sigma(
    azimuth: Floats, latitude: Floats, zenith: Floats, sigma_xi: Floats, sigma_eta: Floats
) -> Floats:
    """The standard error of `laplace_correction`, from those of ξ and η. All in its units."""
    (sine, cosine), slope = _sin_cos(np.radians(azimuth)), np.tan(np.radians(90 - zenith))
    from_eta = sigma_eta * (np.tan(np.radians(latitude)) - cosine * slope)
    return np.hypot(from_eta, sigma_xi * sine * slope)


def laplace_azimuth_sigma(latitude: Floats, sigma_azimuth: float, sigma_eta: Floats) -> Floats:
    """The standard error of a level Laplace azimuth, from those of the astronomic one and of η."""
    return np.hypot(sigma_azimuth, sigma_eta * np.tan(np.radians(latitude)))


def without_azimuth(latitude: Floats, zenith: Floats) -> list[tuple[Booleans, Message]]:
    """The sights whose azimuth means nothing."""
    return [
        (abs(latitude) > _NEAREST_TO_POLE, Message("too near a pole to have an azimuth")),
        (abs(zenith - 90) > 90 - _STEEPEST, Message("the zenith distance is not from 1° to 179°")),
    ]


def warning_about_zeniths(zenith: Floats) -> Message | None:
    if not (zenith < 15).any():
        return None
    return Caution(
        "Some zenith distances are below 15°. A level sight has 90°: are they vertical angles?"
    )


def line_misclosure(geodetic: Floats, line: Floats) -> tuple[Floats, Booleans, Message | None]:
    """An azimuth minus its line's, in arc seconds; the rows that point the other way; a doubt."""
    difference = signed_angle(geodetic - line)
    opposite, warning = abs(difference) > 170, None
    if ((abs(difference) > 1) & ~opposite).any():
        warning = Caution(
            "Some azimuths differ by over 1° from their lines': see misclose_s. They must be in "
            "degrees, and each line must start at its station."
        )
    return 3600 * difference, opposite, warning
