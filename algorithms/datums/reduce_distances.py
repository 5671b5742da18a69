from __future__ import annotations

from typing import Any

from ...core import DistanceType, InputError, Message
from ...core.geometry import reduce_lines
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field
from ..common.framework.run import Run
from ..common.inputs.geoid_choice import chosen_geoid
from ..common.inputs.layers import Layer
from ..common.outputs.layers import feature_output
from ..common.parameters.kinds import LINES, Parameter, choice, field, lines, sink
from ..common.parameters.shared import geoid_parameters, height_type

_TYPES = ("SLOPE", "HORIZONTAL", "GEOID")  # by their positions in DISTANCE_TYPE
_BATCH = 100_000


class ReduceDistances(Algorithm):
    ID = "reducedistances"
    GROUP = "datums"
    TITLE = "Reduce distances to the ellipsoid"
    TAGS = "distance,baseline,reduction,slope,ellipsoid,geoid,traverse"

    def describe(self) -> list[str]:
        return [
            tr("Reduces each line's measured distance to the ellipsoid of the layer's datum."),
            tr(
                "A slope distance is the straight line between the two ends, and a horizontal one "
                "is level at their mean height. Both need the heights of the ends, from the fields "
                "or from Z. A distance that was reduced to the geoid needs none."
            ),
            tr(
                "ellips_m is the length on the ellipsoid. corr_m and corr_ppm are that minus the "
                "measured one. The geometry only gives the place and direction, for the geoid and "
                "the radius of curvature. An error of 1 m in height makes 0.16 ppm."
            ),
        ]

    def declare(self) -> list[Parameter]:
        kinds = [tr("Slope"), tr("Horizontal"), tr("Reduced to the geoid")]
        return [
            lines("INPUT", tr("Lines")),
            field("DISTANCE_FIELD", tr("Distance field (m)")),
            choice("DISTANCE_TYPE", tr("Kind of distance"), kinds),
            field("START_HEIGHT_FIELD", tr("Height at the start (m)"), optional=True),
            field("END_HEIGHT_FIELD", tr("Height at the end (m)"), optional=True),
            height_type(default=1),
            *geoid_parameters(),
            sink("OUTPUT", tr("Reduced distances"), LINES),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        layer, kind = Layer(run), DistanceType[_TYPES[run.choice("DISTANCE_TYPE")]]
        distance_field = layer.required_field("DISTANCE_FIELD")
        height_fields = [layer.field("START_HEIGHT_FIELD"), layer.field("END_HEIGHT_FIELD")]
        on_geoid = kind is DistanceType.GEOID
        if not (on_geoid or all(height_fields) or (layer.has_z and not any(height_fields))):
            raise InputError(
                "The heights of both ends are needed. Give START_HEIGHT_FIELD and "
                "END_HEIGHT_FIELD, or lines with Z."
            )
        orthometric = on_geoid or run.choice("HEIGHT_TYPE") == 1
        geoid = chosen_geoid(run, layer.crs) if orthometric else None
        run.record(
            DISTANCE_TYPE=kind.value,
            HEIGHT_TYPE="orthometric" if orthometric else "ellipsoidal",
            ELLIPSOID=layer.crs.datum.ellipsoid.name,
        )
        fields = list(map(new_field, ("ellips_m", "corr_m", "corr_ppm")))
        with feature_output(run, "OUTPUT", layer.schema, fields) as output:
            for batch in layer.batches(_BATCH):
                ends, distance = batch.line_ends(), batch.numbers(distance_field)
                batch.reject(distance <= 0, Message("the distance is not above zero"))
                for end, name in zip(ends, height_fields):
                    end[2] = 0 if on_geoid else batch.heights(name, end[2], 0)
                reduced = reduce_lines(
                    layer.crs.datum.ellipsoid,
                    *ends,
                    batch.nan_if_rejected(distance),
                    kind,
                    geoid,
                    batch.first_stage,
                )
                batch.reject_all(reduced.problems)
                run.say(reduced.warning)
                results = {
                    "ellips_m": reduced.length,
                    "corr_m": reduced.correction,
                    "corr_ppm": reduced.ppm,
                }
                output.write(batch, results, batch.last_stage)
        return {"OUTPUT": output.destination}
