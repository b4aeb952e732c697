"""Tells the items of a table from its titles, comments, totals and rows that are switched off."""

import re
from collections import Counter

from app.formats.lists.headers import has_sizes, read_headers
from app.formats.lists.layout import Table
from app.formats.lists.reading import ListFault, Options, Reading, Row, SkippedRow, quoted
from app.formats.lists.words import CORE, NO, NO_SHEET, pattern, plain_words

MOST_NAMED = 10  # hidden rows that a note names
_TOTAL = re.compile(r"(?:grand |sub ?|sous )?" + pattern("total").pattern.removeprefix(r"\b"))
_SUMMARY = pattern("summary")
_COMMENT = re.compile(r"#(?!\d|[A-Z/0]+[!?]|N/A)|//")
_NO_SHEETS = "It is not cut from a sheet, by the title"


def item_rows(table: Table, options: Options, reading: Reading) -> list[Row]:
    """The rows to read, as wide as the header. The others go to `skipped` or `faults`."""
    width, left_out = len(table.titles), set(options.skip)
    sizes = [table.places[side] for side in ("length", "width", "size") if side in table.places]
    rows: list[Row] = []
    other: str | None = None  # why the rows of the table that we are in are no items
    is_apart = False  # the row above was no item
    for number, written in enumerate(table.grid.rows, 1):
        if number == table.header_row or (table.ptx and not written):
            continue
        cells = written + [""] * (width - len(written))
        reason: str | None
        if not any(cells):
            reason = "It is empty."
        elif number < table.header_row:
            reason = "It stands above the headers."
        elif number == table.units_row:
            reason = "It gives the units."
        elif number in left_out:
            reason = "It is left out on request."
        elif table.ptx:
            reason = None  # its type says that it is an item, whatever it is called
        else:
            sides = [cells[index] for index in sizes]
            if cells == table.titles:
                other = None
            elif not any(map(_has_figure, sides)) and rows:
                other = _other_table(cells, number, is_apart, other)
            reason = other or _why_no_item(table, cells, sides) or _why_merged(table, number)
        is_apart = bool(reason)
        if reason:
            text = " | ".join(filter(None, cells))[:100]
            reading.skipped.append(SkippedRow(row=number, reason=reason, text=text))
        else:
            rows.append((number, cells))
    if hidden := [str(number) for number, _ in rows if number in table.grid.hidden]:
        named = ", ".join(hidden[:MOST_NAMED]) + ", …" * (len(hidden) > MOST_NAMED)
        reading.notes.append(f"Hidden rows are read too: {named}. Skip those that are not wanted.")
    return _aligned(table, rows, reading) if table.grid.separator else rows


def _has_figure(cell: str) -> bool:
    return cell.isdecimal() or bool(re.search(r"^\W*\d", cell))


def _other_table(cells: list[str], number: int, is_apart: bool, other: str | None) -> str | None:
    """A summary, or a table under other headers, runs until the list's headers come again.

    One of hardware or bands ends at the next title.
    """
    filled = [plain_words(cell[:200]) for cell in cells if cell]
    if any(cell[:1].isdigit() for cell in cells):
        return other
    if _SUMMARY.search(filled[0]) and (is_apart or len(filled) == 1):
        return f"It belongs to the summary that begins in row {number}."
    if len(filled) == 1 and NO_SHEET.fullmatch(filled[0]):
        return f"{_NO_SHEETS} in row {number}."
    if len(filled) == 1:
        return None if other and other.startswith(_NO_SHEETS) else other
    headers = read_headers(cells)
    if is_apart and not has_sizes(headers) and sum(bool(h.field) for h in headers) > 1:
        return other or f"It belongs to another table, whose headers in row {number} have no sizes."
    return other


def _why_merged(table: Table, number: int) -> str | None:
    if not table.grid.continued:
        return None
    own = ("name", "id", "length", "width", "size", "quantity")
    cells = {(number, table.places[field] + 1) for field in own if field in table.places}
    return "It is merged with the row above." if cells <= table.grid.continued else None


def _is_total(cell: str, whole: bool) -> bool:
    return bool((_TOTAL.fullmatch if whole else _TOTAL.match)(plain_words(cell[:100])))


def _why_no_item(table: Table, cells: list[str], sizes: list[str]) -> str | None:
    first = next(filter(None, cells))
    if _COMMENT.match(cells[0]) and (cells[0][1:2] in ("", " ", "/") or not all(sizes)):
        return "It is a comment."
    # With both sizes filled in, "Total length rail" is a part, and only a bare "Total" is not.
    label = cells[table.places["name"]] if "name" in table.places else first
    if any(_is_total(text, whole=True) for text in (first, label)) or (
        not all(sizes) and any(_is_total(cell, whole=False) for cell in cells)
    ):
        return "It is a total."
    if cells == table.titles:
        return "It repeats the headers."
    filled = len(cells) - cells.count("")
    if filled == 1 and not any(map(_has_figure, sizes)):
        # A row written with another separator lands in one cell, and is no title.
        crammed = len(re.findall(r"[,;\t|] *\d", first)) > 1
        return None if crammed else "It has no sizes, so it is taken as a title or a remark."
    if all(re.fullmatch("[-–—=_: ]*", cell) for cell in cells):
        return "It is a ruled line."
    places = table.places
    if "enabled" in places and plain_words(cells[places["enabled"]][:20]) in NO:
        return "It is disabled."
    if "type" in places:
        kind = cells[places["type"]][:200]
        if NO_SHEET.search(plain := plain_words(kind)) and not CORE.search(plain):
            return f"It is {quoted(kind)}, which is not cut from a sheet."
    elif "material" in places and table.headers[places["material"]].said == "type":
        kind = cells[places["material"]][:200]  # here "Oak veneer" is a board
        if NO_SHEET.fullmatch(plain_words(kind)):
            return f"It is {quoted(kind)}, which is not cut from a sheet."
    return None


def _aligned(table: Table, rows: list[Row], reading: Reading) -> list[Row]:
    """A separator inside a name or a number shifts the later cells into the wrong columns."""
    width = len(table.titles)
    named = max((i + 1 for i, title in enumerate(table.titles) if title), default=width)
    lengths = Counter(len(table.grid.rows[number - 1]) for number, _ in rows)
    usual = max(width, min(lengths, default=0))
    good = []
    for number, cells in rows:
        split_by_comma = table.grid.separator == "," and len(cells) > usual
        if any(cells[width:]) or (split_by_comma and cells[named - 1]):
            cause = (
                f"The row has {len(cells)} cells, but there are {width} headers. Put quotation "
                f"marks around a cell that holds {table.grid.separator!r}."
            )
            reading.faults.append(ListFault(row=number, cause=cause))
        else:
            good.append((number, cells))
    return good
