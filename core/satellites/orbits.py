"""Keplerian orbits, and their secular drift under the Earth's flattening.

GM, the radius, J2 and J4 are EGM2008's, tide-free.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Floats
from ..constants import DAY, EGM2008_GM, EGM2008_J2, EGM2008_J4, EGM2008_RADIUS, J2000
from ..ellipsoid import GRS80
from ..messages import InputError
from ..numerics.threads import in_parallel, slices
from ..progress import Progress, silent
from .times import mean_sidereal_angle

_FARTHEST = 1e9  # metres; beyond that, the Sun's pull rules
_CHUNK = 16_384  # how many times a thread takes at once
_MOST_ITERATIONS = 60  # for Kepler's equation


@dataclass(frozen=True)
class Orbit:
    """An Earth satellite's orbit, as Brouwer's mean elements on the equator and equinox of date.

    Attributes
    ----------
    semimajor_axis : float
        In metres.
    eccentricity : float
        From 0 to below 1.
    inclination : float
        In degrees, from 0 to 180.
    node : float
        The right ascension of the ascending node, in degrees from the mean equinox.
    perigee : float
        The argument of perigee, in degrees.
    mean_anomaly : float
        In degrees.
    epoch : float
        The modified Julian date at which the three angles above hold.

    Raises
    ------
    InputError
        If one of the first three is NaN or out of range, or the perigee is inside the Earth.

    Examples
    --------
    The node of a sun-synchronous orbit goes round once a year.

    >>> orbit = Orbit(7_077_720, 0.0001, 98.22)
    >>> node_rate, _, _ = orbit.secular_rates()
    >>> print(f"{node_rate:.2f} degrees a day")
    0.99 degrees a day
    """

    semimajor_axis: float
    eccentricity: float
    inclination: float
    node: float = 0.0
    perigee: float = 0.0
    mean_anomaly: float = 0.0
    epoch: float = J2000

    def __post_init__(self) -> None:
        if not 0 <= self.eccentricity < 1:
            raise InputError(
                "the eccentricity is {value:g}, and must be at least 0 and below 1",
                value=self.eccentricity,
            )
        if not 0 <= self.inclination <= 180:
            raise InputError(
                "the inclination is {value:g}°, and must be from 0° to 180°", value=self.inclination
            )
        perigee_radius = self.semimajor_axis * (1 - self.eccentricity)
        if not perigee_radius > GRS80.semimajor_axis:
            raise InputError(
                "the perigee is inside the Earth, {value:,.0f} km from its centre",
                value=perigee_radius / 1000,
            )
        if self.semimajor_axis > _FARTHEST:
            raise InputError("the semi-major axis is beyond a million kilometres")

    @property
    def mean_motion(self) -> float:
        """The mean motion in degrees a day, by Kepler's third law."""
        return math.degrees(math.sqrt(EGM2008_GM / self.semimajor_axis**3)) * DAY

    def secular_rates(
        self, j2: float = EGM2008_J2, j4: float = EGM2008_J4
    ) -> tuple[float, float, float]:
        """The steady rates of the three angles, with the terms in J2, J2² and J4.

        J6, which is left out, changes the rates of a low orbit by up to 0.1%.

        Parameters
        ----------
        j2, j4 : float
            The unnormalised zonal harmonics, for a radius of 6,378,136.3 m.

        Returns
        -------
        node, perigee, mean_anomaly : float
            The rates, in degrees a day.

        References
        ----------
        Brouwer (1959).
        """
        e2 = self.eccentricity**2
        eta = math.sqrt(1 - e2)
        theta = math.cos(math.radians(self.inclination))
        theta2 = theta * theta
        p = self.semimajor_axis * (1 - e2)
        gamma2 = j2 / 2 * (EGM2008_RADIUS / p) ** 2
        gamma4 = -3 / 8 * j4 * (EGM2008_RADIUS / p) ** 4

        def polynomial(*rows: tuple[int, int, int]) -> float:
            """The rows multiply 1, θ² and θ⁴, and the columns 1, η and η²."""
            return sum(theta2**k * (a + b * eta + c * eta**2) for k, (a, b, c) in enumerate(rows))

        node = (
            -3 * gamma2
            + 3 / 8 * gamma2**2 * polynomial((-5, 12, 9), (-35, -36, -5))
            + 5 / 4 * gamma4 * (5 - 3 * eta**2) * (3 - 7 * theta2)
        )
        perigee = (
            3 / 2 * gamma2 * (5 * theta2 - 1)
            + 3 / 32 * gamma2**2 * polynomial((-35, 24, 25), (90, -192, -126), (385, 360, 45))
            + 5 / 16 * gamma4 * polynomial((21, 0, -9), (-270, 0, 126), (385, 0, -189))
        )
        anomaly = (
            3 / 2 * gamma2 * (3 * theta2 - 1)
            + 3 / 32 * gamma2**2 * polynomial((-15, 16, 25), (30, -96, -90), (105, 144, 25))
            + 15 / 16 * gamma4 * e2 * (3 - 30 * theta2 + 35 * theta2**2)
        )
        n = self.mean_motion
        return n * theta * node, n * perigee, n * (1 + eta * anomaly)

    def positions(
        self,
        times: ArrayLike,
        *,
        secular: bool = True,
        earth_fixed: bool = True,
        progress: Progress = silent,
    ) -> Floats:
        """Where the satellite is. Periodic terms, drag, the Sun and the Moon are left out.

        Parameters
        ----------
        times : array, shape (n,)
            Modified Julian dates in UT1. UTC may stand for it, which turns the Earth by up to
            400 m.
        secular : bool
            Whether the angles drift at their `secular_rates`. If not, the ellipse stands still.
        earth_fixed : bool
            Whether X points to Greenwich. If not, it points to the mean equinox.
        progress : function
            Called with the fraction done.

        Returns
        -------
        array, shape (3, n)
            Geocentric X, Y and Z, in metres. They are NaN where the time is.
        """
        dates = np.asarray(times, dtype=float).ravel()
        rates = self.secular_rates() if secular else (0.0, 0.0, self.mean_motion)
        node_rate, perigee_rate, anomaly_rate = np.radians(rates)
        a = self.semimajor_axis
        e = self.eccentricity
        i = math.radians(self.inclination)

        def positions_in(part: slice) -> Floats:
            days = dates[part] - self.epoch
            node = math.radians(self.node) + node_rate * days
            perigee = math.radians(self.perigee) + perigee_rate * days
            mean_anomaly = math.radians(self.mean_anomaly) + anomaly_rate * days
            if earth_fixed:
                node -= mean_sidereal_angle(dates[part])

            # In the plane of the orbit, with x towards the perigee and then towards the node.
            _, sin_E, cos_E = _eccentric_anomaly(mean_anomaly, e)
            x = a * (cos_E - e)
            y = a * math.sqrt(1 - e * e) * sin_E
            x, y = _rotate(x, y, perigee)

            z = y * math.sin(i)
            x, y = _rotate(x, y * math.cos(i), node)
            return np.array([x, y, z])

        chunks = in_parallel(positions_in, slices(len(dates), _CHUNK), progress)
        return np.hstack([np.empty((3, 0)), *chunks])


