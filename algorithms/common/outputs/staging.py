"""Writing files so that a failed, canceled or killed run leaves an earlier output whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ....core import InputError

# What programs leave beside a dataset. It describes the old data, and would corrupt the new.
_AFTER_NAME = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
_AFTER_SHAPEFILE = (".qix", ".sbn", ".sbx", ".qpj", ".prj", ".cpg")


def write_failure(path: object, reason: object) -> InputError:
    return InputError(
        "{path} could not be written: {reason}. Check that the disk is not full, that you may "
        "write to the folder, and that no program holds the file open.",
        path=path,
        reason=str(reason).rstrip(". "),
    )


@contextmanager
def staged(destination: str) -> Iterator[Path]:
    """A path to write to. If all goes well, its file and any beside it move to `destination`."""
    target = Path(destination).resolve()
    try:
        if target.exists() and not target.is_file():
            raise InputError(
                "{path} is not a file. Give a file's name for the output.", path=target
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix=".geoprumo-", dir=target.parent))
        try:
            yield folder / target.name
            _put_in_place(folder, target)
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        raise write_failure(destination, error.strerror or error) from error


def _put_in_place(folder: Path, target: Path) -> None:
    files = sorted(folder.iterdir(), key=lambda file: file.name != target.name)
    for file in files:
        _check_room(file)
    stale = [target.with_name(target.name + ending) for ending in _AFTER_NAME]
    if target.suffix.lower() == ".shp":
        stale += [target.with_suffix(ending) for ending in _AFTER_SHAPEFILE]
    # The main file goes first: if a program holds it open, nothing has been touched yet.
    files[0].replace(target.with_name(files[0].name))
    for file in stale:
        file.unlink(missing_ok=True)
    for file in files[1:]:
        file.replace(target.with_name(file.name))


def _check_room(file: Path) -> None:
    """Some of GDAL's drivers say nothing when the disk fills. A file cut short cannot grow."""
    if file.is_file():
        with file.open("ab") as stream:
            size = stream.tell()
            stream.write(bytes(8192))
            stream.flush()
            stream.truncate(size)
            os.fsync(stream.fileno())
