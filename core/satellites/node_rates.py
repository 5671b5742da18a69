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
from .orbits import Orbit
from .times import lunisolar_angles

# GM over the cube of the mean distance, in 1/s².
_SUN, _MOON = SUN_GM / SUN_DISTANCE**3, MOON_GM / MOON_DISTANCE**3
_NODE_NOISE = 0.001  # degrees, the least that an element set's node is taken to err
_INCLINATION_BIAS = 0.001  # degrees, which no number of element sets averages out
_DISTURBANCE_ERROR = 0.03  # of the Sun's and Moon's part: the oceans' tides, and sunlight
_FLATTEST = 0.5  # degrees of inclination


@dataclass(frozen=True)
class NodeRate:
    """In degrees a day: the `observed` rate of a mean `orbit`'s node, and its standard error.

    `lunisolar`, with the tides that they raise, and `precession` are the parts to take out.
    """

    orbit: Orbit
    observed: float
    sigma: float
    lunisolar: float = 0.0
    precession: float = 0.0

    @classmethod
    def from_rate(cls, orbit: Orbit, observed: float, sigma: float | None = None) -> NodeRate:
        """For a rate of no known dates, which is taken as a mean over many years."""
        _check_tilt(orbit.inclination)
        e2, sines = (
            orbit.eccentricity**2,
            (math.sin(OBLIQUITY) ** 2, math.sin(MOON_INCLINATION) ** 2),
        )
        pull = (1 - 1.5 * sines[0]) * (_SUN + _MOON * (1 - 1.5 * sines[1]))
        shape = math.cos(math.radians(orbit.inclination)) * (1 + 1.5 * e2) / math.sqrt(1 - e2)
        lunisolar = -0.75 * pull * shape * _tidal_scale(orbit)
        sigma = _error(orbit, observed, 0, lunisolar) if sigma is None else sigma
        return cls(orbit, observed, sigma, lunisolar, PRECESSION_RATE * math.cos(OBLIQUITY))

    @classmethod
    def from_series(cls, orbits: Sequence[Orbit]) -> NodeRate:
        """From one satellite's elements at two epochs or more, in any order and with any gaps."""
        series = [orbit for _, orbit in sorted({o.epoch: o for o in orbits}.items())]
        if series[-1].epoch - series[0].epoch < 1:
            raise InputError("a single epoch gives no rate: element sets days apart are needed")
        times, nodes, *elements = np.array(
            [(o.epoch, o.node, o.semimajor_axis, o.eccentricity, o.inclination) for o in series]
        ).T
        _check_tilt(float(np.median(elements[2])))
        expected = _integral(times, np.array([o.secular_rates()[0] for o in series]))
        # The expected drift serves only to count whole turns.
        nodes = expected + np.degrees(np.unwrap(np.radians(nodes - expected)))
        used = _without_strays(times, nodes - expected)
        times, nodes, elements = times[used], nodes[used], [values[used] for values in elements]
        days = np.linspace(times[0], times[-1], math.ceil(times[-1] - times[0]) + 1)
        lever = (times - times.mean()) / ((times - times.mean()) ** 2).sum()

        def mean(daily: Floats) -> float:
            """Over time, with the weights that the fit of a slope gives to each day."""
            return float(lever @ np.interp(times, days, _integral(days, daily)))

        axis, e, inclination = (np.interp(days, times, values) for values in elements)
        orbit = Orbit(mean(axis), max(mean(e), 0), mean(inclination), epoch=float(times.mean()))
        lunisolar, precession = _disturbances(
            orbit, days, np.interp(days, times, nodes), inclination
        )
        observed = float(lever @ nodes)
        left = nodes - expected[used] - np.interp(times, days, _integral(days, lunisolar))
        left -= left.mean() + (lever @ left) * (times - times.mean())
        # Neighbouring sets err alike.
        alike = np.clip(left[1:] @ left[:-1] / max(left @ left, 1e-30), 0, 0.95)
        noise = max(left.std(), _NODE_NOISE) * math.sqrt(lever @ lever * (1 + alike) / (1 - alike))
        sigma = _error(orbit, observed, noise, mean(lunisolar))
        return cls(orbit, observed, sigma, mean(lunisolar), mean(precession))

    @property
    def zonal(self) -> float:
        """The part that the zonal harmonics cause."""
        return self.observed - self.lunisolar - self.precession


