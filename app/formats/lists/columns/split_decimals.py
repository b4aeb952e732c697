"""Sizes such as 720,5 in a list whose cells are parted by commas too."""

from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import ListFault, Options
from app.formats.lists.text.words import pattern, plain_words

MOST_ASKED = 10
_NOTE = pattern("note")
_USUAL = ("5", "25", "75")  # after the comma
_FIGURED = ("length", "width", "thickness", "quantity")


def find(table: Table, options: Options) -> list[ListFault]:
    """Asks about each row in which one seems to have pushed a number into a column of words, or
    past the last. With a decimal comma, such sizes are joined again."""
    headers, width = table.headers, len(table.titles)
    sizes = [i for i, header in enumerate(headers) if header.field in _FIGURED[:3]]
    if table.grid.separator != "," or options.decimal == "point" or not sizes:
        return []
    after = sizes[-1] + 1
    while after < width and headers[after].field in _FIGURED:
        after += 1
    rows = table.grid.rows[table.header_row :]
    held = [row[after] if after < len(row) else "" for row in rows if len(row) >= after]
    is_worded = after == width or _holds_words(table, after, held)
    if not is_worded and len(set(map(len, filter(any, rows)))) < 2:
        return []
    faults: list[ListFault] = []
    for number, row in enumerate(rows, table.header_row + 1):
        joined, written = list(row), []
        for index in sizes:
            is_pushed = after < len(joined) and joined[after].isdecimal()
            is_pushed &= is_worded or len(joined) > width
            if is_pushed and _is_split(joined, index, index + 1 in sizes):
                joined[index : index + 2] = [",".join(joined[index : index + 2])]
                written.append(joined[index])
        if written and options.decimal:
            row[:] = joined
        elif written and number not in options.skip and len(row) <= width:
            cause = (
                f"{written[0]} may be one size, which its comma has split in two. "
                "Say whether the decimal mark is point or comma."
            )
            answers = [] if faults else ["comma", "point"]  # one answer settles them all
            faults.append(ListFault(row=number, cause=cause, option="decimal", answers=answers))
    return faults[:MOST_ASKED]


def _holds_words(table: Table, index: int, cells: list[str]) -> bool:
    if _NOTE.search(plain_words(table.titles[index][:200])):
        return True
    is_called = table.headers[index].field in ("name", "material")
    return is_called and any(cell and not cell.isdecimal() for cell in cells)


def _is_split(row: list[str], index: int, is_before_size: bool) -> bool:
    whole, tenths = row[index : index + 2]
    is_short = len(tenths) == 1 and is_before_size
    return whole.isdecimal() and tenths.isdecimal() and (is_short or tenths in _USUAL)
