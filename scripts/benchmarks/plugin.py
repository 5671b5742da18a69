"""The plugin as a whole: what it adds to QGIS's start, and the memory of a large raster."""

from __future__ import annotations

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from checkout import ROOT

from .measure import report, run_algorithm

_LOAD = """
import time
from qgis.core import QgsApplication
from checkout import import_checkout
application = QgsApplication([], False)
application.initQgis()
QgsApplication.processingRegistry()
start = time.perf_counter()
import_checkout()
import geoprumo
geoprumo.classFactory(None).initProcessing()
print(time.perf_counter() - start, flush=True)
"""


def run() -> None:
    command = [sys.executable, "-c", _LOAD]
    runs = [subprocess.run(command, cwd=ROOT / "scripts", capture_output=True) for _ in range(5)]
    report("loading the plugin", statistics.median(float(r.stdout) for r in runs), "s")
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "geoid.tif"
        seconds, megabytes = run_algorithm("geoprumo:geoidraster", OUTPUT=output)
        report(
            "geoid of Brazil at 5′, all of qgis_process", seconds, "s", None, f"{megabytes:.0f} MB"
        )
        seconds, megabytes = run_algorithm(
            "geoprumo:geoidraster", EXTENT="-180,180,-90,90", RESOLUTION=1 / 60, OUTPUT=output
        )
        report(
            "geoid of the globe at 1′, peak memory", megabytes / 1e3, "GB", 1.5, f"{seconds:.0f} s"
        )
