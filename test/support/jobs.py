"""A small job for each algorithm, with files for all its inputs and outputs."""

import json

from .data import data
from .rasters import write_raster


def jobs(folder, zone=23):
    """Parameters by algorithm. They use the UTM `zone`, so that pyproj has work to do."""
    folder.mkdir(exist_ok=True)
    crs = f"EPSG:{29170 + zone}"
    points = folder / "points.geojson"
    feature = {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [4e5, 7.5e6]},
        "properties": {"id": 1, "d": 1000},
    }
    points.write_text(
        json.dumps(
            {
                "type": "FeatureCollection",
                "crs": {"type": "name", "properties": {"name": crs}},
                "features": [feature],
            }
        )
    )
    dem = write_raster(folder / "dem.tif", [[100, 200], [300, 400]], 4e5, 7.5e6, 5000, crs)
    solid = folder / "solid.geojson"
    solid.write_text(points.read_text().replace("7500000.0]", "7500000.0, 700]"))
    table = folder / "stations.csv"
    table.write_text("nome;E;N\nA;400000,5;7500000,5\n")
    lines = folder / "lines.geojson"
    lines.write_text(
        points.read_text()
        .replace("Point", "LineString")
        .replace("[400000.0, 7500000.0]", "[[4e5, 75e5], [401000, 75e5]]")
    )
    model = {"MODEL": 1, "MAX_DEGREE": 36}
    found = {
        "datumshift": {"INPUT": str(points), "OUTPUT": "shifted.gpkg"},
        "datumshiftraster": {"INPUT": str(dem), "OUTPUT": "shifted.tif"},
        "transformgeoid": {"INPUT": str(dem), "OUTPUT": "carried.tif"},
        "installgrids": {
            "SOURCE": str(data("brazil/ibge-tif")),
            "GRID_FOLDER": str(folder / "grids"),
            "OUTPUT": "grids",
        },
        "estimateshift": {
            "INPUT": str(solid),
            "TARGET": str(solid),
            "ID_FIELD": "id",
            "REPORT": str(folder / "a.html"),
            "OUTPUT": "residuals.gpkg",
        },
        "geocentric": {**model, "INPUT": str(points), "HEIGHT_TYPE": 1, "OUTPUT": "xyz.gpkg"},
        "reducedistances": {
            **model,
            "INPUT": str(lines),
            "DISTANCE_FIELD": "d",
            "DISTANCE_TYPE": 2,
            "OUTPUT": "reduced.gpkg",
        },
        "scalecorrectionraster": {
            "GEOID": str(dem),
            "OUTPUT_CONTOURS": str(folder / "contours.gpkg"),
            "OUTPUT": "ppm.tif",
        },
        "importstations": {"INPUT": str(table), "CRS": crs, "OUTPUT": "stations.gpkg"},
        "geoidraster": {**model, "TARGET_CRS": crs, "RESOLUTION": 1e5, "OUTPUT": "geoid.tif"},
        "gravityfieldraster": {**model, "QUANTITY": 7, "DEM": str(dem), "OUTPUT": "bouguer.tif"},
        "gravityfieldpoints": {**model, "INPUT": str(points), "OUTPUT": "field.gpkg"},
    }
    return {name: {**job, "OUTPUT": str(folder / job["OUTPUT"])} for name, job in found.items()}
