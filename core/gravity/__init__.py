"""Observed gravity: anomalies, terrain corrections, gridding and geopotential numbers."""

from .anomalies import (
    GravityAnomalies,
    GravityFormula,
    bullard_b,
    gravity_anomalies,
    gravity_slips,
    not_an_anomaly,
    standard_anomalies,
)
from .bases import BaseStation, read_assignments
from .calibration import CounterTable, counter_tables
from .filters import HIGHEST_ORDER, MOST_FILTERED, GridFilter, filter_grid
from .geopotential import (
    HeightSystem,
    geopotential_numbers,
    levelled_heights,
    modelled_gravity,
    reduce_levelling,
)
from .gridding import AnomalySurface, PredictedAnomalies, grid_anomalies, means_on_pixels
from .hayford import HAYFORD_DEPTH, IsostaticTerrain
from .isostasy import USUAL_CONTRAST, USUAL_CRUST, AiryRoots, airy_correction
from .meter_reduction import StationPlace
from .meter_survey import HIGHEST_DRIFT_DEGREE, GravitySurvey, adjust_gravity_survey
from .nettleton import TRIAL_DENSITIES, nettleton_density
from .refined_field import ReferenceField, RefinedField
from .residual_terrain import ResidualTerrain, TerrainEffects
from .terrain_correction import Sea, Terrain, TerrainCorrections, terrain_corrections
from .tides import tide_correction

__all__ = [
    "HAYFORD_DEPTH",
    "HIGHEST_DRIFT_DEGREE",
    "HIGHEST_ORDER",
    "MOST_FILTERED",
    "TRIAL_DENSITIES",
    "USUAL_CONTRAST",
    "USUAL_CRUST",
    "AiryRoots",
    "AnomalySurface",
    "BaseStation",
    "CounterTable",
    "GravityAnomalies",
    "GravityFormula",
    "GravitySurvey",
    "GridFilter",
    "HeightSystem",
    "IsostaticTerrain",
    "PredictedAnomalies",
    "ReferenceField",
    "RefinedField",
    "ResidualTerrain",
    "Sea",
    "StationPlace",
    "Terrain",
    "TerrainCorrections",
    "TerrainEffects",
    "adjust_gravity_survey",
    "airy_correction",
    "bullard_b",
    "counter_tables",
    "filter_grid",
    "geopotential_numbers",
    "gravity_anomalies",
    "gravity_slips",
    "grid_anomalies",
    "levelled_heights",
    "means_on_pixels",
    "modelled_gravity",
    "nettleton_density",
    "not_an_anomaly",
    "read_assignments",
    "reduce_levelling",
    "standard_anomalies",
    "terrain_corrections",
    "tide_correction",
]
