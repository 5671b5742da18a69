"""A geoid and deflections straight from scattered stations: remove-compute-restore over cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..datums.crs import CoordinateSystem
from ..global_field.gravity_field import GravityField
from ..global_field.quantities import Quantity
from ..messages import Caution, InputError, Message
from ..numerics.survey import Survey
from ..progress import Progress, silent, stage
from .cell_integrals import integrate_cells
from .cells import Cells, delaunay_cells, voronoi_cells
from .checks import warning_about_residuals
from .defaults import choose_kernel, usual_crs, usual_field
from .kernels import Modification, StokesKernel

RESTORED_AT_POINTS = (Quantity.GEOID_HEIGHT, Quantity.XI, Quantity.ETA)
_GOOD_COVER = 0.9  # the share of a cap below which the user is warned


@dataclass(frozen=True)
class StationGeoid:
    """What `geoid_from_stations` gives.

    The first three are NaN at a target that has no station within its cap. The first five are NaN
    at one that has a NaN coordinate.

    Attributes
    ----------
    geoid : array, shape (targets,)
        The geoid height N, in metres.
    xi, eta : array, shape (targets,)
        The deflections to the north and to the east, in arc seconds.
    cover : array, shape (targets,)
        The share of the cap that lies in cells, from 0 to 1. The rest takes the model's anomalies.
    rings : array, shape (8, targets)
        What the stations add to the model's geoid, in metres, from each of eight rings of equal
        width. The last ends at the cap's rim.
    cells : Cells
        The cells that were integrated over. Each has a residual anomaly in mGal as its `value`, an
        area in `square_kilometres`, and one of the `outlines`.
    kernel : StokesKernel
        The kernel that was used, with its degree and its cap.
    max_distance : float
        How far from a station the cells reach, in metres.
    notes : tuple of Message
        What was assumed, and what looks wrong in the data.
    """

    geoid: Floats
    xi: Floats
    eta: Floats
    cover: Floats
    rings: Floats
    cells: Cells
    kernel: StokesKernel
    max_distance: float
    notes: tuple[Message, ...]


def geoid_from_stations(
    x: ArrayLike,
    y: ArrayLike,
    anomalies: ArrayLike,
    height: ArrayLike | None = None,
    *,
    crs: CoordinateSystem | None = None,
    targets: tuple[ArrayLike, ArrayLike] | None = None,
    target_crs: CoordinateSystem | None = None,
    field: GravityField | None = None,
    delaunay: bool = False,
    max_distance: float | None = None,
    modification: Modification = Modification.WONG_GORE,
    degree: int | None = None,
    cap: float | None = None,
    progress: Progress = silent,
) -> StationGeoid:
    """Compute geoid heights and deflections from free-air anomalies at stations, with no grid.

    1. Remove: a global model's anomaly is subtracted at each station.
    2. Compute: the surveyed region is tiled with cells, and what is left is integrated over them by
       the formulas of Stokes and Vening Meinesz.
    3. Restore: the model's geoid and deflections are added at each target.

    With stations 2′ apart, the computation is good to 1 or 2 cm, and to some tenths of an arc
    second. The terrain between the stations is not seen. In mountains, use `grid_anomalies` and
    `remove_compute_restore` with a DEM. Unlike those, this function needs shapely.

    Parameters
    ----------
    x, y : array, shape (stations,)
        The stations' coordinates in `crs`. There must be ten places or more, not on one line.
    anomalies : array, shape (stations,)
        Free-air anomalies, in mGal.
    height : array, shape (stations,), optional
        Height above sea level, in metres, at which the model is removed. The default is zero.
    crs : CoordinateSystem, optional
        The default is longitude and latitude on SIRGAS 2000, which serves for any geocentric datum.
    targets : tuple of two arrays, shape (targets,), optional
        The x and y, in `target_crs`, at which to compute. The default is the stations.
    target_crs : CoordinateSystem, optional
        The results refer to its datum. The default is `crs`.
    field : GravityField, optional
        The global model, with its degree and conventions. Its own datum does not matter. The
        default is the whole of EGM2008.
    delaunay : bool
        Whether the cells are Delaunay triangles, each with the mean of its corners. Otherwise they
        are the stations' Voronoi cells.
    max_distance : float, optional
        How far from a station the cells reach, in metres. The default bridges the survey's
        ordinary gaps.
    modification, degree, cap
        The kernel, as in `remove_compute_restore`.
    progress : callable
        Is called with the fraction done.

    Returns
    -------
    StationGeoid

    Raises
    ------
    InputError
        If a station has a NaN, or the stations are too few or badly placed.

    References
    ----------
    Santos and Escobar (2004).

    Examples
    --------
    Anomalies that are 5 mGal above the model's within a cap of 0.5° raise the geoid by 0.29 m.

    >>> from geoprumo.core import builtin_model
    >>> field = GravityField(builtin_model("EGM96"), max_degree=180)
    >>> x, y = np.mgrid[-45.6:-44.4:25j, -22.6:-21.4:25j].reshape(2, -1)
    >>> anomaly = Quantity.GRAVITY_ANOMALY
    >>> anomalies = field.at_points([anomaly], x, y)[anomaly] + 5
    >>> result = geoid_from_stations(
    ...     x, y, anomalies, targets=([-45], [-22]), field=field,
    ...     modification=Modification.STOKES, cap=0.5,
    ... )
    >>> N = Quantity.GEOID_HEIGHT
    >>> print(f"{result.geoid[0] - field.at_points([N], -45, -22)[N]:.2f} m")
    0.29 m
    """
    crs = crs or usual_crs()
    target_crs = target_crs or crs
    field = field or usual_field()
    longitude, latitude = crs.to_geographic(x, y)
    if targets is None:
        targets = (x, y) if target_crs is crs else crs.locate_in(target_crs, x, y)

    # 1. Remove the model.
    modelled = field.on_datum(crs.datum).at_points(
        [Quantity.GRAVITY_ANOMALY],
        longitude,
        latitude,
        0.0 if height is None else height,
        progress=stage(progress, 0, 0.15),
    )[Quantity.GRAVITY_ANOMALY]
    residuals = np.asarray(anomalies, dtype=float) - modelled
    survey = Survey(longitude, latitude, residuals)
    heights = None if height is None else np.asarray(height, dtype=float)
    notes = [warning_about_residuals(residuals, heights)]

    # 2. Integrate over the cells.
    if max_distance is None:
        max_distance = survey.usual_reach(stage(progress, 0.15, 0.16))
    kernel, kernel_notes = choose_kernel(
        modification, survey.sides[0], survey.spacing, field.max_degree, degree, cap
    )
    notes += kernel_notes
    if delaunay:
        cells = delaunay_cells(survey, max_distance)
    else:
        cells = voronoi_cells(survey, max_distance, stage(progress, 0.16, 0.3))
    if not len(cells.sizes):
        raise InputError(
            "No triangle is within MAX_DISTANCE, {reach:g} m. Raise it.", reach=max_distance
        )
    target_x, target_y = (axis.ravel() for axis in broadcast_floats(*targets))
    places = target_crs.locate_in(crs.in_degrees(), target_x, target_y)
    integrals = integrate_cells(cells, kernel, *places, stage(progress, 0.3, 0.85))
    notes.append(_warning_about_cover(integrals.cover))

    # 3. Restore the model.
    model = field.on_datum(target_crs.datum).at_points(
        RESTORED_AT_POINTS,
        *target_crs.to_geographic(target_x, target_y),
        progress=stage(progress, 0.85, 1),
    )
    is_surveyed = integrals.cover > 0
    return StationGeoid(
        geoid=np.where(is_surveyed, model[Quantity.GEOID_HEIGHT] + integrals.geoid, np.nan),
        xi=np.where(is_surveyed, model[Quantity.XI] + integrals.xi, np.nan),
        eta=np.where(is_surveyed, model[Quantity.ETA] + integrals.eta, np.nan),
        cover=integrals.cover,
        rings=integrals.rings,
        cells=cells,
        kernel=kernel,
        max_distance=max_distance,
        notes=tuple(note for note in notes if note is not None),
    )


def _warning_about_cover(cover: Floats) -> Message | None:
    is_partial = cover[np.isfinite(cover)] < _GOOD_COVER
    if not is_partial.any():
        return None
    return Caution(
        "At {share:.0%} of the points, over a tenth of the cap is not surveyed, and "
        "takes the model's anomalies. See the field cover.",
        share=is_partial.mean(),
    )
