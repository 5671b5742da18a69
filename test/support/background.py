"""Run as a program: every algorithm, several times in a row, as QGIS's toolbox runs it."""

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

from checkout import import_checkout


def main(folder):
    import_checkout()
    from support.application import start

    start()
    from support.jobs import jobs
    from support.processing import Feedback

    QThreadPool.globalInstance().setMaxThreadCount(1)  # so that Qt reuses its thread
    for attempt in range(3):
        for name, parameters in jobs(folder / str(attempt), zone=21 + attempt).items():
            algorithm = QgsApplication.processingRegistry().algorithmById(f"geoprumo:{name}")
            context, feedback, loop, outcome = QgsProcessingContext(), Feedback(), QEventLoop(), []
            task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
            task.executed.connect(lambda ok, results, into=outcome: into.append(ok and results))
            task.executed.connect(loop.quit)
            QgsApplication.taskManager().addTask(task)
            loop.exec()
            print(name, "passed" if outcome[0] else feedback.textLog(), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
