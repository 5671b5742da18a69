"""The result of remove-compute-restore: the model, and what the regional data add to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Floats
from ..datums.crs import CoordinateSystem
from ..geometry.node_grid import NodeGrid
from ..geometry.raster_grid import RasterGrid
from ..geometry.spline import sample_spline
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import Quantity
from ..messages import Message
from ..progress import Progress, silent, stage, stages
from .kernels import StokesKernel


@dataclass(frozen=True)
class RegionalField:
    """A global model, improved by a region's anomalies. `remove_compute_restore` makes it.

    The model is summed at each place that is asked for. What the data add to it is interpolated
    between their nodes, by a cubic spline.

    Attributes
    ----------
    field : GravityField
        The global model that was removed.
    kernel : StokesKernel
        The kernel that was used, with its degree and its cap.
    residuals : NodeGrid
        What was integrated, in mGal on a grid in degrees: the anomalies, plus any terrain
        correction, less the model's. It is NaN in gaps.
    terrain_radius : float or None
        How far the terrain corrections reach, in metres, if they were computed from the DEM.
    notes : tuple of Message
        What was assumed, and what looks wrong in the data.
    """

    field: GravityField
    kernel: StokesKernel
    residuals: NodeGrid
    terrain_radius: float | None
    notes: tuple[Message, ...]
    _grid: RasterGrid
    _additions: dict[Quantity, Floats]
    _cover: Floats
    _has_dem: bool

    def at_points(
        self,
        quantities: Sequence[Quantity],
        x: ArrayLike,
        y: ArrayLike,
        *,
        crs: CoordinateSystem | None = None,
        progress: Progress = silent,
    ) -> dict[Quantity, Floats]:
        """The results at any places.

        Parameters
        ----------
        quantities : sequence of Quantity
            Some of those that were computed.
        x, y : array
            Coordinates in `crs`.
        crs : CoordinateSystem, optional
            The results refer to its datum. The default is longitude and latitude in degrees, on
            the datum of the anomalies.
        progress : callable
            Is called with the fraction done.

        Returns
        -------
        dict of Quantity to array
            Heights in metres and deflections in arc seconds, in the shape of the coordinates. They
            are NaN outside the data, next to a void of the DEM, and where a coordinate is NaN.
        """
        crs = crs or self._grid.crs
        field = self.field.on_datum(crs.datum)
        longitude, latitude = crs.to_geographic(x, y)
        results: dict[Quantity, Floats] = {}
        for quantity, part in stages(progress, quantities):
            addition = self._sample(self._addition(quantity), x, y, crs, stage(part, 0, 0.3))
            restored = restored_quantity(quantity, self._has_dem)
            model = field.at_points([restored], longitude, latitude, progress=stage(part, 0.3, 1))
            results[quantity] = model[restored] + addition
        return results

    def on_grid(
        self,
        quantity: Quantity,
        x: ArrayLike,
        y: ArrayLike,
        *,
        crs: CoordinateSystem | None = None,
        progress: Progress = silent,
    ) -> Floats:
        """One result at the nodes of a grid, which is much quicker than `at_points`.

        Parameters
        ----------
        quantity : Quantity
            One of those that were computed.
        x : array, shape (columns,)
        y : array, shape (rows,)
            The coordinates in `crs` of the grid's columns and of its rows.
        crs, progress
            As in `at_points`.

        Returns
        -------
        array, shape (rows, columns)
            As `at_points` gives it.
        """
        crs = crs or self._grid.crs
        x = np.asarray(x, dtype=float).ravel()
        y = np.asarray(y, dtype=float).ravel()
        addition = self._addition(quantity)
        field = self.field.on_datum(crs.datum)
        restored = restored_quantity(quantity, self._has_dem)
        model_progress = stage(progress, 0, 0.7)
        if crs.has_graticule_axes and crs.datum.is_geocentric:
            longitudes, _ = crs.to_geographic(x, 0)
            _, latitudes = crs.to_geographic(0, y)
            model = field.on_grid(restored, longitudes, latitudes, progress=model_progress)
        else:
            longitude, latitude = crs.to_geographic(x, y[:, None])
            model = field.at_points(
                [restored], longitude, latitude, interpolate=True, progress=model_progress
            )[restored]
        return model + self._sample(addition, x, y[:, None], crs, stage(progress, 0.7, 1))

    def cover(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        crs: CoordinateSystem | None = None,
        progress: Progress = silent,
    ) -> Floats:
        """The share of each place's cap that has data. The rest of it takes the model's anomalies.

        Parameters
        ----------
        x, y, crs, progress
            As in `at_points`.

        Returns
        -------
        array
            From 0 to 1, and NaN outside the data.
        """
        return self._sample(self._cover, x, y, crs or self._grid.crs, progress).clip(0, 1)

    def _addition(self, quantity: Quantity) -> Floats:
        if quantity not in self._additions:
            raise ValueError(f"{quantity} was not among the quantities of remove_compute_restore")
        return self._additions[quantity]

    def _sample(
        self, values: Floats, x: ArrayLike, y: ArrayLike, crs: CoordinateSystem, progress: Progress
    ) -> Floats:
        """`values`, which are on the nodes of the data, at places in `crs`."""
        longitude, latitude = crs.locate_in(self._grid.crs, x, y)
        return sample_spline(
            self._grid, lambda window: values[window.slices], longitude, latitude, progress
        )


def restored_quantity(quantity: Quantity, has_dem: bool) -> Quantity:
    """The quantity of the model that is restored to give `quantity`.

    With a DEM, the geoid starts from the model's height anomaly. The model's own geoid includes a
    correction series for the terrain, which the indirect effect would then count a second time.
    """
    if has_dem and quantity is Quantity.GEOID_HEIGHT:
        return Quantity.HEIGHT_ANOMALY
    return quantity
