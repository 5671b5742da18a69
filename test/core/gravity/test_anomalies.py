import numpy as np
import pytest

from geoprumo.core import (
    GravityField,
    GravityFormula,
    HeightSystem,
    Quantity,
    builtin_model,
    geopotential_numbers,
    gravity_anomalies,
)
from geoprumo.core.gravity import gravity_slips, modelled_gravity, reduce_levelling
from geoprumo.core.progress import silent
from support.data import assert_close, peer

LATITUDE = np.linspace(-90, 90, 37)
S = np.sin(np.radians(LATITUDE)) ** 2


@pytest.mark.parametrize("name", ["GRS80", "WGS84"])
def test_accuracy_of_normal_gravity_at_height(name):
    boule = peer("boule")

    height = np.array([0, 1, 800, 9000])[:, None] + 0 * LATITUDE
    expected = getattr(boule, name).normal_gravity((None, LATITUDE + 0 * height, height))
    found = GravityFormula[name].gravity(LATITUDE, height)
    print(f"Normal gravity of {name} against boule: {abs(found - expected).max():.1g} mGal")
    assert_close(found, expected, 0.001)


def test_the_published_series():
    new, old = GravityFormula.GRS80.gravity(LATITUDE), GravityFormula.GRS67.gravity(LATITUDE)
    series = np.polyval([7e-10, 1.262e-7, 2.32718e-5, 5.2790414e-3, 1], S)
    assert_close(new, 978_032.67715 * series, 0.0001)
    assert_close(old, 978_031.85 * (1 + 0.005278895 * S + 0.000023462 * S**2), 0.004 + 0.005)
    assert_close(new - old, 0.8316 + 0.0782 * S - 0.0007 * S**2, 0.0002)
    assert_close(
        GravityFormula.INTERNATIONAL_1930.gravity([0, 45, 90]),
        [978_049, 980_629.39, 983_221.31],
        0.01,
    )


@pytest.mark.parametrize("formula", GravityFormula)
@pytest.mark.parametrize("height", [-420, 0, 3000])
def test_the_free_air_reduction_is_the_textbooks_to_second_order(formula, height):
    found = gravity_anomalies(formula.gravity(LATITUDE), LATITUDE, height, formula=formula)
    assert_close(found.free_air, (0.3087691 - 0.0004398 * S) * height - 7.2125e-8 * height**2, 0.03)
    assert_close(found.free_air - found.bouguer, 0.111969 * height, 0.001)


def test_the_corrections():
    plain = gravity_anomalies(978_600, -23, [0, 2000], 0)
    assert_close(plain.disturbance, plain.free_air, 0)
    air = gravity_anomalies(978_600, -23, [0, 2000], atmosphere=True)
    assert_close(air.free_air - plain.free_air, [0.87, 0.68], 0.011)  # the IAG's table
    old = gravity_anomalies(978_614, -23, [0, 2000], potsdam=True)
    assert_close(old.bouguer, plain.bouguer, 1e-9)


def test_levelling_up_the_normal_field_gives_its_potential():
    boule = peer("boule")

    height = np.linspace(0, 3000, 61)
    places = None, np.full(61, -25.0), height
    gravity, potential = (
        boule.GRS80.normal_gravity(places),
        boule.GRS80.normal_gravity_potential(places),
    )
    numbers = geopotential_numbers(np.diff(height, prepend=np.nan), gravity)
    assert_close(numbers, potential[0] - potential, 1e-4)
    assert_close(HeightSystem.NORMAL.height(numbers, -25, gravity), height, 1e-5)
    assert_close(HeightSystem.DYNAMIC.height(numbers, -25, gravity), numbers / 9.806199203, 1e-6)


def test_helmert_and_normal_heights_differ_by_the_bouguer_anomaly():
    height, gravity = 2000.0, 978_400.0
    number = HeightSystem.HELMERT.number(height, -22, gravity)
    assert_close(number, (9.784 + 0.0424e-5 * 2000) * 2000, 1e-9)
    bouguer = gravity_anomalies(gravity, -22, height).bouguer
    separation = HeightSystem.NORMAL.height(number, -22, gravity) - height
    assert_close(separation, bouguer * height / 978_500, 0.001)


def test_the_linear_reduction_and_the_disturbance():
    found = gravity_anomalies(980_400, 45, 1000, 50, linear=True)
    assert_close(found.free_air, 980_400 - 980_619.92 + 308.6, 0.001)
    assert_close(found.disturbance - gravity_anomalies(980_400, 45, 1000).free_air, 15.42, 0.01)


def test_a_line_bridges_a_benchmark_that_has_no_gravity():
    height = np.array([100.0, 400, 900, 300])
    gravity = 978_800 + 2 * np.arange(4) - 0.1967 * height
    rise = np.diff(height, prepend=np.nan)
    latitude = np.full(4, -22.0)
    whole = reduce_levelling(rise, latitude, gravity, 100, HeightSystem.NORMAL)
    assert_close(whole.numbers, geopotential_numbers(rise, gravity, whole.numbers[0]), 1e-9)
    gravity[2] = np.nan
    bridged = reduce_levelling(rise, latitude, gravity, 100, HeightSystem.NORMAL)
    assert_close(bridged.numbers, whole.numbers, 1e-9)
    assert_close(whole.heights[HeightSystem.NORMAL][0], 100, 1e-9)
    assert (len(whole.notes), len(bridged.notes)) == (0, 1)


def test_a_models_gravity_reduces_to_its_anomaly():
    """South of India, where N is −100 m and would cost 30 mGal if it were left out."""
    field = GravityField(builtin_model("EGM96"), max_degree=30)
    longitude, latitude, height = np.array([[78.0], [4.0], [500.0]])
    gravity = modelled_gravity(field, longitude, latitude, height, silent)
    anomaly = Quantity.GRAVITY_ANOMALY
    expected = field.at_points([anomaly], longitude, latitude, height)[anomaly]
    assert_close(gravity_anomalies(gravity, latitude, height).free_air, expected, 0.5)


@pytest.mark.parametrize(
    ("gravity", "reason"),
    [(9.78636, "m/s²"), (978.636, "in Gal"), (9_786_360, "µm/s²"), (978_636_000, "µGal")],
)
def test_gravity_in_another_unit_is_named(gravity, reason):
    slips = gravity_slips(np.array([gravity], float), np.array([-23.0]), np.array([700.0]))
    assert f" {reason}" in next(str(message) for rows, message in slips if rows[0])
