"""Astrogeodesy: deflections of the vertical, Laplace azimuths, traverses and levelling."""

from .datum_fit import DatumFit, best_fit_datum
from .deflections import (
    astronomic_deflections,
    astronomic_slips,
    excessive,
    predicted_deflections,
    prediction_sigma,
    size_and_azimuth,
    stands_out,
)
from .laplace import laplace_azimuth_sigma, laplace_correction
from .levelling import AstroLevelling, level_deflections, levelling_warnings
from .surface import LevelledSurface
from .traverse import Traverse, adjust_traverse

__all__ = [
    "AstroLevelling",
    "DatumFit",
    "LevelledSurface",
    "Traverse",
    "adjust_traverse",
    "astronomic_deflections",
    "astronomic_slips",
    "best_fit_datum",
    "excessive",
    "laplace_azimuth_sigma",
    "laplace_correction",
    "level_deflections",
    "levelling_warnings",
    "predicted_deflections",
    "prediction_sigma",
    "size_and_azimuth",
    "stands_out",
]
