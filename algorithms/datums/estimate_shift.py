from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputString,
)

from ...core import Caution, estimate_shift
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run, as_results
from ..common.inputs.rows import listed
from ..common.outputs.files import write_report
from ..common.outputs.layers import write_rows
from ..common.outputs.vector_styles import outliers
from ..common.parameters.kinds import (
    Parameter,
    advanced,
    choice,
    explained,
    field,
    number_outputs,
    points,
    report,
    sink,
)
from .common_points import common_points
from .estimate_shift_report import estimate_report

_NAMES = ("DX", "DY", "DZ", "RX", "RY", "RZ", "SCALE")
_COLUMNS = ("res_n_m", "res_e_m", "res_u_m", "resid_m", "outlier")


class EstimateShift(Algorithm):
    ID = "estimateshift"
    GROUP = "datums"
    TITLE = "Estimate a datum shift"
    TAGS = "datum,helmert,parameters,least squares,common points,bursa-wolf"

    def describe(self) -> list[str]:
        return [
            tr("Finds three or seven datum parameters from points that are known on two datums."),
            tr(
                "Points are matched by their ids. Heights must be ellipsoidal, each on its own "
                "datum, and come from the fields or from Z. Without them, only horizontal "
                "differences count. Seven parameters need points spread over hundreds of "
                "kilometres."
            ),
            tr(
                "The residuals are target minus shifted source, in metres: north, east, up and in "
                "all. Outliers are marked and left out of the solution. Rotations follow the "
                "position-vector convention. To apply the result, give its pipeline to “Shift a "
                "layer's datum”, with the method “Own parameters”."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Points on the source datum")),
            points("TARGET", tr("The same points on the target datum")),
            field("ID_FIELD", tr("Id field")),
            explained(
                advanced(field("TARGET_ID_FIELD", tr("Id field of the target"), True, "TARGET")),
                tr("Only if it has another name."),
            ),
            field("HEIGHT_FIELD", tr("Ellipsoidal height of the source (m)"), True),
            field(
                "TARGET_HEIGHT_FIELD", tr("Ellipsoidal height of the target (m)"), True, "TARGET"
            ),
            choice("PARAMETERS", tr("Parameters"), [tr("Three"), tr("Seven")]),
            sink("OUTPUT", tr("Residuals")),
            report(),
        ]

    def results(self) -> list[Any]:
        names = [*_NAMES, *(f"SIGMA_{name}" for name in _NAMES), "SIGMA"]
        return [*number_outputs(names), QgsProcessingOutputString("PIPELINE", tr("Pipeline"))]

    def compute(self, run: Run) -> dict[str, Any]:

        pairs, seven = common_points(run), run.choice("PARAMETERS") == 1
        ellipsoids = (datum.ellipsoid for datum in pairs.datums)
        estimate = estimate_shift(
            pairs.source, pairs.target, *ellipsoids, seven=seven, progress=run.progress
        )
        run.record(
            SOURCE_DATUM=pairs.datums[0].name,
            TARGET_DATUM=pairs.datums[1].name,
            OPERATION=str(estimate.helmert),
            PIPELINE=estimate.pipeline,
        )
        run.say(*estimate.notes)
        if estimate.outliers.any():
            names = listed(pairs.ids[k] for k in np.flatnonzero(estimate.outliers))
            run.say(Caution("Outliers, left out of the solution: {names}.", names=names))

        size = np.sqrt(np.nansum(estimate.residuals**2, axis=0))
        batch, found = pairs.batch, [*estimate.residuals, size, estimate.outliers]
        columns = {k: batch.spread(np.array(pairs.rows), v) for k, v in zip(_COLUMNS, found)}
        output = write_rows(run, "OUTPUT", batch.layer.schema, batch, columns, outliers)

        sigmas = {f"SIGMA_{name}": value for name, value in zip(_NAMES, estimate.sigmas)}
        values = dict(zip(_NAMES, estimate.helmert.values))
        results = as_results(**values, **sigmas, SIGMA=estimate.sigma)
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, estimate_report(estimate, pairs, seven))
        return {**results, "OUTPUT": output, "PIPELINE": estimate.pipeline}
