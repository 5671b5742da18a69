import csv

import numpy as np
import pytest

from geoprumo.core import SAD69, SIRGAS2000, terrain_corrections
from support.data import assert_close, data, gravity
from support.processing import column, layer
from support.rasters import Raster, write_raster
from support.terrain import TRUE_METRES, centred, mountains

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h", "MODEL": 1}


def stations(longitude, latitude, height, observed, crs="EPSG:4674"):
    return layer(
        list(zip(longitude, latitude)), crs, h=[*map(float, height)], g=[*map(float, observed)]
    )


def test_accuracy_at_sao_paulo(run):
    latitude, longitude, height, g, old, _, new, _, free_air, bouguer = np.loadtxt(
        data("gravity/sao_paulo_anomalies.dat")
    ).T
    given = {"INPUT": stations(longitude, latitude, height, g), "FREE_AIR": 1, **FIELDS}
    found = run.rows("gravityanomalies", DENSITY=2668.4, **given)  # the file's 0.1119 mGal/m
    for name, expected in [("gamma_mgal", new), ("freeair", free_air), ("bouguer", bouguer)]:
        print(f"São Paulo, {name}: {abs(column(found, name) - expected).max():.4f} mGal")
        assert_close(column(found, name), expected, 0.02)
    assert_close(column(run.rows("gravityanomalies", FORMULA=2, **given), "gamma_mgal"), old, 0.02)


def test_brazils_fundamental_network_is_on_grs67(run):
    with data("gravity/rgfb_stations.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    *given, listed = (
        np.array(column(rows, k), float)
        for k in ("lon", "lat", "alt_m", "gravity_mgal", "ar_livre")
    )
    found = run.rows("gravityanomalies", INPUT=stations(*given), FORMULA=1, FREE_AIR=1, **FIELDS)
    assert abs(np.median(column(found, "freeair") - listed)) < 0.3


def test_the_disturbance_is_geographiclibs_and_the_datum_only_places_the_station(run):
    longitude, latitude, height = np.array(
        [[-46.6, -68, 35.5], [-23.5, -16.5, 31.5], [760, 3900, -400]]
    )
    above = height + gravity("H", longitude, latitude, model="egm96")[0]
    observed = 1e5 * np.linalg.norm(gravity("G", longitude, latitude, above, model="egm96"), axis=0)
    expected = -gravity("D", longitude, latitude, above, model="egm96")[2]
    given = {"FORMULA": 3, **FIELDS}
    found = run.rows(
        "gravityanomalies", INPUT=stations(longitude, latitude, height, observed), **given
    )
    assert_close(column(found, "dist_mgal"), expected, 0.02)
    old = SAD69.from_geocentric(*SIRGAS2000.to_geocentric(longitude, latitude, 0))[:2]
    moved = run.rows(
        "gravityanomalies", INPUT=stations(*old, height, observed, "EPSG:4618"), **given
    )
    assert_close(column(moved, "dist_mgal"), column(found, "dist_mgal"), 1e-4)


@pytest.mark.parametrize(
    ("value", "reason"),
    [
        (978.63666, "in Gal"),
        (9.7863666, "m/s²"),
        (636.66, "leading digits"),
        (8636.66, "leading digits"),
        (978636660, "µGal"),
        (987636.66, "from normal"),
    ],
)
def test_gravity_in_other_units(run, value, reason):
    points = stations([-46.6] * 2, [-23.5] * 2, [775] * 2, [978636.66, value])
    good, bad = run.rows("gravityanomalies", INPUT=points, **FIELDS)
    assert (good["status"], bad["freeair"]) == (None, None)
    assert reason in bad["status"]
    run.refuses(
        "gravityanomalies", reason, INPUT=stations([-46.6], [-23.5], [775], [value]), **FIELDS
    )


def test_heights_are_needed(run):
    points = stations([-46.6], [-23.5], [775], [978636.66])
    run.refuses("gravityanomalies", "has no Z", INPUT=points, GRAVITY_FIELD="g")


