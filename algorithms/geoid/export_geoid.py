from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFileDestination

from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.parameters.kinds import (
    Parameter,
    choice,
    raster,
)

if TYPE_CHECKING:
    from ..common.framework.run import Run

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
            choice("FORMAT", tr("Format"), [tr("GeoTIFF for PROJ"), "GTX", "ISG 2.0", "GRAVSOFT"]),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Exported geoid"), files),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        from pathlib import Path

        from qgis.core import QgsProcessingUtils

        from ...core import InputError
        from .geoid_export import export_geoid

        ending = _ENDINGS[run.choice("FORMAT")]
        path = Path(run.file_output("OUTPUT"))
        if not path.suffix or Path(QgsProcessingUtils.tempFolder()) in path.parents:
            path = path.with_suffix(ending)
        given = path.suffix.lower().replace("tiff", "tif")
        if given != ending and (given in _ENDINGS or ending in _ENDINGS[:2]):
            raise InputError(
                "OUTPUT ends in {given}, but FORMAT asks for {ending}. Change one of them.",
                given=path.suffix,
                ending=ending,
            )
        export_geoid(run, str(path), ending)
        return {"OUTPUT": str(path)}
