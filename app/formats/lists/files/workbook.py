"""The cells of an XLSX workbook, with a limit on what it may unpack to."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from app.formats.lists.files import sheet_marks
from app.formats.lists.reading import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_UNPACKED_BYTES,
    Grid,
    Numeral,
    Unreadable,
    check_extent,
)

MOST_MEMBERS = 1000
MOST_CELLS = 3_000_000  # with the empty ones before the last of a row, which take no space packed
# How a cell holds a control character, or an underscore that would seem to begin one.
_ESCAPED = re.compile("_x00([01][0-9A-F]|5F)_", re.I)
_ON_LOAD = re.compile(rb"fullCalcOnLoad=.(?:1|true)")
_FORMAT_UNIT = re.compile(r'"\s*(mm|cm|m|in)\s*"|\\(")')
_NOT_XLSX = "The file is no XLSX workbook, or it is damaged. Save it again as XLSX or CSV."


def sheets(raw: bytes) -> list[Grid]:
    """The visible sheets."""
    try:
        archive, computes_on_load = _unpack(raw)
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that we skip
            return list(_grids(archive, computes_on_load))
    except Unreadable:
        raise
    except Exception as error:  # zipfile and openpyxl raise a dozen kinds on damaged files
        raise Unreadable(_NOT_XLSX) from error


def _unpack(raw: bytes) -> tuple[io.BytesIO, bool]:
    """An uncompressed copy, so that openpyxl never inflates a member that lies about its size;
    and whether the workbook asks to be computed when it is opened."""
    copy, on_load = io.BytesIO(), False
    with zipfile.ZipFile(io.BytesIO(raw)) as packed, zipfile.ZipFile(copy, "w") as plain:
        members = packed.infolist()
        if len(members) > MOST_MEMBERS or sum(m.file_size for m in members) > MOST_UNPACKED_BYTES:
            raise Unreadable(
                f"The workbook unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB or "
                f"{MOST_MEMBERS:,} files. Save the list alone, or as CSV."
            )
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Unreadable(_NOT_XLSX)
            with packed.open(member) as stream:
                content = stream.read(member.file_size)
            if b"<!ENTITY" in content.replace(b"\x00", b""):  # entities unpack a second time
                raise Unreadable(_NOT_XLSX)
            on_load = on_load or bool(_ON_LOAD.search(content))
            plain.writestr(member.filename, content)
    return copy, on_load


def _grids(archive: io.BytesIO, computes_on_load: bool) -> Iterator[Grid]:
    from openpyxl import load_workbook  # slow to import, and most lists are text

    book: Any = load_workbook(archive, read_only=True, data_only=True, keep_links=False)
    spanned = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # some programs write a wrong one, which would cut the list short
        grid = Grid(sheet=sheet.title)
        for number, row in enumerate(sheet.iter_rows(), 1):
            spanned += len(row) or 1
            if spanned > MOST_CELLS:
                raise Unreadable(
                    f"The workbook spans more than {MOST_CELLS:,} cells. Save the list alone."
                )
            cells = [_text(cell) for cell in row[: MOST_COLUMNS + 1]]
            while cells and not cells[-1]:
                cells.pop()
            if cells:  # formatting alone can fill a sheet to its last row
                check_extent(number, len(cells))
            if number <= MOST_ROWS:
                grid.rows.append(cells)
        with sheet._get_source() as source:  # openpyxl has no public way to a sheet's XML
            sheet_marks.apply(grid, source, computes_on_load)
        yield grid


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), str(value))
        return re.sub("[\x00-\x08\x0b-\x1f]", "", re.sub("\r\n?", "\n", text)).strip()
    # Fifteen digits are what a spreadsheet shows; the rest is binary noise.
    digits = f"{value:.15g}"
    if "e" in digits:
        digits = f"{Decimal(digits):f}"
    shown = cell.has_style and _FORMAT_UNIT.search(cell.number_format)
    return Numeral(f"{digits} {shown[1] or shown[2]}" if shown else digits)
