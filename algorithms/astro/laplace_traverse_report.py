"""The stations, legs and report of an adjusted traverse."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core import CoordinateSystem, Traverse
from ...core.files import point_blobs
from ...core.formats import write_azimuths
from ...core.geometry import full_circle
from ..common.framework.about import tr
from ..common.framework.fields import set_geometries
from ..common.framework.run import Run, as_wkt
from ..common.inputs.layers import Schema
from ..common.inputs.rows import Rows
from ..common.outputs.layers import write_rows
from ..common.reports.report import Report, figure
from .legs import leg_blobs
from .traverse_book import FieldBook


def write_stations(
    run: Run, book: FieldBook, traverse: Traverse, crs: QgsCoordinateReferenceSystem
) -> str:
    batch, misclosure = book.batch, np.full((2, len(book.rows)), np.nan)
    for closure in traverse.closures:
        misclosure[:, closure.end] = closure.misclosure, closure.sigma
    found = {
        "lat_deg": traverse.latitude,
        "lon_deg": traverse.longitude,
        "az_out": full_circle(traverse.azimuth - book.turn),
        "corr_sec": traverse.correction,
        "laplace_s": traverse.laplace,
        "misclose_s": misclosure[0],
        "sigma_sec": misclosure[1],
        "source": book.source,
    }
    columns = {name: batch.spread(book.rows, values) for name, values in found.items()}
    system = CoordinateSystem.read(as_wkt(crs))
    x, y = system.from_geographic(columns["lon_deg"], columns["lat_deg"])
    set_geometries(batch.features, point_blobs(x, y))
    schema = Schema(batch.layer.schema.fields, QgsWkbTypes.Type.Point, crs)
    return write_rows(run, "OUTPUT", schema, batch, columns)


def write_legs(
    run: Run, book: FieldBook, traverse: Traverse, crs: QgsCoordinateReferenceSystem
) -> str:
    places, names = np.array([traverse.longitude, traverse.latitude]), np.array(book.names, object)
    blobs = leg_blobs(CoordinateSystem.read(as_wkt(crs)), places[:, :-1], places[:, 1:])
    back = traverse.azimuth - book.angle - traverse.correction / 3600
    columns = {
        "from_id": names[:-1],
        "to_id": names[1:],
        "length_m": book.distance[:-1],
        "az_fwd": full_circle(traverse.azimuth[:-1] - book.turn),
        "az_back": full_circle(back[1:] - book.turn),
    }
    return write_rows(run, "OUTPUT_LEGS", Schema.bare("LineString", crs), Rows.of(blobs), columns)


def traverse_report(run: Run, book: FieldBook, traverse: Traverse) -> Report:
    page = Report(tr("Traverse with Laplace points"))
    page.paragraph(
        tr("Stations: {count:,}. Length: {length} km. Laplace points: {points:,}.").format(
            count=len(book.rows),
            length=figure(book.distance[:-1].sum() / 1000, 3),
            points=np.isfinite(traverse.laplace).sum(),
        )
    )
    page.cautions(run)
    if traverse.closures:
        page.heading(tr("Misclosures"))
        page.paragraph(
            tr(
                "The carried azimuth minus the Laplace azimuth. The expected error joins those of "
                "the angles and of the two azimuths."
            )
        )
        header = [
            tr("Section"),
            tr("Angles"),
            tr("Misclosure (″)"),
            tr("Expected (″)"),
            tr("Ratio"),
        ]
        page.table(
            header,
            (
                [
                    f"{book.names[start]} – {book.names[end]}",
                    str(end - start),
                    *(figure(value, 2) for value in (found, sigma, abs(found) / sigma)),
                ]
                for start, end, found, sigma in traverse.closures
            ),
        )
    page.heading(tr("Stations"))
    page.table(
        [
            tr("Station"),
            tr("Latitude (°)"),
            tr("Longitude (°)"),
            tr("Geodetic azimuth"),
            tr("Correction to the angle (″)"),
            tr("Laplace correction (″)"),
        ],
        (
            [
                name,
                figure(north, 9),
                figure(east, 9),
                azimuth,
                figure(change, 3),
                figure(laplace, 3),
            ]
            for name, north, east, azimuth, change, laplace in zip(
                book.names,
                traverse.latitude,
                traverse.longitude,
                write_azimuths(traverse.azimuth - book.turn),
                traverse.correction,
                traverse.laplace,
            )
        ),
    )
    return page
