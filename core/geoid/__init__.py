"""Regional geoids: Stokes's and Vening Meinesz's integrals, and the fit to benchmarks."""

from .cell_integrals import integrate_cells, ring_shares
from .cells import delaunay_cells, voronoi_cells
from .checks import check_milligals, warning_about_cover, warning_about_residuals
from .defaults import usual_kernel, warning_about_kernel
from .fit import CorrectorSurface, Surface, check_sign
from .integrals import cap_cover, stokes_integral, vening_meinesz_integral
from .kernels import Modification, StokesKernel
from .topography import deflections_of, indirect_effect, separation

__all__ = [
    "CorrectorSurface",
    "Modification",
    "StokesKernel",
    "Surface",
    "cap_cover",
    "check_milligals",
    "check_sign",
    "deflections_of",
    "delaunay_cells",
    "indirect_effect",
    "integrate_cells",
    "ring_shares",
    "separation",
    "stokes_integral",
    "usual_kernel",
    "vening_meinesz_integral",
    "voronoi_cells",
    "warning_about_cover",
    "warning_about_kernel",
    "warning_about_residuals",
]
