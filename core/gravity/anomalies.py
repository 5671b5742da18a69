"""From observed gravity to its anomalies."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import FREE_AIR_GRADIENT, POTSDAM_ERROR
from ..ellipsoid import GRS67, GRS80, INTERNATIONAL, WGS84
from ..global_field.terrain import bouguer_plate
from ..messages import Caution, Message
from ..numerics.nearest import nearest
from ..numerics.plane import Plane

LARGEST_ANOMALY = 1000.0  # mGal; the largest free-air anomaly, on a Hawaiian summit, is about 700
_ON_EARTH = (975_000.0, 984_000.0)  # mGal


class GravityFormula(Enum):
    """Normal gravity. Each but that of 1930, which is defined as a series, is in closed form."""

    GRS80 = GRS80
    GRS67 = GRS67
    INTERNATIONAL_1930 = INTERNATIONAL
    WGS84 = WGS84

    def gravity(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Floats:
        """In mGal, at `latitude` in degrees and `height` metres above the ellipsoid."""
        gravity = self.value.normal_gravity(latitude, height)
        if self is GravityFormula.INTERNATIONAL_1930:
            phi = np.radians(latitude)
            series = 978_049 * (1 + 0.0052884 * np.sin(phi) ** 2 - 0.0000059 * np.sin(2 * phi) ** 2)
            return gravity + series - self.value.normal_gravity(latitude)
        return gravity


@dataclass(frozen=True)
class GravityAnomalies:
    """All in mGal. `normal` is on the ellipsoid, and `bouguer` is the simple Bouguer anomaly."""

    normal: Floats
    free_air: Floats
    bouguer: Floats
    disturbance: Floats


def gravity_anomalies(
    gravity: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    geoid: ArrayLike = np.nan,
    *,
    formula: GravityFormula = GravityFormula.GRS80,
    linear: bool = False,
    density: float = 2670.0,
    atmosphere: bool = False,
    potsdam: bool = False,
) -> GravityAnomalies:
    """Reduce `gravity` in mGal, observed on land `height` metres above sea level, or below it.

    The free-air anomaly takes normal gravity at that height exactly or, with `linear`, by 0.3086
    mGal/m, which errs by up to 0.3 mGal at 1000 m. The disturbance takes it exactly, at `height`
    plus the `geoid` height. `atmosphere` adds the air above the station, which normal gravity
    counts as below it. `potsdam` brings gravity from the Potsdam datum to IGSN71.
    """
    gravity, latitude, height, geoid = broadcast_floats(gravity, latitude, height, geoid)
    gravity = gravity - POTSDAM_ERROR * potsdam + atmosphere * _air_above(height)
    normal = formula.gravity(latitude)
    aloft = normal - FREE_AIR_GRADIENT * height if linear else formula.gravity(latitude, height)
    return GravityAnomalies(
        normal=normal,
        free_air=gravity - aloft,
        bouguer=gravity - aloft - bouguer_plate(height, density),
        disturbance=gravity - formula.gravity(latitude, height + geoid),
    )


def _air_above(height: Floats) -> Floats:
    """Wenzel's (1985) fit to the IAG's table, in mGal. It holds from sea level to 8000 m."""
    return 0.874 - 9.9e-5 * height + 3.56e-9 * height**2


def gravity_slips(
    gravity: Floats, latitude: Floats, height: Floats
) -> list[tuple[Booleans, Message]]:
    """The values that are not gravity in mGal, each first under the slip that would explain it."""
    anomaly = gravity - GRS80.normal_gravity(latitude, height)
    dropped = Message("gravity lacks its leading digits, or is an anomaly: give 978636.66")
    either = Message("gravity is in Gal, or lacks its leading digits: give mGal, as in 978636.66")
    far = Message("gravity is over 1000 mGal from normal: check it, the height and the latitude")
    return [
        (_on_earth(1e5 * gravity), Message("gravity is in m/s²: multiply it by 100000 for mGal")),
        (_on_earth(1e3 * gravity), either),
        (_on_earth(gravity / 10), Message("gravity is in µm/s²: divide it by 10 for mGal")),
        (_on_earth(gravity / 1e3), Message("gravity is in µGal: divide it by 1000 for mGal")),
        (abs(gravity) < 1e5, dropped),
        (abs(anomaly) > LARGEST_ANOMALY, far),
    ]


def not_an_anomaly(values: Floats, gravity: bool = True) -> tuple[Booleans, Message]:
    """The values that are neither an anomaly nor, if allowed, `gravity` itself: 9999, for one."""
    is_gravity = gravity & _on_earth(values)
    return (abs(values) >= 999) & ~is_gravity, Message("too large for an anomaly in mGal")


def warning_about_plate(
    longitude: Floats, latitude: Floats, values: Floats, plate: Floats
) -> Message | None:
    """Free-air anomalies differ less between neighbours once the `plate` is taken from them."""
    points = Plane.around(longitude, latitude).project(longitude, latitude)
    asking = np.arange(0, len(values), max(2, len(values) // 2000))
    others = np.delete(np.arange(len(values)), asking)
    pairs = others[nearest(points[:, others], points[:, asking])[0]]
    before, after = (abs(v[asking] - v[pairs]).sum() for v in (values, values - plate))
    if after <= 1.1 * before:
        return None
    return Caution(
        "The values do not follow the stations' heights, as free-air anomalies do. If they are "
        "Bouguer anomalies, give no DEM."
    )


def _on_earth(milligals: Floats) -> Booleans:
    return (milligals > _ON_EARTH[0]) & (milligals < _ON_EARTH[1])
