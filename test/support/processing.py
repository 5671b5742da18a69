"""Running algorithms, and making and reading their layers."""

import itertools
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QSize, QVariant

from .rasters import Raster


class Feedback(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.steps = [], [], []
        self.details = []
        self._cancel_at = cancel_at
        self.progressChanged.connect(self._step)

    def _step(self, percent):
        self.steps.append(percent)
        if self._cancel_at is not None and percent >= self._cancel_at:
            self.cancel()

    def pushInfo(self, text):
        self.lines.append(text)

    def pushDebugInfo(self, text):
        self.details.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


@dataclass
class Runner:
    folder: object
    count: int = 0
    feedback: Feedback = field(default_factory=Feedback)

    def __call__(self, name, cancel_at=None, **parameters):
        name = name if ":" in name else f"geoprumo:{name}"
        output = (
            QgsApplication.processingRegistry().algorithmById(name).parameterDefinition("OUTPUT")
        )
        self.count += 1
        if output is not None:
            extension = "gpkg" if output.type() == "sink" else output.defaultFileExtension()
            parameters.setdefault("OUTPUT", self.folder / f"out{self.count}.{extension}")
        parameters = {k: str(v) if hasattr(v, "__fspath__") else v for k, v in parameters.items()}
        self.feedback, self.context = Feedback(cancel_at), QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        return processing.run(name, parameters, feedback=self.feedback, context=self.context)

    def raster(self, name, **parameters):
        return Raster(self(name, **parameters)["OUTPUT"])

    def rows(self, name, **parameters):
        return rows(self(name, **parameters)["OUTPUT"])

    def refuses(self, name, message, **parameters):
        """The run must stop with `message`, with no traceback, and leave nothing behind."""
        before = set(self.folder.iterdir())
        with pytest.raises(QgsProcessingException, match=message) as caught:
            self(name, **parameters)
        assert "Traceback" not in str(caught.value)
        assert set(self.folder.iterdir()) == before

    @property
    def log(self):
        return "\n".join(self.feedback.lines + self.feedback.details)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)


def algorithms(models=True):
    found = QgsApplication.processingRegistry().providerById("geoprumo").algorithms()
    return [algorithm for algorithm in found if models or algorithm.groupId() != "models"]


class Task:
    """An algorithm or a model, by name or as an object, run as the toolbox does: on a worker."""

    def __init__(self, algorithm, **parameters):
        if isinstance(algorithm, str):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"geoprumo:{algorithm}")
        self.context, self.feedback = QgsProcessingContext(), Feedback()
        self.context.setProject(QgsProject.instance())
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.feedback)

    def results(self):
        """Start it, and wait for its results. It must succeed."""
        loop, outcome = QEventLoop(), []
        self._task.executed.connect(lambda ok, results: outcome.append(ok and results))
        self._task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(self._task)
        loop.exec()
        assert outcome[0], self.feedback.textLog()
        return outcome[0]


def layer(geometries, crs="EPSG:4674", kind="Point", **columns):
    """A memory layer. A geometry is WKT, a tuple of coordinates or None."""
    types = {float: "double", int: "integer", str: "string"}
    fields = "".join(
        f"&field={name}:{types[type(next(v for v in values if v is not None))]}"
        for name, values in columns.items()
    )
    result = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "stations", "memory")
    features = []
    for row, shape in enumerate(geometries):
        feature = QgsFeature(result.fields())
        if isinstance(shape, tuple):
            shape = f"Point{'Z' * (len(shape) == 3)}({' '.join(repr(float(v)) for v in shape)})"
        if shape is not None:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes([values[row] for values in columns.values()])
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    return result


def opened(output):
    return output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "", "ogr")


def rows(output):
    """A layer's features as dictionaries, with None for NULL and the geometry under "geometry"."""
    source = opened(output)
    assert source.isValid()
    return [
        {
            **{
                name: None if isinstance(value, QVariant) else value
                for name, value in zip(source.fields().names(), feature.attributes())
            },
            "geometry": feature.geometry(),
        }
        for feature in source.getFeatures()
    ]


def column(table, name):
    return [row[name] for row in table]


def drawn(path):
    shown = (QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer)(str(path))
    extent = shown.extent()
    extent.scale(1.02)
    settings = QgsMapSettings()
    settings.setLayers([shown])
    settings.setDestinationCrs(shown.crs())
    settings.setOutputSize(QSize(720, min(560, int(720 * extent.height() / extent.width()))))
    settings.setOutputDpi(96)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def colours(path):
    """The colours of a file, drawn in its own style."""
    image = drawn(Path(path))
    places = itertools.product(range(image.width()), range(image.height()))
    return {f"#{image.pixel(x, y) & 0xFFFFFF:06x}" for x, y in places}
