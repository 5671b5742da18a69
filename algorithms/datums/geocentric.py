from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsWkbTypes,
)

from ...core import Caution, CoordinateSystem, Message
from ...core.files import point_blobs
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field, set_geometries
from ..common.framework.run import Run, as_wkt
from ..common.inputs.geoid_choice import chosen_separation
from ..common.inputs.layers import Layer
from ..common.outputs.layers import feature_output
from ..common.parameters.anchored import SourceParameter
from ..common.parameters.kinds import (
    ANY_GEOMETRY,
    Parameter,
    choice,
    crs,
    explained,
    field,
    sink,
)
from ..common.parameters.shared import geoid_parameters, height_type

_BATCH = 200_000
_XYZ = ("x_m", "y_m", "z_m")


class Geocentric(Algorithm):
    ID = "geocentric"
    GROUP = "datums"
    TITLE = "Geocentric coordinates"
    TAGS = "geocentric,cartesian,xyz,ecef,gnss"

    def describe(self) -> list[str]:
        return [
            tr("Converts points to Cartesian X, Y and Z, or a table of X, Y and Z to points."),
            tr(
                "X, Y and Z are in metres from the centre of the datum's own ellipsoid: no datum "
                "is shifted. To XYZ, the new fields are x_m, y_m and z_m. From XYZ, they are "
                "lat_deg, lon_deg and height_m, which is also the points' Z."
            ),
            tr(
                "Heights above sea level need the geoid, from a raster or the model. Leaving it "
                "out would move a point by N, which is tens of metres. The conversion itself is "
                "exact."
            ),
        ]

    def declare(self) -> list[Parameter]:
        tables = [QgsProcessing.SourceType.TypeVector]
        return [
            SourceParameter("INPUT", tr("Points, or a table of XYZ"), tables),
            choice("DIRECTION", tr("Direction"), [tr("To XYZ"), tr("From XYZ")]),
            explained(
                field("HEIGHT_FIELD", tr("To XYZ: height field (m)"), optional=True),
                tr("By default Z."),
            ),
            *(
                explained(
                    field(
                        f"{axis}_FIELD",
                        tr("From XYZ: {axis} field (m)").format(axis=axis),
                        optional=True,
                    ),
                    tr("By default {name}.").format(name=name),
                )
                for axis, name in zip("XYZ", _XYZ)
            ),
            explained(
                crs("TARGET_CRS", tr("From XYZ: CRS of the points")),
                tr(
                    "It must be on the datum of X, Y and Z. By default the layer's, else SIRGAS "
                    "2000."
                ),
            ),
            height_type(default=0),
            *geoid_parameters(),
            sink("OUTPUT", tr("Converted"), ANY_GEOMETRY),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        run.record(HEIGHT_TYPE=("ellipsoidal", "orthometric")[run.choice("HEIGHT_TYPE")])
        return {"OUTPUT": _from_xyz(run) if run.choice("DIRECTION") else _to_xyz(run)}


def _to_xyz(run: Run) -> str:

    layer = Layer(run)
    height_field, separation = layer.field("HEIGHT_FIELD"), chosen_separation(run, layer.crs)
    if not (height_field or layer.has_z):
        run.say(Caution("There is no height field and no Z, so every height is taken as 0."))
    with feature_output(run, "OUTPUT", layer.schema, list(map(new_field, _XYZ))) as output:
        for batch in layer.batches(_BATCH):
            longitude, latitude, z = batch.stations()
            height = batch.heights(height_field, z, 0) + separation(batch, longitude, latitude)
            xyz = layer.crs.datum.ellipsoid.to_cartesian(longitude, latitude, height)
            output.write(batch, dict(zip(_XYZ, xyz)), batch.last_stage)
    return output.destination


def _from_xyz(run: Run) -> str:

    layer = Layer(run)
    names = [layer.required_field(f"{axis}_FIELD", name) for axis, name in zip("XYZ", _XYZ)]
    own = layer.schema.crs if layer.schema.crs.isValid() else run.crs_named("EPSG:4674")
    schema = layer.schema._replace(
        geometry=QgsWkbTypes.Type.PointZ, crs=run.crs("TARGET_CRS") or own
    )
    system = CoordinateSystem.read(as_wkt(schema.crs))
    separation, results = chosen_separation(run, system), ("lat_deg", "lon_deg", "height_m")
    with feature_output(run, "OUTPUT", schema, list(map(new_field, results))) as output:
        for batch in layer.batches(_BATCH):
            xyz = np.array([batch.numbers(name) for name in names])
            deep = np.linalg.norm(xyz, axis=0) < 6.3e6
            batch.reject(deep, Message("deep inside the Earth: are X, Y and Z in metres?"))
            longitude, latitude, height = system.datum.ellipsoid.to_geodetic(
                *map(batch.nan_if_rejected, xyz)
            )
            height -= separation(batch, longitude, latitude)
            x, y = system.from_geographic(longitude, latitude)
            batch.reject(np.isnan(x), Message("outside the range of a CRS"))
            set_geometries(batch.features, point_blobs(batch.nan_if_rejected(x), y, height))
            output.write(batch, dict(zip(results, (latitude, longitude, height))), batch.last_stage)
    return output.destination
