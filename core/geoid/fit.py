"""A surface through the differences between benchmarks and a geoid."""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..messages import InputError
from ..numerics.collocation import Collocation, CrossCheck
from ..numerics.plane import ON_ONE_LINE, Plane, breadth, unit_vectors
from ..numerics.statistics import rms
from ..numerics.survey import FEWEST_STATIONS
from ..progress import Progress, silent, stage


class Surface(Enum):
    COLLOCATION = "a plane, and collocation of what it leaves"
    BIAS = "a bias"
    PLANE = "a plane"
    FOUR_PARAMETERS = "a bias and a translation of the ellipsoid"


_TERMS = {Surface.COLLOCATION: 3, Surface.BIAS: 1, Surface.PLANE: 3, Surface.FOUR_PARAMETERS: 4}


class CorrectorSurface:
    """Fitted to `differences` in metres: h − H − N at each benchmark.

    `residual` is each difference less the surface, and `check` the same for a surface fitted
    without that benchmark. It is NaN where there is none to spare.
    """

    def __init__(
        self,
        longitude: ArrayLike,
        latitude: ArrayLike,
        differences: ArrayLike,
        surface: Surface = Surface.COLLOCATION,
        *,
        progress: Progress = silent,
    ) -> None:
        longitude, latitude, differences = broadcast_floats(longitude, latitude, differences)
        self._plane, self._terms = Plane.around(longitude, latitude), _TERMS[surface]
        self._check_layout(longitude, latitude, surface)
        design = self._design(longitude, latitude)
        scale = np.linalg.norm(design, axis=0)
        self._solver = np.linalg.pinv(design / scale) / scale[:, None]
        self._trend = self._solver @ differences
        left = differences - design @ self._trend
        kept = 1 - np.einsum("ij,ji->i", design, self._solver)
        kept, spare = np.where(kept > 1e-9, kept, np.nan), len(left) - self._terms
        self._sigma = math.sqrt(left @ left / spare) if spare else math.nan
        self.collocation: Collocation | None = None
        if surface is Surface.COLLOCATION:
            self.collocation = Collocation(
                longitude, latitude, left, robust=False, progress=stage(progress, 0, 0.3)
            )
            check = self.collocation.cross_check(stage(progress, 0.3, 0.5))
            # Without a benchmark the plane tilts too, and collocation makes up only part of that.
            change = np.zeros(len(left))
            for term, start in ((1, 0.5), (2, 0.7)):
                tilt = Collocation(
                    longitude, latitude, design[:, term], covariance=self.collocation.covariance
                )
                missed = tilt.cross_check(stage(progress, start, start + 0.2)).residual
                change += missed * self._solver[term] * left / kept
            self.check = check._replace(residual=check.residual + change)
        else:
            others = np.sqrt(np.maximum(left @ left - left**2 / kept, 0) / max(spare - 1, 1) / kept)
            bar = 4 * (1 + 5 / (spare - 1)) if spare > 1 else math.nan  # as Student's t widens
            self.check = CrossCheck(left / kept, others, abs(left / kept) > bar * others + 1e-6)
        found = self.predict(longitude, latitude, errors=False, progress=stage(progress, 0.9, 1))
        self.residual = differences - found[0]

    def predict(
        self,
        longitude: ArrayLike,
        latitude: ArrayLike,
        *,
        errors: bool = True,
        progress: Progress = silent,
    ) -> tuple[Floats, Floats]:
        """The surface, and the standard error with which it foretells a new benchmark."""
        longitude, latitude = broadcast_floats(longitude, latitude)
        design = self._design(longitude, latitude)
        trend = np.einsum("...i,i->...", design, self._trend)
        if self.collocation:
            signal, sigma = self.collocation.predict(
                longitude, latitude, errors=errors, progress=progress
            )
            return trend + signal, sigma
        leverage = np.einsum("...i,ij,...j->...", design, self._solver @ self._solver.T, design)
        return trend, self._sigma * np.sqrt(1 + leverage)

    def _design(self, longitude: Floats, latitude: Floats) -> Floats:
        """1, and the place's unit vector to the east, north and up of the centre, as
        [..., term].
        """
        east, north, up = np.einsum(
            "ij,j...->i...", self._plane.axes, unit_vectors(longitude, latitude)
        )
        return np.stack([1 + 0 * east, east, north, 1 - up][: self._terms], axis=-1)

    def _check_layout(self, longitude: Floats, latitude: Floats, surface: Surface) -> None:
        fewest = FEWEST_STATIONS if surface is Surface.COLLOCATION else self._terms
        count = len(np.unique(longitude + 1j * latitude))
        if count < fewest:
            raise InputError(
                "This surface needs benchmarks at {fewest} places or more, and there are {count}. "
                "Choose a simpler one.",
                fewest=fewest,
                count=count,
            )
        if self._terms > 1 and breadth(self._plane.project(longitude, latitude)) < ON_ONE_LINE:
            raise InputError(
                "The benchmarks lie on one line, so the tilt across it cannot be found. Choose a "
                "bias alone, or add benchmarks to the side."
            )


def check_sign(observed: Floats, modelled: Floats) -> None:
    if rms(observed - modelled) > 5 and rms(observed + modelled) < rms(observed - modelled) / 4:
        raise InputError(
            "The benchmarks' geoid heights have the wrong sign. They must be the ellipsoidal "
            "height minus the levelled one: are the two fields swapped?"
        )
