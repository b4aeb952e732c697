"""A cut list: parts at their cut sizes, with their bands."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import compress

from app.domain.cutting.banding import cut_size, finished_size
from app.domain.cutting.problem import Banding
from app.domain.inventory.order import Milling
from app.domain.units import LARGEST_SIZE, Unit
from app.formats.lists.bands import Bands
from app.formats.lists.cells import MILLING, Cells
from app.formats.lists.own_fields import OwnFields
from app.formats.lists.reading import (
    SIDES,
    ListedPart,
    ListFault,
    Options,
    PartList,
    Unreadable,
    quoted,
)
from app.formats.lists.stock import read_plates
from app.formats.lists.text import numbers
from app.formats.lists.text.words import (
    ACROSS,
    DIRECTIONS,
    HORIZONTAL,
    NONE,
    TICKS,
    VERTICAL,
    once,
    plain_words,
)

_TOO_LARGE = f"With what is milled off, the part is larger than {LARGEST_SIZE:,}."
_AS_MATERIAL = frozenset(("2", "same as material", "default"))  # MaxCut
_ARROWS = dict.fromkeys("↔→←⇔⟷", "horizontal") | dict.fromkeys("↕↑↓⇕|", "vertical")
_AXES = {"x": "length", "y": "width"}


def read_parts(raw: bytes, options: Options, into: Unit | None = None) -> PartList:
    """The good rows and all faults. Sizes are in `into`, or else in the list's own unit."""
    listed = PartList()
    try:
        reader = _Parts(Cells(raw, "orders", options, listed, into))
    except Unreadable as error:
        listed.faults.append(error.as_fault())
        return listed
    listed.parts = reader.cells.each(reader.row)
    listed.skipped.sort(key=lambda skipped: skipped.row)
    keys = [part.id for part in listed.parts if part.id]
    if len(set(keys)) < len(keys):
        for part in listed.parts:
            part.name, part.id = part.name or part.id, None
    listed.notes += reader.notes
    if reader.cells.table.ptx and reader.cells.table.ptx.has_plates:
        _add_boards(listed, raw, options, into)
    return listed


def add_milling(listed: PartList, by_material: Mapping[str, Milling]) -> None:
    """Gives each part its material's allowances, where the list states none."""
    for part in listed.parts:
        usual = by_material.get(part.material or "", Milling(oversize=0, premill=0))
        added = Milling(
            oversize=usual["oversize"] if part.oversize is None else 0,
            premill=usual["premill"] if part.premill is None else 0,
        )
        if not part.was_finished or not any(added.values()):
            continue
        finished = finished_size(part.length, part.width, part.banding)
        part.length, part.width = cut_size(*finished, part.banding, **added)
        part.oversize = added["oversize"] or part.oversize
        part.premill = added["premill"] or part.premill
        if max(part.length, part.width) > LARGEST_SIZE:
            listed.faults.append(ListFault(row=part.row, cause=_TOO_LARGE))
        if (note := "The sizes grow by what is milled off in their material.") not in listed.notes:
            listed.notes.append(note)


def _add_boards(listed: PartList, raw: bytes, options: Options, into: Unit | None) -> None:
    """A PTX file's boards. The columns that the caller has assigned are those of its parts."""
    boards = read_plates(raw, options.model_copy(update={"column": []}), into)
    listed.boards = boards.items
    listed.faults += [fault for fault in boards.faults if fault not in listed.faults]
    listed.notes += [note for note in boards.notes if note not in listed.notes]


