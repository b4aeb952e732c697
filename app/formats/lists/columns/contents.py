"""Weighs each column's header with what the column holds."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import SIDES, Kind, quoted
from app.formats.lists.text import edge_codes, numbers
from app.formats.lists.text.headers import EDGES, STAND_IN, Header, side_named
from app.formats.lists.text.words import (
    BAND,
    BOARD,
    CORE,
    DIRECTIONS,
    FREE,
    HELD,
    NO_SHEET,
    NONE,
    PLASTIC,
    TIMES,
    YES,
    is_none,
    pattern,
    plain_words,
    words,
)

MOST_VALUES = 200  # different ones of a column that are looked at
FIGURE = re.compile(r"[-+.,x× ]*[\d¼-¾⅛-⅞]")
MOST_COPIES = 999  # a higher number under "No." is more likely an article's
MOST_EDGES = 2  # of one side, so a larger number is a size
OF_MATERIAL = pattern("of_material")
COUNT, _DIRECTION, _GRAIN = words("count"), words("direction"), pattern("grain")
_ALSO_FLAGS = ("required", "req", "reqd", "req d", "needed", "off", "repeat", "times", "panes")
_TURNING = DIRECTIONS | YES | NONE | FREE | HELD
_SHEET = words("sheet")
_VENEER = re.compile(r".* \(~? ?[\d.,/]+ ?(?:mm|\")\)")  # on a face, as OpenCutList writes it


def settle(table: Table, kind: Kind, notes: list[str]) -> None:
    """Gives a field to the columns whose header alone does not, and takes it from others."""
    headers = table.headers
    below = table.grid.rows[table.header_row :]
    figured = [row for row in below[:MOST_VALUES] if sum(map(bool, row)) > 1]
    figured = [row for row in figured if any(map(FIGURE.match, row))]
    headers[:] = [_weigh(header, values_in(figured, i)) for i, header in enumerate(headers)]
    _settle_long_and_short(table, figured)
    sides = [i for i, h in enumerate(headers) if h.field in ("length", "width", "size")]
    sides = sorted(sides, key=lambda index: headers[index].rank)[:1]
    rows = [row for row in below if all(i < len(row) and FIGURE.match(row[i]) for i in sides)]
    for index, header in enumerate(headers):
        is_figure = header.field in ("extra", "oversize", "premill") and not header.is_assigned
        if is_figure and not any(FIGURE.match(row[index]) for row in below if index < len(row)):
            headers[index] = replace(header, field=None)  # words under "Extra" are remarks
    has_extras = any(header.field == "extra" for header in headers)
    for index, header in enumerate(headers):
        if header.field == "value" and not has_extras and not header.is_assigned:
            headers[index] = replace(header, field=None)
        elif header.field is None and BAND.fullmatch(header.word):
            values = values_in(rows, index)
            if all(edge_codes.edges_in(v) is not None or edge_codes.bands_in(v) for v in values):
                headers[index] = replace(header, field="edges")
    for index, header in enumerate(headers):
        filled = [row[index] for row in rows if any(row[index : index + 1])]
        is_repeated = len(set(filled)) < len(filled) and not all(map(str.isdecimal, filled))
        if header.field == "id" and header.guessed and is_repeated and not header.is_assigned:
            headers[index] = replace(header, field=None)  # a "Product code" may be the decor
    _settle_count(table, rows, notes)
    _settle_names(headers, rows)
    _settle_sides(table, rows)
    if kind == "orders":
        _settle_numbered_edges(table, notes)
    if kind == "orders" and not any(header.field == "material" for header in headers):
        found = [i for i, h in enumerate(headers) if _is_the_material(h, values_in(rows, i))]
        if len(found) == 1:
            header = headers[found[0]]
            headers[found[0]] = replace(header, field="material", said=header.field)
            title = quoted(table.titles[found[0]] or str(found[0] + 1))
            notes.append(f"Column {title} is read as the material, by what it holds.")
    if kind == "orders":
        _settle_unnamed(table, rows)


def names_a_board(text: str) -> bool:
    return bool(BOARD.search(plain_words(text[:200]))) and not _VENEER.fullmatch(text[:200])


def values_in(rows: Sequence[list[str]], index: int) -> list[str]:
    """The different things that a column says."""
    cells = dict.fromkeys(row[index] for row in rows if index < len(row))
    return [cell for cell in list(cells)[:MOST_VALUES] if not is_none(cell)]


def _settle_names(headers: list[Header], rows: list[list[str]]) -> None:
    """An "Item" that only numbers the rows gives way to a "Description"."""
    names = [index for index, header in enumerate(headers) if header.field == "name"]
    worded = [index for index in names if not all(map(str.isdecimal, values_in(rows, index)))]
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
        if header.field is None and BAND.search(header.word) and (side := side_of(header))
    }
    if sorted(sides.values()) != ["length", "width"]:
        return
    values = [value for index in sides for value in values_in(rows, index)]
    if set(values) <= {"1", "2"} or any(len(edge_codes.each_band(v)) == 2 for v in values):
        for index, side in sides.items():
            table.headers[index] = replace(table.headers[index], field=f"{side}_edges")


def side_of(header: Header) -> str | None:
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


def is_running(counts: list[int]) -> bool:
    if len(counts) < 3 and counts[:1] != [1]:
        return False
    return all(after - before == 1 for before, after in pairwise(counts))


def _holds(field: str | None, values: list[str]) -> bool:
    """Whether most cells are of the kind that the field needs. A few bad ones are faults."""
    if field in ("length", "width", "thickness", "quantity", "cost", "band_thickness", "extra"):
        fitting = sum(bool(re.search(r"^\W*(?:x ?)?[\d¼-¾⅛-⅞]|^=", value)) for value in values)
    elif field in ("grain", "can_rotate"):
        fitting = sum(len(value) == 1 or plain_words(value[:40]) in _TURNING for value in values)
    elif field == "size":
        fitting = sum(len(TIMES.split(value[:100])) > 1 for value in values)
    else:
        return True
    return 2 * fitting >= len(values) and (bool(values) or field not in ("quantity", "size"))


def _weigh(header: Header, values: list[str]) -> Header:
    """A header gives way where its column plainly holds something else."""
    if header.is_assigned:
        return header
    plain = {plain_words(value[:40]) for value in values}
    is_of_grain = header.field in SIDES and "grain" in header.word.split()
    if is_of_grain and values and plain <= _TURNING:  # "Grain along length" with yes and no
        return replace(header, field="grain" if header.field == "length" else None)
    if header.field == "grain" and _are_sizes(values):
        return replace(header, field="length", rank=header.rank + STAND_IN)
    if header.word in _DIRECTION and values and plain <= FREE | HELD:
        return replace(header, field="can_rotate")
    is_loose = header.guessed or (header.field == "quantity" and header.word in _ALSO_FLAGS)
    if is_loose and not _holds(header.field, values):
        return replace(header, field=None)
    if header.field == "decor" and (header.unit or any("." in v or "," in v for v in values)):
        return replace(header, field="thickness")  # a gauge of 1.5
    return header


def _settle_count(table: Table, rows: list[list[str]], notes: list[str]) -> None:
    """Under "No." or "n", small whole numbers in no order count the parts. So do "Units"."""
    headers = table.headers
    if any(header.field == "quantity" for header in headers):
        return
    found = []
    for index, header in enumerate(headers):
        is_plural = header.field in (None, "unit") and header.word in ("units", "parts")
        is_count = header.word in COUNT or header.said == "nombre"
        if header.is_assigned or not (is_plural or is_count):
            continue
        counts = numbers.counts_in([row[index] for row in rows if index < len(row)])
        if (
            counts
            and max(counts) <= MOST_COPIES
            and (is_plural or _are_counts(table, index, counts))
        ):
            found.append(index)
    if len(found) == 1:
        headers[found[0]] = replace(headers[found[0]], field="quantity")
        title = quoted(table.titles[found[0]])
        notes.append(f"Column {title} is read as the quantity, by what it holds.")


def _are_counts(table: Table, index: int, counts: list[int]) -> bool:
    """Rows are numbered at the left and in order, though perhaps anew for each cabinet."""
    left = {header.field for header in table.headers[:index]}
    repeats, is_sorted = len(set(counts)) < len(counts), counts == sorted(counts)
    if left & {"length", "width", "size"}:
        is_running = counts == list(range(1, len(counts) + 1))
        return not is_running or (len(counts) < 3 and table.headers[index].word == "n")
    if "name" in left:
        return repeats or not is_sorted
    starts_anew = counts[0] == 1 and all(b in (1, a, a + 1) for a, b in pairwise(counts))
    return repeats and not starts_anew


def _settle_long_and_short(table: Table, rows: list[list[str]]) -> None:
    """Where no other column gives the sizes, "Long edge" and "Short edge" do."""
    headers = table.headers
    missing = {"length", "width"} - {header.field for header in headers}
    for index, header in enumerate(headers):
        side = side_of(header) or ("length" if _GRAIN.search(header.word) else None)
        if header.field is None and side in missing and _are_sizes(values_in(rows, index)):
            headers[index] = replace(header, field=side)


def _are_sizes(values: list[str]) -> bool:
    """And no flags, counts of edges or angles."""
    sizes = {numbers.rough_size(value)[0] or 0 for value in values}
    return min(sizes, default=0) > MOST_EDGES and not sizes <= {90, 180, 270}


def numbered_edges(headers: list[Header]) -> list[int]:
    """The columns Edge 1 to Edge 4, or A to D, in that order."""
    marks = {}
    for index, header in enumerate(headers):
        words = [word for word in header.word.split() if word not in ("material", "name", "code")]
        *words, mark = words or [""]
        is_an_edge = BAND.fullmatch(" ".join(words)) or words in (["e"], ["k"])
        if is_an_edge and header.field not in SIDES:
            marks[mark] = index
    for run in ("1234", "abcd"):
        if marks.keys() >= set(run):
            return [marks[mark] for mark in run]
    return []


def _settle_numbered_edges(table: Table, notes: list[str]) -> None:
    headers = table.headers
    columns = [i for i in numbered_edges(headers) if not headers[i].is_assigned]
    free = [edge for edge in EDGES if all(header.field != edge for header in headers)]
    for index, edge in zip(columns, free, strict=False):
        headers[index] = replace(headers[index], field=edge, guessed=True)
    if len(columns) == len(EDGES):
        first, second = (quoted(table.titles[index]) for index in columns[:2])
        notes.append(f"{first} and {second} are taken as the edges along the length.")


def _settle_unnamed(table: Table, rows: list[list[str]]) -> None:
    """Without a column of names, the first that gives each row other words holds them."""
    headers = table.headers
    for index, header in enumerate(headers):
        is_worded = not all(map(str.isdecimal, values_in(rows, index)))
        if header.field == "name" or (header.field == "id" and is_worded):
            return
    for index, header in enumerate(headers):
        values = values_in(rows, index)
        if header.field or not values or 2 * len(values) <= min(len(rows), MOST_VALUES):
            continue
        said = [header.word, *(plain_words(value[:200]) for value in values)]
        is_other = any(BAND.search(w) or PLASTIC.search(w) or w in _TURNING for w in said[1:])
        is_other |= bool(BAND.search(header.word) or OF_MATERIAL.search(header.word))
        if not is_other and not any(FIGURE.match(v) or names_a_board(v) for v in values):
            headers[index] = replace(header, field="name")
            return
