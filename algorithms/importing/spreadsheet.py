"""The cells of an XLSX or ODS sheet, as text."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...core import Caution, InputError
from ...core.files import contents
from ...core.formats import Row, check_size
from ..common.framework.gdal_errors import gdal_failures, thread_options
from ..common.framework.run import Run

_DRIVERS = {"xl/workbook.xml": "XLSX", "content.xml": "ODS"}
_MOST_BYTES = 500_000_000  # unpacked: GDAL reads a whole sheet at once


def spreadsheet_driver(path: Path) -> str | None:
    """GDAL's driver, if the file's content is that of a spreadsheet."""
    members = {source.member for source in contents(path)}
    return next((driver for member, driver in _DRIVERS.items() if member in members), None)


def sheet_rows(run: Run, path: Path, driver: str, sheet: str) -> list[Row]:
    """The rows of the sheet called `sheet` or, with none, of the first that has some."""

    def damaged(reason: str) -> InputError:
        return InputError(
            "{file} cannot be read ({reason}). Save it again.", file=path, reason=reason
        )

    if sum(source.size for source in contents(path)) > _MOST_BYTES:
        raise InputError(
            "{file} unpacks to more than {limit:,} bytes, which is the limit. Save it as CSV.",
            file=path,
            limit=_MOST_BYTES,
        )
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    with thread_options(**options), gdal_failures(damaged):
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
        if book is None:
            raise damaged(driver)
        sheets = {one.GetName(): one for one in map(book.GetLayer, range(book.GetLayerCount()))}
        filled = [name for name, one in sheets.items() if one.GetFeatureCount()]
        name = next((name for name in filled if sheet.lower() in ("", name.lower())), None)
        if name is None:
            raise InputError(
                "{file} has no sheet “{sheet}” with data. Its sheets are: {names}.",
                file=path,
                sheet=sheet,
                names=", ".join(sheets),
            )
        if len(filled) > 1 and not sheet:
            run.say(
                Caution(
                    "Only the sheet “{name}” is read, of: {names}.",
                    name=name,
                    names=", ".join(filled),
                )
            )
        width = sheets[name].GetLayerDefn().GetFieldCount()
        check_size(path, width * sheets[name].GetFeatureCount())
        rows = []
        for row in sheets[name]:
            run.progress(0)
            rows.append(Row(row.GetFID(), [row.GetFieldAsString(k).strip() for k in range(width)]))
    return rows
