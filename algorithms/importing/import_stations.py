"""“Import stations”: a point layer from a text file or a spreadsheet."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ...core import (
    Caution,
    CoordinateSystem,
    InputError,
    StationTable,
    TableOptions,
    UnsignedAngles,
    read_stations,
)
from ...core.files import contents, point_blobs
from ...core.formats import Row, check_size, stations_from_rows
from ...core.progress import stages
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import as_fields, new_feature, new_field, set_geometries
from ..common.framework.gdal_errors import gdal_failures, thread_options
from ..common.framework.run import Run, as_wkt
from ..common.inputs.layers import Schema
from ..common.inputs.rows import Rows
from ..common.outputs.layers import feature_output
from ..common.parameters.kinds import (
    Parameter,
    advanced,
    choice,
    crs,
    explained,
    file,
    flag,
    sink,
    text,
)

# By their positions in UNSIGNED.
_UNSIGNED = (UnsignedAngles.NORTH_EAST, UnsignedAngles.NORTH_WEST, UnsignedAngles.SOUTH_WEST)
_BATCH = 50_000
# A spreadsheet is a ZIP file. GDAL's driver for it is told by one of its members.
_SPREADSHEET_DRIVERS = {"xl/workbook.xml": "XLSX", "content.xml": "ODS"}
_MOST_BYTES = 500_000_000  # of a spreadsheet, unpacked: GDAL reads a whole sheet at once


class ImportStations(Algorithm):
    ID = "importstations"
    GROUP = "import"
    TITLE = "Import stations"
    TAGS = "csv,txt,xlsx,ods,table,points,dms,degrees,minutes,seconds,utm"

    def describe(self) -> list[str]:
        return [
            tr("Makes a point layer from a text file or a spreadsheet, as it was saved or typed."),
            tr(
                "The encoding, separator, decimal mark, titles and header are told from the file. "
                "Angles may be decimal, or degrees, minutes and seconds in any usual spelling, "
                "such as 22°30'45,0\" S. For UTM, give the zone's CRS."
            ),
            tr(
                "The coordinate columns are found by their names, in Portuguese or English, or "
                "else by their values. The log says which were taken. Every column is kept, and "
                "codes such as 007 stay text. A row whose coordinates cannot be read has no "
                "geometry, and its line and the reason are in the field status."
            ),
        ]

    def declare(self) -> list[Parameter]:
        files = tr("Tables (*.csv *.txt *.dat *.tsv *.xlsx *.ods)")
        column_hint = tr("A name, or a number from 1. If left out, it is detected.")
        sides = [tr("North and east"), tr("North and west"), tr("South and west")]
        return [
            file("INPUT", tr("Table"), files),
            crs("CRS", tr("CRS of the coordinates"), "EPSG:4674"),
            explained(text("LAT_FIELD", tr("Latitude or northing column")), column_hint),
            explained(text("LON_FIELD", tr("Longitude or easting column")), column_hint),
            advanced(flag("PACKED", tr("Angles are packed: −22.3045 is 22°30′45″ S"))),
            advanced(choice("UNSIGNED", tr("Angles with no sign or letter are"), sides)),
            advanced(text("SHEET", tr("Sheet of a spreadsheet"))),
            sink("OUTPUT", tr("Stations")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        table = _read_table(run)
        run.say(*table.notes)

        fields = as_fields(
            new_field(column.name, column.kind, column.longest_text) for column in table.columns
        )
        schema = Schema(fields, QgsWkbTypes.Type.Point, run.required_crs("CRS"))
        with feature_output(run, "OUTPUT", schema, []) as output:
            for first, progress in stages(run.stage(0.5, 1), range(0, len(table.x), _BATCH)):
                output.write(_as_rows(table, slice(first, first + _BATCH)), {}, progress)
        return {"OUTPUT": output.destination}


def _read_table(run: Run) -> StationTable:
    path = Path(run.text("INPUT"))
    system = CoordinateSystem.read(as_wkt(run.required_crs("CRS")))
    options = TableOptions(
        run.text("LAT_FIELD"),
        run.text("LON_FIELD"),
        run.flag("PACKED"),
        _UNSIGNED[run.choice("UNSIGNED")],
    )
    run.record(SOURCE=path.name, CRS=system.name)

    progress = run.stage(0, 0.5)
    driver = _spreadsheet_driver(path)
    if driver is None:
        return read_stations(path, system, options, progress=progress)
    rows = _read_spreadsheet(run, path, driver)
    return stations_from_rows(path, rows, system, options, progress)


def _spreadsheet_driver(path: Path) -> str | None:
    """GDAL's driver, if the file's content is that of a spreadsheet."""
    members = {source.member for source in contents(path)}
    for member, driver in _SPREADSHEET_DRIVERS.items():
        if member in members:
            return driver
    return None


def _read_spreadsheet(run: Run, path: Path, driver: str) -> list[Row]:
    """The cells of the chosen sheet, as text."""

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
    # The core finds the header and the columns' types, as it does for a text file.
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    with thread_options(**options), gdal_failures(damaged):
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
        if book is None:
            raise damaged(driver)
        sheet = _chosen_sheet(run, path, book)
        width = sheet.GetLayerDefn().GetFieldCount()
        check_size(path, width * sheet.GetFeatureCount())
        rows = []
        for feature in sheet:
            run.progress(0)  # so that Cancel is seen
            cells = [feature.GetFieldAsString(column).strip() for column in range(width)]
            rows.append(Row(feature.GetFID(), cells))
    return rows


def _chosen_sheet(run: Run, path: Path, book: gdal.Dataset) -> ogr.Layer:
    """The sheet that SHEET names, in any case of letters, or else the first that has data."""
    wanted = run.text("SHEET")
    layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
    sheets = {layer.GetName(): layer for layer in layers}
    with_data = [name for name, sheet in sheets.items() if sheet.GetFeatureCount()]
    matches = [name for name in with_data if not wanted or name.lower() == wanted.lower()]
    if not matches:
        raise InputError(
            "{file} has no sheet “{sheet}” with data. Its sheets are: {names}.",
            file=path,
            sheet=wanted,
            names=", ".join(sheets),
        )
    if len(with_data) > 1 and not wanted:
        run.say(
            Caution(
                "Only the sheet “{name}” is read, of: {names}.",
                name=matches[0],
                names=", ".join(with_data),
            )
        )
    return sheets[matches[0]]


def _as_rows(table: StationTable, part: slice) -> Rows:
    """A `part` of the table as features, with the reasons of those that have no coordinates."""
    columns = [column.values[part] for column in table.columns]
    rows = Rows([new_feature(None, attributes) for attributes in zip(*columns)])
    set_geometries(rows.features, point_blobs(table.x[part], table.y[part]))
    for row, reason in table.problems.items():
        if part.start <= row < part.stop:
            rows.problems[row - part.start] = reason
    return rows
