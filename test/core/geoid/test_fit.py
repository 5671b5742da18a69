import numpy as np
import pytest

from geoprumo.core import Collocation, CorrectorSurface, InputError, Surface
from geoprumo.core.geoid import fit_geoid
from geoprumo.core.numerics.plane import unit_vectors
from geoprumo.core.progress import silent
from support.data import assert_close

RANDOM = np.random.default_rng(1)
PLACES = RANDOM.uniform([[-50], [-24]], [[-45], [-19]], (2, 40))
VALUES = np.sin(PLACES[0]) / 5 + PLACES[1] / 10 + RANDOM.normal(0, 0.03, 40)


@pytest.mark.parametrize("surface", [Surface.BIAS, Surface.PLANE, Surface.FOUR_PARAMETERS])
def test_leaving_out_is_fitting_again(surface):
    check = CorrectorSurface(*PLACES, VALUES, surface).check
    for k in range(0, 40, 9):
        value, sigma = CorrectorSurface(*np.delete([*PLACES, VALUES], k, 1), surface).predict(
            *PLACES[:, k]
        )
        assert_close([check.residual[k], check.sigma[k]], [VALUES[k] - value, sigma], 1e-4)


def test_leaving_out_tilts_the_plane_under_the_collocation_too():
    fit = CorrectorSurface(*PLACES, VALUES)
    for k in range(0, 40, 9):
        *others, values = np.delete([*PLACES, VALUES], k, 1)
        plane = CorrectorSurface(*others, values, Surface.PLANE)
        rest = Collocation(*others, plane.residual, covariance=fit.collocation.covariance)
        expected = VALUES[k] - plane.predict(*PLACES[:, k])[0] - rest.predict(*PLACES[:, k])[0]
        assert_close(fit.check.residual[k], expected, 1e-4)


@pytest.mark.parametrize("scale", [1, 0.01])
def test_four_parameters_take_up_a_translation(scale):
    places = -47 + scale * (PLACES + 47)
    values = 0.5 + np.array([3, -2, 4]) @ unit_vectors(*places)
    assert_close(CorrectorSurface(*places, values, Surface.FOUR_PARAMETERS).check.residual, 0, 1e-9)


@pytest.mark.parametrize("surface", Surface)
def test_a_blunder_is_flagged(surface):
    assert not CorrectorSurface(*PLACES, VALUES, surface).check.outlier.any()
    wrong = VALUES + 2 * (np.arange(40) == 7)
    assert np.flatnonzero(CorrectorSurface(*PLACES, wrong, surface).check.outlier).tolist() == [7]


def test_too_few_benchmarks_or_all_on_a_line():
    assert np.isnan(CorrectorSurface([-47], [-22], [0.3], Surface.BIAS).check.residual).all()
    with pytest.raises(InputError, match="at 4 places or more"):
        CorrectorSurface(*PLACES[:, :3], VALUES[:3], Surface.FOUR_PARAMETERS)
    with pytest.raises(InputError, match="on one line"):
        CorrectorSurface(-47, PLACES[1], VALUES, Surface.PLANE)


@pytest.mark.parametrize("surface", Surface)
def test_nan_in_gives_nan_out(surface):
    table = np.array([*PLACES, VALUES])
    table[[0, 1, 2], [3, 4, 5]] = np.nan
    fit = CorrectorSurface(*table, surface)
    without = CorrectorSurface(*np.delete(table, [3, 4, 5], 1), surface)
    for found, expected in [
        (fit.residual, without.residual),
        (fit.check.residual, without.check.residual),
        (fit.check.sigma, without.check.sigma),
    ]:
        assert np.isnan(found[3:6]).all()
        assert_close(np.delete(found, [3, 4, 5]), expected, 0)
    assert not fit.check.outlier[3:6].any()
    predicted = fit.predict([-47, np.nan, -47], [-22, -22, np.nan])
    assert np.isnan(predicted).tolist() == [[False, True, True]] * 2
    with pytest.raises(InputError, match="there are 0"):
        CorrectorSurface(*PLACES, np.nan, surface)


def test_a_geoid_is_raised_to_its_benchmarks_without_the_outlier():
    modelled = np.full(40, -8.0)
    observed = modelled + 0.3 + 0.01 * (-1) ** np.arange(40)
    observed[7] += 2
    fit = fit_geoid(*PLACES, observed, modelled, Surface.BIAS, True, silent)
    assert_close(fit.all_benchmarks.predict(-47, -22)[0], 0.35, 1e-9)
    assert_close(fit.corrector.predict(-47, -22)[0], 0.3, 0.001)
    with pytest.raises(InputError, match="wrong sign"):
        fit_geoid(*PLACES, -observed, modelled, Surface.BIAS, False, silent)
