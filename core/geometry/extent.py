"""Extents, and how they pass from one CRS to another."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, remainder
from ..datums.crs import CoordinateSystem
from ..messages import InputError, Message


class Extent(NamedTuple):
    """Outer edges in a CRS's units. Across the antimeridian, `east` is above 180°."""

    west: float
    south: float
    east: float
    north: float

    def __str__(self) -> str:
        return str(self.as_message())

    def as_message(self) -> Message:
        """The edges, for a message that writes numbers as the user's language does."""
        return Message(
            "x {west:.10g} … {east:.10g}, y {south:.10g} … {north:.10g}", **self._asdict()
        )


BRAZIL = Extent(-74.0, -34.0, -28.0, 6.0)  # with the oceanic islands


def transform_extent(extent: Extent, source: CoordinateSystem, target: CoordinateSystem) -> Extent:
    """The box in `target` around `extent` in `source`. It may hold a pole or cross 180°."""
    check_extent(source, extent)
    if source.shares_coordinates(target):
        return extent
    west, south, east, north = extent
    if source.is_geographic:  # a map canvas can show more than the world
        south, north = max(south, -90 / source.unit), min(north, 90 / source.unit)
    x, y = source.locate_in(target, *_mesh(Extent(west, south, east, north)))
    if not np.isfinite(x).any():
        raise InputError(
            "The extent ({extent}) in {source} lies outside {target}. Check both CRSs.",
            extent=extent.as_message(),
            source=source.name,
            target=target.name,
        )
    box = bounding_box(x, y)
    if not target.is_geographic or source.is_geographic:
        return box

    half_turn = 180 / target.unit
    for edge, sign in (("north", 1), ("south", -1)):
        pole_x, pole_y = source.from_geographic([0, 90], 90 * sign)
        is_one_point = np.ptp(pole_x) < 1  # some projections draw a pole as a line
        if is_one_point and west < pole_x[0] < east and south < pole_y[0] < north:
            return box._replace(west=-half_turn, east=half_turn, **{edge: sign * half_turn / 2})

    # Across the antimeridian, the box is much narrower in longitudes from 0° to 360°.
    eastwards = remainder(x, 2 * half_turn)
    west, east = float(np.nanmin(eastwards)), float(np.nanmax(eastwards))
    if east - west < 0.9 * (box.east - box.west):
        return box._replace(west=west, east=east)
    return box


def default_extent(crs: CoordinateSystem) -> Extent:
    """Brazil. For a projection, its part in the area of use, or failing that the whole area."""
    extent = BRAZIL
    if crs.area and not crs.is_geographic:
        west, south, east, north = crs.area
        if east < west:
            east += 360
        low = np.maximum(BRAZIL[:2], (west, south))
        high = np.minimum(BRAZIL[2:], (east, north))
        extent = Extent(*low, *high) if (low < high).all() else Extent(west, south, east, north)
    x, y = crs.from_geographic(*_mesh(extent))
    if not np.isfinite(x).any():
        raise InputError("Brazil lies outside {crs}. Give an extent.", crs=crs.name)
    return bounding_box(x, y)


def check_extent(crs: CoordinateSystem, extent: Extent) -> None:
    """Raise InputError if `extent` is empty, or cannot be in the degrees of `crs`."""
    west, south, east, north = extent
    if not (west < east and south < north and math.isfinite(east - west + north - south)):
        raise InputError(
            "The extent ({extent}) is empty. Give xmin, xmax, ymin and ymax, with some area.",
            extent=extent.as_message(),
        )
    if crs.is_geographic and max(map(abs, extent)) * crs.unit > 540:
        raise InputError(
            "The extent ({extent}) is not in degrees, as {crs} is. Name the extent's own CRS, or "
            "change the target CRS.",
            extent=extent.as_message(),
            crs=crs.name,
        )


def _mesh(extent: Extent) -> tuple[Floats, Floats]:
    """Points all over the extent: after a transformation, any of them may be the outermost."""
    west, south, east, north = extent
    return np.linspace(west, east, 201), np.linspace(south, north, 201)[:, None]


def bounding_box(x: Floats, y: Floats) -> Extent:
    """The extent of the points that are not NaN."""
    return Extent(
        float(np.nanmin(x)), float(np.nanmin(y)), float(np.nanmax(x)), float(np.nanmax(y))
    )
