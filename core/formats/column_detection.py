"""Finding the two columns that hold a table's coordinates."""

from __future__ import annotations

import re
from itertools import permutations

import numpy as np

from ..arrays import Floats
from ..datums.crs import CoordinateSystem
from ..datums.slips import BRAZIL_BOXES, home_boxes, inside
from ..files.numbers import is_number
from ..messages import Caution, InputError, Message
from .angles import is_angle, parse_angle
from .column_names import is_subdivision, role_of
from .table_columns import MISSING, grouping_of, read_cell
from .table_layout import Table

_SAMPLE = 200
_MOST_CANDIDATES = 30
_ANGULAR, _PLANE = ("latitude", "longitude"), ("northing", "easting")


def find_columns(
    file: object,
    table: Table,
    crs: CoordinateSystem,
    given: tuple[str | int | None, str | int | None],
) -> tuple[int, int, Message]:
    """The columns of latitude and longitude, or northing and easting, and how they were told."""
    chosen = [None if one in (None, "") else _given_column(file, table, str(one)) for one in given]
    note: type[Message] = Message
    how = Message("as given")
    if None in chosen:
        named = [
            c if c is not None else _by_name(file, table, crs, k) for k, c in enumerate(chosen)
        ]
        how = Message("by their names")
        if None in named:
            _check_kind_of_crs(file, table, crs)
            named = [
                k if k is not None else _plainly_named(table, crs, axis)
                for axis, k in enumerate(named)
            ]
        if None in named:
            named, by_letters = _by_values(file, table, crs, named)
            how = (
                Message("by their letters")
                if by_letters
                else Message("by their values alone: check them")
            )
            note = Message if by_letters else Caution
        chosen = named
    y, x = (int(index or 0) for index in chosen)
    if x == y:
        raise InputError(
            "Both coordinates are in the column “{name}”. Give two.", name=table.names[x]
        )
    found = note(
        "Latitude or northing is “{y}” (column {y_number}) and longitude or easting is “{x}” "
        "(column {x_number}), {how}.",
        y=table.names[y],
        y_number=table.numbers[y],
        x=table.names[x],
        x_number=table.numbers[x],
        how=how,
    )
    return y, x, found


def piece_count(table: Table, y: int, x: int) -> int:
    """How many columns each angle takes: more than 1 for degrees, minutes, seconds and a letter."""

    def count(first: int) -> int:
        size, cells = 1, _filled(table, first)
        for index in range(first + 1, min(first + 4, len(table.names))):
            name, before, cells = table.names[index], cells, _filled(table, index)
            if index in (y, x) or not cells:
                break
            if all(len(cell) == 1 and cell.upper() in "NSEWOL" for cell in cells):
                return size + 1
            whole = all(re.fullmatch(r"[-+−]?\d+\D?", cell) for cell in before)
            if size == 3 or not (whole and (is_subdivision(name) or name.startswith("field_"))):
                break
            size += 1
        return size

    return min(count(y), count(x))


def _filled(table: Table, index: int) -> list[str]:
    return [cell for cell in table.column(index, _SAMPLE) if cell.lower() not in MISSING]


def _given_column(file: object, table: Table, given: str) -> int:
    for keys in ([name.lower() for name in table.names], list(map(str, table.numbers))):
        if given.strip().lower() in keys:
            return keys.index(given.strip().lower())
    raise InputError(
        "{file} has no column “{name}”. Its columns are: {names}. Give a name, or a number from 1.",
        file=file,
        name=given,
        names=", ".join(table.names),
    )


def _values(table: Table, index: int, angles: bool) -> Floats:
    """A sample of a column as angles or as numbers, with NaN for the cells that are not."""
    cells = table.column(index, _SAMPLE)
    grouping, values = grouping_of(cells), np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        try:
            values[row] = parse_angle(cell).degrees if angles else read_cell(cell, grouping)
        except ValueError:
            continue
    return values


def _holds(table: Table, index: int, angles: bool) -> bool:
    """Whether a column's values are mostly of the size of degrees, or else of metres."""
    cells = _filled(table, index)
    if angles:
        small = (abs(read_cell(c, "")) <= 360 if is_number(c) else is_angle(c) for c in cells)
        return sum(small) > len(cells) / 2
    return sum(map(is_number, cells)) > len(cells) / 2


def _by_name(file: object, table: Table, crs: CoordinateSystem, axis: int) -> int | None:
    roles = [role_of(name) or ("", -1) for name in table.names]
    for wanted in (_ANGULAR[axis], _PLANE[axis])[:: 1 if crs.is_geographic else -1]:
        sure = {
            k: rank
            for k, (role, rank) in enumerate(roles)
            if role == wanted and (rank or wanted in _ANGULAR)
        }
        sure = {k: rank for k, rank in sure.items() if _holds(table, k, crs.is_geographic)}
        if crs.is_geographic:  # beside lat_g, lat_m holds minutes
            sure = {
                k: rank for k, rank in sure.items() if not is_subdivision(table.names[k])
            } or sure
        else:  # N may be a geoid height, and “lat” is in degrees
            large = {k: rank for k, rank in sure.items() if not _holds(table, k, True)}
            sure = large if large or wanted in _ANGULAR or not _grouped(table) else sure
        best = [k for k, rank in sure.items() if rank == max(sure.values())]
        if len(best) > 1:
            raise InputError(
                "{file} has several columns that could hold the same coordinate: {names}. Choose "
                "with LAT_FIELD and LON_FIELD.",
                file=file,
                names=", ".join(table.names[k] for k in best),
            )
        if best:
            return best[0]
    return None


