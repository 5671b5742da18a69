from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core import InputError, vening_meinesz_integral
from ...core.geoid import deflections_of
from ...core.global_field import DEFLECTIONS
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.parameters.kinds import (
    Parameter,
    on_request,
    raster_output,
)
from ..common.parameters.shared import (
    integral_parameters,
)
from .remove_restore import RemoveRestore


class VeningMeinesz(Algorithm):
    ID = "veningmeinesz"
    GROUP = "geoid"
    TITLE = "Gravimetric deflections (Vening Meinesz)"
    TAGS = "deflection,vertical,vening meinesz,gravimetric,xi,eta,fft"

    def describe(self) -> list[str]:
        return [
            tr("Computes deflections of the vertical from a grid of free-air anomalies."),
            tr(
                "ξ and η are in arc seconds, on the datum of the target CRS. They are the slopes "
                "of the geoid that “Gravimetric geoid” gives for the same parameters, found by "
                "Vening Meinesz's integral. With a DEM, they include the slope of the indirect "
                "effect."
            ),
            tr(
                "The computation is good to about 0.1″ on a 2′ grid. Deflections depend on the "
                "nearest kilometres, so real ones are only as good as the gravity nearby. In "
                "mountains, those observed on the ground differ from these by arc seconds."
            ),
        ]

    def declare(self) -> list[Parameter]:
        return [
            *integral_parameters(),
            raster_output("OUTPUT_XI", tr("Deflection ξ, north-south (″)")),
            raster_output("OUTPUT_ETA", tr("Deflection η, east-west (″)")),
            on_request(raster_output("OUTPUT_COVER", tr("Share of the cap that has data"))),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        names = "OUTPUT_XI", "OUTPUT_ETA"
        if not any(map(run.wants, names)):
            raise InputError("Give OUTPUT_XI, OUTPUT_ETA or both.")
        work = RemoveRestore(run, DEFLECTIONS)
        parts = vening_meinesz_integral(work.residuals, work.kernel, progress=run.stage(0.55, 0.7))
        if work.heights:
            effect = work.indirect_effect(work.heights, run.stage(0.7, 0.8))
            for part, slope in zip(parts, deflections_of(replace(work.heights, values=effect))):
                part += slope
        results = {
            name: work.write(name, quantity, quantity, part, run.stage(start, start + 0.1))
            for name, quantity, part, start in zip(names, DEFLECTIONS, parts, (0.8, 0.9))
            if run.wants(name)
        }
        return {**results, **work.write_cover()}
