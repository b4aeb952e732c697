"""From a file to its table: the separator or sheet, the header row, and each column's field."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, zip_longest

from app.formats.lists.columns import contents, questions, split_decimals
from app.formats.lists.columns.layout import Table
from app.formats.lists.files import plain_text, ptx_list, workbook
from app.formats.lists.files.decoding import decode
from app.formats.lists.reading import (
    MOST_BYTES,
    MOST_ROWS,
    SEPARATORS,
    SIDES,
    Column,
    Grid,
    Kind,
    Numeral,
    Options,
    Reading,
    Unreadable,
    check_extent,
    quoted,
)
from app.formats.lists.text.headers import (
    FIELDS,
    KEEP,
    PART_KEY,
    ROW_KEY,
    Header,
    has_sizes,
    read_headers,
)
from app.formats.lists.text.words import STOCK, TIMES, UNITS, plain_words

HEADER_WITHIN = 100  # rows
TOO_LARGE = f"The file is larger than {MOST_BYTES // 10**6} MB. Split it."
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*(?=[\r\n])', re.I)
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060]")
_MAY_REPEAT = ("name", "id", "type", "location", "band")  # the first is read
_FIGURES = re.compile(r"\d[\d.,/x× ]*(?:mm|cm|in|\")?")


def find_table(raw: bytes, kind: Kind, options: Options, reading: Reading) -> Table:
    """Notes in `reading` what it finds, also when it then raises Unreadable."""
    if len(raw) > MOST_BYTES:
        raise Unreadable(TOO_LARGE)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise Unreadable("This is an XLS workbook, or one with a password. Save it as plain XLSX.")
    zipped = raw.startswith(b"PK\x03\x04")
    grid = _sheet(raw, options, reading) if zipped else _text(raw, options, reading)
    reading.separator, reading.sheet = grid.separator, grid.sheet
    while grid.rows and not any(grid.rows[-1]):
        grid.rows.pop()
    if not grid.rows:
        raise Unreadable("The list is empty.")
    if ptx_list.is_ptx(grid.rows):
        return _ptx_table(grid, kind, options, reading)

    row = 0 if grid.titles else _header_row(grid.rows, kind, options) or 0
    if row > len(grid.rows):
        raise Unreadable(f"The list has no row {row}.", "header_row")
    titles = _titles(grid, row)
    headers = _overridden(titles, read_headers(titles), kind, options)
    table = Table(grid, row, titles, headers, {})
    _join_sizes(table, reading)
    reading.faults += split_decimals.find(table, options)
    contents.settle(table, kind, reading.notes)
    reading.header_row = row or None
    try:
        _place_fields(table, kind)
        _take_units_row(table)
    finally:
        reading.columns = _columns(table)
    return table


def _ptx_table(grid: Grid, kind: Kind, options: Options, reading: Reading) -> Table:
    listed = ptx_list.read(grid.rows, kind, options.unit)
    reading.notes += listed.notes
    reading.faults += listed.faults
    rows = [listed.rows.get(line, []) for line in range(1, len(grid.rows) + 1)]
    headers = _overridden(listed.titles, listed.headers, kind, options)
    table = Table(Grid(rows), 0, listed.titles, headers, {}, ptx=listed)
    _place_fields(table, kind)
    reading.columns = _columns(table)
    return table


def _sheet(raw: bytes, options: Options, reading: Reading) -> Grid:
    grids = workbook.sheets(raw)
    reading.sheets = [grid.sheet or "" for grid in grids]
    if options.sheet is not None:
        named = [g for g in grids if (g.sheet or "").casefold() == options.sheet.casefold()]
        if not named:
            sheets = ", ".join(map(quoted, reading.sheets))
            raise Unreadable(f"There is no sheet {quoted(options.sheet)}, only {sheets}.", "sheet")
        return named[0]
    lists = [grid for grid in grids if _sized_row(grid.rows)]
    if len(lists) > 1:
        sheets = ", ".join(quoted(grid.sheet or "") for grid in lists)
        raise Unreadable(f"Several sheets hold a list: {sheets}. Choose one.", "sheet")
    return (lists or [grid for grid in grids if any(grid.rows)] or [Grid()])[0]


def _text(raw: bytes, options: Options, reading: Reading) -> Grid:
    text, reading.encoding, assumed = decode(raw, options.encoding)
    if assumed:
        reading.notes.append(f"The file is not UTF-8, so it is read as {reading.encoding}.")
    text = _INVISIBLE.sub("", text)
    if options.separator:
        separator = SEPARATORS[options.separator]
    elif (declared := _DECLARATION.match(text)) and declared[1] != '"':
        separator = declared[1]
    else:
        separator = ptx_list.separator_in(text) or max(
            SEPARATORS.values(), key=lambda each: _merit(text[:100_000], each)
        )
    is_free = not options.separator and options.header_row is None
    if is_free and not ptx_list.separator_in(text) and (plain := _plain(text, separator)):
        check_extent(len(plain.rows), max(map(len, plain.rows)))
        return plain
    grid = Grid(separator=separator)
    for cells in _records(text, separator):
        grid.rows.append(cells)
        check_extent(len(grid.rows), len(cells))
    return grid


def _plain(text: str, separator: str) -> Grid | None:
    """The cells of a text in which the likeliest separator shows no table."""
    has_headers, is_table, _ = _merit(text[:100_000], separator)
    if has_headers:
        return None
    lines = text.expandtabs().splitlines()[: MOST_ROWS + 1]
    if rows := plain_text.aligned(lines, HEADER_WITHIN):
        return Grid(rows, " ")
    is_headed = separator in lines[0] and not re.search(r"\d", lines[0]) if lines else False
    if is_table or is_headed:
        return None
    if not (rows := plain_text.typed(lines)):
        rows = plain_text.spaced(lines)
        return Grid(rows, " ") if rows else None
    titles, sized = list(plain_text.TITLES), [row for row in rows if len(row) > 1]
    if any(row[1] for row in sized):
        for row in sized:
            row[1] = row[1] or ("" if row[3] else "1")
    else:
        titles[1] = ""
    return Grid(rows, titles=titles)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    lines = io.StringIO(text.replace("\r\r\n", "\n"), newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")
    unclosed = "A quotation mark opens a cell here and is not closed, so it swallows other rows."
    row = line = 0
    try:
        for row, cells in enumerate(reader, 1):
            if reader.line_num > line + 1 and any(_holds_rows(c, separator) for c in cells):
                raise Unreadable(unclosed, row=row)
            line = reader.line_num
            yield [cell.strip() for cell in cells]
    except csv.Error as error:
        cause = "A cell is far too long. Is a quotation mark not closed?"
        raise Unreadable(cause, row=row + 1) from error


def _holds_rows(cell: str, separator: str) -> bool:
    two_sizes = rf"\d[^{re.escape(separator)}\n]{{0,9}}{re.escape(separator)}\d"
    return "\n" in cell and cell.count(separator) > 2 and bool(re.search(two_sizes, cell))


def _merit(text: str, separator: str) -> tuple[bool, bool, int]:
    """A separator that shows headers; else one that splits most rows alike."""
    rows: list[list[str]] = []
    try:
        for cells in islice(_records(text, separator), HEADER_WITHIN):
            rows.append(cells[:200])
    except Unreadable:
        rows.append([])  # the real reading reports it, if this is the separator
    widths = Counter(len(cells) for cells in rows if len(cells) > 1)
    alike = max(widths.values(), default=0)
    return bool(_sized_row(rows)), alike > len(rows) / 2 and separator != ",", alike


def _sized_row(rows: list[list[str]], kind: Kind = "orders") -> int | None:
    """The row that names both sizes. A comment that lists the columns yields to a real header."""
    sized = (n for n, cells in enumerate(rows[:HEADER_WITHIN], 1) if has_sizes(read_headers(cells)))
    first = next(sized, None)
    if first and any(map(_FIGURES.fullmatch, rows[first - 1])):  # "Sheet length, 2800, …"
        first = next((n for n in sized if not any(map(_FIGURES.fullmatch, rows[n - 1]))), first)
    if first and kind == "orders" and _heads_stock(rows, first):
        first = next((row for row in sized if not _heads_stock(rows, row)), first)
    commented = first and re.match("(#|//).", rows[first - 1][0])
    if commented:
        return next(sized, first)
    # The lower of two rows of headers, as "Length" and "Width" below "Size".
    below = rows[first] if first and first < len(rows) else []
    if first and below != rows[first - 1] and not any(cell[:1].isdigit() for cell in below):
        return first + has_sizes(read_headers(below))
    return first


def _heads_stock(rows: list[list[str]], row: int) -> bool:
    """Some programs list their sheets above the parts, under headers that are much the same."""
    if rows[row - 1][0] == ROW_KEY:
        return row < len(rows) and rows[row][:1] != [PART_KEY]
    return row > 1 and plain_words(" ".join(rows[row - 2])[:200]) in STOCK


def _header_row(rows: list[list[str]], kind: Kind, options: Options) -> int | None:
    if options.header_row is not None:
        return options.header_row
    if row := _sized_row(rows, kind):
        return row
    # Unknown headers: the first row of several cells, unless it has numbers and so is an item.
    for row, cells in enumerate(rows[:HEADER_WITHIN], 1):
        if sum(map(bool, cells)) > 1:
            return None if any(cell[:1].isdigit() for cell in cells) else row
    return None


def _titles(grid: Grid, row: int) -> list[str]:
    """Where headers take two rows, those that need only one stand in the upper."""
    if not row:
        return grid.titles or [""] * max(map(len, grid.rows))
    titles, above = grid.rows[row - 1], grid.rows[row - 2] if row > 1 else []
    if sum(map(bool, above)) > 1 and not any(cell[:1].isdigit() for cell in above):
        # "Finished" and "Cut" may each stand over a length and a width.
        groups = above + [""] * len(titles)
        for index in range(1, len(groups)):
            groups[index] = groups[index] or groups[index - 1]
        titles = [
            f"{group} {title}".strip() if title and titles.count(title) > 1 else title
            for title, group in zip(titles, groups, strict=False)
        ]
    known = {header.field for header in read_headers(titles)} | {None, "remark"}
    upper = [
        "" if header.field in known else title
        for title, header in zip(above, read_headers(above), strict=True)
    ]
    if not any(upper) or any(cell[:1].isdigit() for cell in above):
        return titles
    return [title or over for title, over in zip_longest(titles, upper, fillvalue="")]


def _join_sizes(table: Table, reading: Reading) -> None:
    """FreeCAD spreads "300 x 900" over three columns below one header, in no fixed order."""
    index = next((i for i, header in enumerate(table.headers) if header.field == "size"), None)
    if index is None:
        return
    end = index + 1
    while end < len(table.titles) and not table.titles[end]:
        end += 1
    for cells in table.grid.rows[table.header_row :]:
        last = index
        while last + 2 < min(end, len(cells)) and TIMES.fullmatch(cells[last + 1]):
            last += 2
        if last > index:
            joined = " x ".join(cells[index : last + 1 : 2])
            is_numeral = all(isinstance(cell, Numeral) for cell in cells[index : last + 1 : 2])
            cells[index : last + 1] = [Numeral(joined) if is_numeral else joined] + [""] * (
                last - index
            )
            table.longer_first = not table.headers[index].order
    if table.longer_first:
        reading.notes.append("The longer of a row's sizes is taken as its length.")


def _overridden(
    titles: list[str], headers: list[Header], kind: Kind, options: Options
) -> list[Header]:
    names = [plain_words(title[:200]) or title for title in titles]
    for override in options.column:
        which, _, field = (text.strip() for text in override.rpartition("="))
        if not which or field not in (*FIELDS[kind], "ignore"):
            fields = ", ".join(FIELDS[kind])
            cause = f"Write {quoted(override)} as COLUMN=FIELD, with ignore or one of: {fields}."
            raise Unreadable(cause, "column")
        name = plain_words(which) or which
        if which.isdecimal() and 0 < int(which) <= len(titles):
            index = int(which) - 1
        elif names.count(name) == 1:
            index = names.index(name)
        else:
            raise Unreadable(f"There is no single column {quoted(which)}.", "column")
        headers[index] = replace(headers[index], field=field, rank=-1, foreign_unit=False)
    return headers


def _place_fields(table: Table, kind: Kind) -> None:
    places, headers = table.places, table.headers
    # Of a list that gives its sizes in two units, those in the first are read.
    unit = next((h.unit for h in headers if h.unit and h.field in SIDES), None)
    for index in sorted(
        range(len(headers)), key=lambda i: (headers[i].rank, headers[i].unit not in (unit, None))
    ):
        field = headers[index].field
        if field is None or field == KEEP or field not in FIELDS[kind]:
            continue
        first = places.setdefault(field, index)
        if first != index and headers[index].is_assigned and field not in _MAY_REPEAT:
            both = " and ".join(f"{i + 1} ({quoted(table.titles[i])})" for i in (first, index))
            cause = f"Columns {both} are both set as {questions.spoken(field)}. Ignore one of them."
            raise Unreadable(cause, "column", table.header_row or None)
    if "size" in places and headers[places["size"]].is_assigned:
        for side in SIDES:
            if side in places and not headers[places[side]].is_assigned:
                del places[side]
    missing = [side for side in SIDES if side not in places]
    if not missing:
        places.pop("size", None)
    elif "size" not in places:
        raise questions.about_missing(table, missing)
    for side in ("length", "width", "size"):
        if side in places and headers[places[side]].foreign_unit:
            cause = f"{quoted(table.titles[places[side]])} names a unit other than mm, cm, m or in."
            raise Unreadable(f"{cause} Convert the sizes.", row=table.header_row)


def _take_units_row(table: Table) -> None:
    """Some lists give their units in a second row of headers."""
    below = next(iter(table.grid.rows[table.header_row :]), [])[: len(table.headers)]
    units = {i: unit for i, cell in enumerate(below) if (unit := UNITS.get(plain_words(cell[:40])))}
    if table.places.get("length") in units and table.places.get("width") in units:
        table.units_row = table.header_row + 1
        for index, unit in units.items():
            table.headers[index] = replace(table.headers[index], unit=unit)


def _columns(table: Table) -> list[Column]:
    fields = {index: field for field, index in table.places.items()}
    rows = table.grid.rows[table.units_row or table.header_row :]
    rows = list(islice(filter(None, rows), HEADER_WITHIN))
    return [
        Column(
            column=index + 1,
            header=title[:200],
            field=fields.get(index),
            unit=table.headers[index].unit,
            sample=next((row[index][:200] for row in rows if any(row[index : index + 1])), ""),
        )
        for index, title in enumerate(table.titles)
    ]
