"""Ground tracks as lines on a map."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats


def split_at_antimeridian(longitude: Floats, latitude: Floats) -> list[Floats]:
    """The track's parts, each with the rows longitude and latitude. They meet 180° exactly."""
    points = np.array([longitude, latitude])
    parts, start, entry = [], 0, np.empty((2, 0))
    for last in np.flatnonzero(abs(np.diff(longitude)) > 180).tolist():
        edge = np.copysign(180, longitude[last])
        width = longitude[last + 1] + 2 * edge - longitude[last]
        share = (edge - longitude[last]) / width if width else 0
        crossing = latitude[last] + share * (latitude[last + 1] - latitude[last])
        parts.append(np.column_stack([entry, points[:, start : last + 1], [edge, crossing]]))
        start, entry = last + 1, np.array([[-edge], [crossing]])
    return [*parts, np.hstack([entry, points[:, start:]])]
