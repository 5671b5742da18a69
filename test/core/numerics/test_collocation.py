import numpy as np
import pytest

from geoprumo.core import Collocation, Covariance, InputError
from geoprumo.core.numerics.nearest import nearest
from geoprumo.core.numerics.neighbourhood import neighbourhoods
from geoprumo.core.numerics.plane import unit_vectors
from geoprumo.core.numerics.statistics import rms
from support.data import assert_close

TRUTH = Covariance(60e3, 1.5, 0.01)


def covariances(first, second):
    chords = 6371e3 * np.linalg.norm(
        unit_vectors(*first)[:, :, None] - unit_vectors(*second)[:, None], axis=0
    )
    return np.exp(-((chords / TRUTH.length) ** TRUTH.power))


def survey(count, seed=1, centre=(-47, -22)):
    """Uneven stations in a field that has the covariance `TRUTH`, and a variance of 100."""
    random = np.random.default_rng(seed)
    places = (
        random.uniform(-1, 1, (2, count)) * random.choice([0.3, 1.5], count)
        + np.array(centre)[:, None]
    )
    matrix = covariances(places, places) + TRUTH.noise * np.eye(count)
    return places, 50 + 10 * np.linalg.cholesky(matrix) @ random.normal(size=count)


@pytest.mark.parametrize("centre", [(-47, -22), (180, 60)])
def test_it_finds_the_covariance_and_matches_one_solution_of_all_stations(centre):
    places, values = survey(1800, centre=centre)
    known, new = places[:, :1300], places[:, 1300:]
    field = Collocation(*known, values[:1300])
    assert field.covariance.power == pytest.approx(1.5, abs=0.15)
    found, sigma = field.predict(*new)
    matrix = covariances(known, known) + TRUTH.noise * np.eye(1300)
    best = 50 + covariances(new, known) @ np.linalg.solve(matrix, values[:1300] - 50)
    assert rms(found - values[1300:]) < 1.02 * rms(best - values[1300:])
    assert 0.6 < np.mean(abs(found - values[1300:]) < sigma) < 0.76
    _, observed, fitted = field.variogram()
    assert_close(observed / fitted, 1, 0.3)


def test_there_are_no_seams():
    places, values = survey(1500)
    longitude = np.linspace(-49.5, -44.5, 50_001)
    for row in Collocation(*places, values).predict(longitude, -22.05):
        assert abs(np.diff(row, 2)).max() < 1e-3  # a seam would be about 0.1


def test_leaving_one_out_is_what_it_says():
    places, values = survey(40)
    check = Collocation(*places, values, covariance=TRUTH).cross_check()
    for k in range(0, 40, 7):
        others = Collocation(*np.delete([*places, values], k, axis=1), covariance=TRUTH)
        assert_close(check.residual[k], values[k] - others.predict(*places[:, k])[0], 1e-3)


def test_blunders_are_flagged_and_their_neighbours_are_not():
    places, values = survey(1000)
    values[[5, 300, 700]] += [40, -60, 300]
    assert np.flatnonzero(Collocation(*places, values).cross_check().outlier).tolist() == [
        5,
        300,
        700,
    ]


def test_repeated_stations_are_merged_and_the_wrong_one_is_flagged():
    places, values = survey(200)
    twice = Collocation(*np.tile(places, 2), np.append(values + 1, values - 1))
    assert twice.survey.merged == 200
    assert_close(twice.predict(-47, -22), Collocation(*places, values).predict(-47, -22), 1e-4)
    again = Collocation(*np.c_[places, places[:, 0]], np.append(values, values[0] + 200))
    assert np.flatnonzero(again.cross_check().outlier).tolist() == [200]


@pytest.mark.parametrize("slope", [0, 5])
def test_a_constant_or_a_plane_comes_back(slope):
    places, _ = survey(300)
    field = Collocation(*places, 7 + slope * (places[0] + 47))
    assert_close(field.predict(-46.9, -22.1)[0], 7 + slope / 10, 1e-3)
    assert np.isfinite(field.cross_check().residual).all()


@pytest.mark.parametrize("seed", range(4))
def test_nearest_is_the_nearest(seed):
    random = np.random.default_rng(seed)
    points, places = random.normal(size=(2, 900)) ** 3, random.normal(size=(2, 3000)).round(seed)
    distances = np.hypot(*(places[:, :, None] - points[:, None])).min(axis=1)
    assert_close(nearest(points, places)[1], distances, 1e-12)
    assert (np.isfinite(nearest(points, places, 0.1)[1]) == (distances <= 0.1)).all()


def test_refusals():
    line = np.linspace(0, 1, 30)
    for longitude, latitude, message in [
        (line, 2 * line, "on one line"),
        (line.round(), line.round(), "10 places or more, and there are 2"),
        (line * 350, np.sin(line * 40) * 60, "hemisphere"),
    ]:
        with pytest.raises(InputError, match=message):
            Collocation(longitude, latitude, line)


def test_a_neighbourhood_solves_the_bordered_system_of_ordinary_kriging():
    random, covariance = np.random.default_rng(1), Covariance(3000, 1.5, 0.01)
    points, places = random.uniform(0, 9000, (2, 96)), random.uniform(0, 9000, (2, 5))
    values = np.sin(points[0] / 2000) + random.normal(0, 0.05, 96)
    values[7] += 3
    (local,) = neighbourhoods(covariance, points[:, None], values[None])

    def kriged(kept, where):
        def links(first, second):
            return np.exp(-((np.hypot(*(first[:, :, None] - second[:, None])) / 3000) ** 1.5))

        count = kept.sum()
        system = np.ones((count + 1, count + 1))
        system[:count, :count] = links(points[:, kept], points[:, kept]) + 0.01 * np.eye(count)
        system[count, count] = 0
        right = np.vstack([links(points[:, kept], where), np.ones(where.shape[1])])
        weights = np.linalg.solve(system, right)
        return values[kept] @ weights[:count], 1.01 - (weights * right).sum(axis=0)

    local._variance_near = lambda closeness: 1  # which leaves the kriging variance itself
    assert_close(local.predict(places, True), kriged(np.ones(96, bool), places), 1e-9)
    left_out = values[7] - kriged(np.arange(96) != 7, points[:, [7]])[0][0]
    assert_close(local.cross_check()[0, 7], left_out, 1e-9)
    assert_close(local.blunders(), np.where(np.arange(96) == 7, left_out, 0), 1e-9)


def test_a_smooth_covariance_with_no_noise_still_predicts():
    x, y = np.random.default_rng(1).uniform(0, 1, (2, 200))
    field = Collocation(x, y, x + y, covariance=Covariance(500e3, 2, 0))
    assert_close(field.predict(0.5, 0.5)[0], 1, 1e-3)
