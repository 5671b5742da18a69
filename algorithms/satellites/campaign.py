"""The stations of “Station position from satellite directions”, solved, and their outputs."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import (
    GRS80,
    Caution,
    CoordinateSystem,
    InputError,
    Message,
    StationFix,
    locate_station,
)
from ...core.arrays import Floats
from ...core.files import point_blobs
from ...core.progress import stages
from ...core.satellites import mean_translation, not_in_orbit
from ..common.framework.about import tr
from ..common.framework.fields import as_fields, new_feature, new_field, set_geometries
from ..common.framework.run import Run, as_results, as_wkt
from ..common.inputs.layers import Layer, Schema, say_left_out
from ..common.inputs.rows import Rows
from ..common.outputs.layers import write_rows
from ..common.reports.chart import Chart
from ..common.reports.report import Report, figure
from .sightings import read_directions, read_local_positions

MOST_ROWS = 1_000_000
_OFF_GROUND, _LARGEST_SHIFT = 10_000.0, 5000.0  # metres


class Campaign:
    """`_stations` has a row for each station. `_columns` are by row of those that have a fix."""

    def __init__(self, run: Run) -> None:
        self._run, layer, sigma = run, Layer(run), run.positive("SIGMA")
        self._batch = batch = layer.whole(MOST_ROWS)
        name = layer.field("STATION_FIELD")
        satellites = np.array([batch.numbers(layer.required_field(f"{a}_FIELD")) for a in "XYZ"])
        batch.reject(*not_in_orbit(satellites))
        directions, local, seen = (
            read_directions(batch),
            read_local_positions(batch),
            defaultdict(list),
        )
        for row, label in enumerate(batch.labels(name) if name else ["1"] * len(batch)):
            seen[label].append(row)
        seen.pop("", None)
        batch.computable_rows()
        say_left_out(run, batch.problems, len(batch))
        self._names, self._stations = (
            list(seen),
            Rows([new_feature(None, [label]) for label in seen]),
        )
        self._residuals, fixes, places = np.full((2, len(batch)), np.nan), {}, []
        for (station, given), _ in stages(run.stage(0, 0.8), list(enumerate(seen.values()))):
            rows = [row for row in given if row not in batch.problems]
            try:
                if not rows:
                    raise InputError("no row of this station can be used")
                fixes[station] = locate_station(satellites[:, rows], directions[:, rows], sigma)
            except InputError as error:
                self._stations.problems[station] = reason = Message(error.template, **error.values)
                batch.problems.update(dict.fromkeys(rows, reason))
                continue
            self._residuals[:, rows] = fixes[station].residuals
            self._check(station, fixes[station], sigma)
            places.append(None if local is None else self._one_place(station, local[:, given]))
        self._solved, self._fixes = self._stations.computable_rows(), list(fixes.values())
        self._columns = _columns(self._fixes)
        self.translation = as_results(DX=np.nan, DY=np.nan, DZ=np.nan)
        if local is not None:
            self._translate(np.array([fix.position for fix in self._fixes]) - np.array(places))

    def _check(self, station: int, fix: StationFix, sigma: float | None) -> None:
        height, warning = float(GRS80.to_geodetic(*fix.position)[2]), None
        if abs(height) > _OFF_GROUND or fix.scatter > (4 * sigma if sigma else 600):
            warning = Message(
                "it comes out at a height of {height:,.0f} m, with residuals of {scatter:.1f}″: "
                "check the times, the units and the residuals",
                height=height,
                scatter=fix.scatter,
            )
        elif not sigma and fix.residuals.shape[1] < 5:
            warning = Message("so few directions say little of their own error: give SIGMA")
        if warning:
            self._stations.remarks[station] = warning
            self._run.say(
                Caution("Station {name}: {reason}.", name=self._names[station], reason=warning)
            )

    def _one_place(self, station: int, given: Floats) -> Floats:
        given = given[:, np.isfinite(given).all(axis=0)]
        if given.size and np.ptp(given, axis=1).max() > 0.001:
            raise InputError(
                "The rows of station {name} give it differing local coordinates.",
                name=self._names[station],
            )
        return given[:, 0] if given.size else np.full(3, np.nan)

    def _translate(self, shifts: Floats) -> None:
        self._columns.update(zip(("dx_m", "dy_m", "dz_m"), shifts.T))
        known = np.isfinite(shifts[:, 0])
        if known.any():
            mean = mean_translation(
                shifts[known], np.array([f.covariance for f in self._fixes])[known]
            )
            self.translation = as_results(DX=mean[0], DY=mean[1], DZ=mean[2])
        if (abs(shifts) > _LARGEST_SHIFT).any():
            self._run.say(
                Caution(
                    "A translation is over 5 km, which no datum has. Are west and south negative?"
                )
            )

    def write_stations(self, name: str) -> str:
        crs, rows = self._run.required_crs("TARGET_CRS"), self._stations
        system = CoordinateSystem.read(as_wkt(crs))
        self._run.record(DATUM=system.datum.name)
        self._run.say(system.datum.caution)
        columns = {key: rows.spread(self._solved, values) for key, values in self._columns.items()}
        longitude, latitude, height = system.datum.from_geocentric(
            *(columns[f"{a}_m"] for a in "xyz")
        )
        x, y = system.from_geographic(longitude, latitude)
        set_geometries(rows.features, point_blobs(x, y, height))
        schema = Schema(as_fields([new_field("station", str)]), QgsWkbTypes.Type.PointZ, crs)
        place = {"lat_deg": latitude, "lon_deg": longitude, "height_m": height}
        return write_rows(self._run, name, schema, rows, {**place, **columns})

    def write_residuals(self, name: str) -> str:
        schema = self._batch.layer.schema._replace(geometry=QgsWkbTypes.Type.NoGeometry)
        columns = dict(zip(("res_ra_s", "res_dec_s"), self._residuals))
        return write_rows(self._run, name, schema, self._batch, columns)

    def report(self) -> Report:
        page = Report(tr("Station position from satellite directions"))
        page.cautions(self._run)
        for heading, keys in (
            (tr("Geocentric positions (m)"), ("x_m", "y_m", "z_m", "directions", "sigma_sec")),
            (
                tr("Standard errors and ellipses (m and °)"),
                ("sigma_n", "sigma_e", "sigma_u", "major_m", "minor_m", "major_az"),
            ),
            (tr("From the local datum to the satellites' frame (m)"), ("dx_m", "dy_m", "dz_m")),
        ):
            if keys[0] in self._columns:
                page.heading(heading)
                page.table(
                    [tr("Station"), *keys],
                    (
                        [
                            self._names[row],
                            *(
                                figure(self._columns[key][k], 2 * (key != "directions"))
                                for key in keys
                            ),
                        ]
                        for k, row in enumerate(self._solved)
                    ),
                )
        page.heading(tr("Residuals"))
        chart = Chart(tr("In right ascension, along the sky (″)"), tr("In declination (″)"))
        chart.dots(*self._residuals)
        page.chart(chart)
        return page


def _columns(fixes: list[StationFix]) -> dict[str, Floats]:
    names = "x_m y_m z_m sigma_n sigma_e sigma_u major_m minor_m major_az sigma_sec directions"
    table = [
        [
            *fix.position,
            *np.sqrt(fix.local_covariance.diagonal()),
            *fix.ellipse,
            fix.scatter,
            fix.residuals.shape[1],
        ]
        for fix in fixes
    ]
    return dict(zip(names.split(), np.transpose(table)))
