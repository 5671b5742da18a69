"""The real QGIS window on a virtual screen, with the ZIP installed."""

import shutil

import pytest

import desktop
from support.data import lacking
from support.processing import algorithms


@pytest.mark.parametrize(
    ("locale", "geoid", "title"),
    [
        ("en_US", "Geoid height", "Convert heights"),
        ("pt_BR", "Ondulação geoidal", "Converter altitudes"),
    ],
)
def test_a_new_users_visit(qgis, tmp_path, locale, geoid, title):
    if not shutil.which("xvfb-run"):
        lacking("the program xvfb-run")
    found, count = desktop.visit(tmp_path, locale), len(algorithms())
    assert found["errors"] == []
    assert (len(found["dialogs"]), found["algorithms"], found["reloaded"]) == (count, count, count)
    assert found["left"] == []
    assert title.lower() in found["dialogs"]["convertheights"].lower()
    assert found["layers"]["geoidraster"] == {geoid: "singlebandpseudocolor"}
    assert sorted(found["layers"]["gravitygrid"].values()) == [
        "RuleRenderer",
        *["singlebandpseudocolor"] * 2,
    ]
    assert "RuleRenderer" in found["layers"]["laplacetodatum"].values()
    assert all(layers and "OUTPUT" not in layers for layers in found["layers"].values())
    assert found["batch"] == ["batch0.tif", "batch1.tif"]
    assert min(found["search"].values()) >= 3
