"""The plugin: it registers the provider, and nothing else."""

from __future__ import annotations

from qgis.core import QgsApplication

from . import resources
from .provider import GeoPrumoProvider


class GeoPrumoPlugin:
    def __init__(self) -> None:
        self.provider: GeoPrumoProvider | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            resources.qInitResources()
            self.provider = GeoPrumoProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("geoprumo")
            resources.qCleanupResources()
            self.provider = None
