"""The report of “Astronomic levelling”."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import along
from ...core.numerics import Graph, Plane
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.rows import listed
from ..common.reports.chart import RED, Chart
from ..common.reports.report import Report, figure
from .levelled_net import LevelledNet

_MOST_PROFILES, _SAMPLES = 12, 200


def levelling_report(run: Run, net: LevelledNet) -> Report:
    found, rows = net.levelling, net.batch.computable_rows()
    page = Report(tr("Astronomic levelling"))
    page.paragraph(
        tr("Stations: {stations:,}. Legs: {legs:,}. Loops: {loops:,}. Origin: {origin}.").format(
            stations=len(rows),
            legs=len(net.used),
            loops=len(found.loops),
            origin=net.ids[net.origin],
        )
    )
    page.cautions(run)
    _profiles(run, page, net)
    if found.loops:
        page.heading(tr("Loop misclosures"))
        page.paragraph(
            tr("The worst come first. The expected error is from the deflections alone.")
        )
        loops = sorted(found.loops, key=lambda loop: -loop.ratio)
        page.table(
            [tr("Loop"), tr("Length (km)"), tr("Misclosure (m)"), tr("Expected (m)"), tr("Ratio")],
            (
                [
                    listed((net.ids[row] for row in loop.stations), 8),
                    figure(loop.length / 1000, 1),
                    figure(loop.misclosure, 3),
                    figure(loop.sigma, 3),
                    figure(loop.ratio, 1),
                ]
                for loop in loops
            ),
        )
    page.heading(tr("Stations"))
    page.table(
        [tr("Station"), tr("Geoid height (m)"), tr("Standard error (m)")],
        ([net.ids[row], figure(net.geoid[row], 3), figure(found.sigma[row], 3)] for row in rows),
    )
    return page


def _profiles(run: Run, page: Report, net: LevelledNet) -> None:
    page.heading(tr("Profiles"))
    graph, rows = Graph(len(net.ids), net.legs.ends[:, net.used]), net.batch.computable_rows()
    chains = graph.chains(net.origin)
    if len(chains) > _MOST_PROFILES:
        page.paragraph(tr("They lead from the origin to the net's four ends."))
        east, north = Plane(*net.places[:, net.origin]).project(*net.places[:, rows])
        ends = dict.fromkeys(rows[way.argmax()] for way in (north, east, -north, -east))
        chains = [graph.path(net.origin, int(end)) for end in ends if end != net.origin]
    lines = [along(net.layer.crs.datum.ellipsoid, net.places[:, c], _SAMPLES) for c in chains]
    modelled: Floats | None = None
    page.paragraph(tr("The band is two standard errors on either side."))
    if net.model.is_possible():
        page.paragraph(tr("The model's geoid is moved up or down to meet the origin."))
        places = np.hstack([*(line[2] for line in lines), net.places[:, [net.origin]]])
        heights = net.model.geoid(places[0], places[1], run.stage(0.9, 0.95))
        modelled = (heights[:-1] - heights[-1] + net.geoid[net.origin]).reshape(len(chains), -1)
    for index, (chain, (reached, spaced, _)) in enumerate(zip(chains, lines)):
        names, geoid, sigma = (
            [net.ids[k] for k in chain],
            net.geoid[chain],
            net.levelling.sigma[chain],
        )
        label = tr("From {start} to {end} (km)").format(start=names[0], end=names[-1])
        chart, km = Chart(label, tr("Geoid height (m)")), reached / 1000
        chart.band(km, geoid - 2 * sigma, geoid + 2 * sigma)
        chart.line(km, geoid, tr("Levelled"))
        if modelled is not None:
            chart.line(spaced / 1000, modelled[index], net.model.field.model.name, RED)
        chart.dots(km, geoid)
        if len(chain) <= 30:
            chart.names(km, geoid, names)
        page.chart(chart)
