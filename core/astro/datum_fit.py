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

_NARROW = 0.1


@dataclass(frozen=True)
class DatumFit:
    """`changes` are those of N in metres and of ξ and η in arc seconds, at the origin.

    `helmert` and `pipeline` take coordinates from the old datum to the new. `geoid` is N on the new
    one, and `sigma` its scatter. With three stations, the standard errors are NaN.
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
    """The translation of `ellipsoid` that makes ΣN² least. Its size and shape are kept.

    A translation d changes N by its part along the normal, which is good to d²/2R: 3 mm for 200 m.
    The errors take the stations' remaining N as independent, so close stations flatter them.
    """
    longitude, latitude, geoid = broadcast_floats(longitude, latitude, geoid)
    if not np.isfinite([longitude, latitude, geoid]).all() or len(geoid) < 3:
        raise InputError(
            "A datum needs three stations or more with geoid heights, and there are {count}.",
            count=np.isfinite(longitude + latitude + geoid).sum(),
        )
    width = breadth(Plane.around(longitude, latitude).project(longitude, latitude))
    if width < ON_ONE_LINE:
        raise InputError(
            "The stations lie on one line, so the datum's tilt across it cannot be found. Add "
            "stations to the side."
        )
    notes: list[Message] = []
    if width < _NARROW:
        notes.append(
            Caution(
                "The stations lie nearly on one line, so the datum's tilt across it is poorly "
                "determined. Look at the standard errors."
            )
        )
    normals = local_axes(longitude, latitude)[2].T
    solver = np.linalg.pinv(normals)
    shift = -solver @ geoid
    left = geoid + normals @ shift
    sigma = math.sqrt(left @ left / (len(left) - 3)) if len(left) > 3 else math.nan

    north, east, up = local_axes(*np.array(origin))
    radii = ellipsoid.meridian_radius(origin[1]), ellipsoid.prime_vertical_radius(origin[1])
    at_origin = np.array([up, -north / (radii[0] * ARC_SECOND), -east / (radii[1] * ARC_SECOND)])
    helmert = Helmert(*shift.tolist())
    return DatumFit(
        changes=at_origin @ shift,
        change_sigmas=sigma * np.linalg.norm(at_origin @ solver, axis=1),
        helmert=helmert,
        translation_sigmas=sigma * np.linalg.norm(solver, axis=1),
        pipeline=pipeline(in_degrees(helmert_steps(ellipsoid, helmert, ellipsoid))),
        geoid=left,
        sigma=sigma,
        notes=tuple(notes),
    )
