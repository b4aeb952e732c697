"""What openpyxl's streaming reader does not tell: merged cells, hidden rows and bare formulas."""

import re
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from app.formats.lists.reading import MOST_COLUMNS, Formula, Grid, Numeral, Unreadable

MOST_MERGED = 1_000_000  # cells; ranges that overlap could otherwise cost any time
_MARKED = re.compile(rb"[<:](?:f[ />]|mergeCell )|hidden=.(?:1|true)")
_Cell = tuple[int, int]  # row and column, from 1


def apply(grid: Grid, source: IO[bytes], computes_on_load: bool) -> None:
    """`source` is the sheet's XML. A workbook that computes on load may hold 0 for each result."""
    from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

    if not _MARKED.search(source.read()):
        return
    source.seek(0)
    formulas: dict[_Cell, tuple[str, str | None]] = {}
    merged = []
    row = 0
    for _, element in iterparse(source):
        tag = element.tag.rpartition("}")[2]
        if tag == "mergeCell":
            merged.append(range_boundaries(element.attrib["ref"]))
        elif tag == "row":
            row, column = int(float(element.get("r", row + 1))), 0
            if element.get("hidden") in ("1", "true"):
                grid.hidden.add(row)
            for cell in element:
                column = coordinate_to_tuple(at)[1] if (at := cell.get("r")) else column + 1
                if (formula := cell.find("{*}f")) is not None:
                    formulas[row, column] = formula.text or "…", _result(cell)
            element.clear()
    is_blank = computes_on_load and all(result in (None, "0") for _, result in formulas.values())
    for place, (text, result) in formulas.items():
        if result is None or is_blank:
            _put(grid, place, Formula(f"={text}"))
    spanned = 0
    for left, top, right, bottom in merged:
        rows = range(top or 1, min(bottom or 0, len(grid.rows)) + 1)
        columns = range(left or 1, min(right or 0, MOST_COLUMNS) + 1)
        if (spanned := spanned + len(rows) * len(columns)) > MOST_MERGED:
            raise Unreadable(f"The sheet merges more than {MOST_MERGED:,} cells. Save it as CSV.")
        if rows and columns:
            _spread(grid, rows, columns)


def _result(cell: Element) -> str | None:
    """None if none was saved. Only a text result may be empty."""
    if cell.get("t") == "inlineStr":
        return ""
    value = cell.findtext("{*}v")
    return value if value or cell.get("t") == "str" else None


def _spread(grid: Grid, rows: range, columns: range) -> None:
    """A merged value holds for each row with something of its own; and sideways among figures,
    but not in a title."""
    first = grid.rows[rows[0] - 1]
    if len(first) < columns[0] or not (value := first[columns[0] - 1]):
        return
    for row in rows:
        if not any(cells := grid.rows[row - 1]):
            continue
        others = cells[: columns[0] - 1] + cells[columns[-1] :]
        among_figures = any(isinstance(cell, Numeral) for cell in others)
        for column in columns if among_figures else columns[:1]:
            _put(grid, (row, column), value)
            if row != rows[0]:
                grid.continued.add((row, column))


def _put(grid: Grid, place: _Cell, value: str) -> None:
    row, column = place
    if 0 < row <= len(grid.rows) and column <= MOST_COLUMNS:
        cells = grid.rows[row - 1]
        cells += [""] * (column - len(cells))
        cells[column - 1] = value
