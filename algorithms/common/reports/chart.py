"""Charts for reports, as SVG. Everything given to one is text, and is escaped."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from html import escape

import numpy as np

from ....core.arrays import ArrayLike, Floats, broadcast_floats
from .numbers import significant

BLUE = "#1d6a96"
RED = "#c03a35"
GREY = "#777"
# The size of a chart, and the margins around its axes, in pixels
_WIDTH, _HEIGHT = 720, 360
_LEFT, _RIGHT = 76, 20
_TOP, _BOTTOM = 34, 46
_MOST_DOTS = 3000


class Chart:
    """Series on common axes, drawn in the order given. One with a `name` is in the legend.

    If the chart `is_to_scale`, a unit has the same length on both axes.
    """

    def __init__(self, x_label: str, y_label: str, is_to_scale: bool = False) -> None:
        self._is_to_scale = is_to_scale
        self._labels = x_label, y_label
        self._series: list[tuple[Floats, Callable[[Floats], str]]] = []
        self._legend: list[tuple[str, str]] = []

    def line(self, x: ArrayLike, y: ArrayLike, name: str = "", colour: str = BLUE) -> None:
        style = f'fill="none" stroke="{colour}" stroke-width="1.8"'
        self._add(x, y, name, colour, lambda at: f'<polyline points="{_pairs(at)}" {style}/>')

    def band(self, x: Floats, low: Floats, high: Floats, colour: str = BLUE) -> None:
        style = f'fill="{colour}" fill-opacity=".18"'
        outline = np.concatenate([x, x[::-1]]), np.concatenate([low, high[::-1]])
        self._add(*outline, "", colour, lambda at: f'<polygon points="{_pairs(at)}" {style}/>')

    def bars(self, edges: Floats, heights: ArrayLike, name: str = "", colour: str = BLUE) -> None:
        """A bar from zero between each two `edges`."""
        (tops,) = broadcast_floats(heights)
        x = np.column_stack([edges[:-1], edges[:-1], edges[1:], edges[1:]]).ravel()
        y = np.outer(tops, [0, 1, 1, 0]).ravel()
        style = f'fill="{colour}" fill-opacity=".55" stroke="#fff"'
        self._add(x, y, name, colour, lambda at: f'<polygon points="{_pairs(at)}" {style}/>')

    def dots(self, x: ArrayLike, y: ArrayLike, name: str = "", colour: str = BLUE) -> None:
        def draw(at: Floats) -> str:
            shown = at[:, :: at.shape[1] // _MOST_DOTS + 1].T
            radius = 3.2 if len(shown) < 200 else 1.6
            circles = (f'<circle cx="{a:.1f}" cy="{b:.1f}" r="{radius}"/>' for a, b in shown)
            return f'<g fill="{colour}">{"".join(circles)}</g>'

        self._add(x, y, name, colour, draw)

    def names(self, x: Floats, y: Floats, texts: Sequence[str]) -> None:
        """Each text beside its point, but for those that would run into another."""

        def draw(at: Floats) -> str:
            boxes: list[tuple[float, float, float]] = []  # left, right and baseline of each text
            shapes = []
            for (across, down), text in zip(at.T, texts):
                width = 6.4 * len(text)
                left = min(max(across - width / 2, _LEFT + 3), _WIDTH - _RIGHT - width)
                for baseline in (down - 9, down + 18):  # above the point, or else below it
                    is_clear = all(
                        abs(baseline - other) > 12 or left > end or left + width < start
                        for start, end, other in boxes
                    )
                    if is_clear:
                        boxes.append((left, left + width + 4, baseline))
                        shapes.append(_text(left, baseline, text, "start"))
                        break
            return "".join(shapes)

        self._add(x, y, "", "", draw)

    def _add(
        self, x: ArrayLike, y: ArrayLike, name: str, colour: str, draw: Callable[[Floats], str]
    ) -> None:
        points = np.array(broadcast_floats(x, y))
        self._series.append((points[:, np.isfinite(points).all(axis=0)], draw))
        if name:
            self._legend.append((name, colour))

    def svg(self) -> str:
        everything = np.hstack([points for points, _ in self._series])
        if self._is_to_scale:
            aspect = np.array([_WIDTH - _LEFT - _RIGHT, _HEIGHT - _TOP - _BOTTOM])
            reach = aspect * (np.ptp(everything, axis=1) / aspect).max() / 2
            middle = (everything.min(axis=1) + everything.max(axis=1)) / 2
            everything = np.column_stack([middle - reach, middle + reach])
        x_ticks, x_range = _axis(everything[0])
        y_ticks, y_range = _axis(everything[1])
        right, bottom = _WIDTH - _RIGHT, _HEIGHT - _BOTTOM

        def across(x: Floats) -> Floats:
            return np.interp(x, x_range, [_LEFT, right])

        def down(y: Floats) -> Floats:
            return np.interp(y, y_range, [bottom, _TOP])

        shapes = [f'<svg width="{_WIDTH}" height="{_HEIGHT}" viewBox="0 0 {_WIDTH} {_HEIGHT}">']
        for tick, x in zip(x_ticks, across(x_ticks)):
            shapes.append(f'<path d="M{x:.1f} {_TOP}V{bottom}" stroke="#e4e4e4"/>')
            shapes.append(_text(x, bottom + 16, significant(tick)))
        for tick, y in zip(y_ticks, down(y_ticks)):
            colour = "#e4e4e4" if tick else "#999"
            shapes.append(f'<path d="M{_LEFT} {y:.1f}H{right}" stroke="{colour}"/>')
            shapes.append(_text(_LEFT - 6, y + 4, significant(tick), "end"))
        shapes.append(_text((_LEFT + right) / 2, _HEIGHT - 10, self._labels[0]))
        turned = _text(-(_TOP + bottom) / 2, 16, self._labels[1])
        shapes.append(f'<g transform="rotate(-90)">{turned}</g>')
        shapes += [draw(np.array([across(x), down(y)])) for (x, y), draw in self._series]
        left = float(_LEFT)
        for name, colour in self._legend:
            shapes.append(f'<rect x="{left:.0f}" y="12" width="14" height="8" fill="{colour}"/>')
            shapes.append(_text(left + 19, 20, name, "start"))
            left += 40 + 6.4 * len(name)
        return "\n".join([*shapes, "</svg>"])


def _axis(values: Floats) -> tuple[Floats, tuple[float, float]]:
    """Round ticks, and a range with some room around `values`."""
    low, high = (float(values.min()), float(values.max())) if len(values) else (0, 1)
    room = max(0.06 * (high - low), 1e-6 * abs(high), 1e-9)
    low, high = low - room, high + room
    power = 10 ** math.floor(math.log10((high - low) / 8))
    step = next(power * k for k in (1, 2, 5, 10) if power * k >= (high - low) / 8)
    return step * np.arange(math.ceil(low / step), math.floor(high / step) + 1), (low, high)


def _pairs(at: Floats) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in at.T)


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(text)}</text>'
