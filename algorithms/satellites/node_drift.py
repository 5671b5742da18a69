"""The rates of “Zonal harmonics from orbits”, their solution, and its outputs."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import InputError, Message, NodeRate, solve_zonals
from ...core.arrays import Floats
from ...core.progress import stages
from ...core.satellites import HIGHEST_HELD
from ..common.framework.about import tr
from ..common.framework.run import Run, as_results
from ..common.inputs.layers import Schema, say_left_out
from ..common.inputs.model_choice import chosen_model
from ..common.inputs.rows import Rows
from ..common.outputs.layers import write_rows
from ..common.reports.chart import Chart
from ..common.reports.report import Report, figure
from .elements import Satellites


class NodeDrift:
    def __init__(self, run: Run) -> None:
        self._run, self._satellites = run, Satellites(run, with_angles=False)
        rates = _rates(run, self._satellites)
        self._rows = self._satellites.rows.computable_rows()
        say_left_out(run, self._satellites.rows.problems, len(self._satellites.rows))
        self._rates = [rates[row] for row in self._rows.tolist()]
        self._model = None if run.choice("HIGHER") else chosen_model(run, whole=True)
        self._solution = solve_zonals(self._rates, int(run.number("MAX_DEGREE")), self._model)
        held = (
            self._model and f"{self._model.name}, to degree {min(self._model.degree, HIGHEST_HELD)}"
        )
        run.record(HIGHER_ZONALS=held or "not held", TIDE_SYSTEM="tide-free", RADIUS="6378136.3 m")
        run.say(*self._solution.notes)

    def numbers(self) -> dict[str, Any]:
        found = self._solution
        values, sigmas = ([*column, math.nan] for column in (found.values, found.sigmas))
        return as_results(
            J2=values[0],
            J4=values[1],
            SIGMA_J2=sigmas[0],
            SIGMA_J4=sigmas[1],
            INVERSE_FLATTENING=found.inverse_flattening,
        )

    def write_zonals(self, name: str) -> str:
        found = self._solution
        columns = {"degree": found.degrees, "value": found.values, "sigma": found.sigmas}
        columns.update({f"corr_j{n}": row for n, row in zip(found.degrees, found.correlations)})
        rows = Rows.of([b""] * len(found.degrees))
        return write_rows(self._run, name, Schema.bare("NoGeometry"), rows, columns)

    def _table(self) -> dict[str, Floats]:
        table = [
            (
                r.orbit.semimajor_axis,
                r.orbit.inclination,
                r.observed,
                r.lunisolar,
                r.precession,
                r.sigma,
                left,
            )
            for r, left in zip(self._rates, self._solution.residuals)
        ]
        names = "axis_m", "incl_deg", "rate_obs", "lunisolar", "precession", "rate_sigma", "resid"
        return dict(zip(names, np.transpose(table)))

    def write_rates(self, name: str) -> str:
        satellites = self._satellites
        rows, schema = (
            satellites.rows,
            satellites.schema._replace(geometry=QgsWkbTypes.Type.NoGeometry),
        )
        columns = {key: rows.spread(self._rows, values) for key, values in self._table().items()}
        return write_rows(self._run, name, schema, rows, {**satellites.name_column, **columns})

    def report(self) -> Report:
        found, page = self._solution, Report(tr("Zonal harmonics from orbits"))
        page.paragraph(
            tr("Satellites: {count:,}. J2 gives a flattening of 1/{inverse}.").format(
                count=len(self._rates), inverse=figure(found.inverse_flattening, 3)
            )
        )
        page.paragraph(
            tr("The zonals above J{degree} were held at the values of {model}.").format(
                degree=found.degrees[-1], model=self._model.name
            )
            if self._model
            else tr("The higher zonals were not held, and count among the errors.")
        )
        page.cautions(self._run)
        symbols = [f"J{n}" for n in found.degrees]
        page.table(
            [
                "",
                tr("Value") + " × 10⁶",
                tr("Standard error"),
                *(tr("Correlation with {symbol}").format(symbol=s) for s in symbols),
            ],
            (
                [
                    symbol,
                    figure(1e6 * value, 4),
                    figure(1e6 * sigma, 4),
                    *(figure(link, 3) for link in links),
                ]
                for symbol, value, sigma, links in zip(
                    symbols, found.values, found.sigmas, found.correlations
                )
            ),
        )
        page.heading(tr("Rates of the nodes, in degrees a day"))
        names, table = [self._satellites.names[row] for row in self._rows], self._table()
        chart = Chart(tr("Inclination (°)"), tr("Observed"))
        chart.dots(table["incl_deg"], table["rate_obs"])
        chart.names(table["incl_deg"][:40], table["rate_obs"][:40], names)
        page.chart(chart)
        header = [
            tr("Observed"),
            tr("Sun and Moon"),
            tr("Precession"),
            tr("Standard error"),
            tr("Residual"),
        ]
        page.table(
            [tr("Satellite"), *header],
            (
                [name, *(figure(v, 6) for v in values)]
                for name, _, _, *values in zip(names, *table.values())
            ),
        )
        return page


def _rates(run: Run, satellites: Satellites) -> dict[int, NodeRate]:
    """By row. A row that gives none gets its reason."""
    layer, rows, rates = satellites.layer, satellites.rows, {}
    if layer:
        observed = rows.numbers(layer.required_field("RATE_FIELD"))
        sigmas = rows.numbers(layer.field("SIGMA_FIELD"), optional=True)
        rows.reject(sigmas <= 0, Message("a standard error must be above zero"))
    for row, _ in stages(run.stage(0.1, 0.8), rows.computable_rows().tolist()):
        try:
            if layer:
                sigma = None if math.isnan(sigmas[row]) else float(sigmas[row])
                rate = NodeRate.from_rate(satellites.orbits[row][0], float(observed[row]), sigma)
                rates[row] = (
                    replace(rate, lunisolar=0, precession=0) if run.flag("REDUCED") else rate
                )
            else:
                rates[row] = NodeRate.from_series(satellites.orbits[row])
        except InputError as reason:
            rows.problems[row] = Message(
                "{field}: {reason}", field=satellites.names[row], reason=reason
            )
    return rates
