"""Terrain corrections from a DEM: exact prisms near the station, and ever larger blocks beyond."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import Enum
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Booleans, Floats, broadcast_floats
from ..constants import GRAVITATIONAL_CONSTANT, SEA_WATER_DENSITY
from ..datums.crs import CoordinateSystem
from ..geometry.node_grid import NodeGrid
from ..geometry.raster_grid import RasterGrid, Window
from ..geometry.sampling import blocks_of
from ..global_field.terrain import check_density, check_elevations
from ..messages import InputError
from ..numerics.threads import in_parallel, slices
from ..progress import Progress, silent, stage, stages
from .pyramid import COVER, MEAN, TILE, Pyramid
from .zones import Boxes, Stations, near_zone, ring

USUAL_RADIUS = 22_000.0  # metres: the outer edge of Hammer's zones
LARGEST_RADIUS = 500_000.0  # metres; the drop of s²/2R is then good to 0.05%
_NEAR = 3  # cells to each side of a station's own that the level below takes over
_MOST_OBLONG = 6  # pixels longer than this for their width get no more cells
_CHUNK = 256  # stations: their arrays then stay in the processor's cache


class Sea(Enum):
    """What a DEM's negative elevations are."""

    FLOOR = "sea floor, under water of 1030 kg/m3"
    DRY = "dry land"
    LEVEL = "sea level"


class TerrainCorrections(NamedTuple):
    """`values` are in mGal, and NaN where the DEM has no height under the station.

    `cover` is the share of each station's circle that has heights. The rest adds nothing, as if it
    were level with the station. `misfit` is how far the station is above the highest, or below the
    lowest, of the nine pixels around it, in metres.
    """

    values: Floats
    cover: Floats
    misfit: Floats

    def disagreements(self, pixel: float) -> Booleans:
        """The stations whose height no DEM with pixels of `pixel` metres would miss by so much."""
        return abs(self.misfit) > 100 + 0.05 * pixel


def terrain_corrections(
    dem: NodeGrid,
    crs: CoordinateSystem,
    x: ArrayLike,
    y: ArrayLike,
    height: ArrayLike | None = None,
    *,
    radius: float = USUAL_RADIUS,
    density: float = 2670.0,
    sea: Sea = Sea.FLOOR,
    progress: Progress = silent,
) -> TerrainCorrections:
    """What to add to the simple Bouguer anomaly at x and y in `crs`, the DEM's, out to `radius` m.

    With no `height`, a station stands on its pixel, or floats above it at sea; there the plate is
    taken to have filled the local depth already. The ground within half a pixel of a station is
    level with it. A station below sea level is on dry land.
    """
    terrain = Terrain(dem.pixels(crs), dem.read, radius, density, sea)
    return terrain.corrections(x, y, height, progress)


