"""A grid as a file holds it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats
from ..datums.crs import CoordinateSystem
from ..messages import InputError, Message
from .raster_grid import RasterGrid, Window

MOST_NODES = 100_000_000
_ROUNDING = 0.05  # of a step: how far a step that was typed with few decimals may take a node


@dataclass(frozen=True)
class NodeGrid:
    """`values` is [row, column] from the north-west, with NaN for nodata.

    `x` and `y` are the first node's, and the steps are positive. `epsg`, `label` and `unit` are
    what the file says, and `facts` whatever else it says of its origin. `notes` say what was
    assumed.
    """

    values: Floats
    x: float
    y: float
    x_step: float
    y_step: float
    format: str = ""
    epsg: int | None = None
    label: str = ""
    unit: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    notes: tuple[Message, ...] = ()

    @property
    def last_x(self) -> float:
        return self.x + self.x_step * (self.values.shape[1] - 1)

    @property
    def last_y(self) -> float:
        return self.y - self.y_step * (self.values.shape[0] - 1)

    @property
    def fits_degrees(self) -> bool:
        return max(self.y, -self.last_y) < 90.001 and max(self.last_x, -self.x) < 540

    @property
    def is_of_brazil(self) -> bool:
        """Whether it lies within the box of IBGE's grids."""
        west = (self.x + 180) % 360 - 180
        east = west + self.last_x - self.x
        return self.fits_degrees and west > -77 and east < -27 and self.last_y > -37 and self.y < 9

    def pixels(self, crs: CoordinateSystem) -> RasterGrid:
        """The raster that has a pixel's centre at each node."""
        corner = self.x - self.x_step / 2, self.y + self.y_step / 2
        return RasterGrid(
            crs, *corner, self.x_step, self.y_step, self.values.shape[1], len(self.values)
        )

    def read(self, window: Window) -> Floats:
        return self.values[window.slices]

    def about_greenwich(self) -> NodeGrid:
        """With longitudes from −180° to 180°, where that keeps the grid in one piece.

        A grid that goes round the globe loses its repeated meridian.
        """
        period = round(360 / self.x_step)
        closes = abs(360 / self.x_step - period) < _ROUNDING
        if not closes or self.values.shape[1] < period:
            return replace(self, x=self.x - 360) if self.x >= 180 else self
        step = 360 / period
        first = math.ceil((180 - self.x) / step - 1e-3) % period
        slack = step / 1000  # so that a node at 180° comes first, as −180°
        x = (self.x + first * step + 180 + slack) % 360 - 180 - slack
        values = np.roll(self.values[:, :period], -first, axis=1)
        return replace(self, values=values, x=round(x, 10), x_step=step)

    def within_the_globe(self) -> NodeGrid:
        """Without nodes past a pole, or past a whole turn, both of which PROJ misreads.

        A row that only a rounded step has put past a pole is taken to lie on it.
        """
        latitudes = self.y - self.y_step * np.arange(len(self.values))
        rows = abs(latitudes) < 90 + _ROUNDING * self.y_step
        north, south = latitudes[rows][[0, -1]].clip(-90, 90).tolist()
        y_step = true_step(south, north, int(rows.sum()), self.y_step)
        most_columns = math.floor(360 / self.x_step + 1e-6)
        return replace(self, values=self.values[rows, :most_columns], y=north, y_step=y_step)


def node_count(file: object, first: float, last: float, step: float) -> int:
    """How many nodes run from `first` to `last`. A header rounds its step, often to six
    decimals.
    """
    steps = (last - first) / step if step > 0 else -1
    if not 0 <= steps < 2**40 or abs(steps - round(steps)) > 0.01 + min(0.25, 6e-6 * steps / step):
        raise InputError(
            "{file}: the header's limits, {first:.10g} and {last:.10g}, are not a whole number of "
            "steps of {step:.10g} apart. Correct the header.",
            file=file,
            first=first,
            last=last,
            step=step,
        )
    return round(steps) + 1


def true_step(first: float, last: float, count: int, stated: float) -> float:
    return (last - first) / (count - 1) if count > 1 else stated


def check_size(file: object, rows: int, columns: int) -> None:
    if not 0 < rows * columns <= MOST_NODES or rows < 0:
        raise InputError(
            "{file}: the grid has {columns:,} × {rows:,} nodes, and the limit is {limit:,}.",
            file=file,
            rows=rows,
            columns=columns,
            limit=MOST_NODES,
        )


def wrong_count(file: object, expected: int, found: int) -> InputError:
    return InputError(
        "{file}: {expected:,} values were expected, and {found:,} were found. The file is cut "
        "short, or its header is wrong. Download or export it again.",
        file=file,
        expected=expected,
        found=found,
    )
