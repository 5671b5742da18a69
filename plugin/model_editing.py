"""The entry in the toolbox's context menu that opens a bundled model in the modeler.

It needs the Processing plugin's dialogs, so only `initGui` imports it.
"""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import QgsApplication

from ..algorithms.common.framework.about import tr
from .bundled_models import MODELS


class EditCopyAction(ContextAction):
    """Processing sets `itemData` to the algorithm that was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Edit a Copy of This Model…")

    def add_to_toolbox(self) -> None:
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def remove_from_toolbox(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def isEnabled(self) -> bool:
        return any(self.itemData.id() == f"geoprumo:{model.ID}" for model in MODELS)

    def execute(self) -> None:
        model = next(model for model in MODELS if self.itemData.name() == model.ID)
        dialog = ModelerDialog.create(model().editable_copy())
        dialog.update_model.connect(_list_saved_models)
        dialog.show()
        dialog.activate()


def _list_saved_models() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
