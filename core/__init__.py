"""GeoPrumo's numeric core. It needs numpy and pyproj, and no QGIS.

The names in `__all__` are its public interface, which later versions keep. The modules below this
package are not part of it.
"""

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
from .ellipsoid import GRS80, WGS84, Ellipsoid
from .field.conventions import ZeroDegree
from .field.gravity_field import GravityField
from .field.quantities import Quantity
from .field.terrain import bouguer_plate, field_on_terrain
from .harmonics.series import HarmonicSeries
from .messages import Caution, InputError, Message
from .models.builtin import builtin_model
from .models.model import GravityModel, TideSystem
from .models.reader import read_model

__all__ = [
    "CoordinateSystem",
    "CORREGO_ALEGRE_1961",
    "CORREGO_ALEGRE_1970_72",
    "SAD69",
    "SAD69_96",
    "SIRGAS2000",
    "WGS84_DATUM",
    "Datum",
    "Helmert",
    "GRS80",
    "WGS84",
    "Ellipsoid",
    "ZeroDegree",
    "GravityField",
    "Quantity",
    "bouguer_plate",
    "field_on_terrain",
    "HarmonicSeries",
    "Caution",
    "InputError",
    "Message",
    "builtin_model",
    "GravityModel",
    "TideSystem",
    "read_model",
]
