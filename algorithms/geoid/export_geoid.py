from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingUtils

from ...core import InputError
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.parameters.kinds import (
    Parameter,
    choice,
    raster,
)
from .geoid_export import export_geoid

_ENDINGS = (".tif", ".gtx", ".isg", ".gri")  # by their positions in FORMAT


class ExportGeoid(Algorithm):
    ID = "exportgeoid"
    GROUP = "geoid"
    TITLE = "Export a geoid"
    TAGS = "geoid,export,proj,vgridshift,gtx,isg,gravsoft,receiver"

    def describe(self) -> list[str]:
        return [
            tr("Writes a geoid raster as a grid for PROJ, GDAL, GRAVSOFT or survey software."),
            tr(
                "Each pixel's centre becomes a node, with its value as it stands. These formats "
                "hold longitudes and latitudes, so a projected raster is first resampled. PROJ and "
                "GDAL take the GeoTIFF or the GTX in +proj=vgridshift and in +geoidgrids."
            ),
            tr(
                "PROJ interpolates bilinearly, which on a 5′ grid can differ by 3 cm from the "
                "spline of “Convert heights”. Beside any format but GeoTIFF, a text file keeps the "
                "provenance."
            ),
        ]

    def declare(self) -> list[Parameter]:
        files = "GeoTIFF (*.tif);;GTX (*.gtx);;ISG (*.isg);;GRAVSOFT (*.gri)"
        return [
            raster("INPUT", tr("Geoid raster (m)")),
            choice("FORMAT", tr("Format"), [tr("GeoTIFF for PROJ"), "GTX", "ISG", "GRAVSOFT"]),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Exported geoid"), files),
        ]

    def output_path(self, run: Run, name: str, path: Path) -> Path:
        ending = _ENDINGS[run.choice("FORMAT")]
        if not path.suffix or Path(QgsProcessingUtils.tempFolder()) in path.parents:
            return path.with_suffix(ending)
        given = path.suffix.lower().replace("tiff", "tif")
        if given != ending and (given in _ENDINGS or ending in _ENDINGS[:2]):
            raise InputError(
                "OUTPUT ends in {given}, but FORMAT asks for {ending}. Change one of them.",
                given=path.suffix,
                ending=ending,
            )
        return path

    def compute(self, run: Run) -> dict[str, Any]:
        return {"OUTPUT": export_geoid(run, "OUTPUT", _ENDINGS[run.choice("FORMAT")])}
