"""A datum shift from common points, by least squares."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats
from ..constants import ARC_SECOND
from ..ellipsoid import Ellipsoid, local_axes
from ..messages import Caution, InputError, Message
from ..progress import Progress, silent
from .datum import Helmert
from .pipelines import helmert_steps, in_degrees, pipeline

FALSE_ALARM = 0.01  # the chance that points with no blunder among them yield an outlier
_LEAST_SIGMA = 0.001  # metres: no survey is better, so no smaller residual is a blunder
_LOOK_AHEAD = 5  # points set aside on trial, since blunders hide one another
_WEAK = 30  # a translation's error over a coordinate's, from which the geometry is weak
_SINGULAR = 1e-7  # of the largest singular value: 0.6 m in the Earth's radius
_RADIUS = 6.4e6  # brings rotations and scale to the size of translations


@dataclass(frozen=True)
class ShiftEstimate:
    """`sigmas` are the standard errors of `helmert`'s values, in their units, and `sigma` that of
    one coordinate in metres: NaN where not estimated or with no redundancy. `residuals` are target
    minus shifted source as [north, east, up][point], in metres. `outliers` were left out.
    """

    helmert: Helmert
    sigmas: tuple[float, ...]
    sigma: float
    redundancy: int
    residuals: Floats
    outliers: Booleans
    pipeline: str
    notes: tuple[Message, ...]


class _Fit(NamedTuple):
    unknowns: Floats
    cofactors: Floats
    basis: Floats  # [point, coordinate, unknown], orthonormal
    residuals: Floats
    redundancy: int


def estimate_shift(
    source: ArrayLike,
    target: ArrayLike,
    source_ellipsoid: Ellipsoid,
    target_ellipsoid: Ellipsoid,
    *,
    seven: bool = False,
    progress: Progress = silent,
) -> ShiftEstimate:
    """Three translations or, with `seven`, rotations and scale too, with equal weights.

    `source` and `target` have the rows longitude and latitude, and may have a third of ellipsoidal
    heights. Without it only horizontal differences count, and the scale is held at zero.
    """
    old, new = np.asarray(source, dtype=float), np.asarray(target, dtype=float)
    axes = min(len(old), len(new))
    start, end = (
        np.array(ellipsoid.to_cartesian(points[0], points[1], points[2] if axes == 3 else 0))
        for ellipsoid, points in ((source_ellipsoid, old), (target_ellipsoid, new))
    )
    count = 3 if not seven else 7 if axes == 3 else 6
    local = local_axes(new[0], new[1]).transpose(2, 0, 1)[:, :axes]
    design = local @ _design(start / _RADIUS)[..., :count]
    observed = (local @ (end - start).T[..., None])[..., 0]
    if _fit(design, observed) is None:
        raise InputError(
            "The common points, {points} in all, cannot determine {count} parameters: they are too "
            "few, too close together or on one line. Add points that are spread over an area, or "
            "estimate three parameters.",
            points=len(observed),
            count=7 if seven else 3,
        )
    outliers, fit = _without_outliers(design, observed, progress)

    scale = fit.unknowns[6] / _RADIUS if count == 7 else 0.0
    units = np.array([1, 1, 1, *[1 / (_RADIUS * ARC_SECOND * (1 + scale))] * 3, 1e6 / _RADIUS])[
        :count
    ]
    helmert = Helmert(*(fit.unknowns * units).tolist())
    sigma = math.sqrt((fit.residuals**2).sum() / fit.redundancy) if fit.redundancy else math.nan
    dilution = np.sqrt(fit.cofactors)
    residuals = np.full((3, len(observed)), np.nan)
    residuals[:axes] = (observed - design @ fit.unknowns).T
    return ShiftEstimate(
        helmert=helmert,
        sigmas=(*(sigma * dilution * units).tolist(), *[math.nan] * (7 - count)),
        sigma=sigma,
        redundancy=fit.redundancy,
        residuals=residuals,
        outliers=outliers,
        pipeline=pipeline(in_degrees(helmert_steps(source_ellipsoid, helmert, target_ellipsoid))),
        notes=_warnings(seven, axes, fit.redundancy, float(dilution[:3].max())),
    )


def _design(points: Floats) -> Floats:
    """[point, XYZ, unknown]. With the rotations multiplied by 1 + scale, the model is linear."""
    x, y, z = points
    o, i = np.zeros_like(x), np.ones_like(x)
    rows = [[i, o, o, o, z, -y, x], [o, i, o, -z, o, x, y], [o, o, i, y, -x, o, z]]
    return np.array(rows).transpose(2, 0, 1)


def _fit(design: Floats, observed: Floats) -> _Fit | None:
    """None if the unknowns are not determined."""
    count = design.shape[-1]
    if observed.size < count:
        return None
    basis, sizes, directions = np.linalg.svd(design.reshape(-1, count), full_matrices=False)
    if sizes[-1] < _SINGULAR * sizes[0]:
        return None
    inverse = directions.T / sizes
    unknowns = inverse @ (basis.T @ observed.ravel())
    cofactors, residuals = (inverse**2).sum(axis=1), observed - design @ unknowns
    return _Fit(unknowns, cofactors, basis.reshape(design.shape), residuals, observed.size - count)


def _without_outliers(
    design: Floats, observed: Floats, progress: Progress
) -> tuple[Booleans, _Fit]:
    """Set aside the worst point in turn. Those up to the last that fails an F test are outliers."""
    total, axes = observed.shape
    kept, failed, trials = np.ones(total, bool), False, 0
    while fit := _fit(design[kept], observed[kept]):
        progress(0.5)
        if failed or kept.all():
            best, trials = (~kept, fit), 0
        if trials == _LOOK_AHEAD or fit.redundancy <= axes or (~kept).sum() + 1 > total / 3:
            break
        # What the sum of squares would lose without each point.
        freedom = np.eye(axes) - fit.basis @ fit.basis.transpose(0, 2, 1) + 1e-9 * np.eye(axes)
        gain = (fit.residuals * np.linalg.solve(freedom, fit.residuals[..., None])[..., 0]).sum(
            axis=1
        )
        left = fit.redundancy - axes
        rest = max((fit.residuals**2).sum() - gain.max(), left * _LEAST_SIGMA**2)
        chance = _beta_tail(rest / (rest + gain.max()), left / 2, axes / 2)
        # A later trial follows the removal of the worst points, which flatters the rest.
        failed = chance * kept.sum() < FALSE_ALARM / 2 / 10**trials
        kept[np.flatnonzero(kept)[gain.argmax()]] = False
        trials += 1
    return best


def _beta_tail(x: float, a: float, b: float) -> float:
    """The regularised incomplete beta function for b ≥ 1, by the midpoint rule, to about 0.1%."""
    t = x * ((np.arange(1000) + 0.5) / 1000) ** (1 / a)
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return float(math.exp(a * math.log(x) - log_beta) / a * ((1 - t) ** (b - 1)).mean())


def _warnings(seven: bool, axes: int, redundancy: int, dilution: float) -> tuple[Message, ...]:
    notes: list[Message] = []
    if axes == 2:
        notes.append(
            Caution("There are no ellipsoidal heights, so only horizontal differences count.")
        )
    if axes == 2 and seven:
        notes.append(
            Caution(
                "Points without heights cannot determine seven parameters: the scale is held at 0."
            )
        )
    if not redundancy:
        notes.append(
            Caution("There are no more coordinates than parameters, so nothing checks them.")
        )
    if dilution > _WEAK:
        notes.append(
            Caution(
                "The points span too small an area, and cannot determine the {count} parameters "
                "separately: an error of 1 cm in them makes {error:.3g} m in a translation. Use "
                "the parameters only together, and only among these points.",
                count=7 if seven else 3,
                error=dilution / 100,
            )
        )
    return tuple(notes)
