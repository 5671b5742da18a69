"""Small model files of our own, from the built-in EGM96's first coefficients."""

import struct

import numpy as np

from geoprumo.core import builtin_model

DEGREE = 6
HEADER = """A model for tests, by Gauß & Conceição
radius and mass are given below
product_type  gravity_field
modelname  TINY
earth_gravity_constant  0.3986004418E+15
radius  0.6378137E+07
max_degree  6
errors  formal
tide_system  tide_free
end_of_head =======
"""
EGM_HEADER = """EGMF-1
Name  TINY  # a comment
ModelRadius  6378137
ModelMass  3986004.418e8
AngularVelocity  7292115e-11
ReferenceRadius  6378137
ReferenceMass  3986004.418e8
Flattening  1/298.257223563
ID  TINY0001
"""


def coefficients():
    series = builtin_model("EGM96").potential
    return np.array(
        [series.cosine[: DEGREE + 1, : DEGREE + 1], series.sine[: DEGREE + 1, : DEGREE + 1]]
    )


def coefficients_of(model):
    return np.array([model.potential.cosine, model.potential.sine])


def nga_text(prefix="", by_order=False, errors=" 1.0E-12 1.0E-12", values=None):
    cosine, sine = coefficients() if values is None else values
    pairs = [(n, m) for n in range(DEGREE + 1) for m in range(n + 1)]
    pairs.sort(key=lambda pair: pair[::-1] if by_order else pair)
    return "".join(
        f"{prefix}{n} {m} {cosine[n, m]:.16E} {sine[n, m]:.16E}{errors}\n" for n, m in pairs
    )


def icgem_text(**options):
    return HEADER + nga_text("gfc ", **options)


def cof_bytes(values=None):
    cosine, sine = coefficients() if values is None else values
    cosine[0, 0] = 0
    runs = [cosine[m:, m] for m in range(DEGREE + 1)] + [sine[m:, m] for m in range(1, DEGREE + 1)]
    body = np.concatenate(runs).astype("<f8").tobytes()
    return b"TINY0001" + struct.pack("<ii", DEGREE, DEGREE) + body + struct.pack("<ii", -1, -1)
