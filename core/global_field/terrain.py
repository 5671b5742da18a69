"""A model's field on the Earth's surface, as a DEM gives it."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import ELEVATION_RANGE, GRAVITATIONAL_CONSTANT, SEA_WATER_DENSITY
from ..messages import InputError, Message
from ..progress import Progress, silent, stage
from .gravity_field import HEIGHT_RANGE, GravityField
from .quantities import Quantity


def field_on_terrain(
    field: GravityField,
    quantity: Quantity,
    longitude: ArrayLike,
    latitude: ArrayLike,
    elevation: ArrayLike,
    *,
    progress: Progress = silent,
) -> Floats:
    """`quantity` at `elevation` metres above sea level, that is at h = H + N.

    A negative elevation is the sea floor, and the field is then taken at the sea's surface.
    """
    longitude, latitude, elevation = broadcast_floats(longitude, latitude, elevation)
    check_elevations(elevation)
    geoid, first, second = Quantity.GEOID_HEIGHT, stage(progress, 0, 0.3), stage(progress, 0.3, 1)
    sea_level = field.unbanded.at_points(
        [geoid], longitude, latitude, 0 * elevation, interpolate=True, progress=first
    )[geoid]
    height = sea_level + np.maximum(elevation, 0)
    return field.at_points(
        [quantity], longitude, latitude, height, interpolate=True, progress=second
    )[quantity]


def bouguer_plate(elevation: ArrayLike, density: float = 2670.0, *, sea: bool = False) -> Floats:
    """The pull of an infinite plate of `elevation` metres and `density` kg/m³: 2πGρH, in mGal.

    With `sea`, a negative elevation is a depth of sea water, which the plate replaces with rock.
    Otherwise it is dry land below sea level.
    """
    check_density(density)
    thickness = np.asarray(elevation, dtype=float)
    contrast = density - SEA_WATER_DENSITY * (sea & (thickness < 0))
    return 2e5 * math.pi * GRAVITATIONAL_CONSTANT * contrast * thickness


def check_density(density: float) -> None:
    if not 100 <= density <= 10_000:
        raise InputError(
            "The density is {density:g}. Give it in kg/m³, such as 2670, not in g/cm³.",
            density=density,
        )


def not_on_land(height: Floats) -> tuple[Booleans, Message]:
    """The heights, in metres, that no station on the ground has."""
    impossible = (height < HEIGHT_RANGE[0]) | (height > ELEVATION_RANGE[1])
    return impossible, Message("a height is not that of any land")


def not_a_height(height: Floats) -> tuple[Booleans, Message]:
    """The values that mark a missing height, and are none at sea, on land or in the air."""
    marks = (height < ELEVATION_RANGE[0]) | (height > 90_000) | (height == -9999)
    return marks, Message("the height looks like a mark for nodata")


def check_elevations(elevation: Floats) -> None:
    impossible = (elevation < ELEVATION_RANGE[0]) | (elevation > ELEVATION_RANGE[1])
    if impossible.any():
        raise InputError(
            "The DEM has an elevation of {value:,.0f} m, which no place on Earth has. If it marks "
            "voids, declare it as the nodata value; if the DEM is not in metres, convert it.",
            value=elevation[impossible][0],
        )
