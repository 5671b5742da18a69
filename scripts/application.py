"""Starting the real QGIS, with this checkout's plugin. Call `import_checkout` first."""

from __future__ import annotations

import atexit
import sys
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransform

import geoprumo

_running: list[Any] = []  # QGIS must outlive everything that it made


def start() -> tuple[Any, Any]:
    """The application and the plugin."""
    application = QgsApplication([], True)
    application.initQgis()
    # Left to the C runtime, QGIS frees these after PROJ has shut down, which may crash.
    atexit.register(QgsCoordinateTransform.invalidateCache)

    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin: Any = geoprumo.classFactory(None)
    plugin.initProcessing()
    _running.extend([application, plugin])
    return application, plugin
