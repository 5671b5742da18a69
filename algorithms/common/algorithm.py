"""The base class of every algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)

from .framework.about import missing_library, tr
from .framework.toolbox import ToolboxEntry

if TYPE_CHECKING:
    from .framework.run import Run


class Algorithm(ToolboxEntry, QgsProcessingAlgorithm):
    """A subclass is a `ToolboxEntry` that also writes `declare` and `compute`."""

    def declare(self) -> list[QgsProcessingParameterDefinition]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def results(self) -> list[QgsProcessingOutputDefinition]:
        """The outputs that no parameter declares: numbers and text."""
        return []

    def compute(self, run: Run) -> dict[str, Any]:
        """Do the work, and return the outputs. Raise `InputError` for what the user can mend."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.declare():
            self.addParameter(parameter)
        for output in self.results():
            self.addOutput(output)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            from .framework.run import Run

            return Run(self, parameters, context, feedback or QgsProcessingFeedback()).perform()
        except ModuleNotFoundError as error:
            name = (error.name or "").partition(".")[0]
            problem = missing_library("gdal" if name == "osgeo" else name)
        except MemoryError:
            problem = tr("There is not enough memory. Close other programs, or lower the degree.")
        raise QgsProcessingException(problem)
