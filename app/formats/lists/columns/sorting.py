"""Tells the items of a table from its titles, comments, totals and rows that are switched off."""

import re
from collections import Counter

from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import Kind, ListFault, Options, Reading, Row, SkippedRow, quoted
from app.formats.lists.text.headers import PART_KEY, ROW_KEY, has_sizes, read_headers
from app.formats.lists.text.words import CORE, NO, NO_SHEET, STOCK, pattern, plain_words

MOST_NAMED = 10  # hidden rows or other tables that the notes name
_TOTAL = re.compile(r"(?:grand |sub ?|sous )?" + pattern("total").pattern.removeprefix(r"\b"))
_SUMMARY = pattern("summary")
_COMMENT = re.compile(r"#(?!\d|[A-Z/0]+[!?]|N/A)|//")
_DITTO = frozenset(('"', "''", "″", "”", "〃", '-"-', "-//-", "ditto", "Ditto", "dto.", "idem"))
_SPLIT = re.compile(r"(?<![^,])(?:\d{2,},(?:5|25|75)|\d,\d{3})(?=,)")
_PLACED = ("length", "width", "size", "quantity")
_OF_SHEETS = ("sheets", "number of sheets", "on hand", "in stock")  # quantities, but of no parts


def item_rows(table: Table, kind: Kind, options: Options, reading: Reading) -> list[Row]:
    """The rows to read, as wide as the header. The others go to `skipped` or `faults`."""
    width, left_out = len(table.titles), set(options.skip)
    sizes = [table.places[side] for side in ("length", "width", "size") if side in table.places]
    rows: list[Row] = []
    passed: dict[int, None] = {}  # the other tables whose rows might be taken for items
    tables = _OtherTables(table, kind)
    materials: set[str] = set()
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
            tables.watch_columns(number, cells)
        elif table.ptx:
            reason = None  # its type says that it is an item, whatever it is called
        else:
            sides = [cells[index] for index in sizes]
            other = tables.why(number, cells, sides, rows[-1][0] if rows else None)
            if other and any(map(_has_figure, sides)):
                passed[tables.began] = None
            reason = other or _why_no_item(table, cells, sides) or _why_merged(table, number)
            reason = reason or _why_a_sum(table, cells, materials)
        if reason:
            text = " | ".join(filter(None, cells))[:100]
            reading.skipped.append(SkippedRow(row=number, reason=reason, text=text))
        elif tables.moved_at:
            cause = (
                f"The headers in row {tables.moved_at} differ from the first ones. "
                "Give both tables the same columns, or import each by itself."
            )
            reading.faults.append(ListFault(row=number, cause=cause))
        elif rows and not table.ptx and not _DITTO.isdisjoint(cells):
            rows.append((number, _written_out(table, cells, rows[-1][1])))
        else:
            rows.append((number, cells))
            if kind == "orders" and "material" in table.places:
                materials.update(filter(None, [cells[table.places["material"]]]))
    for began in list(filter(None, passed))[:MOST_NAMED]:
        reading.notes.append(f"The table from row {began} is not part of the list, and is skipped.")
    if hidden := [str(number) for number, _ in rows if number in table.grid.hidden]:
        named = ", ".join(hidden[:MOST_NAMED]) + ", …" * (len(hidden) > MOST_NAMED)
        reading.notes.append(f"Hidden rows are read too: {named}. Skip those that are not wanted.")
    return _aligned(table, rows, reading) if table.grid.separator else rows


def _written_out(table: Table, cells: list[str], above: list[str]) -> list[str]:
    """A ditto mark stands for the cell above. As a unit, it is inches."""
    return [
        above[i] if cell in _DITTO and i < len(above) and i != table.places.get("unit") else cell
        for i, cell in enumerate(cells)
    ]


def _has_figure(cell: str) -> bool:
    return cell.isdecimal() or bool(re.search(r"^\W*\d", cell))


