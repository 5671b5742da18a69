"""The stations of “Grid gravity anomalies”, their collocation, and its outputs."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ...core import Caution, Collocation, InputError, Message, Sea, bouguer_plate
from ...core.arrays import Booleans, Floats
from ...core.global_field import check_elevations
from ...core.gravity import not_an_anomaly, warning_about_plate
from ...core.numerics import CrossCheck, rms
from ...core.progress import Progress, stage
from ..common.framework.about import tr
from ..common.framework.fields import new_field
from ..common.framework.run import Run
from ..common.inputs.grid_choice import chosen_grid, grid_around
from ..common.inputs.layers import Layer, say_left_out
from ..common.inputs.rasters import RasterInput
from ..common.outputs.layers import feature_output
from ..common.outputs.rasters import Band, requires_float64, write_raster
from ..common.outputs.vector_styles import outliers
from ..common.reports.collocation import add_covariance, add_residuals, covariance_facts
from ..common.reports.report import Report, figure
from .terrain_choice import chosen_sea

MOST_STATIONS = 5_000_000
_BATCH = 100_000


class GriddedSurvey:
    """The features are read twice and never held, so that a million stations take little memory.

    `_table` has the rows longitude, latitude, value and plate for the stations that are `_good`.
    """

    def __init__(self, run: Run) -> None:
        self._run, self._layer = run, Layer(run)
        self._field, self._density = self._layer.required_field("FIELD"), run.number("DENSITY")
        dem = run.raster("DEM")
        self._dem = None if dem is None else RasterInput(run, dem)
        if self._dem is None and self._layer.field("HEIGHT_FIELD"):
            raise InputError("HEIGHT_FIELD is of use only with a DEM. Give both, or neither.")
        self._layer.check_count(MOST_STATIONS)
        self._problems: dict[int, Message] = {}
        table = self._read()
        self._good = np.flatnonzero(np.isfinite(table).all(axis=0))
        if not len(self._good):
            raise InputError("No row could be computed: {reasons}.", reasons=self._problems[0])
        say_left_out(run, self._problems, table.shape[1])
        self._table = longitude, latitude, values, plate = table[:, self._good]
        self._all = Collocation(longitude, latitude, values - plate, progress=run.stage(0.1, 0.2))
        self._placed = chosen_grid(
            run, grid_around(self._layer, longitude, latitude, self._all.survey.spacing / 2)
        )
        self._reach = run.positive("MAX_DISTANCE") or self._all.survey.usual_reach(
            run.look_at_cancel
        )
        run.record(
            FIELD=self._field, MAX_DISTANCE=f"{self._reach:g} m", **covariance_facts(self._all)
        )
        if self._dem:
            run.record(DEM=self._dem.name, DENSITY=f"{self._density:g} kg/m3")
            run.say(warning_about_plate(longitude, latitude, values, plate))
        if self._all.survey.merged:
            run.say(Message("Repeated stations, merged: {count:,}.", count=self._all.survey.merged))

    def _read(self) -> Floats:
        parts, done = [], 0
        height_field = self._layer.height_field() if self._dem else None
        for batch in self._layer.batches(_BATCH, share=0.1):
            longitude, latitude, z = batch.stations()
            values, plate = batch.numbers(self._field), np.zeros(len(batch))
            batch.reject(*not_an_anomaly(values))
            if self._dem:
                plate += bouguer_plate(batch.land_heights(height_field, z, np.nan), self._density)
            parts.append([longitude, latitude, batch.nan_if_rejected(values), plate])
            self._problems.update({done + row: reason for row, reason in batch.problems.items()})
            done += len(batch)
        return np.hstack(parts)

    @cached_property
    def _check(self) -> CrossCheck:
        check = self._all.cross_check(self._run.stage(0.2, 0.4))
        self._run.say(
            Message(
                "Leaving each station out in turn gives an RMS of {rms:.2f} mGal. Outliers: "
                "{count:,}.",
                rms=rms(check.residual),
                count=check.outlier.sum(),
            )
        )
        return check

    def write_rasters(self) -> dict[str, Any]:
        run, grid, field = self._run, self._placed.grid, self._all
        if run.flag("DROP_OUTLIERS") and self._check.outlier.any():
            longitude, latitude, values, plate = self._table[:, ~self._check.outlier]
            field = Collocation(longitude, latitude, values - plate, progress=run.look_at_cancel)
            run.record(OUTLIERS="left out", **covariance_facts(field))
        elif run.wants("REPORT") or run.wants("OUTPUT_CHECK"):
            run.record(OUTLIERS=f"{self._check.outlier.sum()}, kept")
        own = self._layer.crs

        def predicted(x: Floats, y: Floats, errors: bool, progress: Progress) -> Floats:
            places = grid.crs.locate_in(own.in_degrees(), x, y[:, None])
            first, second = stage(progress, 0, 0.8), stage(progress, 0.8, 1)
            found, sigma = field.predict(*places, reach=self._reach, errors=errors, progress=first)
            plate = self._plate(x, y, np.isfinite(found), second)
            return sigma + 0 * plate if errors else found + plate

        with_errors = run.wants("OUTPUT_ERROR")
        middle, values = 0.65 if with_errors else 0.9, self._table[2]
        band = Band(
            self._field,
            "mGal",
            bool(np.percentile(values, 15) < 0 < np.percentile(values, 85)),
            lambda x, y, progress: predicted(x, y, False, progress),
            has_gaps=True,
            needs_float64=requires_float64(values),
        )
        results = {
            "OUTPUT": write_raster(run, "OUTPUT", self._placed, band, run.stage(0.4, middle))
        }
        if with_errors:
            band = Band(
                "standard error",
                "mGal",
                False,
                lambda x, y, progress: predicted(x, y, True, progress),
                has_gaps=True,
            )
            results["OUTPUT_ERROR"] = write_raster(
                run, "OUTPUT_ERROR", self._placed, band, run.stage(middle, 0.9)
            )
        return results

    def _plate(self, x: Floats, y: Floats, wanted: Booleans, progress: Progress) -> Floats:
        if self._dem is None:
            return np.zeros(wanted.shape)
        heights = self._dem.means(self._placed.grid, x, y, progress)
        check_elevations(heights)
        if (wanted & np.isnan(heights)).any():
            self._run.say(Caution("The DEM does not cover the whole survey. The rest is nodata."))
        is_dry = chosen_sea(self._run) is Sea.DRY
        return bouguer_plate(heights if is_dry else np.maximum(heights, 0), self._density)

    def write_check(self, name: str) -> str:
        run, check, done = self._run, self._check, 0
        fields = [new_field("loo_mgal"), new_field("sigma_mgal"), new_field("outlier", int)]
        with feature_output(run, name, self._layer.schema, fields, outliers) as output:
            for batch in self._layer.batches(_BATCH, share=0.1, start=0.9):
                part = slice(*np.searchsorted(self._good, [done, done + len(batch)]))
                rows = self._good[part] - done
                bad = np.setdiff1d(np.arange(len(batch)), rows).tolist()
                batch.problems = {row: self._problems[done + row] for row in bad}
                columns = {f.name(): batch.spread(rows, v[part]) for f, v in zip(fields, check)}
                done += len(batch)
                output.write(batch, columns, batch.progress)
        return output.destination

    def report(self) -> Report:
        check, page = self._check, Report(tr("Grid of gravity anomalies"))
        page.paragraph(
            tr("Stations: {count:,}, about {spacing} km apart. Outliers: {outliers:,}.").format(
                count=len(self._good),
                spacing=f"{self._all.survey.spacing / 1000:.3g}",
                outliers=check.outlier.sum(),
            )
        )
        page.cautions(self._run)
        add_covariance(page, self._all, "mGal")
        add_residuals(page, check.residual, check.sigma, "mGal", 2)
        worst = sorted(np.flatnonzero(check.outlier), key=lambda k: -abs(check.residual[k]))
        if worst:
            page.heading(tr("Outliers"))
            page.table(
                [tr("Row"), tr("Longitude (°)"), tr("Latitude (°)"), self._field, "loo_mgal"],
                (
                    [
                        str(self._good[k] + 1),
                        *map(figure, [*self._table[:3, k], check.residual[k]], (5, 5, 2, 2)),
                    ]
                    for k in worst
                ),
            )
        return page
