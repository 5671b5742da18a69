"""A job of everyday size for each algorithm that computes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from checkout import ROOT
from geoprumo.core.files.wkb import line_blob, point_blobs

from .layers import DATA, landscape, write_grid, write_layer, write_points, write_survey

_COUNT = 4000
_TEMPORARY = "TEMPORARY_OUTPUT"


def everyday_jobs(folder: Path) -> dict[str, dict[str, Any]]:
    """Parameters by algorithm, with the inputs written in `folder`. All outputs are temporary."""
    random = np.random.default_rng(1)
    x, y = random.uniform([[-47.9], [-22.9]], [[-44.1], [-19.1]], (2, _COUNT))
    relief = landscape(400, 1200)
    height = relief[((-19 - y) * 100).astype(int), ((x + 48) * 100).astype(int)]
    noise = random.normal(size=_COUNT)
    columns = {
        "id": np.arange(_COUNT, dtype=float),
        "height": height,
        "gravity_mgal": 978_700 - 0.2 * height + noise,
        "bouguer": height / 20 + noise,
        "freeair": height / 20 + noise,
        "geoid_m": height / 1000 - 5 + noise / 20,
        "astro_lon": x + noise / 3600,
        "astro_lat": y - noise / 3600,
        "azimuth": 180 + noise,
        "rise": np.append(0, noise[1:]),
        "xi_sec": noise,
        "eta_sec": -noise,
    }
    points = str(write_points(folder / "points.gpkg", x, y, **columns))
    some = {name: values[:600] for name, values in columns.items()}
    benchmarks = str(write_points(folder / "benchmarks.gpkg", x[:600], y[:600], **some))
    ids = {"id": columns["id"].tolist()}
    old, new = (
        str(write_layer(folder / f"{epsg}.gpkg", epsg, ogr.wkbPoint25D, blobs, ids))
        for epsg, blobs in (
            (4618, point_blobs(x, y, height)),
            (4674, point_blobs(x - 4e-4, y - 5e-4, height + noise / 10)),
        )
    )
    sides = [line_blob(np.array([a, a + 0.01]), np.array([b, b])) for a, b in zip(x, y)]
    distances = {"d": [1040.0] * _COUNT}
    lines = str(write_layer(folder / "lines.gpkg", 4674, ogr.wkbLineString, sides, distances))
    dem = str(write_grid(folder / "dem.tif", relief, -48, -19, 0.01))
    geoid = str(write_grid(folder / "geoid.tif", relief / 1000 - 5, -48, -19, 0.01))
    anomalies = str(write_grid(folder / "anomalies.tif", relief[::2, ::2] / 20, -48, -19, 0.02))

    book = folder / "book.csv"
    book.write_text("angle,distance,azimuth\n,1000,45\n" + "180,1000,\n" * 200 + "180,,\n")
    sights = folder / "sights.csv"
    satellites = np.array([4e6, -43e5, -25e5]) * 1.2 + random.normal(0, 4e5, (_COUNT, 3))
    directions = satellites - [4e6, -43e5, -25e5] + random.normal(0, 5, (_COUNT, 3))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    table = np.hstack([satellites, directions])
    np.savetxt(sights, table, "%.9f", ",", header="x,y,z,ux,uy,uz", comments="")
    elements = str(DATA / "satellites" / "geodetic_series.tle")

    heights = {"INPUT": points, "HEIGHT_FIELD": "height"}
    checked = {"OUTPUT_ERROR": _TEMPORARY, "OUTPUT_CHECK": _TEMPORARY}
    jobs: dict[str, dict[str, Any]] = {
        "geoidraster": {},
        "stokesgeoid": {"ANOMALIES": anomalies, "KERNEL": 3},
        "veningmeinesz": {"ANOMALIES": anomalies, "OUTPUT_XI": _TEMPORARY},
        "stokespoints": {"INPUT": points},
        "collocationgeoid": {"INPUT": points, "HEIGHT_FIELD": "height", "DEM": dem},
        "fitgeoid": {"INPUT": benchmarks, "GEOID_FIELD": "geoid_m", **checked},
        "convertheights": heights,
        "convertdem": {"INPUT": dem},
        "exportgeoid": {"INPUT": geoid, "FORMAT": 2},
        "datumshift": {"INPUT": old},
        "convertcoordinates": {"COORDINATES": "-22.5 -47.1", "SOURCE_CRS": "EPSG:4618"},
        "datumshiftraster": {"INPUT": dem, "TARGET_CRS": "EPSG:29193"},
        "estimateshift": {"INPUT": old, "TARGET": new, "ID_FIELD": "id"},
        "geocentric": {**heights, "HEIGHT_TYPE": 1},
        "reducedistances": {"INPUT": lines, "DISTANCE_FIELD": "d", "DISTANCE_TYPE": 2},
        "scalecorrectionraster": {"TARGET_CRS": "EPSG:4618", "RESOLUTION": 0.2, "MODEL": 1},
        "transformgeoid": {"INPUT": geoid, "TARGET_CRS": "EPSG:4618"},
        "importstations": {"INPUT": str(ROOT / "examples" / "synthetic_gravity.csv")},
        "deflections": {**heights, "ASTRO_LAT_FIELD": "astro_lat", "ASTRO_LON_FIELD": "astro_lon"},
        "laplaceazimuth": {"INPUT": points, "AZIMUTH_FIELD": "azimuth"},
        "geodeticinverse": {"INPUT": lines},
        "laplacetraverse": {"INPUT": str(book), "START": "-46,-21"},
        "astrolevelling": {"INPUT": points, "ID_FIELD": "id"},
        "chainerrors": {},
        "bestfitdatum": {"INPUT": points},
        "gravitysurvey": {
            "INPUT": str(write_survey(folder / "meter.csv", 20)),
            "BASES": "0=978000",
        },
        "filtergravity": {"INPUT": dem, "FILTER": 7},
        "gravityfieldraster": {"DEM": dem},
        "gravityfieldpoints": heights,
        "gravityanomalies": {**heights, "GRAVITY_FIELD": "gravity_mgal", "DEM": dem},
        "terraincorrection": {"DEM": dem, "RADIUS": 8000},
        "gravitygrid": {"INPUT": points, "FIELD": "bouguer", **checked},
        "geopotentialnumbers": {"INPUT": points, "RISE_FIELD": "rise"},
        "referencesystem": {"SYSTEM": 6},
        "importgrid": {"INPUT": str(DATA / "grids" / "OSGM15_Malin.gri")},
        "satellitetrack": {"INPUT": elements},
        "zonalharmonics": {"INPUT": elements},
        "stationposition": {"INPUT": str(sights)},
    }
    return {name: {**job, "OUTPUT": _TEMPORARY} for name, job in jobs.items()}
