"""Run as a program: every algorithm, several times in a row, as QGIS's toolbox runs it."""

import sys
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

from checkout import import_checkout


def main(folder):
    import_checkout()
    from application import start

    start()
    from support.jobs import jobs
    from support.processing import in_background

    QThreadPool.globalInstance().setMaxThreadCount(1)  # so that Qt reuses its thread
    for attempt in range(3):
        for name, parameters in jobs(folder / str(attempt), zone=21 + attempt).items():
            algorithm = QgsApplication.processingRegistry().algorithmById(f"geoprumo:{name}")
            print(name, in_background(algorithm, parameters), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
