import numpy as np
import pytest

from support.data import assert_close, data
from support.rasters import Raster


@pytest.mark.parametrize(
    ("name", "epsg", "unit", "node", "voids"),
    [
        ("GGM05C_n70_gravity_anomaly_sa.gdf", "4326", "mGal", (-158.75, 66.8, 10.714942), 0),
        ("OSGM15_Malin.gri", "4326", "", (-5, 51, 54.254), 0),
        ("OSGM15_Malin.gtx", "4326", "m", (-5, 51, 54.254), 0),
        ("hgeoHNOR2020_IMBITUBA_native_excerpt.txt", "4674", "m", (-47.375, -21.875, -6.25), 0),
        ("isg2_example.1.isg", "7912", "m", (121, 41, 33.4444), 4),
        ("isg2_example.2.isg", "7912", "m", (121, 41, 33.4444), 4),
        ("isg2_example.3.isg", "7912", "m", (120, 40, 30.1234), 4),
    ],
)
def test_every_real_grid(run, name, epsg, unit, node, voids):
    found = run.raster("importgrid", INPUT=data(f"grids/{name}"))
    assert (found.epsg, found.unit, np.isnan(found.values).sum()) == (epsg, unit, voids)
    assert_close(found.values[np.hypot(found.x - node[0], found.y - node[1]) < 1e-6], node[2], 1e-5)
    assert not run.warnings


def test_ibges_text_is_its_geotiff(run):
    found = run.raster("importgrid", INPUT=data("grids/hgeoHNOR2020_IMBITUBA_native_excerpt.txt"))
    official = Raster(data("brazil/hgeoHNOR2020_IMBITUBA_fator.tif"))
    assert_close(found.values, official.at(found.x, found.y), 1e-5)


def test_a_grid_in_metres_needs_its_crs(run, tmp_path):
    path = tmp_path / "utm.gri"
    path.write_text("7400000 7401000 300000 301000 1000 1000\n1 -23\n1 2\n3 4\n")
    run.refuses("importgrid", "does not suit WGS 84", INPUT=path)
    found = run.raster("importgrid", INPUT=path, CRS="EPSG:31983", UNIT="m")
    assert (found.transform, found.unit) == ((299500, 1000, 0, 7401500, 0, -1000), "m")
    run.refuses(
        "importgrid", "does not suit", INPUT=data("grids/OSGM15_Malin.gri"), CRS="EPSG:31983"
    )
