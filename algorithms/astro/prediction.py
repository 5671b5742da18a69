"""The gravity model that predicts deflections, loaded only if some row needs it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ...core import Caution, Datum, GravityField, Quantity
from ...core.global_field import DEFLECTIONS
from ..common.framework.run import Run
from ..common.inputs.model_choice import chosen_field


class LazyModel:
    """The model of the dialog's parameters, on `datum`. The log tells of it on first use."""

    def __init__(
        self, run: Run, datum: Datum, quantities: Sequence[Quantity] = DEFLECTIONS
    ) -> None:
        self._run = run
        self._datum = datum
        self._quantities = quantities

    def is_available(self) -> bool:
        """Whether the model can be put on the datum. If not, the log says so.

        This is for work that can do without the model. Other work just asks for `field`.
        """
        if self._datum.tie is not None:
            return True
        self._run.say(
            Caution(
                "It is not known how the datum “{name}” lies with respect to the Earth's "
                "centre, so nothing is compared with the gravity model.",
                name=self._datum.name,
            )
        )
        return False

    @cached_property
    def field(self) -> GravityField:
        """The model's field on the datum."""
        return chosen_field(self._run, self._datum, self._quantities)

    @property
    def source(self) -> str:
        """What the output field `source` says of a predicted deflection."""
        return f"model {self.field.model.name}"
