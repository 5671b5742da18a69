import re

from checkout import ROOT
from generators import reference
from support.processing import algorithms

PAGES = [*ROOT.glob("*.md"), ROOT / "examples" / "README.md", *(ROOT / "docs").rglob("*.md")]


def test_the_reference_is_current(qgis):
    pages = reference.pages()
    for path, text in pages.items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/generate"
    assert set((ROOT / "docs").glob("**/algorithms/*.md")) <= set(pages)


def test_in_a_clone_help_opens_the_source_page(qgis):
    for algorithm in algorithms():
        page = ROOT / "docs" / "algorithms" / f"{algorithm.name()}.md"
        assert algorithm.helpUrl() == page.as_uri()
        assert page.exists()


def test_every_link_leads_somewhere():
    for page in PAGES:
        for path, anchor in re.findall(
            r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            titles = (
                re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8")) if anchor else [""]
            )
            anchors = [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]
            assert anchor in anchors, (page.name, anchor)
