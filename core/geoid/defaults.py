"""A kernel's degree and cap, from the data's extent and spacing.

Satellites know the long waves better than any survey, so the kernel leaves those to the model. It
must still pass all that lies above the model's degree. And a kernel that is cut off where it is not
zero rings, so the cap's rim is put on a zero of Wong and Gore's.
"""

from __future__ import annotations

import math

from ..constants import MEAN_RADIUS
from ..messages import Caution, Message
from .kernels import LARGEST_CAP, LARGEST_DEGREE, Modification, StokesKernel

_SATELLITE_DEGREE = 232  # about where GOCE's errors overtake those of ground data: a cap of 1°
_ZEROS = (232.8, 63.5)  # (degree + 1) × cap in degrees, at the kernel's second and first zero
_SHARE_OF_MODEL = 0.4  # of its degree, so that the response has settled where the model ends
_FEWEST_SPACINGS = 5


def usual_kernel(
    modification: Modification,
    side: float,
    spacing: float,
    model_degree: int,
    degree: int | None = None,
    cap: float | None = None,
) -> StokesKernel:
    """For data whose shorter `side` and `spacing` are in metres. What is given is kept."""
    side, spacing = (math.degrees(length / MEAN_RADIUS) for length in (side, spacing))
    wanted = max(min(side / 4, _ZEROS[0] / (_SATELLITE_DEGREE + 1)), _FEWEST_SPACINGS * spacing)
    wanted = min(wanted, LARGEST_CAP) if cap is None else cap
    if not (modification.has_degree and wanted > 0):
        return StokesKernel(modification, wanted)
    if degree is None:
        highest = min(max(2, int(_SHARE_OF_MODEL * model_degree)), LARGEST_DEGREE)
        if cap is None and wanted < _ZEROS[0] / (highest + 1) <= side / 6:
            wanted = _ZEROS[0] / (highest + 1)  # large data can afford the second zero all the same
        degrees = [max(2, round(zero / wanted) - 1) for zero in _ZEROS]
        degree = next((found for found in degrees if found <= highest), highest)
    if cap is None:
        caps = [zero / (max(degree, 0) + 1) for zero in _ZEROS]
        cap = min(min(caps, key=lambda found: abs(math.log(found / wanted))), LARGEST_CAP)
    return StokesKernel(modification, cap, degree)


def warning_about_kernel(kernel: StokesKernel, side: float, model_degree: int) -> Message | None:
    """Whether some waves come from neither the model nor the data."""
    if kernel.modification.has_degree and kernel.degree > model_degree:
        return Caution(
            "The kernel leaves degrees up to {degree} to the model, which stops at {limit}. Those "
            "between are lost.",
            degree=kernel.degree,
            limit=model_degree,
        )
    if side < math.pi * MEAN_RADIUS / model_degree:
        return Caution(
            "The model stops at degree {degree}, and the data are too small to supply the next "
            "waves. Raise MAX_DEGREE.",
            degree=model_degree,
        )
    return None
