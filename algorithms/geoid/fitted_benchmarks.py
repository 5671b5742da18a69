"""The benchmarks of “Fit a geoid to benchmarks”, their surface, and its outputs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Caution, CorrectorSurface, InputError, Surface
from ...core.arrays import Floats
from ...core.datums import OUTSIDE_GEOID, not_a_geoid_height
from ...core.geoid import check_sign
from ...core.numerics import deviation, span
from ...core.progress import Progress, stage
from ..common.framework.about import tr
from ..common.framework.run import Run, as_results
from ..common.inputs.batch import Batch
from ..common.inputs.geoid_choice import chosen_geoid
from ..common.inputs.grid_choice import PlacedGrid, chosen_grid, grid_around
from ..common.inputs.layers import Layer, say_left_out
from ..common.inputs.rasters import RasterInput
from ..common.outputs.layers import write_rows
from ..common.outputs.rasters import Band, write_raster
from ..common.outputs.vector_styles import outliers
from ..common.reports.collocation import add_covariance, add_residuals, covariance_facts
from ..common.reports.report import Report, figure

MOST_BENCHMARKS = 100_000
_SURFACES = ("COLLOCATION", "BIAS", "PLANE", "FOUR_PARAMETERS")  # by their positions in SURFACE


class FittedBenchmarks:
    """`_places` and `_differences`, h − H − N, are for the good `_rows` of the batch."""

    def __init__(self, run: Run) -> None:
        self._run, self._layer = run, Layer(run)
        self._kind = Surface[_SURFACES[run.choice("SURFACE")]]
        self._batch = batch = self._layer.whole(MOST_BENCHMARKS)
        (longitude, latitude, _), observed = batch.stations(), _observed(batch)
        geoid = chosen_geoid(run, self._layer.crs, spline=True)
        modelled = geoid(longitude, latitude, run.stage(0, 0.2))
        batch.reject(np.isnan(modelled), OUTSIDE_GEOID)
        self._rows = rows = batch.computable_rows()
        say_left_out(run, batch.problems, len(batch))
        check_sign(observed[rows], modelled[rows])
        self._places = longitude[rows], latitude[rows]
        self._differences = (observed - modelled)[rows]
        self._fit = CorrectorSurface(
            *self._places, self._differences, self._kind, progress=run.stage(0.2, 0.4)
        )
        before, after = deviation(self._differences), deviation(self._fit.check.residual)
        self.deviations = as_results(SD_BEFORE=before, SD_LOO=after)
        run.record(SURFACE=self._kind.value, BENCHMARKS=str(len(rows)), SD_LOO=f"{after:.4f} m")
        if self._fit.collocation:
            run.record(**covariance_facts(self._fit.collocation))
        if np.isnan(self._fit.check.residual).any():
            run.say(Caution("There is no benchmark to spare, so nothing checks the fit."))
        if self._fit.check.outlier.any():
            run.say(
                Caution(
                    "Benchmarks marked as outliers: {count:,}.", count=self._fit.check.outlier.sum()
                )
            )

    def write_rasters(self) -> dict[str, Any]:
        run, fit, own = self._run, self._fit, self._layer.crs
        if run.flag("DROP_OUTLIERS"):
            run.record(OUTLIERS="left out")
            if fit.check.outlier.any():
                columns = np.array([*self._places, self._differences])
                east, north, kept = columns[:, ~fit.check.outlier]
                fit = CorrectorSurface(east, north, kept, self._kind, progress=run.look_at_cancel)
        placed = chosen_grid(run, self._usual_grid())
        crs = placed.grid.crs
        geoid = chosen_geoid(run, crs, dense=True, spline=True)

        def surface(x: Floats, y: Floats, errors: bool, progress: Progress) -> Floats:
            places = crs.locate_in(own.in_degrees(), x, y[:, None])
            return fit.predict(*places, errors=errors, progress=progress)[errors]

        def values(x: Floats, y: Floats, progress: Progress) -> Floats:
            base = geoid(*crs.to_geographic(x, y[:, None]), stage(progress, 0, 0.5))
            return base + surface(x, y, False, stage(progress, 0.5, 1))

        band = Band("geoid height", "m", False, values)
        results = {"OUTPUT": write_raster(run, "OUTPUT", placed, band, run.stage(0.4, 0.8))}
        if run.wants("OUTPUT_ERROR") and self.deviations["SD_LOO"] is not None:
            band = Band("standard error", "m", False, lambda x, y, step: surface(x, y, True, step))
            results["OUTPUT_ERROR"] = write_raster(
                run, "OUTPUT_ERROR", placed, band, run.stage(0.8, 1)
            )
        return results

    def _usual_grid(self) -> PlacedGrid:
        """The geoid raster's own pixels near the benchmarks or, with none, a grid around them."""
        if not self._run.wants("GEOID"):
            spacing = min(max(span(*self._places) / 100, 200), 9000)
            return grid_around(self._layer, *self._places, spacing, margin=10)
        own = RasterInput(self._run, self._run.required_raster("GEOID")).placed
        x, y = self._layer.crs.in_degrees().locate_in(own.grid.crs, *self._places)
        return PlacedGrid(own.grid.near(x, y, room=1), own.crs)

    def write_check(self, name: str) -> str:
        fit, batch = self._fit, self._batch
        found = {
            "diff_m": self._differences,
            "resid_m": fit.residual,
            "loo_m": fit.check.residual,
            "outlier": fit.check.outlier,
        }
        columns = {key: batch.spread(self._rows, values) for key, values in found.items()}
        return write_rows(self._run, name, self._layer.schema, batch, columns, outliers)

    def report(self) -> Report:
        fit, page = self._fit, Report(tr("Geoid fitted to benchmarks"))
        page.cautions(self._run)
        columns = self._differences, fit.residual, fit.check.residual
        labels = [tr("Before the fit (m)"), tr("Residual (m)"), tr("Left out (m)")]
        page.table(
            [tr("Benchmarks: {count:,}").format(count=len(self._rows)), *labels],
            (
                [label, *(figure(float(measure(values)), 3) for values in columns)]
                for label, measure in (
                    (tr("Mean"), np.mean),
                    (tr("Standard deviation"), deviation),
                    (tr("Least"), np.min),
                    (tr("Greatest"), np.max),
                )
            ),
        )
        if fit.collocation:
            add_covariance(page, fit.collocation, "m")
        if np.isfinite(fit.check.residual).all():
            add_residuals(page, fit.check.residual, fit.check.sigma, "m", 3)
        page.heading(tr("Benchmarks, the worst first"))
        page.table(
            [tr("Row"), tr("Longitude (°)"), tr("Latitude (°)"), *labels, ""],
            (
                [
                    str(self._rows[k] + 1),
                    *(figure(axis[k], 5) for axis in self._places),
                    *(figure(values[k], 3) for values in columns),
                    tr("Outlier") if fit.check.outlier[k] else "",
                ]
                for k in np.argsort(-abs(fit.check.residual))
            ),
        )
        return page


def _observed(batch: Batch) -> Floats:
    given, above, levelled = map(
        batch.layer.field, ("GEOID_FIELD", "ELLIPSOIDAL_FIELD", "LEVELLED_FIELD")
    )
    if bool(given) == bool(above) or bool(above) != bool(levelled):
        raise InputError("Give GEOID_FIELD, or else both ELLIPSOIDAL_FIELD and LEVELLED_FIELD.")
    observed = batch.numbers(given) if given else batch.numbers(above) - batch.numbers(levelled)
    batch.reject(*not_a_geoid_height(observed))
    return observed
