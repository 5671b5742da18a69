"""The parameters that give orbital elements, from a table or from a TLE file."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from ..common.framework.about import tr
from ..common.parameters.anchored import SourceParameter
from ..common.parameters.kinds import TABLE, Parameter, advanced, explained, usual_field


class _TableOrFile(SourceParameter):
    """QGIS would refuse a file that it cannot open as a layer."""

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        return bool(named_file(value) or super().checkValueIsAcceptable(value, context))


def named_file(value: Any) -> Path | None:
    return Path(value) if isinstance(value, str) and os.path.isfile(value) else None


def element_parameters(with_angles: bool) -> list[Parameter]:
    """The group that `Satellites` reads."""
    fields = [
        usual_field("NAME_FIELD", tr("Satellite's name"), "name"),
        usual_field("A_FIELD", tr("Semi-major axis (m or km)"), "a"),
        usual_field("E_FIELD", tr("Eccentricity"), "e"),
        usual_field("I_FIELD", tr("Inclination (°)"), "i"),
    ]
    angles = [
        usual_field("NODE_FIELD", tr("Right ascension of the node (°)"), "raan"),
        usual_field("PERIGEE_FIELD", tr("Argument of perigee (°)"), "argp"),
        usual_field("ANOMALY_FIELD", tr("Mean anomaly (°)"), "mean_anom"),
        usual_field("EPOCH_FIELD", tr("Epoch (UTC)"), "epoch"),
    ]
    source = _TableOrFile("INPUT", tr("Table of elements, or a TLE file"), [TABLE])
    return [
        explained(source, tr("For a TLE file, browse to it with the filter “All files”.")),
        *map(advanced, fields + angles * with_angles),
    ]
