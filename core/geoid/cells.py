"""Voronoi cells or Delaunay triangles that tile a survey, with their true areas on the sphere."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers
from ..constants import MEAN_RADIUS
from ..files.wkb import multipoint_blob
from ..numerics.plane import angles_of
from ..numerics.survey import Survey
from ..numerics.triangles import Triangulation
from ..progress import Progress, stages


@dataclass(frozen=True)
class Cells:
    """`corners` are unit vectors, as [XYZ, corner]: `sizes` of them for each cell, anticlockwise.

    In a cell the field is `value`. For deflections it also has a `gradient`, a vector in units of
    the value for each radian, about the unit vector `anchor`.
    """

    corners: Floats
    sizes: Integers
    value: Floats
    anchor: Floats
    gradient: Floats

    @cached_property
    def starts(self) -> Integers:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def following(self) -> Integers:
        """The next corner after each, round its cell."""
        following = np.arange(1, self.corners.shape[1] + 1)
        following[self.starts + self.sizes - 1] = self.starts
        return following

    @property
    def square_kilometres(self) -> Floats:
        return self.shape[0] * (MEAN_RADIUS / 1000) ** 2

    @cached_property
    def shape(self) -> tuple[Floats, Floats, Floats]:
        """Each cell's area and radius on the unit sphere, and its centroid."""
        a, b = np.repeat(self.corners[:, self.starts], self.sizes, axis=1), self.corners
        c = b[:, self.following]
        volume = (a * np.cross(b - a, c - a, axis=0)).sum(axis=0)
        excess = 2 * np.arctan2(volume, 1 + (a * b + b * c + c * a).sum(axis=0))
        centre = np.add.reduceat((excess + 1e-30) * (a + b + c), self.starts, axis=1)
        centre /= np.linalg.norm(centre, axis=0)
        away = np.linalg.norm(b - np.repeat(centre, self.sizes, axis=1), axis=0)
        return np.add.reduceat(excess, self.starts), np.maximum.reduceat(away, self.starts), centre


def delaunay_cells(survey: Survey, reach: float) -> Cells:
    """Each has the mean of its corners. Those with a side over twice `reach` metres are
    left out.
    """
    vectors = survey.plane.vectors(survey.points)
    triangles = _triangles(survey, survey.points)
    places = survey.points[:, triangles]
    longest = np.hypot(*(places - np.roll(places, 1, axis=2))).max(axis=1)
    triangles = triangles[longest <= 2 * reach * survey.plane.scale(places[:, :, 0])]
    (a, b, c), values = vectors[:, triangles].transpose(2, 0, 1), survey.values[triangles]
    normal, (first, second) = np.cross(b - a, c - a, axis=0), (values[:, 1:] - values[:, :1]).T
    gradient = np.cross(first * (c - a) - second * (b - a), normal, axis=0) / (normal * normal).sum(
        axis=0
    )
    centre = (a + b + c) / np.linalg.norm(a + b + c, axis=0)
    sizes = np.full(len(triangles), 3)
    return Cells(vectors[:, triangles.ravel()], sizes, values.mean(axis=1), centre, gradient)


def voronoi_cells(survey: Survey, reach: float, progress: Progress) -> Cells:
    """One for each station, cut to the stations' convex hull and to `reach` metres from its own."""
    points, count = survey.points, len(survey.values)
    turns = np.linspace(0, 2 * np.pi, 8, endpoint=False)
    frame = (
        4 * np.hypot(*points).max() * np.array([np.cos(turns), np.sin(turns)])
    )  # closes every cell
    framed = np.hstack([points, frame])
    triangles = _triangles(survey, framed)
    owner, order = triangles.ravel(), np.repeat(np.arange(len(triangles)), 3)
    east, north = framed[:, triangles].mean(axis=2)[:, order] - framed[:, owner]
    around = np.lexsort([np.arctan2(north, east), owner])[: (owner < count).sum()]
    corners = _circumcentres(framed[:, triangles])[:, order[around]]
    rings = np.split(corners, np.cumsum(np.bincount(owner[around]))[:-1], axis=1)
    _clip(rings, survey, reach * survey.plane.scale(points), progress)

    ends = np.array([owner, np.roll(triangles, 1, axis=1).ravel()])
    vectors, slope = (
        survey.plane.vectors(points),
        _slopes(survey, ends[:, (ends < count).all(axis=0)]),
    )
    steps = [survey.plane.vectors(points + way) - vectors for way in np.eye(2)[:, :, None]]
    gradient = sum(part * step / (step * step).sum(axis=0) for part, step in zip(slope, steps))
    sizes = np.array([ring.shape[1] for ring in rings])
    return Cells(survey.plane.vectors(np.hstack(rings)), sizes, survey.values, vectors, gradient)


def _triangles(survey: Survey, points: Floats) -> Integers:
    return Triangulation(*angles_of(survey.plane.vectors(points)), survey.plane).triangles


def _circumcentres(corners: Floats) -> Floats:
    a, b, c = (corners[0] + 1j * corners[1]).T
    b, c = b - a, c - a
    centre = a + (abs(b) ** 2 * c - abs(c) ** 2 * b) / (2j * (b.conj() * c).imag)
    return np.array([centre.real, centre.imag])


def _clip(rings: list[Floats], survey: Survey, reach: Floats, progress: Progress) -> None:
    from shapely import wkb
    from shapely.geometry import Point
    from shapely.prepared import prep

    hull = wkb.loads(multipoint_blob(*survey.points)).convex_hull
    inside = prep(hull).contains
    for index, _ in stages(progress, range(len(rings))):
        place = survey.points[:, index]
        cell = whole = wkb.loads(multipoint_blob(*rings[index])).convex_hull
        if np.hypot(*(rings[index] - place[:, None])).max() > reach[index]:
            cell = cell.intersection(Point(*place).buffer(reach[index], 8))
        if not inside(cell):
            cell = cell.intersection(hull)
        if cell is not whole:
            ring = np.array(cell.exterior.coords)[:-1].T
            rings[index] = ring if cell.exterior.is_ccw else ring[:, ::-1]


def _slopes(survey: Survey, ends: Integers) -> Floats:
    """Each station's gradient on the plane, by least squares from its neighbours."""
    (x, y), rise = (
        np.diff(survey.points[:, ends], axis=1)[:, 0],
        np.diff(survey.values[ends], axis=0)[0],
    )
    weight = 1 / np.maximum(x * x + y * y, survey.spacing**2)
    xx, xy, yy, xr, yr = (
        np.bincount(ends.ravel(), np.tile(weight * term, 2), len(survey.values))
        for term in (x * x, x * y, y * y, x * rise, y * rise)
    )
    damping = 0.01  # neighbours on one line say nothing of the slope across it
    along, across = xx + damping, yy + damping
    return np.array([across * xr - xy * yr, along * yr - xy * xr]) / (along * across - xy * xy)
