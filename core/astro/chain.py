"""The errors of a triangulation chain, and of the Earth's radius that its arc gives."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Floats
from ..constants import ARC_SECOND, MEAN_RADIUS
from ..messages import InputError


class ChainErrors(NamedTuple):
    """What `chain_errors` gives, by arc.

    Attributes
    ----------
    length, angle, radius : array
        The errors of the arc's length, of the angle between its end verticals, and of the radius
        that follows from those, in parts per million.
    geoid : array
        The mean geoid height, in metres, whose neglect in reducing the bases would cost as much as
        `length`.
    """

    length: Floats
    angle: Floats
    radius: Floats
    geoid: Floats


def chain_errors(
    length: ArrayLike,
    *,
    base_spacing: float = 200_000.0,
    strength: float = 80.0,
    base_error: float = 3.0,
    direction_error: float = 0.56,
    vertical_error: float = 0.1,
) -> ChainErrors:
    """The errors to fear in an arc of triangulation. As is classical, the parts are simply added.

    A side at the strength of figure ΣR from a base has the base's error plus d √(4ΣR/3) / M ppm,
    where d is a direction's error and M is log₁₀ e. That is averaged from a base to the middle of a
    stretch. The stretches between bases are independent, so n of them divide it by √n.

    Parameters
    ----------
    length : array
        Of the arc, in metres.
    base_spacing : float
        The distance between bases, in metres.
    strength : float
        ΣR between two bases, in units of the sixth decimal of the logarithm.
    base_error : float
        In parts per million.
    direction_error, vertical_error : float
        Of a direction in the triangles, and of the vertical at each end, in arc seconds.

    Returns
    -------
    ChainErrors

    Examples
    --------
    >>> errors = chain_errors(200_000)
    >>> print(f"{errors.length:.1f} + {errors.angle:.1f} = {errors.radius:.1f} ppm")
    9.3 + 21.8 = 31.1 ppm
    """
    length = np.asarray(length, dtype=float)
    if min(length.min(), base_spacing) < 2000 or length.max() > math.pi * MEAN_RADIUS:
        raise InputError(
            "Give the arc's length and the bases' spacing in metres, from 2000 to 20000000."
        )
    if min(strength, base_error, direction_error, vertical_error) < 0:
        raise InputError("The strength of figure and the errors cannot be negative.")
    per_root = math.sqrt(4 / 3) * direction_error / math.log10(math.e)
    stretch = base_error + 2 / 3 * per_root * math.sqrt(strength / 2)
    of_length = stretch / np.sqrt(np.maximum(length / base_spacing, 1))
    of_angle = 1e6 * math.sqrt(2) * vertical_error * ARC_SECOND / (length / MEAN_RADIUS)
    return ChainErrors(of_length, of_angle, of_length + of_angle, geoid_height_costing(of_length))


def geoid_height_costing(ppm: ArrayLike) -> Floats:
    """The N in metres that a base reduced to the geoid misses by so many parts per million."""
    return 1e-6 * MEAN_RADIUS * np.asarray(ppm, dtype=float)
