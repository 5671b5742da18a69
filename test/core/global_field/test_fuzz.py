"""Seeded property tests: whatever the damage, a reader gives an InputError or a usable model."""

import gzip
import io
import random
import zipfile

import numpy as np
import pytest

from geoprumo.core import InputError, read_model
from support.data import data
from support.models import (
    EGM_HEADER,
    coefficients,
    coefficients_of,
    cof_bytes,
    icgem_text,
    nga_text,
)

WORDS = [
    b"nan",
    b"-1",
    b"1e999",
    b"9" * 30,
    b"0",
    b"gfct",
    b"{0}",
    b"\xff\xfe",
    b"\n",
    b"1/0",
    b"\xc2\xb2",
]


def damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(content))
        kind = chance.randrange(5)
        if kind == 0:
            content[at] = chance.randrange(256)
        elif kind == 1:
            del content[at : at + chance.randint(1, 80)]
        elif kind == 2:
            content[at:at] = content[chance.randrange(len(content)) :][:80]
        elif kind == 3:
            content[at:at] = chance.choice(WORDS)
        else:
            words = content.split(b" ")
            words[chance.randrange(len(words))] = chance.choice(WORDS)
            content = bytearray(b" ".join(words))
    return bytes(content)


def in_zip(text):
    memory = io.BytesIO()
    with zipfile.ZipFile(memory, "w") as archive:
        archive.writestr(zipfile.ZipInfo("m.gfc"), text, zipfile.ZIP_DEFLATED)
        archive.writestr(zipfile.ZipInfo("notes.txt"), "Notes")
    return memory.getvalue()


def time_variable():
    lines = data("models/EIGEN-6S4-v2-truncated.gfc").read_bytes().splitlines(keepends=True)
    return b"".join(line for line in lines[58:] if b".0" not in line[65:] or b"20500101" in line)


SAMPLES = {
    "icgem": lambda: {"m": icgem_text().encode()},
    "drift": lambda: {"m": data("models/g007_eigen_05c_coef.gfc").read_bytes()},
    "intervals": lambda: {"m": time_variable()},
    "nga": lambda: {"m": nga_text().encode()},
    "gzip": lambda: {"m": gzip.compress(icgem_text().encode(), mtime=0)},
    "zip": lambda: {"m": in_zip(icgem_text())},
    "egm": lambda: {"m": EGM_HEADER.encode(), "m.cof": cof_bytes()},
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_damage_never_crashes_a_reader(kind, tmp_path):
    files = SAMPLES[kind]()
    chance = random.Random(kind)
    refused = 0
    for _ in range(300):
        victim = chance.choice(list(files))
        for name, content in files.items():
            (tmp_path / name).write_bytes(damaged(content, chance) if name == victim else content)
        try:
            model = read_model(tmp_path / "m")
        except InputError as error:
            assert str(tmp_path) in str(error)
            refused += 1
        else:
            assert np.isfinite(coefficients_of(model)).all()
            if kind in ("gzip", "zip"):  # these carry a checksum
                assert np.array_equal(coefficients_of(model), coefficients())
    assert refused > 100


@pytest.mark.parametrize("by_order", [False, True])
@pytest.mark.parametrize("errors", ["", " 1.0E-12 1.0E-12"])
@pytest.mark.slow
def test_a_cut_at_any_byte_is_noticed_or_harmless(by_order, errors, tmp_path):
    content = icgem_text(by_order=by_order, errors=errors).encode()
    for length in range(len(content)):
        (tmp_path / "m").write_bytes(content[:length])
        try:
            model = read_model(tmp_path / "m")
        except InputError:
            continue
        warned = any("seems to be cut off" in str(note) for note in model.notes)
        assert warned or np.array_equal(coefficients_of(model), coefficients()), length


def test_a_cut_in_the_last_coefficients_intervals_is_noticed(tmp_path):
    lines = data("models/EIGEN-6S4-v2-truncated.gfc").read_text().splitlines(keepends=True)
    for lost in range(1, 20):
        (tmp_path / "m").write_text("".join(lines[:-lost]))
        with pytest.raises(InputError, match="cut off"):
            read_model(tmp_path / "m", epoch=2020)


def test_a_cut_cof_is_noticed(tmp_path):
    (tmp_path / "m").write_text(EGM_HEADER)
    content = cof_bytes()
    for length in range(len(content)):
        (tmp_path / "m.cof").write_bytes(content[:length])
        with pytest.raises(InputError, match="cut off"):
            read_model(tmp_path / "m")
