"""The file formats of station tables and of grids."""

from .angles import read_angle, read_field_angle, write_azimuths
from .delimited import Row
from .gravsoft import write_gravsoft
from .grid_reader import read_grid
from .gtx import write_gtx
from .isg import write_isg
from .stations import (
    StationTable,
    TableOptions,
    UnsignedAngles,
    check_size,
    read_stations,
    stations_from_rows,
)

__all__ = [
    "Row",
    "StationTable",
    "TableOptions",
    "UnsignedAngles",
    "check_size",
    "read_angle",
    "read_field_angle",
    "read_grid",
    "read_stations",
    "stations_from_rows",
    "write_azimuths",
    "write_gravsoft",
    "write_gtx",
    "write_isg",
]
