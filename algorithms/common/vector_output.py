"""Features out: the input's rows with results and a status, written in batches."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core import Caution, InputError, Message
from ...core.arrays import Floats
from ...core.progress import Progress
from .about import tr
from .gdal_errors import gdal_failures
from .provenance import store_provenance
from .run import Run
from .staging import staged, write_failure
from .stations import CHECK_EVERY, Batch, Layer

_NAME_LENGTH = 10  # a shapefile's limit


def number_field(name: str, decimals: int) -> QgsField:
    kind = QMetaType.Type.Double if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.Double
    return QgsField(name, kind, len=20, prec=decimals)


def text_field(name: str) -> QgsField:
    kind = QMetaType.Type.QString if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.String
    return QgsField(name, kind, len=254)


class FeatureWriter:
    """Adds result columns and `status` to batches, and writes them."""

    def __init__(self, sink: QgsFeatureSink, destination: str, names: Sequence[str]) -> None:
        self._sink, self.destination, self._names = sink, destination, names
        self.rows = 0
        self.problems: Counter[str] = Counter()

    def write(self, batch: Batch, columns: Mapping[str, Floats], progress: Progress) -> None:
        """Write `batch`. A row with a problem gets NULL results, as does any NaN."""
        table = np.column_stack([batch.usable(columns[name]) for name in self._names])
        for start in range(0, len(table), CHECK_EVERY):
            progress(start / len(table))
            part = table[start : start + CHECK_EVERY]
            cells = np.full((len(part), len(self._names) + 1), None)  # Python's floats, not numpy's
            cells[:, :-1][np.isfinite(part)] = part[np.isfinite(part)]
            features = batch.features[start : start + CHECK_EVERY]
            for row, (feature, results) in enumerate(zip(features, cells.tolist()), start):
                if row in batch.problems:
                    results[-1] = batch.problems[row].render(tr)
                    self._count(results[-1])
                feature.setAttributes(feature.attributes() + results)
            with gdal_failures(self._failure):
                if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                    raise self._failure(self._sink.lastError())
        self.rows += len(table)
        batch.features.clear()  # before the next batch is read

    def close(self) -> None:
        with gdal_failures(self._failure):
            flushed, reason = self._sink.flushBuffer(), self._sink.lastError()
            sip.delete(self._sink)  # closes the file
        if not flushed:
            raise self._failure(reason)

    def _failure(self, reason: str) -> InputError:
        return write_failure(self.destination, reason)

    def _count(self, reason: str) -> None:
        known = reason in self.problems or len(self.problems) < 100
        self.problems[reason if known else "…"] += 1

    def report(self, run: Run) -> None:
        """Log the rows that failed. If all did, so does the run."""
        failed = sum(self.problems.values())
        reasons = "; ".join(f"{text} ({count:,})" for text, count in self.problems.most_common(5))
        if not self.rows:
            raise InputError("The input has no features. Check its filter and its selection.")
        if failed == self.rows:
            raise InputError("No row could be computed: {reasons}.", reasons=reasons)
        if failed:
            run.say(
                Caution(
                    "{count:,} of {total:,} rows could not be computed, and have their reason in "
                    "the status field: {reasons}.",
                    count=failed,
                    total=self.rows,
                    reasons=reasons,
                )
            )


@contextmanager
def feature_output(
    run: Run, name: str, layer: Layer, results: Sequence[QgsField]
) -> Iterator[FeatureWriter]:
    """A writer for the output parameter `name`. A file appears only if the block ends well."""
    fields = _with_results(run, layer.source.fields(), [*results, text_field("status")])
    file = _destination_file(run, name)
    with ExitStack() as stack:
        parameters = dict(run.parameters)
        if file:
            parameters[name] = _redirected(run.value(name), str(stack.enter_context(staged(file))))
        source = layer.source
        try:
            sink, written = run.algorithm.parameterAsSink(
                parameters, name, run.context, fields, source.wkbType(), source.sourceCrs()
            )
        except QgsProcessingException as error:
            raise write_failure(file or name, error) from error
        if sink is None:
            raise InputError("{name} is missing. Give a file or a temporary layer.", name=name)
        writer = FeatureWriter(sink, file or written, [field.name() for field in results])
        to_load = run.context.layersToLoadOnCompletion()
        details = to_load.pop(written, None)
        run.context.setLayersToLoadOnCompletion(to_load)
        try:
            yield writer
        except BaseException:
            sip.delete(sink)
            raise
        writer.close()
        run.progress(1)  # closing builds the spatial index, time enough to press Cancel
        writer.report(run)
        _finish(run, written, writer, is_file=bool(file))
    if details is not None:
        run.context.addLayerToLoadOnCompletion(writer.destination, details)


def _with_results(run: Run, inputs: QgsFields, results: Sequence[QgsField]) -> QgsFields:
    """The input's fields, then the results, renamed where the input has the name already."""
    fields = QgsFields(inputs)
    for field in map(QgsField, results):
        taken = {name.lower()[:_NAME_LENGTH] for name in fields.names()}
        wanted, number = field.name(), 1
        while field.name() in taken:
            number += 1
            field.setName(f"{wanted[: _NAME_LENGTH - len(str(number)) - 1].rstrip('_')}_{number}")
        if number > 1:
            run.say(
                Message(
                    "The input already has a field “{name}”, so the result is in “{other}”.",
                    name=wanted,
                    other=field.name(),
                )
            )
        fields.append(field)
    return fields


def _destination_file(run: Run, name: str) -> str | None:
    """The path of the file to be replaced. None for memory, a database, or a layer to append to."""
    value = run.value(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():
            return None
        value = value.sink.valueAsString(run.context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT"):
        return None
    provider, colon, _ = value.partition(":")
    if colon and provider.isalnum() and len(provider) > 1:  # one letter is a Windows drive
        return None
    if Path(value).suffix.lower() == ".gdb":  # a folder of layers
        return None
    extension = run.algorithm.parameterDefinition(name).defaultFileExtension()
    return value if Path(value).suffix else f"{value}.{extension}"


def _redirected(value: Any, path: str) -> Any:
    if not isinstance(value, QgsProcessingOutputLayerDefinition):
        return path
    definition = QgsProcessingOutputLayerDefinition(value)
    definition.sink = QgsProperty.fromValue(path)
    return definition


def _finish(run: Run, written: str, writer: FeatureWriter, is_file: bool) -> None:
    """Store the provenance. Check first that the rows arrived: closing a file hides its errors."""
    if not is_file:
        store_provenance(run, QgsProcessingUtils.mapLayerFromString(written, run.context))
        return
    layer = QgsVectorLayer(written, "", "ogr")
    try:
        if not layer.isValid() or 0 <= layer.featureCount() < writer.rows:
            raise write_failure(writer.destination, tr("it came out incomplete"))
        store_provenance(run, layer)
    finally:
        sip.delete(layer)
