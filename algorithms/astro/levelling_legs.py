"""The legs of a levelling net: from the table `LEGS`, or the Delaunay net."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Caution, Ellipsoid, InputError, Message
from ...core.arrays import Floats, Integers
from ...core.geometry import inverse
from ...core.numerics import Triangulation
from ..common.framework.run import Run
from ..common.inputs.batch import Batch
from ..common.inputs.layers import Layer
from ..common.inputs.rows import Rows, listed

MOST_LEGS = 100_000


class Legs(NamedTuple):
    """`names` and `ends` are [end, leg]: ids, and rows of the stations' layer. `problems` holds, by
    leg, why one cannot be used.
    """

    names: list[list[str]]
    ends: Integers
    problems: dict[int, Message]


def chosen_legs(
    run: Run, stations: Batch, ids: list[str], places: Floats, ellipsoid: Ellipsoid
) -> Legs:
    if run.wants("LEGS"):
        return _from_table(run, stations, ids)
    rows = stations.computable_rows()
    ends = rows[Triangulation(*places[:, rows]).legs().T]
    longest = run.positive("MAX_LENGTH")
    if longest and ends.size:
        ends = ends[:, inverse(ellipsoid, places[:, ends[0]], places[:, ends[1]]).length <= longest]
    if not ends.size:
        raise InputError("There is no leg. Levelling needs two usable stations, within MAX_LENGTH.")
    return Legs([[ids[row] for row in end] for end in ends], ends, {})


def _from_table(run: Run, stations: Batch, ids: list[str]) -> Legs:
    layer = Layer(run, "LEGS")
    fields = layer.required_field("FROM_FIELD"), layer.required_field("TO_FIELD")
    legs: Rows = layer.whole(MOST_LEGS)
    names = [legs.labels(field) for field in fields]
    row_of = {name: row for row, name in enumerate(ids) if name}
    ends = np.array([[row_of.get(name, -1) for name in end] for end in names])
    seen, strays = set(), []
    for leg, pair in enumerate(zip(*names)):
        missing = [name for name in pair if name not in row_of]
        unusable = [name for name in pair if row_of.get(name) in stations.problems]
        if missing:
            strays.append(" – ".join(pair))
            reason = Message("there is no station “{name}”", name=missing[0])
        elif unusable:
            reason = Message("the station “{name}” cannot be used", name=unusable[0])
        elif pair[0] == pair[1]:
            reason = Message("the line ends where it starts")
        elif frozenset(pair) in seen:
            reason = Message("the leg is repeated")
        else:
            seen.add(frozenset(pair))
            continue
        legs.problems.setdefault(leg, reason)
    if not seen:
        raise InputError(
            "No leg can be used. The first one: {reason}. The legs must name stations as ID_FIELD "
            "does.",
            reason=legs.problems[0],
        )
    if strays:
        run.say(Caution("Legs that name no station, left out: {names}.", names=listed(strays)))
    return Legs(names, ends, legs.problems)
