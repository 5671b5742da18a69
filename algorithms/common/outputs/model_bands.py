"""A quantity of a gravity field as the band of a raster."""

from __future__ import annotations

import numpy as np

from ....core import CoordinateSystem, GravityField, Quantity, bouguer_plate, field_on_terrain
from ....core.arrays import Floats
from ....core.progress import Progress, stage
from ..inputs.rasters import RasterInput
from .rasters import Band

_SEQUENTIAL = (Quantity.GEOID_HEIGHT, Quantity.HEIGHT_ANOMALY, Quantity.DISTURBING_POTENTIAL)


def _is_diverging(field: GravityField, quantity: Quantity) -> bool:
    """Whether zero is the natural middle of the values."""
    return quantity not in _SEQUENTIAL or field.min_degree > 2


def model_band(
    field: GravityField,
    quantity: Quantity,
    crs: CoordinateSystem,
    height: float = 0.0,
    zero: float = 0.0,
) -> Band:
    """`quantity` at one ellipsoidal height, less `zero`."""
    separable = crs.has_graticule_axes and crs.datum.is_geocentric

    def values(x: Floats, y: Floats, progress: Progress) -> Floats:
        if separable:
            longitudes, _ = crs.to_geographic(x, 0)
            _, latitudes = crs.to_geographic(0, y)
            found = field.on_grid(quantity, longitudes, latitudes, height, progress=progress)
        else:
            places = crs.to_geographic(x, y[:, None])
            found = field.at_points(
                [quantity], *places, height, interpolate=True, progress=progress
            )[quantity]
        return np.subtract(found, zero, out=found)

    window = 12_000_000 if separable else Band.window
    return Band(quantity.label, quantity.unit, _is_diverging(field, quantity), values, window)


def terrain_band(
    field: GravityField,
    quantity: Quantity,
    crs: CoordinateSystem,
    dem: RasterInput,
    density: float | None = None,
) -> Band:
    """`quantity` on the DEM's surface. With a `density`, less the Bouguer plate."""

    def values(x: Floats, y: Floats, progress: Progress) -> Floats:
        elevation = dem.pixels.at(crs, x, y[:, None], stage(progress, 0, 0.1))
        plate = 0.0 if density is None else bouguer_plate(elevation, density, sea=True)
        places = crs.to_geographic(x, y[:, None])
        found = field_on_terrain(
            field, quantity, *places, elevation, progress=stage(progress, 0.1, 1)
        )
        return found - plate

    label = quantity.label if density is None else "simple Bouguer anomaly"
    return Band(label, quantity.unit, _is_diverging(field, quantity), values)
