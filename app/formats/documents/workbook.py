"""The tables as a workbook, with a worksheet for each."""

import io
import re

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from app.formats.documents.job import Job
from app.formats.documents.tables import Cell, cells, header, tables_of

WIDEST = 45  # letters in a column
# A spreadsheet reads `_x0041_` as "A", unless its first underscore is itself written in that way.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def write(job: Job) -> bytes:
    tables = tables_of(job)
    # All rows first: a refusal halfway would leave the library's temporary files behind.
    contents = {
        name: [cells(row, table.columns) for row in table.rows(job)]
        for name, table in tables.items()
    }
    book = Workbook(write_only=True)
    for name, rows in contents.items():
        sheet, columns = (
            book.create_sheet(_escaped(name.capitalize())),
            header(tables[name].columns),
        )
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(rows) + 1}"
        for at, column in enumerate(zip(columns, *rows[:500], strict=True), 1):
            letters = max(len(str(cell or "")) for cell in column)
            shown = sheet.column_dimensions[get_column_letter(at)]
            shown.width = min(WIDEST, letters + 4)
            shown.hidden = _holds_record_ids(job, column)
        head = [WriteOnlyCell(sheet, _escaped(str(column))) for column in columns]
        for cell in head:
            cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.append(head)
        for row in rows:
            sheet.append([_as_text(sheet, v) if isinstance(v, str) else v for v in row])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _holds_record_ids(job: Job, column: tuple[Cell, ...]) -> bool:
    """Programs still find such a column, and people have the names beside it."""
    if column[0] == "order":
        return any(cell in job.orders for cell in column[1:])
    return column[0] == "id" and bool(job.orders)


def _escaped(text: str) -> str:
    return _LIKE_AN_ESCAPE.sub("_x005F_", text)


def _as_text(sheet: object, text: str) -> object:
    """Left to itself, the library stores `=1+1` as a formula and `#N/A` as an error."""
    text = _escaped(text)
    if not text.startswith(tuple("=+-@#")):
        return text or None
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    cell.quotePrefix = True  # so that it stays text when someone edits the cell
    return cell
