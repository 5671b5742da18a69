"""The vertical pull of columns of rock on a station at the origin, per unit of Gρ.

Each column runs from a `base` to a `top`, in metres above the station, and is lowered by the
Earth's curvature. The result is in metres, and is positive for rock above the station's horizon,
and for rock that is missing below it: the sign of a terrain correction.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..constants import MEAN_RADIUS

_TINY = 1e-30


def prisms(x: Floats, y: Floats, base: Floats, top: Floats) -> Floats:
    """Exactly, for the cells between the edges `x` and `y`. Arrays are [station, row, column]."""
    west, east, north, south = x[:, :, :-1], x[:, :, 1:], y[:, :-1], y[:, 1:]
    drop = ((west + east) ** 2 + (north + south) ** 2) / (8 * MEAN_RADIUS)

    def sheet(z: Floats) -> Floats:
        """The integral of 1/r over each cell, at the height z."""
        z2 = z * z + _TINY
        z = np.sqrt(z2)
        corners = [
            [(a, b, np.sqrt(a * a + b * b + z2)) for a in (west, east)] for b in (north, south)
        ]
        total = np.zeros(z.shape)
        for side, sign in enumerate((-1, 1)):
            (a, b1, r1), (_, b2, r2) = corners[0][side], corners[1][side]
            term = a * np.log((b2 + r2 + _TINY) / (b1 + r1 + _TINY))
            term -= z * (np.arctan(a * b2 / (z * r2)) - np.arctan(a * b1 / (z * r1)))
            (a1, b, r1), (a2, _, r2) = corners[side]
            total += sign * (term + b * np.log((a2 + r2 + _TINY) / (a1 + r1 + _TINY)))
        return total

    return sheet(base - drop) - sheet(top - drop)


def lines(x: Floats, y: Floats, spread: Sequence[Floats], base: Floats, top: Floats) -> Floats:
    """For each square metre of distant columns, from the vertical line through `x` and `y`.

    `spread` has the moments xx, xy and yy of a column's ground about that line.
    """
    xx, yy = x * x, y * y
    distance2 = xx + yy + np.float32(1e-6)
    drop = distance2 * np.float32(0.5 / MEAN_RADIUS)
    low, high = base - drop, top - drop
    low2, high2 = distance2 + low * low, distance2 + high * high
    near, far = np.sqrt(low2), np.sqrt(high2)
    mean2 = near * far
    steep = (low2 + high2) / mean2
    radial = (spread[0] * xx + 2 * spread[1] * x * y + spread[2] * yy) / mean2
    width = (
        1.5 * (steep * (steep + 1) - 1) * radial - 0.5 * (steep + 1) * (spread[0] + spread[2])
    ) / mean2
    return (top - base) * (high + low) / (mean2 * (near + far)) * (1 + width)
