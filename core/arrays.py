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
