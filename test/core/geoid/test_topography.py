"""Each sign and factor of the topographic effects, against figures worked by hand."""

import numpy as np

from geoprumo.core import Modification, NodeGrid, StokesKernel
from geoprumo.core.geoid.topography import deflections_of, indirect_effect, separation
from geoprumo.core.progress import silent
from support.data import assert_close

GAMMA = 980_620  # mGal, at 45°
PLATE = 111.969  # mGal, of 1000 m
B = PLATE * 1000 / (2 * GAMMA)  # πGρH²/γ = 0.0571 m
KERNEL = StokesKernel(Modification.WONG_GORE, 1.0, 232)


def grid(values, step=0.04):
    """With its middle node at 0°, 45°."""
    half = step * (len(values) // 2)
    return NodeGrid(values, -half, 45 + half, step, step)


def test_a_plateau_lowers_the_geoid_twice_and_its_voids_are_not_sea_level():
    heights = np.full((41, 41), 1000.0)
    heights[10:15, 10:15] = np.nan
    effect = indirect_effect(grid(heights), 2670, KERNEL, 360, silent)
    assert (np.isnan(effect) == np.isnan(heights)).all()
    assert_close(effect[np.isfinite(heights)], -2 * B, 2e-4)


def test_a_lone_peak_lowers_it_once():
    heights = np.zeros((81, 81))
    heights[40, 40] = 2000
    effect = indirect_effect(grid(heights), 2000, KERNEL, 360, silent)
    assert_close(effect[40, 40], -4 * B * 2000 / 2670, 0.001)
    assert_close(effect[40, 45], 0, 0.001)


def test_the_wave_that_model_and_data_share_equally_counts_one_and_a_half_times():
    degrees = np.arange(2, 360)
    crossover = degrees[KERNEL.response(degrees) >= 0.5][0]
    north = np.radians(0.04 * np.arange(40, -41, -1))
    squared = 1 + np.cos(crossover * north)[:, None] * np.ones(81)
    effect = indirect_effect(grid(1000 * np.sqrt(squared)), 2670, KERNEL, 360, silent)
    assert_close(effect[40, 40] / B, -2 - 1.5, 0.02)


def test_the_geoid_lies_below_the_quasigeoid_where_the_bouguer_anomaly_is_negative():
    found = separation(grid(np.full((3, 3), 1000.0)), np.full((3, 3), 30.0), 2670)
    assert_close(found, (30 - PLATE) * 1000 / GAMMA, 1e-5)


def test_the_zenith_leans_down_the_geoids_slope():
    """At 45°, a degree is 111,132 m to the north and 78,847 m to the east."""
    east, north = np.meshgrid([-1.0, 0, 1], [1.0, 0, -1])
    xi, eta = deflections_of(grid(2 * north + 3 * east, step=1))
    assert_close(xi[1, 1], -2 / 111_132 * 206_265, 1e-3)
    assert_close(eta[1, 1], -3 / 78_847 * 206_265, 1e-3)
