"""Small NTv2 grids whose shifts and errors are known in closed form.

Each band is bilinear in longitude and latitude, so interpolation between the nodes is exact.
"""

import struct
from typing import NamedTuple

import numpy as np

from geoprumo.core import CORREGO_ALEGRE_1961, CORREGO_ALEGRE_1970_72, SAD69, SAD69_96
from geoprumo.core.datums.ibge_grids import EDITIONS, load_grid

WEST, SOUTH, NORTH = -49, -23, -21
STEP = 600  # arc seconds, as in IBGE's grids


class SmallGrid(NamedTuple):
    """`levels` are the four bands at the south-west corner, and `east` is the eastern edge."""

    levels: tuple
    east: int = -46

    def bands(self, longitude, latitude):
        """The shifts north and east in arc seconds, then their standard errors in metres."""
        u = np.asarray(longitude) - WEST
        v = np.asarray(latitude) - SOUTH
        growth = [
            1 + 0.10 * u - 0.05 * v,
            1 - 0.08 * u + 0.12 * v,
            1 + 0.50 * u + 0.20 * v + 0.3 * u * v,
            1 + 0.10 * u + 0.70 * v - 0.1 * u * v,
        ]
        return np.array([level * factor for level, factor in zip(self.levels, growth)])

    def errors(self, longitude, latitude):
        return self.bands(longitude, latitude)[2:]

    def to_sirgas(self, longitude, latitude):
        north, east = self.bands(longitude, latitude)[:2] / 3600
        return np.array([longitude + east, latitude + north])

    def write(self, datum, folder):
        """Write the file, and return it as a ShiftGrid for `datum`."""
        longitudes = np.arange(WEST * 3600, self.east * 3600 + 1, STEP) / 3600
        latitudes = np.arange(NORTH * 3600, SOUTH * 3600 - 1, -STEP) / 3600
        values = self.bands(*np.meshgrid(longitudes, latitudes)).astype("<f4")
        (published,) = (edition for edition in EDITIONS if edition.datum == datum)
        edition = published._replace(
            shape=values.shape[1:],
            corner=(WEST, NORTH),
            sums=tuple(values.sum(axis=(1, 2), dtype=float)),
        )

        # NTv2 starts at the south-east corner, and counts longitudes and their shifts westward.
        nodes = values.transpose(1, 2, 0)[::-1, ::-1] * np.array([1, -1, 1, 1], "<f4")
        path = folder / f"{edition.name}.GSB"
        path.write_bytes(self._header(values[0].size) + nodes.tobytes() + _record("END", ""))
        return load_grid(edition, path)

    def _header(self, count):
        records = {
            "NUM_OREC": 11,
            "NUM_SREC": 11,
            "NUM_FILE": 1,
            "GS_TYPE": "SECONDS",
            "VERSION": "NTv2.0",
            "SYSTEM_F": "OLD",
            "SYSTEM_T": "NEW",
            "MAJOR_F": 6378160.0,
            "MINOR_F": 6356774.719,
            "MAJOR_T": 6378137.0,
            "MINOR_T": 6356752.314,
            "SUB_NAME": "SMALL",
            "PARENT": "NONE",
            "CREATED": "",
            "UPDATED": "",
            "S_LAT": SOUTH * 3600.0,
            "N_LAT": NORTH * 3600.0,
            "E_LONG": -self.east * 3600.0,
            "W_LONG": -WEST * 3600.0,
            "LAT_INC": float(STEP),
            "LONG_INC": float(STEP),
            "GS_COUNT": count,
        }
        return b"".join(_record(key, value) for key, value in records.items())


SMALL_GRIDS = {
    CORREGO_ALEGRE_1961: SmallGrid((-1.2, -1.4, 0.7, 0.9)),
    CORREGO_ALEGRE_1970_72: SmallGrid((-1.0, -1.1, 0.3, 0.5), east=-47),
    SAD69: SmallGrid((-1.8, -1.6, 0.4, 0.2)),
    SAD69_96: SmallGrid((-1.7, -1.5, 0.1, 0.15)),
}


def write_small_grids(folder):
    """The ShiftGrid of each classical datum. The dictionary's `get` serves as `grid_for`."""
    return {datum: grid.write(datum, folder) for datum, grid in SMALL_GRIDS.items()}


def _record(key, value):
    if isinstance(value, str):
        return f"{key:8}{value:8}".encode()
    return f"{key:8}".encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)
