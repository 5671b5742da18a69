import numpy as np
import pytest

from geoprumo.core import InputError, earth_fixed_directions, locate_station
from geoprumo.core.ellipsoid import local_axes
from support.data import assert_close
from support.sightings import PLACE, STATION, of_date, sightings


def test_faultless_directions_give_the_station():
    assert_close(locate_station(*sightings(2, 0)).position, STATION, 1e-6)


def test_stated_errors_and_the_ellipse_match_the_scatter():
    fixes = [locate_station(*sightings(12, 1.5, seed)) for seed in range(1000)]
    misses = (
        local_axes(*np.array(PLACE[:2])) @ (np.array([fix.position for fix in fixes]) - STATION).T
    )
    stated = np.mean([fix.local_covariance for fix in fixes], axis=0)
    assert_close(np.sqrt((misses**2).mean(axis=1) / stated.diagonal()), 1, 0.07)
    major, minor, azimuth = locate_station(*sightings(12, 1.5), sigma=1.5).ellipse
    turned = (misses[0] + 1j * misses[1]) * np.exp(-1j * np.radians(azimuth))
    assert_close([turned.real.std() / major, turned.imag.std() / minor], 1, 0.07)


def test_accuracy_of_directions_of_date_against_erfa():
    directions, times = sightings(500, 0)[1], np.linspace(36_000, 66_000, 500)
    found = earth_fixed_directions(*of_date(directions, times, (0.2, -0.4)), times, (0.2, -0.4))
    worst = 3600 * np.degrees(np.linalg.norm(found - directions, axis=0).max())
    print(f"Directions of date, 1957 to 2039: {worst:.3f}″")
    assert worst < 0.05


def test_refusals():
    satellites, directions = sightings(5, 1)
    for given, message in [
        ((satellites, directions[:, :1]), "parallel"),
        ((satellites[:, :1], directions[:, :1]), "only one"),
        ((satellites, -directions), "behind"),
    ]:
        with pytest.raises(InputError, match=message):
            locate_station(*given)
