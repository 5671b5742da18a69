"""A regional geoid, quasigeoid and deflections from a grid of anomalies: remove-compute-restore."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats
from ..constants import CRUST_DENSITY
from ..datums.crs import CoordinateSystem
from ..geometry.extent import Extent
from ..geometry.geographic import geographic_grid, nodes_of, part_of
from ..geometry.node_grid import NodeGrid
from ..geometry.raster_grid import RasterGrid
from ..geometry.raster_source import RasterSource
from ..geometry.spline import sample_spline
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import DEFLECTIONS, HEIGHTS, Quantity
from ..global_field.terrain import check_elevations
from ..gravity.terrain_correction import Sea, Terrain
from ..messages import Caution, InputError, Message
from ..numerics.statistics import rms
from ..progress import Progress, silent, stage, stages
from .checks import check_milligals, warning_about_cover, warning_about_residuals
from .defaults import choose_kernel, usual_crs, usual_field
from .integrals import cap_cover, stokes_integral, vening_meinesz_integral
from .kernels import Modification, StokesKernel
from .topography import deflections_of, indirect_effect, separation

MOST_PIXELS = 12_000_000  # of anomalies, in the extent and a cap's width around it
_MARGIN = 18  # pixels beyond the cap, for the spline
_TERRAIN_RADIUS = 50_000.0  # metres; what lies beyond is as smooth as the model
_MOST_VOIDS = 0.01  # the share of the anomalies that may lack a height or a terrain correction


def remove_compute_restore(
    anomalies: NodeGrid | RasterSource,
    quantities: Sequence[Quantity] = HEIGHTS,
    *,
    dem: NodeGrid | RasterSource | None = None,
    terrain: NodeGrid | RasterSource | None = None,
    crs: CoordinateSystem | None = None,
    field: GravityField | None = None,
    extent: tuple[float, float, float, float] | None = None,
    density: float = CRUST_DENSITY,
    modification: Modification = Modification.WONG_GORE,
    degree: int | None = None,
    cap: float | None = None,
    progress: Progress = silent,
) -> RegionalField:
    """Compute a regional geoid, quasigeoid or deflections from a grid of free-air anomalies.

    1. Remove: a global model's anomalies are subtracted. With a DEM, the terrain correction is
       added, which makes them Faye anomalies (Helmert's second condensation).
    2. Compute: what is left is integrated over a spherical cap, by Stokes's formula for heights
       and by Vening Meinesz's for deflections. With a DEM, the indirect effect is added, and the
       quasigeoid follows from the geoid and the Bouguer anomaly.
    3. Restore: the result adds the model back, at whatever places it is asked for.

    Gaps, and all beyond the grid, take the model's anomalies. So the data should reach a cap's
    width, about 1°, beyond where results are wanted.

    Parameters
    ----------
    anomalies : NodeGrid
        Free-air anomalies in mGal, with the atmospheric correction, and NaN in gaps. A projected
        grid is resampled to degrees.
    quantities : sequence of Quantity
        Any of `GEOID_HEIGHT`, `HEIGHT_ANOMALY` (the quasigeoid), `XI` and `ETA`. The default is
        the first two.
    dem : NodeGrid, optional
        Heights above sea level in metres, on any nodes that cover the anomalies. The sea counts
        as height zero. Without a DEM the terrain is left out, which costs decimetres in mountains.
    terrain : NodeGrid, optional
        Terrain corrections in mGal, which need a `dem` too. If you give none, they are computed
        from the DEM within 50 km, or within three of its pixels if that is more.
    crs : CoordinateSystem, optional
        That of the three grids. The default is longitude and latitude on SIRGAS 2000, which serves
        for any geocentric datum.
    field : GravityField, optional
        The global model, with its degree and conventions. Its own datum does not matter. The
        default is the whole of EGM2008.
    extent : tuple of float, optional
        Where results are wanted: west, south, east and north, in degrees on the datum of `crs`.
        Only the data within a cap's width of it are used, and those may have 12 million pixels.
        The default is the whole grid.
    density : float
        Density of the topography, in kg/m³.
    modification : Modification
        The kind of kernel.
    degree : int, optional
        The kernel's degree. The default suits the size of the data and the model's degree.
    cap : float, optional
        The cap's radius, in degrees. The default suits the size and the spacing of the data.
    progress : callable
        Is called with the fraction done.

    Returns
    -------
    RegionalField
        Its `notes` say what was assumed, and what looks wrong in the data.

    References
    ----------
    Heiskanen and Moritz (1967), for the two integrals, Helmert's condensation and the separation
    of geoid and quasigeoid. Wichiencharoen (1982), for the indirect effect.

    Examples
    --------
    Anomalies that are 5 mGal above the model's within a cap of 0.5° raise the geoid by 0.29 m.

    >>> from geoprumo.core import builtin_model
    >>> field = GravityField(builtin_model("EGM96"), max_degree=180)
    >>> longitudes = np.linspace(-46, -44, 41)
    >>> latitudes = np.linspace(-21, -23, 41)
    >>> values = field.on_grid(Quantity.GRAVITY_ANOMALY, longitudes, latitudes) + 5
    >>> anomalies = NodeGrid(values, x=-46, y=-21, x_step=0.05, y_step=0.05)
    >>> regional = remove_compute_restore(
    ...     anomalies, field=field, modification=Modification.STOKES, cap=0.5
    ... )
    >>> N = Quantity.GEOID_HEIGHT
    >>> print(f"{regional.at_points([N], -45, -22)[N] - field.at_points([N], -45, -22)[N]:.2f} m")
    0.29 m
    """
    if not set(quantities) <= {*HEIGHTS, *DEFLECTIONS}:
        raise ValueError("the quantities must be among GEOID_HEIGHT, HEIGHT_ANOMALY, XI and ETA")
    if terrain is not None and dem is None:
        raise InputError("TERRAIN needs a DEM too: the two effects must go in together.")
    field = field or usual_field()
    anomalies = _as_source(anomalies, crs, "anomalies")

    # The work is done in degrees, on the data's own datum, over the extent and a cap around it.
    whole = geographic_grid(anomalies.grid)
    kernel, notes = choose_kernel(
        modification, whole.shorter_side(), whole.ground_size(), field.max_degree, degree, cap
    )
    wanted = whole.extent if extent is None else Extent(*extent)
    margin = kernel.cap + _MARGIN * max(whole.pixel_width, whole.pixel_height)
    grid = part_of(whole, wanted, margin)
    wanted_part = part_of(grid, wanted)
    free_air = _read_anomalies(anomalies, grid, stage(progress, 0, 0.05))
    is_gap = np.isnan(free_air)

    # 1. Remove the model, and condense the topography.
    modelled = field.on_datum(grid.crs.datum).on_grid(
        Quantity.GRAVITY_ANOMALY, *grid.centres(grid.whole), progress=stage(progress, 0.05, 0.2)
    )
    residuals = free_air - modelled
    free_air[is_gap] = modelled[is_gap]
    heights = None
    terrain_radius = None
    if dem is None:
        notes.append(
            Caution(
                "With no DEM, the anomalies are taken to be at sea level, and the terrain is "
                "left out. In mountains that costs decimetres."
            )
        )
        notes.append(warning_about_residuals(residuals, None))
    else:
        dem = _as_source(dem, crs, "dem")
        heights = _read_under_data(dem, grid, is_gap, notes, stage(progress, 0.2, 0.25))
        check_elevations(heights)
        heights = np.maximum(heights, 0)
        notes.append(warning_about_residuals(residuals, heights))

        terrain_progress = stage(progress, 0.25, 0.6)
        if terrain is None:
            terrain_radius = max(_TERRAIN_RADIUS, 3 * dem.grid.ground_size())
            topography = Terrain(dem.grid, dem.read, terrain_radius, density, Sea.LEVEL)
            residuals += topography.means(grid, ~is_gap, terrain_progress)
        else:
            terrain = _as_source(terrain, crs, "terrain")
            corrections = _read_under_data(terrain, grid, is_gap, notes, terrain_progress)
            residuals += check_milligals(corrections, terrain.name)
        residuals[np.isnan(heights)] = np.nan

    residual_grid = nodes_of(grid, residuals)
    cover = cap_cover(residual_grid, kernel.cap, stage(progress, 0.6, 0.65))
    notes += _describe_residuals(residuals, is_gap)
    notes.append(warning_about_cover(grid, cover, wanted_part))

    # 2. Compute what the data add to the model.
    additions = _integrate(residual_grid, kernel, quantities, stage(progress, 0.65, 0.87))
    if heights is not None:
        height_grid = nodes_of(grid, heights)
        effect = indirect_effect(
            height_grid, density, kernel, field.max_degree, stage(progress, 0.87, 1)
        )
        _add_topography(additions, effect, height_grid, free_air, density)

    # 3. The result restores the model.
    return RegionalField(
        field=field,
        kernel=kernel,
        residuals=residual_grid,
        terrain_radius=terrain_radius,
        notes=tuple(note for note in notes if note is not None),
        _grid=grid,
        _additions=additions,
        _cover=cover,
        _has_dem=dem is not None,
    )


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


def _as_source(
    raster: NodeGrid | RasterSource, crs: CoordinateSystem | None, name: str
) -> RasterSource:
    """The algorithms pass a `RasterSource`, which has its own CRS and need not fit in memory."""
    if isinstance(raster, RasterSource):
        return raster
    return RasterSource(raster.label or name, raster.pixels(crs or usual_crs()), raster.read)


def _read_anomalies(source: RasterSource, grid: RasterGrid, progress: Progress) -> Floats:
    values = check_milligals(source.means_on(grid, MOST_PIXELS, progress), source.name)
    if np.isnan(values).all() or min(grid.rows, grid.columns) < 3:
        raise InputError("{name} has too few anomalies in or near the extent.", name=source.name)
    return values


def _read_under_data(
    source: RasterSource,
    grid: RasterGrid,
    is_gap: Booleans,
    notes: list[Message | None],
    progress: Progress,
) -> Floats:
    """A raster that must have values where the anomalies do. A few voids only add to `notes`."""
    values = source.means_on(grid, MOST_PIXELS, progress)
    void_share = np.isnan(values[~is_gap]).mean()
    if void_share > _MOST_VOIDS:
        raise InputError(
            "{name} does not cover the data: it has no value under {share:.0%} of the "
            "anomalies. Give a larger raster, and fill its voids; at sea, with 0.",
            name=source.name,
            share=void_share,
        )
    if void_share > 0:
        notes.append(
            Caution("{name} has voids under the data, which count as gaps.", name=source.name)
        )
    return values


def _describe_residuals(residuals: Floats, is_gap: Booleans) -> list[Message]:
    notes = [
        Message(
            "Less the model, the anomalies have a mean of {mean:.1f} mGal and an RMS of "
            "{rms:.1f} mGal.",
            mean=np.nanmean(residuals),
            rms=rms(residuals),
        )
    ]
    if is_gap.any():
        notes.append(
            Caution(
                "{share:.1%} of the grid is gaps. They take the model's anomalies.",
                share=float(is_gap.mean()),
            )
        )
    return notes


def _integrate(
    residuals: NodeGrid, kernel: StokesKernel, quantities: Sequence[Quantity], progress: Progress
) -> dict[Quantity, Floats]:
    """The integral that gives each of `quantities`, at the nodes of `residuals`."""
    wants_heights = any(quantity in HEIGHTS for quantity in quantities)
    wants_deflections = any(quantity in DEFLECTIONS for quantity in quantities)
    stokes_progress = progress
    deflection_progress = progress
    if wants_heights and wants_deflections:
        stokes_progress = stage(progress, 0, 0.3)
        deflection_progress = stage(progress, 0.3, 1)

    integrals = {}
    if wants_heights:
        cogeoid = stokes_integral(residuals, kernel, progress=stokes_progress)
        integrals[Quantity.GEOID_HEIGHT] = cogeoid
        integrals[Quantity.HEIGHT_ANOMALY] = cogeoid
    if wants_deflections:
        xi, eta = vening_meinesz_integral(residuals, kernel, progress=deflection_progress)
        integrals[Quantity.XI] = xi
        integrals[Quantity.ETA] = eta
    return {quantity: integrals[quantity] for quantity in quantities}


def _add_topography(
    additions: dict[Quantity, Floats],
    effect: Floats,
    heights: NodeGrid,
    free_air: Floats,
    density: float,
) -> None:
    """Add the indirect `effect` to the heights among `additions`, and its slopes to the rest."""
    if Quantity.GEOID_HEIGHT in additions:
        additions[Quantity.GEOID_HEIGHT] = additions[Quantity.GEOID_HEIGHT] + effect
    if Quantity.HEIGHT_ANOMALY in additions:
        geoid = additions[Quantity.HEIGHT_ANOMALY] + effect
        additions[Quantity.HEIGHT_ANOMALY] = geoid - separation(heights, free_air, density)
    if any(quantity in additions for quantity in DEFLECTIONS):
        slopes = deflections_of(replace(heights, values=effect))
        for quantity, slope in zip(DEFLECTIONS, slopes):
            if quantity in additions:
                additions[quantity] += slope
