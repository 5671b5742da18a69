from pathlib import Path

import numpy as np

from support import proj
from support.data import assert_close
from support.processing import column, layer, rows

NAME = "estimateshift"
SOURCE = np.random.default_rng(1).uniform([-52, -27, 0], [-42, -17, 1500], (12, 3)).T
SETTINGS = "+x=-60 +y=5 +z=-40 +rx=0.5 +ry=-1 +rz=2 +s=3 +convention=position_vector"
IDS = [f"<b>{k}" for k in range(12)]


def points(coordinates, code, **columns):
    return layer(
        map(tuple, coordinates.T),
        f"EPSG:{code}",
        "Point" + "Z" * (len(coordinates) == 3),
        **columns,
    )


def test_seven_parameters_an_outlier_a_report_and_a_pipeline_that_works(run):
    target = proj.by_helmert(4618, 4674, SETTINGS, *SOURCE)
    given = np.array([*proj.project(4674, 5880, *target[:2]), target[2]])
    given[2, 4] += 3
    source = points(SOURCE, 4618, id=IDS)
    results = run(
        NAME,
        INPUT=source,
        TARGET=points(given[:, ::-1], 5880, id=IDS[::-1]),
        ID_FIELD="id",
        PARAMETERS=1,
        REPORT=run.folder / "a.html",
    )
    assert_close(
        [results[k] for k in ("DX", "DY", "DZ", "RX", "RY", "RZ", "SCALE")],
        [-60, 5, -40, 0.5, -1, 2, 3],
        1e-4,
    )
    found = rows(results["OUTPUT"])
    assert column(found, "outlier") == [int(k == 4) for k in range(12)]
    assert_close(column(found, "res_u_m"), 3 * (np.arange(12) == 4), 1e-4)
    assert "left out of the solution: <b>4" in run.warnings
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "&lt;b&gt;4" in report and "<b>" not in report and "-60.0000" in report

    shifted = run.rows(
        "datumshift", INPUT=source, METHOD=4, PIPELINE=results["PIPELINE"], Z_ELLIPSOIDAL=True
    )
    vertices = [row["geometry"].constGet() for row in shifted]
    assert_close(proj.apart(np.array([(v.x(), v.y()) for v in vertices]).T, target), 0, 1e-4)
    run.refuses(
        "datumshift",
        "other ellipsoids",
        INPUT=points(target, 4674),
        TARGET_CRS="EPSG:4618",
        METHOD=4,
        PIPELINE=results["PIPELINE"],
    )


def test_flat_points_with_ids_of_other_types_and_some_unmatched(run):
    target = points(
        proj.by_translation(4618, 4674, *SOURCE[:2]),
        4674,
        nome=[f" {k}" for k in [*range(10), 9, 77]],
    )
    source = points(SOURCE[:2], 4618, id=[None, *map(float, range(1, 12))])
    results = run(NAME, INPUT=source, TARGET=target, ID_FIELD="id", TARGET_ID_FIELD="nome")
    assert_close([results[k] for k in ("DX", "DY", "DZ")], [-67.35, 3.88, -38.22], 1e-4)
    status = column(rows(results["OUTPUT"]), "status")
    assert status == [
        "id is empty",
        *[None] * 8,
        "in the target layer: the id is repeated",
        *["not in the target layer"] * 2,
    ]
    assert "only horizontal" in run.warnings


def test_refusals(run):
    two, others = (points(SOURCE[:, :2], 4618, id=ids) for ids in ([1, 2], [3, 4]))
    run.refuses(
        NAME, "cannot determine 7 parameters", INPUT=two, TARGET=two, ID_FIELD="id", PARAMETERS=1
    )
    run.refuses(NAME, "no usable point in common", INPUT=two, TARGET=others, ID_FIELD="id")
    run.refuses(NAME, "no field “id”", INPUT=two, TARGET=points(SOURCE, 4674), ID_FIELD="id")
