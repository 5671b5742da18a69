"""“Astronomic levelling”: geoid heights from deflections of the vertical."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Caution, InputError, Message, Quantity
from ...core.arrays import Floats, Integers, Values
from ...core.astro import AstroGeoid, astro_geoid, excessive_deflections
from ...core.datums import carry_geoid
from ...core.geometry import inverse
from ...core.global_field import DEFLECTIONS
from ...core.gravity import ReferenceField
from ...core.numerics import Triangulation, span
from ...core.progress import Progress
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.inputs.grid_choice import chosen_grid, grid_around
from ..common.inputs.layers import Batch, Layer, Schema
from ..common.inputs.residual_terrain import heights_for
from ..common.inputs.rows import Rows, as_label, listed
from ..common.outputs.files import write_report
from ..common.outputs.layers import write_rows
from ..common.outputs.rasters import Band, write_raster
from ..common.outputs.vector_styles import valued_stations
from ..common.parameters.kinds import (
    LINES,
    Parameter,
    advanced,
    explained,
    field,
    flag,
    number,
    on_request,
    points,
    raster_output,
    report,
    sink,
    table,
    text,
    usual_field,
)
from ..common.parameters.shared import (
    model_parameters,
    residual_terrain_parameters,
    station_grid_parameters,
    table_crs,
)
from .astro_levelling_report import Net, levelling_report
from .legs import leg_blobs
from .prediction import LazyModel

MOST_STATIONS = 20_000
MOST_LEGS = 100_000
_PIXELS_ACROSS = 300  # of the raster, unless the user gives a resolution
_NO_STATION = -1


@dataclass(frozen=True)
class _Stations:
    """The input layer. Each array has a value for each row of `batch`."""

    batch: Batch
    ids: list[str]
    places: Floats  # the rows longitude and latitude, in degrees
    xi: Floats  # arc seconds
    eta: Floats  # arc seconds
    z: Floats  # metres


@dataclass(frozen=True)
class Legs:
    """The legs of the net, including those of the user's table that cannot be used."""

    start_ids: list[str]
    end_ids: list[str]
    ends: Integers  # the stations' rows, as [start or end, leg]
    problems: dict[int, Message]  # by leg

    @property
    def usable(self) -> Integers:
        """The indices of the legs that have no problem."""
        return np.setdiff1d(np.arange(len(self.start_ids)), list(self.problems))

    @property
    def usable_ends(self) -> Integers:
        """The `ends` of those legs."""
        return self.ends[:, self.usable]


