"""Stokes's function and its modifications, within a spherical cap."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre

from ..arrays import ArrayLike, Floats
from ..messages import InputError
from ..numerics.blas import inverse, product

LARGEST_CAP = 30.0  # degrees
LARGEST_DEGREE = 2190
_TABLE = 2**14
_STABLE = 12.0  # degree × cap in radians, beyond which the least-squares modification is singular


class Modification(Enum):
    WONG_GORE = "Wong-Gore"  # without the degrees up to `degree`
    STOKES = "Stokes"
    MEISSL = "Meissl"  # less its value at the cap's rim
    FEATHERSTONE_EVANS_OLLIVER = "Featherstone-Evans-Olliver"  # Vaníček and Kleusberg's, likewise

    @property
    def has_degree(self) -> bool:
        return self not in (Modification.STOKES, Modification.MEISSL)


@dataclass(frozen=True)
class StokesKernel:
    """A kernel that is zero beyond `cap` degrees. Only two modifications use `degree`."""

    modification: Modification
    cap: float
    degree: int = 0

    def __post_init__(self) -> None:
        if not 0 < self.cap <= LARGEST_CAP:
            raise InputError(
                "The cap is {cap:g}. It must be in degrees, above 0 and at most {limit:g}.",
                cap=self.cap,
                limit=LARGEST_CAP,
            )
        limit = LARGEST_DEGREE
        if self.modification is Modification.FEATHERSTONE_EVANS_OLLIVER:
            limit = min(limit, int(_STABLE / math.radians(self.cap)))
        if self.modification.has_degree and not 2 <= self.degree <= limit:
            raise InputError(
                "The kernel's degree is {degree}. With this kernel and cap, it must be from 2 to "
                "{limit}.",
                degree=self.degree,
                limit=limit,
            )

    def __str__(self) -> str:
        degree = f", degree {self.degree}" * self.modification.has_degree
        return f"{self.modification.value}{degree}, cap {self.cap:.4g} degrees"

    def __call__(self, distance: ArrayLike) -> Floats:
        """The kernel at a spherical `distance` in degrees, above zero."""
        return self.values(np.sin(np.radians(distance) / 2))

    @property
    def rim(self) -> float:
        """sin(ψ/2) at the cap's rim. The methods below take that, and not ψ itself."""
        return math.sin(math.radians(self.cap) / 2) * (1 + 1e-9)  # a node on the rim is inside

    def values(self, sine: Floats) -> Floats:
        return (1 / sine + self.regular(sine)) * (sine <= self.rim)

    def slopes(self, sine: Floats) -> Floats:
        """The derivative by ψ: Vening Meinesz's function, modified."""
        singular = -np.sqrt(1 - sine * sine) / (2 * sine * sine)
        return (singular + self.regular_slope(sine)) * (sine <= self.rim)

    def regular(self, sine: Floats) -> Floats:
        """The kernel less its pole, 1/sin(ψ/2)."""
        return self._look_up(self._tables[0], sine)

    def regular_slope(self, sine: Floats) -> Floats:
        return self._look_up(self._tables[1], sine)

    def response(self, degrees: ArrayLike) -> Floats:
        """The share of the geoid of each degree that the integral over the cap gives back."""
        wanted = np.asarray(degrees)
        psi, weights = _gauss(np.linspace(0, math.radians(self.cap), 101))
        ring = self.values(np.sin(psi / 2)) * np.sin(psi) * weights
        moments = np.einsum("i,ij->j", ring, legendre.legvander(np.cos(psi), wanted.max()))
        return (wanted - 1) / 2 * moments[wanted]

    def _look_up(self, table: Floats, sine: Floats) -> Floats:
        place = np.minimum(sine * (_TABLE / self.rim), _TABLE - 1e-6)
        low = place.astype(np.intp)
        return table[low] + (place - low) * (table[low + 1] - table[low])

    @cached_property
    def _tables(self) -> tuple[Floats, Floats]:
        sine = np.linspace(0, self.rim, _TABLE + 1)
        sine[0] = sine[1] / 4  # the logarithm has a weak pole of its own
        values = _regular_stokes(sine) - legendre.legval(1 - 2 * sine * sine, self._removed())
        if self.modification in (Modification.MEISSL, Modification.FEATHERSTONE_EVANS_OLLIVER):
            values -= values[-1] + 1 / self.rim
        return values, np.gradient(values, 2 * np.arcsin(sine))

    def _removed(self) -> Floats:
        """The Legendre series that is taken from Stokes's function."""
        if not self.modification.has_degree:
            return np.zeros(1)
        n = np.arange(2, self.degree + 1)
        series = (2 * n + 1) / (n - 1)
        if self.modification is Modification.FEATHERSTONE_EVANS_OLLIVER:
            # The series that comes nearest to the function outside the cap, by least squares.
            rim = math.radians(self.cap)
            edges = np.union1d(
                np.geomspace(rim, math.pi, 30), np.linspace(rim, math.pi, self.degree // 3)
            )
            psi, weights = _gauss(edges)
            root, sine = np.sqrt(weights * np.sin(psi)), np.sin(psi / 2)
            basis = legendre.legvander(np.cos(psi), self.degree)[:, 2:] * root[:, None]
            wanted = (1 / sine + _regular_stokes(sine)) * root
            normals = product(basis.T, basis.copy())
            series = np.einsum("ij,j->i", inverse(normals), np.einsum("k,kj->j", wanted, basis))
        return np.append([0, 0], series)


def _regular_stokes(sine: Floats) -> Floats:
    cosine = 1 - 2 * sine * sine
    return 1 - 6 * sine - 5 * cosine - 3 * cosine * np.log(sine + sine * sine)


def _gauss(edges: Floats) -> tuple[Floats, Floats]:
    """Nodes and weights of a 16-point rule between each two `edges`."""
    nodes, weights = legendre.leggauss(16)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (nodes + 1)).ravel(), (half * weights).ravel()
