"""How the power of the Earth's gravity field falls with degree."""

from __future__ import annotations

from ..arrays import Floats, Integers


def anomaly_degree_variances(degrees: Integers | Floats) -> Floats:
    """The global mean square anomaly in each degree from 3 up, in mGal².

    This is model 4 of Tscherning and Rapp (1974).
    """
    n = degrees.astype(float)
    return 425.28 * (n - 1) / ((n - 2) * (n + 24)) * 0.999617 ** (n + 2)
