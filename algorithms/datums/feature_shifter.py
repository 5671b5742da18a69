"""Shifting the geometries of batches of features, and keeping count of how."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsField

from ...core import Caution, DatumShift, Message
from ...core.arrays import Values
from ...core.datums import misplacement
from ...core.files import Geometries
from ..common.framework.fields import new_field, set_geometries
from ..common.framework.run import Run
from ..common.inputs.batch import Batch

_NUMBERS = {
    "shift_m": "distance",
    "accuracy_m": "accuracy",
    "sigma_lat": "sigma_north",
    "sigma_lon": "sigma_east",
}
_SAMPLE = 1000  # features of each batch that are looked at for slips


class FeatureShifter:
    def __init__(self, run: Run, shift: DatumShift, z_is_ellipsoidal: bool) -> None:
        self._run, self._shift, self._with_z = run, shift, z_is_ellipsoidal
        self._names = np.array([operation.name for operation in shift.operations], dtype=object)
        self._counts = np.zeros(len(self._names), int)

    def fields(self) -> list[QgsField]:
        return [*map(new_field, _NUMBERS), new_field("operation", str)]

    def shift(self, batch: Batch) -> dict[str, Values]:
        """Replace the batch's geometries, and return its columns of results."""
        geometries, source = Geometries(batch.blobs), self._shift.source
        (x, y), filled = geometries.xy(), geometries.sizes > 0
        sizes = geometries.sizes[filled]
        shifted = self._shift.apply(x, y, geometries.z() if self._with_z else None, sizes=sizes)
        first, failed = np.cumsum(sizes) - sizes, shifted.operation < 0
        sample = first[:: 1 + len(first) // _SAMPLE]
        self._run.say(misplacement(source, x[sample], y[sample]))

        lost, off_the_map = np.zeros((2, len(filled)), bool)
        lost[filled] = failed
        off_the_map[lost] = np.isnan(source.to_geographic(x[first[failed]], y[first[failed]])[0])
        batch.reject(~filled, Message("no geometry"))
        batch.reject(off_the_map, Message("coordinates outside the range of the layer's CRS"))
        beyond_grid = self._shift.operations[-1].grids
        batch.reject(
            lost,
            Message("outside IBGE's grid")
            if beyond_grid
            else Message("outside the range of a CRS"),
        )

        blobs = geometries.with_coordinates(shifted.x, shifted.y, shifted.height)
        for row in np.flatnonzero(lost).tolist():
            blobs[row] = b""
        set_geometries(batch.features, blobs)
        self._counts += np.bincount(shifted.operation[~failed], minlength=len(self._names))

        columns: dict[str, Values] = {name: np.full(len(filled), np.nan) for name in _NUMBERS}
        for name, fact in _NUMBERS.items():
            columns[name][filled] = getattr(shifted, fact).round(4)
        columns["operation"] = np.full(len(filled), None)
        columns["operation"][filled] = self._names[shifted.operation]
        return columns

    def report(self) -> str:
        """Log and record what was done, and return the operations that were used."""
        used = np.flatnonzero(self._counts).tolist()
        operation = "; ".join(self._names[used])
        self._run.record(
            OPERATION=operation,
            PIPELINE="; ".join(self._shift.only(index).pipeline() for index in used),
            Z="ellipsoidal, shifted" if self._with_z else "unchanged",
            UNITS=", ".join(f"{name}: m" for name in _NUMBERS),
        )
        if self._counts[1:].any():
            self._run.say(
                Caution(
                    "Features beyond IBGE's grid, which took the translation: {count:,}. They may "
                    "miss their neighbours by metres.",
                    count=int(self._counts[1]),
                )
            )
        return operation
