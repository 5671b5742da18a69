"""Stations joined by legs: what is connected, the loops, and the chains."""

from __future__ import annotations

from ..arrays import Integers

Adjacency = list[dict[int, int]]  # by station: each neighbour, with the leg that leads to it


class Graph:
    """A net of `count` stations, numbered from 0. `ends` is [start or end, leg]."""

    def __init__(self, count: int, ends: Integers) -> None:
        self.count = count
        self.ends = ends
        self._legs: list[list[int]] = ends.T.tolist()
        self._adjacent: Adjacency = [{} for _ in range(count)]
        for leg, (start, end) in enumerate(self._legs):
            if start != end:
                _connect(self._adjacent, start, end, leg)

    def neighbours(self, station: int) -> list[int]:
        """The stations that are one leg away."""
        return list(self._adjacent[station])

    def rings(self, start: int, barred: int = -1) -> list[list[int]]:
        """The stations at 0, 1, 2… legs from `start`, by ways that avoid the station `barred`."""
        seen = {start, barred}
        rings = [[start]]
        while True:
            reached = (other for station in rings[-1] for other in self._adjacent[station])
            ring = [station for station in dict.fromkeys(reached) if station not in seen]
            if not ring:
                return rings
            seen.update(ring)
            rings.append(ring)

    def path(self, start: int, end: int) -> list[int]:
        """The stations on a way with the fewest legs. It is empty if there is no way."""
        return _path(self._adjacent, start, end)

    def loops(self, origin: int) -> list[tuple[list[int], list[int]]]:
        """Independent loops among what the origin reaches, each as its stations and its legs.

        The other legs are added to a spanning tree one by one, and each closes one loop. Those
        that close a triangle go first, which keeps the loops small.
        """
        grown, pending = self._spanning_tree(origin)
        candidates = list(pending)  # the legs that may close a triangle by now
        loops = []
        while pending:
            if candidates:
                leg = candidates.pop()
                start, end = self._legs[leg]
                closes_triangle = not grown[start].keys().isdisjoint(grown[end])
                if leg not in pending or not closes_triangle:
                    continue
            else:
                leg = next(iter(pending))
                start, end = self._legs[leg]
            stations = _path(grown, start, end)
            legs = [grown[here][there] for here, there in zip(stations, stations[1:])]
            loops.append((stations, [*legs, leg]))
            _connect(grown, start, end, leg)
            del pending[leg]
            candidates += [*self._adjacent[start].values(), *self._adjacent[end].values()]
        return loops

    def chains(self, origin: int) -> list[list[int]]:
        """What the origin reaches, cut at the origin and at each junction, nearest first."""
        walked: set[int] = set()
        chains = []
        for start in self._outwards(origin):
            for station, leg in self._adjacent[start].items():
                chain = [start]
                while leg not in walked:
                    walked.add(leg)
                    chain.append(station)
                    ways = self._adjacent[station]
                    if len(ways) == 2 and station != origin:
                        station, leg = next(way for way in ways.items() if way[1] != leg)
                if len(chain) > 1:
                    chains.append(chain)
        return chains

    def _outwards(self, origin: int) -> list[int]:
        return [station for ring in self.rings(origin) for station in ring]

    def _spanning_tree(self, origin: int) -> tuple[Adjacency, dict[int, None]]:
        """A tree over all that the origin reaches, and the other legs, as an ordered set."""
        tree: Adjacency = [{} for _ in range(self.count)]
        left_over: dict[int, None] = {}
        for station in self._outwards(origin):
            for other, leg in self._adjacent[station].items():
                if not tree[other] and other != origin:
                    _connect(tree, station, other, leg)
                elif other not in tree[station]:
                    left_over[leg] = None
        return tree, left_over


def _connect(adjacent: Adjacency, start: int, end: int, leg: int) -> None:
    adjacent[start][end] = leg
    adjacent[end][start] = leg


def _path(adjacent: Adjacency, start: int, end: int) -> list[int]:
    """A breadth-first search from `end`, so that the way back from `start` comes in order."""
    next_station = {end: end}
    queue = [end]
    for station in queue:
        if start in next_station:
            break
        for other in adjacent[station]:
            if other not in next_station:
                next_station[other] = station
                queue.append(other)
    if start not in next_station:
        return []
    stations = [start]
    while stations[-1] != end:
        stations.append(next_station[stations[-1]])
    return stations
