"""The one door to pyproj.

pyproj 3.7 remembers its context by the system's thread, but frees it with Python's thread state. Qt
reuses its worker threads, so QGIS's second background run would touch freed memory and crash. Every
use of pyproj, its import too, therefore happens in a thread that Python makes and ends for the
call. Only plain values come out.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from types import ModuleType
from typing import TypeVar

import numpy as np

from ..arrays import Floats
from ..messages import InputError

Result = TypeVar("Result")


def with_pyproj(work: Callable[[ModuleType], Result]) -> Result:
    """Call `work` with the pyproj module. It must not return or keep any pyproj object."""

    def run() -> Result:
        import pyproj

        try:
            pyproj.datadir.get_data_dir()
        except pyproj.exceptions.DataDirError:
            raise InputError(
                "pyproj cannot find PROJ's data. Set the environment variable PROJ_DATA to the "
                "folder that holds proj.db."
            ) from None
        return work(pyproj)

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(run).result()


def run_pipeline(
    pipeline: str, x: Floats, y: Floats, inverse: bool = False
) -> tuple[Floats, Floats]:
    """Send coordinates through a PROJ pipeline. Those that it cannot take come back as NaN."""

    def work(pyproj: ModuleType) -> Floats:
        transformer = pyproj.Transformer.from_pipeline(pipeline)
        direction = "INVERSE" if inverse else "FORWARD"
        # pyproj takes an array of one element for a scalar, which numpy 2 deprecates.
        given = [v.ravel().tolist() if v.size == 1 else v.ravel() for v in (x, y)]
        return np.array(transformer.transform(*given, direction=direction), dtype=float)

    result = with_pyproj(work)
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0].reshape(x.shape), result[1].reshape(x.shape)
