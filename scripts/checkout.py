"""Makes this checkout importable as `geoprumo`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def import_checkout() -> None:
    spec = importlib.util.spec_from_file_location("geoprumo", ROOT / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(f"{ROOT} is not a checkout of GeoPrumo")
    sys.modules["geoprumo"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["geoprumo"])
