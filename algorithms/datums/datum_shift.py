from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
)

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.inputs.shift_choice import chosen_shift
from ..common.outputs.layers import feature_output
from ..common.parameters.kinds import (
    ANY_GEOMETRY,
    Parameter,
    explained,
    features,
    flag,
    sink,
)
from ..common.parameters.shared import shift_parameters
from .feature_shifter import FeatureShifter

_BATCH, _BATCH_BYTES = 50_000, 4_000_000


class DatumShiftVector(Algorithm):
    ID = "datumshift"
    GROUP = "datums"
    TITLE = "Shift a layer's datum"
    TAGS = "datum,transform,reproject,sad69,sirgas,corrego alegre,progrid,ibge"

    def describe(self) -> list[str]:
        return [
            tr(
                "Converts a layer between Córrego Alegre, SAD69 and SIRGAS 2000, as IBGE's ProGriD "
                "does."
            ),
            tr(
                "“Best available” uses IBGE's grids if they are installed, and its translation if "
                "not, or beyond them. The grids are good to decimetres and the translation to "
                "about 5 m. For SAD69 coordinates that came from GPS or Doppler, choose the "
                "translation. Own parameters work between any two CRSs."
            ),
            tr(
                "Each feature is shifted by one method, named in the field operation. shift_m is "
                "how far its first vertex moved, and accuracy_m the error there. With the grids, "
                "sigma_lat and sigma_lon are ProGriD's standard errors, in metres. A feature that "
                "cannot be shifted loses its geometry, and has the reason in status."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            features("INPUT", tr("Layer")),
            *shift_parameters(),
            explained(
                flag("Z_ELLIPSOIDAL", tr("Z is an ellipsoidal height")),
                tr("Then Z changes with the datum. Heights above sea level do not."),
            ),
            sink("OUTPUT", tr("Shifted"), ANY_GEOMETRY),
        ]

    def results(self) -> list[Any]:
        return [QgsProcessingOutputString("OPERATION", tr("Operation"))]

    def compute(self, run: Run) -> dict[str, Any]:

        layer = Layer(run, crs=run.crs("SOURCE_CRS"))
        shifter = FeatureShifter(run, chosen_shift(run, layer.crs), run.flag("Z_ELLIPSOIDAL"))
        schema = layer.schema._replace(crs=run.required_crs("TARGET_CRS"))
        with feature_output(run, "OUTPUT", schema, shifter.fields()) as output:
            for batch in layer.batches(_BATCH, _BATCH_BYTES):
                output.write(batch, shifter.shift(batch), batch.progress)
            operation = shifter.report()
        return {"OUTPUT": output.destination, "OPERATION": operation}
