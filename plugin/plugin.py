"""The plugin: it registers the provider, its resources and its translation."""

from __future__ import annotations

from qgis.core import QgsApplication

from ..algorithms.common.framework.about import portuguese
from . import resources
from .provider import GeoPrumoProvider


class GeoPrumoPlugin:
    def __init__(self) -> None:
        self.provider: GeoPrumoProvider | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            resources.qInitResources()
            if QgsApplication.locale().lower().startswith("pt"):
                QgsApplication.installTranslator(portuguese())
            self.provider = GeoPrumoProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.load_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("geoprumo")
            QgsApplication.removeTranslator(portuguese())
            resources.qCleanupResources()
            self.provider = None
