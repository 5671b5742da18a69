"""Matrix products that stay quick inside QGIS.

On Debian and its derivatives, QGIS's programs link GSL, whose plain C `cblas_dgemm` then takes the
place of the system's for numpy as well. Products become ten times slower. Where that has happened,
`multiply` calls the system's BLAS itself.
"""

from __future__ import annotations

import ctypes
import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from .arrays import Floats

_ROW_MAJOR, _AS_IS, _TRANSPOSED = 101, 111, 112


@cache
def _displaced_dgemm() -> Any:
    """The system's dgemm if GSL's has displaced it, else None."""
    brings_its_own = (Path(np.__file__).parent.parent / "numpy.libs").exists()
    if sys.platform != "linux" or brings_its_own:
        return None
    try:
        active, gsl, system = (
            ctypes.CDLL(name, os.RTLD_NOLOAD if name else 0).cblas_dgemm
            for name in (None, "libgslcblas.so.0", "libblas.so.3")
        )
    except (OSError, AttributeError):
        return None
    whole, real, address = ctypes.c_int, ctypes.c_double, ctypes.c_void_p
    if ctypes.cast(active, address).value != ctypes.cast(gsl, address).value:
        return None
    system.argtypes = [whole] * 6 + [real, address, whole, address, whole, real, address, whole]
    system.restype = None
    return system


def multiply(left: Floats, right: Floats, out: Floats) -> Floats:
    """`np.matmul(left, right, out=out)`, for large matrices. `out` must overlap neither."""
    dgemm = _displaced_dgemm()
    if dgemm is None:
        return np.matmul(left, right, out=out)
    *stack, rows, columns = out.shape
    inner = left.shape[-1]
    a, b, c = _layout(left), _layout(right), _layout(out)
    fits = (left.shape[-2], right.shape[-2:]) == (rows, (inner, columns)) and out.flags.writeable
    if not (fits and a and b and c and c[0] == _AS_IS):
        return np.matmul(left, right, out=out)
    for x, y, z in zip(*(_addresses(array, stack) for array in (left, right, out))):
        dgemm(_ROW_MAJOR, a[0], b[0], rows, columns, inner, 1.0, x, a[1], y, b[1], 0.0, z, c[1])
    return out


def product(left: Floats, right: Floats) -> Floats:
    """`left @ right`, for two large matrices."""
    return multiply(left, right, np.empty((len(left), right.shape[1])))


def _layout(array: Floats) -> tuple[int, int] | None:
    """Whether BLAS must transpose the last two axes, and their leading dimension, if it can."""
    (rows, columns), (down, across) = array.shape[-2:], array.strides[-2:]
    if array.dtype == np.float64 and array.flags.aligned and array.size:
        if across == 8 and 8 * columns <= down < 2**31:
            return _AS_IS, down // 8
        if down == 8 and 8 * rows <= across < 2**31:
            return _TRANSPOSED, across // 8
    return None


def _addresses(array: Floats, stack: list[int]) -> list[int]:
    """Where each matrix starts, when `array` is broadcast to a `stack` of them."""
    addresses = [array.ctypes.data]
    axes = [(1, 0)] * (len(stack) + 2 - array.ndim) + list(zip(array.shape, array.strides))
    for count, (size, stride) in zip(stack, axes):
        if size not in (1, count) or array.ndim > len(stack) + 2:
            raise ValueError(f"cannot broadcast {array.shape} to a stack of {stack}")
        addresses = [start + stride * (k % size) for start in addresses for k in range(count)]
    return addresses
