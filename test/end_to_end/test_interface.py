"""What scripts and saved models rely on. interface.txt lists it, and may only grow."""

import enum
import inspect
import os
from pathlib import Path

from geoprumo import core
from support.jobs import jobs, with_every_output
from support.processing import algorithms, opened

SNAPSHOT = Path(__file__).with_name("interface.txt")


def arguments(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "" if parameter.kind is parameter.KEYWORD_ONLY else f"{place} "
        optional = "" if parameter.default is parameter.empty else "="
        yield f"{name}({where}{parameter.name}{optional})"


def core_names():
    for name in core.__all__:
        thing, path = getattr(core, name), f"core.{name}"
        yield path
        if inspect.isfunction(thing):
            yield from arguments(path, thing)
        elif isinstance(thing, enum.EnumMeta):
            yield from (f"{path}.{member}" for member in thing.__members__)
        elif inspect.isclass(thing):
            yield from arguments(path, thing.__init__) if "__init__" in vars(thing) else ()
        for member in {**vars(thing), **thing.__annotations__} if has_members(thing) else ():
            if not member.startswith("_"):
                yield f"{path}.{member}"
                method = getattr(thing, member, None)
                if inspect.isfunction(method) or inspect.ismethod(method):
                    yield from arguments(f"{path}.{member}", method)


def has_members(thing):
    return inspect.isclass(thing) and isinstance(getattr(thing, "__annotations__", None), dict)


def algorithm_names(run, folder):
    work = jobs(folder)
    for algorithm in algorithms():
        name = algorithm.name()
        for parameter in algorithm.parameterDefinitions():
            yield f"{name} {parameter.name()} {parameter.type()}"
            options = parameter.options() if parameter.type() == "enum" else ()
            yield from (f"{name} {parameter.name()} {k} {label}" for k, label in enumerate(options))
        job = with_every_output(
            algorithm,
            work[name],
            lambda p: str(folder / f"{p.name().replace(':', '_')}.{extension(p)}"),
        )
        results = run(name, **job)
        for output in algorithm.outputDefinitions():
            yield f"{name} returns {output.name()}"
            if output.type() == "outputVector":
                fields = opened(results[output.name()]).fields().names()
                yield from (f"{name} {output.name()} has {field}" for field in fields)


def extension(parameter):
    return {"sink": "gpkg"}.get(parameter.type()) or parameter.defaultFileExtension()


def test_nothing_public_goes_missing(run, tmp_path):
    now = {*core_names(), *algorithm_names(run, tmp_path)}
    before = set(SNAPSHOT.read_text(encoding="utf-8").splitlines())
    if os.environ.get("GEOPRUMO_RECORD"):
        before |= now
        SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(before)), encoding="utf-8")
    assert not sorted(before - now), "these were promised"
    assert not sorted(now - before), "if these are meant to stay, run scripts/generate interface"
