import numpy as np
import pytest

from geoprumo.core import (
    GRS80,
    WGS84_DATUM,
    Datum,
    GravityField,
    Helmert,
    InputError,
    Quantity,
    best_fit_datum,
    builtin_model,
    level_deflections,
)
from geoprumo.core.astro.levelling import levelling_warnings
from geoprumo.core.astro.surface import LevelledSurface
from geoprumo.core.numerics.triangles import Triangulation
from support.data import assert_close, gravity
from support.survey import egm96, geodesic


def scattered(count, size=1.0, seed=1, centre=(-47, -22)):
    places = np.random.default_rng(seed).uniform(-size / 2, size / 2, (2, count))
    return places + np.array(centre)[:, None]


def chain(count):
    return np.column_stack([np.arange(count - 1), np.arange(1, count)])


@pytest.mark.parametrize("start", [(-46, -24, 20), (-71, -30, 90), (179, 60, 110)])
def test_accuracy_of_a_profile_of_egm96(start):
    latitude, longitude, _ = geodesic(start[1], start[0], start[2], np.arange(0, 200_001, 5000))
    _, xi, eta = gravity("A", longitude, latitude, model="egm96")
    (zeta,) = egm96(longitude, latitude, "HEIGHT_ANOMALY")
    found = level_deflections(GRS80, longitude, latitude, xi, eta, chain(41))
    print(f"A profile of 200 km from {start}: {abs(found.geoid - zeta + zeta[0]).max():.4f} m")
    assert_close(found.geoid, zeta - zeta[0], 0.03)


def test_accuracy_of_a_net_of_egm96_and_of_its_surface():
    places = scattered(1600, 1.8)
    zeta, *deflections = egm96(*places, "HEIGHT_ANOMALY", "XI", "ETA")
    found = level_deflections(GRS80, *places, *deflections, Triangulation(*places).legs(), origin=9)
    print(f"A net of 200 km: {abs(found.geoid - zeta + zeta[9]).max():.4f} m")
    assert_close(found.geoid, zeta - zeta[9], 0.03)
    assert {len(loop.stations) for loop in found.loops} == {3}
    assert not levelling_warnings(found, False)

    surface, between = LevelledSurface(GRS80, places, zeta, *deflections), scattered(500, 1.6, 2)
    assert_close(surface.at(*places), zeta, 1e-6)
    assert_close(surface.at(*between), egm96(*between, "HEIGHT_ANOMALY")[0], 0.003)
    assert np.isnan(surface.at(np.array([-40, np.nan]), np.array([-22, np.nan]))).all()


def test_the_error_of_a_leg_and_of_two_that_share_a_station():
    latitude, longitude, _ = geodesic(-20, -49, 180, [0, 100e3, 350e3])
    found = level_deflections(GRS80, longitude, latitude, 0, 0, chain(3), sigma=0.1 * np.sqrt(2))
    assert_close(found.rise_sigma, [0.048, 0.121], 0.0005)
    halves = np.array([50e3, 175e3, 125e3])
    assert_close(found.sigma[2], np.radians(0.1 * np.sqrt(2) / 3600) * np.linalg.norm(halves), 1e-9)


@pytest.mark.slow
def test_stated_errors_match_the_scatter():
    places, random = scattered(20, 0.4), np.random.default_rng(7)
    legs = Triangulation(*places).legs()
    runs = [
        level_deflections(GRS80, *places, *random.normal(0, 0.3, (2, 20)), legs) for _ in range(500)
    ]
    assert_close(np.std([run.geoid for run in runs], axis=0)[1:] / runs[0].sigma[1:], 1, 0.13)
    misclosures = np.std([[loop.misclosure for loop in run.loops] for run in runs], axis=0)
    assert_close(misclosures / [loop.sigma for loop in runs[0].loops], 1, 0.13)
    assert np.mean([bool(levelling_warnings(run, False)) for run in runs]) < 0.01
    noisy = level_deflections(GRS80, *places, *random.normal(0, 1, (2, 20)), legs)
    assert "times what the deflections' errors explain" in str(levelling_warnings(noisy, False)[0])


@pytest.mark.parametrize("seed", range(12))
def test_any_graph_gives_the_dense_least_squares_solution(seed):
    random = np.random.default_rng(seed)
    count = int(random.integers(5, 260))
    places, deflections = scattered(count, seed=seed), random.normal(0, 3, (2, count))
    legs = Triangulation(*places).legs()
    legs = random.permuted(legs[random.random(len(legs)) < random.uniform(0.4, 1)], axis=1)
    origin = int(legs[0, 0])
    found = level_deflections(GRS80, *places, *deflections, legs, origin=origin)
    joined = np.isfinite(found.geoid)
    assert (joined[legs[:, 0]] == joined[legs[:, 1]]).all()
    design = np.eye(count)[legs[:, 1]] - np.eye(count)[legs[:, 0]]
    design[:, origin] = 0
    weight = 1 / np.maximum(found.length, np.median(found.length) / 1000)
    expected = np.linalg.lstsq(design * weight[:, None], found.rise * weight, rcond=None)[0]
    assert_close(found.geoid[joined], expected[joined], 1e-8)
    assert len(found.loops) == joined[legs[:, 0]].sum() - joined.sum() + 1


