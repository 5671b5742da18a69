"""A line of benchmarks: put in order, checked, and given gravity at each."""

from __future__ import annotations

import numpy as np

from ...core import SIRGAS2000, Caution, InputError, Message, Quantity
from ...core.global_field import not_on_land
from ...core.gravity import bridged_gravity, modelled_gravity
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.inputs.model_choice import chosen_field
from ..common.inputs.rows import Rows

MOST_BENCHMARKS = 1_000_000


class LevellingLine:
    """`rows` are those of `batch` that the line reaches, in order. The rest is by benchmark.

    A bad rise ends the line. A bad place or gravity costs only its own row.
    """

    def __init__(self, run: Run) -> None:
        layer = Layer(run)
        rise_field, gravity_field = layer.required_field("RISE_FIELD"), layer.field("GRAVITY_FIELD")
        self.batch = batch = layer.whole(MOST_BENCHMARKS)
        self.start, order = run.number("START_HEIGHT"), batch.order(layer.field("ORDER_FIELD"))
        rises = Rows(batch.features)
        rise = rises.numbers(rise_field)[order]
        if abs(rise[0]) > 0:
            raise InputError(
                "The first benchmark has a rise of {rise:g} m. Each rise must be from the "
                "benchmark before, not to the next, so leave the first empty.",
                rise=rise[0],
            )
        rise[0], heights = 0, np.empty(len(batch))
        heights[order] = self.start + np.cumsum(rise)
        impossible, reason = not_on_land(heights)
        rises.reject(impossible, reason)
        broken = (np.isnan(heights) | impossible)[order]
        count = int(broken.argmax()) if broken.any() else len(order)
        if count < len(order):
            cause = rises.problems[int(order[count])] if count else reason
            breaks = Message(
                "the line breaks at benchmark {place}: {reason}", place=count + 1, reason=cause
            )
            batch.reject(np.isin(np.arange(len(batch)), order[count:]), breaks)
        self.rows, self.rise = order[:count], rise[:count]

        longitude, latitude = layer.crs.datum.geocentric_angles(*batch.stations()[:2])
        heights[:], gravity = batch.nan_if_rejected(heights), batch.numbers(None)
        if gravity_field:
            gravity = batch.gravity(gravity_field, latitude, heights, optional=True)
        source, lacking = np.full(len(batch), "observed", object), batch.computable_rows()
        lacking = lacking[np.isnan(gravity[lacking])]
        if len(lacking):
            model = chosen_field(run, SIRGAS2000, [Quantity.GRAVITY_DISTURBANCE])
            east, north, up = longitude[lacking], latitude[lacking], heights[lacking]
            gravity[lacking] = modelled_gravity(model, east, north, up, run.stage(0, 0.9))
            source[lacking] = f"model {model.model.name}"
        if np.isnan(gravity[self.rows]).any():
            run.say(
                Caution("The line passes over its bad rows with gravity from their neighbours.")
            )
        self.gravity = bridged_gravity(gravity[self.rows], self.start + np.cumsum(self.rise))
        self.latitude, self.source = latitude[self.rows], source[self.rows]
        if np.isnan(self.latitude[0]):
            raise InputError(
                "The first benchmark cannot be used: {reason}.",
                reason=batch.problems[int(order[0])],
            )
