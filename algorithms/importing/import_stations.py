from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsWkbTypes

from ...core import CoordinateSystem, StationTable, TableOptions, UnsignedAngles, read_stations
from ...core.files import point_blobs
from ...core.formats import stations_from_rows
from ...core.progress import stage, stages
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import as_fields, new_feature, new_field, set_geometries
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
from .spreadsheet import sheet_rows, spreadsheet_driver

_UNSIGNED = ("NORTH_EAST", "NORTH_WEST", "SOUTH_WEST")  # by their positions in UNSIGNED
_BATCH = 50_000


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
        by = tr("A name, or a number from 1. If left out, it is detected.")
        sides = [tr("North and east"), tr("North and west"), tr("South and west")]
        return [
            file("INPUT", tr("Table"), files),
            crs("CRS", tr("CRS of the coordinates"), "EPSG:4674"),
            explained(
                text("LAT_FIELD", tr("Latitude or northing column")),
                by,
            ),
            explained(
                text("LON_FIELD", tr("Longitude or easting column")),
                by,
            ),
            advanced(flag("PACKED", tr("Angles are packed: −22.3045 is 22°30′45″ S"))),
            advanced(choice("UNSIGNED", tr("Angles with no sign or letter are"), sides)),
            advanced(text("SHEET", tr("Sheet of a spreadsheet"))),
            sink("OUTPUT", tr("Stations")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        table = _read(run)
        run.say(*table.notes)
        fields = as_fields(new_field(c.name, c.kind, c.longest_text) for c in table.columns)
        schema = Schema(fields, QgsWkbTypes.Type.Point, run.required_crs("CRS"))
        with feature_output(run, "OUTPUT", schema, []) as output:
            for start, progress in stages(
                stage(run.progress, 0.5, 1), range(0, len(table.x), _BATCH)
            ):
                part = slice(start, start + _BATCH)
                rows = Rows(
                    [
                        new_feature(None, row)
                        for row in zip(*(c.values[part] for c in table.columns))
                    ]
                )
                rows.problems = {
                    k - start: v for k, v in table.problems.items() if start <= k < part.stop
                }
                set_geometries(rows.features, point_blobs(table.x[part], table.y[part]))
                output.write(rows, {}, progress)
        return {"OUTPUT": output.destination}


def _read(run: Run) -> StationTable:

    path, system = Path(run.text("INPUT")), CoordinateSystem.read(as_wkt(run.required_crs("CRS")))
    unsigned = UnsignedAngles[_UNSIGNED[run.choice("UNSIGNED")]]
    options = TableOptions(
        run.text("LAT_FIELD"), run.text("LON_FIELD"), run.flag("PACKED"), unsigned
    )
    run.record(SOURCE=path.name, CRS=system.name)
    driver, progress = spreadsheet_driver(path), stage(run.progress, 0, 0.5)
    if driver is None:
        return read_stations(path, system, options, progress=progress)
    rows = sheet_rows(run, path, driver, run.text("SHEET"))
    return stations_from_rows(path, rows, system, options, progress)
