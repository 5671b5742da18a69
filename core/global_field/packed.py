"""The compact format of the built-in models, described in docs/formats.md."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..arrays import Floats, Integers
from ..ellipsoid import WGS84
from .model import GravityModel, TideSystem
from .series import HarmonicSeries

MAGIC = b"GeoPrumo packed model 1"
EXACT_DEGREE = 120  # coefficients up to here are kept whole, and so are all of order 0
_PLANES = 4  # bytes in a rounded coefficient


def pack(model: GravityModel, potential_step: float, correction_step: float) -> bytes:
    """`model` with its coefficients rounded to the steps. It must refer to WGS84."""
    if model.reference != WGS84 or model.tide_system is None or model.correction is None:
        raise ValueError("only a model on WGS84 with a tide system and a correction can be packed")
    header: dict[str, Any] = {
        "name": model.name,
        "gm": model.gm,
        "radius": model.radius,
        "tide_system": model.tide_system.value,
        "height_offset": model.height_offset,
    }
    streams = []
    for key, series, step, flattening in (
        ("potential", model.potential, potential_step, WGS84.flattening),
        ("correction", model.correction, correction_step, 0.0),
    ):
        layout = {
            "degree": series.degree,
            "exact_degree": min(EXACT_DEGREE, series.degree),
            "step": step,
            "flattening": flattening,
        }
        parts = _pack_series(series, layout)
        header[key] = {**layout, "streams": [len(part) for part in parts]}
        streams += parts
    return b"\n".join([MAGIC, json.dumps(header).encode(), b"".join(streams)])


def unpack(content: bytes) -> GravityModel:
    """The model that `pack` wrote. Raises ValueError or zlib.error if `content` is damaged."""
    magic, text, body = content.split(b"\n", 2)
    if magic != MAGIC:
        raise ValueError("not a packed model")
    header = json.loads(text)
    series = {}
    start = 0
    for key in ("potential", "correction"):
        streams = []
        for size in header[key]["streams"]:
            streams.append(zlib.decompress(body[start : start + size]))
            start += size
        series[key] = _unpack_series(streams, header[key])
    return GravityModel(
        name=header["name"],
        gm=header["gm"],
        radius=header["radius"],
        potential=series["potential"],
        tide_system=TideSystem(header["tide_system"]),
        correction=series["correction"],
        height_offset=header["height_offset"],
        reference=WGS84,
    )


def _runs(
    series: HarmonicSeries, layout: dict[str, Any]
) -> Iterator[tuple[Floats, Floats, Floats]]:
    """In stored order: views of one order's exact and rounded coefficients, and the latter's steps.

    On the ellipsoid, (a/r)ⁿ magnifies a term by up to exp(n f sin²φ) before it dies out at
    cos φ = m/n. The step shrinks by as much, so that rounding costs no more at the poles.
    """
    split = layout["exact_degree"] + 1
    for m in range(series.degree + 1):
        start = max(m, split) if m else series.degree + 1
        n = np.arange(start, series.degree + 1.0)
        steps = layout["step"] * np.exp(-layout["flattening"] * (n - m * m / n))
        for table in (series.cosine, series.sine) if m else (series.cosine,):
            yield table[m:start, m], table[start:, m], steps


def _pack_series(series: HarmonicSeries, layout: dict[str, Any]) -> list[bytes]:
    """The streams of a series: its exact coefficients, then each byte of the rounded ones."""
    runs = list(_runs(series, layout))
    exact = np.concatenate([exact for exact, _, _ in runs])
    rounded = np.concatenate([rounded for _, rounded, _ in runs])
    steps = np.concatenate([steps for _, _, steps in runs])
    counts = np.rint(rounded / steps).astype(np.int64)
    if abs(counts).max(initial=0) >= 2**31:
        raise ValueError("the step is too small for these coefficients")
    # 0, −1, 1, −2 … become 0, 1, 2, 3 …, so that the high bytes of small counts are all zero.
    zigzag = ((counts << 1) ^ (counts >> 63)).astype("<u4")
    planes = zigzag.view(np.uint8).reshape(-1, _PLANES).T
    return [_deflate(data.tobytes()) for data in (exact.astype("<f8"), *planes)]


def _deflate(data: bytes) -> bytes:
    """The shortest of the streams that zlib's strategies give. Noise has no repeats to find."""
    streams = []
    for strategy in (zlib.Z_DEFAULT_STRATEGY, zlib.Z_RLE, zlib.Z_HUFFMAN_ONLY):
        for memory in (6, 9):
            packer = zlib.compressobj(9, zlib.DEFLATED, zlib.MAX_WBITS, memory, strategy)
            streams.append(packer.compress(data) + packer.flush())
    return min(streams, key=len)


def _unpack_series(streams: list[bytes], layout: dict[str, Any]) -> HarmonicSeries:
    """The reverse of `_pack_series`."""
    whole = np.frombuffer(streams[0], "<f8")
    zigzag = np.column_stack([np.frombuffer(plane, np.uint8) for plane in streams[1:]]).view("<u4")
    counts: Integers = ((zigzag >> 1).view(np.int32) ^ -(zigzag & 1).view(np.int32)).ravel()
    series = HarmonicSeries.zeros(layout["degree"])
    for exact, rounded, steps in _runs(series, layout):
        exact[:] = whole[: len(exact)]
        whole = whole[len(exact) :]
        rounded[:] = counts[: len(steps)] * steps
        counts = counts[len(steps) :]
    series.cosine.flags.writeable = series.sine.flags.writeable = False  # every run shares them
    return series