def _check_tilt(inclination: float) -> None:
    if min(inclination, 180 - inclination) < _FLATTEST:
        raise InputError("an equatorial orbit has no node to follow")


def _error(orbit: Orbit, observed: float, noise: float, lunisolar: float) -> float:
    equatorial = 1.5e-3 * orbit.mean_motion * (EGM2008_RADIUS / orbit.semimajor_axis) ** 2
    tilt = equatorial * math.sin(math.radians(orbit.inclination)) * math.radians(_INCLINATION_BIAS)
    return math.hypot(noise, tilt, _DISTURBANCE_ERROR * lunisolar, 1e-6 * observed)


def _integral(times: Floats, rates: Floats) -> Floats:
    return np.append(0, np.cumsum(np.diff(times) * (rates[1:] + rates[:-1]) / 2))


def _without_strays(times: Floats, offsets: Floats) -> Booleans:
    """All but the sets whose node is far from the line through the others: those of
    another object.
    """
    slope = np.median(np.diff(offsets) / np.diff(times))
    steps = abs(np.diff(offsets - slope * times))
    jumps = steps > max(0.05, 20 * float(np.median(steps)))
    return (
        ~(np.append(True, jumps) & np.append(jumps, True)) if len(times) > 5 else np.isfinite(times)
    )


def _tidal_scale(orbit: Orbit) -> float:
    """What turns GM/r³ of a third body into degrees a day."""
    tides = 1 + LOVE_K2 * (EGM2008_RADIUS / orbit.semimajor_axis) ** 5
    return tides * math.degrees(DAY**2 / math.radians(orbit.mean_motion))


def _disturbances(
    orbit: Orbit, days: Floats, node: Floats, inclination: Floats
) -> tuple[Floats, Floats]:
    """The node's daily rates from the Sun and Moon, which pull on the orbit as on a ring, and from
    the precession of the equator that it is counted on.
    """
    node, tilt = np.radians(node), np.radians(inclination)
    line = np.array([np.cos(node), np.sin(node), 0 * node])
    normal = np.array([np.sin(tilt) * line[1], -np.sin(tilt) * line[0], np.cos(tilt)])
    moon_anomaly, sun_anomaly, latitude, elongation, moon_node = lunisolar_angles(days)
    moon = latitude + moon_node
    bodies = (
        (_SUN, 0.0167, sun_anomaly, moon - elongation, 0 * days),
        (_MOON, 0.0549, moon_anomaly, moon, MOON_INCLINATION * np.sin(latitude)),
    )
    torque = np.zeros_like(normal)
    for strength, e, anomaly, longitude, above in bodies:
        toward = _from_ecliptic(longitude + 2 * e * np.sin(anomaly), above)
        pull = (
            strength * (1 + 3 * e * np.cos(anomaly) + 1.5 * e * e) * (toward * normal).sum(axis=0)
        )
        torque += 1.5 * pull * np.cross(toward, normal, axis=0)
    e2, pole = orbit.eccentricity**2, _from_ecliptic(0 * days, 0 * days + math.pi / 2)
    torque *= _tidal_scale(orbit) * (1 + 1.5 * e2) / math.sqrt(1 - e2)
    turns = torque, PRECESSION_RATE * np.cross(pole, normal, axis=0)
    lunisolar, precession = ((turn * line).sum(axis=0) / np.sin(tilt) for turn in turns)
    return lunisolar, precession


def _from_ecliptic(longitude: Floats, latitude: Floats) -> Floats:
    x, y, z = (
        np.cos(latitude) * np.cos(longitude),
        np.cos(latitude) * np.sin(longitude),
        np.sin(latitude),
    )
    cosine, sine = math.cos(OBLIQUITY), math.sin(OBLIQUITY)
    return np.array([x, cosine * y - sine * z, sine * y + cosine * z])
