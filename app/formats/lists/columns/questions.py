"""Asks about the columns that might change what is cut, and that nothing else settles."""

import re
from collections import defaultdict

from app.formats.lists.columns import rivals
from app.formats.lists.columns.contents import (
    COUNT,
    FIGURE,
    MOST_COPIES,
    OF_MATERIAL,
    is_running,
    names_a_board,
    numbered_edges,
    side_of,
    values_in,
)
from app.formats.lists.columns.layout import Table
from app.formats.lists.columns.units import THICKEST_INCHES
from app.formats.lists.reading import SIDES, Kind, ListFault, Row, Unreadable, quoted
from app.formats.lists.text import numbers
from app.formats.lists.text.headers import EDGES, FIELDS, KEEP, Header
from app.formats.lists.text.words import (
    BAND,
    DIRECTIONS,
    PLASTIC,
    YES,
    is_none,
    pattern,
    plain_words,
)

USUAL_MM = frozenset((2.5, 3, 3.2, 4, 5, 6, 6.5, 8, 9, 10, 12, 15, 16, 18, 19, 22, 25, 28, 30, 38))
_OF_THICKNESS = pattern("of_thickness")
_OF_GRAIN, _OF_TURN = pattern("of_grain", "grain", "can_rotate"), pattern("can_rotate")
_SETS, _QUANTITY, _REMARK = map(pattern, ("sets", "quantity", "remark"))
_ALLOWANCE = pattern("allowance")
_LOCK = re.compile(rf"(?:is )?{pattern('locked').pattern}|.*\b90\b.*")  # of a column of flags
_DECOR = re.compile(r"[DFHKRUW] ?\d{3,5}(?: ?[A-Z]{2}\d{0,2})?")  # as board makers number them
_SPOKEN = {
    "decor": "a part of the material's name",
    "edges": "banding",
    "can_rotate": "whether a part may turn",
    "band_thickness": "the bands' thickness",
    "length_edges": "the bands along the length",
    "width_edges": "the bands along the width",
    "enabled": "whether a row counts",
    "finished": "whether the sizes include the bands",
    "extra": "the extras",
    **dict.fromkeys(EDGES, "the band on one edge"),
}


def spoken(field: str) -> str:
    return _SPOKEN.get(field, f"the {field}")


def about_columns(table: Table, kind: Kind, rows: list[Row]) -> list[ListFault]:
    """A fault with its answers for each."""
    asked = []
    read = {index: field for field, index in table.places.items()}
    cells = [row for _, row in rows]
    rest = [KEEP, "ignore"] if KEEP in FIELDS[kind] else ["ignore"]
    for index, header in enumerate(table.headers):
        is_sawn = header.said == "size" and header.cut and not _is_cut(table)
        if header.is_assigned or (header.field == "derived" and not is_sawn):
            continue
        holds = f"The column holds {quoted(next(iter(values_in(cells, index)), ''))}"
        if is_sawn and values_in(cells, index):
            cause = f"{holds}, which may be the size to cut, in place of the length and the width."
            asked.append(_question(table, index, cause, ["size", "ignore"]))
        elif read.get(index) == "id" and _may_count(table, cells, index):
            cause = f"{holds}. It may number the rows, or be the quantity."
            asked.append(_question(table, index, cause, ["quantity", "id"]))
        elif read.get(index) in SIDES and header.in_all and _has_copies(table, cells):
            cause = f"{holds}, which may be the {header.field} of one part or of all together."
            asked.append(_question(table, index, cause, [read[index], "ignore"]))
        elif read.get(index) not in (None, "type"):
            continue
        elif header.field and index not in read and rivals.is_contested(table, rows, index):
            other = quoted(table.titles[table.places[header.field]])
            cause = f"{holds}, and differs from {other}. Either could be {spoken(header.field)}."
            asked.append(_question(table, index, cause, [header.field, *rest]))
        elif kind == "orders" and _is_an_allowance(table, cells, index):
            cause = f"{holds}, and looks like an allowance, which is not added to the sizes."
            asked.append(_question(table, index, cause, ["oversize", *rest]))
        elif _may_multiply(table, cells, index):
            cause = f"{holds}, and seems to count something. No quantity is multiplied by it."
            asked.append(_question(table, index, cause, ["quantity", *rest]))
        elif header.field in ("length", "width", "size", "thickness", "quantity", "cost"):
            continue  # another column gives it
        elif looks := [look for look in _looks(table, rows, index) if look in FIELDS[kind]]:
            fields = [field for look in looks for field in _answers(look, header, table)]
            fields = [field for field in fields if field in FIELDS[kind]]
            cause = f"{holds}, and looks like {' or '.join(map(spoken, looks))}."
            asked.append(_question(table, index, cause, fields + rest))
    return asked + _about_numbered_edges(table, cells)


