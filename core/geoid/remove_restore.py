"""A regional geoid, quasigeoid and deflections from a grid of anomalies: remove-compute-restore."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats
from ..constants import CRUST_DENSITY
from ..datums.crs import CoordinateSystem
from ..geometry.extent import Extent
from ..geometry.geographic import geographic_grid, nodes_of, part_of
from ..geometry.node_grid import NodeGrid
from ..geometry.raster_grid import RasterGrid
from ..geometry.raster_source import RasterSource
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import DEFLECTIONS, HEIGHTS, Quantity
from ..global_field.terrain import check_elevations
from ..gravity.terrain_correction import Sea, Terrain
from ..messages import Caution, InputError, Message
from ..numerics.statistics import rms
from ..progress import Progress, silent, stage
from .checks import check_milligals, warning_about_cover, warning_about_residuals
from .defaults import choose_kernel, usual_crs, usual_field
from .integrals import cap_cover, stokes_integral, vening_meinesz_integral
from .kernels import Modification, StokesKernel
from .regional_field import RegionalField
from .topography import deflections_of, indirect_effect, separation

MOST_PIXELS = 12_000_000  # of anomalies, in the extent and the margin around it
_MARGIN = 18  # pixels beyond the cap, for the spline
_TERRAIN_RADIUS = 50_000.0  # metres; the model is taken to hold the pull of farther terrain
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
        for any geocentric datum. The plugin passes each as a `RasterSource`, which has its own.
    field : GravityField, optional
        The global model, with its degree and conventions. Its own datum does not matter. The
        default is the whole of EGM2008.
    extent : tuple of float, optional
        Where results are wanted: west, south, east and north, in degrees on the datum of `crs`.
        Only the data within a cap's radius and 18 more pixels of it are used, and those may have
        12 million pixels. The default is the whole grid.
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

    Raises
    ------
    InputError
        If the extent lies outside the data or is too large, or if the DEM or the terrain
        corrections are missing under more than 1% of the anomalies.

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
    free_air[is_gap] = modelled[is_gap]  # the quasigeoid will need an anomaly everywhere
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
            "With the model removed, the anomalies have a mean of {mean:.1f} mGal and an RMS of "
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
        to_geoid = additions[Quantity.HEIGHT_ANOMALY] + effect
        additions[Quantity.HEIGHT_ANOMALY] = to_geoid - separation(heights, free_air, density)
    if any(quantity in additions for quantity in DEFLECTIONS):
        slopes = deflections_of(replace(heights, values=effect))
        for quantity, slope in zip(DEFLECTIONS, slopes):
            if quantity in additions:
                additions[quantity] += slope
