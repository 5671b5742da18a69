"""Every algorithm as a model's step and on a selection, and the models that ship."""

import numpy as np
import pytest
from qgis import processing
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from checkout import ROOT
from geoprumo.core import SAD69, SIRGAS2000
from support.data import assert_close, gravity, table
from support.jobs import as_only_step, jobs
from support.processing import algorithms, column, layer, opened, rows
from support.programs import command_line
from support.rasters import Raster

EXAMPLES = ROOT / "examples"


def test_every_algorithm_is_a_step_with_temporary_outputs(qgis, tmp_path):
    work = jobs(tmp_path)
    for algorithm in algorithms(models=False):
        model, outputs = as_only_step(algorithm, work[algorithm.name()])
        results = processing.run(model, dict(outputs))
        assert all(results[name] for name in outputs), algorithm.name()


def test_every_algorithm_takes_a_selection_and_writes_to_memory(run, tmp_path):
    work, project = jobs(tmp_path), QgsProject.instance()
    for algorithm in algorithms(models=False):
        name = algorithm.name()
        job = {k: "memory:" if str(v).endswith(".gpkg") else v for k, v in work[name].items()}
        sources = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "source"]
        sources = [key for key in sources if key in job and not job[key].endswith(".tle")]
        if not sources:
            continue
        run(name, **job)
        expected = run.warnings
        for key in sources:
            copy = opened(job[key]).materialize(QgsFeatureRequest())
            copy.selectAll()
            copy.dataProvider().addFeatures([QgsFeature(copy.fields())])  # would give a warning
            project.addMapLayer(copy)
            job[key] = QgsProcessingFeatureSourceDefinition(copy.id(), True)
        results = run(name, **job)
        assert run.warnings == expected, name
        for key in (key for key, value in job.items() if value == "memory:"):
            assert results[key].providerType() == "memory"
            assert results[key].featureCount() > 0
    project.removeAllMapLayers()


@pytest.mark.parametrize("dem", [{}, {"DEM": EXAMPLES / "synthetic_dem.tif"}])
def test_from_stations_to_a_fitted_geoid(run, tmp_path, dem):
    files = {
        "INPUT": EXAMPLES / "synthetic_gravity.csv",
        "BENCHMARKS": EXAMPLES / "synthetic_benchmarks.csv",
    }
    outputs = {"fit:OUTPUT": tmp_path / "geoid.tif", "grid:OUTPUT": tmp_path / "grid.tif"}
    run("gravitytogeoid", **files, **dem, **outputs)
    x, y = np.random.default_rng(1).uniform([[-46.6], [-21.6]], [[-45.4], [-20.4]], (2, 20))
    made = gravity("H", x, y)[0] + 0.3 + 0.1 * (y + 21)  # as the examples were
    assert_close(Raster(outputs["fit:OUTPUT"]).at(x, y), made, 0.06)
    assert ("DEM" in Raster(outputs["grid:OUTPUT"]).metadata) == bool(dem)
    assert "ATMOSPHERE: added" in run.log


def test_from_laplace_points_to_a_datum(run):
    files = {"INPUT": EXAMPLES / "laplace_stations.csv", "LEGS": EXAMPLES / "laplace_legs.csv"}
    found = run(
        "laplacetodatum", **files, **{"datum:OUTPUT": "memory:", "deflections:OUTPUT": "memory:"}
    )
    assert found["datum:OUTPUT"].crs().authid() == "EPSG:4225"
    expected = table("brazil/laplace_expected.csv")
    assert_close(
        column(rows(found["datum:OUTPUT"]), "geoid_m"), expected[expected.dtype.names[-1]], 0.005
    )


def test_from_sad69_to_sirgas_with_orthometric_heights(run):
    points = layer([(*SAD69.origin, 760)], "EPSG:4618", "PointZ")
    (row,) = rows(
        run("tosirgasheights", INPUT=points, **{"heights:OUTPUT": "memory:"})["heights:OUTPUT"]
    )
    place, point = (
        SIRGAS2000.from_geocentric(*SAD69.to_geocentric(*SAD69.origin, 0))[:2],
        row["geometry"].constGet(),
    )
    assert_close([point.x(), point.y()], place, 1e-9)
    assert_close([point.z(), row["height_m"]], 760 - gravity("H", *place)[0], 0.001)


def test_the_models_files_run_from_the_command_line_too(tmp_path):
    work = jobs(tmp_path)
    for path in sorted((ROOT / "plugin" / "models").glob("*.model3")):
        job = work[path.stem]
        command_line(tmp_path, "run", path, "--", *(f"{k}={v}" for k, v in job.items()))
        assert all((tmp_path / job[key]).exists() for key in job if ":OUTPUT" in key)
