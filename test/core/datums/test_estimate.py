import numpy as np
import pytest

from geoprumo.core import GRS80, SAD69, InputError, estimate_shift
from geoprumo.core.datums.estimate import _beta_tail
from support import proj
from support.data import assert_close

TRUTH = (-67.35, 3.88, -38.22, 0.8, -1.2, 2.5, 3.1)


def campaign(random, count, parameters=7, noise=0.0, span=10.0):
    source = random.uniform([-50, -25, 0], [-50 + span, -25 + span, 1500], (count, 3)).T
    keys = ("x", "y", "z", "rx", "ry", "rz", "s")
    settings = " ".join(f"+{key}={value}" for key, value in zip(keys, TRUTH[:parameters]))
    target = proj.by_helmert(4618, 4674, f"{settings} +convention=position_vector", *source)
    metres = [
        GRS80.prime_vertical_radius(source[1]) * np.cos(np.radians(source[1])),
        GRS80.meridian_radius(source[1]),
    ]
    return source, target + random.normal(0, noise, target.shape) / [
        *np.radians(metres),
        np.ones(count),
    ]


def estimate(source, target, **options):
    return estimate_shift(source, target, SAD69.ellipsoid, GRS80, **options)


@pytest.mark.parametrize(("parameters", "axes"), [(3, 3), (7, 3), (3, 2), (6, 2)])
def test_projs_parameters_are_recovered(parameters, axes):
    source, target = campaign(np.random.default_rng(1), 12, parameters)
    if axes == 2:
        source[2] = 0
        keys = "+x=-67.35 +y=3.88 +z=-38.22" + " +rx=0.8 +ry=-1.2 +rz=2.5" * (parameters > 3)
        target = proj.by_helmert(4618, 4674, f"{keys} +convention=position_vector", *source)
    found = estimate(source[:axes], target[:axes], seven=parameters > 3)
    assert_close(found.helmert.values, [*TRUTH[:parameters], *[0] * (7 - parameters)], 1e-3)
    assert not found.outliers.any()
    assert_close(
        proj.apart(proj.through(found.pipeline.split(" +step ")[1:], *source), target), 0, 1e-5
    )
    assert ("scale is held" in str(found.notes)) == (parameters == 6)


def test_a_translation_is_the_mean_difference_with_the_means_standard_error():
    source, target = campaign(np.random.default_rng(3), 6, 3, noise=0.05)
    differences = np.subtract(GRS80.to_cartesian(*target), SAD69.ellipsoid.to_cartesian(*source))
    sigma = np.sqrt(differences.var(axis=1, ddof=1).mean())
    found = estimate(source, target)
    assert found.redundancy == 15
    assert_close(found.helmert.values[:3], differences.mean(axis=1), 1e-9)
    assert_close(found.sigma, sigma, 1e-9)
    assert_close(found.sigmas[:3], sigma / np.sqrt(6), 1e-9)


@pytest.mark.parametrize("parameters", [3, 7])
def test_stated_errors_match_the_scatter_and_false_alarms_are_rare(parameters):
    random = np.random.default_rng(2)
    scores = []
    alarms = 0
    for _ in range(300):
        found = estimate(*campaign(random, 20, parameters, 0.05), seven=parameters == 7)
        scores.append((np.subtract(found.helmert.values, TRUTH) / found.sigmas)[:parameters])
        alarms += found.outliers.any()
    assert_close(np.std(scores, axis=0), 1, 0.15)
    assert alarms <= 7  # 3 are expected


@pytest.mark.parametrize("seed", range(5))
def test_blunders_are_found_even_when_they_hide_each_other(seed):
    source, target = campaign(np.random.default_rng(seed), 15, noise=0.03)
    target[1, [2, 7, 11]] += 2 / 111e3
    found = estimate(source, target, seven=True)
    assert np.flatnonzero(found.outliers).tolist() == [2, 7, 11]
    assert_close(found.residuals[0, found.outliers], 2, 0.15)
    assert_close(found.sigma, 0.03, 0.015)


def test_points_that_cannot_determine_seven_parameters():
    source, target = campaign(np.random.default_rng(1), 10, noise=0.01, span=0.05)
    assert "cannot determine the 7 parameters" in str(estimate(source, target, seven=True).notes)
    assert not estimate(source, target).notes
    start, end = (
        np.array(SAD69.ellipsoid.to_cartesian(-50, latitude, 500)) for latitude in (-20, -21)
    )
    line = np.array(SAD69.ellipsoid.to_geodetic(*np.linspace(start, end, 6).T))
    for points in (source[:, :2], source[:, [0, 0, 0, 0]], line):
        with pytest.raises(InputError, match="cannot determine 7"):
            estimate(points, points, seven=True)


@pytest.mark.parametrize(
    ("above", "below", "f", "chance"),
    [(3, 10, 3.708, 0.05), (2, 5, 13.27, 0.01), (3, 60, 6.171, 0.001)],
)
def test_the_f_test_agrees_with_the_tables(above, below, f, chance):
    assert_close(_beta_tail(below / (below + above * f), below / 2, above / 2) / chance, 1, 0.003)
