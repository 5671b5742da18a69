"""A small job for each algorithm, with files for all its inputs and outputs."""

import json

from .rasters import write_raster


def jobs(folder, zone=23):
    """Parameters by algorithm. They use the UTM `zone`, so that pyproj has work to do."""
    folder.mkdir(exist_ok=True)
    crs = f"EPSG:{29170 + zone}"
    points = folder / "points.geojson"
    feature = {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [4e5, 7.5e6]},
        "properties": {},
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
    model = {"MODEL": 1, "MAX_DEGREE": 36}
    found = {
        "geoidraster": {**model, "TARGET_CRS": crs, "RESOLUTION": 1e5, "OUTPUT": "geoid.tif"},
        "gravityfieldraster": {**model, "QUANTITY": 7, "DEM": str(dem), "OUTPUT": "bouguer.tif"},
        "gravityfieldpoints": {**model, "INPUT": str(points), "OUTPUT": "field.gpkg"},
    }
    return {name: {**job, "OUTPUT": str(folder / job["OUTPUT"])} for name, job in found.items()}
