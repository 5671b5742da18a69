from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core import Caution, astronomic_deflections
from ...core.astro import astronomic_slips, size_and_azimuth, stands_out
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.outputs.layers import feature_output
from ..common.outputs.vector_styles import deflection_arrows
from ..common.parameters.kinds import Parameter, explained, field, points, sink, usual_field
from ..common.parameters.shared import model_parameters, packed
from .prediction import Prediction

_COLUMNS = ("xi_sec", "eta_sec", "defl_sec", "defl_az", "xi_res", "eta_res")
_BATCH = 200_000


class Deflections(Algorithm):
    ID = "deflections"
    GROUP = "astro"
    TITLE = "Deflections of the vertical"
    TAGS = "deflection,vertical,plumb line,astronomic,laplace point,xi,eta"

    def describe(self) -> list[str]:
        return [
            tr("Finds the deflection of the vertical at points with astronomic coordinates."),
            tr(
                "Each point's geometry is its geodetic position, on the datum of the layer's CRS. "
                "xi_sec is Φ − φ and eta_sec is (Λ − λ) cos φ, in arc seconds. defl_sec is the "
                "whole deflection, and defl_az its azimuth, towards the astronomic zenith. They "
                "are as good as the two sets of coordinates."
            ),
            tr(
                "xi_res and eta_res are observed minus predicted by the gravity model. EGM2008 is "
                "good to about 2″, so a point that misses it by four times that is marked as an "
                "outlier and drawn in red: a blunder, or steep mountains. A deflection above 2′ is "
                "not computed."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Points")),
            usual_field("ASTRO_LAT_FIELD", tr("Astronomic latitude (°)"), "astro_lat"),
            usual_field(
                "ASTRO_LON_FIELD", tr("Astronomic longitude (°, west negative)"), "astro_lon"
            ),
            explained(
                field("HEIGHT_FIELD", tr("Height (m)"), optional=True),
                tr("For the model. By default Z or, if the points have none, 0."),
            ),
            packed(),
            *model_parameters(),
            sink("OUTPUT", tr("Deflections")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        layer, is_packed = Layer(run), run.flag("PACKED")
        names = layer.required_field("ASTRO_LON_FIELD"), layer.required_field("ASTRO_LAT_FIELD")
        height_field, model = layer.field("HEIGHT_FIELD"), Prediction(run, layer.crs.datum)
        run.record(DATUM=layer.crs.datum.name, UNITS="arcsec; defl_az: degrees from north")
        fields, outliers = [*map(new_field, _COLUMNS), new_field("outlier", int)], 0
        sizes: list[float] = []
        with feature_output(
            run, "OUTPUT", layer.schema, fields, partial(deflection_arrows, sizes)
        ) as output:
            for batch in layer.batches(_BATCH):
                longitude, latitude, z = batch.stations()
                east = batch.angles(names[0], "longitude", is_packed)
                north = batch.angles(names[1], "latitude", is_packed)
                batch.reject_all(astronomic_slips(longitude, latitude, east, north))
                xi, eta = astronomic_deflections(longitude, latitude, east, north)
                residuals, odd = np.full((2, len(batch)), np.nan), np.zeros(len(batch), bool)
                if model.is_possible():
                    height = batch.nan_if_rejected(batch.land_heights(height_field, z, 0))
                    residuals = np.array([xi, eta]) - model.at(
                        longitude, latitude, height, batch.first_stage
                    )
                    odd = stands_out(residuals, model.sigma)
                outliers += odd.sum()
                columns = dict(zip(_COLUMNS, [xi, eta, *size_and_azimuth(xi, eta), *residuals]))
                sizes += batch.nan_if_rejected(columns["defl_sec"])[:5000].tolist()
                output.write(batch, {**columns, "outlier": odd}, batch.last_stage)
        if outliers:
            run.say(
                Caution(
                    "Points that are far from the model, and marked as outliers: {count:,}. Check "
                    "their coordinates. If they are many, check the layer's datum.",
                    count=outliers,
                )
            )
        return {"OUTPUT": output.destination}
