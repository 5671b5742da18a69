from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Caution, Message
from ...core.arrays import Floats
from ...core.datums import OUTSIDE_GEOID
from ...core.files import Geometries
from ...core.global_field import not_a_height
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field, set_geometries
from ..common.framework.run import Run
from ..common.inputs.batch import Batch
from ..common.inputs.layers import Layer
from ..common.outputs.layers import feature_output
from ..common.parameters.kinds import (
    ANY_GEOMETRY,
    Parameter,
    explained,
    features,
    field,
    sink,
)
from ..common.parameters.shared import (
    conversion_parameters,
)
from .height_conversion import HeightConversion, horizontal

_BATCH = 100_000


class ConvertHeights(Algorithm):
    ID = "convertheights"
    GROUP = "geoid"
    TITLE = "Convert heights"
    TAGS = "height,orthometric,normal,ellipsoidal,gnss,geoid,hgeohnor,mapgeo"

    def describe(self) -> list[str]:
        return [
            tr(
                "Converts ellipsoidal heights, as GNSS gives them, to heights above sea level, or "
                "back."
            ),
            tr(
                "H = h − N. A geoid, such as EGM2008 or MAPGEO2015, gives orthometric heights. "
                "IBGE's hgeoHNOR2020 gives the normal heights of Brazil's official system. geoid_m "
                "is N, height_m the result, and sigma_m the value of the uncertainty raster. With "
                "no height field, Z is converted, at every vertex of any geometry."
            ),
            tr(
                "IBGE publishes hgeoHNOR2020 on its site, under Geociências, as text grids of "
                "factors and uncertainties, which “Import a grid” reads. Most of Brazil takes the "
                "Imbituba grid. Amapá takes Santana, although Imbituba has values there, and parts "
                "of the far west take another: see IBGE's map. The cubic spline gives IBGE's own "
                "results; bilinear interpolation is up to 3 cm off. EGM2008 alone fits Brazil's "
                "levelling to about 0.3 m."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            features("INPUT", tr("Layer")),
            explained(
                field("HEIGHT_FIELD", tr("Height (m)"), optional=True), tr("If left out, Z.")
            ),
            *conversion_parameters(),
            sink("OUTPUT", tr("Converted heights"), ANY_GEOMETRY),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        layer = Layer(run)
        name, conversion = layer.height_field(), HeightConversion(run, layer.crs)
        schema = (
            layer.schema if name else layer.schema._replace(crs=horizontal(run, layer.schema.crs))
        )
        fields = [*map(new_field, ("geoid_m", "height_m", "sigma_m"))]
        with feature_output(run, "OUTPUT", schema, fields) as output:
            for batch in layer.batches(_BATCH, 16_000_000):
                output.write(batch, _converted(batch, name, conversion), batch.last_stage)
        return {"OUTPUT": output.destination}


def _converted(batch: Batch, name: str | None, conversion: HeightConversion) -> dict[str, Floats]:
    """The results at each feature's first vertex. A feature is converted whole, or not at all."""

    run, owner = batch.layer.run, np.arange(len(batch))
    if name:
        longitude, latitude, _ = batch.stations()
        places, heights = (longitude, latitude), batch.numbers(name)
    else:
        shapes = Geometries(batch.blobs)
        longitude, latitude, _ = batch.first_vertices(shapes)
        places, heights = batch.layer.crs.to_geographic(*shapes.xy()), shapes.z()
        owner = np.repeat(owner, shapes.sizes)
    geoid = conversion.geoid(*places, batch.first_stage)
    for vertices, reason in (
        (~np.isfinite(heights), Message("Z is empty")),
        not_a_height(heights),
        (np.isnan(geoid), OUTSIDE_GEOID),
    ):
        batch.reject(np.bincount(owner[vertices], minlength=len(batch)) > 0, reason)
    converted = heights + conversion.sign * geoid
    if not name:
        if not heights.any():
            run.say(Caution("Every Z is zero. If the heights are in a field, choose it."))
        z = np.where(batch.has_no_problem()[owner], converted, heights)
        set_geometries(batch.features, shapes.with_coordinates(*shapes.xy(), z))
    rows, first = np.unique(owner, return_index=True)
    return {
        "geoid_m": batch.spread(rows, geoid[first]),
        "height_m": batch.spread(rows, converted[first]),
        "sigma_m": conversion.sigma(longitude, latitude, run.look_at_cancel),
    }
