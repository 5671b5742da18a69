"""Geodesics, by pyproj."""

from __future__ import annotations

from types import ModuleType
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..datums.proj import as_sequences, with_pyproj
from ..ellipsoid import Ellipsoid


class Midpoints(NamedTuple):
    """The middle of each line and the azimuth there, in degrees, and its whole length in metres."""

    longitude: Floats
    latitude: Floats
    azimuth: Floats
    length: Floats


def midpoints(ellipsoid: Ellipsoid, start: Floats, end: Floats) -> Midpoints:
    """Of the geodesics from `start` to `end`, which have the rows longitude and latitude."""

    def work(pyproj: ModuleType) -> Floats:
        geod = pyproj.Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)
        azimuth, _, length = np.array(geod.inv(*as_sequences(*start, *end)))
        longitude, latitude, back = np.array(geod.fwd(*as_sequences(*start, azimuth, length / 2)))
        return np.array([longitude, latitude, back + 180, length])

    return Midpoints(*with_pyproj(work))
