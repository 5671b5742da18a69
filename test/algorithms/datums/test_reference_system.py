import pytest


def constants(run, **parameters):
    return {row["symbol"]: row["value"] for row in run.rows("referencesystem", **parameters)}


@pytest.mark.parametrize(
    ("system", "flattening"),
    list(enumerate([298.257222101, 298.247167427, 298.257223563, 297, 298.25])),
)
def test_each_named_system(run, system, flattening):
    assert constants(run, SYSTEM=system)["1/f"] == pytest.approx(flattening, abs=1e-9, rel=0)


def test_own_constants_from_j2_or_from_the_flattening(run):
    own = {"SYSTEM": 5, "A": 6378137, "GM": 3986005e8, "OMEGA": 7292115e-11}
    assert constants(run, J2=108263e-8, **own) == constants(run)
    found = constants(run, INVERSE_FLATTENING=298.257222101, **own)
    assert found["J2"] == pytest.approx(108263e-8, abs=1e-14)
    run.refuses("referencesystem", "either J2 or", **own)
    run.refuses("referencesystem", "GM is 398600", SYSTEM=5, GM=398600, J2=1e-3)
    run.refuses("referencesystem", "has its own", A=6378000)


def test_from_a_model(run, tmp_path):
    found = constants(run, SYSTEM=6, REPORT=tmp_path / "a.html")
    assert found["J2"] == pytest.approx(1082.626e-6, abs=5e-10)
    assert found["1/f"] == pytest.approx(298.2577, abs=2e-4)
    assert found["lambda22"] == pytest.approx(-14.93, abs=0.005)
    assert found["a1-a2"] == pytest.approx(70, abs=1)
    assert "EGM2008" in (tmp_path / "a.html").read_text(encoding="utf-8")
    zero_tide = constants(run, SYSTEM=6, TIDE_SYSTEM=2, A=6378136.6)  # the IERS's standards
    assert zero_tide["1/f"] == pytest.approx(298.25642, abs=1e-4)
