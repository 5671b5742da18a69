"""Telling a grid's format from its content."""

from __future__ import annotations

import os
from itertools import chain, islice
from pathlib import Path

from ..files.source import contents
from ..files.text import numbered_lines
from ..geometry.node_grid import NodeGrid
from ..messages import InputError
from ..progress import Progress, silent
from .gdf import read_gdf
from .gravsoft import read_gravsoft
from .grid_text import numbers_in, words_of
from .gtx import is_gtx, read_gtx
from .isg import read_isg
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
            while index and _is_damaged_node(head[index - 1][1], len(numbers)):
                index -= 1
            body = chain(head[index:], lines)
            return read_xyz(source, texts[:index], body, len(numbers), y_first)
    raise InputError(
        "{file} is not an ISG, GRAVSOFT, ICGEM or GTX grid, nor a list of x, y and value that has "
        "only numbers. QGIS itself opens GeoTIFF and most other rasters.",
        file=source,
    )


def _is_damaged_node(line: str, width: int) -> bool:
    """A line that is mostly numbers must not pass for a title."""
    words = words_of(line)
    return len(words) <= width + 1 and sum(bool(numbers_in(word)) for word in words) >= 2
