"""A global gravity model."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..ellipsoid import Ellipsoid
from ..messages import Message
from .series import HarmonicSeries


class TideSystem(Enum):
    """How much of the permanent tide a potential holds."""

    TIDE_FREE = "tide-free"
    ZERO_TIDE = "zero tide"
    MEAN_TIDE = "mean tide"


@dataclass(frozen=True, eq=False)
class GravityModel:
    """The Earth's gravitational potential as spherical harmonics.

    `gm` (m³/s²) and `radius` (m) scale the dimensionless `potential`. `correction` turns the height
    anomaly on the ellipsoid into the geoid height, in metres. `height_offset` is the publisher's
    zero-degree term in metres, which belongs to the `reference` ellipsoid. `epoch` is the decimal
    year at which time-variable terms were evaluated. `notes` say what the reader assumed.
    """

    name: str
    gm: float
    radius: float
    potential: HarmonicSeries
    tide_system: TideSystem | None = None
    correction: HarmonicSeries | None = None
    height_offset: float | None = None
    reference: Ellipsoid | None = None
    epoch: float | None = None
    notes: tuple[Message, ...] = ()

    @property
    def degree(self) -> int:
        return self.potential.degree