def _plainly_named(table: Table, crs: CoordinateSystem, axis: int) -> int | None:
    """A column called just “latitude” is that, however unreadable: no other may stand in for it."""
    plain = [k for k, name in enumerate(table.names) if role_of(name) == (_ANGULAR[axis], 2)]
    return plain[0] if plain and crs.is_geographic else None


def _grouped(table: Table) -> bool:
    """Whether 333.012 could be a third of a million here."""
    return any(grouping_of(table.column(k, _SAMPLE)) for k in range(len(table.names)))


def _check_kind_of_crs(file: object, table: Table, crs: CoordinateSystem) -> None:
    """Named coordinates of the wrong size mean the wrong CRS."""
    named = [k for k, name in enumerate(table.names) if (role_of(name) or ("", 0))[1]]
    in_degrees = [k for k in named if _holds(table, k, True)]
    in_metres = [k for k in named if _holds(table, k, False) and k not in in_degrees]
    if crs.is_geographic and len(in_metres) > 1:
        raise InputError(
            "{file}: the columns {names} hold metres, but {crs} is in degrees. Give their "
            "projected CRS, such as the UTM zone.",
            file=file,
            names=", ".join(table.names[k] for k in in_metres),
            crs=crs.name,
        )
    if not crs.is_geographic and len(in_degrees) > 1:
        raise InputError(
            "{file}: the columns {names} seem to hold degrees, but {crs} is projected. Give a "
            "geographic CRS, or choose the columns with LAT_FIELD and LON_FIELD.",
            file=file,
            names=", ".join(table.names[k] for k in in_degrees),
            crs=crs.name,
        )


def _letters(table: Table, index: int) -> set[str]:
    found = set()
    for cell in table.column(index, _SAMPLE):
        try:
            found.add(parse_angle(cell).hemisphere)
        except InputError:
            continue
    return found


def _by_values(
    file: object, table: Table, crs: CoordinateSystem, known: list[int | None]
) -> tuple[list[int | None], bool]:
    """The one pair of columns whose points lie where the CRS is used, and whether letters told."""
    columns = [k for k in range(len(table.names)) if _holds(table, k, crs.is_geographic)][
        :_MOST_CANDIDATES
    ]
    values = {k: _values(table, k, crs.is_geographic) for k in columns}
    pairs = [p for p in permutations(columns, 2) if all(k in (None, c) for k, c in zip(known, p))]
    if crs.is_geographic:
        letters = {k: _letters(table, k) for k in columns}
        lettered = [
            (y, x)
            for y, x in pairs
            if {*"NS"} & letters[y] and {*"EW"} & letters[x] and "" not in letters[y] | letters[x]
        ]
        if len(lettered) == 1:
            return list(lettered[0]), True
        # Whole numbers are more likely codes, or the pieces of an angle.
        pairs = [p for p in pairs if all((np.nan_to_num(values[k]) % 1).any() for k in p)]
    y, x = (np.array([values[pair[axis]] for pair in pairs]) for axis in (0, 1))

    def within(boxes: tuple[tuple[float, float, float, float], ...]) -> list[tuple[int, int]]:
        hits, usable = inside(crs, boxes, x, y), np.isfinite(x + y)
        return [pair for pair, hit, ok in zip(pairs, hits, usable) if hit.sum() > 0.8 * ok.sum()]

    fitting = within(home_boxes(crs, margin=3)) if pairs else []
    if len(fitting) > 1:
        fitting = [pair for pair in within(BRAZIL_BOXES) if pair in fitting] or fitting
    fitting = [(a, b) for a, b in fitting if abs(a - b) == 1] or fitting
    if len(fitting) == 1:
        return list(fitting[0]), False
    if fitting:
        raise InputError(
            "{file}: no names tell the coordinates, and several pairs of columns give possible "
            "points: {pairs}. Choose with LAT_FIELD and LON_FIELD.",
            file=file,
            pairs="; ".join(f"{table.numbers[a]}, {table.numbers[b]}" for a, b in fitting[:6]),
        )
    raise InputError(
        "{file}: no names tell the coordinates, and no two columns give points where {crs} is "
        "used. Check the CRS and the signs, or choose with LAT_FIELD and LON_FIELD among: {names}.",
        file=file,
        crs=crs.name,
        names=", ".join(table.names),
    )
