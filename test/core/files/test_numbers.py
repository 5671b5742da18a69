import pytest

from geoprumo.core.files.numbers import read_typed_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (" 760.5 ", 760.5),
        ("760,5", 760.5),
        ("−,5", -0.5),
        ("1e3", 1000),
        ("7.395.012,35", 7395012.35),
        ("7,395,012.35", 7395012.35),
        ("978.636,66", 978636.66),
        ("7 395 012,35", 7395012.35),
        ("7.395.012", 7395012),
    ],
)
def test_spellings(text, value):
    assert read_typed_number(text) == value


@pytest.mark.parametrize("text", ["", "nan", "1e999", "1_000", "1.2.3", "12 34", "1,23.4", "7 m"])
def test_what_is_not_a_number(text):
    with pytest.raises(ValueError):
        read_typed_number(text)