def solve_kepler(mean_anomaly: ArrayLike, eccentricity: ArrayLike) -> Floats:
    """The eccentric anomaly E of Kepler's equation, M = E − e sin E.

    Parameters
    ----------
    mean_anomaly : array
        M, in radians, of any size.
    eccentricity : array
        From 0 to below 1.

    Returns
    -------
    array
        E in radians, in the same revolution as M. It is NaN where an argument is.

    References
    ----------
    Danby (1987), for the starting value. The iteration is Halley's.

    Examples
    --------
    >>> print(f"{solve_kepler(1.0, 0.5):.6f}")
    1.498701
    """
    M = np.asarray(mean_anomaly, dtype=float)
    E, _, _ = _eccentric_anomaly(M, np.asarray(eccentricity, dtype=float))
    whole_turns = M - _within_half_turn(M)
    return E + whole_turns


def _eccentric_anomaly(mean_anomaly: Floats, e: Floats | float) -> tuple[Floats, Floats, Floats]:
    """E from −π to π, and its sine and cosine."""
    M = _within_half_turn(mean_anomaly)
    E = M + 0.85 * e * np.sign(M)
    for _ in range(_MOST_ITERATIONS):
        sin_E = np.sin(E)
        cos_E = np.cos(E)
        residual = E - e * sin_E - M
        slope = 1 - e * cos_E
        step = residual / (slope - 0.5 * residual * e * sin_E / slope)
        E = E - step
        if not (abs(step) > 1e-6 * slope).any():
            break
    # The last step is so small that its series brings the sine and cosine up to date.
    cos_step = 1 - step * step / 2
    return E, sin_E * cos_step - cos_E * step, cos_E * cos_step + sin_E * step


def _within_half_turn(angle: Floats) -> Floats:
    """The same direction, from −π to π."""
    return angle - 2 * math.pi * np.rint(angle / (2 * math.pi))


def _rotate(x: Floats, y: Floats, angle: Floats) -> tuple[Floats, Floats]:
    """The vectors turned anticlockwise by `angle` radians."""
    angle = _within_half_turn(angle)
    sine = np.sin(angle)
    cosine = np.cos(angle)
    return x * cosine - y * sine, x * sine + y * cosine
