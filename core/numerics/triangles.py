"""Delaunay triangles of places on the sphere, by shapely."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers
from ..files.wkb import Geometries, multipoint_blob
from .plane import Plane, long_axis

_STRAIGHT = 1e-4  # a breadth so small that the triangles would be rounding's
_ON_EDGE = 1e-9  # of a triangle
_FAR = 1000  # times the size of the survey


class Triangulation:
    """The Delaunay triangulation of places that are given in degrees.

    Attributes
    ----------
    plane, points
        The projection that is used, and the places on it, in metres.
    triangles
        The places at the corners, as [triangle, corner], anticlockwise. A line has none.
    twin
        For each place, the first that coincides with it within a millimetre. Only that is a corner.
    """

    def __init__(self, longitude: Floats, latitude: Floats, plane: Plane | None = None) -> None:
        self.plane = plane or Plane.around(longitude, latitude)
        self.points = self.plane.project(longitude, latitude).round(3)
        self._keys, self._first, group = np.unique(
            self.points[0] + 1j * self.points[1], return_index=True, return_inverse=True
        )
        self.twin: Integers = self._first[group]
        self._axis, breadth = long_axis(self.points)
        self.triangles: Integers = np.zeros((0, 3), int)
        if breadth > _STRAIGHT:
            corners = self._delaunay(edges=False)
            area = _cross(*(self.points[:, corners[:, k]] for k in range(3)))
            anticlockwise = np.where(area[:, None] > 0, corners, corners[:, ::-1])
            self.triangles = anticlockwise[area != 0]

    def legs(self) -> Integers:
        """[leg, end]: each side once, and each place to its twin. Places on a line make a chain."""
        places = np.arange(len(self.twin))
        if len(self.triangles):  # GEOS drops slivers at the rim, but not their short sides
            sides = self._delaunay(edges=True)
        else:
            chain = self._first[np.argsort(self._axis @ self.points[:, self._first], kind="stable")]
            sides = np.column_stack([chain[:-1], chain[1:]])
        twins = np.column_stack([self.twin, places])[self.twin != places]
        return np.unique(np.sort(np.vstack([sides, twins]), axis=1), axis=0)

    def locate(self, longitude: Floats, latitude: Floats) -> tuple[Integers, Floats]:
        """The corners of each place's triangle, and their shares of it, as [corner, place].

        Outside the triangles, the shares are NaN.
        """
        points = np.nan_to_num(self.plane.project(longitude, latitude), nan=1e9).round(3)
        low, size, seeds = self._seeds
        cell = ((points - low) / size).clip(0, len(seeds) - 1).astype(int)
        found, shares = self._walk(points, seeds[cell[0], cell[1]])
        return self.triangles[found].T, shares

    def _delaunay(self, edges: bool) -> Integers:
        """The places at the ends of each edge, or at the corners of each triangle."""
        points = self.points[:, self._first]
        reach = _FAR * abs(points).max()
        if not edges and _geos_version() < (3, 11):
            # It drops the rim's thin triangles, unless the points are framed far more widely.
            points = np.hstack([points, reach * np.array([[1, 0, -1, 0], [0, 1, 0, -1]])])
        x, y = Geometries([_delaunay_blob(points, edges)]).xy()
        corners = (x + 1j * y).reshape(-1, 2 if edges else 4)[:, :3]
        corners = corners[(abs(corners) < reach / 2).all(axis=1)]
        return self._first[np.searchsorted(self._keys, corners)]

    @cached_property
    def neighbours(self) -> Integers:
        """[triangle, corner]: the triangle that faces the corner, or −1."""
        start, end = self.triangles[:, [1, 2, 2, 0, 0, 1]].reshape(-1, 2).astype(np.int64).T
        # Each side has a key, and its neighbour has the same side the other way round.
        own = start * len(self.twin) + end
        wanted = end * len(self.twin) + start
        order = np.argsort(own)
        match = order[np.searchsorted(own, wanted, sorter=order) % len(own)]
        return np.where(own[match] == wanted, match // 3, -1).reshape(-1, 3)

    @cached_property
    def _seeds(self) -> tuple[Floats, Floats, Integers]:
        """A lattice's corner and step, and a triangle near each of its cells."""
        cells = int(np.sqrt(len(self.triangles))) + 1
        low = self.points.min(axis=1, keepdims=True)
        size = np.ptp(self.points, axis=1, keepdims=True) / cells
        centres = low + size * (np.indices((cells, cells)).reshape(2, -1) + 0.5)
        middle = np.hypot(*self.points[:, self.triangles].mean(axis=2)).argmin()
        return low, size, self._walk(centres, np.full(cells**2, middle))[0].reshape(cells, cells)

    def _walk(self, points: Floats, start: Integers) -> tuple[Integers, Floats]:
        """Cross a side that has the point beyond it, until there is none, or only the rim."""
        found = start.copy()
        shares = np.full((3, len(start)), np.nan)
        walking = np.arange(len(start))
        for _ in range(len(self.triangles) + 1):
            here = found[walking]
            point = points[:, walking]
            a, b, c = (self.points[:, self.triangles[here, k]] for k in range(3))
            parts = np.array([_cross(point, b, c), _cross(point, c, a), _cross(point, a, b)])
            parts /= _cross(a, b, c)
            inside = parts.min(axis=0) > -_ON_EDGE
            shares[:, walking[inside]] = parts[:, inside]
            onward = self.neighbours[here].T
            parts[onward < 0] = 0
            moving = parts.min(axis=0) <= -_ON_EDGE
            walking = walking[moving]
            found[walking] = onward[parts.argmin(axis=0), np.arange(len(here))][moving]
            if not len(walking):
                break
        return found, shares


def _cross(a: Floats, b: Floats, c: Floats) -> Floats:
    """Twice the area of each triangle, positive if it runs anticlockwise."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _geos_version() -> tuple[int, ...]:
    import shapely

    if hasattr(shapely, "geos_version"):
        return tuple(shapely.geos_version)
    from shapely.geos import geos_version  # shapely 1

    return tuple(geos_version)


def _delaunay_blob(points: Floats, edges: bool) -> bytes:
    """All the triangles, or all their edges, as one WKB."""
    import shapely.wkb

    stations = shapely.wkb.loads(multipoint_blob(*points))
    if hasattr(shapely, "delaunay_triangles"):
        return bytes(shapely.delaunay_triangles(stations, only_edges=edges).wkb)
    # shapely 1 has only `triangulate`, which takes ten times as long to list the shapes one by one.
    # So the call that it makes is made here. That is private, but shapely 1 will not change again.
    from shapely.geometry.base import geom_factory
    from shapely.geos import lgeos

    shapes = lgeos.methods["delaunay_triangulation"](stations._geom, 0, edges)
    return bytes(geom_factory(shapes).wkb)
