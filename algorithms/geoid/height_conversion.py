"""What “Convert heights” and “Convert a DEM's heights” share."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Caution, CoordinateSystem, InputError
from ...core.arrays import Floats
from ...core.progress import Progress
from ..common.framework.run import Run, as_wkt
from ..common.framework.snapshots import anchored
from ..common.inputs.geoid_choice import chosen_geoid
from ..common.inputs.rasters import RasterInput


class HeightConversion:
    """A height plus `sign` times the `geoid` is the converted one."""

    def __init__(self, run: Run, crs: CoordinateSystem, dense: bool = False) -> None:
        is_spline, self._crs = run.choice("INTERPOLATION") == 0, crs.in_degrees()
        self.sign = 1 if run.choice("DIRECTION") else -1
        self.label = "ellipsoidal height" if self.sign > 0 else "height above the geoid"
        self.geoid = chosen_geoid(run, crs, dense, is_spline)
        errors = run.raster("UNCERTAINTY")
        self._errors = None if errors is None else RasterInput(run, errors)
        run.record(RESULT=self.label, DATUM=crs.datum.name)
        if run.wants("GEOID"):
            run.record(INTERPOLATION="cubic spline" if is_spline else "bilinear")
        if self._errors:
            run.record(UNCERTAINTY=self._errors.name)
        if not crs.datum.is_geocentric:
            run.say(
                Caution(
                    "Ellipsoidal heights are taken to be on the ellipsoid of {datum}. Those from "
                    "GNSS are not: for them, first shift the layer to SIRGAS 2000.",
                    datum=crs.datum.name,
                )
            )

    def sigma(self, longitude: Floats, latitude: Floats, progress: Progress) -> Floats:
        """The uncertainty in metres, always bilinear, which cannot overshoot. NaN with
        no raster.
        """
        if self._errors is None:
            return longitude * float("nan")
        found = self._errors.at(self._crs, longitude, latitude, progress)
        impossible = (found < 0) | (found > 50)
        if impossible.any():
            raise InputError(
                "UNCERTAINTY holds {value:g}, which is no error of a geoid in metres.",
                value=found[impossible][0],
            )
        return found


def horizontal(run: Run, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Without a vertical part, which would name the heights as they were."""
    if as_wkt(crs).startswith("COMPOUNDCRS") and hasattr(crs, "horizontalCrs"):  # from QGIS 3.38
        return run.on_main_thread(lambda: anchored(crs.horizontalCrs()))
    return crs
