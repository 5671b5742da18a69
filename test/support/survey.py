"""Made-up surveys, whose truth comes from GeographicLib."""

import numpy as np

from geoprumo.core import GRS80, GravityField, Quantity, builtin_model

from .data import gravity, tool


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


def geodesic(*columns, inverse=False, ellipsoid=GRS80):
    """GeodSolve, which has latitude first, and gives the onward azimuth at the far end."""
    shape = [repr(ellipsoid.semimajor_axis), repr(ellipsoid.flattening)]
    return tool(["GeodSolve", "-p", "9", "-e", *shape, *["-i"] * inverse], *columns)


def traverse(count, laplace_points, seed=1, start=(-48.0, -22.0)):
    """The truth, and a faultless field book, of a traverse with legs of about 10 km."""
    random = np.random.default_rng(seed)
    azimuth, distance = random.uniform(20, 130, count), random.uniform(5e3, 15e3, count)
    places, angle = [start], [np.nan]
    for k in range(count - 1):
        (north,), (east,), (onward,) = geodesic(*places[-1][::-1], azimuth[k], distance[k])
        places.append((east, north))
        angle.append((azimuth[k + 1] - onward - 180) % 360)
    longitude, latitude = np.array(places).T
    eta = gravity("A", longitude, latitude, model="egm96")[2] / 3600
    phi, observed = np.radians(latitude), np.isin(np.arange(count), laplace_points)
    distance[-1] = np.nan
    book = {
        "angle": np.array(angle),
        "distance": distance,
        "azimuth": np.where(observed, azimuth + eta * np.tan(phi), np.nan),
        "astro_lon": np.where(observed, longitude + eta / np.cos(phi), np.nan),
    }
    return longitude, latitude, azimuth, book


def egm96(longitude, latitude, *quantities):
    field = GravityField(builtin_model("EGM96"))
    return list(field.at_points([Quantity[q] for q in quantities], longitude, latitude).values())


def listed(values):
    """A column for `layer`, with None for NaN."""
    return [None if np.isnan(value) else float(value) for value in values]
