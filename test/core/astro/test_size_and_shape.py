"""The best-fitting ellipsoid, in closed loops through exact coordinates, and a chain's errors."""

import numpy as np
import pytest

from geoprumo.core import (
    GRS80,
    INTERNATIONAL,
    Datum,
    FreeParameters,
    GravityField,
    Helmert,
    InputError,
    Quantity,
    best_fit_datum,
    builtin_model,
    chain_errors,
)
from support.data import assert_close, peer

SHIFT = np.array([-120.0, 90, 40])


def on_international(longitude, latitude, shift=SHIFT):
    """N, ξ and η of a geoid that is GRS80, on a shifted International ellipsoid, by PROJ."""
    steps = (
        "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x={} +y={} +z={} "
        "+step +inv +proj=cart +ellps=intl"
    ).format(*-shift)
    moved = peer("pyproj").Transformer.from_pipeline(steps)
    lon, lat, geoid = moved.transform(*np.broadcast_arrays(longitude, latitude, 0.0))
    return (
        lon,
        lat,
        geoid,
        3600 * (latitude - lat),
        3600 * (longitude - lon) * np.cos(np.radians(lat)),
    )


def tangent_at(longitude, latitude):
    """The shift with which the two ellipsoids touch there."""
    return np.subtract(
        *(each.to_cartesian(longitude, latitude, 0) for each in (GRS80, INTERNATIONAL))
    )


def continent():
    return np.random.default_rng(1).uniform([[-70], [-30]], [[-35], [5]], (2, 60))


@pytest.mark.parametrize("with_deflections", [False, True])
def test_heights_give_the_position_the_size_and_the_shape(with_deflections):
    lon, lat, geoid, xi, eta = on_international(*continent())
    more = {"xi": xi, "eta": eta} if with_deflections else {}
    fit = best_fit_datum(INTERNATIONAL, lon, lat, geoid, (-48, -20), **more, free=2)
    assert_close(fit.helmert.values[:3], SHIFT, 0.05)
    assert_close(fit.ellipsoid.semimajor_axis, 6_378_137, 0.05)
    assert_close(1 / fit.ellipsoid.flattening, 298.2572, 0.001)
    assert not fit.notes


def test_hayfords_area_method_holds_the_origins_height():
    lon, lat, _, xi, eta = on_international(*continent(), tangent_at(-48, -20))
    fit = best_fit_datum(INTERNATIONAL, lon, lat, np.nan, (-48, -20), xi=xi, eta=eta, free=2)
    assert_close(fit.ellipsoid.semimajor_axis, 6_378_137, 0.05)
    assert_close(1 / fit.ellipsoid.flattening, 298.2572, 0.001)
    assert_close(fit.changes, 0, 0.001)
    assert "N is held at the origin" in str(fit.notes[0])


def test_a_meridian_arc_gives_the_size_and_shape_but_no_tilt_across():
    lon, lat, _, xi, _ = on_international(-49, np.linspace(-60, 0, 20), tangent_at(-49, -30))
    fit = best_fit_datum(INTERNATIONAL, lon, lat, np.nan, (-49, -30), xi=xi, free=2)
    assert_close(fit.ellipsoid.semimajor_axis, 6_378_137, 0.1)
    assert_close(1 / fit.ellipsoid.flattening, 298.2572, 0.002)
    assert "do not determine the tilt across" in str(fit.notes[1])
    assert np.isnan(fit.change_sigmas[2])


def test_a_parallel_arc_gives_its_own_radius_and_not_the_flattening():
    lon, lat, _, _, eta = on_international(np.linspace(-60, -40, 20), -20, tangent_at(-50, -20))
    fit = best_fit_datum(INTERNATIONAL, lon, lat, np.nan, (-50, -20), eta=eta, free=2)
    assert_close(fit.ellipsoid.prime_vertical_radius(-20), GRS80.prime_vertical_radius(-20), 0.3)
    assert "do not determine the flattening" in str(fit.notes[-1])
    assert np.isnan(fit.inverse_flattening_sigma)


def test_the_stated_errors_are_the_scatter_of_the_results():
    lon, lat, *exact = on_international(*continent())
    random = np.random.default_rng(1)
    fits = []
    for _ in range(200):
        geoid, xi, eta = exact + random.normal(0, [[2], [0.3], [0.3]], (3, 60))
        fits.append(best_fit_datum(INTERNATIONAL, lon, lat, geoid, (0, 0), xi=xi, eta=eta, free=2))
    found = np.std([[f.ellipsoid.semimajor_axis, 1 / f.ellipsoid.flattening] for f in fits], axis=0)
    stated = np.mean([[f.axis_sigma, f.inverse_flattening_sigma] for f in fits], axis=0)
    assert_close(found / stated, 1, 0.15)
    assert_close(np.mean([[f.sigma / 2, f.deflection_sigma / 0.3] for f in fits], axis=0), 1, 0.03)


def test_the_worlds_geoid_on_the_international_ellipsoid_gives_grs80_again():
    k = np.arange(3000) + 0.5  # points of equal area
    longitude, latitude = k * 137.50776405 % 360 - 180, np.degrees(np.arcsin(k / 1500 - 1))
    field = GravityField(
        builtin_model("EGM2008"), Datum("", INTERNATIONAL, Helmert(*SHIFT)), max_degree=120
    )
    geoid = field.at_points([Quantity.GEOID_HEIGHT], longitude, latitude)[Quantity.GEOID_HEIGHT]
    fit = best_fit_datum(
        INTERNATIONAL, longitude, latitude, geoid, (0, 0), free=FreeParameters.SHAPE
    )
    found = fit.ellipsoid
    assert_close([found.semimajor_axis, found.semiminor_axis], [6_378_137, 6_356_752.3], 1)
    assert_close(fit.helmert.values[:3], SHIFT, 0.5)


def test_a_chains_errors_against_the_printed_table():
    km = np.array([200, 400, 600, 800, 1000, 1200, 1600, 2000])
    errors = chain_errors(1000 * km)
    assert_close(errors.angle, [21.8, 10.8, 7.2, 5.4, 4.3, 3.6, 2.7, 2.2], 0.15)
    assert_close(errors.length, 9.3 / np.sqrt(km / 200), 0.05)  # The print's own row has a slip.
    assert_close(errors.radius[0], 31.1, 0.05)
    assert_close(chain_errors(200_000, strength=60).length, 8.4, 0.05)
    assert_close(errors.geoid / errors.length, 6.4, 0.05)
    with pytest.raises(InputError, match="in metres"):
        chain_errors(1000, base_spacing=200)
