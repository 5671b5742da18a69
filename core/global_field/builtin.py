"""The gravity models that ship with GeoPrumo."""

from __future__ import annotations

import zlib
from functools import cache
from pathlib import Path

from ..messages import InputError
from .model import GravityModel
from .packed import unpack

NAMES = ("EGM2008", "EGM96")
FOLDER = Path(__file__).parent.parent / "data"


def builtin_model(name: str = "EGM2008") -> GravityModel:
    """One of the gravity models that ship with GeoPrumo. It is read on first use, then kept.

    Parameters
    ----------
    name : str
        "EGM2008" or "EGM96", in any case.

    Returns
    -------
    GravityModel
        With NGA's correction series and offset. All callers share it, so its arrays are read-only.

    Examples
    --------
    >>> model = builtin_model("EGM96")
    >>> model.degree, model.height_offset
    (360, -0.53)
    """
    if name.upper() not in NAMES:
        raise InputError(
            "There is no built-in model {name}. Choose from {names}.",
            name=name,
            names=", ".join(NAMES),
        )
    return _load(FOLDER / f"{name.lower()}.gpm")


@cache
def _load(path: Path) -> GravityModel:
    try:
        return unpack(path.read_bytes())
    except (OSError, ValueError, KeyError, zlib.error) as error:
        raise InputError(
            "The built-in model {path} is missing or damaged ({reason}). Reinstall GeoPrumo.",
            path=path,
            reason=error,
        ) from error
