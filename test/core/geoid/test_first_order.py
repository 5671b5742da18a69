"""Terms that a constant field does not show: the cells' slopes, and the signs of the checks."""

import numpy as np

from geoprumo.core import (
    Modification,
    NodeGrid,
    StokesKernel,
    bouguer_plate,
    stokes_integral,
    vening_meinesz_integral,
)
from geoprumo.core.constants import ARC_SECOND, MEAN_RADIUS
from geoprumo.core.ellipsoid import local_axes
from geoprumo.core.geoid.cells import voronoi_cells
from geoprumo.core.geoid.checks import warning_about_residuals
from geoprumo.core.numerics import Survey, angles_of
from geoprumo.core.progress import silent
from support.data import assert_close


def test_a_voronoi_cell_has_the_slope_of_a_field_that_rises_northwards():
    x, y = np.random.default_rng(1).uniform([[-47], [-23]], [[-46], [-22]], (2, 200))
    survey = Survey(x, y, 100 * np.radians(y))
    cells = voronoi_cells(survey, 1e6, silent)
    north, _, _ = local_axes(*angles_of(survey.plane.vectors(survey.points)))
    assert_close(np.median(cells.gradient - 100 * north, axis=1), 0, 2)  # the damping takes 1%


def test_the_deflection_is_the_slope_of_the_geoid_far_from_the_equator_too():
    latitude, longitude = np.mgrid[64:56:161j, 0:16:161j]
    bump = 50 * np.exp(-((latitude - 60.4) ** 2 + (longitude - 8.8) ** 2 / 4) / 0.3)
    grid, kernel = NodeGrid(bump, 0, 64, 0.1, 0.05), StokesKernel(Modification.STOKES, 3.5)
    geoid = stokes_integral(grid, kernel)
    xi, _ = vening_meinesz_integral(grid, kernel)
    slope = (geoid[79, 80] - geoid[81, 80]) / (np.radians(0.1) * MEAN_RADIUS)
    assert_close(xi[80, 80] / (-slope / ARC_SECOND), 1, 0.003)


def test_bouguer_anomalies_are_told_from_free_air_ones_by_the_plate():
    heights = np.linspace(0, 100, 20)
    assert "look like Bouguer" in str(warning_about_residuals(-bouguer_plate(heights), heights))
    assert warning_about_residuals(bouguer_plate(heights), heights) is None
