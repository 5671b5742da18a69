import numpy as np

from geoprumo.core.files.wkb import Geometries
from support.data import peer

ogr = peer("osgeo.ogr")

SHAPES = [
    "GEOMETRYCOLLECTION Z (POINT Z (1 2 3),GEOMETRYCOLLECTION Z (LINESTRING Z (3 4 5,5 6 7)))",
    "POINT EMPTY",
    "TIN Z (((0 0 1,0 1 1,1 1 1,0 0 1)))",
    "MULTIPOLYGON EMPTY",
    "POINT M (7 8 9)",
]


def test_mixed_geometries_move_as_ogr_reads_them():
    shapes = [ogr.CreateGeometryFromWkt(text) for text in SHAPES]
    geometries = Geometries([b"", *(bytes(shape.ExportToIsoWkb(ogr.wkbNDR)) for shape in shapes)])
    assert geometries.sizes.tolist() == [0, 3, 0, 4, 0, 1]
    np.testing.assert_array_equal(geometries.z(), [3, 5, 7, 1, 1, 1, 1, np.nan])
    x, y = geometries.xy()
    nothing, *swapped = geometries.with_coordinates(y, x)
    assert nothing == b""
    for shape, blob in zip(shapes, swapped):
        shape.SwapXY()
        assert ogr.CreateGeometryFromWkb(blob).ExportToIsoWkt() == shape.ExportToIsoWkt()


def test_the_older_way_to_mark_z():
    blob = ogr.CreateGeometryFromWkt("LINESTRING (1 2 3,4 5 6)").ExportToWkb(ogr.wkbNDR)
    assert Geometries([bytes(blob)]).z().tolist() == [3, 6]
