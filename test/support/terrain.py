"""Made-up terrain, and its pull by harmonica."""

import numpy as np

from geoprumo.core import CoordinateSystem, NodeGrid

from .data import peer

TRUE_METRES = "+proj=tmerc +lon_0=-45 +lat_0=-22 +ellps=GRS80"


def mountains(size, relief=2000, seed=1):
    """A fractal landscape from 0 to `relief` metres."""
    random = np.random.default_rng(seed)
    waves = np.hypot(np.fft.fftfreq(size)[:, None], np.fft.rfftfreq(size))
    waves[0, 0] = 1
    heights = np.fft.irfft2(random.normal(size=(*waves.shape, 2)) @ [1, 1j] / waves**1.7)
    return (heights - heights.min()) / np.ptp(heights) * relief


def centred(heights, pixel):
    """A DEM about the origin of `TRUE_METRES`, that CRS, and the x and y of each pixel."""
    rows, columns = heights.shape
    x, y = pixel * (np.arange(columns) - columns // 2), pixel * (rows // 2 - np.arange(rows))
    dem = NodeGrid(heights, x[0], y[0], pixel, pixel)
    return dem, CoordinateSystem.read(TRUE_METRES), *np.meshgrid(x, y)


def prism_sum(x, y, size, low, high, height, radius, density=2670):
    """The downward pull, `height` above the origin, of rock from `low` up to `high` in each cell.

    Where `high` is the lower, the rock is missing. Each prism is lowered by the Earth's curvature.
    """
    harmonica = peer("harmonica")

    used = (np.hypot(x, y) <= radius) & np.isfinite(low + high)
    x, y, width, depth, low, high = (v[used] for v in np.broadcast_arrays(x, y, *size, low, high))
    drop = (x * x + y * y) / 2 / 6371e3
    sides = [x - width / 2, x + width / 2, y - depth / 2, y + depth / 2]
    prisms = np.column_stack([*sides, np.minimum(low, high) - drop, np.maximum(low, high) - drop])
    densities = np.sign(high - low) * density
    return harmonica.prism_gravity(([0], [0], [height]), prisms, densities, "g_z")[0]
