"""The tracks of “Satellite ground track”, as lines and as points in time."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ...core import WGS84, Caution, InputError
from ...core.arrays import Floats
from ...core.constants import DAY
from ...core.files import multiline_blob, point_blobs
from ...core.numerics import slices
from ...core.progress import stages
from ...core.satellites import read_time, split_at_antimeridian
from ..common.framework.fields import new_field, set_geometries, time_column
from ..common.framework.run import Run
from ..common.inputs.layers import Schema
from ..common.inputs.rows import Rows, read_named
from ..common.outputs.layers import feature_output, write_rows
from ..common.outputs.vector_styles import moving_points
from .elements import Satellites

MOST_POSITIONS = 5_000_000
_STALE = 14  # days from the epoch


class GroundTracks:
    """`_tracks` has, by row, the rows time, longitude, latitude and height."""

    def __init__(self, run: Run) -> None:
        self._run, self._crs = run, run.crs_named("EPSG:4326")
        self._satellites = satellites = Satellites(run, with_angles=True)
        rows, secular = satellites.rows.computable_rows().tolist(), run.choice("MOTION") == 0
        self._step, duration = run.positive("STEP"), run.positive("DURATION") * 3600
        if duration / self._step * len(rows) > MOST_POSITIONS:
            raise InputError(
                "That makes {count:,.0f} positions, and the limit is {limit:,}. DURATION is in "
                "hours, and STEP in seconds.",
                count=duration / self._step * len(rows),
                limit=MOST_POSITIONS,
            )
        elapsed = np.append(np.arange(0, duration * (1 - 1e-12), self._step), duration) / DAY
        start = _start(run)
        run.record(
            MOTION="secular J2, J2^2 and J4" if secular else "two-body", STEP=f"{self._step:g} s"
        )
        self._tracks: dict[int, Floats] = {}
        for row, progress in stages(run.stage(0.1, 0.4), rows):
            orbit = min(satellites.orbits[row], key=lambda each: abs(each.epoch - (start or 1e6)))
            times = (start or orbit.epoch) + elapsed
            if abs(times[[0, -1]] - orbit.epoch).max() > _STALE:
                run.say(
                    Caution("Some tracks lie weeks from their elements' epoch, and may be far off.")
                )
            if orbit.mean_motion * self._step / DAY > 30:
                run.say(Caution("STEP is over a twelfth of an orbit, so the lines cut corners."))
            positions = orbit.positions(times, secular=secular, progress=progress)
            self._tracks[row] = np.array([times, *WGS84.to_geodetic(*positions)])

    def write_lines(self, name: str) -> str:
        satellites, rows = self._satellites, np.array(list(self._tracks))
        blobs = [b""] * len(satellites.rows)
        for row, track in self._tracks.items():
            blobs[row] = multiline_blob(split_at_antimeridian(track[1], track[2]))
        set_geometries(satellites.rows.features, blobs)
        ends = np.array([track[0, [0, -1]] for track in self._tracks.values()]).T
        columns = {
            key: satellites.rows.spread(rows, time_column(t))
            for key, t in zip(("start", "end"), ends)
        }
        schema = Schema.bare("MultiLineString", self._crs)._replace(fields=satellites.schema.fields)
        return write_rows(
            self._run, name, schema, satellites.rows, {**satellites.name_column, **columns}
        )

    def write_points(self, name: str) -> str:
        fields = [new_field("name", str), new_field("time", datetime)]
        fields += map(new_field, ("lon_deg", "lat_deg", "height_m"))
        parts = [
            (row, part)
            for row, track in self._tracks.items()
            for part in slices(track.shape[1], 50_000)
        ]
        schema, style = Schema.bare("Point", self._crs), moving_points(self._step)
        with feature_output(self._run, name, schema, fields, style) as output:
            for (row, part), progress in stages(self._run.stage(0.5, 1), parts):
                times, *place = self._tracks[row][:, part]
                values = [
                    np.full(len(times), self._satellites.names[row], object),
                    time_column(times),
                    *place,
                ]
                columns = {field.name(): column for field, column in zip(fields, values)}
                output.write(Rows.of(point_blobs(place[0], place[1])), columns, progress)
        return output.destination


def _start(run: Run) -> float | None:
    return read_named("START", read_time, run.text("START")) if run.wants("START") else None
