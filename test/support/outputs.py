"""Small jobs, and views of the disk, for the tests of outputs."""

import threading

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProperty, QgsRemappingSinkDefinition
from qgis.PyQt.QtCore import Qt

from checkout import ROOT

from .processing import layer

CASES = ROOT / "test" / "cases" / "outputs"
SMALL = {"MODEL": 1, "MAX_DEGREE": 60}
SIGNALS = ("rendererChanged", "styleChanged", "metadataChanged", "dataChanged", "crsChanged")


def stations(count=3):
    places = [(-46 - k / count, -23) for k in range(count)]
    return layer(places, name=[f"São {k}" for k in range(count)])


def ramp(raster_layer):
    shader = raster_layer.renderer().shader().rasterShaderFunction()
    return [item.value for item in shader.colorRampItemList()]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def table_in(path, name):
    """What “Save to GeoPackage” gives as the output."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def survey(count=12):
    """Stations that `gravitygrid` can grid."""
    places = [(-46 - k % 4 / 10, -23 - k // 4 / 10) for k in range(count)]
    return layer(places, bouguer=[k * 1.5 + k % 3 for k in range(count)])


def threads_that_touch(map_layer):
    threads = set()
    for name in (*SIGNALS, "dataSourceChanged", "repaintRequested"):
        getattr(map_layer, name).connect(
            lambda *_: threads.add(threading.current_thread()), Qt.ConnectionType.DirectConnection
        )
    return threads


def appending(destination, target):
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(target.fields())
    remapping.setDestinationWkbType(target.wkbType())
    remapping.setDestinationCrs(target.crs())
    remapping.addMappedField("name", QgsProperty.fromField("name"))
    output = QgsProcessingOutputLayerDefinition(destination)
    output.setRemappingDefinition(remapping)
    return output
