"""Shaded relief of any grid, and round steps for its legend and its contours."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats

_FLAT_SHADE = math.sqrt(0.5)  # of level ground, under a light that is 45° high
_USUAL_SLOPE = 0.45  # to which the grid's RMS slope is scaled


def round_step(span: float, most: int) -> float:
    """The least step of 1, 2, 2.5 or 5 times a power of ten, of which `most` cover `span`."""
    wanted = max(span, 1e-9) / most
    power = 10.0 ** math.floor(math.log10(wanted))
    return float(f"{next(k * power for k in (1, 2, 2.5, 5, 10) if k * power >= wanted):.2g}")


def slopes(values: Floats, aspect: float) -> tuple[Floats, Floats]:
    """The rise for each pixel's height to the east and to the north. `aspect` is width over height.

    Beside a gap, the difference is taken on the side that has a value.
    """

    def down_rows(grid: Floats) -> Floats:
        steps = np.diff(np.pad(grid, [(1, 1), (0, 0)], constant_values=np.nan), axis=0)
        return (np.fmin(steps[1:], steps[:-1]) + np.fmax(steps[1:], steps[:-1])) / 2

    return down_rows(values.T).T / aspect, -down_rows(values)


def shaded_relief(values: Floats, aspect: float, rms_slope: float) -> Floats:
    """The cosine of the angle at which light from the north-west meets the surface.

    The surface is stretched until a slope of `rms_slope`, as `slopes` gives them, is 24°.
    """
    scale = _USUAL_SLOPE / max(rms_slope, 1e-30)
    east, north = (scale * np.nan_to_num(each) for each in slopes(values, aspect))
    shade = (_FLAT_SHADE + (east - north) / 2) / np.sqrt(1 + east * east + north * north)
    return np.where(np.isnan(values), np.nan, shade)
