"""The coordinates inside well-known binary geometries, read and replaced in bulk."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..arrays import Booleans, Floats, Integers

_POINT, _LINES, _RINGS = 1, (2, 8), (3, 17)  # every other type is a list of geometries
_COLLECTIONS = (4, 5, 6, 7, 11, 12)
_WORD = struct.Struct("<I").unpack_from


class Geometries:
    """Little-endian WKB, ISO or 2.5D. Only coordinates change, so every structure survives.

    `sizes` counts each geometry's vertices, and `parts` its members if it is a collection.
    A missing geometry is b"", and has neither.
    """

    def __init__(self, blobs: Sequence[bytes]) -> None:
        self._bytes = bytearray().join(blobs)
        lengths = np.fromiter(map(len, blobs), np.int64, len(blobs))
        self._ends = np.cumsum(lengths)
        self._starts = self._ends - lengths
        self._doubles: Floats = np.ndarray(
            max(len(self._bytes) - 7, 0), "<f8", self._bytes, strides=(1,)
        )
        self._has_z: Booleans
        owner: Integers
        heads = {blob[:5] for blob in blobs}
        kind, width, has_z = _type(blobs[0], 0) if len(heads) == 1 and blobs[0] else (0, 0, False)
        if kind == _POINT:  # the commonest layer needs no parsing
            self._at, self._has_z = self._starts + 5, np.full(len(blobs), has_z)
            owner = np.arange(len(blobs))
        else:
            runs: list[tuple[int, int, int, bool]] = []
            for start in self._starts[lengths > 0].tolist():
                self._parse(start, runs)
            first, counts, widths, with_z = np.array(runs, dtype=np.int64).reshape(-1, 4).T
            skipped = (np.cumsum(counts) - counts) * widths
            self._at = np.repeat(first - skipped, counts) + np.arange(counts.sum()) * np.repeat(
                widths, counts
            )
            self._has_z = np.repeat(with_z > 0, counts)
            owner = np.repeat(np.searchsorted(self._ends, first), counts)
        real = ~np.isnan(self._doubles[self._at])  # an empty point is written as NaN
        if not real.all():
            self._at, self._has_z, owner = self._at[real], self._has_z[real], owner[real]
        self.sizes = np.bincount(owner, minlength=len(blobs))

    @property
    def parts(self) -> Integers:
        return np.array(
            [
                0
                if a == b
                else _WORD(self._bytes, a + 5)[0]
                if _type(self._bytes, a)[0] in _COLLECTIONS
                else 1
                for a, b in zip(self._starts.tolist(), self._ends.tolist())
            ]
        )

    def _parse(self, at: int, runs: list[tuple[int, int, int, bool]]) -> int:
        """Note each run of vertices of the geometry at byte `at`, and return where it ends."""
        kind, width, has_z = _type(self._bytes, at)
        if kind == _POINT:
            runs.append((at + 5, 1, width, has_z))
            return at + 5 + width
        parts, at = (1, at + 5) if kind in _LINES else (_WORD(self._bytes, at + 5)[0], at + 9)
        for _ in range(parts):
            if kind in _LINES or kind in _RINGS:
                (count,) = _WORD(self._bytes, at)
                runs.append((at + 4, count, width, has_z))
                at += 4 + count * width
            else:
                at = self._parse(at, runs)
        return at

    def xy(self) -> tuple[Floats, Floats]:
        return self._doubles[self._at], self._doubles[self._at + 8]

    def z(self) -> Floats:
        """NaN where a geometry has no Z."""
        z = np.full(len(self._at), np.nan)
        z[self._has_z] = self._doubles[self._at[self._has_z] + 16]
        return z

    def with_coordinates(self, x: Floats, y: Floats, z: Floats | None = None) -> list[bytes]:
        """The geometries with their vertices replaced. With no `z`, theirs is kept."""
        self._doubles[self._at], self._doubles[self._at + 8] = x, y
        if z is not None:
            self._doubles[self._at[self._has_z] + 16] = z[self._has_z]
        content = bytes(self._bytes)
        return [content[a:b] for a, b in zip(self._starts.tolist(), self._ends.tolist())]


def _type(content: bytes | bytearray, at: int) -> tuple[int, int, bool]:
    """A geometry's basic type, the bytes in each vertex, and whether it has Z."""
    if content[at] != 1:
        raise ValueError("big-endian WKB")
    (code,) = _WORD(content, at + 1)
    extra, kind = divmod(code & 0x3FFFFFFF, 1000)
    has_z, has_m = bool(extra & 1 or code >> 31), bool(extra & 2 or code >> 30 & 1)
    return kind, 8 * (2 + has_z + has_m), has_z


def point_blobs(x: Floats, y: Floats, z: Floats | None = None) -> list[bytes]:
    """Points as WKB, and b"" where x is NaN."""
    rows = np.column_stack([x, y] if z is None else [x, y, z]).astype("<f8")
    head = struct.pack("<BI", 1, _POINT if z is None else _POINT + 1000)
    return [head + row.tobytes() if real else b"" for row, real in zip(rows, np.isfinite(x))]


def multipoint_blob(x: Floats, y: Floats) -> bytes:
    return b"".join([struct.pack("<BII", 1, 4, len(x)), *point_blobs(x, y)])


def line_blob(x: Floats, y: Floats) -> bytes:
    """One line as WKB, or b"" if a coordinate is NaN."""
    rows = np.column_stack([x, y]).astype("<f8")
    return struct.pack("<BII", 1, 2, len(x)) + rows.tobytes() if np.isfinite(rows).all() else b""


def polygon_blob(x: Floats, y: Floats) -> bytes:
    """One ring, which it closes, as `line_blob` gives a line."""
    ring = line_blob(np.append(x, x[0]), np.append(y, y[0]))
    return ring and struct.pack("<BII", 1, 3, 1) + ring[5:]


def multiline_blob(parts: Sequence[Floats]) -> bytes:
    """From lines that each have the rows x and y."""
    return b"".join([struct.pack("<BII", 1, 5, len(parts)), *(line_blob(*part) for part in parts)])
