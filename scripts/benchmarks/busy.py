"""Every algorithm with the BLAS's own threads, against the same with the BLAS held to one thread.

Both run in a QGIS of their own, and take turns: first with a busy program on every core, then on
an idle machine. The start of QGIS is not counted.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from ctypes.util import find_library
from functools import partial
from pathlib import Path
from typing import Any

from checkout import ROOT

from .jobs import everyday_jobs
from .measure import report_ratio, side_by_side

_SERVE = """
import json, sys
from checkout import import_checkout
import_checkout()
from application import start
start()
from qgis import processing
for line in sys.stdin:
    processing.run(*json.loads(line))
    print(flush=True)
"""
_ROUNDS = 3
_Ask = Callable[[str, dict[str, Any]], None]


def run() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        _qgis() as usual,
        _qgis(OPENBLAS_NUM_THREADS="1") as single,
    ):
        jobs = everyday_jobs(Path(folder))
        for state, cores, limit in (("busy", os.cpu_count() or 1, 1.3), ("idle", 0, None)):
            with _cores_busy(cores):
                for name, job in jobs.items():
                    turns = [partial(ask, name, job) for ask in (usual, single)]
                    ours, one_thread = side_by_side(turns, _ROUNDS)
                    report_ratio(f"{name}, {state}", ours, one_thread, limit)


@contextmanager
def _qgis(**variables: str) -> Iterator[_Ask]:
    """A QGIS that runs what it is asked to, with GSL's BLAS in front, as in Debian's programs."""
    environment = {**os.environ, "LD_PRELOAD": find_library("gslcblas") or "", **variables}
    with subprocess.Popen(
        [sys.executable, "-c", _SERVE],
        cwd=ROOT / "scripts",
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:

        def ask(name: str, job: dict[str, Any]) -> None:
            print(json.dumps([f"geoprumo:{name}", job]), file=process.stdin, flush=True)
            if not (process.stdout and process.stdout.readline()):
                raise RuntimeError(f"{name} failed")

        yield ask


@contextmanager
def _cores_busy(count: int) -> Iterator[None]:
    with ExitStack() as stack:
        for _ in range(count):
            spinner = subprocess.Popen([sys.executable, "-c", "while True: pass"])
            stack.callback(spinner.wait)
            stack.callback(spinner.kill)
        yield
