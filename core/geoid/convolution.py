"""Sums over a spherical cap on a grid of longitudes and latitudes, by FFT along its parallels.

The weights between two parallels depend only on the difference in longitude, so each pair is a
convolution, and the result is exactly that of the direct sum (Haagmans and others, 1993).
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Floats
from ..geometry.node_grid import NodeGrid
from ..messages import InputError
from ..numerics.threads import in_parallel, slices
from ..progress import Progress

HIGHEST_LATITUDE = 85.0  # degrees
_ROWS = 8  # of the result, for one thread at a time
_FEWEST_STEPS = 2  # that a stencil reaches each way, for the differences at its centre


class Graticule(NamedTuple):
    """Where the nodes of a grid in degrees lie. Its rows run from north to south."""

    latitudes: Floats  # of the rows, in degrees
    row_step: float  # degrees
    column_step: float  # degrees
    is_closed: bool  # whether the columns go once round the Earth

    @classmethod
    def of(cls, grid: NodeGrid) -> Graticule:
        """That of `grid`."""
        rows, columns = grid.values.shape
        latitudes = grid.y - grid.y_step * np.arange(rows)
        is_closed = math.isclose(columns, 360 / grid.x_step, abs_tol=1e-3)
        return cls(latitudes, grid.y_step, grid.x_step, is_closed)


class Stencil(NamedTuple):
    """The nodes around one on a parallel, as [row, column]. That node is at [`middle`, 0].

    Columns run east from it, and the west mirrors them. Angles are in radians, on a unit sphere.
    """

    middle: int
    latitude: float  # of the central node
    latitudes: Floats  # [row, 1]
    longitudes: Floats  # [column], from the central node
    sine: Floats  # sin(ψ/2); at the central node, of a distance that stands for its whole cell
    area: Floats  # [row, 1], of each node's cell
    width: float  # of the central cell, from west to east
    depth: float  # and from north to south


def convolve(
    values: Floats,
    graticule: Graticule,
    cap: float,
    weights: Callable[[Stencil], Floats],
    progress: Progress,
    odd: bool = False,
) -> Floats:
    """Each node's weighted sum of the `values` within `cap` degrees. Beyond the grid they are zero.

    `weights` gives the eastern half of a row's weights. The western half is the same or, with
    `odd`, its negative. `values` must have no NaN.
    """
    rows, columns = values.shape
    latitudes = graticule.latitudes
    highest = abs(latitudes).max()
    if highest > HIGHEST_LATITUDE or highest + cap >= 90:
        raise InputError(
            "The data reach latitude {latitude:.1f}°, and with the cap come too near the pole for "
            "a grid of parallels. Use “Geoid straight from stations”.",
            latitude=highest,
        )
    cap_rows = max(int(cap / graticule.row_step + 1e-6), _FEWEST_STEPS)
    sin_half_width = math.sin(math.radians(cap)) / np.cos(np.radians(latitudes))
    half_width = np.degrees(np.arcsin(sin_half_width))  # of the cap in longitude, by row
    cap_columns = np.maximum(half_width / graticule.column_step + 1e-6, _FEWEST_STEPS).astype(int)
    # Unless the rows really are circles, zeros are added so that no sum wraps round.
    length = columns if graticule.is_closed else _fft_length(columns + 2 * int(cap_columns.max()))
    spectra = np.fft.rfft(values, length)

    def spectrum_of_sums(row: int) -> Complexes:
        first = max(row - cap_rows, 0)
        end = min(row + cap_rows + 1, rows)
        eastern = weights(_stencil(graticule, latitudes[row], cap_rows, cap_columns[row]))
        eastern = eastern[first - row + cap_rows : end - row + cap_rows]
        eastern[:, 0] /= 2  # the two halves share their first column
        # Adding its mirror image doubles a spectrum's real part, or if odd its imaginary part.
        spectrum = np.fft.rfft(eastern, length)
        if odd:
            return -2j * np.einsum("ij,ij->j", spectrum.imag, spectra[first:end])
        return 2 * np.einsum("ij,ij->j", spectrum.real, spectra[first:end])

    def sum_rows(part: slice) -> Floats:
        sums = [spectrum_of_sums(row) for row in range(rows)[part]]
        return np.fft.irfft(sums, length)[:, :columns]

    return np.concatenate(list(in_parallel(sum_rows, slices(rows, _ROWS), progress)))


def _stencil(graticule: Graticule, latitude: float, cap_rows: int, cap_columns: int) -> Stencil:
    phi = np.radians(latitude)
    d_phi = np.radians(graticule.row_step)
    d_lambda = np.radians(graticule.column_step)
    latitudes = phi - d_phi * np.arange(-cap_rows, cap_rows + 1)[:, None]
    longitudes = d_lambda * np.arange(cap_columns + 1)
    cosines = np.maximum(np.cos(latitudes), 0)

    # The haversine formula.
    along_meridian = np.sin((latitudes - phi) / 2) ** 2
    along_parallel = math.cos(phi) * cosines * np.sin(longitudes / 2) ** 2
    sine = np.sqrt(along_meridian + along_parallel)
    width = d_lambda * math.cos(phi)
    sine[cap_rows, 0] = 0.08 * (width + d_phi) / 2
    return Stencil(
        middle=cap_rows,
        latitude=phi,
        latitudes=latitudes,
        longitudes=longitudes,
        sine=sine,
        area=d_lambda * d_phi * cosines,
        width=width,
        depth=d_phi,
    )


def _fft_length(least: int) -> int:
    """The first length from `least` on that is a power of two times a small product of 3 and 5."""
    lengths = []
    for factor in (1, 3, 5, 9, 15, 25, 27, 45):
        doublings = max(0, math.ceil(math.log2(least / factor)))
        lengths.append(factor * 2**doublings)
    return min(lengths)
