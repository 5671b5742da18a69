"""GeoPrumo's numeric core. It needs numpy and pyproj, and no QGIS.

The names in `__all__` are its public interface, which later versions keep. The modules below this
package are not part of it.
"""

# QGIS unloads only what it saw imported, and a reload would find stale packages.
from . import (  # noqa: F401
    astro,
    datums,
    files,
    formats,
    geoid,
    geometry,
    global_field,
    gravity,
    numerics,
    satellites,
)
from .astro.datum_fit import DatumFit, best_fit_datum
from .astro.deflections import astronomic_deflections, predicted_deflections
from .astro.laplace import laplace_correction
from .astro.levelling import AstroLevelling, level_deflections
from .astro.traverse import Traverse, adjust_traverse
from .datums.crs import CoordinateSystem
from .datums.datum import (
    CORREGO_ALEGRE_1961,
    CORREGO_ALEGRE_1970_72,
    SAD69,
    SAD69_96,
    SIRGAS2000,
    WGS84_DATUM,
    Datum,
    Helmert,
)
from .datums.estimate import ShiftEstimate, estimate_shift
from .datums.ibge_grids import ShiftGrid, find_grid
from .datums.shift import DatumShift, Shifted, ShiftMethod
from .ellipsoid import GRS67, GRS80, INTERNATIONAL, WGS84, Ellipsoid
from .formats.angles import read_angle
from .formats.grid_reader import read_grid
from .formats.stations import StationTable, TableOptions, UnsignedAngles, read_stations
from .geoid.fit import CorrectorSurface, Surface
from .geoid.integrals import stokes_integral, vening_meinesz_integral
from .geoid.kernels import Modification, StokesKernel
from .geometry.distances import DistanceType, geoid_scale_correction, reduce_distance
from .geometry.node_grid import NodeGrid
from .global_field.builtin import builtin_model
from .global_field.conventions import ZeroDegree
from .global_field.gravity_field import GravityField
from .global_field.model import GravityModel, TideSystem
from .global_field.model_reader import read_model
from .global_field.quantities import Quantity
from .global_field.reference_systems import derived_constants
from .global_field.series import HarmonicSeries
from .global_field.terrain import bouguer_plate, field_on_terrain
from .gravity.anomalies import GravityAnomalies, GravityFormula, gravity_anomalies
from .gravity.geopotential import HeightSystem, geopotential_numbers
from .gravity.terrain_correction import Sea, terrain_corrections
from .messages import Caution, InputError, Message
from .numerics.collocation import Collocation
from .numerics.covariance import Covariance
from .satellites.node_rates import NodeRate
from .satellites.orbits import Orbit, solve_kepler
from .satellites.station import StationFix, earth_fixed_directions, locate_station
from .satellites.tle import read_tle
from .satellites.zonals import ZonalSolution, solve_zonals

__all__ = [
    "CORREGO_ALEGRE_1961",
    "CORREGO_ALEGRE_1970_72",
    "GRS67",
    "GRS80",
    "INTERNATIONAL",
    "SAD69",
    "SAD69_96",
    "SIRGAS2000",
    "WGS84",
    "WGS84_DATUM",
    "AstroLevelling",
    "Caution",
    "Collocation",
    "CoordinateSystem",
    "CorrectorSurface",
    "Covariance",
    "Datum",
    "DatumFit",
    "DatumShift",
    "DistanceType",
    "Ellipsoid",
    "GravityAnomalies",
    "GravityField",
    "GravityFormula",
    "GravityModel",
    "HarmonicSeries",
    "HeightSystem",
    "Helmert",
    "InputError",
    "Message",
    "Modification",
    "NodeGrid",
    "NodeRate",
    "Orbit",
    "Quantity",
    "Sea",
    "ShiftEstimate",
    "ShiftGrid",
    "ShiftMethod",
    "Shifted",
    "StationFix",
    "StationTable",
    "StokesKernel",
    "Surface",
    "TableOptions",
    "TideSystem",
    "Traverse",
    "UnsignedAngles",
    "ZeroDegree",
    "ZonalSolution",
    "adjust_traverse",
    "astronomic_deflections",
    "best_fit_datum",
    "bouguer_plate",
    "builtin_model",
    "derived_constants",
    "earth_fixed_directions",
    "estimate_shift",
    "field_on_terrain",
    "find_grid",
    "geoid_scale_correction",
    "geopotential_numbers",
    "gravity_anomalies",
    "laplace_correction",
    "level_deflections",
    "locate_station",
    "predicted_deflections",
    "read_angle",
    "read_grid",
    "read_model",
    "read_stations",
    "read_tle",
    "reduce_distance",
    "solve_kepler",
    "solve_zonals",
    "stokes_integral",
    "terrain_corrections",
    "vening_meinesz_integral",
]
