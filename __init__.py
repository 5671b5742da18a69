"""GeoPrumo: geodesy for QGIS Processing. The numeric core, `geoprumo.core`, needs no QGIS."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls. `iface` is None under `qgis_process`."""
    from .plugin.plugin import GeoPrumoPlugin

    return GeoPrumoPlugin(iface)
