"""Matching the points of two layers by their ids."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Caution, Datum, InputError, Message
from ...core.arrays import Floats
from ..common.framework.run import Run
from ..common.inputs.batch import Batch
from ..common.inputs.layers import Layer

MOST_POINTS = 100_000


class CommonPoints(NamedTuple):
    """`rows` are the matched rows of `batch`, the source layer. `source` and `target` have the rows
    longitude, latitude and, if both layers have them, heights.
    """

    batch: Batch
    rows: list[int]
    ids: list[str]
    source: Floats
    target: Floats
    datums: tuple[Datum, Datum]


def common_points(run: Run) -> CommonPoints:
    layers = Layer(run, "INPUT"), Layer(run, "TARGET")
    id_field = layers[0].required_field("ID_FIELD")
    id_fields = id_field, layers[1].required_field("TARGET_ID_FIELD", id_field)
    height_fields = layers[0].field("HEIGHT_FIELD"), layers[1].field("TARGET_HEIGHT_FIELD")
    with_heights = all(name or layer.has_z for name, layer in zip(height_fields, layers))
    if any(height_fields) and not with_heights:
        raise InputError("Only one layer has heights. Give them for both, or for neither.")
    (batch, ids, source), (other, other_ids, target) = (
        _read(*chosen, with_heights) for chosen in zip(layers, id_fields, height_fields)
    )
    if with_heights and not (np.nan_to_num(source[2]).any() and np.nan_to_num(target[2]).any()):
        run.say(
            Caution("Every height in one of the layers is 0. If they are not real heights, drop Z.")
        )

    places = {label: row for row, label in enumerate(other_ids)}
    for row, label in enumerate(ids):
        if label not in places:
            batch.problems.setdefault(row, Message("not in the target layer"))
        elif places[label] in other.problems:
            reason = other.problems[places[label]]
            batch.problems.setdefault(row, Message("in the target layer: {reason}", reason=reason))
    rows = [row for row in range(len(ids)) if row not in batch.problems]
    if not rows:
        raise InputError(
            "The layers have no usable point in common. The first one: {reason}. Check the id "
            "fields.",
            reason=batch.problems[0],
        )
    matched = [ids[row] for row in rows]
    datums = layers[0].crs.datum, layers[1].crs.datum
    return CommonPoints(
        batch, rows, matched, source[:, rows], target[:, [places[k] for k in matched]], datums
    )


def _read(
    layer: Layer, id_field: str, height_field: str | None, with_heights: bool
) -> tuple[Batch, list[str], Floats]:
    batch = layer.whole(MOST_POINTS)
    ids, _ = batch.ids(id_field)
    longitude, latitude, z = batch.stations()
    heights = [batch.heights(height_field, z, 0)] if with_heights else []
    return batch, ids, np.array([longitude, latitude, *heights])