class AstroLevellingAlgorithm(Algorithm):
    ID = "astrolevelling"
    GROUP = "astro"
    TITLE = "Astronomic levelling"
    TAGS = "levelling,astrogeodetic,geoid,profile,deflection,helmert,network"

    def describe(self) -> list[str]:
        return [
            tr("Integrates deflections of the vertical into geoid heights, from an origin."),
            tr(
                "The stations are joined by the legs of a table. If you give none, a Delaunay net "
                "joins them. Loops are adjusted by least squares. The field geoid_m is the geoid "
                "height on the datum of the layer's CRS. The field total_m is its standard error, "
                "relative to the origin, and sigma_m is the part of that which comes from the "
                "deflections' errors."
            ),
            tr(
                "The geoid between stations is not observed, which is most of total_m. With "
                "stations 5 km apart it costs centimetres; at 100 km, metres. With “Use the model "
                "between stations”, only the differences from the gravity model are levelled, "
                "which removes most of that error. The report draws each profile beside the "
                "model's geoid, and lists the loops' misclosures."
            ),
            tr(
                "A DEM turns the model on, and adds the terrain to it. In hills that takes much of "
                "the scatter out of the deflections."
            ),
            tr("A station may have only ξ or only η. The model then supplies the other."),
        ]

    def declare(self) -> list[Parameter]:
        usual_resolution = tr(
            "By default, a round size that gives 300 to 750 pixels across the stations."
        )
        return [
            points("INPUT", tr("Stations")),
            table_crs(),
            usual_field("ID_FIELD", tr("Id field"), "station"),
            usual_field("XI_FIELD", tr("North-south deflection ξ (″)"), "xi_sec"),
            usual_field("ETA_FIELD", tr("East-west deflection η (″)"), "eta_sec"),
            explained(
                number("SIGMA", tr("Standard error of an observed ξ or η (″)"), 0.3),
                tr("Astronomic and geodetic coordinates each good to 0.1″ make 0.14″."),
            ),
            table("LEGS", tr("Table of legs"), optional=True),
            usual_field("FROM_FIELD", tr("Id of a leg's start"), "from", "LEGS"),
            usual_field("TO_FIELD", tr("Id of a leg's end"), "to", "LEGS"),
            explained(text("ORIGIN", tr("Id of the origin")), tr("By default, the first station.")),
            number("ORIGIN_GEOID", tr("Geoid height at the origin (m)"), 0.0),
            flag("USE_MODEL", tr("Use the model between stations")),
            explained(
                advanced(field("HEIGHT_FIELD", tr("Height (m)"), optional=True)),
                tr("For the model. By default Z. With no Z, the DEM's ground, or else 0."),
            ),
            advanced(number("MAX_LENGTH", tr("Longest leg of the Delaunay net (m)"), decimals=0)),
            *model_parameters(),
            *residual_terrain_parameters(),
            *map(advanced, station_grid_parameters(usual_resolution)),
            sink("OUTPUT", tr("Levelled stations")),
            sink("OUTPUT_LEGS", tr("Levelled legs"), LINES),
            on_request(raster_output("OUTPUT_RASTER", tr("Levelled geoid"))),
            report(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        layer = Layer(run)
        datum = layer.crs.datum
        use_model = run.flag("USE_MODEL") or run.wants("DEM")
        sigma = run.positive("SIGMA")
        origin_geoid = run.number("ORIGIN_GEOID")
        model = LazyModel(run, layer.crs, [*DEFLECTIONS, Quantity.GEOID_HEIGHT])

        stations = _read_stations(run, layer)
        stand_in = _stand_in(run, stations, model)
        height = _read_heights(stations, model.reference) if use_model or stand_in else 0.0
        model_field = model.reference if use_model else None
        origin = _read_origin(run, stations)
        legs = _choose_legs(run, stations, origin)
        longitude, latitude = stations.places

        result = astro_geoid(
            datum.ellipsoid,
            longitude,
            latitude,
            stations.xi,
            stations.eta,
            legs.usable_ends.T,
            field=model_field,
            stand_in=stand_in,
            height=height,
            origin=origin,
            origin_geoid=origin_geoid,
            sigma=_observation_sigmas(run, stations, sigma),
            progress=run.stage(0, 0.6),
        )

        run.record(
            DATUM=datum.name,
            ORIGIN=f"{stations.ids[origin]}, N = {origin_geoid:.10g} m",
            SIGMA=f"{sigma:g} arcsec",
            USE_MODEL="yes" if use_model else "no",
        )
        _reject_unconnected(run, stations, result)
        run.say(*result.notes)

        results = {}
        if run.wants("OUTPUT_RASTER"):  # first, since it is the one that can be refused
            results["OUTPUT_RASTER"] = _write_surface(run, stations, result)
        if run.wants("REPORT"):
            net = Net(datum.ellipsoid, stations.ids, stations.places, legs.usable_ends, origin)
            results["REPORT"] = write_report(run, levelling_report(run, net, result, model))
        if run.wants("OUTPUT_LEGS"):
            results["OUTPUT_LEGS"] = _write_legs(run, stations, legs, result)
        columns = {
            "geoid_m": result.geoid,
            "sigma_m": result.levelling.sigma,
            "total_m": result.levelling.total_sigma,
        }
        style = valued_stations("geoid_m", result.geoid, "m", layer.field("ID_FIELD"))
        results["OUTPUT"] = write_rows(run, "OUTPUT", layer.schema, stations.batch, columns, style)
        return results


def _read_stations(run: Run, layer: Layer) -> _Stations:
    id_field = layer.required_field("ID_FIELD")
    eta_field = layer.field("ETA_FIELD")
    xi_field = layer.field("XI_FIELD") if eta_field else layer.required_field("XI_FIELD")

    batch = layer.whole(MOST_STATIONS)
    ids, repeated = batch.ids(id_field)
    if repeated:
        run.say(Caution("Repeated ids, left out: {names}.", names=listed(repeated)))
    longitude, latitude, z = batch.stations()
    xi = batch.numbers(xi_field, optional=True)
    eta = batch.numbers(eta_field, optional=True)
    batch.reject(np.isnan(xi) & np.isnan(eta), Message("nothing was observed"))
    batch.reject(*excessive_deflections(xi, eta))
    return _Stations(batch, ids, np.array([longitude, latitude]), xi, eta, z)


def _observation_sigmas(run: Run, stations: _Stations, sigma: float) -> Floats:
    """The standard errors of ξ and η, as two rows. An η from azimuths brings its own."""
    batch = stations.batch
    sigmas = np.full((2, len(batch)), sigma)
    if {"eta_az", "sigma_sec"} <= set(batch.layer.schema.fields.names()):
        own_sigma = batch.numbers("sigma_sec", optional=True)
        from_azimuths = (stations.eta == batch.numbers("eta_az", optional=True)) & (own_sigma > 0)
        sigmas[1, from_azimuths] = own_sigma[from_azimuths]
        if from_azimuths.any():
            run.say(
                Message(
                    "Stations whose η comes from azimuths, and takes its standard error from "
                    "sigma_sec: {count:,}.",
                    count=from_azimuths.sum(),
                )
            )
    return sigmas


def _stand_in(run: Run, stations: _Stations, model: LazyModel) -> ReferenceField | None:
    """The model, if some stations have only one component, and it can supply the other."""
    batch = stations.batch
    has_one = (np.isnan(stations.xi) != np.isnan(stations.eta)) & batch.has_no_problem()
    if not has_one.any():
        return None
    if not model.is_available():
        batch.reject(has_one, Message("one component is missing, and the model cannot supply it"))
        return None
    for row in np.flatnonzero(has_one).tolist():
        component = "ξ" if np.isnan(stations.xi[row]) else "η"
        batch.remarks[row] = Message("{component} is the model's", component=component)
    run.say(
        Caution(
            "Stations with only one component, whose other is taken from the model: {count:,}. The "
            "standard errors include the model's.",
            count=has_one.sum(),
        )
    )
    return model.reference


def _read_heights(stations: _Stations, reference: ReferenceField) -> Floats:
    """Only the model needs heights, so only with it does a bad one reject its station."""
    batch = stations.batch
    height_field = batch.layer.field("HEIGHT_FIELD")
    heights = heights_for(reference, batch, height_field, (*stations.places, stations.z))
    return batch.nan_if_rejected(heights)


def _choose_legs(run: Run, stations: _Stations, origin: int) -> Legs:
    legs = _read_legs(run, stations) if run.wants("LEGS") else _delaunay_legs(run, stations)
    if origin not in legs.usable_ends:
        raise InputError(
            "No usable leg leads from the origin, {name}. Choose another ORIGIN.",
            name=stations.ids[origin],
        )
    return legs


def _read_origin(run: Run, stations: _Stations) -> int:
    """The row of the station that ORIGIN names, or else of the first usable one."""
    name = as_label(run.text("ORIGIN"))
    if not name:
        return int(stations.batch.computable_rows()[0])
    if name not in stations.ids:
        raise InputError(
            "ORIGIN is “{name}”, and no station has that id. The ids are: {names}.",
            name=name,
            names=listed(stations.ids, 20),
        )
    row = stations.ids.index(name)
    if row in stations.batch.problems:
        raise InputError(
            "The origin, {name}, cannot be used: {reason}.",
            name=name,
            reason=stations.batch.problems[row],
        )
    return row


def _delaunay_legs(run: Run, stations: _Stations) -> Legs:
    """The sides of the usable stations' Delaunay triangles, up to MAX_LENGTH."""
    places = stations.places
    rows = stations.batch.computable_rows()
    ends = rows[Triangulation(*places[:, rows]).legs().T]
    longest = run.positive("MAX_LENGTH")
    if longest and ends.size:
        ellipsoid = stations.batch.layer.crs.datum.ellipsoid
        lines = inverse(ellipsoid, places[:, ends[0]], places[:, ends[1]])
        ends = ends[:, lines.length <= longest]
    if not ends.size:
        raise InputError("There is no leg. Levelling needs two usable stations, within MAX_LENGTH.")
    start_ids = [stations.ids[row] for row in ends[0]]
    end_ids = [stations.ids[row] for row in ends[1]]
    return Legs(start_ids, end_ids, ends, problems={})


def _read_legs(run: Run, stations: _Stations) -> Legs:
    """The legs of the table LEGS, each with the reason if it cannot be used."""
    layer = Layer(run, "LEGS")
    from_field = layer.required_field("FROM_FIELD")
    to_field = layer.required_field("TO_FIELD")
    batch = layer.whole(MOST_LEGS)
    start_ids = batch.labels(from_field)
    end_ids = batch.labels(to_field)
    row_of = {name: row for row, name in enumerate(stations.ids) if name}

    accepted = set()
    unmatched = []
    for leg, pair in enumerate(zip(start_ids, end_ids)):
        missing = [name for name in pair if name not in row_of]
        unusable = [name for name in pair if row_of.get(name) in stations.batch.problems]
        if missing:
            unmatched.append(" – ".join(pair))
            reason = Message("there is no station “{name}”", name=missing[0])
        elif unusable:
            reason = Message("the station “{name}” cannot be used", name=unusable[0])
        elif pair[0] == pair[1]:
            reason = Message("the line ends where it starts")
        elif frozenset(pair) in accepted:
            reason = Message("the leg is repeated")
        else:
            accepted.add(frozenset(pair))
            continue
        batch.problems.setdefault(leg, reason)

    if not accepted:
        raise InputError(
            "No leg can be used. The first one: {reason}. The legs must name stations as ID_FIELD "
            "does.",
            reason=batch.problems[0],
        )
    if unmatched:
        run.say(Caution("Legs that name no station, left out: {names}.", names=listed(unmatched)))
    starts = [row_of.get(name, _NO_STATION) for name in start_ids]
    ends = [row_of.get(name, _NO_STATION) for name in end_ids]
    return Legs(start_ids, end_ids, np.array([starts, ends]), batch.problems)


def _reject_unconnected(run: Run, stations: _Stations, result: AstroGeoid) -> None:
    is_unconnected = np.isnan(result.geoid) & stations.batch.has_no_problem()
    stations.batch.reject(is_unconnected, Message("no leg connects it to the origin"))
    if is_unconnected.any():
        names = listed(stations.ids[row] for row in np.flatnonzero(is_unconnected))
        run.say(Caution("Stations that no leg connects to the origin: {names}.", names=names))


def _write_surface(run: Run, stations: _Stations, result: AstroGeoid) -> str:
    geoid_at = result.surface()
    layer = stations.batch.layer
    longitude, latitude = stations.places[:, stations.batch.computable_rows()]
    pixel_size = span(longitude, latitude) / _PIXELS_ACROSS
    placed = chosen_grid(run, grid_around(layer, longitude, latitude, pixel_size))
    crs = placed.grid.crs

    def values(x: Floats, y: Floats, progress: Progress) -> Floats:
        def on_layers_datum(longitude: Floats, latitude: Floats) -> Floats:
            return geoid_at(longitude, latitude, progress)

        longitude, latitude = crs.to_geographic(x, y[:, None])
        if crs.shares_datum(layer.crs):
            return on_layers_datum(longitude, latitude)
        return carry_geoid(on_layers_datum, layer.crs.datum, crs.datum, longitude, latitude)

    band = Band("geoid height", "m", diverging=False, values=values, window=500_000, has_gaps=True)
    return write_raster(run, "OUTPUT_RASTER", placed, band, run.stage(0.6, 0.9))


def _write_legs(run: Run, stations: _Stations, legs: Legs, result: AstroGeoid) -> str:
    layer = stations.batch.layer
    usable = legs.usable
    levelling = result.levelling

    places = np.where(legs.ends == _NO_STATION, np.nan, stations.places[:, legs.ends])
    rows = Rows.of(leg_blobs(layer.crs, places[:, 0], places[:, 1]))
    # As remarks and not as problems, so that these legs keep their stations' names.
    rows.remarks = dict(legs.problems)
    for leg in usable[np.isnan(levelling.residual)].tolist():
        rows.remarks[leg] = Message("no leg connects it to the origin")

    columns: dict[str, Values] = {
        "from_id": np.array(legs.start_ids, object),
        "to_id": np.array(legs.end_ids, object),
        "length_m": rows.spread(usable, levelling.length),
        "rise_m": rows.spread(usable, result.rise),
        "sigma_m": rows.spread(usable, levelling.rise_sigma),
        "resid_m": rows.spread(usable, levelling.residual),
    }
    schema = Schema.bare("LineString", layer.schema.crs)
    return write_rows(run, "OUTPUT_LEGS", schema, rows, columns)
