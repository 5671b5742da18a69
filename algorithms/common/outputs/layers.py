"""Vector outputs: their fields, their place, and their provenance."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsMapLayer,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ....core import InputError, Message
from ....core.arrays import Values
from ..framework.about import tr
from ..framework.fields import field_for, new_field
from ..framework.run import Run
from ..inputs.layers import Schema
from ..inputs.rows import Rows
from .feature_writer import FeatureWriter
from .provenance import store_provenance
from .staging import staged, write_failure
from .styles import style_on_load
from .vector_styles import Style

_NAME_LENGTH = 10  # a shapefile's limit


def write_rows(
    run: Run,
    name: str,
    schema: Schema,
    rows: Rows,
    columns: Mapping[str, Values],
    style: Style | None = None,
) -> str:
    """Write the output parameter `name` at once. Each column's type gives its field's."""
    fields = [field_for(key, values) for key, values in columns.items()]
    with feature_output(run, name, schema, fields, style) as output:
        output.write(rows, columns, run.look_at_cancel)
    return output.destination


@contextmanager
def feature_output(
    run: Run, name: str, schema: Schema, results: Sequence[QgsField], style: Style | None = None
) -> Iterator[FeatureWriter]:
    """A writer for the output parameter `name`. A file appears only if the block ends well."""
    fields = _with_results(run, schema.fields, [*results, new_field("status", str)])
    file = _destination_file(run, name)
    with ExitStack() as stack:
        parameters = dict(run.parameters)
        if file:
            parameters[name] = _redirected(run.value(name), str(stack.enter_context(staged(file))))
        try:
            sink, written = run.algorithm.parameterAsSink(
                parameters,
                name,
                run.context,
                fields,
                schema.geometry,
                schema.crs,
                layerOptions=_layer_options(file, fields),
            )
        except QgsProcessingException as error:
            raise write_failure(file or name, error) from error
        if sink is None:
            raise InputError("{name} is missing. Give a file or a temporary layer.", name=name)
        writer = FeatureWriter(
            sink,
            file or written,
            [field.name() for field in results],
            len(schema.fields),
            bool(file),
        )
        to_load = run.context.layersToLoadOnCompletion()
        details = to_load.pop(written, None)
        run.context.setLayersToLoadOnCompletion(to_load)
        try:
            yield writer
            writer.close()
        finally:
            writer.abandon()
        run.look_at_cancel()  # closing builds the spatial index, time enough to press Cancel
        writer.report(run)
        names = dict(zip((f.name() for f in results), fields.names()[len(schema.fields) :]))
        dress = None if style is None else lambda layer: style(layer, names)
        _finish(run, written, writer, bool(file), dress)
    if details is not None:
        run.context.addLayerToLoadOnCompletion(writer.destination, details)
        if style and file:
            style_on_load(run.context, file)


def _with_results(run: Run, inputs: QgsFields, results: Sequence[QgsField]) -> QgsFields:
    """The input's fields, then the results, renamed where the input has the name already."""
    fields = QgsFields(inputs)
    for field in map(QgsField, results):
        wanted = field.name()
        field.setName(_free_name(wanted, fields))
        if field.name() != wanted:
            run.say(
                Message(
                    "The input already has a field “{name}”, so the result is in “{other}”.",
                    name=wanted,
                    other=field.name(),
                )
            )
        fields.append(field)
    return fields


def _free_name(wanted: str, fields: QgsFields) -> str:
    """`wanted`, numbered if need be to differ from all of `fields`, in a shapefile too."""
    taken = {name.lower()[:_NAME_LENGTH] for name in fields.names()}
    name, number = wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted[: _NAME_LENGTH - len(str(number)) - 1].rstrip('_')}_{number}"
    return name


def _layer_options(file: str | None, fields: QgsFields) -> list[str]:
    """A GeoPackage would take a field called fid or geom for its own. Only a true key may be."""
    if not (file or "").lower().endswith(".gpkg"):
        return []
    unique = QgsFieldConstraints.Constraint.ConstraintUnique
    taken = {f.name().lower() for f in fields if not f.constraints().constraints() & unique}
    options = (("FID", "fid"), ("GEOMETRY_NAME", "geom"))
    return [f"{option}={_free_name(name, fields)}" for option, name in options if name in taken]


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


def _finish(
    run: Run,
    written: str,
    writer: FeatureWriter,
    is_file: bool,
    dress: Callable[[QgsVectorLayer], None] | None,
) -> None:
    """Store provenance and style. Check that the rows arrived: closing a file hides its errors."""
    if not is_file:
        layer = QgsProcessingUtils.mapLayerFromString(written, run.context)
        store_provenance(run, layer)
        if dress and layer is not None:
            dress(layer)
        return
    layer = QgsVectorLayer(written, "", "ogr")
    try:
        if not layer.isValid() or 0 <= layer.featureCount() < writer.rows:
            raise write_failure(writer.destination, tr("it came out incomplete"))
        store_provenance(run, layer)
        if dress and layer.isSpatial():
            dress(layer)
            style = str(Path(written).with_suffix(".qml"))
            kinds = QgsMapLayer.StyleCategory
            layer.saveNamedStyle(style, kinds.Symbology | kinds.Temporal)
    finally:
        sip.delete(layer)
