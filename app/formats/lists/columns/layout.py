"""A list's cells, and which column holds what."""

from dataclasses import dataclass

from app.formats.lists.files.ptx_list import PtxList
from app.formats.lists.reading import Grid
from app.formats.lists.text.headers import Header


@dataclass
class Table:
    grid: Grid
    header_row: int  # from 1; 0 if there is none
    titles: list[str]
    headers: list[Header]
    places: dict[str, int]  # the index of each field's column
    units_row: int | None = None
    ptx: PtxList | None = None  # then only its rows are items, and the others are empty
    longer_first: bool = False  # the sizes of one cell are in no order
