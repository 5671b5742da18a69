"""`laplaceazimuth` against `native:fieldcalculator`, and the memory of a large levelling net.

Each is a whole run, GeoPackage to GeoPackage. Ours adds six fields, and the calculator one.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np

from .layers import write_points
from .measure import report, report_ratio, run_algorithm, side_by_side


def run() -> None:
    random = np.random.default_rng(1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        output = folder / "out.gpkg"
        x, y, azimuth = random.uniform([[-55], [-25], [0]], [[-45], [-15], [360]], (3, 1_000_000))
        observed = x + random.normal(0, 0.001, len(x))
        points = write_points(folder / "points.gpkg", x, y, azimuth=azimuth, lon=observed)
        ours, native = side_by_side(
            [
                lambda: run_algorithm(
                    "geoprumo:laplaceazimuth",
                    INPUT=points,
                    AZIMUTH_FIELD="azimuth",
                    ASTRO_LON_FIELD="lon",
                    OUTPUT=output,
                ),
                lambda: run_algorithm(
                    "native:fieldcalculator",
                    INPUT=points,
                    FIELD_NAME="sum",
                    FORMULA="azimuth + 1",
                    OUTPUT=output,
                ),
            ],
            3,
        )
        report_ratio("Laplace azimuths of a million points", ours, native, 2)

        xi, eta = random.normal(0, 0.3, (2, 5000))
        net = write_points(folder / "net.gpkg", x[:5000], y[:5000], xi_sec=xi, eta_sec=eta)
        seconds, megabytes = run_algorithm(
            "geoprumo:astrolevelling",
            INPUT=net,
            ID_FIELD="fid",
            OUTPUT=output,
            OUTPUT_LEGS=folder / "legs.gpkg",
            REPORT=folder / "report.html",
        )
        report("a net of 5,000 stations, peak memory", megabytes / 1e3, "GB", 1, f"{seconds:.0f} s")
