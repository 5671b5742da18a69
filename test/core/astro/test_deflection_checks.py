import numpy as np
import pytest

from geoprumo.core import GravityField, Quantity, builtin_model, predicted_deflections
from geoprumo.core.astro import (
    astronomic_slips,
    compare_with_model,
    prediction_sigma,
    size_and_azimuth,
)
from support.data import assert_close


def test_the_normal_plumb_line_adds_0_17_seconds_a_kilometre_at_45_degrees():
    field = GravityField(builtin_model("EGM96"), max_degree=10)
    place = [10, 10], [45, -45], 2000
    model = field.at_points([Quantity.XI, Quantity.ETA], *place)
    xi, eta = predicted_deflections(field, *place)
    assert_close(xi - model[Quantity.XI], [0.34, -0.34], 0.005)
    assert_close(eta, model[Quantity.ETA], 1e-12)


def test_an_outlier_misses_the_model_by_four_standard_errors():
    field = GravityField(builtin_model("EGM96"), max_degree=10)
    place = np.full(3, -47.0), np.full(3, -22.0), np.zeros(3)
    misses = prediction_sigma(10) * np.array([[3.9, -4.1, 0], [-3.9, 0, 4.1]])
    observed = predicted_deflections(field, *place) + misses
    residuals, is_outlier = compare_with_model(field, place, *observed, np.zeros(3))
    assert_close(residuals, misses, 1e-9)
    assert is_outlier.tolist() == [False, True, True]


def test_size_and_azimuth():
    size, azimuth = size_and_azimuth(np.array([3.0, 0]), np.array([4.0, -2]))
    assert_close(size, [5, 2], 1e-12)
    assert_close(azimuth, [53.130102, 270], 1e-6)


@pytest.mark.parametrize(
    ("astronomic", "reason"),
    [
        ((48, -20), "west must be negative"),
        ((48, 20), "west must be negative"),
        ((-48, 20), "south must be negative"),
        ((-20, -48), "swapped"),
        ((-48, -20.04), "above 2′"),
    ],
)
def test_the_first_reason_names_the_slip(astronomic, reason):
    slips = astronomic_slips(*np.array([[-48.0], [-20.0]]), *np.array(astronomic, float)[:, None])
    assert reason in next(str(message) for has_slip, message in slips if has_slip[0])


def test_a_deflection_below_two_minutes_is_no_slip():
    assert astronomic_slips(*np.array([[-48.0], [-20.0], [-48.0], [-20.03]])) == []


def test_a_nan_in_any_coordinate_gives_no_prediction():
    field = GravityField(builtin_model("EGM96"), max_degree=10)
    places = np.where(np.eye(3), np.nan, 10)
    assert np.isnan(predicted_deflections(field, *places)).all()
