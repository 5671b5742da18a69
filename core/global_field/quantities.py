"""The quantities of the anomalous field, each as a harmonic sum times a factor."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import Floats
from ..constants import ARC_SECOND
from .shell import Slope, Sum


class Quantity(Enum):
    """What can be computed from the disturbing potential T, with its unit.

    r is the distance from the geocentre, ψ the geocentric latitude, γ normal gravity at the point.
    """

    GEOID_HEIGHT = "geoid height", "m"  # T/γ on the ellipsoid, plus the model's correction
    HEIGHT_ANOMALY = "height anomaly", "m"  # T/γ
    GRAVITY_ANOMALY = "gravity anomaly", "mGal"  # −∂T/∂r − 2T/r
    GRAVITY_DISTURBANCE = "gravity disturbance", "mGal"  # −∂T/∂r
    XI = "north-south deflection", "arcsec"  # −∂T/∂ψ / (r γ)
    ETA = "east-west deflection", "arcsec"  # −∂T/∂λ / (r γ cos ψ)
    DISTURBING_POTENTIAL = "disturbing potential", "m2/s2"
    SECOND_RADIAL_DERIVATIVE = "second radial derivative", "E"  # ∂²T/∂r², in 1e-9/s²

    def __init__(self, label: str, unit: str) -> None:
        self.label, self.unit = label, unit


HEIGHTS = (Quantity.GEOID_HEIGHT, Quantity.HEIGHT_ANOMALY)
DEFLECTIONS = (Quantity.XI, Quantity.ETA)

# Each quantity's sum S, and (k, i, j) such that the quantity is k GM S / (r ** i * γ ** j).
_DEFINITIONS = {
    Quantity.GEOID_HEIGHT: (Sum(), 1.0, 1, 1),
    Quantity.HEIGHT_ANOMALY: (Sum(), 1.0, 1, 1),
    Quantity.GRAVITY_ANOMALY: (Sum((-1,)), 1e5, 2, 0),
    Quantity.GRAVITY_DISTURBANCE: (Sum((1,)), 1e5, 2, 0),
    Quantity.XI: (Sum(slope=Slope.NORTH), -1 / ARC_SECOND, 2, 1),
    Quantity.ETA: (Sum(slope=Slope.EAST), -1 / ARC_SECOND, 2, 1),
    Quantity.DISTURBING_POTENTIAL: (Sum(), 1.0, 1, 0),
    Quantity.SECOND_RADIAL_DERIVATIVE: (Sum((1, 2)), 1e9, 3, 0),
}


def sum_of(quantity: Quantity) -> Sum:
    return _DEFINITIONS[quantity][0]


def factor_of(quantity: Quantity, gm: float, radius: Floats, gravity: Floats) -> Floats:
    """What turns the quantity's sum into its value. `gravity` is normal gravity in m/s²."""
    _, scale, radii, gravities = _DEFINITIONS[quantity]
    return np.asarray(scale * gm / (radius**radii * gravity**gravities))
