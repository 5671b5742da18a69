"""The report of “Estimate a datum shift”."""

from __future__ import annotations

from ...core import ShiftEstimate
from ..common.framework.about import tr
from ..common.reports.report import Report, figure
from .common_points import CommonPoints

_ROWS = (
    ("dX", "m", 4),
    ("dY", "m", 4),
    ("dZ", "m", 4),
    ("rX", "″", 6),
    ("rY", "″", 6),
    ("rZ", "″", 6),
)


def estimate_report(estimate: ShiftEstimate, pairs: CommonPoints, seven: bool) -> Report:
    source, target = (datum.name for datum in pairs.datums)
    report = Report(
        tr("Datum shift from {source} to {target}").format(source=source, target=target)
    )
    report.paragraph(
        tr(
            "Common points: {count}. Outliers left out: {outliers}. Degrees of freedom: {freedom}. "
            "Standard error of one coordinate: {sigma} m."
        ).format(
            count=len(pairs.ids),
            outliers=estimate.outliers.sum(),
            freedom=estimate.redundancy,
            sigma=figure(estimate.sigma, 4),
        )
    )
    for note in estimate.notes:
        report.paragraph(note.render(tr), warning=True)

    report.heading(tr("Parameters"))
    rows = [*_ROWS, (tr("Scale"), "ppm", 6)] if seven else _ROWS[:3]
    report.table(
        [tr("Parameter"), tr("Value"), tr("Standard error")],
        (
            [f"{name} ({unit})", figure(value, decimals), figure(sigma, decimals)]
            for (name, unit, decimals), value, sigma in zip(
                rows, estimate.helmert.values, estimate.sigmas
            )
        ),
    )
    if seven:
        report.paragraph(tr("Rotations follow the position-vector convention."))
    report.code(estimate.pipeline)

    report.heading(tr("Residuals"))
    report.paragraph(
        tr("Target minus shifted source. North is up. Outliers are red, and not to scale.")
    )
    report.arrows(pairs.target[:2], estimate.residuals[1::-1], pairs.ids, estimate.outliers)
    report.table(
        [tr("Point"), tr("North (m)"), tr("East (m)"), tr("Up (m)"), ""],
        (
            [label, *(figure(value, 4) for value in residuals), tr("outlier") if outlier else ""]
            for label, residuals, outlier in zip(pairs.ids, estimate.residuals.T, estimate.outliers)
        ),
    )
    return report
