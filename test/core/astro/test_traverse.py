import numpy as np
import pytest

from geoprumo.core import GRS80, InputError, adjust_traverse
from support.data import assert_close
from support.survey import traverse


@pytest.mark.parametrize("start", [(-48.0, -22.0), (179.5, 64.0)])
def test_a_faultless_traverse_is_geographiclibs(start):
    longitude, latitude, azimuth, book = traverse(25, [0, 10, 22], start=start)
    found = adjust_traverse(GRS80, start, *book.values())
    assert_close([found.longitude, found.latitude], [longitude, latitude], 1e-8)
    assert_close(3600 * found.azimuth, 3600 * azimuth, 0.002)
    assert [closure[:2] for closure in found.closures] == [(0, 10), (10, 22)]


def test_a_bias_in_the_angles_is_taken_out_up_to_the_last_laplace_point():
    longitude, latitude, _, book = traverse(25, [0, 10, 22])
    book["angle"] += 1.5 / 3600
    found = adjust_traverse(GRS80, (-48, -22), *book.values())
    assert_close([closure.misclosure for closure in found.closures], [15, 18], 0.002)
    assert_close(found.correction, [0, *[-1.5] * 22, 0, 0], 0.001)
    assert_close([found.longitude[:24], found.latitude[:24]], [longitude[:24], latitude[:24]], 1e-8)


def test_the_expected_misclosure_is_the_scatter():
    *_, book = traverse(9, [0, 8])
    random, closures = np.random.default_rng(3), []
    for _ in range(300):
        noisy = {**book, "angle": book["angle"] + random.normal(0, 0.7, 9) / 3600}
        noisy["azimuth"] = book["azimuth"] + random.normal(0, 1.2, 9) / 3600
        found = adjust_traverse(
            GRS80, (-48, -22), *noisy.values(), sigma_angle=0.7, sigma_laplace=1.2
        )
        closures += found.closures
    assert np.std([c.misclosure for c in closures]) == pytest.approx(closures[0].sigma, rel=0.1)


def test_what_cannot_be_carried():
    *_, book = traverse(4, [3])
    with pytest.raises(InputError, match="no azimuth to start from"):
        adjust_traverse(GRS80, (-48, -22), *book.values())
    book["distance"][1] = np.nan
    with pytest.raises(InputError, match="a distance at all but the last"):
        adjust_traverse(GRS80, (-48, -22), *book.values(), start_azimuth=10)
