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
    crs,
    explained,
    flag,
    number,
    number_outputs,
    on_request,
    report,
    sink,
    table,
    usual_field,
)
from .campaign import Campaign


class StationPosition(Algorithm):
    ID = "stationposition"
    GROUP = "satellites"
    TITLE = "Station position from satellite directions"
    TAGS = "satellite,direction,triangulation,camera,station,geocentric,datum"

    def describe(self) -> list[str]:
        return [
            tr("Finds stations' positions from the directions in which they saw satellites."),
            tr(
                "Each row has a station's name, the satellite's Earth-fixed x, y and z in metres, "
                "and the direction from the station: an Earth-fixed vector ux, uy and uz, or ra "
                "and dec of date, in degrees, with the time. Directions must be free of refraction "
                "and aberration. An error of 1″ is 5 m at a range of 1000 km, and so is 0.07 s of "
                "time."
            ),
            tr(
                "The output has each station's geocentric position, its standard errors and its "
                "error ellipse. With lat, lon and ellipsoidal height on a local datum, it adds "
                "dx_m, dy_m and dz_m, the translation from that datum to the satellites' frame."
            ),
        ]

    def declare(self) -> list[Parameter]:
        def by_axis(name: str, label: str, usual: str) -> list[Parameter]:
            return [
                usual_field(name.format(a), label.format(axis=a), usual + a.lower()) for a in "XYZ"
            ]

        expert = [
            usual_field("STATION_FIELD", tr("Station's name"), "station"),
            *by_axis("{}_FIELD", tr("Satellite's {axis} (m)"), ""),
            *by_axis("U{}_FIELD", tr("Earth-fixed direction: {axis}"), "u"),
            usual_field("RA_FIELD", tr("Or the right ascension of date (°)"), "ra"),
            usual_field("DEC_FIELD", tr("Declination of date (°)"), "dec"),
            usual_field("TIME_FIELD", tr("Time (UTC)"), "time"),
            flag("RA_HOURS", tr("Right ascension is in hours")),
            number("DUT1", tr("UT1 − UTC (s)"), 0.0, 4),
            number("POLE_X", tr("Polar motion x (″)"), 0.0),
            number("POLE_Y", tr("Polar motion y (″)"), 0.0),
            usual_field("LAT_FIELD", tr("Latitude on the local datum (°)"), "lat"),
            usual_field("LON_FIELD", tr("Longitude on the local datum (°)"), "lon"),
            usual_field("HEIGHT_FIELD", tr("Height above its ellipsoid (m)"), "height"),
        ]
        return [
            table("INPUT", tr("Table of observations")),
            explained(
                number("SIGMA", tr("Standard error of a direction (″)")),
                tr("If left out, each station's residuals give it."),
            ),
            crs("TARGET_CRS", tr("Target CRS"), "EPSG:4674"),
            explained(
                crs("LOCAL_CRS", tr("CRS of the local datum")), tr("By default the target CRS.")
            ),
            *map(advanced, expert),
            sink("OUTPUT", tr("Station positions")),
            on_request(sink("OUTPUT_RESIDUALS", tr("Residuals"), TABLE)),
            report(),
        ]

    def results(self) -> list[Any]:
        return number_outputs(["DX", "DY", "DZ"])

    def compute(self, run: Run) -> dict[str, Any]:

        campaign = Campaign(run)
        results = {**campaign.translation, "OUTPUT": campaign.write_stations("OUTPUT")}
        if run.wants("REPORT"):
            results["REPORT"] = write_report(run, campaign.report())
        if run.wants("OUTPUT_RESIDUALS"):
            results["OUTPUT_RESIDUALS"] = campaign.write_residuals("OUTPUT_RESIDUALS")
        return results
