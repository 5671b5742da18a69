import numpy as np

from support.data import assert_close, gravity
from support.processing import column, layer

HEIGHT = np.array([10.0, 150, 420, 760, 735])
PLACES = [(-46.3 - k / 20, -23.9 + k / 20) for k in range(5)]
GRAVITY = [978_800.0, 978_770.0, 978_710.0, 978_640.0, 978_642.0]
RISE = [None, *np.diff(HEIGHT).tolist()]
FIELDS = {"RISE_FIELD": "dn", "START_HEIGHT": 10, "MODEL": 1}


def line(rise=RISE, observed=GRAVITY, order=range(5)):
    picked = [[values[k] for k in order] for values in (PLACES, rise, observed)]
    return layer(picked[0], n=list(order), dn=picked[1], g=picked[2])


def test_a_line_worked_by_hand_in_any_order(run):
    found = run.rows(
        "geopotentialnumbers",
        INPUT=line(order=[3, 0, 4, 2, 1]),
        ORDER_FIELD="n",
        GRAVITY_FIELD="g",
        **FIELDS,
    )
    number = 10 * 9.78800424 + 140 * 9.78785 + 270 * 9.7874 + 340 * 9.78675
    assert_close(found[0]["geopot"], number, 1e-6)
    assert_close(found[0]["h_helmert"], number / (9.7864 + 0.0424e-5 * 760), 1e-5)
    assert_close(found[0]["h_dynamic"], number / 9.806199203, 1e-6)
    assert_close(found[1]["h_helmert"], 10, 1e-9)
    normal = run.rows(
        "geopotentialnumbers", INPUT=line(), GRAVITY_FIELD="g", START_TYPE=1, **FIELDS
    )
    assert_close(normal[0]["h_normal"], 10, 1e-9)


def test_the_models_gravity_is_geographiclibs(run):
    above = HEIGHT + gravity("H", *np.transpose(PLACES), model="egm96")[0]
    vectors = gravity("G", *np.transpose(PLACES), above, model="egm96")
    given = line(observed=(1e5 * np.linalg.norm(vectors, axis=0)).tolist())
    expected = run.rows("geopotentialnumbers", INPUT=given, GRAVITY_FIELD="g", **FIELDS)
    found = run.rows("geopotentialnumbers", INPUT=given, **FIELDS)
    assert_close(column(found, "h_normal"), column(expected, "h_normal"), 1e-4)
    assert (found[0]["source"], expected[0]["source"]) == ("model EGM96", "observed")


def test_bad_gravity_costs_its_row_and_a_bad_rise_ends_the_line(run):
    clean = run.rows("geopotentialnumbers", INPUT=line(), GRAVITY_FIELD="g", **FIELDS)
    given = line([*RISE[:4], None], [*GRAVITY[:2], 978.71, *GRAVITY[3:]])
    found = run.rows("geopotentialnumbers", INPUT=given, GRAVITY_FIELD="g", **FIELDS)
    assert "in Gal" in found[2]["status"]
    assert_close(found[3]["h_normal"], clean[3]["h_normal"], 0.001)
    assert "breaks at benchmark 5: dn is empty" in found[4]["status"]
    run.refuses("geopotentialnumbers", "not to the next", INPUT=line([*RISE[1:], None]), **FIELDS)
