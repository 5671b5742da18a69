"""Finding the two columns that hold a table's coordinates.

The user's choice comes first. Then the columns' names are tried, then hemispheres' letters, and
last the values alone. Pairs are in the order y, x, so that axis 0 is latitude or northing.
"""

from __future__ import annotations

import re
from itertools import permutations

import numpy as np

from ..arrays import Floats
from ..datums.crs import CoordinateSystem
from ..datums.slips import BRAZIL_BOXES, Boxes, home_boxes, inside
from ..files.numbers import is_number
from ..messages import Caution, InputError, Message
from .angles import is_angle, parse_angle
from .column_names import Certainty, Role, is_subdivision, role_of
from .table_columns import MISSING, grouping_of, read_cell
from .table_layout import Table

_SAMPLE = 200  # rows
_MOST_CANDIDATES = 30  # columns, whose pairs are all tried
_ANGULAR = ("latitude", "longitude")
_PLANE = ("northing", "easting")


def find_columns(
    file: object,
    table: Table,
    crs: CoordinateSystem,
    given: tuple[str | int | None, str | int | None],
) -> tuple[int, int, Message]:
    """The columns of latitude and longitude, or northing and easting, and how they were told."""
    columns = [None if one in (None, "") else _given_column(file, table, str(one)) for one in given]
    how = Message("as given")
    note: type[Message] = Message
    if None in columns:
        how = Message("by their names")
        for axis in (0, 1):
            if columns[axis] is None:
                columns[axis] = _by_name(file, table, crs, axis)
    if None in columns:
        _check_kind_of_crs(file, table, crs)
        for axis in (0, 1):
            if columns[axis] is None:
                columns[axis] = _plainly_named(table, crs, axis)

    y, x = columns
    if y is None or x is None:
        pairs = _candidate_pairs(table, crs, y, x)
        lettered = _by_letters(table, pairs) if crs.is_geographic else None
        if lettered:
            y, x = lettered
            how = Message("by their letters")
        else:
            y, x = _by_values(file, table, crs, pairs)
            how = Message("by their values alone: check them")
            note = Caution
    if x == y:
        raise InputError(
            "Both coordinates are in the column “{name}”. Give two.", name=table.names[x]
        )
    message = note(
        "Latitude or northing is “{y}” (column {y_number}) and longitude or easting is “{x}” "
        "(column {x_number}), {how}.",
        y=table.names[y],
        y_number=table.numbers[y],
        x=table.names[x],
        x_number=table.numbers[x],
        how=how,
    )
    return y, x, message


def piece_count(table: Table, y: int, x: int) -> int:
    """How many columns each angle takes: more than 1 for degrees, minutes, seconds and a letter."""

    def count(first: int) -> int:
        size = 1
        cells = _filled(table, first)
        for index in range(first + 1, min(first + 4, len(table.names))):
            name = table.names[index]
            before = cells
            cells = _filled(table, index)
            if index in (y, x) or not cells:
                break
            if all(len(cell) == 1 and cell.upper() in "NSEWOL" for cell in cells):
                return size + 1
            # Only a whole number of degrees or minutes can have a smaller unit after it.
            whole = all(re.fullmatch(r"[-+−]?\d+\D?", cell) for cell in before)
            if size == 3 or not (whole and (is_subdivision(name) or name.startswith("field_"))):
                break
            size += 1
        return size

    return min(count(y), count(x))


def _filled(table: Table, index: int) -> list[str]:
    """A sample of a column's cells, without the empty ones."""
    return [cell for cell in table.column(index, _SAMPLE) if cell.lower() not in MISSING]


def _given_column(file: object, table: Table, given: str) -> int:
    """The index of the column that the user gave by its name or, failing that, its number."""
    key = given.strip().lower()
    names = [name.lower() for name in table.names]
    numbers = [str(number) for number in table.numbers]
    for keys in (names, numbers):
        if key in keys:
            return keys.index(key)
    raise InputError(
        "{file} has no column “{name}”. Its columns are: {names}. Give a name, or a number from 1.",
        file=file,
        name=given,
        names=", ".join(table.names),
    )


def _values(table: Table, index: int, angles: bool) -> Floats:
    """A sample of a column as angles or as numbers, with NaN for the cells that are not."""
    cells = table.column(index, _SAMPLE)
    grouping = grouping_of(cells)
    values = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        try:
            values[row] = parse_angle(cell).degrees if angles else read_cell(cell, grouping)
        except ValueError:
            continue
    return values


def _holds_degrees(table: Table, index: int) -> bool:
    """Whether most of a column's cells are angles, or numbers of the size of angles."""
    cells = _filled(table, index)
    angles = (abs(read_cell(c, "")) <= 360 if is_number(c) else is_angle(c) for c in cells)
    return sum(angles) > len(cells) / 2


def _holds_numbers(table: Table, index: int) -> bool:
    """Whether most of a column's cells are numbers, of any size."""
    cells = _filled(table, index)
    return sum(is_number(cell) for cell in cells) > len(cells) / 2


def _could_be_coordinates(table: Table, index: int, crs: CoordinateSystem) -> bool:
    return _holds_degrees(table, index) if crs.is_geographic else _holds_numbers(table, index)


