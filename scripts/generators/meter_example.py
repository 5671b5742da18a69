"""Write the synthetic CG-5 dump in examples/: three days over two buried bodies."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta

import numpy as np

from checkout import ROOT
from geoprumo.core import GRS80, bouguer_plate, tide_correction
from geoprumo.core.arrays import Floats

LONGITUDE, LATITUDE = -47.9, -21.95  # of the middle
BASE_GRAVITY = 978_500.0  # mGal
DENSITY = 2400.0  # kg/m³
_HEADER = """/\tCG-5 SURVEY
/\tSurvey name:   \tSYNTHETIC
/\tInstrument S/N:\t0
/\tLONG:        \t47.9000000 W
/\tLAT:         \t21.9500000 S
/\tGMT DIFF.:   \t3.0

/\tCG-5 OPTIONS
/\tTide Correction:    YES
/\tTerrain Corr.:       NO
/------LINE-----STATION-----ALT.------GRAV.---SD.--TILTX--TILTY-TEMP---TIDE---DUR-REJ-----TIME\
----DEC.TIME+DATE--TERRAIN---DATE"""


def stations(random: np.random.Generator) -> Floats:
    """The longitude, latitude, height and gravity of a base and 81 stations, as rows."""
    east, north = np.mgrid[-4000:4001:1000, -4000:4001:1000].astype(float)
    north[1::2] *= -1  # The crew walks up one line and down the next.
    x, y = np.append([[300], [-200]], [east.ravel(), north.ravel()], axis=1)
    x, y = np.array([x, y]) + random.normal(0, 130, (2, len(x)))
    height = (760 + 70 * np.sin(x / 450) * np.cos(y / 550) + x / 300).round(2)
    longitude = (LONGITUDE + x / 103_300).round(6)
    latitude = (LATITUDE + y / 110_700).round(6)

    def body(at_x: float, at_y: float, depth: float, peak: float) -> Floats:
        return peak * (1 + ((x - at_x) ** 2 + (y - at_y) ** 2) / depth**2) ** -1.5

    anomaly = body(-1200, 900, 2200, 9) + body(2000, -1800, 1800, -4) + 0.0003 * x
    gravity = GRS80.normal_gravity(latitude, height) + bouguer_plate(height, DENSITY) + anomaly
    return np.array([longitude, latitude, height, gravity - gravity[0] + BASE_GRAVITY])


def readings(random: np.random.Generator, table: Floats) -> Iterator[str]:
    """Each day visits 27 stations, and goes back to the base and to earlier ones for checks."""
    for day in range(3):
        own = list(range(1 + 27 * day, 28 + 27 * day))
        route = [0, *own[:9], own[2], *own[9:18], 0, *own[18:], own[11], max(1, own[0] - 5), 0]
        clock = datetime(2026, 5, 12 + day, 7, 30)
        for visit, station in enumerate(route):
            error = random.normal(0, 0.005)
            for repeat in range(3):
                hours = clock.hour + clock.minute / 60
                utc = (clock - datetime(1858, 11, 17)) / timedelta(days=1) + 3 / 24 + 30 / 86400
                own_tide = tide_correction(utc, LONGITUDE, LATITUDE, tide_free=True)
                true_tide = tide_correction(utc, *table[:2, station])
                drift = 0.4 * day + (0.012 - 0.005 * day) * hours
                blunder = 0.25 * ((day, visit, repeat) == (1, 5, 0))
                value = table[3, station] - 975_000 + drift - true_tide + own_tide + blunder
                value += error + random.normal(0, 0.002)
                yield (
                    f" {day + 1}.0000000 {1000 + station}.0000000   25.0000 {value:10.3f} 0.012"
                    f"    0.0    0.0 0.00 {own_tide:6.3f}  60   0 {clock:%H:%M:%S}"
                    f" {utc - 15018 - 3 / 24:15.5f}    0.0000  {clock:%Y/%m/%d}"
                )
                clock += timedelta(seconds=70)
            clock += timedelta(minutes=int(random.integers(10, 17)))


def main() -> None:
    random = np.random.default_rng(1)
    table = stations(random)
    listed = [f"{1000 + k},{y:.6f},{x:.6f},{h:.2f}" for k, (x, y, h, _) in enumerate(table.T)]
    files = {
        "synthetic_cg5.txt": [_HEADER, *readings(random, table)],
        "synthetic_cg5_stations.csv": ["station,lat,lon,height_m", *listed],
    }
    for name, lines in files.items():
        (ROOT / "examples" / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
