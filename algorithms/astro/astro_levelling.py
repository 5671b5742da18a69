from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.files import write_report
from ..common.outputs.rasters import write_raster
from ..common.parameters.kinds import (
    LINES,
    Parameter,
    advanced,
    explained,
    field,
    flag,
    number,
    on_request,
    points,
    raster_output,
    report,
    sink,
    table,
    text,
    usual_field,
)
from ..common.parameters.shared import grid_parameters, model_parameters
from .levelled_net import LevelledNet
from .astro_levelling_report import levelling_report


class AstroLevellingAlgorithm(Algorithm):
    ID = "astrolevelling"
    GROUP = "astro"
    TITLE = "Astronomic levelling"
    TAGS = "levelling,astrogeodetic,geoid,profile,deflection,helmert,network"

    def describe(self) -> list[str]:
        return [
            tr("Integrates deflections of the vertical into geoid heights, from an origin."),
            tr(
                "Stations are joined by the legs of a table or, with none, by a Delaunay net. "
                "Loops are adjusted by least squares. geoid_m is on the datum of the layer's CRS, "
                "and sigma_m is what the deflections' errors make of it, relative to the origin."
            ),
            tr(
                "The geoid between stations is not observed, and sigma_m does not cover it. With "
                "stations 5 km apart it costs centimetres; at 100 km, metres. With “Use the model "
                "between stations”, only the differences from the gravity model are levelled, "
                "which removes most of that error. The report draws each profile beside the "
                "model's geoid, and lists the loops' misclosures."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            points("INPUT", tr("Stations")),
            usual_field("ID_FIELD", tr("Id field"), "station"),
            usual_field("XI_FIELD", tr("North-south deflection ξ (″)"), "xi_sec"),
            usual_field("ETA_FIELD", tr("East-west deflection η (″)"), "eta_sec"),
            explained(
                number("SIGMA", tr("Standard error of an observed ξ or η (″)"), 0.3),
                tr("Astronomic and geodetic coordinates each good to 0.1″ make 0.14″."),
            ),
            table("LEGS", tr("Table of legs"), optional=True),
            usual_field("FROM_FIELD", tr("Id of a leg's start"), "from", "LEGS"),
            usual_field("TO_FIELD", tr("Id of a leg's end"), "to", "LEGS"),
            explained(text("ORIGIN", tr("Id of the origin")), tr("By default, the first station.")),
            number("ORIGIN_GEOID", tr("Geoid height at the origin (m)"), 0.0),
            flag("USE_MODEL", tr("Use the model between stations")),
            explained(
                advanced(field("HEIGHT_FIELD", tr("Height (m)"), optional=True)),
                tr("For the model. By default Z or, if the points have none, 0."),
            ),
            advanced(number("MAX_LENGTH", tr("Longest leg of the Delaunay net (m)"), decimals=0)),
            *model_parameters(),
            *map(advanced, grid_parameters()),
            sink("OUTPUT", tr("Levelled stations")),
            sink("OUTPUT_LEGS", tr("Levelled legs"), LINES),
            on_request(raster_output("OUTPUT_RASTER", tr("Levelled geoid"))),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        net = LevelledNet(run)
        results = {}
        if run.wants("OUTPUT_RASTER"):  # first, since it is the one that can be refused
            placed, band = net.raster()
            results["OUTPUT_RASTER"] = write_raster(
                run, "OUTPUT_RASTER", placed, band, run.stage(0.6, 0.9)
            )
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, levelling_report(run, net))
        if run.wants("OUTPUT_LEGS"):
            results["OUTPUT_LEGS"] = net.write_legs("OUTPUT_LEGS")
        return {**results, "OUTPUT": net.write_stations("OUTPUT")}
