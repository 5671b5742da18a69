"""Made-up layers to measure with."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr, osr

from checkout import ROOT
from geoprumo.core.arrays import Floats
from geoprumo.core.files.wkb import point_blobs

DATA = Path(os.environ.get("GEOPRUMO_TEST_DATA", ROOT.parent / "shared" / "data"))


def write_layer(
    path: Path, epsg: int, kind: int, blobs: Iterable[bytes], columns: Mapping[str, Sequence[Any]]
) -> Path:
    """A GeoPackage of WKB geometries, with fields of text or of floats."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = package.CreateLayer("features", crs, kind, ["SPATIAL_INDEX=NO"])
    for name, values in columns.items():
        is_text = isinstance(values[0], str)
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if is_text else ogr.OFTReal))
    layer.StartTransaction()
    for blob, *cells in zip(blobs, *columns.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, value in enumerate(cells):
            feature.SetField(index, value)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(blob))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def write_points(path: Path, longitude: Floats, latitude: Floats, **columns: Floats) -> Path:
    """Points on SIRGAS 2000."""
    lists = {name: values.tolist() for name, values in columns.items()}
    return write_layer(path, 4674, ogr.wkbPoint, point_blobs(longitude, latitude), lists)
