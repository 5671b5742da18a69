from __future__ import annotations

from typing import Any

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.parameters.kinds import (
    LINES,
    Parameter,
    choice,
    explained,
    number,
    on_request,
    sink,
    text,
)
from .element_parameters import element_parameters
from .ground_tracks import GroundTracks


class SatelliteTrack(Algorithm):
    ID = "satellitetrack"
    GROUP = "satellites"
    TITLE = "Satellite ground track"
    TAGS = "satellite,orbit,ground track,kepler,tle,elements,animation"

    def describe(self) -> list[str]:
        return [
            tr("Draws the ground tracks of satellites, from Keplerian elements or a TLE file."),
            tr(
                "A table has the fields a, e, i, raan, argp, mean_anom and epoch, or others that "
                "you choose. Of several TLEs of one satellite, the latest is used, or that nearest "
                "to the start. The points carry their time, so the temporal controller animates "
                "them."
            ),
            tr(
                "The node, perigee and mean anomaly drift under J2, J2² and J4. This is not SGP4: "
                "it has no periodic terms, drag, Sun or Moon. Over a day it stays within 20 km of "
                "SGP4 for geodetic satellites up to LAGEOS's height, and 45 km for Etalon; "
                "two-body motion strays by up to 800 km. Use it to learn and to plan, and not to "
                "point an instrument."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            *element_parameters(with_angles=True),
            explained(
                text("START", tr("Start (UTC)")),
                tr("As in 2024-03-01 12:30. By default, each satellite's epoch."),
            ),
            number("DURATION", tr("Duration (hours)"), 24.0),
            number("STEP", tr("Step (seconds)"), 60.0),
            choice("MOTION", tr("Motion"), [tr("With the secular drift"), tr("Two-body")]),
            sink("OUTPUT", tr("Ground tracks"), LINES),
            on_request(sink("OUTPUT_POINTS", tr("Positions in time"))),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        tracks = GroundTracks(run)
        results = {"OUTPUT": tracks.write_lines("OUTPUT")}
        if run.wants("OUTPUT_POINTS"):
            results["OUTPUT_POINTS"] = tracks.write_points("OUTPUT_POINTS")
        return results
