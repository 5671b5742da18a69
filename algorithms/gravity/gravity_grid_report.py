"""The report of “Grid gravity anomalies”: the covariance, the residuals and the outliers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core import Collocation
from ...core.numerics import CrossCheck
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.reports.collocation import add_covariance, add_residuals
from ..common.reports.report import Report, figure

if TYPE_CHECKING:
    from .gravity_grid import SurveyRows


def grid_report(
    run: Run, stations: SurveyRows, collocation: Collocation, check: CrossCheck
) -> Report:
    """The page for the `collocation` of all the `stations`, outliers included."""
    page = Report(tr("Grid of gravity anomalies"))
    page.paragraph(
        tr("Stations: {count:,}, about {spacing} km apart. Outliers: {outliers:,}.").format(
            count=len(stations.rows),
            spacing=f"{collocation.survey.spacing / 1000:.3g}",
            outliers=check.outlier.sum(),
        )
    )
    page.cautions(run)
    add_covariance(page, collocation, "mGal")
    add_residuals(page, check.residual, check.sigma, "mGal", 2)

    worst_first = sorted(np.flatnonzero(check.outlier), key=lambda k: -abs(check.residual[k]))
    if worst_first:
        page.heading(tr("Outliers"))
        page.table(
            [tr("Row"), tr("Longitude (°)"), tr("Latitude (°)"), stations.field, "loo_mgal"],
            (
                [
                    str(stations.rows[k] + 1),
                    figure(stations.longitude[k], 5),
                    figure(stations.latitude[k], 5),
                    figure(stations.anomalies[k], 2),
                    figure(check.residual[k], 2),
                ]
                for k in worst_first
            ),
        )
    return page