def _by_name(file: object, table: Table, crs: CoordinateSystem, axis: int) -> int | None:
    """The column whose name most surely is that of a coordinate. A tie raises `InputError`."""
    coordinates = [_ANGULAR[axis], _PLANE[axis]]
    if not crs.is_geographic:
        coordinates.reverse()
    for coordinate in coordinates:
        certainties = _columns_named(table, crs, coordinate)
        if not certainties:
            continue
        highest = max(certainties.values())
        best = [k for k, certainty in certainties.items() if certainty == highest]
        if len(best) > 1:
            raise InputError(
                "{file} has several columns that could hold the same coordinate: {names}. Choose "
                "with LAT_FIELD and LON_FIELD.",
                file=file,
                names=", ".join(table.names[k] for k in best),
            )
        return best[0]
    return None


def _columns_named(table: Table, crs: CoordinateSystem, coordinate: str) -> dict[int, Certainty]:
    """The columns whose names speak of `coordinate`, and whose values could be it."""
    named = {}
    for k, name in enumerate(table.names):
        role = role_of(name)
        if role is None or role.coordinate != coordinate:
            continue
        if role.certainty is Certainty.DOUBTFUL and coordinate in _PLANE:
            continue
        if _could_be_coordinates(table, k, crs):
            named[k] = role.certainty

    if crs.is_geographic:  # Beside lat_g, lat_m holds minutes.
        return {k: named[k] for k in named if not is_subdivision(table.names[k])} or named
    # Small numbers are not plane coordinates: N may be a geoid height, and “lat” is in degrees.
    large = {k: named[k] for k in named if not _holds_degrees(table, k)}
    if not large and coordinate in _PLANE and _grouped(table):
        return named
    return large


def _plainly_named(table: Table, crs: CoordinateSystem, axis: int) -> int | None:
    """A column called just “latitude” is that, however unreadable: no other may stand in for it."""
    if crs.is_geographic:
        for k, name in enumerate(table.names):
            if role_of(name) == Role(_ANGULAR[axis], Certainty.PLAIN):
                return k
    return None


def _grouped(table: Table) -> bool:
    """Whether 333.012 could be a third of a million here."""
    return any(grouping_of(table.column(k, _SAMPLE)) for k in range(len(table.names)))


def _check_kind_of_crs(file: object, table: Table, crs: CoordinateSystem) -> None:
    """Named coordinates of the wrong size mean the wrong CRS."""
    roles = [role_of(name) for name in table.names]
    named = [k for k, role in enumerate(roles) if role and role.certainty > Certainty.DOUBTFUL]
    in_degrees = [k for k in named if _holds_degrees(table, k)]
    in_metres = [k for k in named if _holds_numbers(table, k) and k not in in_degrees]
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
    """The hemispheres in a sample of a column, with "" if an angle there has no letter."""
    letters = set()
    for cell in table.column(index, _SAMPLE):
        try:
            letters.add(parse_angle(cell).hemisphere)
        except InputError:
            continue
    return letters


def _candidate_pairs(
    table: Table, crs: CoordinateSystem, known_y: int | None, known_x: int | None
) -> list[tuple[int, int]]:
    """The pairs of columns that could be y and x, and agree with any that is known already."""
    columns = [k for k in range(len(table.names)) if _could_be_coordinates(table, k, crs)]
    return [
        (y, x)
        for y, x in permutations(columns[:_MOST_CANDIDATES], 2)
        if known_y in (None, y) and known_x in (None, x)
    ]


def _by_letters(table: Table, pairs: list[tuple[int, int]]) -> tuple[int, int] | None:
    """The pair with N or S in one column and E or W in the other, if there is just one."""
    columns = {k for pair in pairs for k in pair}
    letters = {k: _letters(table, k) for k in columns}
    lettered = [
        (y, x)
        for y, x in pairs
        if letters[y] & {"N", "S"} and letters[x] & {"E", "W"} and "" not in letters[y] | letters[x]
    ]
    return lettered[0] if len(lettered) == 1 else None


def _by_values(
    file: object, table: Table, crs: CoordinateSystem, pairs: list[tuple[int, int]]
) -> tuple[int, int]:
    """The one pair of columns whose points lie where the CRS is used.

    Among several, one that lies in Brazil is preferred, and then one whose columns are adjacent.
    """
    columns = {k for pair in pairs for k in pair}
    values = {k: _values(table, k, crs.is_geographic) for k in columns}
    if crs.is_geographic:  # Whole numbers are more likely codes, or the pieces of an angle.
        fractional = {k for k in columns if (np.nan_to_num(values[k]) % 1).any()}
        pairs = [pair for pair in pairs if fractional.issuperset(pair)]
    y = np.array([values[k] for k, _ in pairs])
    x = np.array([values[k] for _, k in pairs])

    def mostly_within(boxes: Boxes) -> list[tuple[int, int]]:
        hits = inside(crs, boxes, x, y).sum(axis=1)
        readable = np.isfinite(x + y).sum(axis=1)
        return [pair for pair, fits in zip(pairs, hits > 0.8 * readable) if fits]

    fitting = mostly_within(home_boxes(crs, margin=3)) if pairs else []
    if len(fitting) > 1:
        fitting = [pair for pair in mostly_within(BRAZIL_BOXES) if pair in fitting] or fitting
    fitting = [(a, b) for a, b in fitting if abs(a - b) == 1] or fitting
    if len(fitting) == 1:
        return fitting[0]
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
