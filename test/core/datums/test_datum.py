"""Helmert's transformation and the datums' ties, against PROJ and published values."""

import numpy as np
import pytest

from geoprumo.core import CORREGO_ALEGRE_1970_72, SAD69, Helmert, read_angle
from support import proj
from support.data import assert_close

HELMERT = Helmert(-67.35, 3.88, -38.22, 0.8, -1.2, 2.5, 3.1)
STEP = "+proj=helmert +x=-67.35 +y=3.88 +z=-38.22 +rx=0.8 +ry=-1.2 +rz=2.5 +s=3.1"
POINT = (4_010_000.0, -4_260_000.0, -2_530_000.0)


def test_both_conventions_are_projs():
    position_vector = proj.through([f"{STEP} +convention=position_vector"], *POINT)
    coordinate_frame = proj.through([f"{STEP} +convention=coordinate_frame"], *POINT)
    assert_close(HELMERT.apply(*POINT), position_vector, 1e-6)
    assert_close(HELMERT.with_rotations_reversed().apply(*POINT), coordinate_frame, 1e-6)


def test_the_inverse_is_exact():
    assert_close(HELMERT.apply(*HELMERT.apply(*POINT), inverse=True), POINT, 1e-8)


@pytest.mark.parametrize(("datum", "code"), [(SAD69, 4618), (CORREGO_ALEGRE_1970_72, 4225)])
def test_geocentric_angles_follow_epsgs_translation(datum, code):
    place = np.array([[-47.0], [-20.0]])
    expected = proj.by_translation(code, 4674, -47, -20)
    assert_close(np.ravel(datum.geocentric_angles(*place)), expected, 1e-10)


@pytest.mark.parametrize(
    ("datum", "origin"),
    [
        (SAD69, ("48°06′04.0639″ W", "19°45′41.6527″ S")),
        (CORREGO_ALEGRE_1970_72, ("48°57′41.98″ W", "19°50′14.91″ S")),
    ],
)
def test_the_origins_are_ibges(datum, origin):
    assert_close(datum.known_origin(), [read_angle(text) for text in origin], 1e-12)
