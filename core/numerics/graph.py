"""Stations joined by legs: what is connected, the loops, and the chains."""

from __future__ import annotations

from ..arrays import Integers

Adjacency = list[dict[int, int]]  # by station: each neighbour, with the leg that leads to it


class Graph:
    """`count` stations, and `ends` as [end, leg]."""

    def __init__(self, count: int, ends: Integers) -> None:
        self.count, self.ends = count, ends
        self._pairs: list[list[int]] = ends.T.tolist()
        self._near: Adjacency = [{} for _ in range(count)]
        for leg, (a, b) in enumerate(self._pairs):
            if a != b:
                self._near[a][b] = self._near[b][a] = leg

    def neighbours(self, station: int) -> list[int]:
        return list(self._near[station])

    def rings(self, start: int, barred: int = -1) -> list[list[int]]:
        """The stations at 0, 1, 2… legs from `start`, by ways that avoid `barred`."""
        seen, rings = {start, barred}, [[start]]
        while True:
            ring = list({b: 0 for a in rings[-1] for b in self._near[a] if b not in seen})
            if not ring:
                return rings
            seen.update(ring)
            rings.append(ring)

    def path(self, start: int, end: int) -> list[int]:
        """The stations on a way with the fewest legs, or none."""
        return _path(self._near, start, end)

    def loops(self, origin: int) -> list[tuple[list[int], list[int]]]:
        """Independent loops in the origin's part, small ones where possible, as stations and legs.

        From a tree, legs are added one by one, first those that close a triangle.
        """
        grown: Adjacency = [{} for _ in range(self.count)]
        pending: dict[int, None] = {}
        for station in (station for ring in self.rings(origin) for station in ring):
            for other, leg in self._near[station].items():
                if not grown[other] and other != origin:
                    grown[station][other] = grown[other][station] = leg
                elif other not in grown[station]:
                    pending[leg] = None
        loops, likely = [], list(pending)
        while pending:
            leg = likely.pop() if likely else -1
            if leg >= 0:
                a, b = self._pairs[leg]
                if leg not in pending or grown[a].keys().isdisjoint(grown[b]):
                    continue
            else:
                leg = next(iter(pending))
                a, b = self._pairs[leg]
            stations = _path(grown, a, b)
            loops.append((stations, [*(grown[p][q] for p, q in zip(stations, stations[1:])), leg]))
            grown[a][b] = grown[b][a] = leg
            del pending[leg]
            likely += [*self._near[a].values(), *self._near[b].values()]
        return loops

    def chains(self, origin: int) -> list[list[int]]:
        """The origin's part, cut at the origin and at each junction. Nearer chains come first."""
        walked: set[int] = set()
        chains = []
        for start in (station for ring in self.rings(origin) for station in ring):
            for station, leg in self._near[start].items():
                chain = [start]
                while leg not in walked:
                    walked.add(leg)
                    chain.append(station)
                    if len(self._near[station]) == 2 and station != origin:
                        station, leg = next(p for p in self._near[station].items() if p[1] != leg)
                if len(chain) > 1:
                    chains.append(chain)
        return chains


def _path(near: Adjacency, start: int, end: int) -> list[int]:
    behind, queue = {end: end}, [end]
    for station in queue:
        if start in behind:
            break
        for other in near[station]:
            if other not in behind:
                behind[other] = station
                queue.append(other)
    stations = [start] if start in behind else []
    while stations and stations[-1] != end:
        stations.append(behind[stations[-1]])
    return stations
