"""A run's provenance, as the metadata of a vector layer."""

from __future__ import annotations

from qgis.core import QgsNotSupportedException, QgsProviderRegistry, QgsVectorLayer

from ....core import Caution
from ..framework.run import Run


def store_provenance(run: Run, layer: QgsVectorLayer | None) -> None:
    """A GeoPackage takes it inside, and any other file in a .qmd beside it."""
    if layer is None or not _stored(layer, [f"{k}={v}" for k, v in run.provenance.items()]):
        run.say(Caution("The output's format has no room for the provenance. Keep this log."))


def _stored(layer: QgsVectorLayer, lines: list[str]) -> bool:
    metadata = layer.metadata()
    metadata.setAbstract("\n".join(lines))
    metadata.setHistory([*metadata.history(), "; ".join(lines)])
    if layer.providerType() == "memory":
        layer.setMetadata(metadata)
        return True
    registry, uri = QgsProviderRegistry.instance(), layer.source()
    if uri.lower().endswith(".gpkg"):  # with no layer's name, it is filed under none
        uri = registry.querySublayers(uri)[0].uri()
    try:
        return bool(registry.saveLayerMetadata(layer.providerType(), uri, metadata)[0])
    except QgsNotSupportedException:
        return False
