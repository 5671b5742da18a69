"""Checking the size that a grid's header states."""

from __future__ import annotations

from ..messages import InputError

MOST_NODES = 100_000_000


def node_count(file: object, first: float, last: float, step: float) -> int:
    """How many nodes run from `first` to `last`. A header often rounds its step."""
    steps = (last - first) / step if step > 0 else -1
    if not 0 <= steps < 2**40 or abs(steps - round(steps)) > _allowed_misfit(steps, step):
        raise InputError(
            "{file}: the header's limits, {first:.10g} and {last:.10g}, are not a whole number of "
            "steps of {step:.10g} apart. Correct the header.",
            file=file,
            first=first,
            last=last,
            step=step,
        )
    return round(steps) + 1


def _allowed_misfit(steps: float, step: float) -> float:
    """In steps. A step that is printed with five decimals errs by up to 5e-6, and that adds up."""
    return 0.01 + min(0.25, 6e-6 * steps / step)


def true_step(first: float, last: float, count: int, stated: float) -> float:
    """The step that the limits imply, which is not rounded as the `stated` one is."""
    return (last - first) / (count - 1) if count > 1 else stated


def check_size(file: object, rows: int, columns: int) -> None:
    """Raise InputError before memory is taken for too large a grid."""
    if not 0 < rows * columns <= MOST_NODES or rows < 0:
        raise InputError(
            "{file}: the grid has {columns:,} × {rows:,} nodes, and the limit is {limit:,}.",
            file=file,
            rows=rows,
            columns=columns,
            limit=MOST_NODES,
        )


def wrong_count(file: object, expected: int, found: int) -> InputError:
    """The error for a file that has too few values, or too many."""
    return InputError(
        "{file}: {expected:,} values were expected, and {found:,} were found. The file is cut "
        "short, or its header is wrong. Download or export it again.",
        file=file,
        expected=expected,
        found=found,
    )
