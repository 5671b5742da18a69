from __future__ import annotations

from typing import Any

import numpy as np

from ...core import SIRGAS2000, GravityFormula, Quantity, gravity_anomalies
from ...core.progress import stage
from ..common.algorithm import Algorithm
from ..common.framework.about import tr
from ..common.framework.fields import new_field
from ..common.framework.run import Run
from ..common.inputs.layers import Layer
from ..common.inputs.model_choice import chosen_field
from ..common.outputs.layers import feature_output
from ..common.parameters.kinds import (
    Parameter,
    advanced,
    choice,
    explained,
    field,
    flag,
    points,
    sink,
    usual_field,
)
from ..common.parameters.shared import (
    dem,
    density,
    model_parameters,
    sea,
    terrain_radius,
)
from .terrain_choice import ChosenTerrain

_FORMULAS = ("GRS80", "GRS67", "INTERNATIONAL_1930", "WGS84")  # by their positions in FORMULA
_BATCH = 100_000


class GravityAnomaliesAlgorithm(Algorithm):
    ID = "gravityanomalies"
    GROUP = "gravity"
    TITLE = "Gravity anomalies at stations"
    TAGS = "gravity,anomaly,free-air,bouguer,reduction,disturbance,terrain"

    def describe(self) -> list[str]:
        return [
            tr("Reduces observed gravity to free-air and Bouguer anomalies."),
            tr(
                "Gravity is in mGal, such as 978636.66, and heights are above sea level, or below "
                "it. gamma_mgal is normal gravity on the ellipsoid. freeair and bouguer are the "
                "free-air and simple Bouguer anomalies, and dist_mgal the disturbance, for which "
                "the model gives N. With a DEM, terrain is the terrain correction, and bouguer_c "
                "is bouguer plus that. An error of 1 m in height makes 0.3 mGal in freeair, and "
                "0.2 mGal in bouguer."
            ),
            tr(
                "To bring old GRS67 anomalies to GRS80, subtract 0.8316 + 0.0782 sin²φ − 0.0007 "
                "sin⁴φ mGal. Gravity from before IGSN71 is usually on the Potsdam datum, which was "
                "about 14 mGal too high. The old factor of 0.1119 mGal/m is a density of 2668.4."
            ),
        ]

    def declare(self) -> list[Parameter]:
        formulas = ["GRS80", "GRS67", tr("International 1930"), "WGS84"]
        reductions = [tr("Second order"), tr("Linear, 0.3086 mGal/m")]
        return [
            points("INPUT", tr("Stations")),
            usual_field("GRAVITY_FIELD", tr("Observed gravity (mGal)"), "gravity_mgal"),
            explained(
                field("HEIGHT_FIELD", tr("Height above sea level (m)"), optional=True),
                tr("If left out, Z."),
            ),
            choice("FORMULA", tr("Normal gravity"), formulas),
            choice("FREE_AIR", tr("Free-air reduction"), reductions),
            density(),
            explained(
                flag("ATMOSPHERE", tr("Add the atmospheric correction")),
                tr("0.87 mGal at sea level. A geoid needs it."),
            ),
            flag("POTSDAM", tr("Gravity is on the Potsdam datum: subtract 14 mGal")),
            dem(tr("For the terrain correction and the complete Bouguer anomaly.")),
            terrain_radius(),
            sea(),
            *map(advanced, model_parameters()),
            sink("OUTPUT", tr("Gravity anomalies")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:

        layer, geoid = Layer(run), Quantity.GEOID_HEIGHT
        gravity_field, height_field = layer.required_field("GRAVITY_FIELD"), layer.height_field()
        options: dict[str, Any] = {
            "formula": GravityFormula[_FORMULAS[run.choice("FORMULA")]],
            "linear": run.choice("FREE_AIR") == 1,
            "density": run.number("DENSITY"),
            "atmosphere": run.flag("ATMOSPHERE"),
            "potsdam": run.flag("POTSDAM"),
        }
        model = chosen_field(run, SIRGAS2000, [geoid])
        run.record(
            FORMULA=options["formula"].value.name,
            FREE_AIR="0.3086 mGal/m" if options["linear"] else "closed form",
            DENSITY=f"{options['density']:g} kg/m3",
            ATMOSPHERE="added" if options["atmosphere"] else "not added",
            POTSDAM="14 mGal subtracted" if options["potsdam"] else "not applied",
            UNITS="mGal",
        )
        terrain = ChosenTerrain(run) if run.wants("DEM") else None
        names = ["gamma_mgal", "freeair", "bouguer", "dist_mgal"]
        names += ["terrain", "bouguer_c"] if terrain else []
        with feature_output(run, "OUTPUT", layer.schema, [*map(new_field, names)]) as output:
            for batch in layer.batches(_BATCH):
                longitude, latitude, z = batch.stations()
                east, north = layer.crs.datum.geocentric_angles(longitude, latitude)
                height = batch.land_heights(height_field, z, np.nan)
                gravity = batch.gravity(gravity_field, north, height)
                first, second = stage(batch.first_stage, 0, 0.4), stage(batch.first_stage, 0.4, 1)
                separation = model.at_points([geoid], east, north, progress=first)[geoid]
                found = gravity_anomalies(gravity, north, height, separation, **options)
                columns = [found.normal, found.free_air, found.bouguer, found.disturbance]
                if terrain:
                    correction = terrain.at_stations(batch, longitude, latitude, height, second)
                    columns += [correction, found.bouguer + correction]
                output.write(batch, dict(zip(names, columns)), batch.last_stage)
            if terrain:
                terrain.report()
        return {"OUTPUT": output.destination}
