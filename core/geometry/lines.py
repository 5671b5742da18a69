"""Reducing the measured distances of lines whose ends are known."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Floats
from ..datums.geoid import OUTSIDE_GEOID, Geoid
from ..ellipsoid import Ellipsoid
from ..global_field.terrain import not_on_land
from ..messages import Caution, Message
from ..progress import Progress
from .distances import DistanceType, reduce_distance
from .geodesics import midpoints


class ReducedLines(NamedTuple):
    """The length on the ellipsoid, and that minus the measured one, in metres and ppm.

    `problems` has the lines that cannot be reduced, with each reason.
    """

    length: Floats
    correction: Floats
    ppm: Floats
    problems: list[tuple[Booleans, Message]]
    warning: Message | None


def reduce_lines(
    ellipsoid: Ellipsoid,
    start: Floats,
    end: Floats,
    distance: Floats,
    kind: DistanceType,
    geoid: Geoid | None,
    progress: Progress,
) -> ReducedLines:
    """Reduce the `distance` that was measured along each line, in metres, to the ellipsoid.

    `start` and `end` have the rows longitude, latitude and height. With a `geoid`, the heights
    are orthometric, and otherwise ellipsoidal.
    """
    middle = midpoints(ellipsoid, start[:2], end[:2])
    heights = np.array([start[2], end[2]])
    impossible, reason = not_on_land(heights)
    if geoid:
        places = np.stack([start[:2], end[:2], np.array(middle[:2])], axis=1)
        undulation = geoid(places[0], places[1], progress)
        if kind is DistanceType.GEOID:  # the arc follows the geoid: Simpson's mean
            undulation[:2] = (undulation[0] + undulation[1] + 4 * undulation[2]) / 6
        heights += undulation[:2]
    radius = ellipsoid.radius_along(middle.latitude, middle.azimuth)
    length = reduce_distance(distance, kind, heights[0], heights[1], radius)
    problems = [
        (impossible.any(axis=0), reason),
        (middle.length == 0, Message("the line ends where it starts")),
        (np.isnan(heights).any(axis=0), OUTSIDE_GEOID),
        (
            np.isnan(length),
            Message("the distance is less than the difference in height, or too long"),
        ),
    ]
    warning = None
    if (abs(length - middle.length) > 0.2 * middle.length + 50).any():
        warning = Caution(
            "Some distances differ by over 20% from their lines' lengths. Are they in metres?"
        )
    return ReducedLines(length, length - distance, 1e6 * (length / distance - 1), problems, warning)