class _OtherTables:
    """Follows the titles and headers below the first item, to tell the tables that hold none.

    A summary runs until the list's own headers come again. Stock and hardware end at a title too.
    """

    def __init__(self, table: Table, kind: Kind) -> None:
        self.table, self.kind = table, kind
        self.reason: str | None = None
        self.began = 0
        self.ends_at_title = False
        self.moved_at: int | None = None  # headers that put the sizes or quantities elsewhere

    def why(self, number: int, cells: list[str], sides: list[str], last: int | None) -> str | None:
        """`last` is the row of the latest item."""
        if self.kind == "orders" and self.table.titles[:1] == [ROW_KEY] and cells[0] != PART_KEY:
            return f"Its key is not {PART_KEY}."
        if cells == self.table.titles:
            self.moved_at = None
            if number > self.began + 1:  # else they are the headers of that other table
                self.reason = None
        elif last and not any(map(_has_figure, sides)) and not any(c[:1].isdigit() for c in cells):
            self._follow(number, cells, is_apart=number > last + 1)
        return self.reason

    def watch_columns(self, number: int, cells: list[str]) -> None:
        """Rows below such headers would be misread, even if the headers are left out."""
        if self.reason or any(map(_has_figure, cells)):
            return
        if has_sizes(headers := read_headers(cells)):
            first = read_headers(self.table.titles)
            pairs = zip(headers, first, strict=False)
            differ = any(a.field != b.field for a, b in pairs if a.field in _PLACED)
            self.moved_at = number if differ else None

    def _follow(self, number: int, cells: list[str], is_apart: bool) -> None:
        first, *rest = [plain_words(cell[:200]) for cell in cells if cell]
        if _SUMMARY.search(first) and (is_apart or not rest):
            self._begin(number, "the summary")
        elif not rest and (NO_SHEET.fullmatch(first) or (first in STOCK and self.kind == "orders")):
            self._begin(number, quoted(next(filter(None, cells))), ends_at_title=True)
        elif not rest and self.ends_at_title:
            self.reason = None
        elif is_apart and not self.reason:
            headers = read_headers(cells)
            of_sheets = self.kind == "orders" and any(h.word in _OF_SHEETS for h in headers)
            if (of_sheets or not has_sizes(headers)) and sum(bool(h.field) for h in headers) > 1:
                self._begin(number, "another table")
        self.watch_columns(number, cells)

    def _begin(self, number: int, what: str, ends_at_title: bool = False) -> None:
        self.reason = f"It belongs to {what}, which begins in row {number}."
        self.began, self.ends_at_title = number, ends_at_title


def _why_merged(table: Table, number: int) -> str | None:
    if not table.grid.continued:
        return None
    own = ("name", "id", "length", "width", "size", "quantity")
    cells = {(number, table.places[field] + 1) for field in own if field in table.places}
    return "It is merged with the row above." if cells <= table.grid.continued else None


def _is_total(cell: str, whole: bool) -> bool:
    return bool((_TOTAL.fullmatch if whole else _TOTAL.match)(plain_words(cell[:100])))


def _why_a_sum(table: Table, cells: list[str], materials: set[str]) -> str | None:
    """Unlike the parts above it, such a row has no material, and is named for one or as a total."""
    if not materials or cells[table.places["material"]]:
        return None
    label = cells[table.places["name"]] if "name" in table.places else next(filter(None, cells))
    if label in materials:
        return "It is named for a material, so it is taken as a summary."
    return "It is a total." if _is_total(label, whole=False) else None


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
            if table.grid.separator == " ":
                cause = f"{cause.partition('. ')[0]}. Part the cells with tabs or semicolons."
            elif split_by_comma and (size := _SPLIT.search(",".join(cells))):
                cause += f" {size[0]} may be one size."
            reading.faults.append(ListFault(row=number, cause=cause))
        else:
            good.append((number, cells))
    return good