class _Parts:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.notes: dict[str, None] = {}
        self.bands = Bands(cells, self.notes)
        self.own = OwnFields(cells, self.notes)
        sides = [cells.places[s] for s in ("length", "width", "size") if s in cells.places]
        said = {cells.table.headers[index].cut for index in sides}
        is_milled = any(f in cells.places or getattr(cells.options, f) for f in MILLING)
        if (self.bands.fields or is_milled) and len(said) > 1 and not cells.options.sizes:
            raise Unreadable("Only one of length and width is headed as a cut size.", "sizes")
        self.sizes = cells.options.sizes or ("cut" if all(said) else None)
        if "quantity" not in cells.places:
            self.notes["The list has no quantities, so each row is one part."] = None
        if "stack" in cells.places:
            self.notes["The parts of each stack come off the saw in the order of the rows."] = None
        # On furniture, the height is vertical.
        upright = [s for s in SIDES if s in cells.places and self._said(s) == "height"]
        self.vertical = cells.options.vertical or next(iter(upright), None)
        # Either letter is a yes, but a column with both names axes.
        at = cells.places.get("grain")
        marks = set() if at is None else {row[at].lower() for _, row in cells.rows}
        self.directions = _ARROWS | (_AXES if _AXES.keys() <= marks else {})

    def row(self) -> list[ListedPart]:
        cells = self.cells
        extra = cells.count("extra") or 0
        if not (quantity := cells.wanted_count(extra)) and not extra:
            return []
        length, width = cells.size("length"), cells.size("width")
        finished = self.sizes != "cut" and (bool(self.sizes) or cells.flag("finished") is not False)
        banding = self.bands.of_row(finished)
        oversize, premill = map(self._allowance, MILLING)
        milling = Milling(oversize=oversize or 0, premill=premill or 0)
        if banding or oversize:
            length, width = self._to_saw(length, width, banding, milling, finished)
        can_rotate, is_across = self._grain()
        if is_across:
            self.notes["Parts with grain along their width are turned: it is their length."] = None
            length, width, banding = width, length, banding and _turned(banding)
        value = cells.cost("value")
        if value and not extra:
            self.notes["Only extras have a value, so that of a row without is not read."] = None
        part = ListedPart(
            row=cells.number,
            id=cells.text("id"),
            name=cells.text("name"),
            material=None,
            length=length,
            width=width,
            quantity=quantity,
            can_rotate=can_rotate,
            banding=banding,
            extra=extra,
            value=value if extra else None,
            oversize=oversize,
            premill=premill,
            stack=cells.text("stack") if cells.raw("stack").strip("-–") else None,
            fields=self.own.of_row(),
            was_finished=finished,
        )
        return [part]

    def _to_saw(
        self, length: float, width: float, banding: Banding | None, milling: Milling, finished: bool
    ) -> tuple[float, float]:
        is_milled = milling["oversize"] or milling["premill"]
        if finished:
            notes = (
                "The sizes are taken as finished sizes, and the bands are taken off.",
                "The sizes are taken as finished sizes, and what is milled off is added.",
            )
            left = cut_size(length, width, banding)
            length, width = cut_size(length, width, banding, **milling)
            cause = "The bands leave nothing of the {} to cut."
        else:
            notes = (
                "The sizes are cut sizes, so no band is taken off.",
                "The sizes are cut sizes, so they include what is milled off.",
            )
            left = finished_size(length, width, banding, **milling)
            cause = "What is milled off leaves nothing of the {}."
        self.notes |= dict.fromkeys(compress(notes, (banding, is_milled)))
        for field, size, sawn in zip(SIDES, left, (length, width), strict=True):
            if (size <= 0 or sawn > LARGEST_SIZE) and not self.cells.is_bad:
                self.cells.fault(field, cause.format(field) if size <= 0 else _TOO_LARGE)
        return length, width

    def _allowance(self, field: str) -> float | None:
        cells = self.cells
        if (cell := cells.raw(field)).strip("-"):
            size = cells.measure(field, cell) or 0
            if 0 <= size <= LARGEST_SIZE:
                return size
            cells.fault(field, f"{quoted(cell)} is no {field}: it is negative or too large.")
        elif (given := getattr(cells.options, field)) is not None:
            size = numbers.convert(Decimal(str(given)), cells.listed_unit, cells.unit)
            return min(size, LARGEST_SIZE)
        return None

    def _said(self, field: str) -> str | None:
        return self.cells.table.headers[self.cells.places[field]].said

    def _grain(self) -> tuple[bool | None, bool]:
        """Whether the part may rotate, and whether its grain runs along its width."""
        cells = self.cells
        field, said = "grain", None
        if plain_words(once(cells.raw("can_rotate"))[:40]) in DIRECTIONS:
            field = "can_rotate"
        else:
            said = cells.flag("can_rotate", _AS_MATERIAL)
        mark = once(cells.raw(field))[:40]
        grain = self.directions.get(mark.lower().rstrip("\ufe0f")) or plain_words(mark)
        if grain in VERTICAL or grain in HORIZONTAL:
            if not self.vertical:
                cause = f"{quoted(cells.raw(field))} names no side. Say which side is vertical."
                cells.fault(field, cause, "vertical")
            return self._held(said), (grain in VERTICAL) == (self.vertical == "width")
        if grain in DIRECTIONS:
            return self._held(said), grain in ACROSS
        if said is False or not (grain or cells.raw(field) in TICKS):
            return said, False
        return self._held(said) if cells.flag(field, NONE) else True, False

    def _held(self, may_rotate: bool | None) -> bool:
        """A part that is turned against its grain is spoilt, so the grain has the last word."""
        if may_rotate:
            self.notes["A part with grain does not turn, even where the list allows it."] = None
        return False


def _turned(banding: Banding) -> Banding:
    """By a quarter, as a PTX part with its grain across is."""
    bottom, top, left, right = banding.edges
    return Banding(length_1=left, length_2=right, width_1=top, width_2=bottom)
