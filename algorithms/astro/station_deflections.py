"""ξ and η for each row, from the best source that the row has."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import astronomic_deflections
from ...core.arrays import Booleans, Floats, Values
from ...core.astro import astronomic_slips, excessive
from ..common.inputs.batch import Batch
from ..common.inputs.layers import Layer
from .prediction import Prediction

_ASTRONOMIC, _FIELD, _MODEL = range(3)


class Sourced(NamedTuple):
    """`values` and `sigmas` have the rows ξ and η, in arc seconds."""

    values: Floats
    sigmas: Floats
    source: Values


class StationDeflections:
    """Astronomic coordinates come first, then the fields, then the model. A value that is there
    but wrong rejects its row: only an empty one passes to the next source.
    """

    def __init__(self, layer: Layer) -> None:
        self._astronomic = layer.field("ASTRO_LON_FIELD"), layer.field("ASTRO_LAT_FIELD")
        self._given = layer.field("XI_FIELD"), layer.field("ETA_FIELD")
        self._height, self._sigma = layer.field("HEIGHT_FIELD"), layer.run.positive("SIGMA")
        self._packed, self._model = layer.run.flag("PACKED"), Prediction(layer.run, layer.crs.datum)

    def read(self, batch: Batch, places: Floats, inclined: Booleans) -> Sourced:
        """At `places`, whose rows are longitude, latitude and Z. Only `inclined` sights need ξ."""
        longitude, latitude, z = places
        east = batch.angles(self._astronomic[0], "longitude", self._packed, optional=True)
        north = batch.angles(self._astronomic[1], "latitude", self._packed, optional=True)
        batch.reject_all(astronomic_slips(longitude, latitude, east, north))
        values = np.array(astronomic_deflections(longitude, latitude, east, north))
        origin = np.where(np.isnan(values), _FIELD, _ASTRONOMIC)
        given = np.array([batch.numbers(name, optional=True) for name in self._given])
        values = np.where(np.isnan(values), given, values)
        batch.reject(*excessive(*values))
        origin[np.isnan(values)] = _MODEL

        sigmas, names = np.full(values.shape, self._sigma), ["astronomic", "field", ""]
        wanting = (origin[1] == _MODEL) | (inclined & (origin[0] == _MODEL))
        wanting &= np.isfinite(batch.nan_if_rejected(latitude))
        if wanting.any():
            height = batch.land_heights(self._height, z, 0, wanting)
            predicted = self._model.at(longitude, latitude, height, batch.first_stage)
            values = np.where(origin == _MODEL, predicted, values)
            sigmas[origin == _MODEL], names[_MODEL] = self._model.sigma, self._model.source
        texts = [[eta if xi == eta else f"{eta}; xi: {xi}" for eta in names] for xi in names]
        source = np.array(texts, dtype=object)[np.where(inclined, origin[0], origin[1]), origin[1]]
        return Sourced(np.nan_to_num(values), sigmas, source)
