"""What “Convert heights” and “Convert a DEM's heights” share."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Caution, CoordinateSystem, InputError
from ...core.arrays import Floats
from ...core.progress import Progress
from ..common.framework.run import Run, as_wkt
from ..common.framework.snapshots import anchored
from ..common.inputs.geoid_choice import chosen_geoid
from ..common.inputs.rasters import RasterInput

_SPLINE = 0  # its position in INTERPOLATION
_TO_ELLIPSOIDAL = 1  # its position in DIRECTION
_LARGEST_ERROR = 50.0  # metres


class HeightConversion:
    """The *conversion* parameters, for heights at places in `crs`. `dense` is for a DEM's pixels.

    Attributes
    ----------
    geoid
        Gives N in metres, at longitudes and latitudes on the datum of `crs`.
    label
        What the converted heights are.
    """

    def __init__(self, run: Run, crs: CoordinateSystem, dense: bool = False) -> None:
        is_spline = run.choice("INTERPOLATION") == _SPLINE
        self._crs = crs.in_degrees()
        self._to_ellipsoidal = run.choice("DIRECTION") == _TO_ELLIPSOIDAL
        self.label = "ellipsoidal height" if self._to_ellipsoidal else "height above the geoid"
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

    def convert(self, heights: Floats, geoid: Floats) -> Floats:
        """h = H + N, or H = h − N. All are in metres."""
        return heights + geoid if self._to_ellipsoidal else heights - geoid

    def sigma(self, longitude: Floats, latitude: Floats, progress: Progress) -> Floats:
        """The uncertainty of N in metres, or NaN if no raster gives it.

        It is always interpolated bilinearly, which cannot overshoot to below zero.
        """
        if self._errors is None:
            return np.full(np.shape(longitude), np.nan)
        sigma = self._errors.pixels.at(self._crs, longitude, latitude, progress)
        impossible = (sigma < 0) | (sigma > _LARGEST_ERROR)
        if impossible.any():
            raise InputError(
                "UNCERTAINTY holds {value:g}, which is no error of a geoid in metres.",
                value=sigma[impossible][0],
            )
        return sigma


def horizontal(run: Run, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """`crs` without its vertical part, which would still name the heights before conversion."""
    if as_wkt(crs).startswith("COMPOUNDCRS") and hasattr(crs, "horizontalCrs"):  # from QGIS 3.38
        return run.on_main_thread(lambda: anchored(crs.horizontalCrs()))
    return crs
