"""Sums over a spherical cap on a grid of longitudes and latitudes, by FFT along its parallels.

The weights between two parallels depend only on the difference in longitude, so each pair is a
convolution, and the result is exactly that of the direct sum (Haagmans and others, 1993).
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from ..numerics.threads import in_parallel, slices
from ..progress import Progress

HIGHEST_LATITUDE = 85.0
_ROWS = 8  # of the result, for one thread at a time


class Lattice(NamedTuple):
    """Rows from `north` to the south, in degrees. A `closed` one goes once round the Earth."""

    north: float
    row_step: float
    column_step: float
    closed: bool = False

    def latitudes(self, rows: int) -> Floats:
        return self.north - self.row_step * np.arange(rows)


class Stencil(NamedTuple):
    """The nodes around one on a parallel, as [row, column]. That node is at [`middle`, 0].

    Columns run east from it, and the west mirrors them. Angles are in radians, on a unit sphere.
    """

    middle: int
    latitude: float
    latitudes: Floats  # [row, 1]
    longitudes: Floats  # [column]
    sine: Floats  # of half the distance; at the node itself, of a distance that stands for its cell
    area: Floats  # [row, 1]
    width: float  # of the node's own cell
    depth: float


def convolve(
    values: Floats,
    lattice: Lattice,
    cap: float,
    weights: Callable[[Stencil], Floats],
    progress: Progress,
    odd: bool = False,
) -> Floats:
    """Each node's weighted sum of the `values` within `cap` degrees. Beyond the grid they are zero.

    With `odd`, the weights to the west are the negatives of those to the east.
    """
    rows, columns = values.shape
    latitudes = lattice.latitudes(rows)
    highest = abs(latitudes).max()
    if highest > HIGHEST_LATITUDE or highest + cap >= 90:
        raise InputError(
            "The data reach latitude {latitude:.1f}°, and with the cap come too near the pole for "
            "a grid of parallels. Use “Geoid straight from stations”.",
            latitude=highest,
        )
    down = max(int(cap / lattice.row_step + 1e-6), 2)
    across = np.degrees(np.arcsin(math.sin(math.radians(cap)) / np.cos(np.radians(latitudes))))
    reach = np.maximum(across / lattice.column_step + 1e-6, 2).astype(int)
    length = columns if lattice.closed else _quick_length(columns + 2 * int(reach.max()))
    spectra = np.fft.rfft(values, length)

    def sums(part: slice) -> Floats:
        found = []
        for row in range(rows)[part]:
            half = weights(_stencil(lattice, latitudes[row], down, reach[row]))
            near = slice(max(row - down, 0), min(row + down + 1, rows))
            half = half[near.start - row + down : near.stop - row + down]
            half[:, 0] /= 2  # the two halves share their first column
            spectrum = np.fft.rfft(half, length)
            response = -spectrum.imag if odd else spectrum.real
            found.append(np.einsum("ij,ij->j", response, spectra[near]) * (2j if odd else 2))
        return np.fft.irfft(found, length)[:, :columns]

    return np.concatenate([*in_parallel(sums, slices(rows, _ROWS), progress)])


def _stencil(lattice: Lattice, latitude: float, down: int, reach: int) -> Stencil:
    phi, depth, step = np.radians([latitude, lattice.row_step, lattice.column_step])
    others = phi - depth * np.arange(-down, down + 1)[:, None]
    longitudes, width = step * np.arange(reach + 1), step * math.cos(phi)
    cosines = np.maximum(np.cos(others), 0)
    squared = (
        np.sin((others - phi) / 2) ** 2 + math.cos(phi) * cosines * np.sin(longitudes / 2) ** 2
    )
    sine = np.sqrt(squared)
    sine[down, 0] = 0.08 * (width + depth) / 2
    return Stencil(down, phi, others, longitudes, sine, step * depth * cosines, width, depth)


def _quick_length(least: int) -> int:
    """The next length that has only small prime factors."""
    return min(
        odd << max(0, math.ceil(math.log2(least / odd))) for odd in (1, 3, 5, 9, 15, 25, 27, 45)
    )
