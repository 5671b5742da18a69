"""Interpolation of band-limited samples taken at twice the rate that they need.

The kernel has 16 taps. Its weights are the least-squares best over the band, with low frequencies
counting for more, since that is where a gravity field has its power. The error is below 1e-6 of a
wave's amplitude at the top of the band, and below 2e-8 in its lowest twentieth.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Floats, Integers
from ..numerics.blas import multiply, product

TAPS = 16
_BEFORE = TAPS // 2 - 1  # taps before the sample at or below the position
_POWERS = 12
_BLOCK = 128  # outputs in one matrix product


@cache
def _polynomials() -> Floats:
    """Each tap's weight as a polynomial in 2t − 1, for t from 0 to 1 between two samples."""
    frequency = np.pi / 4 * (1 - np.cos(np.linspace(0, np.pi, 200)))[:, None]
    importance = 1 / (frequency + 0.01)
    nodes = np.cos(np.linspace(0, np.pi, _POWERS))

    def waves(positions: Floats) -> Floats:
        phase = frequency * positions
        return np.concatenate([importance * np.cos(phase), importance * np.sin(phase)])

    taps = np.arange(TAPS, dtype=float) - _BEFORE
    weights = np.linalg.lstsq(waves(taps), waves((nodes + 1) / 2), rcond=None)[0]
    return polynomial.polyfit(nodes, weights.T, _POWERS - 1)


def samples_needed(position: Floats) -> tuple[Integers, Integers]:
    """Which samples serve some positions, which are counted in samples.

    Returns their sorted numbers, and the index among them of each position's first tap.
    """
    first = np.floor(position).astype(np.int64) - _BEFORE
    lowest = first.min()
    is_first_tap = np.bincount(first - lowest) > 0
    used = np.convolve(is_first_tap, np.ones(TAPS)) > 0
    index_among_used = np.cumsum(used) - 1
    return np.flatnonzero(used) + lowest, index_among_used[first - lowest]


def tap_weights(position: Floats, slopes: bool = False) -> Floats:
    """Weights as [position, kind, tap]: for the value and, if asked, for its slope per sample."""
    table = _polynomials()
    if slopes:
        derivatives = np.vstack([2 * polynomial.polyder(table), np.zeros(TAPS)])
        table = np.hstack([table, derivatives])
    powers = polynomial.polyvander(2 * (position - np.floor(position)) - 1, _POWERS - 1)
    return product(powers, table).reshape(len(position), -1, TAPS)


def resample(samples: Floats, starts: Integers, position: Floats) -> Floats:
    """Interpolate along the first axis. `starts` comes from `samples_needed(position)`."""
    weights = tap_weights(position)[:, 0]
    result = np.empty((len(position), samples.shape[1]))
    for low in range(0, len(position), _BLOCK):
        part = slice(low, low + _BLOCK)
        first = starts[part].min()
        end = starts[part].max() + TAPS
        matrix = np.zeros((len(starts[part]), end - first))
        np.put_along_axis(matrix, starts[part, None] - first + np.arange(TAPS), weights[part], 1)
        multiply(matrix, samples[first:end], result[part])
    return result
