"""Array work on several cores. numpy lets go of Python's lock while it computes."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from operator import length_hint
from typing import TypeVar

from ..progress import Progress, silent

MOST_THREADS = 8
Item = TypeVar("Item")
Result = TypeVar("Result")


def in_parallel(
    work: Callable[[Item], Result], items: Iterable[Item], progress: Progress = silent
) -> Iterator[Result]:
    """The result for each item, in order. Only a few are under way at once, so Cancel is quick.

    `progress` is for a list. A generator reports its own.
    """
    threads = min(os.cpu_count() or 1, MOST_THREADS)
    pending: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for index, item in enumerate(items):
            progress(index / length_hint(items, 1))
            pending.append(pool.submit(work, item))
            if len(pending) > threads:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def slices(count: int, size: int) -> list[slice]:
    """The slices that cut `count` items into runs of `size`."""
    return [slice(start, start + size) for start in range(0, count, size)]
