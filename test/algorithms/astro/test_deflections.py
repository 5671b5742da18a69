import re

import numpy as np
import pytest
from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from geoprumo.core import SAD69
from support.data import assert_close, table
from support.processing import colours, column, layer, opened, rows
from support.survey import dms

FIELDS = {"ASTRO_LAT_FIELD": "lat", "ASTRO_LON_FIELD": "lon"}
CHUA = {"lat": ["19°45'41,34\" S"], "lon": ["48 06 07.80 O"]}


def test_the_laplace_points(laplace_points):
    found, expected = rows(laplace_points), table("brazil/laplace_expected.csv")
    for name in ("xi_sec", "eta_sec"):
        assert_close(column(found, name), expected[name], 0.0006)


def test_chua_beside_egm2008_on_sad69(run):
    (row,) = run.rows("deflections", INPUT=layer([SAD69.origin], "EPSG:4618", **CHUA), **FIELDS)
    found = [row[name] for name in ("xi_sec", "eta_sec", "defl_sec", "xi_res", "eta_res")]
    assert_close(found, [0.31, -3.52, 3.53, 0.31 - 0.29, -3.52 + 3.40], 0.01)
    assert_close(row["defl_az"], 275.08, 0.01)
    assert (row["outlier"], row["status"]) == (0, None)


def test_packed_angles_as_numbers(run):
    points = layer([SAD69.origin], "EPSG:4618", lat=[-19.454134], lon=[-48.06078])
    (row,) = run.rows("deflections", INPUT=points, PACKED=True, MODEL=1, **FIELDS)
    assert_close([row["xi_sec"], row["eta_sec"]], [0.31, -3.52], 0.005)


def test_slips_are_named_and_a_blunder_stands_out(run):
    north, east = -dms(19, 45, 41.34), -dms(48, 6, 7.8)
    cases = [
        (north, east, None),
        (north + 20 / 3600, east + 360, None),
        (north, -east, "west must be negative"),
        (-north, -east, "west must be negative"),
        (-north, east, "south must be negative"),
        (east, north, "swapped"),
        (north + 0.034, east, "above 2′"),
        (None, None, "nothing was observed"),
        ("19 61 00 S", east, "60 or more"),
        ("48 W", east, "other coordinate's letter"),
    ]
    lat, lon = ([None if case[k] is None else str(case[k]) for case in cases] for k in (0, 1))
    points = layer([SAD69.origin] * len(cases), "EPSG:4618", lat=lat, lon=lon)
    found = run.rows("deflections", INPUT=points, **FIELDS)
    assert column(found, "outlier")[:3] == [0, 1, None]
    for row, (*_, status) in zip(found[2:], cases[2:]):
        assert status in row["status"]
        assert row["xi_sec"] is row["eta_sec"] is None
    assert "marked as outliers: 1." in run.warnings


def test_an_unknown_datum_costs_only_the_residuals(run):
    points = layer([SAD69.origin], "PROJ:+proj=longlat +a=6378200 +rf=298", **CHUA)
    (row,) = run.rows("deflections", INPUT=points, **FIELDS)
    assert_close(row["eta_sec"], -3.52, 0.01)
    assert row["xi_res"] is None
    assert "nothing is compared" in run.warnings


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "memory:"])
def test_the_output_is_styled_as_arrows_of_its_own_fields(run, tmp_path, name):
    points = layer([SAD69.origin], "EPSG:4618", xi_sec=[np.pi], **CHUA)
    path = name if ":" in name else str(tmp_path / name)
    result = opened(run("deflections", INPUT=points, OUTPUT=path, MODEL=1, **FIELDS)["OUTPUT"])
    arrow = result.renderer().rootRule().children()[0].symbol().symbolLayer(0)
    assert re.findall(r'"(\w+)"', arrow.geometryExpression()) == ["eta_sec", "xi_sec_2"]


def test_the_style_is_applied_when_processing_loads_the_file(run, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.gpkg"), QgsProject.instance())
    points = layer([SAD69.origin], "EPSG:4618", **CHUA)
    path = run("deflections", INPUT=points, OUTPUT=output, MODEL=1, **FIELDS)["OUTPUT"]
    assert run.context.layerToLoadOnCompletionDetails(path).postProcessor() is not None


def test_a_saved_style_draws_the_stations_and_the_outliers(run):
    places = [SAD69.origin, (SAD69.origin[0] + 0.01, SAD69.origin[1] + 0.01)]
    points = layer(places, "EPSG:4618", **{name: values * 2 for name, values in CHUA.items()})
    assert {"#1d6a96", "#c03a35"} <= colours(run("deflections", INPUT=points, **FIELDS)["OUTPUT"])


def test_the_legends_icon_leaves_room_for_its_label(run):
    points = layer([SAD69.origin], "EPSG:4618", **CHUA)
    result = opened(run("deflections", INPUT=points, MODEL=1, **FIELDS)["OUTPUT"])
    tree = QgsLayerTree()
    node = tree.addLayer(result)
    model = QgsLayerTreeModel(tree)
    model.setLegendMapViewData(0.01, 96, 1e6)
    assert model.layerLegendNodes(node)[0].minimumIconSize().width() < 100  # a third of the panel