def about_missing(table: Table, sides: list[str]) -> Unreadable:
    """Asks about a column that might give one of these sides, or else says why there is none."""
    rows = table.grid.rows[table.header_row :]
    rows = [row for row in rows[: rivals.MOST_ROWS] if sum(map(bool, row)) > 1]
    lacking = f"No column is headed as the {' or the '.join(sides)}"
    if not any(table.titles):
        lacking = "The list has no headers"
    for index, header in enumerate(table.headers):
        values = values_in(rows, index)
        is_free = index not in table.places.values() or header.field in EDGES  # "W1" may be a size
        is_free &= not header.is_assigned
        figures = sum(numbers.rough_size(value)[0] is not None for value in values)
        if is_free and header.field not in ("derived", "cost") and 2 * figures > len(values):
            fields = [*sides, *(f for f in ("quantity", "thickness") if f not in table.places)]
            cause = f"{lacking}. This column holds {quoted(values[0])}. Say what it is."
            answers = [f"{index + 1}={field}" for field in (*fields, "ignore")]
            return Unreadable(cause, "column", None, answers, (index + 1, table.titles[index]))
    if len(sides) == 1:
        other = "width" if sides == ["length"] else "length"
        given = quoted(table.titles[table.places[other]] or f"Column {table.places[other] + 1}")
        return Unreadable(
            f"{given} gives the {other}, but no column gives the {sides[0]}. "
            "Parts are cut from sheets, so each needs both.",
            "column",
        )
    if found := ", ".join(quoted(title) for title in table.titles[:12] if title):
        lacking += f": the headers are {found}"
    if not any(FIGURE.match(cell) for row in rows for cell in row):
        lacking += ", and no column holds sizes"
    advice = "Use headers such as Name, Length, Width and Quantity, or say what each column is."
    return Unreadable(f"{lacking}. {advice}", "column")


def _question(table: Table, index: int, cause: str, fields: list[str]) -> ListFault:
    return ListFault(
        column=index + 1,
        header=table.titles[index][:200] or None,
        cause=f"{cause} Say what it is.",
        option="column",
        answers=[f"{index + 1}={field}" for field in fields],
    )


def _may_count(table: Table, rows: list[list[str]], index: int) -> bool:
    """Small whole numbers that repeat are no ids, and under "No." none need be."""
    counts = [] if "quantity" in table.places else numbers.counts_in([row[index] for row in rows])
    if not counts:
        return False
    if len(set(counts)) < len(counts) and max(counts) <= MOST_COPIES:
        return True
    is_numbering = not _is_last(table, index) and (is_running(counts) or max(counts) > MOST_COPIES)
    return table.headers[index].word in COUNT and not is_numbering


def _is_last(table: Table, index: int) -> bool:
    """Behind the length, where no list numbers its rows."""
    return index > table.places.get("length", table.places.get("size", 0))


def _is_cut(table: Table) -> bool:
    return table.headers[table.places.get("length", table.places.get("size", 0))].cut


def _has_copies(table: Table, rows: list[list[str]]) -> bool:
    return "quantity" in table.places and values_in(rows, table.places["quantity"]) != ["1"]


def _is_an_allowance(table: Table, rows: list[list[str]], index: int) -> bool:
    """One that is not read, beside sizes that may not include it."""
    if table.headers[index].field not in (None, "remark") or "oversize" in table.places:
        return False
    if _is_cut(table):
        return False
    values = values_in(rows, index)
    is_figures = bool(values) and all(map(FIGURE.match, values))
    return is_figures and bool(_ALLOWANCE.search(plain_words(table.titles[index][:200])))


def _may_multiply(table: Table, rows: list[list[str]], index: int) -> bool:
    """As "Sets" or "Cabinet qty" may, unless the quantity is a total already."""
    title = plain_words(table.titles[index][:200])
    may_count = "quantity" not in table.places or _REMARK.search(title)
    counts = _SETS.search(title) or (may_count and _QUANTITY.search(title))
    if not counts or table.headers[index].field not in (None, "remark"):
        return False
    if "quantity" in table.places and table.headers[table.places["quantity"]].in_all:
        return False
    values = values_in(rows, index)
    return all(map(str.isdecimal, values)) and bool(set(values) - {"1"})


def _about_numbered_edges(table: Table, rows: list[list[str]]) -> list[ListFault]:
    """Some programs number the long edges first, and others go round the part."""
    columns = numbered_edges(table.headers)
    if not columns or not all(
        table.headers[i].guessed and i in table.places.values() for i in columns
    ):
        return []
    if any(table.headers[index].is_assigned for index in columns):
        return []
    _, second, third, _ = columns
    if all(a == b or (is_none(a) and is_none(b)) for a, b in ((r[second], r[third]) for r in rows)):
        return []
    cause = "The edges are only numbered, so this one may lie along the length or the width."
    return [_question(table, second, cause, ["length_2", "width_1"])]


def _looks(table: Table, rows: list[Row], index: int) -> list[str]:
    """The fields that a column might be, of those that would make a difference."""
    header, places = table.headers[index], table.places
    cells = [row[index] for _, row in rows]
    if not (values := values_in([row for _, row in rows], index)):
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
    counts = numbers.counts_in(cells)
    numbers_rows = len(counts) == len(cells) and is_running(counts)
    is_numbering = numbers_rows and counts[0] == 1 and not _is_last(table, index)
    is_thickness = _OF_THICKNESS.search(title) or (
        not numbers_rows and all(map(_is_a_thickness, values))
    )
    is_grain = _OF_GRAIN.search(title) or all(word in DIRECTIONS for word in plain)
    is_lock = bool(_LOCK.fullmatch(title)) and all(word in YES for word in plain)
    looks = {
        "quantity": bool(counts) and not is_lock and not is_numbering,
        "thickness": mixes and is_thickness,
        "grain": is_grain or is_lock,
    }
    found = [field for field, so in looks.items() if so and is_unknown and field not in places]
    if is_unknown and "grain" in places and "can_rotate" not in places and _OF_TURN.search(title):
        found.append("can_rotate")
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
    if field is None and OF_MATERIAL.search(plain_words(table.titles[index][:200])):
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
    side = side_of(header)
    free = [edge for edge in EDGES if edge not in table.places and edge.startswith(side or "")]
    return [f"{side}_edges" if side else "edges", *free]
