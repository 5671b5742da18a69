import numpy as np
import pytest

from geoprumo.core import CoordinateSystem, NodeGrid
from geoprumo.core.geometry.sampling import sample_bilinear
from geoprumo.core.geometry.smooth import TOLERANCE, on_fine_pixels
from geoprumo.core.geometry.spline import sample_spline
from geoprumo.core.progress import silent
from support.data import assert_close

CRS = CoordinateSystem.read("EPSG:4326")


def sample(grid, x, y, how=sample_spline):
    return how(grid.pixels(CRS), grid.read, x, y)


@pytest.mark.parametrize("shape", [(2, 2), (5, 9), (40, 1100)])
def test_it_is_scipys_natural_spline(shape):
    from scipy.interpolate import CubicSpline

    random = np.random.default_rng(1)
    grid = NodeGrid(random.normal(50, 1, shape), 0, 0, 0.1, 0.1)
    x, y = (random.uniform(0, count - 1, 60) for count in shape[::-1])
    expected = grid.values
    for axis, places in enumerate((y, x)):
        expected = CubicSpline(range(shape[axis]), expected, axis, "natural")(places)
    assert_close(sample(grid, x / 10, -y[:, None] / 10), expected, 1e-6)


@pytest.mark.parametrize(("west", "columns"), [(-179, 180), (0, 180), (-180, 181)])
def test_a_global_grid_wraps(west, columns):
    values = np.tile(np.sin(np.radians(west + 2 * np.arange(columns)) * 3 + 1), (5, 1))
    x = np.linspace(-200, 400, 1201)
    assert_close(sample(NodeGrid(values, west, 4, 2, 2), x, 0), np.sin(np.radians(x) * 3 + 1), 1e-6)


def test_voids_neither_spread_nor_ring():
    y, x = np.mgrid[:40, :40] / 10
    grid = NodeGrid(np.where(np.hypot(x - 2, y - 2) < 0.7, np.nan, 30 + x / 10), 0, 0, 0.1, 0.1)
    np.testing.assert_allclose(sample(grid, x, -y), grid.values, atol=1e-7)
    x, y = np.random.default_rng(1).uniform(0, 3.9, (2, 3000))
    np.testing.assert_allclose(
        sample(grid, x, -y), sample(grid, x, -y, sample_bilinear), atol=0.002
    )


@pytest.mark.parametrize("how", [sample_spline, sample_bilinear])
@pytest.mark.parametrize("step", [1, 3, 8, 64])
def test_fine_pixels_from_a_few_are_those_taken_one_by_one(how, step):
    values = np.random.default_rng(1).normal(0, 0.2, (9, 9))
    values[2, 2] = np.nan
    grid, x, y = (
        NodeGrid(values, 0, 0, 0.1, 0.1),
        np.linspace(0.2, 0.9, 700),
        np.linspace(0.1, -0.4, 501),
    )
    found = on_fine_pixels(lambda a, b, _: sample(grid, a, b, how), x, y, step, silent)
    np.testing.assert_allclose(found, sample(grid, x, y[:, None], how), atol=2 * TOLERANCE, rtol=0)