class Terrain:
    """The DEM on `grid`, whose windows `read` gives in metres above sea level, NaN for voids."""

    def __init__(
        self,
        grid: RasterGrid,
        read: Callable[[Window], Floats],
        radius: float,
        density: float,
        sea: Sea,
    ) -> None:
        check_density(density)
        self.grid, self.radius, self._density, self._sea = grid, radius, density, sea
        self._has_sea = False  # among the tiles read so far

        def ground(window: Window) -> Floats:
            heights = read(window)
            check_elevations(heights)
            self._has_sea |= bool((heights < 0).any())
            return heights

        self._surface = Pyramid(grid, lambda window: np.maximum(ground(window), 0))
        self._solid = self._surface if sea is Sea.LEVEL else Pyramid(grid, ground)
        self.pixel = grid.ground_size()
        if not self.pixel <= radius <= LARGEST_RADIUS:
            raise InputError(
                "The radius is {radius:g} m. It must be in metres, from the DEM's pixel of "
                "{pixel:,.0f} m to {limit:,.0f} m.",
                radius=radius,
                pixel=self.pixel,
                limit=LARGEST_RADIUS,
            )

    def corrections(
        self, x: ArrayLike, y: ArrayLike, height: ArrayLike | None, progress: Progress
    ) -> TerrainCorrections:
        """As `terrain_corrections`."""
        x, y, given = broadcast_floats(x, y, 0.0 if height is None else height)
        across, down = self.grid.pixel_position(x.ravel(), y.ravel())
        inside = np.flatnonzero(np.isfinite(across + down + given.ravel()))
        across, down = (
            np.minimum(position[inside], count - 1e-6)
            for position, count in ((across, self.grid.columns), (down, self.grid.rows))
        )
        width, depth = self.grid.ground_sizes(across, down)
        heights = given.ravel()[inside]
        stations = Stations(across, down, width, depth, heights, heights)
        found, done = np.full((3, x.size), np.nan), 0
        for group in blocks_of(down.astype(int), across.astype(int), TILE):
            share = stage(progress, done / len(inside), (done + len(group)) / len(inside))
            found[:, inside[group]] = self._in_tile(stations.part(group), height is None, share)
            done += len(group)
        return TerrainCorrections(*found.reshape(3, *x.shape))

    def means(self, grid: RasterGrid, wanted: Booleans, progress: Progress) -> Floats:
        """The mean correction in the `wanted` pixels of another grid, from up to nine points in
        each.
        """
        (x, y), (row, column) = grid.centres(grid.whole), np.nonzero(wanted)
        total, count = np.zeros((2, *wanted.shape))
        for (right, up), share in stages(progress, grid.offsets(self.grid, 3)):
            for part, step in stages(share, slices(len(row), 500_000)):
                at = row[part], column[part]
                places = grid.crs.locate_in(self.grid.crs, x[at[1]] + right, y[at[0]] + up)
                found = self.corrections(*places, None, step).values
                total[at] += np.nan_to_num(found)
                count[at] += np.isfinite(found)
        return total / np.maximum(count, 1)

    def _in_tile(self, stations: Stations, on_ground: bool, progress: Progress) -> Floats:
        row, column = stations.down.astype(int), stations.across.astype(int)
        around = Boxes(self._solid, 0, np.array([row, column]) - 1, (3, 3))[:]
        heights = np.where(around[COVER] > 0, around[MEAN], np.nan).reshape(-1, 9)
        ground = heights[:, 4]
        if on_ground:
            afloat = np.maximum(ground, 0) if self._sea is Sea.FLOOR else ground
            stations = stations._replace(height=afloat.astype(float), base=ground.astype(float))
        found = np.full((3, len(row)), np.nan)
        rows = np.flatnonzero(np.isfinite(ground + stations.width + stations.depth))
        if not len(rows):
            return found
        stations, heights = stations.part(rows), heights[rows]
        both = self._sea is Sea.FLOOR
        half = 0.5 if both and self._has_sea else 1.0
        pull, found[1, rows] = self._pull(self._solid, stations, stage(progress, 0, half))
        if both and self._has_sea:  # water is the surface's mass, less the solid ground's
            afloat_ = stations._replace(base=stations.height)
            surface = self._pull(self._surface, afloat_, stage(progress, half, 1))[0]
            pull += (stations.height >= 0) * SEA_WATER_DENSITY / self._density * (surface - pull)
        found[0, rows] = 1e5 * GRAVITATIONAL_CONSTANT * self._density * pull
        highest = np.nanmax(np.maximum(heights, 0) if both else heights, axis=1)
        found[2, rows] = stations.height - stations.height.clip(np.nanmin(heights, axis=1), highest)
        return found

    def _pull(self, pyramid: Pyramid, stations: Stations, progress: Progress) -> Floats:
        """The rows pull, per unit of Gρ, and cover."""
        oblong = float(np.median(stations.depth / stations.width))
        near = np.array([round(_NEAR * min(max(k, 1), _MOST_OBLONG)) for k in (1 / oblong, oblong)])
        reach = min(near[0] * stations.depth.min(), near[1] * stations.width.min())
        levels = math.ceil(math.log2(1.2 * self.radius / reach))
        cells = np.array([stations.down, stations.across]).astype(int)
        zones = [partial(near_zone, Boxes(pyramid, 0, cells - near[:, None], 2 * near + 1))]
        for level in range(levels):
            progress(0)
            corner = 2 * ((cells >> level + 1) - near[:, None])
            zones.append(partial(ring, Boxes(pyramid, level, corner, 4 * near + 2), near))

        def sums(rows: slice) -> Floats:
            return np.sum([zone(rows, stations.part(rows), self.radius) for zone in zones], axis=0)

        pull, covered, whole = np.hstack(
            [*in_parallel(sums, slices(cells.shape[1], _CHUNK), progress)]
        )
        return np.array([pull, covered / whole])
