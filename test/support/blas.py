"""Seeing whether OpenBLAS has used its own threads, by Linux's count of their naps."""

import re
import time
from pathlib import Path

import numpy as np

_TASKS = Path("/proc/self/task")
_SPIN = 0.5  # seconds, within which an idle thread of OpenBLAS goes to sleep


def _naps(thread):
    status = (_TASKS / thread / "status").read_text()
    return int(re.search(r"^voluntary_ctxt_switches:\s*(\d+)", status, re.MULTILINE)[1])


def _run_time(thread):
    return sum(map(int, (_TASKS / thread / "stat").read_text().rpartition(")")[2].split()[11:13]))


def blas_threads():
    """The threads that help with a large inverse."""
    threads = [
        task.name for task in _TASKS.iterdir() if task.name != Path("/proc/self").resolve().name
    ]
    before = {thread: _run_time(thread) for thread in threads}
    np.linalg.inv(np.eye(1500))
    time.sleep(_SPIN)
    return [thread for thread in threads if _run_time(thread) > before[thread] + 2]


def times_woken(threads):
    return sum(map(_naps, threads))
