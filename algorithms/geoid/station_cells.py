"""The cells of “Geoid straight from stations”, their integrals, and its outputs."""

from __future__ import annotations

import numpy as np

from ...core import Caution, InputError, Message, Quantity
from ...core.files import polygon_blob
from ...core.geoid import (
    delaunay_cells,
    integrate_cells,
    ring_shares,
    voronoi_cells,
    warning_about_residuals,
)
from ...core.geometry import signed_angle
from ...core.global_field import DEFLECTIONS
from ...core.gravity import not_an_anomaly
from ...core.numerics import Survey, angles_of, rms
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.layers import Layer, Schema, say_left_out
from ..common.inputs.model_choice import chosen_field
from ..common.inputs.rows import Rows
from ..common.outputs.layers import write_rows
from ..common.reports.chart import Chart
from ..common.reports.report import Report, figure
from .kernel_choice import chosen_kernel

MOST_STATIONS = 200_000
_RESULTS = {"geoid_m": Quantity.GEOID_HEIGHT, "xi_sec": DEFLECTIONS[0], "eta_sec": DEFLECTIONS[1]}


class StationCells:
    def __init__(self, run: Run) -> None:
        self._run, self._layer, anomaly = run, Layer(run), Quantity.GRAVITY_ANOMALY
        name, height_field = self._layer.required_field("FIELD"), self._layer.field("HEIGHT_FIELD")
        self._targets = Layer(run, "TARGETS") if run.wants("TARGETS") else Layer(run)
        self._targets.check_count(MOST_STATIONS)
        batch = self._layer.whole(MOST_STATIONS)
        (longitude, latitude, z), values = batch.stations(), batch.numbers(name)
        batch.reject(*not_an_anomaly(values, gravity=False))
        height = batch.land_heights(height_field, z, 0) if height_field else np.zeros(len(batch))
        rows = batch.computable_rows()
        say_left_out(run, batch.problems, len(batch))
        longitude, latitude, height = longitude[rows], latitude[rows], height[rows]
        self._field = chosen_field(run, self._targets.crs.datum, list(_RESULTS.values()))
        own = self._field.on_datum(self._layer.crs.datum)
        model = own.at_points([anomaly], longitude, latitude, height, progress=run.stage(0, 0.15))
        residuals = values[rows] - model[anomaly]
        run.say(warning_about_residuals(residuals, height if height_field else None))
        self._survey = survey = Survey(longitude, latitude, residuals)
        reach = run.positive("MAX_DISTANCE") or survey.usual_reach(run.look_at_cancel)
        self._kernel = chosen_kernel(run, survey.sides[0], survey.spacing, self._field.max_degree)
        is_delaunay = run.choice("CELLS") == 1
        run.record(
            FIELD=name,
            CELLS="Delaunay" if is_delaunay else "Voronoi",
            MAX_DISTANCE=f"{reach:g} m",
            GAPS="the model's anomalies, in gaps and beyond the data",
        )
        self._cells = (
            delaunay_cells(survey, reach)
            if is_delaunay
            else voronoi_cells(survey, reach, run.stage(0.15, 0.3))
        )
        if not len(self._cells.sizes):
            raise InputError(
                "No triangle is within MAX_DISTANCE, {reach:g} m. Raise it.", reach=reach
            )

    def write_targets(self, name: str) -> str:
        run, batch, crs = self._run, self._targets.whole(MOST_STATIONS), self._targets.crs
        longitude, latitude, _ = batch.stations()
        rows = batch.computable_rows()
        places = longitude[rows], latitude[rows]
        model = self._field.at_points(
            list(_RESULTS.values()), *places, progress=run.stage(0.3, 0.45)
        )
        places = crs.in_degrees().locate_in(self._layer.crs.in_degrees(), *places)
        found = integrate_cells(self._cells, self._kernel, *places, run.stage(0.45, 0.95))
        self._rings = found.rings[:, found.cover > 0]
        batch.reject(batch.spread(rows, found.cover == 0), Message("no station within the cap"))
        partial = (found.cover < 0.9).mean()
        if partial:
            run.say(
                Caution(
                    "At {share:.0%} of the points, over a tenth of the cap is not surveyed, and "
                    "takes the model's anomalies. See the field cover.",
                    share=partial,
                )
            )
        columns = {
            key: model[quantity] + part for (key, quantity), part in zip(_RESULTS.items(), found)
        }
        columns = {k: batch.spread(rows, v) for k, v in {**columns, "cover": found.cover}.items()}
        return write_rows(run, name, self._targets.schema, batch, columns)

    def write_cells(self, name: str) -> str:
        cells, (longitude, latitude) = self._cells, angles_of(self._cells.corners)
        middle = self._survey.plane.longitude  # so that no cell is torn at 180°
        x, y = self._layer.crs.from_geographic(middle + signed_angle(longitude - middle), latitude)
        ends = zip(cells.starts, cells.starts + cells.sizes)
        rows = Rows.of([polygon_blob(x[start:end], y[start:end]) for start, end in ends])
        columns = {
            "resid_mgal": cells.value,
            "area_km2": cells.square_kilometres,
        }
        return write_rows(
            self._run, name, Schema.bare("Polygon", self._layer.schema.crs), rows, columns
        )

    def report(self) -> Report:
        page, rings = Report(tr("Geoid straight from stations")), self._rings
        page.paragraph(
            tr(
                "Cells: {cells:,}. Points computed: {points:,}. What the stations add to the "
                "model's geoid has a root mean square of {rms} m."
            ).format(
                cells=len(self._cells.sizes),
                points=rings.shape[1],
                rms=figure(rms(rings.sum(axis=0)), 3),
            )
        )
        page.cautions(self._run)
        page.heading(tr("Where it comes from"))
        page.paragraph(
            tr(
                "A ring's share is how much of that sum it explains, over all points. The shares "
                "add up to 100%."
            )
        )
        edges, shares = ring_shares(rings, self._kernel.cap)
        chart = Chart(tr("Distance (km)"), tr("Share (%)"))
        chart.bars(edges, shares)
        page.chart(chart)
        page.table(
            [tr("Ring (km)"), tr("Mean (m)"), tr("Root mean square (m)"), tr("Share (%)")],
            (
                [
                    f"{low:.1f} – {high:.1f}",
                    figure(ring.mean(), 3),
                    figure(rms(ring), 3),
                    figure(share, 1),
                ]
                for low, high, ring, share in zip(edges, edges[1:], rings, shares)
            ),
        )
        return page
