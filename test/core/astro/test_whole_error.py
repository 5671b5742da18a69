"""The whole error of astronomic levelling, in closed loops on EGM2008."""

import numpy as np
import pytest

from geoprumo.core import GRS80, GravityField, Quantity, astro_geoid, builtin_model
from geoprumo.core.numerics import Triangulation
from support.data import assert_close

QUANTITIES = [Quantity.HEIGHT_ANOMALY, Quantity.XI, Quantity.ETA]
BRAZIL = [[-58], [-28]], [[-44], [-8]]
NORTH_AMERICA = [[-115], [33]], [[-82], [46]]


def coverage(spacing, has_loops, region, nets=40, count=40):
    """The shares of the misfits within the whole error and within sigma, over many nets."""
    random = np.random.default_rng(1)
    corners = random.uniform(*region, (2, nets))[:, :, None]
    if has_loops:
        offsets = random.uniform(0, spacing * np.sqrt(count), (2, nets, count))
    else:
        heading = random.uniform(0, 2 * np.pi, (nets, 1))
        distance = spacing * np.cumsum(random.uniform(0.7, 1.3, (nets, count // 2)), axis=1)
        offsets = distance * np.array([np.sin(heading), np.cos(heading)])
    longitude, latitude = corners + offsets
    truth = GravityField(builtin_model("EGM2008")).at_points(QUANTITIES, longitude, latitude)
    ratios = []
    for places, geoid, *exact in zip(zip(longitude, latitude), *map(truth.get, QUANTITIES)):
        chain = [[k, k + 1] for k in range(len(geoid) - 1)]
        legs = Triangulation(*places).legs() if has_loops else chain
        observed = exact + random.normal(0, 0.1, (2, len(geoid)))
        found = astro_geoid(GRS80, *places, *observed, legs, origin_geoid=geoid[0], sigma=0.1)
        errors = np.array([found.levelling.total_sigma, found.levelling.sigma])
        ratios.append(abs(found.geoid - geoid)[1:] / errors[:, 1:])
    return (np.hstack(ratios) < 1).mean(axis=1)


@pytest.mark.parametrize("spacing", [0.3, 1])
@pytest.mark.parametrize("has_loops", [True, False])
def test_most_misfits_are_within_the_whole_error(spacing, has_loops):
    shares = [coverage(spacing, has_loops, region) for region in (BRAZIL, NORTH_AMERICA)]
    whole, from_deflections = np.mean(shares, axis=0)
    assert 0.6 <= whole <= 0.8
    assert from_deflections < 0.2


def test_a_missing_component_is_the_models_and_counts_only_across_the_profile():
    model = GravityField(builtin_model("EGM96"), max_degree=60)
    northwards = GRS80, -47, [-22.0, -21.9, -21.8], [1.0, 2, 3]
    legs = [[0, 1], [1, 2]]
    whole = astro_geoid(*northwards, 0.0, legs)
    lacking = astro_geoid(*northwards, np.nan, legs, stand_in=model)
    assert_close(
        [lacking.geoid, lacking.levelling.sigma], [whole.geoid, whole.levelling.sigma], 1e-6
    )

    eastwards = GRS80, [-47.0, -46.9, -46.8], -22, [1.0, 2, 3]
    lacking = astro_geoid(*eastwards, [0, np.nan, 0], legs, stand_in=model)
    assert lacking.levelling.sigma[2] > 10 * whole.levelling.sigma[2]
