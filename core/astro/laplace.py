"""Laplace's equation: between astronomic and geodetic azimuths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import ARC_SECOND
from ..geometry.geodesics import signed_angle
from ..messages import Caution, Message

_NEAREST_TO_POLE = 89.9  # degrees of latitude
_STEEPEST = 1.0  # degrees from the plumb line
_INVERSE_PASSES = 4  # even at 1° from the zenith, a pass gains 1.5 digits


@dataclass(frozen=True)
class ConvertedAzimuths:
    """The new `azimuth` in degrees, and the `correction` and its `sigma` in arc seconds."""

    azimuth: Floats
    correction: Floats
    sigma: Floats


def laplace_correction(
    azimuth: ArrayLike,
    latitude: ArrayLike,
    xi: ArrayLike,
    eta: ArrayLike,
    zenith: ArrayLike = 90.0,
    *,
    inverse: bool = False,
) -> Floats:
    """What to add to an astronomic azimuth A to make it the geodetic azimuth α.

    The sight is rotated exactly from one local frame to the other. To first order that is
    Laplace's equation, α − A = −η tan φ − (ξ sin α − η cos α) cot z, which errs by 0.002″ for a
    deflection of 20″.

    Parameters
    ----------
    azimuth : array
        The azimuth to be corrected, in degrees clockwise from north.
    latitude : array
        Geodetic latitude, in degrees.
    xi, eta : array
        The north-south and east-west deflections of the vertical, in arc seconds.
    zenith : array
        The zenith distance of the target from the plumb line, in degrees.
    inverse : bool
        If true, `azimuth` is geodetic, and the correction makes it astronomic.

    Returns
    -------
    array
        The correction, in arc seconds. It is NaN where any argument is.

    References
    ----------
    Hofmann-Wellenhof and Moritz (2006), equation 5-118, for a level sight.

    Examples
    --------
    At Chuá, the origin of SAD69:

    >>> print(f"{laplace_correction(91.5, -19.7616, xi=0.31, eta=-3.52):.2f}")
    -1.26
    """
    azimuth, latitude, xi, eta, zenith = broadcast_floats(azimuth, latitude, xi, eta, zenith)
    phi = np.radians(latitude)
    sin_phi, cos_phi = _sin_cos(phi)
    sin_astro_phi, cos_astro_phi = _sin_cos(phi + ARC_SECOND * xi)
    sin_dlambda, cos_dlambda = _sin_cos(ARC_SECOND * eta / cos_phi)  # of Λ − λ
    sin_z, cos_z = _sin_cos(np.radians(zenith))

    def geodetic_minus(astronomic: Floats) -> Floats:
        """α − A in degrees, for the astronomic azimuth A."""
        # The sight as a unit vector in the astronomic frame.
        sin_a, cos_a = _sin_cos(np.radians(astronomic))
        east = sin_z * sin_a
        north = sin_z * cos_a
        up = cos_z
        # Its components away from the Earth's axis, and along it.
        outward = up * cos_astro_phi - north * sin_astro_phi
        polar = up * sin_astro_phi + north * cos_astro_phi
        # Turn about the axis to the geodetic meridian, and tilt to the geodetic horizon.
        geodetic_outward = outward * cos_dlambda - east * sin_dlambda
        geodetic_east = outward * sin_dlambda + east * cos_dlambda
        geodetic_north = polar * cos_phi - geodetic_outward * sin_phi
        geodetic = np.degrees(np.arctan2(geodetic_east, geodetic_north))
        return signed_angle(geodetic - astronomic)

    difference = geodetic_minus(azimuth)
    if not inverse:
        return 3600 * difference
    for _ in range(_INVERSE_PASSES):
        difference = geodetic_minus(azimuth - difference)
    return -3600 * difference


def convert_azimuths(
    azimuth: Floats,
    latitude: Floats,
    zenith: Floats,
    deflections: Floats,
    sigmas: Floats,
    *,
    inverse: bool = False,
) -> ConvertedAzimuths:
    """Apply `laplace_correction`, and give its standard error.

    `deflections` and their `sigmas` have the rows ξ and η, in arc seconds. The other angles are in
    degrees. The new azimuth is not brought into the range from 0° to 360°.
    """
    xi, eta = deflections
    sigma_xi, sigma_eta = sigmas
    correction = laplace_correction(azimuth, latitude, xi, eta, zenith, inverse=inverse)
    return ConvertedAzimuths(
        azimuth=azimuth + correction / 3600,
        correction=correction,
        sigma=laplace_sigma(azimuth, latitude, zenith, sigma_xi, sigma_eta),
    )


def laplace_sigma(
    azimuth: Floats, latitude: Floats, zenith: Floats, sigma_xi: Floats, sigma_eta: Floats
) -> Floats:
    """The standard error of `laplace_correction`, from those of ξ and η. Units are as there."""
    sin_alpha, cos_alpha = _sin_cos(np.radians(azimuth))
    cot_z = np.tan(np.radians(90 - zenith))
    from_eta = sigma_eta * (np.tan(np.radians(latitude)) - cos_alpha * cot_z)
    from_xi = sigma_xi * sin_alpha * cot_z
    return np.hypot(from_eta, from_xi)


def laplace_azimuth_sigma(latitude: Floats, sigma_azimuth: float, sigma_eta: Floats) -> Floats:
    """The standard error of a level Laplace azimuth, from those of the astronomic one and of η.

    The errors are in arc seconds, and the latitude is in degrees.
    """
    return np.hypot(sigma_azimuth, sigma_eta * np.tan(np.radians(latitude)))


def without_azimuth(latitude: Floats, zenith: Floats) -> list[tuple[Booleans, Message]]:
    """The sights whose azimuth means nothing, with the reasons. Angles are in degrees."""
    return [
        (abs(latitude) > _NEAREST_TO_POLE, Message("too near a pole to have an azimuth")),
        (abs(zenith - 90) > 90 - _STEEPEST, Message("the zenith distance is not from 1° to 179°")),
    ]


def warning_about_zeniths(zenith: Floats) -> Message | None:
    """A warning if some zenith distances, in degrees, look like vertical angles."""
    if not (zenith < 15).any():
        return None
    return Caution(
        "Some zenith distances are below 15°. A level sight has 90°: are they vertical angles?"
    )


def line_misclosure(geodetic: Floats, line: Floats) -> tuple[Floats, Booleans, Message | None]:
    """Compare `geodetic` azimuths with those of their lines, both in degrees.

    Returns the azimuth minus the line's in arc seconds, whether each points the other way, and a
    warning if any of the rest is more than 1° off.
    """
    difference = signed_angle(geodetic - line)
    is_opposite = abs(difference) > 170
    warning = None
    if ((abs(difference) > 1) & ~is_opposite).any():
        warning = Caution(
            "Some azimuths differ by over 1° from their lines': see misclose_s. They must be in "
            "degrees, and each line must start at its station."
        )
    return 3600 * difference, is_opposite, warning


def _sin_cos(radians: Floats) -> tuple[Floats, Floats]:
    return np.sin(radians), np.cos(radians)
