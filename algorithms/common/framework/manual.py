"""Where the manual's pages are."""

from __future__ import annotations

from .about import ROOT, speaks_portuguese


def page_url(name: str) -> str:
    """The address of a page that exists in both languages, such as "algorithms/datumshift".

    The ZIP carries the built pages. A clone has only their sources.
    """
    folder = "pt" if speaks_portuguese() else ""
    built = ROOT / "manual" / folder / f"{name}.html"
    source = ROOT / "docs" / folder / f"{name}.md"
    return (built if built.exists() else source).resolve().as_uri()
