import numpy as np
import pytest

from geoprumo.core import Collocation, CorrectorSurface, InputError, Surface
from geoprumo.core.numerics.plane import unit_vectors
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
