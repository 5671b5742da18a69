"""Astronomic levelling: geoid heights from deflections of the vertical.

Inside this module, `ends` holds the legs' stations as [start or end, leg]. `partials` holds the
rise of a leg in metres for each arc second of deflection, as [ξ or η, start or end, leg].
"""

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
from ..numerics.threads import in_parallel
from ..progress import Progress, silent, stage, watched

_CELLS = 2_000_000  # how much of the matrix from deflections to heights a thread holds at once
_LONG_LEG = 25_000.0  # metres


class Loop(NamedTuple):
    """A closed figure of legs.

    Attributes
    ----------
    stations : list of int
        The indices of its stations, in order.
    length : float
        Its perimeter, in metres.
    misclosure : float
        The sum of the rises around it, in metres.
    sigma : float
        The standard error of the misclosure, in metres.
    """

    stations: list[int]
    length: float
    misclosure: float
    sigma: float

    @property
    def ratio(self) -> float:
        """The size of the misclosure over its standard error, or 0 if that is zero."""
        return abs(self.misclosure) / self.sigma if self.sigma else 0.0


@dataclass(frozen=True)
class AstroLevelling:
    """The result of `level_deflections`.

    Attributes
    ----------
    geoid : array, shape (stations,)
        The geoid height, from zero at the origin, in metres. It is NaN where no leg leads from
        the origin.
    sigma : array, shape (stations,)
        Its standard error, in metres, and NaN at the same stations.
    length : array, shape (legs,)
        The length of the geodesic, in metres.
    rise : array, shape (legs,)
        The rise of the geoid that the leg's two ends give, in metres.
    rise_sigma : array, shape (legs,)
        Its standard error, in metres.
    residual : array, shape (legs,)
        The adjusted rise minus `rise`, in metres.
    loops : tuple of Loop
        The independent loops. Each has its `stations` in order, and its `length`, `misclosure`
        and expected error `sigma` in metres.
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
    """Integrate Helmert's dN = −(ξ cos α + η sin α) ds along the legs of a net.

    A leg takes the mean of the slopes at its two ends, each along the geodesic's azimuth there.
    That is exact for a quadratic geoid. Loops are adjusted with weights of 1/length².

    Errors are propagated from the deflections, so legs that share a station are correlated. The
    errors leave out the geoid's relief between stations.

    Parameters
    ----------
    ellipsoid : Ellipsoid
        The one to which the coordinates and the deflections refer.
    longitude, latitude : array, shape (stations,)
        Geodetic coordinates, in degrees.
    xi, eta : array, shape (stations,)
        The north-south and east-west deflections, in arc seconds.
    legs : array of int, shape (legs, 2)
        The indices of the stations at each leg's start and end.
    origin : int
        The index of the station whose geoid height is zero.
    sigma : float
        The standard error of one ξ or η, in arc seconds.
    progress : function
        Called with the fraction done.

    Returns
    -------
    AstroLevelling

    Raises
    ------
    InputError
        If there is no leg, or a station on a leg has a NaN. Other stations may have NaN.

    References
    ----------
    Hofmann-Wellenhof and Moritz (2006), equation 5-119.

    Examples
    --------
    >>> from geoprumo.core import GRS80
    >>> levelling = level_deflections(GRS80, -47, [-22.0, -21.9], [1.0, 3.0], 0, [[0, 1]])
    >>> print(f"{levelling.geoid[1]:.3f} ± {levelling.sigma[1]:.3f} m")
    -0.107 ± 0.011 m
    """
    longitude, latitude, xi, eta = broadcast_floats(longitude, latitude, xi, eta)
    places = np.array([longitude, latitude])
    deflections = np.array([xi, eta])
    ends = np.asarray(legs, dtype=int).reshape(-1, 2).T
    _check_net(places, deflections, ends, origin)
    start, end = ends
    count = len(longitude)

    lines = inverse(ellipsoid, places[:, start], places[:, end])
    alpha = np.radians([lines.forward, lines.back + 180])
    partials = -ARC_SECOND / 2 * lines.length * np.array([np.cos(alpha), np.sin(alpha)])
    rise = (partials * deflections[:, ends]).sum(axis=(0, 1))

    shortest = max(1.0, 1e-3 * float(np.median(lines.length)))  # bounds the range of the weights
    weight = np.maximum(lines.length, shortest) ** -2.0
    graph = Graph(count, ends)
    normals = NetNormals(graph, origin, weight, stage(progress, 0, 0.1))
    right_side = np.bincount(end, weight * rise, count) - np.bincount(start, weight * rise, count)
    geoid = normals.solve(right_side.astype(float)[:, None])[:, 0]

    variance = _unit_variances(normals, ends, weight * partials, stage(progress, 0.1, 0.9))
    loops = [
        _close_loop(stations, loop_legs, ends, partials, rise, lines.length, sigma)
        for stations, loop_legs in watched(stage(progress, 0.9, 1), graph.loops(origin))
    ]
    return AstroLevelling(
        geoid=geoid,
        sigma=sigma * np.sqrt(variance),
        length=lines.length,
        rise=rise,
        rise_sigma=sigma * np.sqrt((partials**2).sum(axis=(0, 1))),
        residual=geoid[end] - geoid[start] - rise,
        loops=tuple(loops),
    )


def levelling_warnings(levelling: AstroLevelling, with_model: bool) -> list[Message]:
    """Why the standard errors may be too small. `with_model` says that residuals were levelled."""
    warnings: list[Message] = []
    typical_length = float(np.median(levelling.length))
    if typical_length > _LONG_LEG and not with_model:
        warnings.append(
            Caution(
                "The stations are about {length:,.0f} km apart, and miss the geoid's relief "
                "between them. That error can far exceed sigma_m. USE_MODEL removes much of it.",
                length=typical_length / 1000,
            )
        )
    ratio = rms([loop.ratio for loop in levelling.loops])
    # The ratio should be 1. The fewer the loops, the further chance alone can take it.
    largest_by_chance = 1 + 2 / max(len(levelling.loops), 1) ** 0.25
    if ratio > largest_by_chance:
        warnings.append(
            Caution(
                "The loops miss by {ratio:.1f} times what SIGMA explains, so sigma_m is too small. "
                "Look for a blunder in the worst loops, or raise SIGMA.",
                ratio=ratio,
            )
        )
    return warnings


def _check_net(places: Floats, deflections: Floats, ends: Integers, origin: int) -> None:
    count = places.shape[1]
    ends_exist = (ends >= 0).all() and (ends < count).all()
    if not (ends.size and ends_exist and 0 <= origin < count):
        raise InputError("Levelling needs a leg or more, between stations that exist.")
    if not np.isfinite([places[:, ends], deflections[:, ends]]).all():
        raise InputError("Each station on a leg needs its coordinates and both deflections.")


def _unit_variances(
    normals: NetNormals, ends: Integers, weighted_partials: Floats, progress: Progress
) -> Floats:
    """Each height's variance in m², if every deflection has a standard error of 1″.

    The net is solved for 1″ in each deflection alone, and the squares of the effects are summed.
    The stations are taken a block at a time, to bound the memory.
    """
    count = normals.count
    block = max(1, _CELLS // (2 * count))

    def share_of_block(first: int) -> Floats:
        side, leg = np.nonzero((ends >= first) & (ends < first + block))
        station_in_block = ends[side, leg] - first
        terms = weighted_partials[:, side, leg].T
        right_sides = np.zeros((count, block, 2))
        np.add.at(right_sides, (ends[0, leg], station_in_block), -terms)
        np.add.at(right_sides, (ends[1, leg], station_in_block), terms)
        effects = normals.solve(right_sides.reshape(count, -1))
        return np.einsum("ij,ij->i", effects, effects)

    variance = np.zeros(count)
    for share in in_parallel(share_of_block, range(0, count, block), progress):
        variance += share
    return variance


def _close_loop(
    stations: list[int],
    legs: list[int],
    ends: Integers,
    partials: Floats,
    rise: Floats,
    length: Floats,
    sigma: float,
) -> Loop:
    """The loop in which `legs[k]` joins `stations[k]` to the next, in either direction."""
    runs_forward = ends[0, legs] == stations
    sign = np.where(runs_forward, 1, -1)
    leaving_side = np.where(runs_forward, 0, 1)
    leaving = sign * partials[:, leaving_side, legs]
    arriving = sign * partials[:, 1 - leaving_side, legs]
    # A station's deflection counts in the leg that leaves it, and in the one before.
    effect = leaving + np.roll(arriving, 1, axis=1)
    return Loop(
        stations=stations,
        length=float(length[legs].sum()),
        misclosure=float(sign @ rise[legs]),
        sigma=sigma * float(np.sqrt((effect**2).sum())),
    )
