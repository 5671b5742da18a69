"""Grids and their sampling, geodesics and distances."""

from .areas import polygon_size
from .distances import DistanceType, geoid_scale_correction, reduce_distance
from .extent import Extent, default_extent, transform_extent
from .geodesics import along, full_circle, inverse, signed_angle
from .geographic import geographic_grid, nodes_of, part_of
from .lines import reduce_lines
from .node_grid import NodeGrid, within_the_globe
from .orientation import north_up
from .raster_grid import TILE, RasterGrid, Window, default_resolution, useful_resolution
from .raster_shift import shifted_grid
from .raster_source import RasterSource, Turned
from .relief import round_step, shaded_relief, slopes
from .sampling import sample_bilinear
from .smooth import on_fine_pixels
from .spline import sample_spline

__all__ = [
    "TILE",
    "DistanceType",
    "Extent",
    "NodeGrid",
    "RasterGrid",
    "RasterSource",
    "Turned",
    "Window",
    "along",
    "default_extent",
    "default_resolution",
    "full_circle",
    "geographic_grid",
    "geoid_scale_correction",
    "inverse",
    "nodes_of",
    "north_up",
    "on_fine_pixels",
    "part_of",
    "polygon_size",
    "reduce_distance",
    "reduce_lines",
    "round_step",
    "sample_bilinear",
    "sample_spline",
    "shaded_relief",
    "shifted_grid",
    "signed_angle",
    "slopes",
    "transform_extent",
    "useful_resolution",
    "within_the_globe",
]
