"""Observed gravity: anomalies, terrain corrections, gridding and geopotential numbers."""

from .anomalies import (
    GravityAnomalies,
    GravityFormula,
    gravity_anomalies,
    gravity_slips,
    not_an_anomaly,
    warning_about_plate,
)
from .geopotential import HeightSystem, bridged_gravity, geopotential_numbers, modelled_gravity
from .terrain_correction import Sea, Terrain, TerrainCorrections, terrain_corrections

__all__ = [
    "GravityAnomalies",
    "GravityFormula",
    "HeightSystem",
    "Sea",
    "Terrain",
    "TerrainCorrections",
    "bridged_gravity",
    "geopotential_numbers",
    "gravity_anomalies",
    "gravity_slips",
    "modelled_gravity",
    "not_an_anomaly",
    "terrain_corrections",
    "warning_about_plate",
]
