"""Writing PROJ pipelines as lists of steps, and reading a Helmert transformation back from one."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..ellipsoid import Ellipsoid
from ..files.text import excerpt
from ..messages import InputError
from .datum import Helmert, same_shape

TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
_HELMERT_KEYS = ("x", "y", "z", "rx", "ry", "rz", "s")
_HARMLESS = ("helmert", "cart", "unitconvert", "axisswap", "push", "pop", "noop")


def pipeline(steps: Sequence[str]) -> str:
    return " +step ".join(["+proj=pipeline", *(steps or ["+proj=noop"])])


def inverted(steps: Sequence[str]) -> list[str]:
    return [step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps)]


def in_degrees(steps: Sequence[str]) -> list[str]:
    """`steps`, which work in radians, for longitude and latitude in degrees."""
    return [TO_RADIANS, *steps, *inverted([TO_RADIANS])]


def steps_of(definition: str) -> list[str]:
    """The steps of a pipeline that PROJ wrote, with or without its plus signs."""
    steps = [
        [word.lstrip("+") for word in step.split()] for step in re.split(r"\+?\bstep\b", definition)
    ]
    steps = [
        sorted(step, key=lambda word: word != "inv")
        for step in steps
        if "proj=pipeline" not in step
    ]
    return [" ".join(f"+{word}" for word in step) for step in steps if step]


def settings(step: str) -> dict[str, str]:
    return dict(word[1:].partition("=")[::2] for word in step.split())


def shape(ellipsoid: Ellipsoid) -> str:
    return f"+a={ellipsoid.semimajor_axis!r} +f={ellipsoid.flattening!r}"


def helmert_steps(source: Ellipsoid, helmert: Helmert, target: Ellipsoid) -> list[str]:
    values = (
        f"+{key}={round(value, 9) + 0.0!r}"
        for key, value in zip(_HELMERT_KEYS, helmert.values)
        if value
    )
    step = " ".join(["+proj=helmert", *values])
    if any(helmert.values[3:]):
        step += " +convention=position_vector"
    return [f"+proj=cart {shape(source)}", step, f"+inv +proj=cart {shape(target)}"]


def helmert_of(step: dict[str, str]) -> Helmert:
    """The parameters of a `helmert` step. Those of an inverse step are negated."""
    sign = -1 if "inv" in step else 1
    helmert = Helmert(*(sign * float(step.get(key, 0)) + 0.0 for key in _HELMERT_KEYS))
    return (
        helmert.with_rotations_reversed()
        if step.get("convention") == "coordinate_frame"
        else helmert
    )


def read_helmert(text: str, source: Ellipsoid, target: Ellipsoid) -> Helmert:
    """The one Helmert step of a user's pipeline. The text itself never reaches PROJ."""
    steps = [settings(step) for step in steps_of(text)]
    found = [step for step in steps if step.get("proj") == "helmert"]
    try:
        (step,) = found
        helmert = helmert_of(step)
        conventions = ("position_vector", "coordinate_frame")
        usable = (
            all(other.get("proj") in _HARMLESS for other in steps)
            and set(step) <= {"proj", "convention", *_HELMERT_KEYS}
            and all(map(math.isfinite, helmert.values))
            and (step.get("convention") in conventions or not any(helmert.values[3:6]))
        )
        stated = [
            (
                Ellipsoid("", float(other["a"]), float(other["f"])),
                target if "inv" in other else source,
            )
            for other in steps
            if {"a", "f"} <= set(other)
        ]
    except ValueError:
        usable = False
    if not usable:
        raise InputError(
            "The pipeline “{text}” cannot be used. It must be one forward +proj=helmert step, with "
            "its convention if it rotates, as “Estimate a datum shift” writes it.",
            text=excerpt(text),
        )
    if not all(same_shape(*pair, 0.01) for pair in stated):
        raise InputError(
            "The pipeline was made for other ellipsoids than {source} to {target}. Check the two "
            "CRSs, and the direction of the shift.",
            source=source.name,
            target=target.name,
        )
    return helmert
