from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.files import write_report
from ..common.parameters.kinds import (
    Parameter,
    advanced,
    explained,
    field,
    flag,
    points,
    raster_output,
    report,
    sink,
    usual_field,
)
from ..common.parameters.shared import (
    dem,
    density,
    grid_parameters,
    max_distance,
    sea,
)
from .gridded_survey import GriddedSurvey


class GravityGrid(Algorithm):
    ID = "gravitygrid"
    GROUP = "gravity"
    TITLE = "Grid gravity anomalies"
    TAGS = "gravity,grid,collocation,kriging,interpolation,bouguer,free-air"

    def describe(self) -> list[str]:
        return [
            tr("Grids anomalies from stations by least-squares collocation, with a map of errors."),
            tr(
                "The covariance is fitted to the data, and repeated stations are merged. Pixels "
                "far from any station are nodata. The error is that of foretelling a new station, "
                "and follows the field's local roughness: about seven stations in ten fall within "
                "it."
            ),
            tr(
                "Free-air anomalies follow the hills, and grid badly. Give their heights and a "
                "DEM: they are then gridded as Bouguer anomalies, and the DEM's plate is put back."
            ),
            tr(
                "The check predicts each station from the others. loo_mgal is its value minus that "
                "prediction, and outlier is 1 where that is five times what is usual nearby. "
                "Outliers stay in the grid unless you ask otherwise, since they may be real."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Stations")),
            usual_field("FIELD", tr("Anomaly (mGal)"), "bouguer"),
            explained(
                field("HEIGHT_FIELD", tr("Height above sea level (m)"), optional=True),
                tr("For free-air anomalies, with a DEM. If left out, Z."),
            ),
            dem(tr("Only for free-air anomalies.")),
            advanced(density()),
            sea(),
            *grid_parameters(),
            max_distance(),
            flag("DROP_OUTLIERS", tr("Leave outliers out of the grid")),
            raster_output("OUTPUT", tr("Anomaly grid")),
            raster_output("OUTPUT_ERROR", tr("Standard error")),
            sink("OUTPUT_CHECK", tr("Checked stations")),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        survey = GriddedSurvey(run)
        results = survey.write_rasters()
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, survey.report())
        if run.wants("OUTPUT_CHECK"):
            results["OUTPUT_CHECK"] = survey.write_check("OUTPUT_CHECK")
        return results
