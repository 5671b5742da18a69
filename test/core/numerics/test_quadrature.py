import numpy as np
import pytest

from geoprumo.core.numerics.quadrature import gauss_legendre
from support.data import assert_close


@pytest.mark.parametrize("count", [1, 2, 5, 16, 40])
def test_the_rule_is_numpys(count):
    assert_close(gauss_legendre(count), np.polynomial.legendre.leggauss(count), 1e-14)
