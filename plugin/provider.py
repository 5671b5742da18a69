"""The Processing provider."""

from __future__ import annotations

from importlib.util import find_spec

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.common.framework.about import LIBRARIES, RESOURCES, missing_library, version
from .bundled_models import MODELS


class GeoPrumoProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geoprumo"

    def name(self) -> str:
        return "GeoPrumo"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return f"{RESOURCES}/icons/geoprumo.svg"

    def warningMessage(self) -> str:
        return " ".join(missing_library(name) for name in LIBRARIES if find_spec(name) is None)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self.load_models()

    def load_models(self) -> None:
        """A model finds its steps through the registry, so it waits until this provider
        is there.
        """
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model in MODELS:
                self.addAlgorithm(model())
