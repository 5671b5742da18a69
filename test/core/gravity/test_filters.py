"""Filters of grids, against the closed form of a buried point mass."""

import numpy as np
import pytest

from geoprumo.core import CoordinateSystem, GridFilter, InputError, NodeGrid, filter_grid
from support.data import assert_close, peer

PLANE = CoordinateSystem.read("+proj=tmerc +ellps=GRS80")
DEGREES = CoordinateSystem.read("EPSG:4674")
Y, X = np.mgrid[100:-100:-1, -120:120] * 250.0


def closed_forms(distance, depth):
    """The field, and by filter what becomes of it. The continuation is by the depth."""

    def field(z):
        return 10 * depth**2 * z / (distance**2 + z**2) ** 1.5

    r5 = (distance**2 + depth**2) ** 2.5
    return field(depth), {
        GridFilter.UPWARD: field(2 * depth),
        GridFilter.UPWARD_RESIDUAL: field(depth) - field(2 * depth),
        GridFilter.VERTICAL_DERIVATIVE: 1e4 * depth**2 * (2 * depth**2 - distance**2) / r5,
        GridFilter.HORIZONTAL_GRADIENT: 1e4 * depth**2 * 3 * depth * distance / r5,
    }


def on_plane(values):
    return NodeGrid(values, X[0, 0], Y[0, 0], 250, 250)


def gaps(kind):
    ragged = np.hypot(X, 1.2 * Y) > 24_000 + 3000 * np.sin(7 * np.arctan2(Y, X))
    hole = np.hypot(X - 8000, Y - 2000) < 1500
    scattered = np.random.default_rng(1).random(X.shape) < 0.1
    return {"none": X > 1e9, "ragged": ragged | hole, "scattered": scattered}[kind]


@pytest.mark.parametrize(
    ("kind", "depth"),  # Gaps on the very peak need a body that is more than four pixels deep.
    [("none", 1000), ("none", 4000), ("ragged", 1000), ("ragged", 4000), ("scattered", 2000)],
)
def test_a_buried_mass_within_a_hundredth_of_its_peak(kind, depth):
    field, expected = closed_forms(np.hypot(X - 1000, Y + 500), depth)
    is_gap = gaps(kind)
    grid = on_plane(np.where(is_gap, np.nan, field - 80))
    inner = (np.hypot(X, Y) < 15_000) & ~is_gap
    for name, truth in expected.items():
        found = filter_grid(grid, PLANE, name, height=depth) + 80 * (name is GridFilter.UPWARD)
        assert (np.isnan(found) == is_gap).all()
        assert_close(found[inner], truth[inner], 0.01 * truth.max())


def test_a_regional_slope_is_continued_as_it_is_and_counts_in_the_gradient():
    grid = on_plane(3e-4 * X - 4e-4 * Y)
    assert_close(filter_grid(grid, PLANE, GridFilter.UPWARD, height=5000), grid.values, 1e-6)
    assert_close(filter_grid(grid, PLANE, GridFilter.VERTICAL_DERIVATIVE), 0, 1e-6)
    assert_close(filter_grid(grid, PLANE, GridFilter.HORIZONTAL_GRADIENT), 0.5, 1e-4)


@pytest.mark.parametrize("latitude", [-18, -33])
def test_a_tall_grid_in_degrees_is_right_at_both_ends(latitude):
    y, x = np.meshgrid(-15 - 0.04 * np.arange(525), -50 + 0.04 * np.arange(200), indexing="ij")
    distance = peer("pyproj").Geod(ellps="GRS80").inv(x, y, x * 0 - 46, y * 0 + latitude)[2]
    field, expected = closed_forms(distance, 20_000)
    grid = NodeGrid(field, -50, -15, 0.04, 0.04)
    for name, truth in expected.items():
        assert_close(filter_grid(grid, DEGREES, name, height=20_000), truth, 0.01 * truth.max())


def test_the_tilt_is_zero_where_the_closed_form_has_it():
    field, expected = closed_forms(np.hypot(X, Y), 2000)
    parts = expected[GridFilter.VERTICAL_DERIVATIVE], expected[GridFilter.HORIZONTAL_GRADIENT]
    near = np.hypot(X, Y) < 5000
    found = filter_grid(on_plane(field), PLANE, GridFilter.TILT)
    assert_close(found[near], np.degrees(np.arctan2(*parts))[near], 0.5)


def test_the_two_passes_part_long_waves_from_short_ones():
    long, cut, short = (np.sin(2 * np.pi * X / length) for length in (15_000, 5000, 1500))
    grid = on_plane(long + cut + short)
    low = filter_grid(grid, PLANE, GridFilter.LONG_WAVES, wavelength=5000)
    high = filter_grid(grid, PLANE, GridFilter.SHORT_WAVES, wavelength=5000)
    assert_close(low[50:-50, 50:-50], (long + cut / 2)[50:-50, 50:-50], 0.005)
    assert_close(low + high, grid.values, 1e-12)


@pytest.mark.parametrize("order", range(4))
def test_a_polynomial_is_removed_by_its_own_degree_and_not_by_a_lower_one(order):
    surface = np.where(gaps("ragged"), np.nan, ((X + 2 * Y) / 1e4 + 1) ** (order + 1))
    kind = GridFilter.POLYNOMIAL_RESIDUAL
    assert np.nanmax(abs(filter_grid(on_plane(surface), PLANE, kind, order=order + 1))) < 1e-8
    assert np.nanmax(abs(filter_grid(on_plane(surface), PLANE, kind, order=order))) > 1


def test_what_cannot_be_filtered():
    with pytest.raises(InputError, match="at least two pixels: 500 m"):
        filter_grid(on_plane(X), PLANE, GridFilter.LONG_WAVES, wavelength=20)
    with pytest.raises(InputError, match="too few to filter"):
        filter_grid(on_plane(X * np.nan), PLANE, GridFilter.TILT)
