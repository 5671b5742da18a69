"""Satellite geodesy: orbits, zonal harmonics and the positions of stations."""

from .node_rates import NodeRate
from .orbits import Orbit, solve_kepler
from .station import (
    StationFix,
    earth_fixed_directions,
    locate_station,
    mean_translation,
    not_in_orbit,
)
from .times import read_time, unix_milliseconds
from .tle import is_tle, read_tle
from .tracks import split_at_antimeridian
from .zonals import HIGHEST_HELD, ZonalSolution, solve_zonals

__all__ = [
    "HIGHEST_HELD",
    "NodeRate",
    "Orbit",
    "StationFix",
    "ZonalSolution",
    "earth_fixed_directions",
    "is_tle",
    "locate_station",
    "mean_translation",
    "not_in_orbit",
    "read_time",
    "read_tle",
    "solve_kepler",
    "solve_zonals",
    "split_at_antimeridian",
    "unix_milliseconds",
]
