from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.files import write_report
from ..common.parameters.kinds import (
    TABLE,
    Parameter,
    advanced,
    choice,
    degree,
    flag,
    number_outputs,
    report,
    sink,
    usual_field,
)
from ..common.parameters.shared import (
    model_parameters,
)
from .element_parameters import element_parameters
from .node_drift import NodeDrift


class ZonalHarmonics(Algorithm):
    ID = "zonalharmonics"
    GROUP = "satellites"
    TITLE = "Zonal harmonics from orbits"
    TAGS = "satellite,zonal,j2,j4,flattening,node,precession,tle,dynamic"

    def describe(self) -> list[str]:
        return [
            tr("Finds J2, J4 and the Earth's flattening from the drift of satellites' nodes."),
            tr(
                "Give a file of TLEs that span months or years, or a table with a, e, i and the "
                "observed node_rate in degrees a day. The pull of the Sun and Moon, their tides "
                "and the precession of the equinox are taken out, and the even zonals are solved "
                "by weighted least squares. It takes a satellite for each zonal, at differing "
                "inclinations."
            ),
            tr(
                "The zonals above those solved are held at the gravity model's values, unless you "
                "let them count as errors. Three years of ten geodetic satellites give J2 and J4 "
                "to a few parts in 100 million."
            ),
        ]

    def declare(self) -> list[Parameter]:
        higher = [tr("Held at the model's values"), tr("Unknown: counted as errors")]
        kept = ("MODEL", "MODEL_FILE", "EPOCH", "MODEL_GM", "MODEL_RADIUS", "MODEL_TIDE_SYSTEM")
        return [
            *element_parameters(with_angles=False),
            advanced(
                usual_field("RATE_FIELD", tr("Observed rate of the node (°/day)"), "node_rate")
            ),
            advanced(usual_field("SIGMA_FIELD", tr("Its standard error (°/day)"), "sigma")),
            advanced(flag("REDUCED", tr("The table's rates are free of Sun, Moon and precession"))),
            degree("MAX_DEGREE", tr("Highest degree to solve"), 4),
            choice("HIGHER", tr("Higher zonals"), higher),
            *(parameter for parameter in model_parameters() if parameter.name() in kept),
            sink("OUTPUT", tr("Zonal harmonics"), TABLE),
            sink("OUTPUT_RATES", tr("Rates of the nodes"), TABLE),
            report(),
        ]

    def results(self) -> list[Any]:
        return number_outputs(["J2", "J4", "INVERSE_FLATTENING", "SIGMA_J2", "SIGMA_J4"])

    def compute(self, run: Run) -> dict[str, Any]:

        drift = NodeDrift(run)
        results = {**drift.numbers(), "OUTPUT": drift.write_zonals("OUTPUT")}
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, drift.report())
        if run.wants("OUTPUT_RATES"):
            results["OUTPUT_RATES"] = drift.write_rates("OUTPUT_RATES")
        return results
