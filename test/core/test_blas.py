import sys
from ctypes.util import find_library

from checkout import ROOT
from support.data import lacking
from support.programs import call

SCRIPT = """
import numpy as np
from checkout import import_checkout
import_checkout()
from geoprumo.core import blas
assert blas._displaced_dgemm()
random = np.random.default_rng(1)
def some(*shape):
    array = random.normal(size=[2 * size + 1 for size in shape])
    array = array.swapaxes(-1, -2).copy().swapaxes(-1, -2) if random.random() < 0.3 else array
    cuts = [np.s_[1 : 1 + size] if random.random() < 0.9 else np.s_[1::2] for size in shape]
    return array[tuple(cuts)]
for trial in range(500):
    a, b, m, k, n = random.integers(1, 6, 5)
    left, right, out = (
        (some(m, k), some(k, n), some(m, n)) if trial % 2 else
        (some(a, b, m, k), some(a, 1, k, n), some(a, b, m, n))
    )
    expected = np.einsum("...ij,...jk", left, right)
    assert abs(blas.multiply(left, right, out) - expected).max() < 1e-12
print("agreed")
"""


def test_products_are_right_when_gsl_has_displaced_the_systems_blas():
    gsl = find_library("gslcblas")
    if not gsl:
        lacking("GSL, which comes with QGIS on Linux")
    done = call(sys.executable, "-c", SCRIPT, cwd=ROOT / "scripts", LD_PRELOAD=gsl)
    assert done.stdout == "agreed\n"
