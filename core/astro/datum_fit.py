"""The position of an ellipsoid that brings it nearest to the geoid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import ArrayLike, Floats, broadcast_floats
from ..constants import ARC_SECOND
from ..datums.datum import Helmert
from ..datums.pipelines import helmert_steps, in_degrees, pipeline
from ..ellipsoid import Ellipsoid, local_axes
from ..messages import Caution, InputError, Message
from ..numerics.plane import ON_ONE_LINE, Plane, breadth

_NARROW = 0.1  # the `breadth` of the stations below which the user is warned


@dataclass(frozen=True)
class DatumFit:
    """The result of `best_fit_datum`. With only three stations, the standard errors are NaN.

    Attributes
    ----------
    changes : array, shape (3,)
        The changes at the origin: of N in metres, and of ξ and η in arc seconds.
    change_sigmas : array, shape (3,)
        Their standard errors, in the same units.
    helmert : Helmert
        The translation that takes coordinates from the old datum to the new, in metres.
    translation_sigmas : array, shape (3,)
        The standard errors of its X, Y and Z, in metres.
    pipeline : str
        The same translation as a PROJ pipeline, from degrees to degrees.
    geoid : array, shape (stations,)
        N on the new datum, in metres.
    sigma : float
        The standard deviation of that N, in metres.
    notes : tuple of Message
        Warnings about the stations' layout.
    """

    changes: Floats
    change_sigmas: Floats
    helmert: Helmert
    translation_sigmas: Floats
    pipeline: str
    geoid: Floats
    sigma: float
    notes: tuple[Message, ...]


def best_fit_datum(
    ellipsoid: Ellipsoid,
    longitude: ArrayLike,
    latitude: ArrayLike,
    geoid: ArrayLike,
    origin: tuple[float, float],
) -> DatumFit:
    """The translation of an ellipsoid that makes ΣN² least. Its size and shape do not change.

    A translation d of the coordinates changes N by its component along the normal. That is good
    to d²/2R, which is 3 mm for 200 m. The standard errors take the stations' remaining N as
    independent, so they are too small if the stations are close together.

    Parameters
    ----------
    ellipsoid : Ellipsoid
        That of the old datum.
    longitude, latitude : array, shape (stations,)
        Geodetic coordinates, in degrees.
    geoid : array, shape (stations,)
        N on the old datum, in metres.
    origin : (float, float)
        The longitude and latitude, in degrees, at which to state the changes of N, ξ and η.

    Returns
    -------
    DatumFit

    Raises
    ------
    InputError
        If a value is NaN, or the stations are fewer than three or lie on one line.

    Examples
    --------
    >>> from geoprumo.core import GRS80
    >>> fit = best_fit_datum(GRS80, [0, 90, 0], [0, 0, 90], [10, -20, 5], origin=(0, 0))
    >>> print(*(f"{metres:.1f}" for metres in fit.helmert.values[:3]))
    -10.0 20.0 -5.0
    """
    longitude, latitude, geoid = broadcast_floats(longitude, latitude, geoid)
    if not np.isfinite([longitude, latitude, geoid]).all() or len(geoid) < 3:
        raise InputError(
            "A datum needs three stations or more with geoid heights, and there are {count}.",
            count=np.isfinite(longitude + latitude + geoid).sum(),
        )
    notes = _check_layout(longitude, latitude)

    _, _, up = local_axes(longitude, latitude)
    design = up.T
    pseudoinverse = np.linalg.pinv(design)
    translation = -pseudoinverse @ geoid
    residuals = geoid + design @ translation
    redundancy = len(geoid) - 3
    sigma = math.sqrt(residuals @ residuals / redundancy) if redundancy else math.nan

    partials = _partials_at(ellipsoid, origin)
    helmert = Helmert(*translation.tolist())
    return DatumFit(
        changes=partials @ translation,
        change_sigmas=sigma * np.linalg.norm(partials @ pseudoinverse, axis=1),
        helmert=helmert,
        translation_sigmas=sigma * np.linalg.norm(pseudoinverse, axis=1),
        pipeline=pipeline(in_degrees(helmert_steps(ellipsoid, helmert, ellipsoid))),
        geoid=residuals,
        sigma=sigma,
        notes=notes,
    )


def _check_layout(longitude: Floats, latitude: Floats) -> tuple[Message, ...]:
    """Refuse stations that lie on one line, and return a warning if they nearly do."""
    width = breadth(Plane.around(longitude, latitude).project(longitude, latitude))
    if width < ON_ONE_LINE:
        raise InputError(
            "The stations lie on one line, so the datum's tilt across it cannot be found. Add "
            "stations to the side."
        )
    if width < _NARROW:
        warning = Caution(
            "The stations lie nearly on one line, so the datum's tilt across it is poorly "
            "determined. Look at the standard errors."
        )
        return (warning,)
    return ()


def _partials_at(ellipsoid: Ellipsoid, place: tuple[float, float]) -> Floats:
    """The changes of N, ξ and η for a metre of translation, as [N ξ η, XYZ].

    The plumb line stays where it is, so ξ and η lose what the geodetic coordinates gain.
    """
    _, latitude = place
    north, east, up = local_axes(*np.array(place))
    xi = -north / (ellipsoid.meridian_radius(latitude) * ARC_SECOND)
    eta = -east / (ellipsoid.prime_vertical_radius(latitude) * ARC_SECOND)
    return np.array([up, xi, eta])
