"""The Processing algorithms.

QGIS imports these modules when it starts. To keep that quick, they import the core, numpy and GDAL
only inside `compute`.
"""

from .geoid.geoid_raster import GeoidRaster
from .gravity.gravity_field_points import GravityFieldPoints
from .gravity.gravity_field_raster import GravityFieldRaster

ALGORITHMS = (GeoidRaster, GravityFieldRaster, GravityFieldPoints)
