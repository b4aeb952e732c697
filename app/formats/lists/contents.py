"""Reads columns by what they hold: settles those that it can, and asks about the others."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from app.formats.lists import edge_codes, numbers
from app.formats.lists.headers import EDGES, FIELDS, KEEP, Header, side_named
from app.formats.lists.layout import Table
from app.formats.lists.reading import Kind, ListFault, Reading, Row, quoted
from app.formats.lists.words import (
    BAND,
    BOARD,
    CORE,
    DIRECTIONS,
    NO_SHEET,
    PLASTIC,
    is_none,
    pattern,
    plain_words,
    words,
)

MOST_VALUES = 200  # different ones of a column that are looked at
USUAL_MM = frozenset((2.5, 3, 3.2, 4, 5, 6, 6.5, 8, 9, 10, 12, 15, 16, 18, 19, 22, 25, 28, 30, 38))
THICKEST_INCHES = 1.5
_FIGURE = re.compile(r"[-+.,x× ]*[\d¼-¾⅛-⅞]")
_OF_MATERIAL, _OF_THICKNESS, _OF_GRAIN = map(pattern, ("of_material", "of_thickness", "of_grain"))
_SHEET = words("sheet")
_VENEER = re.compile(r".* \(~? ?[\d.,/]+ ?(?:mm|\")\)")  # on a face, as OpenCutList writes it
_DECOR = re.compile(r"[DFHKRUW] ?\d{3,5}(?: ?[A-Z]{2}\d{0,2})?")  # as board makers number them
_SPOKEN = {
    "quantity": "the quantity",
    "material": "the material",
    "decor": "a part of the material's name",
    "thickness": "the thickness",
    "grain": "the grain",
    "edges": "banding",
}


def settle(table: Table, kind: Kind, notes: list[str]) -> None:
    """Gives a field to the columns whose header alone does not, and takes it from others."""
    headers = table.headers
    sides = [i for i, h in enumerate(headers) if h.field in ("length", "width", "size")][:1]
    below = table.grid.rows[table.header_row :]
    rows = [row for row in below if all(i < len(row) and _FIGURE.match(row[i]) for i in sides)]
    for index, header in enumerate(headers):
        is_figure = header.field in ("extra", "oversize", "premill") and not header.is_assigned
        if is_figure and not any(_FIGURE.match(row[index]) for row in below if index < len(row)):
            headers[index] = replace(header, field=None)  # words under "Extra" are remarks
    has_extras = any(header.field == "extra" for header in headers)
    for index, header in enumerate(headers):
        if header.field == "value" and not has_extras and not header.is_assigned:
            headers[index] = replace(header, field=None)
        elif header.field is None and BAND.fullmatch(header.word):
            values = _values(rows, index)
            if all(edge_codes.edges_in(v) is not None or edge_codes.bands_in(v) for v in values):
                headers[index] = replace(header, field="edges")
    _settle_names(headers, rows)
    _settle_sides(table, rows)
    if kind == "orders" and not any(header.field == "material" for header in headers):
        found = [i for i, h in enumerate(headers) if _is_the_material(h, _values(rows, i))]
        if len(found) == 1:
            header = headers[found[0]]
            headers[found[0]] = replace(header, field="material", said=header.field)
            title = quoted(table.titles[found[0]] or str(found[0] + 1))
            notes.append(f"Column {title} is read as the material, by what it holds.")


def questions(table: Table, kind: Kind, rows: list[Row], reading: Reading) -> list[ListFault]:
    """A fault for each unread column that might change what is cut, with its answers."""
    asked = []
    for column, header in zip(reading.columns, table.headers, strict=True):
        if header.is_assigned or column.field not in (None, "type") or header.field == "derived":
            continue
        if header.field in ("length", "width", "size", "thickness", "quantity", "cost"):
            continue  # another column gives it
        looks = [f for f in _looks(table, rows, column.column - 1) if f in FIELDS[kind]]
        if not looks:
            continue
        fields = [f for look in looks for f in _answers(look, header, table)]
        rest = [KEEP, "ignore"] if KEEP in FIELDS[kind] else ["ignore"]
        answers = [f"{column.column}={field}" for field in (*fields, *rest)]
        sample = next(iter(_values([cells for _, cells in rows], column.column - 1)))
        spoken = " or ".join(_SPOKEN[look] for look in looks)
        cause = (
            f"The column holds {quoted(sample)}, and looks like {spoken}."
            f" Say what it is, as {', '.join(answers[:-1])} or {answers[-1]}."
        )
        asked.append(
            ListFault(
                column=column.column,
                header=column.header or None,
                cause=cause,
                option="column",
                answers=answers,
            )
        )
    return asked


def names_a_board(text: str) -> bool:
    return bool(BOARD.search(plain_words(text[:200]))) and not _VENEER.fullmatch(text[:200])


def _values(rows: Sequence[list[str]], index: int) -> list[str]:
    """The different things that a column says."""
    cells = dict.fromkeys(row[index] for row in rows if index < len(row))
    return [cell for cell in list(cells)[:MOST_VALUES] if not is_none(cell)]


def _settle_names(headers: list[Header], rows: list[list[str]]) -> None:
    """An "Item" that only numbers the rows gives way to a "Description"."""
    names = [index for index, header in enumerate(headers) if header.field == "name"]
    worded = [index for index in names if not all(map(str.isdecimal, _values(rows, index)))]
    for index in names:
        header = headers[index]
        is_rivalled = any(headers[other].rank == header.rank for other in worded)
        if index not in worded and is_rivalled and not header.is_assigned:
            has_id = any(other.field == "id" for other in headers)
            headers[index] = replace(header, field="remark" if has_id else "id")


def _settle_sides(table: Table, rows: list[list[str]]) -> None:
    """A column of bands for each side, which counts them or lists them. One name alone might be
    on either edge or on both, and is asked about."""
    sides = {
        index: side
        for index, header in enumerate(table.headers)
        if header.field is None and BAND.search(header.word) and (side := _side(header))
    }
    if sorted(sides.values()) != ["length", "width"]:
        return
    values = [value for index in sides for value in _values(rows, index)]
    if set(values) <= {"1", "2"} or any(len(edge_codes.each_band(v)) == 2 for v in values):
        for index, side in sides.items():
            table.headers[index] = replace(table.headers[index], field=f"{side}_edges")


def _side(header: Header) -> str | None:
    return next(filter(None, map(side_named, header.word.split())), None)


def _is_the_material(header: Header, values: list[str]) -> bool:
    plain = [plain_words(value[:200]) for value in values]
    if header.is_assigned or not plain:
        return False
    if header.field == "board":
        return not all(word.replace(" ", "").isdecimal() for word in plain)
    if header.field == "type":
        boards = [word for word in plain if word not in _SHEET and not NO_SHEET.fullmatch(word)]
        is_of_material = header.rank == 10  # "Material type", and not a bare "Type"
        return bool(boards) and (is_of_material or all(map(CORE.search, boards)))
    return header.field is None and not BAND.search(header.word) and all(map(CORE.search, plain))


def _looks(table: Table, rows: list[Row], index: int) -> list[str]:
    """The fields that a column might be, of those that would make a difference."""
    header, places = table.headers[index], table.places
    cells = [row[index] for _, row in rows]
    if not (values := _values([row for _, row in rows], index)):
        return []
    title = plain_words(table.titles[index][:200])
    plain = [plain_words(value[:200]) for value in values]
    is_unknown = header.field in (None, "board")
    if header.field == "band" or (is_unknown and _is_banding(title, plain)):
        is_read = "edges" in places or all(
            e in places or f"{e[:-2]}_edges" in places for e in EDGES
        )
        return [] if is_read or (header.field and places.keys() & set(EDGES)) else ["edges"]
    mixes = "material" not in places or _splits(table, rows, index)
    is_whole = all(cell.isdecimal() and len(cell) < 5 for cell in cells if cell)
    is_running = is_whole and _is_running(cells)
    is_thickness = _OF_THICKNESS.search(title) or (
        not is_running and all(map(_is_a_thickness, values))
    )
    is_grain = _OF_GRAIN.search(title) or all(word in DIRECTIONS for word in plain)
    looks = {
        "quantity": is_whole and not (is_running and cells[0] == "1"),
        "thickness": mixes and is_thickness,
        "grain": is_grain and "can_rotate" not in places,
    }
    found = [field for field, so in looks.items() if so and is_unknown and field not in places]
    # Parts are numbered like decors too, but their numbers do not repeat.
    repeats = 1 < len(values) < len(cells) - cells.count("")
    is_decor = is_unknown and repeats and all(map(_DECOR.fullmatch, values))
    if mixes and "thickness" not in found and (is_decor or _is_material(table, index, values)):
        found.append("decor" if "material" in places else "material")
    return found


def _is_banding(title: str, values: list[str]) -> bool:
    return bool(BAND.search(title) or PLASTIC.search(title)) or all(
        PLASTIC.search(value) or re.fullmatch(r"[12] l [12] [wsb]", value) for value in values
    )


def _is_material(table: Table, index: int, values: list[str]) -> bool:
    field = table.headers[index].field
    if field in ("material", "board"):
        return not all(map(str.isdecimal, values)) or field == "material"
    if field is None and _OF_MATERIAL.search(plain_words(table.titles[index][:200])):
        return True
    if "material" in table.places and field not in (None, "type"):
        return False  # a remark may well mention oak
    return sum(map(names_a_board, values)) * 2 >= len(values)


def _is_a_thickness(cell: str) -> bool:
    _, digits, unit = numbers.split(cell)
    if (value := numbers.rough(digits)) is None:
        return False
    if unit == "mm":
        return value <= max(USUAL_MM)
    is_sixteenths = value * 16 % 1 == 0 and value % 1 != 0
    return value in USUAL_MM or (value <= THICKEST_INCHES and (unit == "in" or is_sixteenths))


def _is_running(cells: list[str]) -> bool:
    if not all(cells) or (len(cells) < 3 and cells[0] != "1"):
        return False
    return all(int(after) - int(before) == 1 for before, after in pairwise(cells))


def _splits(table: Table, rows: list[Row], index: int) -> bool:
    """Whether rows that would share a sheet differ in this column."""
    keys = [table.places[f] for f in ("material", "decor", "thickness") if f in table.places]
    seen: defaultdict[tuple[str, ...], set[str]] = defaultdict(set)
    for _, cells in rows:
        seen[tuple(cells[key].casefold() for key in keys)].add(cells[index].casefold())
    return any(len(values) > 1 for values in seen.values())


def _answers(look: str, header: Header, table: Table) -> list[str]:
    if look == "grain":
        return ["grain", "can_rotate"]
    if look != "edges":
        return [look]
    side = _side(header)
    free = [edge for edge in EDGES if edge not in table.places and edge.startswith(side or "")]
    return [f"{side}_edges" if side else "edges", *free]
