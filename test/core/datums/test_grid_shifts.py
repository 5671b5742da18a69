"""Shifts by grids, held against small grids whose values are known in closed form."""

from itertools import permutations

import numpy as np
import pyproj
import pytest

from geoprumo.core import (
    CORREGO_ALEGRE_1970_72,
    SAD69,
    CoordinateSystem,
    DatumShift,
    InputError,
    ShiftMethod,
    find_grid,
)
from geoprumo.core.datums import carry_geoid, ibge_grids, load_grid, shift_geoid
from support import proj
from support.data import assert_close
from support.shift_grids import SMALL_GRIDS, write_small_grids

SAD = SMALL_GRIDS[SAD69]
CORREGO = SMALL_GRIDS[CORREGO_ALEGRE_1970_72]
POINTS = np.random.default_rng(1).uniform([-48.9, -22.9, 0], [-47.1, -21.1, 2000], (20, 3)).T
PLACES = POINTS[:2]
DEGREES = 1e-9  # a tenth of a millimetre
METRES = 1e-6  # of a standard error; reading it on the wrong datum costs a hundred times that


@pytest.fixture(scope="module")
def grids(tmp_path_factory):
    return write_small_grids(tmp_path_factory.mktemp("grids"))


@pytest.fixture
def shift(grids):
    def between(source, target, method=ShiftMethod.BEST_AVAILABLE):
        return DatumShift(crs(source), crs(target), method, grid_for=grids.get)

    return between


def crs(code):
    return CoordinateSystem.read(f"EPSG:{code}")


def places(shifted):
    return np.array([shifted.x, shifted.y])


def sigmas(shifted):
    return np.array([shifted.sigma_north, shifted.sigma_east])


def test_forward_adds_the_grids_shift(shift):
    shifted = shift(4618, 4674).apply(*PLACES)
    assert_close(places(shifted), SAD.to_sirgas(*PLACES), DEGREES)
    assert_close(shifted.distance, proj.apart(PLACES, places(shifted)), 1e-6)
    assert (shifted.operation == 0).all()
    assert shifted.height is None


def test_inverse_finds_the_place_that_shifts_to_the_one_given(shift):
    shifted = shift(4674, 4618).apply(*SAD.to_sirgas(*PLACES))
    assert_close(places(shifted), PLACES, DEGREES)


@pytest.mark.parametrize(("source", "target"), list(permutations([5524, 4225, 4618, 5527], 2)))
def test_two_grids_in_a_row_meet_on_sirgas(shift, source, target):
    first, second = (SMALL_GRIDS[crs(code).datum] for code in (source, target))
    shifted = shift(source, target, ShiftMethod.GRIDS).apply(*PLACES)
    assert_close(second.to_sirgas(*places(shifted)), first.to_sirgas(*PLACES), DEGREES)


def test_one_grids_errors_are_read_on_its_own_datum(shift):
    expected = SAD.errors(*PLACES)
    forward = shift(4618, 4674).apply(*PLACES)
    inverse = shift(4674, 4618).apply(*SAD.to_sirgas(*PLACES))
    for shifted in (forward, inverse):
        assert_close(sigmas(shifted), expected, METRES)
        assert_close(shifted.accuracy, np.hypot(*expected), METRES)


def test_two_grids_errors_add_as_the_root_sum_of_squares(shift):
    shifted = shift(4225, 4618).apply(*PLACES)
    expected = np.hypot(CORREGO.errors(*PLACES), SAD.errors(*places(shifted)))
    assert_close(sigmas(shifted), expected, METRES)
    assert_close(shifted.accuracy, np.hypot(*expected), METRES)


def test_errors_reach_the_grids_corners(grids):
    corners = np.array([[-49.0, -49, -46, -46], [-23, -21, -23, -21]])
    assert_close(grids[SAD69].errors(*corners), SAD.errors(*corners), METRES)


def test_outside_a_grid_the_translation_takes_over(shift):
    longitude, latitude = [-48, -46.5], [-22, -22]  # the second is on SAD69's grid alone
    shifted = shift(4225, 4618).apply(longitude, latitude)
    assert shifted.operation.tolist() == [0, 1]
    assert_close(places(shifted)[:, 1], proj.by_translation(4225, 4618, -46.5, -22), DEGREES)
    assert np.isnan(sigmas(shifted)).tolist() == [[False, True], [False, True]]
    assert shifted.accuracy[1] == 5


@pytest.mark.parametrize(
    ("source", "method"), [(4618, ShiftMethod.GRIDS), (5524, ShiftMethod.BEST_AVAILABLE)]
)
def test_with_no_fall_back_a_point_outside_has_no_result(shift, source, method):
    shifted = shift(source, 4674, method).apply([-48, -40], [-22, -22], [10, 10])
    assert shifted.operation.tolist() == [0, -1]
    for values in (shifted.x, shifted.y, shifted.height, shifted.distance, shifted.accuracy):
        assert np.isnan(values).tolist() == [False, True]


