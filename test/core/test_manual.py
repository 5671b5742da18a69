import re

from checkout import ROOT
from geoprumo import core

PAGE = (ROOT / "docs" / "core.md").read_text(encoding="utf-8")


def test_the_examples_print_what_they_say(capsys):
    examples = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    assert examples
    for code in examples:
        exec(code, {})
        assert capsys.readouterr().out.splitlines() == re.findall(r"\)  # (.*)", code)


def test_the_manual_lists_the_public_names():
    assert not set(core.__all__) - set(re.findall(r"`(\w+)`", PAGE))
