"""“Gravimetric deflections (Vening Meinesz)”: ξ and η from a grid of free-air anomalies.

The method is `remove_compute_restore`, in the core, which `chosen_integral` calls.
"""

from __future__ import annotations

from typing import Any

from ...core import InputError, Quantity
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.run import Run
from ..common.parameters.kinds import Parameter, on_request, raster_output
from ..common.parameters.shared import integral_parameters
from .integral_choice import chosen_integral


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
        if not (run.wants("OUTPUT_XI") or run.wants("OUTPUT_ETA")):
            raise InputError("Give OUTPUT_XI, OUTPUT_ETA or both.")

        rasters = chosen_integral(run, [Quantity.XI, Quantity.ETA])

        results = {}
        if run.wants("OUTPUT_XI"):
            results["OUTPUT_XI"] = rasters.write("OUTPUT_XI", Quantity.XI, run.stage(0.8, 0.9))
        if run.wants("OUTPUT_ETA"):
            results["OUTPUT_ETA"] = rasters.write("OUTPUT_ETA", Quantity.ETA, run.stage(0.9, 1))
        if run.wants("OUTPUT_COVER"):
            results["OUTPUT_COVER"] = rasters.write_cover("OUTPUT_COVER")
        return results
