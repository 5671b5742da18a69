"""The styles and metadata beside outputs: ours are kept current, and the user's are kept."""

import shutil

import pytest
from qgis import processing
from qgis.core import QgsRasterLayer, QgsVectorLayer

from checkout import ROOT
from support.data import assert_close
from support.outputs import SMALL, ramp, stations, survey
from support.processing import opened

GEOID = {"RESOLUTION": 2, **SMALL}


def renderer(path):
    layer = QgsRasterLayer(str(path)) if path.suffix == ".tif" else QgsVectorLayer(str(path))
    return layer.renderer().type()


@pytest.mark.parametrize("points", ["b.gpkg", "b.shp"])
def test_a_raster_and_a_layer_of_one_name_both_open_styled(run, points):
    raster, points = run.folder / "b.tif", run.folder / points
    expected = ("singlebandpseudocolor", "RuleRenderer")
    run("gravitygrid", INPUT=survey(), OUTPUT=raster, OUTPUT_CHECK=points)
    assert (renderer(raster), renderer(points)) == expected
    run("geoidraster", OUTPUT=raster, **GEOID)
    assert (renderer(raster), renderer(points)) == expected
    assert ramp(QgsRasterLayer(str(raster)))[0] < -10
    run("gravitygrid", INPUT=survey(), OUTPUT_CHECK=points)
    assert (renderer(raster), renderer(points)) == expected
    assert ramp(QgsRasterLayer(str(raster)))[0] < -10


def test_our_style_goes_with_the_data_that_it_was_for(run):
    raster, points = run.folder / "b.tif", run.folder / "b.gpkg"
    source = run("geoidraster", **GEOID)["OUTPUT"]
    run("gravitygrid", INPUT=survey(), OUTPUT=raster, OUTPUT_CHECK=points)
    run("datumshiftraster", INPUT=source, TARGET_CRS="EPSG:4618", OUTPUT=raster)
    assert (renderer(raster), renderer(points)) == ("singlebandgray", "RuleRenderer")
    run("geocentric", INPUT=stations(), OUTPUT=points)
    assert "renderer" not in (run.folder / "b.qml").read_text(encoding="utf-8")
    run("geoidraster", OUTPUT=raster, **GEOID)
    assert (renderer(raster), renderer(points)) == ("singlebandpseudocolor", "singleSymbol")


@pytest.mark.parametrize("how", ["saved by QGIS", "edited by hand", "of another layer"])
def test_a_style_that_we_did_not_write_is_never_replaced(run, project, how):
    raster, style = run.folder / "a.tif", run.folder / "a.qml"
    run("geoidraster", OUTPUT=raster, **GEOID)
    if how == "saved by QGIS":
        layer = QgsRasterLayer(str(raster))
        layer.renderer().setOpacity(0.5)
        layer.saveNamedStyle(str(style))
    elif how == "edited by hand":
        style.write_text(style.read_text().replace('opacity="1"', 'opacity="0.5"'))
    else:
        stations().saveNamedStyle(str(style))
    before = style.read_bytes()
    run("gravityfieldraster", OUTPUT=raster, **GEOID)
    assert style.read_bytes() == before
    assert "a.qml was not written by GeoPrumo" in run.warnings

    processing.runAndLoadResults("geoprumo:geoidraster", {"OUTPUT": str(raster), **GEOID})
    (loaded,) = project.mapLayers().values()
    assert len(ramp(loaded)) == 10
    assert loaded.renderer().opacity() == (1 if how == "of another layer" else 0.5)


def test_a_style_of_the_first_release_is_ours(run):
    shutil.copy(ROOT / "test" / "stored" / "version1" / "geoid.qml", run.folder / "a.qml")
    path = run("gravityfieldraster", OUTPUT=run.folder / "a.tif", **GEOID)["OUTPUT"]
    stops = ramp(QgsRasterLayer(path))
    assert_close(stops[0], -stops[-1], 0)
    assert not run.warnings


def test_a_style_saved_inside_a_geopackage_outlives_its_data(run):
    path = run("geocentric", INPUT=stations())["OUTPUT"]
    layer = opened(path)
    layer.renderer().symbol().setSize(7)
    layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    run("geocentric", INPUT=stations(5), OUTPUT=path)
    layer = opened(path)
    assert (layer.featureCount(), layer.renderer().symbol().size()) == (5, 7)


def test_metadata_that_the_user_wrote_is_kept(run):
    path = run("geocentric", INPUT=stations(), OUTPUT=run.folder / "a.shp")["OUTPUT"]
    layer = opened(path)
    metadata = layer.metadata()
    metadata.setAbstract("Marcos da gleba")
    layer.setMetadata(metadata)
    layer.saveNamedMetadata(str(run.folder / "a.qmd"))
    del layer
    for _ in range(2):
        run("gravityfieldpoints", INPUT=stations(), OUTPUT=path, **SMALL)
    layer = opened(path)
    layer.loadDefaultMetadata()
    assert layer.metadata().abstract() == "Marcos da gleba"
    assert sum("MODEL=EGM96" in line for line in layer.metadata().history()) == 1
