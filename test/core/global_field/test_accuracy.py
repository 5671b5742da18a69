"""The field against its publishers' numbers. `scripts/test -s -k accuracy` prints each error."""

import numpy as np
import pytest

from geoprumo.core import (
    CORREGO_ALEGRE_1970_72,
    SAD69,
    WGS84_DATUM,
    GravityField,
    Quantity,
    ZeroDegree,
    builtin_model,
    read_model,
)
from support.data import assert_close, data, egm96_grid, gdf, gravity, table
from support.rasters import Raster

N = Quantity.GEOID_HEIGHT
ZETA = Quantity.HEIGHT_ANOMALY
ANOMALY = Quantity.GRAVITY_ANOMALY
XI = Quantity.XI
ETA = Quantity.ETA


def check(what, found, expected, tolerance):
    print(f"\n{what}: {np.max(abs(found - expected)):.2g} at worst, over {np.size(found):,}")
    assert_close(found, expected, tolerance)


def scattered(count):
    """Random points up to 10 km high, a quarter of them in the Himalaya, and both poles."""
    random = np.random.default_rng(1)
    world = random.uniform([-180, -90, 0], [360, 90, 1e4], (count, 3))
    world[: count // 4] = random.uniform([75, 26, 0], [96, 36, 1e4], (count // 4, 3))
    world[-4:, 1] = 90, -90, 89.999, -89.9
    return world.T


@pytest.mark.parametrize("model", ["EGM96", "EGM2008"])
@pytest.mark.slow
def test_geoid_is_ngas_at_every_node(model):
    path = egm96_grid() if model == "EGM96" else data("reference/egm2008_nga_geoid_every_30min.tif")
    nga = Raster(path)
    assert abs(nga.y).max() == 90
    found = GravityField(builtin_model(model)).on_grid(N, nga.x[0], nga.y[:, 0])
    check(f"{model} geoid, NGA's grid (m)", found, nga.values, 2e-4)


@pytest.mark.parametrize("model", ["EGM96", "EGM2008"])
def test_geoid_is_ngas_at_its_test_points(model):
    points = table("reference/nga_test_points.csv")
    # They are printed to the millimetre. INTPT's come from interpolating in the 15′ grid.
    points = points[(points["model"] == model) & (points["nga_program"] != "INTPT")]
    field = GravityField(builtin_model(model))
    found = field.at_points([N], points["lon_deg"], points["lat_deg"])[N]
    check(f"{model} geoid, NGA's test points (m)", found, points["N_m"], 5e-4)


@pytest.mark.parametrize("model", ["EGM96", "EGM2008"])
@pytest.mark.slow
def test_quantities_are_geographiclibs_up_to_10_km(model):
    longitude, latitude, height = scattered(200)
    found = GravityField(builtin_model(model)).at_points(
        [N, ANOMALY, XI, ETA], longitude, latitude, height
    )
    anomaly, xi, eta = gravity("A", longitude, latitude, height, model.lower())
    (geoid,) = gravity("H", longitude, latitude, 0, model.lower())
    check(f"{model} geoid, GeographicLib (m)", found[N], geoid, 2e-4)
    check(f"{model} anomaly, GeographicLib (mGal)", found[ANOMALY], anomaly, 0.02)
    check(
        f"{model} ξ and η, GeographicLib (″)", np.r_[found[XI], found[ETA]], np.r_[xi, eta], 0.005
    )


def test_points_are_icgems_on_grs80():
    icgem = table("reference/icgem_egm96_points.csv")
    field = GravityField(read_model(data("models/EGM96.gfc")), zero_degree=ZeroDegree.GM_ONLY)
    found = field.at_points(list(Quantity), icgem["longitude"], icgem["latitude"])
    for quantity, name, tolerance in [
        (ZETA, "height_anomaly_ell", 1e-4),
        (ANOMALY, "gravity_anomaly_sa", 1e-3),
        (Quantity.GRAVITY_DISTURBANCE, "gravity_disturbance_sa", 1e-3),
        (Quantity.SECOND_RADIAL_DERIVATIVE, "second_r_derivative", 1e-4),
    ]:
        check(f"ICGEM's {name}", found[quantity], icgem[name], tolerance)


def test_a_grid_is_icgems_on_wgs84():
    longitude, latitude, expected = gdf("reference/GGM05S_n150_height_anomaly_ell.gdf")
    model = read_model(data("models/GGM05S.gfc"))
    field = GravityField(model, WGS84_DATUM, max_degree=150, zero_degree=ZeroDegree.GM_ONLY)
    found = field.on_grid(ZETA, longitude[:121], latitude[::121])
    check("ICGEM's grid of height_anomaly_ell (m)", found.ravel(), expected, 1e-4)


@pytest.mark.parametrize(
    ("datum", "expected"),
    [(SAD69, (-0.29, 0.29, -3.40)), (CORREGO_ALEGRE_1970_72, (-2.73, 0.10, 0.87))],
)
def test_old_datums_at_their_origins(datum, expected):
    found = GravityField(builtin_model(), datum).at_points([N, XI, ETA], *datum.origin)
    assert_close(list(found.values()), expected, 0.005)


@pytest.mark.parametrize("top", [0, 9000])
@pytest.mark.slow
def test_interpolation_loses_nothing_in_the_himalaya(top):
    points = np.random.default_rng(2).uniform([80, 27.5, 0], [95, 28.5, top], (40, 3)).T
    field = GravityField(builtin_model())
    exact, quick = (
        field.at_points(list(Quantity), *points, interpolate=way) for way in (False, True)
    )
    for quantity in Quantity:
        name = f"{quantity.label}, interpolated, up to {top} m ({quantity.unit})"
        check(name, quick[quantity], exact[quantity], 1e-5 if quantity.unit == "m" else 1e-3)
