"""The physical constants and the units that the core computes with.

Ellipsoids are in `ellipsoid`, and datums in `datums.datum`. A number that only tunes one method,
such as a block size or a tolerance, stays beside that method.
"""

from __future__ import annotations

import math

# Units
ARC_SECOND = math.radians(1 / 3600)  # radians
DAY = 86400.0  # seconds
FOOT = 0.3048  # metres: the international foot
US_SURVEY_FOOT = 1200 / 3937  # metres
MGAL_PER_SI = 1e5  # mGal in 1 m/s²
METRES_IN_A_DEGREE = 111_200  # of a great circle, roughly

# Matter
GRAVITATIONAL_CONSTANT = 6.6743e-11  # m³/(kg s²), CODATA 2018
CRUST_DENSITY = 2670.0  # kg/m³: the conventional density of the topography
SEA_WATER_DENSITY = 1030.0  # kg/m³

# The Earth's figure and field
MEAN_RADIUS = 6_371_008.8  # metres: the sphere of spherical approximations
MEAN_GRAVITY = 979_800.0  # mGal
GRAVITY_FLATTENING = 0.0053024  # (γ at the pole − γ at the equator) / γ at the equator
IHRS_POTENTIAL = 62_636_853.4  # W0 in m²/s², by IAG Resolution 1 of 2015
LOVE_K2 = 0.30  # the Love number of the potential, of degree 2
ELEVATION_RANGE = (-11_100.0, 9000.0)  # metres: the Challenger Deep and Everest, with a margin

# EGM2008's, which most recent models share
EGM2008_GM = 3.986004415e14  # m³/s²
EGM2008_RADIUS = 6378136.3  # metres
EGM2008_J2 = 1082.62617e-6
EGM2008_J4 = -1.61990e-6

# Gravity reductions
FREE_AIR_GRADIENT = 0.3086  # mGal/m
BOUGUER_GRADIENT = 0.1967  # mGal/m by which gravity falls as the ground rises
HALF_PREY_GRADIENT = 0.0424  # mGal/m: half of gravity's growth down through rock of 2670 kg/m³
STANDARD_RADIUS = 166_735.0  # metres: the edge of Hayford's zone O, and of the Bouguer cap
POTSDAM_ERROR = 14.0  # mGal by which the Potsdam datum was too high

# Time, the Sun and the Moon
J2000 = 51544.5  # as a modified Julian date
OBLIQUITY = math.radians(23.4393)  # of the ecliptic
PRECESSION_RATE = 50.29 / 3600 / 365.25  # degrees a day
SUN_GM = 1.32712440e20  # m³/s²
SUN_DISTANCE = 1.495978707e11  # metres
MOON_GM = 4.9028e12  # m³/s²
MOON_DISTANCE = 3.844e8  # metres
MOON_INCLINATION = math.radians(5.145)  # of its orbit to the ecliptic
