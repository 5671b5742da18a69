"""The Processing provider."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any

import qgis.core
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.common.framework.about import LIBRARIES, RESOURCES, missing_library, version
from .bundled_models import MODELS

_TIFF_ENDINGS = ("tif", "tiff")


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
        return list(_TIFF_ENDINGS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[object]:
        """What QGIS 4 asks in place of `supportedOutputRasterLayerExtensions`.

        Some of its sources take plain pairs, and others a class of their own.
        """
        pair = getattr(qgis.core, "QgsProcessingFormatExtensionPair", None)
        return [pair("GTiff", ending) if pair else ("GTiff", ending) for ending in _TIFF_ENDINGS]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        endings = super().supportedOutputVectorLayerExtensions()
        return list(dict.fromkeys([*endings, "dbf", "kmz", "mif", "tsv", "zip"]))

    def isSupportedOutputValue(
        self, value: Any, parameter: Any, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """The dialog would refuse “sad69 v1.2” for its ending. The run checks every name itself."""
        given = getattr(value, "sink", None)
        if given.staticValue() if given is not None else value:
            return True, ""
        return super().isSupportedOutputValue(value, parameter, context)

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
