"""A file's bytes, whether it lies on disk, is gzipped or sits in a ZIP."""

from __future__ import annotations

import gzip
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO

from ..messages import InputError
from ..progress import Progress, silent

MOST_BYTES = 4 * 2**30  # of one file, unpacked
_PIECE = 2**20  # bytes
_GZIP_SIGNATURE = b"\x1f\x8b"
_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")  # the second starts an empty ZIP
# RuntimeError is zipfile's word for a password, and NotImplementedError for an unknown packing.
_DAMAGE = (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError, struct.error)


@dataclass(frozen=True)
class Source:
    """A file, or one `member` of a ZIP."""

    path: Path
    member: str | None = None
    size: int = field(default=0, compare=False)  # of a member, unpacked, as its ZIP states

    def __str__(self) -> str:
        return f"{self.path} ({self.member})" if self.member else str(self.path)

    @property
    def name(self) -> str:
        """The file's name, without its folders."""
        return PurePosixPath(self.member).name if self.member else self.path.name

    def sibling(self, name: str) -> Source:
        """The file called `name` in the same folder."""
        if self.member:
            return Source(self.path, str(PurePosixPath(self.member).with_name(name)))
        return Source(self.path.with_name(name))

    def exists(self) -> bool:
        """Whether the file is on the disk, or the member is in its ZIP."""
        return self in contents(self.path) if self.member else self.path.is_file()

    def pieces(self, progress: Progress = silent) -> Iterator[bytes]:
        """The unpacked bytes, a megabyte at a time."""
        with ExitStack() as stack:
            with _explained(self):
                stored, size = self._open(stack)
                self._check_size(size)
                is_gzipped = stored.read(2) == _GZIP_SIGNATURE
                stored.seek(0)
                read: Callable[[int], bytes] = stored.read
                if is_gzipped:
                    read = stack.enter_context(gzip.GzipFile(fileobj=stored)).read
            total = 0
            while True:
                with _explained(self):
                    piece = read(_PIECE)
                if not piece:
                    return
                total += len(piece)
                self._check_size(total)
                progress(stored.tell() / size)
                yield piece

    def _open(self, stack: ExitStack) -> tuple[IO[bytes], int]:
        """The stored bytes, which may still be gzipped, and how many there are."""
        if self.member is None:
            return stack.enter_context(self.path.open("rb")), self.path.stat().st_size
        archive = stack.enter_context(zipfile.ZipFile(self.path))
        size = archive.getinfo(self.member).file_size
        return stack.enter_context(archive.open(self.member)), size

    def _check_size(self, size: int) -> None:
        if size > MOST_BYTES:
            raise InputError(
                "{file} unpacks to more than {limit:g} GiB, which is the limit for one file.",
                file=self,
                limit=MOST_BYTES / 2**30,
            )


def contents(path: Path) -> list[Source]:
    """The file itself or, for a ZIP, the files in it, less the system's hidden ones."""
    with _explained(path), path.open("rb") as file:
        if file.read(4) not in _ZIP_SIGNATURES:
            return [Source(path)]
        with zipfile.ZipFile(file) as archive:
            entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
    members = (Source(path, entry.filename, entry.file_size) for entry in entries)
    return [member for member in members if not member.name.startswith(".")]


@contextmanager
def _explained(file: object) -> Iterator[None]:
    """Turn a failure to open or unpack `file` into an `InputError` that says what to do."""
    try:
        yield
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise InputError(
            "{file} cannot be opened: {reason}. Check the path.", file=file, reason=error.strerror
        ) from error
    except InputError:
        raise
    except (*_DAMAGE, ValueError) as error:
        raise InputError(
            "{file} is cut off or damaged ({reason}). Download or unpack it again.",
            file=file,
            reason=error,
        ) from error
