from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.files import write_report
from ..common.parameters.kinds import (
    POLYGONS,
    Parameter,
    advanced,
    choice,
    explained,
    field,
    on_request,
    points,
    report,
    sink,
    usual_field,
)
from ..common.parameters.shared import (
    kernel_parameters,
    max_distance,
    model_parameters,
)
from .station_cells import StationCells


class StokesPoints(Algorithm):
    ID = "stokespoints"
    GROUP = "geoid"
    TITLE = "Geoid straight from stations"
    TAGS = "geoid,stokes,voronoi,delaunay,deflection,scattered,gravity"

    def describe(self) -> list[str]:
        return [
            tr(
                "Computes geoid heights and deflections from free-air anomalies at stations, with "
                "no grid, by the method of Santos and Escobar (2004)."
            ),
            tr(
                "The gravity model is removed, and what is left is integrated over the stations' "
                "Voronoi cells or Delaunay triangles. They are cut to the surveyed region, and "
                "beyond it the model stands alone. The field cover is the share of a point's cap "
                "that was surveyed."
            ),
            tr(
                "With stations 2′ apart, the computation is good to 1 or 2 cm, and to some tenths "
                "of an arc second. The terrain between stations is not seen: in mountains, grid "
                "the anomalies with a DEM and use “Gravimetric geoid”."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Stations")),
            usual_field("FIELD", tr("Free-air anomaly (mGal)"), "freeair"),
            choice("CELLS", tr("Cells"), [tr("Voronoi cells"), tr("Delaunay triangles")]),
            explained(
                points("TARGETS", tr("Points to compute at"), optional=True),
                tr("If left out, the stations."),
            ),
            explained(
                advanced(field("HEIGHT_FIELD", tr("Height above sea level (m)"), optional=True)),
                tr("The model is then removed at each station's height, and not at sea level."),
            ),
            advanced(max_distance()),
            *kernel_parameters(),
            *model_parameters(),
            sink("OUTPUT", tr("Gravimetric geoid at points")),
            on_request(sink("OUTPUT_CELLS", tr("Cells"), POLYGONS)),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        cells = StationCells(run)
        results = {"OUTPUT": cells.write_targets("OUTPUT")}
        if run.wants("OUTPUT_CELLS"):
            results["OUTPUT_CELLS"] = cells.write_cells("OUTPUT_CELLS")
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, cells.report())
        return results