def test_a_star_of_legs_from_the_origin_is_not_wide_but_one_from_elsewhere_is():
    places, legs = scattered(3200), np.column_stack([np.zeros(3199, int), np.arange(1, 3200)])
    found = level_deflections(GRS80, *places, 1, 2, legs)
    assert_close(found.geoid[1:], found.rise, 1e-9)
    with pytest.raises(InputError, match="stations wide"):
        level_deflections(GRS80, *places, 1, 2, legs, origin=5)


@pytest.mark.parametrize(("legs", "xi"), [([], 0), ([[0, 3]], 0), ([[0, 1]], np.nan)])
def test_what_cannot_be_levelled(legs, xi):
    with pytest.raises(InputError):
        level_deflections(GRS80, *scattered(3), xi, 0, legs)


def test_a_known_change_of_datum_is_recovered():
    places, origin = scattered(30, 12), (-48.0, -20.0)
    moved = Datum("moved", GRS80, Helmert(-40, 25, 31))
    fields = [GravityField(builtin_model("EGM96"), datum) for datum in (moved, WGS84_DATUM)]
    there = WGS84_DATUM.from_geocentric(*moved.to_geocentric(*places, 0))
    fit = best_fit_datum(GRS80, *places, -there[2], origin)
    assert_close(fit.helmert.values[:3], [-40, 25, 31], 0.002)
    assert_close(fit.geoid, 0, 1e-4)
    wanted = [Quantity.GEOID_HEIGHT, Quantity.XI, Quantity.ETA]
    before = fields[0].at_points(wanted, *origin)
    after = fields[1].at_points(
        wanted, *WGS84_DATUM.from_geocentric(*moved.to_geocentric(*origin, 0))
    )
    assert_close(fit.changes, [after[q] - before[q] for q in wanted], 0.001)


def test_the_datums_stated_errors_match_the_scatter():
    places, random = scattered(12, 6), np.random.default_rng(8)
    fits = [best_fit_datum(GRS80, *places, random.normal(0, 2, 12), (-49, -20)) for _ in range(800)]
    found = np.std([[*fit.changes, *fit.helmert.values[:3]] for fit in fits], axis=0)
    stated = np.array([[*fit.change_sigmas, *fit.translation_sigmas] for fit in fits])
    assert_close(found / np.sqrt((stated**2).mean(axis=0)), 1, 0.08)


@pytest.mark.parametrize("azimuth", [0, 90, 37])
def test_stations_on_one_line_give_all_but_the_tilt_across_it(azimuth):
    latitude, longitude, _ = geodesic(-20, -49, azimuth, np.arange(8) * 1e5)
    fit = best_fit_datum(GRS80, longitude, latitude, np.arange(8), (-49, -20))
    assert "do not determine the tilt across" in str(fit.notes[0])
    assert_close(fit.geoid, 0, 0.02)
    assert np.isnan(fit.change_sigmas[1 if azimuth else 2])


def test_stated_errors_are_those_of_the_linear_map_from_the_deflections():
    places = scattered(5, 0.4)
    legs = Triangulation(*places).legs()
    runs = [level_deflections(GRS80, *places, *unit.reshape(2, 5), legs) for unit in np.eye(10)]
    heights = [run.geoid for run in runs]
    misclosures = [[loop.misclosure for loop in run.loops] for run in runs]
    assert_close(runs[0].sigma, 0.3 * np.linalg.norm(heights, axis=0), 1e-12)
    assert_close(
        [loop.sigma for loop in runs[0].loops], 0.3 * np.linalg.norm(misclosures, axis=0), 1e-12
    )


def test_a_loop_misses_by_the_sum_of_its_rises():
    legs = [[0, 1], [1, 2], [0, 2]]
    levelling = level_deflections(GRS80, [0, 0.1, 0], [0, 0, 0.1], [0, 4, 0], 0, legs)
    (loop,) = levelling.loops
    # Only the leg from station 1 to station 2 rises: a mean of 2″ over 11,057 m of northing.
    rise = -np.radians(2 / 3600) * 11_057.4
    runs_forward = loop.stations[(loop.stations.index(1) + 1) % 3] == 2
    assert_close(levelling.rise, [0, rise, 0], 1e-5)
    assert_close(loop.misclosure, rise if runs_forward else -rise, 1e-5)
    assert_close(loop.length, levelling.length.sum(), 1e-9)
    assert_close(loop.ratio, abs(rise) / loop.sigma, 1e-3)
    # Weights of 1/length² give the hypotenuse half of the misclosure.
    assert_close(levelling.residual, -rise * np.array([0.25, 0.5, -0.25]), 5e-4)
