"""Runs the commands of the tutorials, for the tests and for the manual's pictures."""

from __future__ import annotations

import os
import re
import shlex
import subprocess
from pathlib import Path

from checkout import ROOT

PAGES = sorted((ROOT / "docs" / "tutorials").glob("*.md"))


def commands(page: Path) -> list[list[str]]:
    text = page.read_text(encoding="utf-8").replace("\\\n", " ")
    return [shlex.split(line) for line in re.findall(r"(?m)^    (scripts/geoprumo .*)", text)]


def follow(page: Path, folder: Path) -> str:
    """Run a page's commands as if `folder` were the checkout. Returns what they printed."""
    for name in ("examples", "scripts"):
        if not (folder / name).exists():
            (folder / name).symlink_to(ROOT / name)
    environment = {**os.environ, "GEOPRUMO_PROFILE": str(folder / "profile")}
    printed = []
    for command in commands(page):
        done = subprocess.run(command, cwd=folder, env=environment, text=True, capture_output=True)
        printed += [done.stdout, done.stderr]
        if done.returncode:
            raise RuntimeError(f"{shlex.join(command)}\n{done.stdout}{done.stderr}")
    return "".join(printed)
