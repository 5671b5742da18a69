"""“Best-fitting datum”: the translation that brings an ellipsoid nearest to the geoid."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...core import DatumFit, best_fit_datum
from ...core.arrays import Floats
from ...core.datums import not_a_geoid_height
from ...core.formats import name_column
from ...core.numerics import Plane, rms
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run, as_results
from ..common.inputs.layers import Layer
from ..common.inputs.point_choice import chosen_point
from ..common.outputs.files import write_report
from ..common.outputs.layers import write_rows
from ..common.outputs.vector_styles import valued_stations
from ..common.parameters.anchored import PointParameter
from ..common.parameters.kinds import (
    Parameter,
    explained,
    number_outputs,
    points,
    report,
    sink,
    usual_field,
)
from ..common.parameters.shared import table_crs
from ..common.reports.chart import GREY, Chart
from ..common.reports.numbers import figure
from ..common.reports.report import Report

# The results, and their labels in the report, in the order of `_parameters`.
_NAMES = ("DN0", "DXI0", "DETA0", "DX", "DY", "DZ")
_LABELS = ("δN₀ (m)", "δξ₀ (″)", "δη₀ (″)", "dX (m)", "dY (m)", "dZ (m)")
_MOST_STATIONS = 1_000_000


class BestFitDatum(Algorithm):
    ID = "bestfitdatum"
    GROUP = "astro"
    TITLE = "Best-fitting datum"
    TAGS = "datum,orientation,origin,geoid,astrogeodetic,least squares"

    def describe(self) -> list[str]:
        return [
            tr("Moves the ellipsoid of the layer's datum until it best fits the geoid heights."),
            tr(
                "The sum of their squares is made least, and the ellipsoid keeps its size and "
                "shape. DN0, DXI0 and DETA0 are the changes of N in metres, and of ξ and η in arc "
                "seconds, at the origin. geoid_fit is each point's N on the new datum."
            ),
            tr(
                "DX, DY and DZ are the same change as a translation. To apply it, give the "
                "pipeline to “Shift a layer's datum”, with the method “Own parameters” and the "
                "layer's own CRS as the target. The points must not lie on one line. The standard "
                "errors take them as independent, so close points flatter them."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Points")),
            table_crs(),
            usual_field("GEOID_FIELD", tr("Geoid height (m)"), "geoid_m"),
            explained(
                PointParameter("ORIGIN", tr("Origin"), optional=True),
                tr("By default the datum's own origin or, if it has none, the points' centre."),
            ),
            sink("OUTPUT", tr("Geoid on the best-fitting datum")),
            report(),
        ]

    def results(self) -> list[Any]:
        names = [*_NAMES, *(f"SIGMA_{name}" for name in _NAMES), "SIGMA"]
        return [*number_outputs(names), QgsProcessingOutputString("PIPELINE", tr("Pipeline"))]

    def compute(self, run: Run) -> dict[str, Any]:
        layer = Layer(run)
        geoid_field = layer.required_field("GEOID_FIELD")
        datum = layer.crs.datum
        batch = layer.whole(_MOST_STATIONS)
        longitude, latitude, _ = batch.stations()
        geoid = batch.lengths(geoid_field)
        batch.reject(*not_a_geoid_height(geoid))
        rows = batch.computable_rows()
        centre = Plane.around(longitude[rows], latitude[rows])
        default_origin = datum.origin or (centre.longitude, centre.latitude)
        origin = chosen_point(run, "ORIGIN", layer.crs) or default_origin

        fit = best_fit_datum(datum.ellipsoid, longitude[rows], latitude[rows], geoid[rows], origin)

        run.record(
            DATUM=datum.name,
            ORIGIN="longitude {:.7f}, latitude {:.7f}".format(*origin),
            OPERATION=str(fit.helmert),
            PIPELINE=fit.pipeline,
        )
        run.say(*fit.notes)
        values, sigmas = _parameters(fit)
        named_values = dict(zip(_NAMES, values))
        named_sigmas = {f"SIGMA_{name}": sigma for name, sigma in zip(_NAMES, sigmas)}
        results = as_results(**named_values, **named_sigmas, SIGMA=fit.sigma)
        columns = {"geoid_fit": batch.spread(rows, fit.geoid)}
        style = valued_stations(
            "geoid_fit", columns["geoid_fit"], "m", name_column(layer.schema.fields.names())
        )
        results["OUTPUT"] = write_rows(run, "OUTPUT", layer.schema, batch, columns, style)
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, _report(fit, geoid[rows]))
        results["PIPELINE"] = fit.pipeline
        return results


def _parameters(fit: DatumFit) -> tuple[list[float], list[float]]:
    """The three changes at the origin and the translation, and then their standard errors."""
    values = [*fit.changes, *fit.helmert.values[:3]]
    sigmas = [*fit.change_sigmas, *fit.translation_sigmas]
    return values, sigmas


def _report(fit: DatumFit, old_geoid: Floats) -> Report:
    page = Report(
        tr("Best-fitting datum"),
        method=tr(
            "The translation of the ellipsoid that makes the sum of the squared geoid heights "
            "least (Heiskanen and Moritz, 1967)."
        ),
        accuracy=tr(
            "The standard errors below take the points as independent, so close points flatter "
            "them."
        ),
    )
    page.heading(tr("Results"))
    page.paragraph(
        tr(
            "Points: {count:,}. The root mean square of their geoid heights falls from {before} m "
            "to {after} m."
        ).format(
            count=len(old_geoid),
            before=figure(rms(old_geoid), 3),
            after=figure(rms(fit.geoid), 3),
        )
    )

    values, sigmas = _parameters(fit)
    page.table(
        [tr("Parameter"), tr("Value"), tr("Standard error")],
        (
            [label, figure(value, 3), figure(sigma, 3)]
            for label, value, sigma in zip(_LABELS, values, sigmas)
        ),
    )
    page.code(fit.pipeline)

    point_numbers = range(1, len(old_geoid) + 1)
    chart = Chart(tr("Point, in the layer's order"), tr("Geoid height (m)"))
    chart.dots(point_numbers, old_geoid, tr("Before"), GREY)
    chart.dots(point_numbers, fit.geoid, tr("After"))
    page.chart(chart)
    return page
