from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.files import write_report
from ..common.parameters.kinds import (
    Parameter,
    choice,
    field,
    flag,
    number_outputs,
    points,
    raster_output,
    report,
    sink,
)
from ..common.parameters.shared import (
    geoid_parameters,
    grid_parameters,
)
from .fitted_benchmarks import FittedBenchmarks


class FitGeoid(Algorithm):
    ID = "fitgeoid"
    GROUP = "geoid"
    TITLE = "Fit a geoid to benchmarks"
    TAGS = "geoid,hybrid,gnss,levelling,benchmark,corrector,collocation"

    def describe(self) -> list[str]:
        return [
            tr("Fits a geoid to GNSS/levelling benchmarks, so that it gives your datum's heights."),
            tr(
                "Give each benchmark's h − H, or both heights. The differences from the geoid are "
                "fitted by a surface, which is added to it. Collocation needs ten benchmarks or "
                "more, and takes EGM2008 from 0.27 m to 0.18 m over Brazil. Trust any surface only "
                "among the benchmarks."
            ),
            tr(
                "resid_m is a benchmark's misfit to the result, which flatters it. loo_m is its "
                "misfit to a surface made without it, and shows what to expect at a new point. "
                "SD_BEFORE and SD_LOO are the standard deviations before the fit and of loo_m. "
                "Outliers are marked, and stay in the fit unless you ask otherwise."
            ),
        ]

    def declare(self) -> list[Parameter]:
        surfaces = [tr("Trend and collocation"), tr("Bias"), tr("Plane"), tr("Four parameters")]
        return [
            points("INPUT", tr("Benchmarks")),
            field("GEOID_FIELD", tr("Geoid height, h − H (m)"), optional=True),
            field("ELLIPSOIDAL_FIELD", tr("Or the ellipsoidal height h (m)"), optional=True),
            field("LEVELLED_FIELD", tr("And the levelled height H (m)"), optional=True),
            choice("SURFACE", tr("Surface"), surfaces),
            flag("DROP_OUTLIERS", tr("Leave outliers out of the grid")),
            *geoid_parameters(),
            *grid_parameters(),
            raster_output("OUTPUT", tr("Fitted geoid")),
            raster_output("OUTPUT_ERROR", tr("Standard error")),
            sink("OUTPUT_CHECK", tr("Checked benchmarks")),
            report(),
        ]

    def results(self) -> list[Any]:
        return number_outputs(["SD_BEFORE", "SD_LOO"])

    def compute(self, run: Run) -> dict[str, Any]:

        fit = FittedBenchmarks(run)
        results = {**fit.write_rasters(), **fit.deviations}
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, fit.report())
        if run.wants("OUTPUT_CHECK"):
            results["OUTPUT_CHECK"] = fit.write_check("OUTPUT_CHECK")
        return results
