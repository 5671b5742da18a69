import numpy as np
import pyproj

from geoprumo.core import GRS80, DistanceType, geoid_scale_correction, reduce_distance
from support.data import assert_close


def test_accuracy_of_slope_distances_against_geodesics():
    box = [-34, 0, 2000, 0, 0], [6, 360, 1e5, 1000, 1000]
    latitude, azimuth, length, low, rise = np.random.default_rng(1).uniform(*box, (500, 5)).T
    geod, start = pyproj.Geod(ellps="GRS80"), (0 * latitude, latitude)
    end, middle = (geod.fwd(*start, azimuth, length * share) for share in (1, 0.5))
    cartesian = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform
    slope = np.linalg.norm(
        np.subtract(cartesian(*start, low), cartesian(*end[:2], low + rise)), axis=0
    )
    found = reduce_distance(
        slope, DistanceType.SLOPE, low, low + rise, GRS80.radius_along(*middle[1:])
    )
    print(f"\nslope distances: {1000 * abs(found - length).max():.2g} mm at worst")
    assert_close(found, length, 1e-3)


def test_a_level_line_is_the_same_as_slope_or_horizontal():
    slope, level = (reduce_distance(2e4, kind, 900, 900, 6.37e6) for kind in list(DistanceType)[:2])
    assert_close(slope, level, 1e-9)


def test_one_ppm_for_each_6_4_metres():
    assert_close(geoid_scale_correction([6.4, -20], -20, GRS80), [-1, 3.14], 0.01)


def test_an_arc_on_the_geoid_shrinks_as_the_radius_does():
    assert_close(reduce_distance(6_371_020, DistanceType.GEOID, 10, 30, 6_371_000), 6_371_000, 1e-6)
