"""Made-up layers to measure with."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from checkout import ROOT
from geoprumo.core import GravityAnomalies, gravity_anomalies, tide_correction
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


def write_grid(
    path: Path, values: Floats, west: float, north: float, size: float, epsg: int = 4674
) -> Path:
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, 1, gdal.GDT_Float32, ["TILED=YES"]
    )
    dataset.SetGeoTransform([west, size, 0, north, 0, -size])
    dataset.SetProjection(f"EPSG:{epsg}")
    dataset.GetRasterBand(1).WriteRaster(0, 0, columns, rows, values.astype(np.float32).tobytes())
    return path


def landscape(size: int, relief: float) -> Floats:
    """Fractal heights from 0 to `relief`."""
    waves = np.hypot(np.fft.fftfreq(size)[:, None], np.fft.rfftfreq(size))
    waves[0, 0] = 1
    heights = np.fft.irfft2(
        np.fft.rfft2(np.random.default_rng(1).normal(size=(size, size))) / waves**1.7
    )
    return (heights - heights.min()) / np.ptp(heights) * relief


def south_africa() -> tuple[Floats, Floats, GravityAnomalies]:
    path = DATA / "gravity" / "south_africa.csv"
    latitude, longitude, height, gravity = np.loadtxt(path, delimiter=",", skiprows=1).T
    return longitude, latitude, gravity_anomalies(gravity, latitude, height)


def write_points(path: Path, longitude: Floats, latitude: Floats, **columns: Floats) -> Path:
    """Points on SIRGAS 2000."""
    lists = {name: values.tolist() for name, values in columns.items()}
    return write_layer(path, 4674, ogr.wkbPoint, point_blobs(longitude, latitude), lists)


def write_survey(path: Path, days: int) -> Path:
    """A field book with 200 readings a day: 40 set-ups, of which a quarter are repeats."""
    random = np.random.default_rng(1)
    lines = ["station,time_utc,reading_mgal,lat,lon"]
    for day in range(days):
        own = 1 + 30 * day + np.arange(30)
        route = [0, *own[:15], 0, *own[15:], *own[:20:5], *np.maximum(own[:3] - 30, 0), 0]
        start = np.datetime64("2020-01-01T11:00") + np.timedelta64(day, "D")
        for visit, station in enumerate(route):
            value = 3000 + 20 * np.sin(station) + 0.002 * visit + random.normal(0, 0.005)
            times = start + 15 * visit + np.arange(5)
            dates = (times - np.datetime64("1858-11-17")) / np.timedelta64(1, "D")
            for time, tide in zip(times, tide_correction(dates, -47, -23)):
                lines.append(f"{station},{time},{value - tide:.3f},{-23 + station / 1e6},-47")
    path.write_text("\n".join(lines))
    return path
