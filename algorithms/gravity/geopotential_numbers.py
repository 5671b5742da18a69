from __future__ import annotations

from typing import Any

from ...core import HeightSystem, geopotential_numbers
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.outputs.layers import write_rows
from ..common.parameters.kinds import (
    Parameter,
    choice,
    explained,
    field,
    number,
    points,
    sink,
)
from ..common.parameters.shared import (
    model_parameters,
)
from .levelling_line import LevellingLine

_SYSTEMS = ("HELMERT", "NORMAL", "DYNAMIC")  # by their positions in START_TYPE


class GeopotentialNumbers(Algorithm):
    ID = "geopotentialnumbers"
    GROUP = "gravity"
    TITLE = "Geopotential numbers and heights"
    TAGS = "levelling,geopotential,helmert,orthometric,normal,dynamic,height"

    def describe(self) -> list[str]:
        return [
            tr("Turns a line of levelling and its gravity into geopotential numbers and heights."),
            tr(
                "Each benchmark's rise is the levelled difference from the one before, so the "
                "first has none. geopot is in m²/s². h_helmert, h_normal and h_dynamic are the "
                "Helmert orthometric, normal and dynamic heights, with GRS80. Brazil's official "
                "heights have been normal heights since 2018."
            ),
            tr(
                "Where gravity is empty, the model gives it, and the field source says so. An "
                "error of 10 mGal costs 1 mm for each 100 m of rise. Loops are not adjusted."
            ),
        ]

    def declare(self) -> list[Parameter]:
        systems = [tr("Helmert orthometric"), tr("Normal"), tr("Dynamic")]
        return [
            points("INPUT", tr("Benchmarks")),
            explained(
                field("ORDER_FIELD", tr("Order"), optional=True),
                tr("If left out, the order of the rows."),
            ),
            field("RISE_FIELD", tr("Rise from the benchmark before (m)")),
            field("GRAVITY_FIELD", tr("Observed gravity (mGal)"), optional=True),
            number("START_HEIGHT", tr("Height of the first benchmark (m)"), 0.0, 4),
            choice("START_TYPE", tr("Kind of that height"), systems),
            *model_parameters(),
            sink("OUTPUT", tr("Geopotential numbers")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        line, system = LevellingLine(run), HeightSystem[_SYSTEMS[run.choice("START_TYPE")]]
        start = system.number(line.start, line.latitude[0], line.gravity[0])
        numbers = geopotential_numbers(line.rise, line.gravity, float(start))
        run.record(START=f"{line.start:.10g} m, {system.value}", UNITS="geopot: m2/s2; heights: m")
        found = {"geopot": numbers}
        for name in _SYSTEMS:
            heights = HeightSystem[name].height(numbers, line.latitude, line.gravity)
            found[f"h_{name.lower()}"] = heights
        batch = line.batch
        columns = {
            k: batch.spread(line.rows, v) for k, v in {**found, "source": line.source}.items()
        }
        return {"OUTPUT": write_rows(run, "OUTPUT", batch.layer.schema, batch, columns)}
