"""Noticing coordinates that were typed in the wrong order or with the wrong sign."""

from __future__ import annotations

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..messages import Caution, Message
from .crs import CoordinateSystem
from .datum import SIRGAS2000

# West, south, east and north of Brazil, a box for the north and one for the narrow south. The
# official areas of its datums reach so far to sea that they hold swapped coordinates too.
_BRAZIL = ((-75.0, -21.0, -28.0, 7.0), (-59.0, -35.0, -38.0, -21.0))


def misplacement(crs: CoordinateSystem, x: ArrayLike, y: ArrayLike) -> Message | None:
    """A warning if points lie outside the CRS's region, but would lie in it with a slip undone."""
    brazilian = crs.datum.origin is not None or crs.datum == SIRGAS2000
    boxes = _BRAZIL if brazilian and crs.is_geographic else (crs.area,) if crs.area else ()

    def inside(east: Floats, north: Floats) -> Booleans:
        longitude, latitude = crs.to_geographic(east, north)
        found = np.zeros(east.shape, bool)
        for west, south, far, top in boxes:
            width = far - west + 360 * (far < west)
            found |= ((longitude - west) % 360 <= width) & (latitude >= south) & (latitude <= top)
        return found

    given = np.array(broadcast_floats(x, y))
    astray = np.isfinite(given).all(axis=0) & ~inside(*given)
    if not boxes or not astray.any():
        return None
    first, second = given[:, astray]
    slips = [(second, first, Message("Are the two coordinates swapped?"))]
    if crs.is_geographic:
        signs = Message("West and south must be negative: are the signs missing?")
        slips += [(-first, second, signs), (-first, -second, signs)]
    for east, north, hint in slips:
        if inside(east, north).mean() > 0.5:
            return Caution(
                "Some coordinates lie far from where {crs} is used. {hint}", crs=crs.name, hint=hint
            )
    return None