def test_terrain_at_stations_is_the_rasters_and_doubts_are_named(run, tmp_path):
    heights = mountains(80, 1500)
    heights[5, 5] = np.nan
    grid, crs, x, y = centred(heights, 100)
    dem = write_raster(tmp_path / "dem.tif", heights, -4050, 4050, 100, TRUE_METRES)
    raster = run.raster("terraincorrection", DEM=dem, RADIUS=2000)
    expected = terrain_corrections(grid, crs, x, y, radius=2000).values
    np.testing.assert_allclose(raster.values, expected, atol=1e-4)
    assert (raster.unit, raster.metadata["RADIUS"]) == ("mGal", "2000 m")
    assert "cut the terrain correction's circle" in run.warnings
    assert "1 of 6,400 places lie outside the DEM or in its voids" in run.warnings

    at = [40, 40, 41, 5], [40, 78, 41, 5]
    height = np.nan_to_num(heights[at]) + [0, 0, 600, 0]
    points = stations(*crs.to_geographic(x[at], y[at]), height, [978_600] * 4)
    found = run.rows("gravityanomalies", INPUT=points, DEM=dem, RADIUS=2000, **FIELDS)
    assert_close(column(found, "terrain")[:2], expected[at][:2], 1e-3)
    assert_close(found[0]["bouguer_c"], found[0]["bouguer"] + found[0]["terrain"], 1e-9)
    assert found[0]["status"] is None
    for row, reason in zip(found[1:], ["the DEM covers 5", "differs from the DEM", "in a void"]):
        assert reason in row["status"]
        assert row["bouguer"] is not None
    assert column(found, "bouguer_c")[2:] == [None, None]
    far = stations([-50], [-10], [300], [978_200])
    run.refuses("gravityanomalies", "no height at any station", INPUT=far, DEM=dem, **FIELDS)


def test_auvergnes_published_corrections_are_followed(run):
    """They come from a finer DEM, so ours are smaller."""
    found = run.raster(
        "terraincorrection", DEM=data("auvergne/elevation.tif"), RADIUS=50_000
    ).values
    published = Raster(data("auvergne/terrain_correction.tif")).values
    assert np.corrcoef(found.ravel(), published.ravel())[0, 1] > 0.85


def plateau(run, side):
    """A station on level ground 1000 m high, in a DEM of `side` degrees."""
    corner = -47 - side / 2, -23 + side / 2
    dem = write_raster(run.folder / "flat.tif", np.full((100, 100), 1000), *corner, side / 100)
    stations = layer([(-47, -23, 1000)], kind="PointZ", gravity_mgal=[978_550.0])
    return {"INPUT": stations, "DEM": dem}


def test_the_standard_differs_by_the_geoid_the_air_and_the_cap(run):
    job = plateau(run, 4)
    (plain,) = run.rows("gravityanomalies", **job)
    (standard,) = run.rows("gravityanomalies", **job, STANDARD=1)
    assert not run.warnings
    geoid = (plain["dist_mgal"] - plain["freeair"]) / 0.3086
    assert_close(standard["bullard_b"], 1.11, 0.01)
    assert_close(standard["bouguer_c"] - plain["bouguer_c"], 0.1967 * geoid + 0.779 - 1.11, 0.01)


def test_the_standard_says_what_it_overrules_and_when_the_dem_is_too_small(run):
    run("gravityanomalies", **plateau(run, 1), STANDARD=1, DENSITY=2400, ISOSTASY=1)
    assert "The DEM is too small for the standard" in run.warnings
    assert "[DENSITY] is not used" in run.warnings
    assert "the roots beyond it are left out" in run.warnings


def test_the_roots_of_a_wide_plateau_give_back_its_free_air_anomaly(run):
    job = plateau(run, 30)
    (row,) = run.rows("gravityanomalies", **job, STANDARD=1, ISOSTASY=1)
    assert_close(row["isostatic"], row["freeair"], 2.5)


def test_the_isostatic_anomaly_needs_a_dem(run):
    stations = plateau(run, 1)["INPUT"]
    run.refuses("gravityanomalies", "isostatic anomaly needs", INPUT=stations, ISOSTASY=1)
