"""The plugin: it registers the provider, its resources and its translation."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any

from qgis.core import QgsApplication

from ..algorithms.common.framework.about import portuguese
from . import resources
from .provider import GeoPrumoProvider


class GeoPrumoPlugin:
    def __init__(self) -> None:
        self.provider: GeoPrumoProvider | None = None
        self._edit_action: Any = None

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
        if find_spec("processing") is not None:  # a script may start QGIS without it
            from .model_editing import EditCopyAction

            self._edit_action = EditCopyAction()
            self._edit_action.add_to_toolbox()

    def unload(self) -> None:
        if self._edit_action is not None:
            self._edit_action.remove_from_toolbox()
            self._edit_action = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("geoprumo")
            QgsApplication.removeTranslator(portuguese())
            resources.qCleanupResources()
            self.provider = None
