"""Collocation, least squares on nets, triangles, threads and the BLAS."""

from .collocation import Collocation, CrossCheck
from .covariance import Covariance
from .graph import Graph
from .plane import Plane, angles_of, span
from .statistics import deviation, rms
from .survey import Survey
from .threads import slices
from .triangles import Triangulation

__all__ = [
    "Collocation",
    "Covariance",
    "CrossCheck",
    "Graph",
    "Plane",
    "Survey",
    "Triangulation",
    "angles_of",
    "deviation",
    "rms",
    "slices",
    "span",
]
