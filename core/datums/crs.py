"""Coordinate reference systems, as plain values that can cross threads."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from types import ModuleType

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats, wrapped_longitude
from ..messages import InputError
from .datum import Datum
from .identify import identify_datum
from .pipelines import steps_of
from .proj import run_pipeline, with_pyproj


@dataclass(frozen=True)
class CoordinateSystem:
    """A geographic or projected CRS, with x east and y north as in QGIS. Make one with `read`.

    `unit` is the size of its unit, in degrees if it is geographic and otherwise in metres. `area`
    is its area of use in degrees: west, south, east, north.
    """

    name: str
    datum: Datum
    is_geographic: bool
    unit: float
    area: tuple[float, float, float, float] | None
    _projection: str | None  # PROJ pipeline to the angles of the geodetic CRS
    _angle_unit: float
    _prime_meridian: float

    @staticmethod
    def read(definition: str) -> CoordinateSystem:
        """From anything that PROJ reads: `EPSG:4674`, WKT or a PROJ string."""
        return _read(definition)

    def to_geographic(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """Longitude from Greenwich and latitude on its own datum, in degrees. NaN off the map."""
        x, y = broadcast_floats(x, y)
        if self._projection:
            x, y = run_pipeline(self._projection, x, y)
        longitude, latitude = x * self._angle_unit + self._prime_meridian, y * self._angle_unit
        valid = (abs(latitude) < 90 + 1e-9) & (abs(longitude) <= 540)
        return np.where(valid, longitude, np.nan), np.where(valid, latitude.clip(-90, 90), np.nan)

    def from_geographic(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Floats, Floats]:
        """The reverse of `to_geographic`."""
        longitude, latitude = broadcast_floats(longitude, latitude)
        x, y = (longitude - self._prime_meridian) / self._angle_unit, latitude / self._angle_unit
        if self._projection:
            x, y = run_pipeline(self._projection, x, y, inverse=True)
        return x, y

    @property
    def steps(self) -> list[str]:
        """`to_geographic` as the steps of a PROJ pipeline."""
        steps = steps_of(self._projection or "")
        if (self._angle_unit, self._prime_meridian) != (1, 0):
            unit = self._angle_unit
            steps.append(f"+proj=affine +s11={unit} +s22={unit} +xoff={self._prime_meridian}")
        return steps

    def in_degrees(self) -> CoordinateSystem:
        """Longitude from Greenwich and latitude, on the same datum."""
        return CoordinateSystem(self.datum.name, self.datum, True, 1.0, self.area, None, 1.0, 0.0)

    def locate_in(
        self, other: CoordinateSystem, x: ArrayLike, y: ArrayLike
    ) -> tuple[Floats, Floats]:
        """The same places in `other`, through the datums' ties.

        That is good to about ten metres on classical datums: enough to place an extent or to sample
        a raster, and not a way to convert a survey.
        """
        longitude, latitude = self.to_geographic(x, y)
        if not self.shares_datum(other):
            moved, latitude, _ = other.datum.from_geocentric(
                *self.datum.to_geocentric(longitude, latitude, 0)
            )
            longitude = longitude + wrapped_longitude(moved - longitude)
        return other.from_geographic(longitude, latitude)

    def shares_datum(self, other: CoordinateSystem) -> bool:
        """Whether a place has the same longitude and latitude in both."""
        return self.datum == other.datum or (self.datum.is_geocentric and other.datum.is_geocentric)

    def shares_coordinates(self, other: CoordinateSystem) -> bool:
        """Whether a place has the same x and y in both."""
        mine, theirs = (
            ((crs._projection or "").replace("=GRS80", "=WGS84"), crs.unit, crs._prime_meridian)
            for crs in (self, other)
        )
        return mine == theirs and self.shares_datum(other)

    @property
    def has_graticule_axes(self) -> bool:
        """Whether x depends on longitude alone and y on latitude alone, as plain angles."""
        return self._projection is None


@lru_cache(maxsize=64)
def _read(definition: str) -> CoordinateSystem:
    def work(pyproj: ModuleType) -> CoordinateSystem:
        try:
            return _describe(pyproj, definition)
        except pyproj.exceptions.ProjError as error:
            raise InputError(
                "The CRS cannot be used: {reason}. Choose another.", reason=str(error)[-200:]
            ) from None

    return with_pyproj(work)


def _describe(pyproj: ModuleType, definition: str) -> CoordinateSystem:
    crs, own_tie = pyproj.CRS.from_user_input(definition), []
    while crs.is_bound or crs.sub_crs_list:
        if crs.is_bound:
            crs, own_tie = crs.source_crs, crs.coordinate_operation.towgs84
        else:
            crs = crs.sub_crs_list[0]
    if not (crs.is_geographic or crs.is_projected):
        raise InputError(
            "The CRS “{name}” is neither geographic nor projected. Choose one that is.",
            name=crs.name,
        )
    if abs(crs.ellipsoid.semi_major_metre - 6.378e6) > 3e4:
        raise InputError("The CRS “{name}” is not on the Earth. Choose another.", name=crs.name)

    geodetic, projection = crs.source_crs or crs, None  # a rotated pole has a source too
    if crs.source_crs:
        transformer = pyproj.Transformer.from_crs(crs, geodetic, always_xy=True)
        if not transformer.has_inverse:
            raise InputError(
                "The projection of “{name}” cannot be inverted. Choose another.", name=crs.name
            )
        projection = transformer.definition
    unit, meridian = crs.axis_info[0].unit_conversion_factor, geodetic.prime_meridian
    return CoordinateSystem(
        name=crs.name,
        datum=identify_datum(pyproj, geodetic, own_tie),
        is_geographic=crs.is_geographic,
        unit=_degrees(unit) if crs.is_geographic else unit,
        area=crs.area_of_use.bounds if crs.area_of_use else None,
        _projection=projection,
        _angle_unit=_degrees(geodetic.axis_info[0].unit_conversion_factor),
        _prime_meridian=meridian.longitude * _degrees(meridian.unit_conversion_factor),
    )


def _degrees(radians: float) -> float:
    """An angular unit in degrees, free of the rounding that WKT gives it."""
    return float(f"{math.degrees(radians):.9g}")
