"""What MkDocs does for this manual beyond its defaults."""

from __future__ import annotations

import html
import posixpath
import re
from pathlib import Path
from typing import Any

from latex2mathml.converter import convert
from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parents[2]

# Pages that live outside docs/, with their names in the manual.
_OUTSIDE = {"examples/README.md": "examples.md", "CONTRIBUTING.md": "contributing.md"}
_LINK = re.compile(r"(?<=\]\()[^)#:]+\.md")
_FORMULA = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)


def on_files(files: Any, config: Any) -> Any:
    for source, name in _OUTSIDE.items():
        files.append(File.generated(config, name, abs_src_path=str(ROOT / source)))
    return files


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    """Links are written for the repository. Turn them into links within the manual."""
    source = Path(page.file.abs_src_path).resolve()
    folder = posixpath.dirname(page.file.src_uri) or "."

    def within_manual(link: re.Match[str]) -> str:
        target = (source.parent / link[0]).resolve().relative_to(ROOT).as_posix()
        return posixpath.relpath(_OUTSIDE.get(target, target.removeprefix("docs/")), folder)

    return _LINK.sub(within_manual, markdown)


def on_page_content(content: str, **_: Any) -> str:
    """Set the formulas as MathML, which browsers draw without a script."""

    def as_mathml(formula: re.Match[str]) -> str:
        display = "block" if formula[1] == "div" else "inline"
        return str(convert(html.unescape(formula[2]), display=display))

    return _FORMULA.sub(as_mathml, content)
