"""Lists of plates and of leftovers."""

from collections.abc import Callable, Sequence

from app.domain.units import LARGEST_AMOUNT, Unit
from app.formats.lists.cells import Cells, Item
from app.formats.lists.reading import (
    MOST_ROWS,
    Kind,
    LeftoverSheet,
    ListedLeftover,
    ListedPlate,
    Options,
    PlateSheet,
    Reading,
    Unreadable,
)
from app.formats.lists.text.words import ACROSS, ALONG, NONE, plain_words


def read_plates(raw: bytes, options: Options, into: Unit | None = None) -> PlateSheet:
    listed = PlateSheet()
    listed.items = _read(raw, "plates", options, listed, into, _plate)
    if any(plate.quantity is None for plate in listed.items):
        listed.notes.append("A plate without a quantity is bought on demand, with no limit.")
    return listed


def read_leftovers(raw: bytes, options: Options, into: Unit | None = None) -> LeftoverSheet:
    pieces = 0

    def row(cells: Cells) -> list[ListedLeftover]:
        nonlocal pieces
        count = cells.wanted_count()
        if pieces + count > MOST_ROWS:
            cells.fault("quantity", f"One list may hold {MOST_ROWS:,} leftovers at most.")
            return []
        pieces += count
        return [_leftover(cells)] * count if count else []

    listed = LeftoverSheet()
    listed.items = _read(raw, "leftovers", options, listed, into, row)
    return listed


def _read(
    raw: bytes,
    kind: Kind,
    options: Options,
    listed: Reading,
    into: Unit | None,
    row: Callable[[Cells], Sequence[Item]],
) -> list[Item]:
    try:
        cells = Cells(raw, kind, options, listed, into)
    except Unreadable as error:
        listed.faults.append(error.as_fault())
        return []
    return cells.each(lambda: row(cells))


def _plate(cells: Cells) -> list[ListedPlate]:
    plate = ListedPlate(
        row=cells.number,
        reference=cells.text("id"),
        name=cells.text("name"),
        material=None,
        length=cells.size("length"),
        width=cells.size("width"),
        quantity=cells.count(),
        cost=cells.cost(),
        location=cells.text("location"),
    )
    if cells.table.ptx and plate.cost is not None:
        sheet = (plate.length, plate.width, cells.unit)
        plate.cost = cells.table.ptx.cost_of_sheet(plate.row, plate.cost, *sheet)
        if (plate.cost or 0) > LARGEST_AMOUNT:
            cells.fault("cost", "At this price by area, one board costs too much.")
    return [plate]


def _leftover(cells: Cells) -> ListedLeftover:
    grain = plain_words(cells.raw("grain")[:40])
    if grain not in ALONG | ACROSS:
        cells.flag("grain", NONE)
    return ListedLeftover(
        row=cells.number,
        reference=cells.text("id") or cells.text("name"),
        material=None,
        length=cells.size("length"),
        width=cells.size("width"),
        grain="along_width" if grain in ACROSS else "along_length",
        location=cells.text("location"),
    )
