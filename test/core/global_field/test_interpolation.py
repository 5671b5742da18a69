import numpy as np
import pytest

from geoprumo.core.global_field.interpolation import resample, samples_needed
from support.data import assert_close


@pytest.mark.parametrize(
    ("share_of_band", "error"), [(0, 2e-8), (0.05, 2e-8), (0.5, 1e-6), (1, 1e-6)]
)
def test_a_wave_is_interpolated_as_well_as_stated(share_of_band, error):
    position = np.random.default_rng(1).uniform(-3000, 3000, 500)
    samples, starts = samples_needed(position)

    def wave(at):
        return np.cos(np.pi / 2 * share_of_band * at + 0.3)[:, None]

    assert_close(resample(wave(samples), starts, position), wave(position), error)


def test_samples_far_from_any_position_are_not_asked_for():
    assert len(samples_needed(np.array([0.5, 1e5]))[0]) == 32
