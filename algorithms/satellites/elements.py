"""Orbital elements from `INPUT`, which is a TLE file or a table: its parameters, and its reader."""

from __future__ import annotations

import os
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ...core import Caution, InputError, Message, Orbit, read_tle
from ...core.arrays import Floats, Values
from ...core.constants import J2000
from ...core.satellites import is_tle
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.layers import Layer, Schema
from ..common.inputs.rows import Rows, listed
from ..common.parameters.anchored import SourceParameter
from ..common.parameters.kinds import TABLE, Parameter, advanced, explained, usual_field

MOST_ROWS = 100_000
_ANGLE_FIELDS = ("NODE_FIELD", "PERIGEE_FIELD", "ANOMALY_FIELD")


class _TableOrFile(SourceParameter):
    """A table that also takes any file. QGIS would refuse one that it cannot open as a layer."""

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        return bool(_named_file(value) or super().checkValueIsAcceptable(value, context))


def element_parameters(with_angles: bool) -> list[Parameter]:
    """The parameters that `read_satellites` reads. `with_angles` adds the angles and the epoch."""
    fields = [
        usual_field("NAME_FIELD", tr("Satellite's name"), "name"),
        usual_field("A_FIELD", tr("Semi-major axis (m or km)"), "a"),
        usual_field("E_FIELD", tr("Eccentricity"), "e"),
        usual_field("I_FIELD", tr("Inclination (°)"), "i"),
    ]
    if with_angles:
        fields += [
            usual_field("NODE_FIELD", tr("Right ascension of the node (°)"), "raan"),
            usual_field("PERIGEE_FIELD", tr("Argument of perigee (°)"), "argp"),
            usual_field("ANOMALY_FIELD", tr("Mean anomaly (°)"), "mean_anom"),
            usual_field("EPOCH_FIELD", tr("Epoch (UTC)"), "epoch"),
        ]
    source = _TableOrFile("INPUT", tr("Table of elements, or a TLE file"), [TABLE])
    return [
        explained(source, tr("For a TLE file, browse to it with the filter “All files”.")),
        *map(advanced, fields),
    ]


@dataclass(frozen=True)
class Satellites:
    """The input, with a row for each satellite."""

    layer: Layer | None  # the table, or None for a TLE file
    rows: Rows
    schema: Schema  # the fields that `rows` come with
    names: list[str]
    orbits: list[list[Orbit]]  # each satellite's element sets, and none if its row is bad

    @property
    def name_column(self) -> dict[str, Values]:
        """The names as a column of an output, unless the input's own fields are copied to it."""
        return {} if self.layer else {"name": np.array(self.names, object)}


def read_satellites(run: Run, with_angles: bool) -> Satellites:
    """The satellites of `INPUT`. Without `with_angles`, a table gives only a, e and i."""
    path = _named_file(run.value("INPUT"))
    if path and (path.suffix.lower() == ".tle" or is_tle(path)):
        return _from_tle(run, path)
    return _from_table(run, with_angles)


def _named_file(value: Any) -> Path | None:
    return Path(value) if isinstance(value, str) and os.path.isfile(value) else None


def _from_tle(run: Run, path: Path) -> Satellites:
    orbits = defaultdict(list)
    names = {}
    for name, number, orbit in read_tle(path, progress=run.stage(0, 0.1)):
        orbits[number].append(orbit)
        names[number] = name
    run.record(SOURCE=path.name)
    return Satellites(
        layer=None,
        rows=Rows.of([b""] * len(names)),
        schema=Schema.bare("NoGeometry"),
        names=list(names.values()),
        orbits=list(orbits.values()),
    )


def _from_table(run: Run, with_angles: bool) -> Satellites:
    layer = Layer(run)
    rows = layer.whole(MOST_ROWS)
    name_field = layer.field("NAME_FIELD")
    labels = rows.labels(name_field, optional=True) if name_field else [""] * len(rows)
    names = [label or str(row + 1) for row, label in enumerate(labels)]

    columns = _read_shape_and_inclination(run, layer, rows)
    if with_angles:
        columns += _read_angles_and_epoch(run, layer, rows)

    orbits: list[list[Orbit]] = [[] for _ in names]
    for row, elements in enumerate(np.transpose(columns).tolist()):
        if row in rows.problems:
            continue
        try:
            orbits[row].append(Orbit(*elements))
        except InputError as reason:
            rows.problems[row] = Message(reason.template, **reason.values)
    return Satellites(layer, rows, layer.schema, names, orbits)


def _read_shape_and_inclination(run: Run, layer: Layer, rows: Rows) -> list[Floats]:
    """The first three arguments of `Orbit`, as columns."""
    axis = rows.numbers(layer.required_field("A_FIELD"))
    eccentricity = rows.numbers(layer.required_field("E_FIELD"))
    is_in_km = axis < 1e6
    if is_in_km.any():
        run.say(Message("Semi-major axes below a million are read as kilometres."))
    inclination = rows.angles(layer.required_field("I_FIELD"), None, packed=False)
    return [np.where(is_in_km, 1000 * axis, axis), eccentricity, inclination]


def _read_angles_and_epoch(run: Run, layer: Layer, rows: Rows) -> list[Floats]:
    """The last four arguments of `Orbit`, as columns."""
    fields = {parameter: layer.field(parameter) for parameter in (*_ANGLE_FIELDS, "EPOCH_FIELD")}
    columns = []
    for parameter in _ANGLE_FIELDS:
        field = fields[parameter]
        columns.append(rows.angles(field, None, packed=False) if field else np.zeros(len(rows)))
    epoch_field = fields["EPOCH_FIELD"]
    columns.append(rows.times(epoch_field) if epoch_field else np.full(len(rows), J2000))

    lacking = [parameter for parameter, field in fields.items() if not field]
    if lacking:
        run.say(
            Caution(
                "No field is given for {names}. An angle is then 0, and the epoch 2000-01-01 "
                "12:00.",
                names=listed(lacking),
            )
        )
    return columns
