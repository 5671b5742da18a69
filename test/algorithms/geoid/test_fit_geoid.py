import numpy as np
import pytest

from support.data import assert_close, egm96_grid, table
from support.processing import column, layer, rows
from support.rasters import Raster, write_raster

HEIGHTS = {"ELLIPSOIDAL_FIELD": "h", "LEVELLED_FIELD": "levelled"}


def test_accuracy_on_brazils_benchmarks(run, tmp_path):
    given = table("brazil/gnss_levelling_592.csv")
    points = layer(
        list(zip(given["lon"], given["lat"])),
        h=given["h_geom_m"].tolist(),
        levelled=given["H_orto_m"].tolist(),
    )
    outputs = {"OUTPUT_CHECK": tmp_path / "check.gpkg", "OUTPUT_ERROR": tmp_path / "error.tif"}
    found = run("fitgeoid", INPUT=points, REPORT=tmp_path / "a.html", **HEIGHTS, **outputs)
    print(
        f"Brazil's benchmarks: from {found['SD_BEFORE']:.3f} m to {found['SD_LOO']:.3f} m, left out"
    )
    assert found["SD_BEFORE"] == pytest.approx(0.268, abs=0.001)
    assert found["SD_LOO"] <= 0.20
    check = rows(found["OUTPUT_CHECK"])
    assert np.std(column(check, "loo_m"), ddof=1) == pytest.approx(found["SD_LOO"])
    assert len(check) == 592
    converted = run.rows("convertheights", INPUT=points, HEIGHT_FIELD="h", GEOID=found["OUTPUT"])
    assert_close(column(converted, "height_m") - given["H_orto_m"], column(check, "resid_m"), 0.005)
    assert np.isfinite(Raster(found["OUTPUT_ERROR"]).values).all()


def test_a_raster_on_its_own_grid_with_an_outlier_dropped(run, tmp_path):
    geoid = write_raster(tmp_path / "geoid.tif", np.full((20, 30), -5.0), -48, -21, 0.1)
    x, y = np.random.default_rng(1).uniform([[-48], [-23]], [[-45], [-21]], (2, 20))
    observed = -4.7 + 0.1 * (y + 22) + (np.arange(20) == 3)
    points = layer([*zip(x, y), (-30, -10)], n=[*observed.tolist(), 0.0])
    options = {
        "GEOID_FIELD": "n",
        "SURFACE": 2,
        "DROP_OUTLIERS": True,
        "OUTPUT_CHECK": tmp_path / "c.gpkg",
    }
    found = run.raster("fitgeoid", INPUT=points, GEOID=geoid, **options)
    assert found.values.shape == (20, 30)
    assert_close(found.values, -4.7 + 0.1 * (found.y + 22), 0.001)
    check = rows(tmp_path / "c.gpkg")
    assert (check[3]["outlier"], check[20]["status"]) == (1, "outside the geoid raster")


def test_one_benchmark_gives_a_bias_and_slips_are_refused(run, tmp_path):
    points = layer([(-60, -3)], h=[90.0], levelled=[100.0])
    found = run("fitgeoid", INPUT=points, SURFACE=1, MODEL=1, REPORT=tmp_path / "a.html", **HEIGHTS)
    assert found["SD_LOO"] is None
    assert_close(Raster(found["OUTPUT"]).at([-60], [-3]), -10, 0.001)
    near = run.raster("fitgeoid", INPUT=points, SURFACE=1, GEOID=egm96_grid(), **HEIGHTS)
    assert near.values.shape == (20, 20)
    swapped = {"ELLIPSOIDAL_FIELD": "levelled", "LEVELLED_FIELD": "h"}
    run.refuses("fitgeoid", "wrong sign", INPUT=points, SURFACE=1, MODEL=1, **swapped)
    run.refuses("fitgeoid", "Choose a simpler one", INPUT=points, MODEL=1, **HEIGHTS)
    run.refuses("fitgeoid", "or else both", INPUT=points, ELLIPSOIDAL_FIELD="h")
