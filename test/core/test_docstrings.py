"""The core's docstrings are there, and their examples give what they show."""

import doctest
import importlib
import inspect
import re

import pytest

from checkout import ROOT
from geoprumo import core


def modules_with_examples():
    for path in sorted((ROOT / "core").rglob("*.py")):
        if ">>> " in path.read_text(encoding="utf-8"):
            yield ".".join(["geoprumo", *path.relative_to(ROOT).with_suffix("").parts])


@pytest.mark.parametrize("name", list(modules_with_examples()))
def test_the_examples(name):
    outcome = doctest.testmod(importlib.import_module(name), optionflags=doctest.ELLIPSIS)
    assert outcome.attempted > 0
    assert outcome.failed == 0


def public_things():
    """Each exported function and class, and each public method or property of those classes."""
    for name in core.__all__:
        thing = getattr(core, name)
        if inspect.isfunction(thing) or inspect.isclass(thing):
            yield name, thing
        for member, value in vars(thing).items() if inspect.isclass(thing) else ():
            value = getattr(value, "__func__", value)  # of a class or static method
            if not member.startswith("_") and (
                inspect.isfunction(value) or type(value) is property
            ):
                yield f"{name}.{member}", value


def test_every_public_name_says_what_it_is():
    assert [name for name, thing in public_things() if not thing.__doc__] == []


def test_every_public_function_explains_its_parameters_and_its_result():
    lacking = []
    for name in core.__all__:
        function = getattr(core, name)
        if inspect.isfunction(function):
            words = re.findall(r"\w+", function.__doc__)
            wanted = ["Parameters", "Returns", *inspect.signature(function).parameters]
            lacking += [(name, word) for word in wanted if word not in words]
    assert lacking == []
