"""The base class of every algorithm."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from .about import RESOURCES, missing_library, tr

if TYPE_CHECKING:
    from .run import Run


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`, and writes `displayName`, `describe`, `declare` and
    `compute`.
    """

    ID: str
    GROUP: str

    def describe(self) -> list[str]:
        """The help, as paragraphs of plain text. The first is also the toolbox's tooltip."""
        raise NotImplementedError

    def declare(self) -> list[QgsProcessingParameterDefinition]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def results(self) -> list[QgsProcessingOutputDefinition]:
        """The outputs that no parameter declares: numbers and text."""
        return []

    def compute(self, run: Run) -> dict[str, Any]:
        """Do the work, and return the outputs. Raise `InputError` for what the user can mend."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "geoid": tr("Geoid and heights"),
            "datums": tr("Datums"),
            "astro": tr("Astrogeodesy"),
            "gravity": tr("Gravity"),
            "satellites": tr("Satellites"),
            "import": tr("Import"),
        }[self.GROUP]

    def svgIconPath(self) -> str:
        return f"{RESOURCES}/icons/{self.GROUP}.svg"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def shortDescription(self) -> str:
        return self.describe()[0]

    def shortHelpString(self) -> str:
        return "\n\n".join(escape(paragraph, quote=False) for paragraph in self.describe())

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
            from .run import Run

            return Run(self, parameters, context, feedback or QgsProcessingFeedback()).perform()
        except ModuleNotFoundError as error:
            name = (error.name or "").partition(".")[0]
            problem = missing_library("gdal" if name == "osgeo" else name)
        except MemoryError:
            problem = tr("There is not enough memory. Close other programs, or lower the degree.")
        raise QgsProcessingException(problem)
