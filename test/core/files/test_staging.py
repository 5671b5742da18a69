"""Replacing files whole or not at all. These also run on Windows's Python, with real open files."""

import errno
import os
import random
import stat
import sys
import tempfile

import pytest

from geoprumo.core import InputError
from geoprumo.core.files import staging as module
from geoprumo.core.files.staging import Staging, check_not_open, check_writable, explain
from support.windows import held_open, sharing_violation

PARTS = ("a.shp", "a.shx", "a.dbf", "a.prj")


@pytest.fixture(autouse=True)
def no_patience(monkeypatch):
    monkeypatch.setattr(module, "_PATIENCE", 0)


def write(folder, names, text):
    for name in names:
        (folder / name).write_text(text)


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


def replace(folder, *datasets):
    staging = Staging()
    try:
        for names in datasets:
            write(staging.path_for(folder / names[0]).parent, names, "new")
        staging.commit()
    finally:
        staging.discard()


def test_a_dataset_replaces_the_whole_of_the_earlier_one_and_nothing_else(tmp_path):
    write(tmp_path, ["a.shp", "a.SHX", "a.dbf", "a.qix", "a.shp.aux.xml", "a.txt", "b.dbf"], "old")
    replace(tmp_path, PARTS)
    assert contents(tmp_path) == {**dict.fromkeys(PARTS, "new"), "a.txt": "old", "b.dbf": "old"}


@pytest.mark.parametrize("name", PARTS)
def test_with_one_file_held_open_nothing_changes(tmp_path, name):
    write(tmp_path, [*PARTS, "b.tif"], "old")
    before = contents(tmp_path)
    with held_open(tmp_path / name):
        with pytest.raises(OSError) as early:
            check_not_open(tmp_path / "a.shp")
        with pytest.raises(OSError) as late:
            replace(tmp_path, ["b.tif"], PARTS)
    for caught in (early, late):
        assert f"{name} is open in another program" in str(explain(caught.value))
    assert contents(tmp_path) == before
    check_not_open(tmp_path / "a.shp")


def test_whichever_move_fails_all_is_as_before(tmp_path, monkeypatch):
    move, chance, failures = os.replace, random.Random(1), 0
    for trial in range(60):
        folder = tmp_path / str(trial)
        folder.mkdir()
        write(folder, chance.sample([*PARTS, "b.tif", "b.tif.ovr"], chance.randint(0, 6)), "old")
        before, fates = contents(folder), iter([False] * chance.randint(0, 11) + [True])

        def flaky(source, target, fates=fates):
            if next(fates, False):
                raise OSError(errno.EIO, "broken")
            move(source, target)

        monkeypatch.setattr(os, "replace", flaky)
        try:
            replace(folder, ["b.tif"], PARTS)
        except OSError:
            failures += 1
            assert contents(folder) == before
        else:
            assert contents(folder) == dict.fromkeys([*PARTS, "b.tif"], "new")
    assert 20 < failures < 60


def test_an_earlier_file_that_cannot_go_back_is_not_deleted(tmp_path, monkeypatch):
    write(tmp_path, ["a.tif"], "old")
    move = os.replace

    def one_way(source, target):
        if target == tmp_path / "a.tif":
            raise sharing_violation(target)
        move(source, target)

    monkeypatch.setattr(os, "replace", one_way)
    with pytest.raises(InputError, match="earlier ones are safe in"):
        replace(tmp_path, ["a.tif"])
    assert [path.read_text() for path in tmp_path.glob("*/a.tif")] == ["old"]


def test_a_file_that_is_held_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "_PATIENCE", 60)
    write(tmp_path, ["a.tif"], "old")
    moments = iter([True, True])
    with held_open(tmp_path / "a.tif", since=lambda: next(moments, False)):
        replace(tmp_path, ["a.tif"])
    assert contents(tmp_path) == {"a.tif": "new"}


def test_missing_folders_are_made_only_for_a_run_that_succeeds(tmp_path):
    folder, staging = tmp_path / "São João" / "new", Staging()
    check_writable(folder / "a.tif")
    staging.path_for(folder / "a.tif").write_text("new")
    staging.discard()
    assert contents(tmp_path) == {}
    replace(folder, ["a.tif"])
    assert contents(folder) == {"a.tif": "new"}


def test_a_denied_folder_is_tried_once_and_never_by_mkdtemp(tmp_path, monkeypatch):
    modes = []

    def denied(path, mode=0o777, **options):
        modes.append(mode)
        raise PermissionError(errno.EACCES, "Access is denied", str(path))

    monkeypatch.delattr(tempfile, "mkdtemp")
    monkeypatch.setattr(type(tmp_path), "mkdir", denied)
    with pytest.raises(OSError) as caught:
        check_writable(tmp_path / "a.tif")
    assert "you may not write to its folder" in str(explain(caught.value))
    assert modes == [0o777]  # from Python 3.12.4, Windows makes a folder of mode 0o700 private


def test_a_name_that_the_system_refuses(tmp_path):
    with pytest.raises(OSError) as caught:
        check_writable(tmp_path / ("a?.tif" if sys.platform == "win32" else "a" * 300))
    assert "does not allow that name" in str(explain(caught.value))
    assert contents(tmp_path) == {}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_private_file_stays_private(tmp_path):
    write(tmp_path, ["a.tif"], "old")
    (tmp_path / "a.tif").chmod(0o600)
    replace(tmp_path, ["a.tif"])
    assert stat.S_IMODE((tmp_path / "a.tif").stat().st_mode) == 0o600
