"""Whole geoids from the core alone, from grids and from stations."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from geoprumo.core import (
    CoordinateSystem,
    CorrectorSurface,
    GravityField,
    InputError,
    Modification,
    NodeGrid,
    Quantity,
    Surface,
    builtin_model,
    terrain_corrections,
)
from geoprumo.core.geoid import geoid_from_stations, remove_compute_restore
from support.data import assert_close, data, peer, table

N, ZETA, XI, ETA = Quantity.GEOID_HEIGHT, Quantity.HEIGHT_ANOMALY, Quantity.XI, Quantity.ETA
ANOMALY = Quantity.GRAVITY_ANOMALY
X = np.linspace(-46, -44, 41)
Y = np.linspace(-21, -23, 41)
STOKES = {"modification": Modification.STOKES, "cap": 0.5}
PER_MGAL = 0.0581  # metres of geoid, for an even anomaly over that cap


@cache
def model(degree=60):
    return GravityField(builtin_model("EGM96"), max_degree=degree)


def nodes(values):
    return NodeGrid(np.broadcast_to(values, (41, 41)).astype(float), X[0], Y[0], 0.05, 0.05)


def own_anomalies(plus=0.0):
    return nodes(model().on_grid(ANOMALY, X, Y) + plus)


def above_model(regional, quantity, restored=None):
    """What the data add in the middle of the grid."""
    restored = restored or quantity
    found = regional.at_points([quantity], -45, -22)[quantity]
    return found - model().at_points([restored], -45, -22)[restored]


def auvergne(name):
    dataset = peer("osgeo.gdal").Open(str(data(f"auvergne/{name}.tif")))
    values = np.frombuffer(dataset.ReadRaster(), np.float32).reshape(200, 300)
    return NodeGrid(values.astype(float), x=0.01, y=47.99, x_step=0.02, y_step=0.02)


def test_accuracy_in_auvergne_from_the_core_alone():
    regional = remove_compute_restore(
        auvergne("free_air"),
        dem=auvergne("elevation"),
        terrain=auvergne("terrain_correction"),
        field=GravityField(builtin_model("EGM2008"), max_degree=360),
    )
    points = table("auvergne/gnss_levelling.csv")
    places = points["lon"], points["lat"]
    misses = points["geoid_m"] - regional.at_points([N], *places)[N]
    fitted = CorrectorSurface(*places, misses, Surface.FOUR_PARAMETERS).residual
    centimetres = 100 * misses.std(ddof=1), 100 * fitted.std(ddof=1)
    print("Auvergne, from the core: {:.2f} cm; fitted, {:.2f} cm".format(*centimetres))
    assert_close(centimetres, [3.4, 2.7], 0.05)  # as the README gives them


@pytest.mark.slow
def test_accuracy_in_auvergne_with_every_default():
    regional = remove_compute_restore(auvergne("free_air"), dem=auvergne("elevation"))
    points = table("auvergne/gnss_levelling.csv")
    misses = points["geoid_m"] - regional.at_points([N], points["lon"], points["lat"])[N]
    assert misses.std(ddof=1) < 0.04


def test_what_the_model_lacks_comes_from_the_data():
    """Degrees 241 to 360 are in the anomalies alone."""
    x = np.linspace(-48, -42, 61)
    y = np.linspace(-19, -25, 61)
    anomalies = NodeGrid(model(360).on_grid(ANOMALY, x, y), x[0], y[0], 0.1, 0.1)
    regional = remove_compute_restore(anomalies, [ZETA, XI, ETA], field=model(240), degree=100)
    for quantity in (ZETA, XI, ETA):
        truth = model(360).on_grid(quantity, x[25:36], y[25:36])
        lacking = truth - model(240).on_grid(quantity, x[25:36], y[25:36])
        assert_close(regional.on_grid(quantity, x[25:36], y[25:36]), truth, abs(lacking).max() / 5)


def test_with_no_dem_the_models_own_geoid_and_height_anomaly_are_restored():
    regional = remove_compute_restore(own_anomalies(5), field=model(), **STOKES)
    assert_close([above_model(regional, N), above_model(regional, ZETA)], 5 * PER_MGAL, 0.003)
    assert any("With no DEM" in str(note) for note in regional.notes)


def test_a_plateau_takes_its_terrain_correction_indirect_effect_and_separation():
    anomalies = own_anomalies()
    regional = remove_compute_restore(
        anomalies, dem=nodes(1000), terrain=nodes(2), field=model(), **STOKES
    )
    geoid = 2 * PER_MGAL - 111.969 * 1000 / 978_760
    separation = (anomalies.values[20, 20] - 111.969) * 1000 / 978_760
    assert_close(above_model(regional, N, ZETA), geoid, 0.002)
    assert_close(above_model(regional, ZETA), geoid - separation, 0.002)


def test_deflections_are_the_slopes_of_the_geoid_with_its_indirect_effect():
    dem = nodes(2000 + 1500 * (X + 45) + 1000 * (Y[:, None] + 22))
    regional = remove_compute_restore(
        own_anomalies(), [N, XI, ETA], dem=dem, terrain=nodes(0), field=model(), **STOKES
    )
    x, y = X[19:22], Y[19:22]
    effect = regional.on_grid(N, x, y) - model().on_grid(ZETA, x, y)
    xi = -(effect[0, 1] - effect[2, 1]) / 11_073 * 206_265
    eta = -(effect[1, 2] - effect[1, 0]) / 10_326 * 206_265
    assert min(xi, eta) > 0.5
    assert_close([above_model(regional, XI), above_model(regional, ETA)], [xi, eta], 0.005)


def test_terrain_corrections_come_from_the_dem_if_none_are_given():
    dem = nodes(np.random.default_rng(1).uniform(0, 2000, (41, 41)))
    regional = remove_compute_restore(own_anomalies(), dem=dem, field=model(), **STOKES)
    crs = CoordinateSystem.read("EPSG:4674")
    expected = terrain_corrections(dem, crs, X, Y[:, None], radius=50_000).values
    assert_close(regional.residuals.values, expected, 1e-4)
    assert regional.terrain_radius == 50_000


def test_a_finer_dem_is_averaged_over_each_pixel():
    heights = np.tile([[500.0, 1500.0], [1500.0, 500.0]], (41, 41))
    fine = NodeGrid(heights, X[0] - 0.0125, Y[0] + 0.0125, 0.025, 0.025)
    averaged, even = (
        remove_compute_restore(own_anomalies(), dem=dem, terrain=nodes(0), field=model(), **STOKES)
        for dem in (fine, nodes(1000))
    )
    assert_close(above_model(averaged, N), above_model(even, N), 1e-9)


def test_gaps_take_the_model_and_outside_is_nan():
    anomalies = own_anomalies()
    anomalies.values[:, :20] = np.nan
    regional = remove_compute_restore(anomalies, field=model(), **STOKES)
    assert_close(above_model(regional, N), 0, 1e-6)
    assert_close(regional.cover(-45.025, -22), 0.5, 0.01)
    assert np.isnan(regional.at_points([N], [-50, np.nan], -22)[N]).all()


def test_results_refer_to_the_datum_that_is_asked_for():
    regional = remove_compute_restore(own_anomalies(), field=model(), **STOKES)
    utm = CoordinateSystem.read("EPSG:29193")
    expected = model().on_datum(utm.datum).at_points([N], *utm.to_geographic(5e5, 757e4))[N]
    assert_close(regional.at_points([N], 5e5, 757e4, crs=utm)[N], expected, 1e-4)
    assert_close(regional.on_grid(N, [5e5], [757e4], crs=utm), expected, 1e-4)


def test_refusals():
    anomalies = own_anomalies()
    with pytest.raises(InputError, match="needs a DEM too"):
        remove_compute_restore(anomalies, terrain=nodes(0), field=model())
    with pytest.raises(InputError, match="dem does not cover the data"):
        remove_compute_restore(anomalies, dem=replace(nodes(0), x=-45), field=model())
    with pytest.raises(InputError, match="lies outside the data"):
        remove_compute_restore(anomalies, extent=(10, 40, 11, 41), field=model())
    with pytest.raises(ValueError, match="must be among"):
        remove_compute_restore(anomalies, [ANOMALY], field=model())
    with pytest.raises(ValueError, match="was not among"):
        remove_compute_restore(anomalies, field=model()).at_points([XI], -45, -22)


@pytest.mark.parametrize("delaunay", [False, True])
def test_stations_add_their_residuals_to_the_model(delaunay):
    x, y = np.random.default_rng(1).uniform(-0.7, 0.7, (2, 1500)) + [[-45], [-22]]
    north = y + 22
    east = (x + 45) * np.cos(np.radians(y))
    anomalies = model().at_points([ANOMALY], x, y, 3000)[ANOMALY] + 5 + 20 * north - 10 * east
    targets = [-45, -40, np.nan], -22
    result = geoid_from_stations(
        x, y, anomalies, 3000, targets=targets, field=model(), delaunay=delaunay, **STOKES
    )
    modelled = model().at_points([N, XI, ETA], -45, -22)
    assert_close(result.geoid[0] - modelled[N], 5 * PER_MGAL, 0.003)
    per_slope = -0.5 / (2 * 978_760) * 206_265  # −k ψ₀/2γ, as on a plane
    assert_close(result.xi[0] - modelled[XI], 20 * per_slope, 0.03)
    assert_close(result.eta[0] - modelled[ETA], -10 * per_slope, 0.03)
    assert_close(result.cover[:2], [1, 0], 0.02)
    assert np.isnan([result.geoid[1:], result.xi[1:], result.eta[1:]]).all()
    assert any("At 50% of the points" in str(note) for note in result.notes)


def test_by_default_the_targets_are_the_stations():
    x, y = np.random.default_rng(1).uniform(-0.5, 0.5, (2, 50)) + [[-45], [-22]]
    modelled = model().at_points([ANOMALY, N], x, y)
    result = geoid_from_stations(x, y, modelled[ANOMALY], field=model())
    assert_close(result.geoid, modelled[N], 1e-6)
