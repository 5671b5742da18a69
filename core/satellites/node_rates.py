"""The observed drift of an orbit's node, and the part of it that is not the Earth's own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats
from ..constants import (
    DAY,
    EGM2008_RADIUS,
    LOVE_K2,
    MOON_DISTANCE,
    MOON_GM,
    MOON_INCLINATION,
    OBLIQUITY,
    PRECESSION_RATE,
    SUN_DISTANCE,
    SUN_GM,
)
from ..messages import InputError
from ..numerics.statistics import serial_inflation
from .orbits import Orbit
from .sun_and_moon import from_ecliptic, sun_and_moon

_NODE_NOISE = 0.001  # degrees: the least by which an element set's node is taken to err
_INCLINATION_BIAS = 0.001  # degrees, which no number of element sets averages out
_LUNISOLAR_ERROR = 0.03  # of the Sun's and Moon's part, for the oceans' tides and for sunlight
_RELATIVE_ERROR = 1e-6  # of the whole rate
_LEAST_INCLINATION = 0.5  # degrees


@dataclass(frozen=True)
class NodeRate:
    """The rate of a satellite's node, as an observation for `solve_zonals`.

    Attributes
    ----------
    orbit : Orbit
        The mean orbit. Only its semi-major axis, eccentricity and inclination matter.
    observed : float
        The rate of the right ascension of the node, in degrees a day.
    sigma : float
        Its standard error, in degrees a day.
    lunisolar : float
        The part due to the Sun, the Moon and the tides that they raise, in degrees a day.
    precession : float
        The part due to the precession of the equinox, in degrees a day.

    Examples
    --------
    For LAGEOS 1, the Sun and the Moon cause a thousandth of the rate.

    >>> rate = NodeRate.from_rate(Orbit(12_270_000, 0.0045, 109.84), 0.342516)
    >>> print(f"{rate.lunisolar:.5f} {rate.zonal:.5f}")
    0.00026 0.34222
    """

    orbit: Orbit
    observed: float
    sigma: float
    lunisolar: float = 0.0
    precession: float = 0.0

    @classmethod
    def from_rate(cls, orbit: Orbit, observed: float, sigma: float | None = None) -> NodeRate:
        """From a rate of no known dates, which is taken as a mean over many years.

        Parameters
        ----------
        orbit : Orbit
            The mean orbit.
        observed : float
            The rate of the node, in degrees a day. NaN is not checked for.
        sigma : float, optional
            Its standard error, in degrees a day. By default, it is what the errors of the
            inclination and of the Sun's and Moon's part cause.

        Returns
        -------
        NodeRate

        Raises
        ------
        InputError
            If the orbit is within 0.5° of the equator.
        """
        _check_inclination(orbit.inclination)
        # Each body counts as a ring. The Moon's is averaged about the ecliptic, and both are then
        # averaged about the equator.
        moon = MOON_GM / MOON_DISTANCE**3 * (1 - 1.5 * math.sin(MOON_INCLINATION) ** 2)
        strength = (SUN_GM / SUN_DISTANCE**3 + moon) * (1 - 1.5 * math.sin(OBLIQUITY) ** 2)
        cos_i = math.cos(math.radians(orbit.inclination))
        lunisolar = -0.75 * strength * cos_i * _third_body_factor(orbit)
        precession = PRECESSION_RATE * math.cos(OBLIQUITY)
        if sigma is None:
            sigma = _rate_sigma(orbit, observed, 0, lunisolar)
        return cls(orbit, observed, sigma, lunisolar, precession)

    @classmethod
    def from_series(cls, orbits: Sequence[Orbit]) -> NodeRate:
        """From one satellite's element sets, by fitting a straight line to their nodes.

        The Sun's and Moon's part is computed for each day of the series. Element sets whose node
        is far from their neighbours' are taken to be of another object, and left out.

        Parameters
        ----------
        orbits : sequence of Orbit
            The elements at two epochs or more, in any order and with any gaps.

        Returns
        -------
        NodeRate

        Raises
        ------
        InputError
            If the epochs span less than a day, or the orbit is within 0.5° of the equator.
        """
        by_epoch = {orbit.epoch: orbit for orbit in orbits}
        series = [by_epoch[epoch] for epoch in sorted(by_epoch)]
        if series[-1].epoch - series[0].epoch < 1:
            raise InputError("a single epoch gives no rate: element sets days apart are needed")
        _check_inclination(float(np.median([orbit.inclination for orbit in series])))

        times = np.array([orbit.epoch for orbit in series])
        nodes, expected = _unwrapped_nodes(series, times)
        belongs = _without_strays(times, nodes - expected)
        series = [series[index] for index in np.flatnonzero(belongs)]
        nodes = nodes[belongs]
        expected = expected[belongs]

        fit = _LineFit(times[belongs])
        axis = fit.daily([orbit.semimajor_axis for orbit in series])
        eccentricity = fit.daily([orbit.eccentricity for orbit in series])
        inclination = fit.daily([orbit.inclination for orbit in series])
        mean_orbit = Orbit(
            semimajor_axis=fit.mean(axis),
            eccentricity=max(fit.mean(eccentricity), 0),
            inclination=fit.mean(inclination),
            epoch=float(fit.times.mean()),
        )
        daily_lunisolar, daily_precession = _disturbances(
            mean_orbit, fit.days, fit.daily(nodes), inclination
        )

        observed = fit.slope(nodes)
        lunisolar = fit.mean(daily_lunisolar)
        noise = fit.slope_sigma(nodes - expected - fit.accumulated(daily_lunisolar))
        sigma = _rate_sigma(mean_orbit, observed, noise, lunisolar)
        return cls(mean_orbit, observed, sigma, lunisolar, fit.mean(daily_precession))

    @property
    def zonal(self) -> float:
        """The part that the zonal harmonics cause, in degrees a day."""
        return self.observed - self.lunisolar - self.precession


class _LineFit:
    """Least-squares lines through values at the epochs `times`, and means over the days between."""

    def __init__(self, times: Floats) -> None:
        self.times = times
        self.days = np.linspace(times[0], times[-1], math.ceil(times[-1] - times[0]) + 1)
        self._centred = times - times.mean()
        self._weights = self._centred / (self._centred**2).sum()

    def slope(self, values: Floats) -> float:
        """The rate a day of `values`, which are given at the epochs."""
        return float(self._weights @ values)

    def slope_sigma(self, nodes: Floats) -> float:
        """The standard error of `slope`, from the scatter of `nodes` about their line."""
        residuals = nodes - (nodes.mean() + self.slope(nodes) * self._centred)
        scatter = max(residuals.std(), _NODE_NOISE)
        return scatter * math.sqrt(self._weights @ self._weights * serial_inflation(residuals))

    def daily(self, values: Floats | list[float]) -> Floats:
        """`values` at the epochs, interpolated to each day."""
        return np.interp(self.days, self.times, values)

    def accumulated(self, daily: Floats) -> Floats:
        """The integral of a `daily` rate, up to each epoch."""
        return np.interp(self.times, self.days, _running_integral(self.days, daily))

    def mean(self, daily: Floats) -> float:
        """The mean of `daily` values, with the weight that the fit of a slope gives to each day."""
        return self.slope(self.accumulated(daily))


def _check_inclination(inclination: float) -> None:
    if min(inclination, 180 - inclination) < _LEAST_INCLINATION:
        raise InputError("an equatorial orbit has no node to follow")


def _rate_sigma(orbit: Orbit, observed: float, noise: float, lunisolar: float) -> float:
    """The standard error of a rate, given the `noise` of its fit. All are in degrees a day."""
    # The rate is about −3/2 J2 n (R/a)² cos i, and a J2 of 0.001 will do for its error.
    equatorial_rate = 1.5e-3 * orbit.mean_motion * (EGM2008_RADIUS / orbit.semimajor_axis) ** 2
    sin_i = math.sin(math.radians(orbit.inclination))
    from_inclination = equatorial_rate * sin_i * math.radians(_INCLINATION_BIAS)
    return math.hypot(
        noise, from_inclination, _LUNISOLAR_ERROR * lunisolar, _RELATIVE_ERROR * observed
    )


def _running_integral(times: Floats, rates: Floats) -> Floats:
    """From the first time to each, by the trapezoidal rule."""
    return np.append(0, np.cumsum(np.diff(times) * (rates[1:] + rates[:-1]) / 2))


def _unwrapped_nodes(series: list[Orbit], times: Floats) -> tuple[Floats, Floats]:
    """The nodes with their whole turns, and the drift expected since the first, in degrees.

    The expected drift serves only to count the turns, so it does not bias the rate.
    """
    nodes = np.array([orbit.node for orbit in series])
    rates = np.array([orbit.secular_rates()[0] for orbit in series])
    expected = _running_integral(times, rates)
    return expected + np.degrees(np.unwrap(np.radians(nodes - expected))), expected


def _without_strays(times: Floats, offsets: Floats) -> Booleans:
    """Which element sets to keep, from the `offsets` of their nodes from those expected.

    A stray, which is of another object, jumps away from its neighbours on both sides. Five sets or
    fewer are too few to tell.
    """
    if len(times) <= 5:
        return np.ones(len(times), bool)
    slope = np.median(np.diff(offsets) / np.diff(times))
    steps = abs(np.diff(offsets - slope * times))
    is_jump = steps > max(0.05, 20 * float(np.median(steps)))
    jumps_before = np.append(True, is_jump)
    jumps_after = np.append(is_jump, True)
    return ~(jumps_before & jumps_after)


def _third_body_factor(orbit: Orbit) -> float:
    """What turns GM/r³ of a third body into degrees a day, with the tide that the body raises."""
    tide = 1 + LOVE_K2 * (EGM2008_RADIUS / orbit.semimajor_axis) ** 5
    e2 = orbit.eccentricity**2
    from_eccentricity = (1 + 1.5 * e2) / math.sqrt(1 - e2)
    return tide * from_eccentricity * math.degrees(DAY**2 / math.radians(orbit.mean_motion))


def _disturbances(
    orbit: Orbit, days: Floats, node: Floats, inclination: Floats
) -> tuple[Floats, Floats]:
    """The node's rate from the Sun and Moon, and that from precession, in degrees a day.

    The Sun and Moon pull on the orbit as on a ring. Precession moves the equator on which the node
    is counted. `node` and `inclination` are in degrees, on each of `days`.
    """
    node = np.radians(node)
    i = np.radians(inclination)
    to_node = np.array([np.cos(node), np.sin(node), np.zeros_like(node)])
    normal = np.array([np.sin(i) * np.sin(node), -np.sin(i) * np.cos(node), np.cos(i)])

    def node_rate(normal_rate: Floats) -> Floats:
        return (normal_rate * to_node).sum(axis=0) / np.sin(i)

    torque = np.zeros_like(normal)
    for gm, distance, to_body in sun_and_moon(days):
        strength = gm / distance**3
        out_of_plane = (to_body * normal).sum(axis=0)
        torque += 1.5 * strength * out_of_plane * np.cross(to_body, normal, axis=0)

    ecliptic_pole = from_ecliptic(np.zeros_like(days), np.full_like(days, math.pi / 2))
    lunisolar = node_rate(_third_body_factor(orbit) * torque)
    precession = node_rate(PRECESSION_RATE * np.cross(ecliptic_pole, normal, axis=0))
    return lunisolar, precession
