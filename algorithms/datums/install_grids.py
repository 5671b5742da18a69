"""“Install IBGE's grids”: from PROJ's server, a folder or a ZIP, into the QGIS profile."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputFolder,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...core import Caution, InputError, Message
from ...core.datums import EDITIONS, LARGEST_FILE, gather_grids, load_grid
from ...core.files import check_writable, explain
from ...core.progress import stages
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.download import download
from ..common.inputs.grid_files import profile_folder, read_tiff
from ..common.parameters.kinds import Parameter, advanced, explained, folder

_PROJ_CDN = "https://cdn.proj.org/"


class InstallGrids(Algorithm):
    ID = "installgrids"
    GROUP = "datums"
    TITLE = "Install IBGE's grids"
    TAGS = "grid,ntv2,gsb,progrid,ibge,download,datum"

    def describe(self) -> list[str]:
        return [
            tr(
                "Installs the four ProGriD grids that take Córrego Alegre and SAD69 to SIRGAS 2000."
            ),
            tr(
                "With nothing filled in, they are downloaded from PROJ, about 1 MB in all, into "
                "your QGIS profile. With no connection, give a folder or a ZIP that holds the "
                "br_ibge_….tif files or IBGE's own .GSB files."
            ),
            tr(
                "Each file is checked against the published grid first. If one fails, nothing is "
                "installed. The grids are IBGE's, under the licence CC BY-SA 4.0."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            explained(
                QgsProcessingParameterFile(
                    "SOURCE",
                    tr("Folder or ZIP with the grids"),
                    optional=True,
                    fileFilter=tr("All files (*)"),
                ),
                tr(
                    "For a folder, type its path or pick any grid in it. If left out, they are "
                    "downloaded."
                ),
            ),
            explained(
                advanced(folder("GRID_FOLDER", tr("Install into"))),
                tr("By default, the profile's PROJ folder, where the shifts look for them."),
            ),
            advanced(
                QgsProcessingParameterString("URL", tr("Download from"), _PROJ_CDN, optional=True)
            ),
        ]

    def results(self) -> list[Any]:
        return [QgsProcessingOutputFolder("OUTPUT", tr("Folder of the grids"))]

    def compute(self, run: Run) -> dict[str, Any]:
        target = Path(run.text("GRID_FOLDER") or profile_folder())
        with _explaining_failures(target):  # before anything is downloaded
            check_writable((target / EDITIONS[0].file_names[0]).resolve())

        if run.text("SOURCE"):
            files = gather_grids(Path(run.text("SOURCE")))
        else:
            server = (run.text("URL") or _PROJ_CDN).rstrip("/")
            files = []
            for edition, progress in stages(run.progress, EDITIONS):
                url = f"{server}/{edition.file_names[0]}"
                files.append((edition, url, download(url, LARGEST_FILE, progress)))

        names = []
        with _explaining_failures(target):
            for edition, origin, content in files:
                name = edition.name_like(origin)
                staged = run.staging.path_for(target / name)
                staged.write_bytes(content)
                load_grid(edition, staged, read_tiff, shown=origin)  # which refuses a wrong file
                names.append(name)
            run.progress(1)  # the last chance to cancel
            run.staging.commit()

        run.say(Message("Installed in {folder}: {names}.", folder=target, names=", ".join(names)))
        absent = _absent_editions(target)
        if absent:
            run.say(Caution("Still not installed: {names}.", names=", ".join(absent)))
        return {"OUTPUT": str(target)}


def _absent_editions(target: Path) -> list[str]:
    """The names of the grids that have no file in the folder `target`."""
    file_names = [path.name for path in target.iterdir()]
    return [
        edition.name
        for edition in EDITIONS
        if not any(edition.is_named(name) for name in file_names)
    ]


@contextmanager
def _explaining_failures(target: Path) -> Iterator[None]:
    """Turn a failure to write in the folder `target` into a message."""
    try:
        yield
    except OSError as error:
        raise InputError(
            "The grids could not be written to {folder}: {reason}",
            folder=target,
            reason=explain(error),
        ) from error
