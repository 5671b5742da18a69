from __future__ import annotations

from typing import Any

import numpy as np

from ...core import GRS67, GRS80, INTERNATIONAL, WGS84, InputError, derived_constants
from ...core.global_field import Constant
from ...core.global_field import reference_systems as systems
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.layers import Schema
from ..common.inputs.model_choice import chosen_model, chosen_tide_system
from ..common.inputs.rows import Rows
from ..common.outputs.files import write_report
from ..common.outputs.layers import write_rows
from ..common.parameters.kinds import (
    TABLE,
    Parameter,
    advanced,
    choice,
    number,
    report,
    sink,
)
from ..common.parameters.shared import (
    model_parameters,
)
from ..common.reports.report import Report

_OWN, _FROM_MODEL = 5, 6


class ReferenceSystem(Algorithm):
    ID = "referencesystem"
    GROUP = "datums"
    TITLE = "Constants of a reference system"
    TAGS = "ellipsoid,constants,grs80,grs67,wgs84,flattening,normal gravity"

    def describe(self) -> list[str]:
        return [
            tr("Lists the geometric and physical constants of a level ellipsoid."),
            tr(
                "All follow from four: the semi-major axis, GM, the angular velocity, and either "
                "J2 or the flattening. For your own system, any of the first three that you leave "
                "out is GRS80's. The results match those published for GRS80 to the last digit."
            ),
            tr(
                "From a gravity model, GM and J2 are the model's, and the table adds the "
                "ellipticity of the equator and the longitude of its long axis. SAD69 defines only "
                "a shape, so it borrows the GM and angular velocity of GRS67."
            ),
        ]

    def declare(self) -> list[Parameter]:
        systems = ["GRS80", "GRS67", "WGS84", tr("International 1924/1930"), "SAD69"]
        systems += [tr("Own constants"), tr("From the gravity model")]
        return [
            choice("SYSTEM", tr("System"), systems),
            number("A", tr("Own semi-major axis (m)"), decimals=4),
            number("GM", tr("Own GM (m³/s²)"), decimals=0, most=1e18),
            number("J2", tr("Own J2"), decimals=15),
            number("INVERSE_FLATTENING", tr("Or own inverse flattening"), decimals=10),
            number("OMEGA", tr("Own angular velocity (rad/s)"), decimals=15),
            *map(advanced, model_parameters()),
            sink("OUTPUT", tr("Constants"), TABLE),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        symbols, names, values, units = zip(*_constants(run))
        titles = [name.render(tr) for name in names]
        columns = {
            "symbol": np.array(symbols, object),
            "name": np.array(titles, object),
            "value": np.array(values),
            "unit": np.array(units, object),
        }
        rows, schema = Rows.of([b""] * len(values)), Schema.bare("NoGeometry")
        results = {"OUTPUT": write_rows(run, "OUTPUT", schema, rows, columns)}
        if run.wants("REPORT"):
            page = Report(f"{self.displayName()}: {run.provenance['SYSTEM']}")
            page.cautions(run)
            page.table(
                [tr("Constant"), tr("Symbol"), tr("Value"), tr("Unit")],
                zip(titles, symbols, (f"{value:.13g}" for value in values), units),
            )
            results["REPORT"] = write_report(run, page)
        return results


def _constants(run: Run) -> list[Constant]:

    system, more = run.choice("SYSTEM"), []
    own = {name: run.number(name) for name in ("A", "GM", "OMEGA", "J2", "INVERSE_FLATTENING")}
    used = {_OWN: list(own), _FROM_MODEL: ["A"]}.get(system, [])
    idle = [name for name, value in own.items() if value is not None and name not in used]
    if idle:
        raise InputError(
            "{name} is given, but this system has its own. Choose “Own constants”, or leave it "
            "out.",
            name=idle[0],
        )
    if system == _OWN:
        ellipsoid = systems.level_ellipsoid(*own.values())
    elif system == _FROM_MODEL:
        model, tides = chosen_model(run), chosen_tide_system(run)
        ellipsoid, more = (
            systems.model_ellipsoid(model, own["A"], tides),
            systems.equator_constants(model),
        )
        tides = tides or model.tide_system
        run.record(MODEL=model.name, TIDE_SYSTEM=tides.value if tides else "unknown")
    else:
        ellipsoid = (GRS80, GRS67, WGS84, INTERNATIONAL, systems.LEVEL_SAD69)[system]
    run.record(SYSTEM=ellipsoid.name)
    return [*derived_constants(ellipsoid), *more]
