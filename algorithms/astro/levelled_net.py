"""The stations and legs of “Astronomic levelling”, adjusted, and their outputs."""

from __future__ import annotations

import numpy as np

from ...core import Caution, InputError, Message, level_deflections
from ...core.arrays import Floats
from ...core.astro import LevelledSurface, excessive, levelling_warnings
from ...core.datums import carry_geoid
from ...core.numerics import span
from ...core.progress import Progress
from ..common.framework.run import Run
from ..common.inputs.grid_choice import PlacedGrid, chosen_grid, grid_around
from ..common.inputs.layers import Layer, Schema
from ..common.inputs.rows import Rows, as_label, listed
from ..common.outputs.layers import write_rows
from ..common.outputs.rasters import Band
from .legs import leg_blobs
from .levelling_legs import chosen_legs
from .prediction import Prediction

MOST_STATIONS = 20_000


class LevelledNet:
    """Arrays are by row of `batch`. `levelling` has the legs `used`, and with `with_model` it holds
    differences from the model. `geoid` is the whole N.
    """

    def __init__(self, run: Run) -> None:
        self.run, self.layer, self.with_model = run, Layer(run), run.flag("USE_MODEL")
        layer, datum, sigma = self.layer, self.layer.crs.datum, run.positive("SIGMA")
        names = [layer.required_field(name) for name in ("ID_FIELD", "XI_FIELD", "ETA_FIELD")]
        self.batch = batch = layer.whole(MOST_STATIONS)
        self.ids, repeated = batch.ids(names[0])
        if repeated:
            run.say(Caution("Repeated ids, left out: {names}.", names=listed(repeated)))
        longitude, latitude, z = batch.stations()
        self.places = np.array([longitude, latitude])
        self.deflections: Floats = np.array([*map(batch.numbers, names[1:])])
        batch.reject(*excessive(*self.deflections))
        self.model = Prediction(run, datum, with_geoid=True)
        modelled: Floats = np.zeros(len(batch))
        if self.with_model:
            height = batch.nan_if_rejected(batch.land_heights(layer.field("HEIGHT_FIELD"), z, 0))
            self.deflections -= self.model.at(longitude, latitude, height, run.stage(0, 0.2))
            modelled = self.model.geoid(longitude, latitude, run.stage(0.2, 0.3))
        self.origin = self._origin()
        self.legs = chosen_legs(run, batch, self.ids, self.places, datum.ellipsoid)
        self.used = np.setdiff1d(np.arange(self.legs.ends.shape[1]), list(self.legs.problems))
        if self.origin not in self.legs.ends[:, self.used]:
            raise InputError(
                "No usable leg leads from the origin, {name}. Choose another ORIGIN.",
                name=self.ids[self.origin],
            )
        self.levelling = level_deflections(
            datum.ellipsoid,
            longitude,
            latitude,
            self.deflections[0],
            self.deflections[1],
            self.legs.ends[:, self.used].T,
            origin=self.origin,
            sigma=sigma,
            progress=run.stage(0.3, 0.6),
        )
        self._offset = run.number("ORIGIN_GEOID") - modelled[self.origin]
        self.geoid = self.levelling.geoid + modelled + self._offset
        run.record(
            DATUM=datum.name,
            ORIGIN=f"{self.ids[self.origin]}, N = {run.number('ORIGIN_GEOID'):.10g} m",
            SIGMA=f"{sigma:g} arcsec",
            USE_MODEL="yes" if self.with_model else "no",
        )
        cut_off = np.isnan(self.geoid) & batch.has_no_problem()
        batch.reject(cut_off, Message("no leg connects it to the origin"))
        if cut_off.any():
            lost = listed(self.ids[row] for row in np.flatnonzero(cut_off))
            run.say(Caution("Stations that no leg connects to the origin: {names}.", names=lost))
        run.say(*levelling_warnings(self.levelling, self.with_model))

    def _origin(self) -> int:
        name = as_label(self.run.text("ORIGIN"))
        if not name:
            return int(self.batch.computable_rows()[0])
        if name not in self.ids:
            raise InputError(
                "ORIGIN is “{name}”, and no station has that id. The ids are: {names}.",
                name=name,
                names=listed(self.ids, 20),
            )
        row = self.ids.index(name)
        if row in self.batch.problems:
            raise InputError(
                "The origin, {name}, cannot be used: {reason}.",
                name=name,
                reason=self.batch.problems[row],
            )
        return row

    def write_stations(self, name: str) -> str:
        columns = {"geoid_m": self.geoid, "sigma_m": self.levelling.sigma}
        return write_rows(self.run, name, self.layer.schema, self.batch, columns)

    def write_legs(self, name: str) -> str:
        found, ends = self.levelling, self.legs.ends
        start, end = (np.where(rows >= 0, self.places[:, rows], np.nan) for rows in ends)
        rows = Rows.of(leg_blobs(self.layer.crs, start, end))
        rows.remarks = dict(self.legs.problems)  # so that they keep their stations' names
        for leg in self.used[np.isnan(found.residual)].tolist():
            rows.remarks[leg] = Message("no leg connects it to the origin")
        adjusted = np.diff(self.geoid[ends[:, self.used]], axis=0)[0]
        values = {
            "length_m": found.length,
            "rise_m": adjusted - found.residual,
            "sigma_m": found.rise_sigma,
            "resid_m": found.residual,
        }
        columns = {k: np.array(v, object) for k, v in zip(("from_id", "to_id"), self.legs.names)}
        columns.update({key: rows.spread(self.used, column) for key, column in values.items()})
        schema = Schema.bare("LineString", self.layer.schema.crs)
        return write_rows(self.run, name, schema, rows, columns)

    def raster(self) -> tuple[PlacedGrid, Band]:
        rows, own = self.batch.computable_rows(), self.layer.crs
        places, heights = self.places[:, rows], self.levelling.geoid[rows] + self._offset
        surface = LevelledSurface(own.datum.ellipsoid, places, heights, *self.deflections[:, rows])
        placed = chosen_grid(
            self.run, grid_around(self.layer, places[0], places[1], span(*places) / 300)
        )
        crs = placed.grid.crs

        def values(x: Floats, y: Floats, progress: Progress) -> Floats:
            def geoid(longitude: Floats, latitude: Floats) -> Floats:
                found = surface.at(longitude, latitude)
                if self.with_model:
                    found += self.model.geoid(longitude + 0 * found, latitude, progress)
                return found

            if crs.shares_datum(own):
                return geoid(*crs.to_geographic(x, y[:, None]))
            return carry_geoid(geoid, own.datum, crs.datum, *crs.to_geographic(x, y[:, None]))

        return placed, Band("geoid height", "m", False, values, 500_000, has_gaps=True)
