"""Build the plugin's ZIP within the rules of the QGIS plugin repository."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from checkout import ROOT

MOST_BYTES = 20_000_000  # the repository takes 25 MB; the rest is room to grow
FILES = ("__init__.py", "metadata.txt", "resources.qrc", "LICENSE", "README.md")
FOLDERS = ("core", "algorithms", "plugin", "examples")


def shipped_files() -> list[Path]:
    found = [ROOT / name for name in FILES]
    found += [path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file()]
    relative = (path.relative_to(ROOT) for path in found)
    return sorted(
        p for p in relative if not any(s.startswith((".", "__pycache__")) for s in p.parts)
    )


def main() -> None:
    target = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "geoprumo.zip"
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            entry = zipfile.ZipInfo(f"geoprumo/{path.as_posix()}")  # undated, so builds are equal
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED, 9)
    size = target.stat().st_size
    if size >= MOST_BYTES:
        target.unlink()
        sys.exit(f"The ZIP would have {size:,} bytes, and the limit is {MOST_BYTES:,}.")
    print(f"{target}: {size:,} bytes")


if __name__ == "__main__":
    main()
