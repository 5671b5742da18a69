"""Astronomic levelling: geoid heights from deflections of the vertical."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Floats, Integers, broadcast_floats
from ..constants import ARC_SECOND
from ..ellipsoid import Ellipsoid
from ..geometry.geodesics import inverse
from ..messages import Caution, InputError, Message
from ..numerics.graph import Graph
from ..numerics.normals import NetNormals
from ..numerics.statistics import rms
from ..progress import Progress, silent, stage, stages, watched

_CELLS = 4_000_000  # of the matrix from deflections to heights, held at once
_LONG_LEG = 25_000.0  # metres


class Loop(NamedTuple):
    """Its stations in order, and its length, misclosure and the error expected, in metres."""

    stations: list[int]
    length: float
    misclosure: float
    sigma: float

    @property
    def ratio(self) -> float:
        return abs(self.misclosure) / self.sigma if self.sigma else 0.0


@dataclass(frozen=True)
class AstroLevelling:
    """All in metres. By station: `geoid`, from zero at the origin, and its standard error `sigma`;
    both NaN where no leg leads from the origin.

    By leg: its `length`, the `rise` of the geoid that its two ends give, `rise_sigma`, and
    `residual`, the adjusted rise minus that.
    """

    geoid: Floats
    sigma: Floats
    length: Floats
    rise: Floats
    rise_sigma: Floats
    residual: Floats
    loops: tuple[Loop, ...]


def level_deflections(
    ellipsoid: Ellipsoid,
    longitude: ArrayLike,
    latitude: ArrayLike,
    xi: ArrayLike,
    eta: ArrayLike,
    legs: ArrayLike,
    *,
    origin: int = 0,
    sigma: float = 0.3,
    progress: Progress = silent,
) -> AstroLevelling:
    """Integrate dN = −(ξ cos α + η sin α) ds along `legs`, a list of pairs of stations' places.

    `xi`, `eta` and `sigma`, the standard error of each, are in arc seconds. A leg takes the mean of
    its two ends, each along the geodesic's azimuth there, which is exact for a quadratic geoid.

    Loops are adjusted with weights of 1/length². Errors are propagated from the deflections, so
    legs that share a station are correlated. They leave out the geoid's relief between stations.
    """
    longitude, latitude, xi, eta = broadcast_floats(longitude, latitude, xi, eta)
    count, ends = len(longitude), np.asarray(legs, dtype=int).reshape(-1, 2).T
    if not (ends.size and (ends >= 0).all() and (ends < count).all() and 0 <= origin < count):
        raise InputError("Levelling needs a leg or more, between stations that exist.")
    places, deflections = np.array([longitude, latitude]), np.array([xi, eta])
    if not np.isfinite([places[:, ends], deflections[:, ends]]).all():
        raise InputError("Each station on a leg needs its coordinates and both deflections.")

    lines = inverse(ellipsoid, places[:, ends[0]], places[:, ends[1]])
    azimuths = np.radians([lines.forward, lines.back + 180])
    # The rise for each arc second, as [component, end, leg].
    slopes = -ARC_SECOND / 2 * lines.length * np.array([np.cos(azimuths), np.sin(azimuths)])
    rise = (slopes * deflections[:, ends]).sum(axis=(0, 1))

    graph = Graph(count, ends)
    shortest = max(1.0, 1e-3 * float(np.median(lines.length)))  # bounds the range of the weights
    weight = np.maximum(lines.length, shortest) ** -2.0
    normals = NetNormals(graph, origin, weight, stage(progress, 0, 0.1))
    pull = np.bincount(ends[1], weight * rise, count) - np.bincount(ends[0], weight * rise, count)
    geoid = normals.solve(pull.astype(float)[:, None])[:, 0]
    variance = _unit_variances(normals, ends, weight * slopes, stage(progress, 0.1, 0.9))
    loops = [
        _loop(stations, used, ends, slopes, rise, lines.length, sigma)
        for stations, used in watched(stage(progress, 0.9, 1), graph.loops(origin))
    ]
    return AstroLevelling(
        geoid=geoid,
        sigma=sigma * np.sqrt(variance),
        length=lines.length,
        rise=rise,
        rise_sigma=sigma * np.sqrt((slopes**2).sum(axis=(0, 1))),
        residual=geoid[ends[1]] - geoid[ends[0]] - rise,
        loops=tuple(loops),
    )


def levelling_warnings(levelling: AstroLevelling, with_model: bool) -> list[Message]:
    """Why the standard errors may be too small. `with_model` says that residuals were levelled."""
    notes: list[Message] = []
    typical = float(np.median(levelling.length))
    if typical > _LONG_LEG and not with_model:
        notes.append(
            Caution(
                "The stations are about {length:,.0f} km apart, and miss the geoid's relief "
                "between them. That error can far exceed sigma_m. USE_MODEL removes much of it.",
                length=typical / 1000,
            )
        )
    ratio = rms([loop.ratio for loop in levelling.loops])
    if ratio > 1 + 2 / len(levelling.loops or [0]) ** 0.25:
        notes.append(
            Caution(
                "The loops miss by {ratio:.1f} times what SIGMA explains, so sigma_m is too small. "
                "Look for a blunder in the worst loops, or raise SIGMA.",
                ratio=ratio,
            )
        )
    return notes


def _unit_variances(
    normals: NetNormals, ends: Integers, pulls: Floats, progress: Progress
) -> Floats:
    """Each height's variance for errors of 1″: the squares of what each deflection does to it."""
    count = normals.count
    variance, step = np.zeros(count), max(1, _CELLS // (2 * count))
    for first, _ in stages(progress, range(0, count, step)):
        end, leg = np.nonzero((ends >= first) & (ends < first + step))
        right = np.zeros((count, step, 2))
        for side, sign in zip(ends[:, leg], (-1, 1)):
            np.add.at(right, (side, ends[end, leg] - first), sign * pulls[:, end, leg].T)
        effects = normals.solve(right.reshape(count, -1))
        variance += np.einsum("ij,ij->i", effects, effects)
    return variance


def _loop(
    stations: list[int],
    legs: list[int],
    ends: Integers,
    slopes: Floats,
    rise: Floats,
    length: Floats,
    sigma: float,
) -> Loop:
    """`legs[k]` joins `stations[k]` to the next."""
    backwards = (ends[0, legs] != stations).astype(int)
    sign = 1 - 2 * backwards
    leaving, arriving = (sign * slopes[:, end, legs] for end in (backwards, 1 - backwards))
    effect = leaving + np.roll(arriving, 1, axis=1)
    spread = sigma * float(np.sqrt((effect**2).sum()))
    return Loop(stations, float(length[legs].sum()), float(sign @ rise[legs]), spread)
