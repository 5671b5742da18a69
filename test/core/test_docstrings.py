"""The examples in the core's docstrings give what they show."""

import doctest
import importlib

import pytest

from checkout import ROOT


def modules_with_examples():
    for path in sorted((ROOT / "core").rglob("*.py")):
        if ">>> " in path.read_text(encoding="utf-8"):
            yield ".".join(["geoprumo", *path.relative_to(ROOT).with_suffix("").parts])


@pytest.mark.parametrize("name", list(modules_with_examples()))
def test_the_examples(name):
    outcome = doctest.testmod(importlib.import_module(name), optionflags=doctest.ELLIPSIS)
    assert outcome.attempted > 0
    assert outcome.failed == 0
