from decimal import Decimal

import pytest

from geoprumo.core import GRS67, GRS80, INTERNATIONAL, derived_constants

# Moritz (1984). Q and R2 came from truncated series, and are good to 0.2 mm.
MORITZ = {
    "b": "6356752.3141",
    "1/f": "298.257222101",
    "E": "521854.0097",
    "c": "6399593.6259",
    "e2": "0.00669438002290",
    "e'2": "0.00673949677548",
    "Q": "10001965.7293",
    "R1": "6371008.7714",
    "R2": "6371007.1810",
    "R3": "6371000.7900",
    "U0": "62636860.850",
    "m": "0.00344978600308",
    "J4": "-2.37091222e-6",
    "J6": "6.08347e-9",
    "J8": "-1.427e-11",
    "gamma_e": "9.7803267715",
    "gamma_p": "9.8321863685",
    "gamma_m": "9.797644656",
    "gamma_45": "9.806199203",
}


def values(ellipsoid):
    return {constant.symbol: constant.value for constant in derived_constants(ellipsoid)}


@pytest.mark.parametrize(("symbol", "printed"), MORITZ.items())
def test_grs80_to_the_digits_published(symbol, printed):
    allowed = 2e-4 if symbol in ("Q", "R2") else 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent
    assert values(GRS80)[symbol] == pytest.approx(float(printed), abs=allowed, rel=0)


def test_grs67_and_the_international_ellipsoid():
    found = values(GRS67)
    assert round(found["1/f"], 3) == 298.247
    assert 1e5 * found["gamma_e"] == pytest.approx(978_031.846, abs=0.0005, rel=0)
    assert 1e5 * found["gamma_p"] == pytest.approx(983_217.730, abs=0.005, rel=0)
    assert 1e5 * values(INTERNATIONAL)["gamma_e"] == pytest.approx(978_049, abs=0.02, rel=0)
