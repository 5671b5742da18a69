"""A traverse's table: put in order, checked, and adjusted."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import Caution, Datum, InputError, Message, Traverse, adjust_traverse
from ...core.astro import astronomic_slips, laplace_azimuth_sigma
from ...core.formats import read_field_angle
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.inputs.rows import Rows, read_named
from .azimuths import chosen_turn
from .prediction import Prediction

MOST_STATIONS = 20_000


class FieldBook:
    """`rows` are those of `batch` that the traverse reaches, in order. The rest is by station."""

    def __init__(self, run: Run) -> None:
        layer = Layer(run)
        self.run, self.turn, self._packed = run, chosen_turn(run), run.flag("PACKED")
        self.batch = batch = layer.whole(MOST_STATIONS)
        name_field = layer.field("STATION_FIELD")
        rows = batch.order(layer.field("ORDER_FIELD"))
        labels = batch.labels(name_field, optional=True) if name_field else [""] * len(batch)
        self.names = [labels[row] or str(place + 1) for place, row in enumerate(rows)]
        angle = batch.angles(layer.required_field("ANGLE_FIELD"), None, self._packed, True)[rows]
        distance = batch.numbers(layer.required_field("DISTANCE_FIELD"), True)[rows]
        if np.isnan(distance[0]) and distance[-1] > 0:
            raise InputError(
                "The first station has no distance, and the last has one. Each row's distance "
                "must be to the next station, not from the one before."
            )
        astronomy = Rows(batch.features)  # a fault here costs a closure, not the traverse
        self.azimuth, self.longitude = (
            astronomy.angles(layer.field(name), axis, self._packed, optional=True)[rows]
            for name, axis in (("AZIMUTH_FIELD", None), ("ASTRO_LON_FIELD", "longitude"))
        )
        self.azimuth[np.isin(rows, list(astronomy.problems))] = np.nan
        if np.isnan(angle[-1]) and rows[-1] not in batch.problems:
            angle[-1] = 0
        unreadable, batch.problems = batch.problems, {}
        gaps = np.isnan(angle) & (np.arange(len(rows)) > 0)
        gaps[:-1] |= ~(distance[:-1] > 0)
        count = int(gaps.argmax()) + 1 if gaps.any() else len(rows)
        if gaps.any():
            lacking = Message("its angle is empty, or its distance is not above zero")
            reason = unreadable.get(int(rows[count - 1]), lacking)
            broken = Message(
                "the traverse breaks at {name}: {reason}", name=self.names[count - 1], reason=reason
            )
            if count == 1:
                raise InputError("No row could be computed: {reasons}.", reasons=broken)
            batch.reject(np.isin(np.arange(len(rows)), rows[count:]), broken)
            batch.remarks[int(rows[count - 1])] = broken
            if np.isnan(angle[count - 1]):
                angle[count - 1], self.azimuth[count - 1] = 0, np.nan
        self.rows, self.names = rows[:count], self.names[:count]
        self.angle, self.distance = angle[:count], distance[:count]
        self.azimuth, self.longitude = self.azimuth[:count], self.longitude[:count]
        self.source = np.full(count, None)
        for station in np.flatnonzero(np.isin(self.rows, list(astronomy.problems))):
            self._pass_over(station, astronomy.problems[int(self.rows[station])])

    def adjust(self, datum: Datum, start: tuple[float, float]) -> Traverse:
        run, given = self.run, self.run.text("START_AZIMUTH")
        solve = partial(
            adjust_traverse,
            datum.ellipsoid,
            start,
            self.angle,
            self.distance,
            self.azimuth + self.turn,
            self.longitude,
            start_azimuth=self._start_azimuth(given) if given else None,
            sigma_angle=run.positive("SIGMA_ANGLE"),
        )
        unobserved = np.isfinite(self.azimuth) & np.isnan(self.longitude)
        rough = solve(eta=0.0)  # near enough to evaluate the model
        eta, sigma_eta = (
            np.full(len(self.rows), np.nan),
            np.full(len(self.rows), run.positive("SIGMA")),
        )
        self.source[:] = "astronomic"
        if unobserved.any():
            model, height = Prediction(run, datum), np.where(unobserved, 0, np.nan)
            eta = model.at(rough.longitude, rough.latitude, height, run.stage(0, 0.8))[1]
            sigma_eta[unobserved], self.source[unobserved] = model.sigma, model.source
        sigma = laplace_azimuth_sigma(rough.latitude, run.positive("SIGMA_AZIMUTH"), sigma_eta)
        traverse = solve(eta=eta, sigma_laplace=sigma)
        self.source[np.isnan(traverse.laplace)] = None
        self._check(traverse)
        return traverse

    def _start_azimuth(self, text: str) -> float:
        read = partial(read_field_angle, axis=None, packed=self._packed)
        return read_named("START_AZIMUTH", read, text) + self.turn

    def _pass_over(self, station: int, reason: Message) -> None:
        remark = Message("not used as a Laplace point: {reason}", reason=reason)
        self.batch.remarks.setdefault(int(self.rows[station]), remark)
        self.run.say(Caution("{name} is {remark}.", name=self.names[station], remark=remark))

    def _check(self, traverse: Traverse) -> None:
        places = traverse.longitude, traverse.latitude
        unknown = np.full(len(self.rows), np.nan)
        left = traverse.rejected.copy()
        for wrong, reason in astronomic_slips(*places, self.longitude, unknown):
            for station in np.flatnonzero(wrong & left):
                self._pass_over(station, reason)
            left &= ~wrong
        for closure in traverse.closures:
            facts = {
                "start": self.names[closure.start],
                "end": self.names[closure.end],
                "found": closure.misclosure,
                "sigma": closure.sigma,
            }
            if closure.is_blunder:
                raise InputError(
                    "From {start} to {end} the azimuth misses by {degrees:.4f}°, where "
                    "{sigma:.1f}″ is expected. That is a blunder, and is not distributed. Check "
                    "the angles, which run clockwise, the azimuths and AZIMUTH_ORIGIN.",
                    degrees=closure.misclosure / 3600,
                    **facts,
                )
            if closure.is_excessive:
                self.run.say(
                    Caution(
                        "From {start} to {end} the azimuth misses by {found:.2f}″, over three "
                        "times the {sigma:.2f}″ expected.",
                        **facts,
                    )
                )
        last = traverse.closures[-1].end if traverse.closures else 0
        if last < len(self.rows) - 2 or not traverse.closures:
            self.run.say(
                Caution(
                    "No Laplace point follows {name}, so the angles after it are not checked.",
                    name=self.names[last],
                )
            )
