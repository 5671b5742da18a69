"""The report of “Astronomic levelling”."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import AstroLevelling, Ellipsoid, GravityField, Quantity
from ...core.arrays import Floats, Integers
from ...core.astro import AstroGeoid
from ...core.geometry import along
from ...core.numerics import Graph, Plane
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.rows import listed
from ..common.reports.chart import RED, Chart
from ..common.reports.numbers import figure
from ..common.reports.report import Report
from .prediction import LazyModel

_MOST_PROFILES = 12
_MOST_NAMES = 30  # A profile with more stations does not name them.
_SAMPLES = 200  # of the model's geoid along a profile


@dataclass(frozen=True)
class Net:
    """The net as it was levelled. Stations are known by their rows in the input layer."""

    ellipsoid: Ellipsoid
    ids: list[str]
    places: Floats  # the rows longitude and latitude, in degrees
    ends: Integers  # of the legs that were used, as [start or end, leg]
    origin: int


def levelling_report(run: Run, net: Net, result: AstroGeoid, model: LazyModel) -> Report:
    """The profiles beside the model's geoid, the loops' misclosures, and the stations' heights."""
    ids = net.ids
    rows = np.flatnonzero(np.isfinite(result.geoid))
    levelling = result.levelling

    page = Report(
        tr("Astronomic levelling"),
        method=tr(
            "Deflections of the vertical are integrated along geodesics (Heiskanen and Moritz, "
            "1967). Loops are adjusted by least squares."
        ),
        accuracy=tr(
            "The standard errors below are relative to the origin. The whole error includes the "
            "geoid's relief between stations, from the loops or else from degree variances."
        ),
    )
    page.heading(tr("Results"))
    page.paragraph(
        tr("Stations: {stations:,}. Legs: {legs:,}. Loops: {loops:,}. Origin: {origin}.").format(
            stations=len(rows),
            legs=int(np.isfinite(levelling.residual).sum()),
            loops=len(levelling.loops),
            origin=ids[net.origin],
        )
    )
    _add_profiles(run, page, net, result, model)
    if levelling.loops:
        _add_loops(page, ids, levelling)
    page.heading(tr("Stations"))
    page.table(
        [
            tr("Station"),
            tr("Geoid height (m)"),
            tr("Standard error from the deflections (m)"),
            tr("Whole standard error (m)"),
        ],
        (
            [
                ids[row],
                figure(result.geoid[row], 3),
                figure(levelling.sigma[row], 3),
                figure(levelling.total_sigma[row], 3),
            ]
            for row in rows
        ),
    )
    return page


def _add_loops(page: Report, ids: list[str], levelling: AstroLevelling) -> None:
    page.heading(tr("Loop misclosures"))
    page.paragraph(tr("The worst come first. The expected error is from the deflections alone."))
    page.table(
        [tr("Loop"), tr("Length (km)"), tr("Misclosure (m)"), tr("Expected (m)"), tr("Ratio")],
        (
            [
                listed((ids[row] for row in loop.stations), 8),
                figure(loop.length / 1000, 1),
                figure(loop.misclosure, 3),
                figure(loop.sigma, 3),
                figure(loop.ratio, 1),
            ]
            for loop in sorted(levelling.loops, key=lambda loop: -loop.ratio)
        ),
    )


def _add_profiles(run: Run, page: Report, net: Net, result: AstroGeoid, model: LazyModel) -> None:
    page.heading(tr("Profiles"))
    graph = Graph(len(net.ids), net.ends)
    profiles = graph.chains(net.origin)
    if len(profiles) > _MOST_PROFILES:
        page.paragraph(tr("They lead from the origin to the net's four ends."))
        profiles = [graph.path(net.origin, end) for end in _outermost_stations(net, result)]
    page.paragraph(tr("The band is two whole standard errors on either side."))

    lines = [along(net.ellipsoid, net.places[:, profile], _SAMPLES) for profile in profiles]
    model_geoid = None
    if model.is_available():
        page.paragraph(tr("The model's geoid is moved up or down to meet the origin."))
        samples = [sample_places for _, _, sample_places in lines]
        above_origin = _model_above_origin(run, model.field, samples, net)
        model_geoid = above_origin + result.geoid[net.origin]

    for index, profile in enumerate(profiles):
        station_metres, sample_metres, _ = lines[index]
        km = station_metres / 1000
        names = [net.ids[row] for row in profile]
        geoid = result.geoid[profile]
        sigma = result.levelling.total_sigma[profile]

        label = tr("From {start} to {end} (km)").format(start=names[0], end=names[-1])
        chart = Chart(label, tr("Geoid height (m)"))
        chart.band(km, geoid - 2 * sigma, geoid + 2 * sigma)
        chart.line(km, geoid, tr("Levelled"))
        if model_geoid is not None:
            chart.line(sample_metres / 1000, model_geoid[index], model.field.model.name, RED)
        chart.dots(km, geoid)
        if len(profile) <= _MOST_NAMES:
            chart.names(km, geoid, names)
        page.chart(chart)


def _outermost_stations(net: Net, result: AstroGeoid) -> list[int]:
    """The levelled stations furthest north, east, south and west: each once, and not the origin."""
    rows = np.flatnonzero(np.isfinite(result.geoid))
    east, north = Plane(*net.places[:, net.origin]).project(*net.places[:, rows])
    outermost = [int(rows[reach.argmax()]) for reach in (north, east, -north, -east)]
    return [row for row in dict.fromkeys(outermost) if row != net.origin]


def _model_above_origin(run: Run, field: GravityField, samples: list[Floats], net: Net) -> Floats:
    """The model's geoid minus its value at the origin, in metres, as [profile, sample]."""
    longitude, latitude = np.hstack([*samples, net.places[:, [net.origin]]])
    values = field.at_points(
        [Quantity.GEOID_HEIGHT], longitude, latitude, progress=run.stage(0.9, 0.95)
    )
    geoid = values[Quantity.GEOID_HEIGHT]
    return (geoid[:-1] - geoid[-1]).reshape(len(samples), -1)
