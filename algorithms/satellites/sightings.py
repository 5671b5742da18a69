"""The rows of “Station position from satellite directions”, as arrays."""

from __future__ import annotations

import numpy as np

from ...core import Caution, CoordinateSystem, InputError, Message, earth_fixed_directions
from ...core.arrays import Floats
from ...core.constants import DAY
from ..common.framework.run import as_wkt
from ..common.inputs.batch import Batch
from ..common.inputs.rows import Rows


def read_directions(batch: Batch) -> Floats:
    """Earth-fixed, as [XYZ, row]."""
    layer, run = batch.layer, batch.layer.run
    if layer.field("UX_FIELD"):
        run.record(DIRECTIONS="Earth-fixed")
        vectors = np.array([batch.numbers(layer.required_field(f"U{a}_FIELD")) for a in "XYZ"])
        batch.reject(abs(vectors).max(axis=0) == 0, Message("the direction has no length"))
        return vectors
    if not layer.field("RA_FIELD"):
        raise InputError(
            "Give the directions: UX_FIELD, UY_FIELD and UZ_FIELD, or RA_FIELD and DEC_FIELD."
        )
    ascension, in_hours = batch.angles(layer.field("RA_FIELD"), None, False), run.flag("RA_HOURS")
    if not in_hours and len(batch) > 5 and not (abs(ascension) > 24).any():
        run.say(Caution("No right ascension is above 24. If they are in hours, turn RA_HOURS on."))
    declination = batch.angles(layer.required_field("DEC_FIELD"), "latitude", False)
    lag, pole = run.number("DUT1"), (run.number("POLE_X"), run.number("POLE_Y"))
    run.record(
        DIRECTIONS=f"of date; UT1 - UTC = {lag:g} s; pole at {pole[0]:g}, {pole[1]:g} arcsec"
    )
    times = batch.times(layer.required_field("TIME_FIELD")) + lag / DAY
    return earth_fixed_directions(ascension * (15 if in_hours else 1), declination, times, pole)


def read_local_positions(batch: Batch) -> Floats | None:
    """[XYZ, row] about the local ellipsoid's centre, NaN where none is given. None with
    no fields.
    """
    layer, run, rows = batch.layer, batch.layer.run, Rows(batch.features)
    if not (layer.field("LAT_FIELD") or layer.field("LON_FIELD")):
        return None
    crs = run.crs("LOCAL_CRS") or run.required_crs("TARGET_CRS")
    datum = CoordinateSystem.read(as_wkt(crs)).datum
    run.record(LOCAL_DATUM=f"{datum.name}, on {datum.ellipsoid.name}")
    longitude = rows.angles(layer.required_field("LON_FIELD"), "longitude", False, optional=True)
    latitude = rows.angles(layer.required_field("LAT_FIELD"), "latitude", False, optional=True)
    height = rows.numbers(layer.required_field("HEIGHT_FIELD"), optional=True)
    if rows.problems:
        run.say(
            Caution(
                "Some local coordinates are not used: {reason}.",
                reason=next(iter(rows.problems.values())),
            )
        )
    return np.array(datum.ellipsoid.to_cartesian(longitude, latitude, height))
