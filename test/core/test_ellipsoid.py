import numpy as np
import pytest

from geoprumo.core import GRS80, WGS84, Ellipsoid, InputError
from support.data import assert_close, gravity, tool


@pytest.mark.parametrize(
    ("found", "published", "last_digit"),
    [  # Moritz, Geodetic Reference System 1980
        (GRS80.semiminor_axis, 6356752.3141, 1e-4),
        (1 / GRS80.flattening, 298.257222101, 1e-9),
        (GRS80.linear_eccentricity, 521854.0097, 1e-4),
        (GRS80.eccentricity_squared, 0.00669438002290, 1e-14),
        (GRS80.normal_potential, 62636860.850, 1e-3),
        (GRS80.zonal_harmonic(2), 108263e-8, 1e-16),
        (GRS80.zonal_harmonic(4), -2.37091222e-6, 1e-14),
        (GRS80.zonal_harmonic(6), 6.08347e-9, 1e-14),
        (GRS80.zonal_harmonic(8), -1.427e-11, 1e-14),
        (GRS80.normal_gravity(0), 978032.67715, 1e-5),
        (GRS80.normal_gravity(90), 983218.63685, 1e-5),
        (GRS80.normal_gravity(45), 980619.9203, 2e-4),
    ],
)
def test_grs80_has_its_published_constants(found, published, last_digit):
    assert_close(found, published, last_digit / 2)


def test_normal_gravity_at_height_is_geographiclibs():
    latitude, height = np.random.default_rng(1).uniform([-90, -500], [90, 1e6], (40, 2)).T
    actual, disturbance = (gravity(mode, 0, latitude, height, "egm84") for mode in "GD")
    expected = np.linalg.norm(1e5 * actual - disturbance, axis=0)
    assert_close(WGS84.normal_gravity(latitude, height), expected, 2e-4)


def test_cartesian_coordinates_are_geographiclibs_both_ways():
    box = [-180, -90, -1e6], [180, 90, 4e7]
    longitude, latitude, height = np.random.default_rng(2).uniform(*box, (300, 3)).T
    latitude[:3], height[:150] = (90, -90, 0), height[:150] / 4000
    expected = tool(["CartConvert", "-p", "9"], latitude, longitude, height)
    assert_close(WGS84.to_cartesian(longitude, latitude, height), expected, 1e-6)
    back = WGS84.to_geodetic(*expected)
    assert_close(back[0][2:], longitude[2:], 1e-11)
    assert_close(back[1], latitude, 1e-11)
    assert_close(back[2], height, 1e-6)


def test_an_ellipsoid_without_mass_has_no_gravity():
    with pytest.raises(InputError, match="no GM"):
        Ellipsoid("Hayford", 6378388, 1 / 297).normal_gravity(0)
