"""HTML reports. Everything given to one is text, and is escaped."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape

import numpy as np

from ....core.arrays import Booleans, Floats
from ....core.geometry import signed_angle
from ..framework.about import tr
from ..framework.run import Run
from .chart import BLUE, RED, Chart

MOST_ROWS = 2000
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; max-width: 52em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.5em } h2 { font-size: 1.15em; margin-top: 1.6em }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2em .8em; text-align: right; border-bottom: 1px solid #ddd }
th:first-child, td:first-child, .facts td { text-align: left }
.warning { border-left: 4px solid #c9531e; padding-left: .8em }
pre { white-space: pre-wrap; background: #f4f4f4; padding: .8em }
svg { border: 1px solid #ddd; max-width: 100%; margin: .5em 0; font-size: 12px }
"""


def figure(value: float, decimals: int) -> str:
    """A number for a table, or a dash for NaN."""
    return f"{round(value, decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


class Report:
    """A page that is built from top to bottom. `write_report` saves it."""

    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str, warning: bool = False) -> None:
        opening = '<p class="warning">' if warning else "<p>"
        self._parts.append(f"{opening}{escape(text)}</p>")

    def cautions(self, run: Run) -> None:
        """Every warning of the run so far."""
        for text in run.cautions:
            self.paragraph(text, warning=True)

    def chart(self, chart: Chart) -> None:
        self._parts.append(chart.svg())

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]], kind: str = "") -> None:
        def line(cells: Sequence[str], tag: str) -> str:
            return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

        body = [line(cells, "td") for cells in rows]
        self._parts += [
            f'<table class="{kind}">',
            line(header, "th"),
            *body[:MOST_ROWS],
            "</table>",
        ]
        if len(body) > MOST_ROWS:
            self.paragraph(tr("The first {count:,} rows are shown.").format(count=MOST_ROWS))

    def arrows(
        self, places: Floats, vectors: Floats, labels: Sequence[str], marked: Booleans
    ) -> None:
        """A map of `vectors` (east and north, in metres) at `places` (longitude and latitude)."""
        east = signed_angle(places[0] - places[0, 0]) * math.cos(math.radians(places[1].mean()))
        offsets = np.array([east - east.min(), places[1].max() - places[1]])
        offsets *= 420 / max(offsets.max(), 1e-9)
        x, y = offsets + [[(640 - offsets[0].max()) / 2], [60]]
        lengths = np.hypot(*vectors)
        unit = float(f"{max(lengths[~marked].max(), 0.001):.1g}")
        # Outliers are cut short.
        reach = vectors * np.minimum(30 / unit, 55 / np.maximum(lengths, 1e-12))
        height = offsets[1].max() + 140
        shapes = [f'<svg width="640" height="{height:.0f}" viewBox="0 0 640 {height:.0f}">']
        for k in range(min(len(x), MOST_ROWS)):
            colour = RED if marked[k] else BLUE
            line = f"M{x[k]:.1f} {y[k]:.1f}l{reach[0, k]:.1f} {-reach[1, k]:.1f}"
            shapes.append(f'<path d="{line}" stroke="{colour}" stroke-width="1.5"/>')
            shapes.append(f'<circle cx="{x[k]:.1f}" cy="{y[k]:.1f}" r="3" fill="{colour}"/>')
            if marked[k] or len(x) <= 40:
                shapes.append(
                    f'<text x="{x[k] + 5:.0f}" y="{y[k] + 14:.0f}">{escape(labels[k])}</text>'
                )
        shapes.append(f'<path d="M20 {height - 16:.0f}h30" stroke="#222" stroke-width="1.5"/>')
        shapes.append(f'<text x="56" y="{height - 12:.0f}">{unit:g} m</text></svg>')
        self._parts += shapes

    def html(self, provenance: dict[str, str]) -> str:
        """The finished page, with the run's provenance at the end."""
        self.heading(tr("Provenance"))
        self.table([], provenance.items(), "facts")
        head = f'<!DOCTYPE html>\n<meta charset="utf-8">\n<title>{self._title}</title>'
        return "\n".join([head, f"<style>{_STYLE}</style>", *self._parts])
