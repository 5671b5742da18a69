import pytest

from checkout import ROOT


@pytest.fixture
def laplace_points(run):
    """The example's stations, with their deflections."""
    stations = run("importstations", INPUT=ROOT / "examples/laplace_stations.csv", CRS="EPSG:4225")
    fields = {"ASTRO_LAT_FIELD": "astro_lat", "ASTRO_LON_FIELD": "astro_lon"}
    return run("deflections", INPUT=stations["OUTPUT"], MODEL=1, **fields)["OUTPUT"]
