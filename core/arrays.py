"""Names for the array types that the core passes around."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    Booleans = NDArray[np.bool_]
    Values = NDArray[Any]
    Floats = NDArray[np.floating[Any]]
    Complexes = NDArray[np.complexfloating[Any, Any]]
    Integers = NDArray[np.integer[Any]]
else:  # numpy 1.20 has no NDArray
    ArrayLike = Any
    Values = Booleans = Floats = Complexes = Integers = np.ndarray

__all__ = ["ArrayLike", "Booleans", "Complexes", "Floats", "Integers", "Values", "broadcast_floats"]


def broadcast_floats(*values: ArrayLike) -> list[Floats]:
    """The arguments as float64 arrays of one shape."""
    return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))


def remainder(values: ArrayLike, period: float) -> Floats:
    """`values % period`, without the warning that numpy 1.20 gives for NaN."""
    with np.errstate(invalid="ignore"):
        return np.asarray(values, dtype=float) % period


def wrapped_longitude(degrees: ArrayLike) -> Floats:
    """From −180°, included, to 180°."""
    return remainder(np.add(degrees, 180), 360) - 180
