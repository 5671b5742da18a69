from __future__ import annotations

from typing import Any

from ...core import CoordinateSystem, InputError
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run, as_wkt
from ..common.inputs.point_choice import chosen_point, point_crs
from ..common.outputs.files import write_report
from ..common.parameters.anchored import PointParameter
from ..common.parameters.kinds import (
    LINES,
    Parameter,
    advanced,
    crs,
    explained,
    number,
    report,
    sink,
    table,
    text,
    usual_field,
)
from ..common.parameters.shared import azimuth_origin, model_parameters, packed
from .traverse_book import FieldBook
from .laplace_traverse_report import traverse_report, write_legs, write_stations


class LaplaceTraverse(Algorithm):
    ID = "laplacetraverse"
    GROUP = "astro"
    TITLE = "Traverse with Laplace points"
    TAGS = "traverse,laplace,azimuth,misclosure,angles,coordinates,ellipsoid"

    def describe(self) -> list[str]:
        return [
            tr(
                "Carries coordinates and azimuth along a traverse on the ellipsoid, and closes the "
                "azimuth on each Laplace point."
            ),
            tr(
                "The table has a row for each station. Its angle runs clockwise from the station "
                "behind to the one ahead, and its distance, already on the ellipsoid, is to the "
                "one ahead. A Laplace point also has the astronomic azimuth of that sight, and its "
                "astronomic longitude; without the longitude, the gravity model gives η. At the "
                "last station the sight is to any mark or, with no angle, to the station behind."
            ),
            tr(
                "The first station is a Laplace point, or you give its geodetic azimuth. Each "
                "misclosure is shared equally among the angles since the last known azimuth, and "
                "is reported beside the error expected of it. Positions are not closed, so a "
                "wrong distance goes unnoticed."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            table("INPUT", tr("Table of stations")),
            explained(
                usual_field("ORDER_FIELD", tr("Order"), "order"),
                tr("If left out, the order of the rows."),
            ),
            usual_field("STATION_FIELD", tr("Station's name"), "station"),
            usual_field("ANGLE_FIELD", tr("Clockwise angle (°)"), "angle"),
            usual_field("DISTANCE_FIELD", tr("Distance to the next station (m)"), "distance"),
            usual_field("AZIMUTH_FIELD", tr("Astronomic azimuth (°)"), "azimuth"),
            usual_field(
                "ASTRO_LON_FIELD", tr("Astronomic longitude (°, west negative)"), "astro_lon"
            ),
            azimuth_origin(),
            PointParameter("START", tr("Position of the first station")),
            explained(
                text("START_AZIMUTH", tr("Geodetic azimuth of the first leg (°)")),
                tr("Only if the first station is not a Laplace point."),
            ),
            explained(
                crs("TARGET_CRS", tr("Target CRS")),
                tr("It sets the datum. By default the first station's, else SIRGAS 2000."),
            ),
            number("SIGMA_ANGLE", tr("Standard error of an angle (″)"), 1.0),
            number("SIGMA_AZIMUTH", tr("Standard error of an astronomic azimuth (″)"), 0.5),
            advanced(number("SIGMA", tr("Standard error of an observed ξ or η (″)"), 0.3)),
            packed(),
            *model_parameters(),
            sink("OUTPUT", tr("Traverse stations")),
            sink("OUTPUT_LEGS", tr("Traverse legs"), LINES),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        own = point_crs(run, "START")
        target = run.crs("TARGET_CRS") or own or run.crs_named("EPSG:4674")
        system = CoordinateSystem.read(as_wkt(target))
        if own and not CoordinateSystem.read(as_wkt(own)).shares_datum(system):
            raise InputError(
                "START is on another datum than {crs}. Shift it first, or change TARGET_CRS.",
                crs=system.name,
            )
        start = chosen_point(run, "START", system)
        if start is None:
            raise InputError("START is missing. Give the position of the first station.")
        run.record(
            DATUM=system.datum.name, START="longitude {:.9f}, latitude {:.9f}".format(*start)
        )
        book = FieldBook(run)
        traverse = book.adjust(system.datum, start)
        results = {"OUTPUT": write_stations(run, book, traverse, target)}
        if run.wants("OUTPUT_LEGS"):
            results["OUTPUT_LEGS"] = write_legs(run, book, traverse, target)
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, traverse_report(run, book, traverse))
        return results
