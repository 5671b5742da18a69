"""Gauss's rule for integrals."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import legendre

from ..arrays import Floats


def gauss_legendre(count: int) -> tuple[Floats, Floats]:
    """The nodes, in rising order, and the weights of Gauss's rule on the interval from −1 to 1.

    The nodes are the roots of Legendre's polynomial, found by Newton's method. numpy's `leggauss`
    finds them as eigenvalues, which wakes the BLAS's threads: see `blas`.
    """
    polynomial = np.append(np.zeros(count), 1)
    derivative = legendre.legder(polynomial)
    nodes = -np.cos(np.pi * (np.arange(count) + 0.75) / (count + 0.5))
    for _ in range(5):  # each pass doubles the digits
        nodes -= legendre.legval(nodes, polynomial) / legendre.legval(nodes, derivative)
    return nodes, 2 / ((1 - nodes**2) * legendre.legval(nodes, derivative) ** 2)