def test_a_feature_across_the_edge_takes_the_translation_whole(shift):
    points = np.array([[-48, -50, -48, -47, 500], [-22, -22, -22, -22, 100]])
    shifted = shift(4618, 4674).apply(*points, sizes=[2, 2, 1])
    assert shifted.operation.tolist() == [1, 0, -1]
    assert_close(places(shifted)[:, :2], proj.by_translation(4618, 4674, *points[:, :2]), DEGREES)
    assert_close(places(shifted)[:, 2:4], SAD.to_sirgas(*points[:, 2:4]), DEGREES)
    assert_close(sigmas(shifted)[:, 1], SAD.errors(-48, -22), METRES)


def test_one_missing_grid_of_two_leaves_the_translation(grids):
    operation = DatumShift(crs(4225), crs(4618), grid_for={SAD69: grids[SAD69]}.get)
    assert "CA7072_003 was not found" in str(operation.notes)
    assert_close(
        places(operation.apply(*PLACES)), proj.by_translation(4225, 4618, *PLACES), DEGREES
    )


@pytest.mark.parametrize(("source", "target"), list(proj.TRANSLATIONS))
def test_heights_change_as_by_the_translation_and_come_back(shift, source, target):
    there = shift(source, target).apply(*POINTS)
    assert (there.operation == 0).all()
    assert_close(there.height, proj.by_translation(source, target, *POINTS)[2], 1e-5)
    back = shift(target, source).apply(there.x, there.y, there.height)
    assert_close(places(back), PLACES, DEGREES)
    assert_close(back.height, POINTS[2], 1e-5)


def test_a_missing_height_stays_missing_and_the_place_moves(shift):
    shifted = shift(4618, 4674).apply([-48], [-22], [np.nan])
    assert np.isnan(shifted.height).all()
    assert_close(places(shifted)[:, 0], SAD.to_sirgas(-48, -22), DEGREES)


def test_longitudes_from_0_to_360_keep_their_range(shift):
    shifted = shift(4618, 4674).apply(PLACES[0] + 360, PLACES[1])
    assert_close(places(shifted) - [[360], [0]], SAD.to_sirgas(*PLACES), DEGREES)
    assert_close(sigmas(shifted), SAD.errors(*PLACES), METRES)


def test_projected_coordinates_and_the_pipeline(shift):
    x, y = proj.project(4618, 29193, *PLACES)
    expected = proj.project(4674, 31983, *SAD.to_sirgas(*PLACES))
    operation = shift(29193, 31983)
    assert_close(places(operation.apply(x, y)), expected, 1e-4)
    by_text = pyproj.Transformer.from_pipeline(operation.pipeline()).transform(x, y)
    assert_close(by_text, expected, 1e-4)


def test_a_geoid_changes_as_the_height_of_a_point_on_it(shift):
    def geoid(longitude, latitude):
        return 2 * (longitude + 48) - 3 * (latitude + 22)

    *translated, expected = proj.by_translation(4618, 4674, *PLACES, geoid(*PLACES))
    assert_close(shift_geoid(geoid, shift(4618, 4674), *SAD.to_sirgas(*PLACES)), expected, 1e-5)
    assert_close(carry_geoid(geoid, SAD69, crs(4674).datum, *translated), expected, 1e-5)


def test_a_grid_is_found_by_name_in_a_folder_with_any_name(tmp_path, monkeypatch):
    folder = tmp_path / 'São Paulo, "b" +step +inv'
    folder.mkdir()
    monkeypatch.setattr(ibge_grids, "EDITIONS", [SAD.write(SAD69, folder).edition])
    assert find_grid(SAD69, [tmp_path]) is None
    grid = find_grid(SAD69, [tmp_path / "absent", tmp_path, folder])
    shifted = DatumShift(crs(4618), crs(4674), grid_for={SAD69: grid}.get).apply(*PLACES)
    assert_close(places(shifted), SAD.to_sirgas(*PLACES), DEGREES)


def test_a_cut_or_altered_file_is_refused(grids, tmp_path):
    content = grids[SAD69].path.read_bytes()
    altered = content[:354] + bytes([content[354] ^ 0x40]) + content[355:]
    for damaged in (b"", content[:200], content[:-100], altered):
        (tmp_path / "grid.gsb").write_bytes(damaged)
        with pytest.raises(InputError, match="not IBGE's grid SAD69_003"):
            load_grid(grids[SAD69].edition, tmp_path / "grid.gsb")
