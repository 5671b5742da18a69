"""IBGE's four ProGriD grids, from the old datums to SIRGAS 2000: their files and their errors."""

from __future__ import annotations

import os
import struct
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, wrapped_longitude
from ..files.source import Source
from ..messages import InputError
from .datum import CORREGO_ALEGRE_1961, CORREGO_ALEGRE_1970_72, SAD69, SAD69_96, Datum

LARGEST_FILE = 5_000_000  # bytes; the real ones are under 700,000
_NODES_PER_DEGREE = 6

# Given a file, returns its top left node's longitude and latitude, and its values as
# [band, row, column], rows from the north: shifts north and east in arc seconds, then their errors
# in metres.
GridReader = Callable[[Path], tuple[float, float, Floats]]


class Edition(NamedTuple):
    """A published grid. Its shape, corner and sums tell it from any other file."""

    name: str
    datum: Datum
    shape: tuple[int, int]
    corner: tuple[float, float]
    sums: tuple[float, float, float, float]

    @property
    def file_names(self) -> tuple[str, str]:
        """As PROJ distributes it, and as IBGE does."""
        return f"br_ibge_{self.name}.tif", f"{self.name}.GSB"

    def name_like(self, path: str) -> str:
        """The name under which to install the file at `path`."""
        return self.file_names[self.file_names[0].lower() not in path.lower()]

    def is_named(self, file_name: str) -> bool:
        return file_name.lower() in (name.lower() for name in self.file_names)


EDITIONS = (
    Edition(
        "CA61_003",
        CORREGO_ALEGRE_1961,
        (100, 125),
        (-58.25, -11.0),
        (-13559.421, -16552.061, 1512.614, 2668.891),
    ),
    Edition(
        "CA7072_003",
        CORREGO_ALEGRE_1970_72,
        (197, 150),
        (-175 / 3, -0.5),
        (-28489.745, -31467.907, 1902.073, 1692.976),
    ),
    Edition(
        "SAD69_003", SAD69, (233, 181), (-63.5, 4.5), (-63353.304, -66796.853, 7132.318, 7107.032)
    ),
    Edition(
        "SAD96_003",
        SAD69_96,
        (239, 180),
        (-190 / 3, 5.5),
        (-67487.350, -69045.623, 1973.271, 2164.107),
    ),
)


@dataclass(frozen=True, eq=False)
class ShiftGrid:
    """A checked file of one of IBGE's grids. PROJ applies its shifts, but ignores its errors."""

    edition: Edition
    path: Path
    _errors: Floats

    def errors(self, longitude: Floats, latitude: Floats) -> Floats:
        """The standard errors north and east in metres, as [2, point], for points on the grid."""
        (west, north), (rows, columns) = self.edition.corner, self.edition.shape
        across = wrapped_longitude(np.nan_to_num(longitude) - west)
        across = np.clip(across * _NODES_PER_DEGREE, 0, columns - 1 - 1e-9)
        down = np.clip((north - np.nan_to_num(latitude)) * _NODES_PER_DEGREE, 0, rows - 1 - 1e-9)
        node = down.astype(int) * columns + across.astype(int)
        across, down = across % 1, down % 1
        a, b, c, d = (self._errors.take(node + k, axis=1) for k in (0, 1, columns, columns + 1))
        return (a + (b - a) * across) * (1 - down) + (c + (d - c) * across) * down


def load_grid(
    edition: Edition, path: Path, read_tiff: GridReader | None = None, shown: object = None
) -> ShiftGrid:
    """The grid at `path`, if it really is `edition`. Messages call the file `shown`."""
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise ValueError(path)
        read = read_tiff if read_tiff and path.suffix.lower() == ".tif" else _read_ntv2
        west, north, values = read(path)
        with np.errstate(all="ignore"):
            genuine = (
                values.shape == (4, *edition.shape)
                and np.allclose((west, north), edition.corner, rtol=0, atol=1e-8)
                and np.allclose(
                    values.sum(axis=(1, 2), dtype=float), edition.sums, rtol=0, atol=0.001
                )
            )
    except (OSError, ValueError, struct.error):
        genuine = False
    if not genuine:
        raise InputError(
            "{file} is not IBGE's grid {name}: it is cut off, damaged or another file. Get it "
            "again.",
            file=shown or path,
            name=edition.name,
        )
    return ShiftGrid(edition, path, values[2:].reshape(2, -1).astype(float))


def find_grid(
    datum: Datum,
    folders: Iterable[str | os.PathLike[str]],
    read_tiff: GridReader | None = None,
) -> ShiftGrid | None:
    """IBGE's grid for `datum` from the first of `folders` that has it, or None.

    The core reads the .GSB files. For the .tif ones it needs `read_tiff`.
    """
    for edition in (edition for edition in EDITIONS if edition.datum == datum):
        for folder in filter(os.path.isdir, folders):
            for path in sorted(Path(folder).resolve().iterdir()):
                if edition.is_named(path.name) and (read_tiff or path.suffix.lower() != ".tif"):
                    return load_grid(edition, path, read_tiff)
    return None


def _read_ntv2(path: Path) -> tuple[float, float, Floats]:
    """One little-endian subgrid. The format starts at the south-east, with west positive."""
    content = b"".join(Source(path).pieces())
    south, north, east, west, down, across = struct.unpack_from("<" + "8xd" * 6, content, 240)
    (count,) = struct.unpack_from("<i", content, 344)
    step = 3600 / _NODES_PER_DEGREE
    if content[:8] != b"NUM_OREC" or (down, across) != (step, step) or not 0 < west - east < 1e6:
        raise ValueError(path)
    nodes = np.frombuffer(content, "<f4", 4 * count, 352).reshape(
        -1, round((west - east) / step) + 1, 4
    )
    if north - south != (len(nodes) - 1) * step:
        raise ValueError(path)
    return (
        -west / 3600,
        north / 3600,
        (nodes[::-1, ::-1] * np.array([1, -1, 1, 1], np.float32)).transpose(2, 0, 1),
    )
