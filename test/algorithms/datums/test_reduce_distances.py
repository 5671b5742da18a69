import numpy as np
import pyproj
import pytest

from support import proj
from support.data import assert_close, gravity
from support.processing import column, layer
from support.rasters import write_raster

NAME = "reducedistances"
GEOD = pyproj.Geod(ellps="GRS80")
START, AZIMUTHS, LENGTH = (-47.0, -22.0), (0, 45, 90, 200), 30_000
ENDS = [GEOD.fwd(*START, azimuth, LENGTH)[:2] for azimuth in AZIMUTHS]


def slope(end, low, high):
    one, other = (
        proj.through(["+proj=cart +ellps=GRS80"], *p, h) for p, h in ((START, low), (end, high))
    )
    return float(np.linalg.norm(one - other))


def lines(**columns):
    return layer(
        ["LineString({} {}, {} {})".format(*START, *end) for end in ENDS],
        kind="LineString",
        **columns,
    )


@pytest.mark.parametrize("orthometric", [False, True])
def test_slope_distances_in_every_direction_give_the_geodesic(run, orthometric):
    first, *others = orthometric * gravity("H", *np.transpose([START, *ENDS]), model="egm96")[0]
    measured = [slope(end, 800 + first, 1900 + geoid) for end, geoid in zip(ENDS, others)]
    found = run.rows(
        NAME,
        INPUT=lines(d=measured, a=[800] * 4, b=["1900,0"] * 4),
        DISTANCE_FIELD="d",
        START_HEIGHT_FIELD="a",
        END_HEIGHT_FIELD="b",
        HEIGHT_TYPE=int(orthometric),
        MODEL=1,
    )
    assert_close(column(found, "ellips_m"), LENGTH, 5e-4)
    assert_close(column(found, "corr_m"), np.subtract(LENGTH, measured), 5e-4)
    assert not run.warnings


def test_a_horizontal_distance_with_heights_in_z_in_utm(run):
    (x1, x2), (y1, y2) = proj.project(4674, 31983, *np.transpose([START, ENDS[1]]))
    line = layer(
        [f"LineStringZ({x1} {y1} 900, {x2} {y2} 900)"],
        "EPSG:31983",
        "LineStringZ",
        d=[slope(ENDS[1], 900, 900)],
    )
    (row,) = run.rows(NAME, INPUT=line, DISTANCE_FIELD="d", DISTANCE_TYPE=1, HEIGHT_TYPE=0)
    assert_close(row["ellips_m"], LENGTH, 1e-4)


def test_a_distance_on_the_geoid_takes_the_radius_along_its_line(run):
    geoid = write_raster(run.folder / "geoid.tif", np.full((2, 2), 20), -48, -21, 1)
    found = run.rows(
        NAME, INPUT=lines(d=[LENGTH] * 4), DISTANCE_FIELD="d", DISTANCE_TYPE=2, GEOID=geoid
    )
    meridian, prime_vertical = 6344377, 6381135  # GRS80's radii at 22°
    assert_close(column(found, "corr_ppm")[0:3:2], [-20e6 / meridian, -20e6 / prime_vertical], 1e-4)


def test_bad_rows_and_missing_heights(run):
    source = lines(d=[30.0, -5.0, 30000.0, 30000.0], a=[0, 0, -9999, 0], b=[100, 0, 0, 0])
    fields = {"DISTANCE_FIELD": "d", "START_HEIGHT_FIELD": "a", "HEIGHT_TYPE": 0}
    status = column(run.rows(NAME, INPUT=source, END_HEIGHT_FIELD="b", **fields), "status")
    assert [text and text[:20] for text in status] == [
        "the distance is less",
        "the distance is not ",
        "a height is not that",
        None,
    ]
    run.refuses(NAME, "heights of both ends", INPUT=source, **fields)
    run(NAME, INPUT=lines(d=[30.0] * 4), DISTANCE_FIELD="d", DISTANCE_TYPE=2, MODEL=1)
    assert "Are they in metres?" in run.warnings
