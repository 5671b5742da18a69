"""Orbits from `INPUT`: a TLE file, or the rows of a table."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...core import Caution, InputError, Message, Orbit, read_tle
from ...core.arrays import Values
from ...core.constants import J2000
from ...core.satellites import is_tle
from ..common.framework.run import Run
from ..common.inputs.layers import Layer, Schema
from ..common.inputs.rows import Rows, listed
from .element_parameters import named_file

MOST_ROWS = 100_000


class Satellites:
    """A row for each satellite, with its name. `orbits` has its element sets, and none if it is
    bad.

    `layer` is the table, or None for a TLE file. `schema` has the fields that `rows` come with.
    """

    def __init__(self, run: Run, with_angles: bool) -> None:
        path = named_file(run.value("INPUT"))
        self.layer = (
            None if path and (path.suffix.lower() == ".tle" or is_tle(path)) else Layer(run)
        )
        self.rows: Rows
        if self.layer:
            self.rows, self.schema = self.layer.whole(MOST_ROWS), self.layer.schema
            name = self.layer.field("NAME_FIELD")
            labels = self.rows.labels(name, optional=True) if name else [""] * len(self.rows)
            self.names = [label or str(row + 1) for row, label in enumerate(labels)]
            self.orbits = _orbits(run, self.layer, self.rows, with_angles)
        elif path:
            series, names = defaultdict(list), {}
            for name, number, orbit in read_tle(path, progress=run.stage(0, 0.1)):
                series[number].append(orbit)
                names[number] = name
            self.names, self.orbits = list(names.values()), list(series.values())
            self.rows, self.schema = Rows.of([b""] * len(names)), Schema.bare("NoGeometry")
            run.record(SOURCE=path.name)

    @property
    def name_column(self) -> dict[str, Values]:
        """For an output that does not have the names among the input's fields."""
        return {} if self.layer else {"name": np.array(self.names, object)}


def _orbits(run: Run, layer: Layer, rows: Rows, with_angles: bool) -> list[list[Orbit]]:
    axis, e = (rows.numbers(layer.required_field(name)) for name in ("A_FIELD", "E_FIELD"))
    if (axis < 1e6).any():
        run.say(Message("Semi-major axes below a million are read as kilometres."))
    columns = [
        np.where(axis < 1e6, 1000 * axis, axis),
        e,
        rows.angles(layer.required_field("I_FIELD"), None, False),
    ]
    if with_angles:
        names = {
            key: layer.field(key)
            for key in ("NODE_FIELD", "PERIGEE_FIELD", "ANOMALY_FIELD", "EPOCH_FIELD")
        }
        *angles, epoch = names.values()
        columns += [
            rows.angles(name, None, False) if name else np.zeros(len(rows)) for name in angles
        ]
        columns.append(rows.times(epoch) if epoch else np.full(len(rows), J2000))
        lacking = [key for key, name in names.items() if not name]
        if lacking:
            run.say(
                Caution(
                    "No field is given for {names}. An angle is then 0, and the epoch 2000-01-01 "
                    "12:00.",
                    names=listed(lacking),
                )
            )
    orbits: list[list[Orbit]] = [[] for _ in range(len(rows))]
    for row, values in enumerate(np.transpose(columns).tolist()):
        if row not in rows.problems:
            try:
                orbits[row].append(Orbit(*values))
            except InputError as reason:
                rows.problems[row] = Message(reason.template, **reason.values)
    return orbits
