"""Quantities at geocentric positions, by whichever route is quickest."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Complexes, Floats
from ..progress import Progress, stage, stages
from .conventions import Conventions
from .lattice import Lattice, sum_at_points
from .legendre import spectra_along_parallels
from .model import GravityModel
from .quantities import HEIGHTS, Quantity, factor_of, sum_of
from .series import WeightedSeries
from .shell import Slope, shells, sum_in_shell

_NUDGE = 5e-7  # radians to either side for ∂/∂ψ: at degree 2190, an error of 2e-7 of the slope
_NEAR_POLE = 89.95  # degrees; beyond it, η cannot be had from a slope along the parallel


class Synthesis:
    """One band of a model's disturbing potential. Positions are geodetic on the normal ellipsoid,
    in degrees and metres. The geoid height must only be asked for at height 0.
    """

    def __init__(
        self, model: GravityModel, conventions: Conventions, min_degree: int, max_degree: int
    ) -> None:
        self._model, self._conventions, self._normal = model, conventions, conventions.normal
        self._degree = max_degree
        self._band = (np.arange(max_degree + 1) >= min_degree).astype(float)

    def on_grid(
        self,
        quantity: Quantity,
        longitude: Floats,
        latitude: Floats,
        height: float,
        progress: Progress,
    ) -> Floats:
        """Values as [latitude, longitude]."""
        lattice = self._lattice([quantity], height)
        return lattice.on_grid(np.radians(latitude), np.radians(longitude), progress)

    def at_points(
        self,
        quantities: Sequence[Quantity],
        points: Floats,
        interpolate: bool | None,
        progress: Progress,
    ) -> Floats:
        """Values as [point, quantity]. `points` has the rows longitude, latitude and height."""
        values = np.empty((points.shape[1], len(quantities)))
        exact = np.zeros(points.shape[1], bool)
        layers = []
        for layer in shells(points[2], self._degree, self._model.radius):
            lattice = self._lattice(quantities, 0.0)
            worthwhile = lattice.is_worthwhile(np.radians(points[1, layer]))
            if worthwhile if interpolate is None else interpolate:
                layers.append(layer)
            else:
                exact[layer] = True
        share = 1.0 if not exact.any() else len(layers) / (len(layers) + 1)
        for layer, report in stages(stage(progress, 0, share), layers):
            if np.ptp(points[2, layer]):
                values[layer] = self._in_shell(quantities, points[:, layer], report)
                exact[layer] = (abs(points[1, layer]) > _NEAR_POLE) & (Quantity.ETA in quantities)
            else:
                longitude, latitude = np.radians(points[:2, layer])
                lattice = self._lattice(quantities, points[2, layer[0]])
                for part, found in lattice.at_points(latitude, longitude, report):
                    values[layer[part]] = found[:, 0, 0]
        if exact.any():
            values[exact] = self._exactly(quantities, points[:, exact], stage(progress, share, 1))
        return values

    def _lattice(self, quantities: Sequence[Quantity], height: float) -> Lattice:
        def spectra(phi: Floats, progress: Progress) -> Complexes:
            return self._spectra(quantities, np.degrees(phi), np.full(len(phi), height), progress)

        return Lattice(self._degree, len(quantities), spectra)

    def _exactly(
        self, quantities: Sequence[Quantity], points: Floats, progress: Progress
    ) -> Floats:
        longitude, latitude, height = points
        return sum_at_points(
            lambda part, report: self._spectra(quantities, latitude[part], height[part], report),
            np.radians(longitude),
            progress,
        )

    def _in_shell(
        self, quantities: Sequence[Quantity], points: Floats, progress: Progress
    ) -> Floats:
        longitude, latitude, height = points
        psi, radius = self._spherical(latitude, height)
        middle = (height.min() + height.max()) / 2
        values = np.empty((len(psi), len(quantities)))
        for part, sums in sum_in_shell(
            self._potential(self._band[None]),
            [sum_of(quantity) for quantity in quantities],
            self._model.radius,
            (self._normal.semimajor_axis + middle, self._normal.semiminor_axis + middle),
            (np.radians(longitude), psi, radius),
            progress,
        ):
            factors, constants = self._scaling(quantities, latitude[part], height[part])
            values[part] = sums * factors + constants
        return values

    def _spectra(
        self, quantities: Sequence[Quantity], latitude: Floats, height: Floats, progress: Progress
    ) -> Complexes:
        """The quantities along parallels, as Z[parallel, quantity, m]."""
        sums = [sum_of(quantity) for quantity in quantities]
        distinct = list({one.shifts: one for one in sums}.values())
        degrees = np.arange(self._degree + 1.0)
        terms = [self._potential(np.array([self._band * one.weight(degrees) for one in distinct]))]
        correction = self._model.correction if Quantity.GEOID_HEIGHT in quantities else None
        if correction:
            terms.append(
                WeightedSeries(correction, self._band[None, : correction.degree + 1], False)
            )

        psi, radius = self._spherical(latitude, height)
        nudges = [-_NUDGE, _NUDGE] if Quantity.XI in quantities else [0.0]
        sides = np.add.outer(nudges, psi)
        ratio = np.tile(self._model.radius / radius, len(nudges))
        found = spectra_along_parallels(terms, sides.ravel(), ratio, progress)
        potential, *corrections = (z.reshape(*sides.shape, *z.shape[1:]) for z in found)

        factors, constants = self._scaling(quantities, latitude, height)
        spectra = np.empty((len(psi), len(quantities), len(degrees)), complex)
        for index, (quantity, one) in enumerate(zip(quantities, sums)):
            parts = potential[:, :, [other.shifts for other in distinct].index(one.shifts)]
            if one.slope is Slope.NORTH:
                shares = np.sign(nudges)[:, None] / (2 * _NUDGE)
            else:
                shares = 1 / (
                    len(nudges) * (np.cos(sides) if one.slope is Slope.EAST else np.ones(1))
                )
            spectrum = spectra[:, index]
            spectrum[:] = (parts * (shares * factors[:, index])[..., None]).sum(axis=0)
            if one.slope is Slope.EAST:
                spectrum *= 1j * degrees
            if quantity is Quantity.GEOID_HEIGHT and corrections:
                spectrum += corrections[0][:, :, 0].mean(axis=0)
        spectra[..., 0] += constants
        return spectra

    def _potential(self, weights: Floats) -> WeightedSeries:
        change = self._conventions.zonal_change
        return WeightedSeries(self._model.potential, weights, zonal_change=change)

    def _spherical(self, latitude: Floats, height: Floats) -> tuple[Floats, Floats]:
        axial, z = self._normal.meridian_plane(latitude, height)
        return np.arctan2(z, axial), np.hypot(axial, z)

    def _scaling(
        self, quantities: Sequence[Quantity], latitude: Floats, height: Floats
    ) -> tuple[Floats, Floats]:
        """As [point, quantity]: what multiplies each sum, and the closed-form terms added to it."""
        conventions = self._conventions
        psi, radius = self._spherical(latitude, height)
        gravity = 1e-5 * self._normal.normal_gravity(latitude, height)
        factors = np.column_stack(
            [factor_of(q, self._model.gm, radius, gravity) for q in quantities]
        )
        constants = np.zeros_like(factors)
        for index, quantity in enumerate(quantities):
            if conventions.direct_tide:  # in the sums' terms, a potential in r² is of degree −3
                one = sum_of(quantity)
                shape = {
                    Slope.NONE: 1.5 * np.sin(psi) ** 2 - 0.5,
                    Slope.NORTH: 1.5 * np.sin(2 * psi),
                    Slope.EAST: 0 * psi,
                }[one.slope]
                size = conventions.direct_tide * math.sqrt(5) * one.weight(np.array(-3.0))
                constants[:, index] = size * shape * (radius / self._model.radius) ** 3
                constants[:, index] *= factors[:, index]
            if quantity in HEIGHTS:
                offset = conventions.height_offset - conventions.potential_offset / gravity
                constants[:, index] += offset
        return factors, constants
