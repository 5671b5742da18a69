"""The one door to pyproj.

pyproj 3.7 remembers its context by the system's thread, but frees it with Python's thread state. Qt
reuses its worker threads, so QGIS's second background run would touch freed memory and crash. Every
use of pyproj, its import too, therefore happens in a thread that Python makes and ends for the
call. Only plain values come out.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import TypeVar

import numpy as np

from ..arrays import Floats
from ..messages import InputError

Result = TypeVar("Result")
_PER_THREAD = 30_000  # points
_MOST_THREADS = 4
_data_folders: list[str] = []


def offer_data_folders(folders: Iterable[str]) -> None:
    """Name folders that may hold PROJ's database, for a pyproj that cannot find it.

    On macOS, QGIS tells only PROJ's default context where its data is, and pyproj has its own.
    """
    _data_folders[:] = [folder for folder in folders if Path(folder, "proj.db").is_file()]


def with_pyproj(work: Callable[[ModuleType], Result]) -> Result:
    """Call `work` with the pyproj module. It must not return or keep any pyproj object."""

    def run() -> Result:
        import pyproj

        try:
            pyproj.datadir.get_data_dir()
        except pyproj.exceptions.DataDirError:
            if not _data_folders:
                raise InputError(
                    "pyproj cannot find PROJ's data. Set the environment variable PROJ_DATA to the "
                    "folder that holds proj.db."
                ) from None
            pyproj.datadir.set_data_dir(_data_folders[0])
        return work(pyproj)

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(run).result()


def as_sequences(*arrays: Floats) -> list[object]:
    """Flat arguments for pyproj, which takes an array of one element for a scalar."""
    return [array.ravel().tolist() if array.size == 1 else array.ravel() for array in arrays]


def run_pipeline(pipeline: str, *coordinates: Floats, inverse: bool = False) -> list[Floats]:
    """Send x, y and perhaps z through a PROJ pipeline. Points that it cannot take come back NaN."""

    def work(part: Floats, pyproj: ModuleType) -> Floats:
        transformer = pyproj.Transformer.from_pipeline(pipeline)
        direction = "INVERSE" if inverse else "FORWARD"
        return np.array(transformer.transform(*as_sequences(*part), direction=direction))

    points = np.array(coordinates, dtype=float).reshape(len(coordinates), -1)
    threads = min(1 + points.shape[1] // _PER_THREAD, os.cpu_count() or 1, _MOST_THREADS)
    with ThreadPoolExecutor(threads) as pool:  # PROJ works without Python's lock
        parts = np.array_split(points, threads, axis=1)
        tasks = [pool.submit(with_pyproj, partial(work, part)) for part in parts]
        result = np.hstack([task.result() for task in tasks])
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return [row.reshape(coordinates[0].shape) for row in result]
