"""Progress and cancellation.

Long work takes a callback and calls it, on the caller's thread, with the fraction done. To cancel,
the callback raises: its exception passes through the core untouched.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Progress = Callable[[float], None]
Item = TypeVar("Item")


def silent(fraction: float) -> None:
    """The callback that neither reports nor cancels."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """A callback for the part of the work that runs from fraction `start` to fraction `end`."""
    return lambda fraction: progress(start + (end - start) * fraction)


def stages(progress: Progress, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
    """Each item with the callback for its equal share of the work."""
    for index, item in enumerate(items):
        progress(index / len(items))
        yield item, stage(progress, index / len(items), (index + 1) / len(items))


def watched(progress: Progress, items: Sequence[Item]) -> Iterator[Item]:
    """Each of many small items, with a report now and then."""
    for start in range(0, len(items), 10_000):
        progress(start / len(items))
        yield from items[start : start + 10_000]
