"""The tables as one CSV file."""

import csv
import io

from app.formats.documents.job import Job
from app.formats.documents.tables import TABLES, Cell, cells, header, tables_of


def write(job: Job) -> bytes:
    if job.options.table:
        tables = [(TABLES | tables_of(job))[job.options.table]]
        columns = tables[0].columns
    else:
        tables = list(tables_of(job).values())
        columns = ("record", *dict.fromkeys(name for table in tables for name in table.columns))
    file = io.StringIO()
    # Quoting all text keeps a spreadsheet that splits at semicolons from starting a cell inside it.
    writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(header(columns))
    for table in tables:
        for row in table.rows(job):
            writer.writerow(map(_inert, cells(row | {"record": table.record}, columns)))
    return file.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a local code page


def _inert(cell: Cell) -> Cell:
    """An apostrophe stops a spreadsheet from running text as a formula."""
    if isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@＝＋－＠")):
        return f"'{cell}"
    return cell
