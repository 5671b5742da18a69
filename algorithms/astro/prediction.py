"""Deflections from the *model* parameters, loaded only if some row needs them."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core import Caution, Datum, GravityField, Quantity, predicted_deflections
from ...core.arrays import Floats
from ...core.astro import prediction_sigma
from ...core.global_field import DEFLECTIONS
from ...core.progress import Progress
from ..common.framework.run import Run
from ..common.inputs.model_choice import chosen_field


class Prediction:
    def __init__(self, run: Run, datum: Datum, with_geoid: bool = False) -> None:
        self._run, self._datum = run, datum
        self._quantities = [*DEFLECTIONS, *[Quantity.GEOID_HEIGHT] * with_geoid]

    def is_possible(self) -> bool:
        """For work that can do without the model. If it must, the log says so."""
        if self._datum.tie is None:
            self._run.say(
                Caution(
                    "It is not known how the datum “{name}” lies with respect to the Earth's "
                    "centre, so nothing is compared with the gravity model.",
                    name=self._datum.name,
                )
            )
        return self._datum.tie is not None

    @cached_property
    def field(self) -> GravityField:
        return chosen_field(self._run, self._datum, self._quantities)

    @property
    def sigma(self) -> float:
        return prediction_sigma(self.field.max_degree)

    @property
    def source(self) -> str:
        return f"model {self.field.model.name}"

    def at(self, longitude: Floats, latitude: Floats, height: Floats, progress: Progress) -> Floats:
        """The rows ξ and η."""
        found = predicted_deflections(self.field, longitude, latitude, height, progress=progress)
        return np.array(found)

    def geoid(self, longitude: Floats, latitude: Floats, progress: Progress) -> Floats:
        wanted = Quantity.GEOID_HEIGHT
        return self.field.at_points([wanted], longitude, latitude, progress=progress)[wanted]
