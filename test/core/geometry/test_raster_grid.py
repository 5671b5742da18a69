import numpy as np
import pytest

from geoprumo.core import CoordinateSystem
from geoprumo.core.geometry.extent import Extent, default_extent, transform_extent
from geoprumo.core.geometry.raster_grid import RasterGrid
from geoprumo.core.geometry.sampling import sample_bilinear
from support.data import assert_close


def crs(code):
    return CoordinateSystem.read(f"EPSG:{code}")


@pytest.mark.parametrize(
    ("resolution", "columns"), [(0.083333, 480), (0.016667, 2400), (0.1, 400), (0.3, 134)]
)
def test_a_rounded_resolution_adds_no_pixel_and_an_uneven_one_covers(resolution, columns):
    grid = RasterGrid.covering(crs(4674), Extent(-74, -34, -34, 6), resolution)
    assert (grid.west, grid.north, grid.columns, grid.rows) == (-74, 6, columns, columns)


@pytest.mark.parametrize("seed", range(5))
def test_windows_cover_each_pixel_once(seed):
    columns, rows = np.random.default_rng(seed).integers(1, 3000, 2).tolist()
    times = np.zeros((rows, columns), int)
    for left, top, width, height in RasterGrid(crs(4674), 0, 0, 1, 1, columns, rows).windows(
        200_000
    ):
        assert width * height <= 200_000
        times[top : top + height, left : left + width] += 1
    assert (times == 1).all()


def test_an_extent_around_a_pole_takes_every_longitude():
    west, south, east, north = transform_extent(Extent(-1e5, -2e5, 3e5, 1e5), crs(3031), crs(4326))
    assert (west, south, east) == (-180, -90, 180)
    assert -87 < north < -86


def test_an_extent_across_the_antimeridian_stays_small():
    west, _, east, _ = transform_extent(Extent(6e5, 8e6, 1e6, 8.2e6), crs(32760), crs(4326))
    assert 177 < west < 180 < east < 182


def test_the_default_extent_of_a_projection_is_its_zone():
    assert 1.6e5 < default_extent(crs(31983)).west < 1.7e5
    assert default_extent(crs(27700)).north < 1.4e6


def sample(values, grid, x, y):
    def read(window):
        return values[window.row :, window.column :][: window.height, : window.width]

    return sample_bilinear(grid, read, x, y)


def test_sampling_is_exact_on_a_plane_across_blocks():
    grid = RasterGrid(crs(31983), 0, 3000, 2, 2, 1500, 1500)
    centres = np.arange(1, 3000, 2.0)
    x, y = np.random.default_rng(1).uniform(1, 2999, (2, 5000))
    assert_close(sample(3 * centres - 2 * centres[::-1, None], grid, x, y), 3 * x - 2 * y, 1e-5)


def test_voids_edges_and_wrapping():
    grid = RasterGrid(crs(4326), 0, 90, 90, 90, 4, 2)
    values = np.array([[1, 2, np.nan, 4], [5, 6, 7, 8]])
    found = sample(values, grid, [135, 136, 0, -45, 45, 45], [45, 45, 45, 45, -90, 91])
    np.testing.assert_array_equal(found, [2, np.nan, 2.5, 4, 5, np.nan])
