"""Keplerian orbits, and their secular drift under the Earth's flattening."""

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

# EGM2008's, tide-free.
_FARTHEST = 1e9  # metres; beyond, the Sun rules
_CHUNK = 16_384


@dataclass(frozen=True)
class Orbit:
    """Brouwer's mean elements, in metres and degrees, on the equator and mean equinox of date.

    `node` is the right ascension of the ascending node, and `perigee` the argument of perigee.
    `epoch` is a modified Julian date.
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
        lowest = self.semimajor_axis * (1 - self.eccentricity)
        if not lowest > GRS80.semimajor_axis:
            raise InputError(
                "the perigee is inside the Earth, {value:,.0f} km from its centre",
                value=lowest / 1000,
            )
        if self.semimajor_axis > _FARTHEST:
            raise InputError("the semi-major axis is beyond a million kilometres")

    @property
    def mean_motion(self) -> float:
        """In degrees a day, by Kepler's third law."""
        return math.degrees(math.sqrt(EGM2008_GM / self.semimajor_axis**3)) * DAY

    def secular_rates(
        self, j2: float = EGM2008_J2, j4: float = EGM2008_J4
    ) -> tuple[float, float, float]:
        """Those of the node, the perigee and the mean anomaly, in degrees a day.

        They hold J2, J2² and J4, after Brouwer (1959). J6 changes a low orbit's by up to 0.1%.
        """
        e2, c = self.eccentricity**2, math.cos(math.radians(self.inclination))
        eta, c2 = math.sqrt(1 - e2), c * c
        ratio = (EGM2008_RADIUS / (self.semimajor_axis * (1 - e2))) ** 2
        first, fourth = j2 / 2 * ratio, -3 / 8 * j4 * ratio**2

        def series(*rows: tuple[int, int, int]) -> float:
            """A row for each power of cos² i, and a column for each of √(1 − e²)."""
            return sum(c2**k * (a + b * eta + d * eta**2) for k, (a, b, d) in enumerate(rows))

        node = -3 * first + 3 / 8 * first**2 * series((-5, 12, 9), (-35, -36, -5))
        node += 5 / 4 * fourth * (5 - 3 * eta**2) * (3 - 7 * c2)
        perigee = 3 / 2 * first * (5 * c2 - 1)
        perigee += 3 / 32 * first**2 * series((-35, 24, 25), (90, -192, -126), (385, 360, 45))
        perigee += 5 / 16 * fourth * series((21, 0, -9), (-270, 0, 126), (385, 0, -189))
        anomaly = 3 / 2 * first * (3 * c2 - 1)
        anomaly += 3 / 32 * first**2 * series((-15, 16, 25), (30, -96, -90), (105, 144, 25))
        anomaly += 15 / 16 * fourth * e2 * (3 - 30 * c2 + 35 * c2**2)
        n = self.mean_motion
        return n * c * node, n * perigee, n * (1 + eta * anomaly)

    def positions(
        self,
        times: ArrayLike,
        *,
        secular: bool = True,
        earth_fixed: bool = True,
        progress: Progress = silent,
    ) -> Floats:
        """The rows X, Y and Z in metres, at a list of modified Julian dates.

        Without `secular` the ellipse stands still. Periodic terms, drag, the Sun and the Moon are
        left out. UTC may stand for UT1, which turns the Earth by up to 400 m.
        """
        when = np.asarray(times, dtype=float).ravel()
        rates = np.radians(self.secular_rates() if secular else (0, 0, self.mean_motion))
        starts = np.radians([self.node, self.perigee, self.mean_anomaly])
        a, e, tilt = self.semimajor_axis, self.eccentricity, math.radians(self.inclination)

        def some(part: slice) -> Floats:
            days = when[part] - self.epoch
            node, perigee, mean = (start + rate * days for start, rate in zip(starts, rates))
            _, sine, cosine = _kepler(mean, e)
            x, y = _turned(a * (cosine - e), a * math.sqrt(1 - e * e) * sine, perigee)
            node -= mean_sidereal_angle(when[part]) if earth_fixed else 0
            return np.array([*_turned(x, y * math.cos(tilt), node), y * math.sin(tilt)])

        return np.hstack(
            [np.empty((3, 0)), *in_parallel(some, slices(len(when), _CHUNK), progress)]
        )


def solve_kepler(mean_anomaly: ArrayLike, eccentricity: ArrayLike) -> Floats:
    """The E of M = E − e sin E, in radians, for eccentricities from 0 to below 1."""
    mean = np.asarray(mean_anomaly, dtype=float)
    return _kepler(mean, np.asarray(eccentricity, dtype=float))[0] + (mean - _reduced(mean))


def _kepler(mean: Floats, e: Floats | float) -> tuple[Floats, Floats, Floats]:
    """E from −π to π, with its sine and cosine: Halley's method from Danby's start."""
    mean = _reduced(mean)
    anomaly = mean + 0.85 * e * np.sign(mean)
    for _ in range(60):
        sine, cosine = np.sin(anomaly), np.cos(anomaly)
        miss, slope = anomaly - e * sine - mean, 1 - e * cosine
        step = miss / (slope - 0.5 * miss * e * sine / slope)
        anomaly = anomaly - step
        if not (abs(step) > 1e-6 * slope).any():
            break
    kept = 1 - step * step / 2
    return anomaly, sine * kept - cosine * step, cosine * kept + sine * step


def _reduced(angle: Floats) -> Floats:
    return angle - 2 * math.pi * np.rint(angle / (2 * math.pi))


def _turned(x: Floats, y: Floats, angle: Floats) -> tuple[Floats, Floats]:
    angle = _reduced(angle)
    sine, cosine = np.sin(angle), np.cos(angle)
    return x * cosine - y * sine, x * sine + y * cosine
