"""The normal equations of a levelling net, solved without the whole matrix."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from ..progress import Progress, stages
from . import blas
from .graph import Graph

WIDEST = 3000  # stations in a block, which is inverted whole
_NARROWEST = 48  # below this, Python costs more than the arithmetic


class NetNormals:
    """The heights of a graph's stations from weighted differences, with the origin's held at zero.

    Stations are ordered in rings from a far end of the net. A leg then stays within a ring or
    reaches the next, so the matrix is block tridiagonal, and a net of n stations takes about n√n
    of memory.
    """

    def __init__(self, graph: Graph, origin: int, weight: Floats, progress: Progress) -> None:
        self.count = graph.count
        self._origin = origin
        self._blocks = _blocks(graph, origin)
        self._inverses: list[Floats] = []
        self._multipliers: list[Floats] = []  # each eliminates its block from the next one
        block = np.full(graph.count, -2)  # of each station; −1 would be the block before the first
        position = np.zeros(graph.count, int)  # within that block
        for index, stations in enumerate(self._blocks):
            block[stations] = index
            position[stations] = np.arange(len(stations))

        # Each leg puts its weight on the diagonal at both ends, and minus that between them.
        rows, columns = np.hstack([graph.ends, graph.ends[::-1]])
        weights = np.tile(weight, 2)
        diagonal = np.bincount(rows, weights, graph.count)
        for index, _ in stages(progress, range(len(self._blocks))):
            stations = self._blocks[index]
            own: Floats = np.diag(diagonal[stations])
            link = np.zeros((len(stations), len(self._blocks[index - 1])))
            for matrix, other in ((own, index), (link, index - 1)):
                chosen = (block[rows] == index) & (block[columns] == other)
                cells = position[rows[chosen]], position[columns[chosen]]
                np.add.at(matrix, cells, -weights[chosen])
            if index:  # eliminate the block before
                multiplier = blas.product(link, self._inverses[-1])
                own -= blas.product(multiplier, link.T)
                self._multipliers.append(multiplier)
            self._inverses.append(blas.inverse(own))

    def solve(self, right: Floats) -> Floats:
        """The solution for each column of `right`. NaN for stations cut off from the origin."""
        parts = [right[stations] for stations in self._blocks]
        for k, multiplier in enumerate(self._multipliers):
            parts[k + 1] = parts[k + 1] - blas.product(multiplier, parts[k])
        solution = np.full(right.shape, np.nan)
        solution[self._origin] = 0
        for k in reversed(range(len(parts))):
            parts[k] = blas.product(self._inverses[k], parts[k])
            if k + 1 < len(parts):
                parts[k] -= blas.product(self._multipliers[k].T, parts[k + 1])
            solution[self._blocks[k]] = parts[k]
        return solution


def _blocks(graph: Graph, origin: int) -> list[list[int]]:
    blocks: list[list[int]] = []
    placed: set[int] = set()
    for start in graph.neighbours(origin):  # without the origin, the net may fall into parts
        if start in placed:
            continue
        for ring in graph.rings(graph.rings(start, origin)[-1][0], origin):
            if len(ring) > WIDEST:
                raise InputError(
                    "The net is {count:,} stations wide, and the limit is {limit:,}. Join "
                    "neighbours to each other, not all to one station.",
                    count=len(ring),
                    limit=WIDEST,
                )
            placed.update(ring)
            if blocks and len(blocks[-1]) < _NARROWEST:
                blocks[-1] += ring
            else:
                blocks.append(ring)
    return blocks
