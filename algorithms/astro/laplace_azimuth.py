from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Message, laplace_correction
from ...core.astro import laplace
from ...core.formats import write_azimuths
from ...core.geometry import full_circle, inverse
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.outputs.layers import feature_output
from ..common.parameters.anchored import SourceParameter
from ..common.parameters.kinds import (
    ANY_GEOMETRY,
    LINES,
    POINTS,
    Parameter,
    advanced,
    choice,
    explained,
    field,
    number,
    sink,
    usual_field,
)
from ..common.parameters.shared import azimuth_origin, model_parameters, packed
from .azimuths import chosen_turn
from .station_deflections import StationDeflections

_BATCH = 100_000


class LaplaceAzimuth(Algorithm):
    ID = "laplaceazimuth"
    GROUP = "astro"
    TITLE = "Laplace azimuth correction"
    TAGS = "laplace,azimuth,astronomic,geodetic,gyro,sun,star,true north"

    def describe(self) -> list[str]:
        return [
            tr("Turns astronomic azimuths, from the Sun, a star or a gyro, into geodetic ones."),
            tr(
                "The input is points, or lines that start at the station. The correction is "
                "−η tan φ, plus a term for inclined sights if zenith distances are given. In each "
                "row, η comes from the astronomic longitude, else from its field, else from the "
                "gravity model on the layer's datum. The field source says which."
            ),
            tr(
                "az_out is the result in degrees, and az_dms the same as text. laplace_s is the "
                "result minus the input, and sigma_sec its standard error, in arc seconds. That "
                "leaves out the error of your azimuth. EGM2008 gives η to about 2″, which makes "
                "0.8″ at latitude 22°. For lines, misclose_s is the geodetic azimuth minus that "
                "from the line's first vertex to its last."
            ),
        ]

    def declare(self) -> list[Parameter]:
        directions = [tr("Astronomic to geodetic"), tr("Geodetic to astronomic")]
        return [
            SourceParameter("INPUT", tr("Stations or lines"), [POINTS, LINES]),
            usual_field("AZIMUTH_FIELD", tr("Azimuth (°)"), "azimuth"),
            azimuth_origin(),
            choice("DIRECTION", tr("Direction"), directions),
            field("ASTRO_LON_FIELD", tr("Astronomic longitude (°, west negative)"), True),
            explained(
                field("ASTRO_LAT_FIELD", tr("Astronomic latitude (°)"), True),
                tr("It matters only for inclined sights."),
            ),
            field("XI_FIELD", tr("Or the north-south deflection ξ (″)"), True),
            field("ETA_FIELD", tr("Or the east-west deflection η (″)"), True),
            explained(
                field("ZENITH_FIELD", tr("Zenith distance of the target (°)"), True),
                tr("If left out, every sight is level: 90°."),
            ),
            explained(
                field("HEIGHT_FIELD", tr("Height (m)"), True),
                tr("For the model. By default Z or, if the points have none, 0."),
            ),
            advanced(number("SIGMA", tr("Standard error of an observed ξ or η (″)"), 0.3)),
            packed(),
            *model_parameters(),
            sink("OUTPUT", tr("Corrected azimuths"), ANY_GEOMETRY),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        layer, backwards, is_packed = Layer(run), run.choice("DIRECTION") == 1, run.flag("PACKED")
        azimuth_field, zenith_field = (
            layer.required_field("AZIMUTH_FIELD"),
            layer.field("ZENITH_FIELD"),
        )
        deflections, datum, turn = StationDeflections(layer), layer.crs.datum, chosen_turn(run)
        run.record(DATUM=datum.name, RESULT="astronomic" if backwards else "geodetic")
        fields = [new_field("az_out"), new_field("az_dms", str), new_field("laplace_s")]
        fields += [new_field("sigma_sec"), new_field("source", str)]
        fields += [new_field("misclose_s")] * layer.has_lines
        opposite = Message(
            "the azimuth is 180° from its line: check AZIMUTH_ORIGIN, and the line's direction"
        )
        with feature_output(run, "OUTPUT", layer.schema, fields) as output:
            for batch in layer.batches(_BATCH):
                start, end = (
                    batch.line_ends() if layer.has_lines else [np.array(batch.stations())] * 2
                )
                azimuth, latitude = batch.angles(azimuth_field, None, is_packed) + turn, start[1]
                zenith = np.full(len(batch), 90.0)
                if zenith_field:
                    zenith = batch.angles(zenith_field, None, is_packed)
                batch.reject_all(laplace.without_azimuth(latitude, zenith))
                zenith = batch.nan_if_rejected(zenith)
                found = deflections.read(batch, start, zenith != 90)
                xi, eta = found.values
                change = laplace_correction(azimuth, latitude, xi, eta, zenith, inverse=backwards)
                result = azimuth + change / 3600
                columns = {
                    "az_out": full_circle(result - turn),
                    "az_dms": np.array(write_azimuths(result - turn), dtype=object),
                    "laplace_s": change,
                    "sigma_sec": laplace.laplace_sigma(azimuth, latitude, zenith, *found.sigmas),
                    "source": found.source,
                }
                run.say(laplace.warning_about_zeniths(zenith))
                if layer.has_lines:
                    lines = inverse(datum.ellipsoid, start[:2], end[:2])
                    batch.reject(lines.length == 0, Message("the line ends where it starts"))
                    geodetic = batch.nan_if_rejected(azimuth if backwards else result)
                    columns["misclose_s"], reversed_, warning = laplace.line_misclosure(
                        geodetic, lines.forward
                    )
                    batch.reject(reversed_, opposite)
                    run.say(warning)
                output.write(batch, columns, batch.last_stage)
        return {"OUTPUT": output.destination}
