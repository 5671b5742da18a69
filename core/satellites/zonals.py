"""The even zonal harmonics, from the drift of orbits' nodes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from ..arrays import Floats, Integers
from ..constants import EGM2008_GM, EGM2008_RADIUS
from ..ellipsoid import GRS80, Ellipsoid
from ..global_field.model import GravityModel
from ..messages import Caution, InputError, Message
from .node_rates import NodeRate
from .orbits import Orbit

HIGHEST_SOLVED = 20
HIGHEST_HELD = 120  # at 500 km, that degree is damped ten thousand times
_INSEPARABLE = 0.995  # a correlation


@dataclass(frozen=True)
class ZonalSolution:
    """Unnormalised, tide-free J of each of `degrees`, for a radius of 6,378,136.3 m.

    `residuals` are the rates less the solution's, in degrees a day. `scatter` is their size over
    that expected, and has enlarged the `covariance` if it is above 1.
    """

    degrees: Integers
    values: Floats
    covariance: Floats
    residuals: Floats
    scatter: float
    notes: tuple[Message, ...]

    @property
    def sigmas(self) -> Floats:
        return np.sqrt(self.covariance.diagonal())

    @property
    def correlations(self) -> Floats:
        return self.covariance / np.outer(self.sigmas, self.sigmas)

    @property
    def inverse_flattening(self) -> float:
        """That of the level ellipsoid with this J2. Its error is 1.33e5 times J2's."""
        return (
            1
            / Ellipsoid.from_j2(
                "", EGM2008_RADIUS, float(self.values[0]), EGM2008_GM, GRS80.angular_velocity
            ).flattening
        )


def solve_zonals(
    rates: Sequence[NodeRate], max_degree: int = 4, held: GravityModel | None = None
) -> ZonalSolution:
    """J2 up to `max_degree`, by weighted least squares.

    The higher zonals take the values of the model `held`. With none they count as errors of the
    size that Kaula's rule gives, which lowers the weight of low satellites.
    """
    degrees = np.arange(2, HIGHEST_HELD + 1, 2)
    solved, count = degrees <= max_degree, max_degree // 2
    if not 2 <= max_degree <= HIGHEST_SOLVED or len(rates) < count:
        raise InputError(
            "The degree is {degree}. With {count} usable satellites it must be from 2 to {limit}: "
            "each gives one even zonal.",
            degree=max_degree,
            count=len(rates),
            limit=min(2 * len(rates), HIGHEST_SOLVED),
        )
    partials = np.array([node_partials(rate.orbit, degrees) for rate in rates])
    design, higher, n = partials[:, solved], partials[:, ~solved], degrees[~solved]
    observed, errors = np.array([(rate.zonal, rate.sigma) for rate in rates]).T
    known = n <= (held.degree if held else 0)
    if held:
        cosines = held.potential.cosine[n[known], 0] * (held.radius / EGM2008_RADIUS) ** n[known]
        observed = observed + higher[:, known] @ (cosines * np.sqrt(2 * n[known] + 1))
    unknown = higher[:, ~known] * (1e-5 / n**2 * np.sqrt(2 * n + 1))[~known]
    whiten = _whitener(errors, unknown)
    white = whiten(design)
    scale = np.linalg.norm(white, axis=0)
    if not scale.all() or np.linalg.cond(white / scale) > 1e7:
        raise InputError(
            "These orbits are too alike to separate the zonals up to degree {degree}. Add other "
            "inclinations, or lower the degree.",
            degree=max_degree,
        )
    solver, values = np.linalg.pinv(white / scale) / scale[:, None], np.zeros(count)
    for _ in range(5):  # J2² is a thousandth of J2
        square = (
            np.array([rate.orbit.secular_rates(values[0], 0)[0] for rate in rates])
            - design[:, 0] * values[0]
        )
        values = solver @ whiten((observed - square)[:, None])[:, 0]
        if not 1e-4 < values[0] < 1e-2:
            raise InputError(
                "The rates give J2 = {value:.3g}, where the Earth's is 0.00108. They must be in "
                "degrees a day, and negative for inclinations below 90°.",
                value=values[0],
            )
    residuals, spare = observed - square - design @ values, len(rates) - count
    scatter = (
        float(np.linalg.norm(whiten(residuals[:, None]))) / math.sqrt(spare) if spare else math.nan
    )
    covariance = solver @ solver.T * (scatter**2 if scatter > 1 else 1)
    return ZonalSolution(
        degrees[solved], values, covariance, residuals, scatter, _warnings(covariance, scatter)
    )


def node_partials(orbit: Orbit, degrees: Integers) -> Floats:
    """The node's secular rate for a unit of each even J, in degrees a day, at any eccentricity."""
    e, top = orbit.eccentricity, int(degrees.max())
    series = np.eye(top + 1)[:, degrees]
    slopes = legendre.legval(math.cos(math.radians(orbit.inclination)), legendre.legder(series))
    nearness = 1 + e * np.cos(np.linspace(0, 2 * np.pi, top, endpoint=False))[:, None]
    ratio = EGM2008_RADIUS / (orbit.semimajor_axis * (1 - e * e))
    reach = ((ratio * nearness) ** degrees / nearness).mean(axis=0)
    return orbit.mean_motion * reach * legendre.legval(0.0, series) * slopes


def _whitener(errors: Floats, shared: Floats) -> Callable[[Floats], Floats]:
    """What makes rows independent and of unit variance, under diag(errors²) + shared sharedᵀ."""
    basis, sizes, _ = np.linalg.svd(
        np.c_[shared, 0 * errors] / errors[:, None], full_matrices=False
    )
    shrink = (1 - 1 / np.sqrt(1 + sizes**2))[:, None]

    def whiten(rows: Floats) -> Floats:
        rows = rows / errors[:, None]
        return rows - basis @ (shrink * (basis.T @ rows))

    return whiten


def _warnings(covariance: Floats, scatter: float) -> tuple[Message, ...]:
    notes, sigmas = [], np.sqrt(covariance.diagonal())
    links = abs(covariance / np.outer(sigmas, sigmas)) - np.eye(len(sigmas))
    if len(sigmas) > 1 and (links.max() > _INSEPARABLE or sigmas.max() > 1e-6):
        first, second = sorted(np.unravel_index(links.argmax(), links.shape))
        notes.append(
            Caution(
                "These inclinations cannot separate the zonals well: J{first} and J{second} are "
                "correlated by {link:.4f}. Add other orbits, or lower the degree.",
                first=2 * first + 2,
                second=2 * second + 2,
                link=links.max(),
            )
        )
    if math.isnan(scatter):
        notes.append(Caution("There is no satellite to spare, so nothing checks the solution."))
    elif scatter > 3:
        notes.append(
            Caution(
                "The rates scatter {scatter:.0f} times as much as expected. Look at their "
                "residuals.",
                scatter=scatter,
            )
        )
    return tuple(notes)
