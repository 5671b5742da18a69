"""The odd zonals: from real element sets, and from orbits that are integrated numerically."""

from collections import defaultdict

import numpy as np
import pytest

from geoprumo.core import (
    EccentricityCircle,
    InputError,
    Orbit,
    builtin_model,
    read_tle,
    solve_odd_zonals,
)
from geoprumo.core.satellites import zonal_geoid
from support.data import assert_close, data, peer

GM, R = 3.986004415e14, 6378136.3
OTHER = {2: 1082.62617e-6, 3: -6e-6, 4: -1.6199e-6, 5: 2e-6}  # The odd ones are not the Earth's.


def integrated(axes, inclinations, days):
    """The orbits' positions and velocities under the zonals, as a function of time."""
    a, i = np.array(axes), np.radians(inclinations)
    speed = np.sqrt(GM / a * 1.004)
    state = np.array([a, 0 * a, 0 * a, 0 * a, speed * np.cos(i), speed * np.sin(i)])

    def change(state):
        r = np.sqrt(np.sum(state[:3] ** 2, axis=0))
        s, q = state[2] / r, R / r
        radial, polar = -1.0, 0.0
        before, legendre, slope = 1.0, s, 1.0
        for n in range(2, 6):
            slope = s * slope + n * legendre
            before, legendre = legendre, ((2 * n - 1) * s * legendre - (n - 1) * before) / n
            size = OTHER[n] * q**n
            radial = radial + size * ((n + 1) * legendre + s * slope)
            polar = polar - size * slope
        pull = GM / r**2 * (radial * state[:3] / r + polar * np.array([[0], [0], [1]]))
        return np.vstack([state[3:], pull])

    return (
        peer("scipy.integrate")
        .solve_ivp(
            lambda _, flat: change(flat.reshape(6, -1)).ravel(),
            (0, days * 86400),
            state.ravel(),
            "DOP853",
            dense_output=True,
            rtol=1e-8,
            atol=1e-3,
        )
        .sol
    )


def mean_orbit(states, epoch):
    """From states as [XYZ and their rates, time] over several turns, with Hann's window."""
    r, v = states[:3], states[3:]
    distance, normal = np.linalg.norm(r, axis=0), np.cross(r, v, axis=0)
    vector = np.cross(v, normal, axis=0) / GM - r / distance
    normal /= np.linalg.norm(normal, axis=0)
    node = np.cross([0, 0, 1], normal, axisb=0, axisc=0)
    node /= np.linalg.norm(node, axis=0)
    elements = [
        1 / (2 / distance - np.sum(v * v, axis=0) / GM),
        np.degrees(np.arccos(normal[2])),
        np.sum(vector * node, axis=0),
        np.sum(vector * np.cross(normal, node, axis=0), axis=0),
    ]
    a, i, x, y = np.average(elements, axis=1, weights=np.hanning(len(distance)))
    return Orbit(a, np.hypot(x, y), i, perigee=np.degrees(np.arctan2(y, x)), epoch=epoch)


def test_other_coefficients_are_found_from_integrated_orbits():
    states = integrated([7.0e6, 7.1e6, 7.0e6], [20, 42, 95], days=60)
    turns = np.linspace(0, 60_000, 600)
    series = [states(86400 * day + turns).reshape(6, 3, -1) for day in range(0, 60, 2)]
    circles = [
        EccentricityCircle.from_series(
            [mean_orbit(each[:, k], 2.0 * n) for n, each in enumerate(series)], are_tles=False
        )
        for k in range(3)
    ]
    no_higher = builtin_model("EGM96")
    no_higher = type(no_higher)("", GM, R, type(no_higher.potential)(*np.zeros((2, 121, 121))))
    assert_close(solve_odd_zonals(circles, 5, no_higher).values, [OTHER[3], OTHER[5]], 0.03e-6)


def test_real_element_sets_give_egm2008s_j3_and_j5():
    by_name = defaultdict(list)
    for name, _, orbit in read_tle(data("satellites/geodetic_series.tle")):
        by_name[name].append(orbit)
    with pytest.raises(InputError, match="critical inclination"):
        EccentricityCircle.from_series(by_name["COSMOS 1989 (ETALON 1)"])
    names = ["STARLETTE", "AJISAI (EGS)", "STELLA", "LARETS", "LARES"]
    circles = [EccentricityCircle.from_series(by_name[name]) for name in names]
    assert_close([1e6 * each.offset for each in circles], [775, 740, 1135, 1176, 644], 5)
    solution = solve_odd_zonals(circles, 5, builtin_model("EGM2008"))
    assert_close(solution.values, [-2.532e-6, -0.228e-6], 0.03e-6)
    assert_close(zonal_geoid(solution, np.array([90, -90])), [17.6, -17.6], 0.2)
