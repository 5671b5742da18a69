"""Starting the real QGIS."""

import sys

from qgis.core import QgsApplication

import geoprumo

_running = []  # QGIS must outlive everything that it made


def start():
    application = QgsApplication([], True)
    application.initQgis()

    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = geoprumo.classFactory(None)
    plugin.initProcessing()
    _running.extend([application, plugin])
    return application, plugin
