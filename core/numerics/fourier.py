"""Filtering a grid by wavenumber, with the padding that keeps its edges from wrapping round."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..progress import Progress, stage
from .threads import in_parallel, slices

_PADDING = 0.5  # of the grid's length, shared between its two ends
_LEAST_PADDING = 512  # pixels. A small grid gets this many, or three times its length.
_SLOPE_REACH = 6.0  # pixels over which the slope at an edge fades
_CHUNK = 64  # rows or columns transformed at once


class Spectrum:
    """Of a grid that has no gaps, and whose values are near zero along its edges."""

    def __init__(self, values: Floats, progress: Progress) -> None:
        self._shape = values.shape
        self._rows, self._columns = map(_padded_length, values.shape)
        # Padding is linear, so the columns can be padded after the rows have been transformed.
        self._by_row = np.empty((len(values), self._columns // 2 + 1), complex)

        def transform(rows: slice) -> None:
            self._by_row[rows] = np.fft.rfft(_padded(values[rows], self._columns))

        list(in_parallel(transform, slices(len(values), _CHUNK), progress))

    def filtered(
        self, response: Callable[[Floats], Floats], width: float, depth: float, progress: Progress
    ) -> Floats:
        """The grid with each wave times `response(k)`.

        k is in radians per metre, for pixels of this `width` and `depth` in metres.
        """
        rows, columns = self._shape
        k_x = 2 * np.pi * np.fft.rfftfreq(self._columns, width)
        k_y = 2 * np.pi * np.fft.fftfreq(self._rows, depth)
        by_row = np.empty_like(self._by_row)
        result = np.empty(self._shape)

        def filter_columns(part: slice) -> None:
            waves = np.fft.fft(_padded(self._by_row[:, part].T, self._rows))
            waves *= response(np.sqrt(k_x[part, None] ** 2 + k_y**2))
            by_row[:, part] = np.fft.ifft(waves)[:, :rows].T

        def restore_rows(part: slice) -> None:
            result[part] = np.fft.irfft(by_row[part], self._columns)[:, :columns]

        list(in_parallel(filter_columns, slices(len(k_x), _CHUNK), stage(progress, 0, 0.7)))
        list(in_parallel(restore_rows, slices(rows, _CHUNK), stage(progress, 0.7, 1)))
        return result


def _padded_length(length: int) -> int:
    """An even length that is quick to transform: its only factors are 2, 3 and 5."""
    least = length + max(_PADDING * length, min(_LEAST_PADDING, 3 * length))
    lengths = (2**a * 3**b * 5**c for a in range(1, 27) for b in range(6) for c in range(4))
    return min(each for each in lengths if each >= least)


def _padded(lines: Floats, length: int) -> Floats:
    """Each line continued from both ends, with its value and its slope, and fading to zero."""
    count = lines.shape[1]
    reach = (length - count) // 2
    steps = np.arange(1, reach + 1)
    # A buried mass's field falls as the cube of the distance, which is here from the middle.
    fading = (1 + steps / (count / 2)) ** -3.0 * np.cos(np.pi / 2 * steps / (reach + 1)) ** 0.5
    near = min(count - 1, reach, int(5 * _SLOPE_REACH))
    slope_fading = np.exp(-steps[:near] / _SLOPE_REACH)

    result = np.zeros((len(lines), length), lines.dtype)
    result[:, :count] = lines
    ends = (lines[:, ::-1], result[:, count:]), (lines, result[:, ::-1])
    for inwards, outwards in ends:
        edge = inwards[:, :1]
        outwards[:, :reach] = edge * fading
        slope = edge * (2 - fading[:near]) - inwards[:, 1 : near + 1]
        outwards[:, :near] += slope * slope_fading
    return result
