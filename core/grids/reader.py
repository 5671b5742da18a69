"""Telling a grid's format from its content."""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from ..files.source import contents
from ..files.text import numbered_lines
from ..messages import InputError
from ..progress import Progress, silent
from .gdf import read_gdf
from .gravsoft import read_gravsoft
from .grid import NodeGrid
from .gtx import is_gtx, read_gtx
from .isg import read_isg
from .numbers import numbers_in
from .xyz import check_lines, read_xyz

_LONGEST_HEADER = 500  # lines


def read_grid(
    path: str | os.PathLike[str], *, y_first: bool = False, progress: Progress = silent
) -> NodeGrid:
    """An ISG, GRAVSOFT, ICGEM, GTX or XYZ grid, which may be gzipped or alone in a ZIP.

    XYZ has x first unless its header or its values say otherwise, or `y_first` does.
    """
    sources = contents(Path(path))
    if len(sources) != 1:
        raise InputError(
            "{file} holds {count} files. Unpack it, and choose one.", file=path, count=len(sources)
        )
    source = sources[0]
    start = next(source.pieces(), b"")
    if is_gtx(start):
        return read_gtx(source, progress)
    done = [1.0]

    def watch(fraction: float) -> None:
        done[0] = fraction
        progress(fraction)

    lines = numbered_lines(source, watch)
    head = list(islice(lines, _LONGEST_HEADER))
    texts = [line.strip(' \t"').lower() for _, line in head]
    end = next((k for k, text in enumerate(texts) if text.startswith("end_of_head")), None)
    if end is not None:
        is_isg = any(text.startswith("nrows") for text in texts[:end])
        return (read_isg if is_isg else read_gdf)(source, head[:end], chain(head[end + 1 :], lines))
    for index, (_, line) in enumerate(head):
        numbers = numbers_in(line)
        if len(numbers) in (6, 8) and numbers[0] <= numbers[1] and min(numbers[4:6]) > 0:
            return read_gravsoft(source, numbers, chain(head[index + 1 :], lines))
        if len(numbers) >= 3:
            check_lines(source, start.count(b"\n") / max(done[0], 1e-9) / 1.1)  # an estimate
            title = next((t for _, t in reversed(head[:index]) if t.strip(" \t;,")), "")
            return read_xyz(
                source, title.lstrip("# "), _from(head, index, lines), len(numbers), y_first
            )
    raise InputError(
        "{file} is not an ISG, GRAVSOFT, ICGEM, GTX or XYZ grid. QGIS itself opens GeoTIFF and "
        "most other rasters.",
        file=source,
    )


def _from(
    head: list[tuple[int, str]], index: int, rest: Iterator[tuple[int, str]]
) -> Iterator[tuple[int, str]]:
    """The lines from the first node. One above it that starts with a number is a damaged node."""
    while index and numbers_in(head[index - 1][1].strip().replace(";", " ").partition(" ")[0]):
        index -= 1
    return chain(head[index:], rest)
