"""A point parameter, in its own CRS. Asked to transform it, QGIS may move old datums by nothing."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsReferencedGeometry, QgsReferencedPointXY

from ....core import CoordinateSystem, InputError
from ....core.datums.slips import misplacement
from ..framework.run import Run, as_wkt

_WRITTEN = re.compile(r"\s*\(?([^,]+),([^,\[)]+)\)?\s*(?:\[(.*)\])?\s*")


def point_crs(run: Run, name: str) -> QgsCoordinateReferenceSystem | None:
    """The CRS that the point names, if it names one."""
    value = run.value(name)
    if isinstance(value, (QgsReferencedPointXY, QgsReferencedGeometry)):
        return value.crs() if value.crs().isValid() else None
    written = _WRITTEN.fullmatch(value) if isinstance(value, str) else None
    if not (written and (written[3] or "").strip()):
        return None
    crs = QgsCoordinateReferenceSystem(written[3].strip())
    if not crs.isValid():
        raise InputError(
            "The CRS of {name}, “{value}”, is not known. Give a code such as [EPSG:4674].",
            name=name,
            value=written[3],
        )
    return crs


def chosen_point(run: Run, name: str, system: CoordinateSystem) -> tuple[float, float] | None:
    """Longitude and latitude on the datum of `system`, which is also the point's default CRS."""
    if run.value(name) is None:
        return None
    point = run.algorithm.parameterAsPoint(run.parameters, name, run.context)
    crs = point_crs(run, name)
    own = CoordinateSystem.read(as_wkt(crs)) if crs else system
    x, y = point.x(), point.y()
    place = own.to_geographic(x, y)
    if not own.shares_datum(system):
        place = system.datum.from_geocentric(*own.datum.to_geocentric(*place, 0))[:2]
    in_degrees = not own.is_geographic and abs(x) <= 360 and abs(y) <= 90 and bool(x or y)
    if in_degrees or not np.isfinite(place).all():
        raise InputError(
            "{name} is {x:.10g}, {y:.10g}, which is no place in {crs}. Write it as x,y, followed "
            "by its CRS if that is another: -48.1,-19.76 [EPSG:4618].",
            name=name,
            x=x,
            y=y,
            crs=own.name,
        )
    run.say(misplacement(own, [x], [y]))
    return float(place[0]), float(place[1])
