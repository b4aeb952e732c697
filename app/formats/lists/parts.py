"""A cut list: parts at their cut sizes, with their bands."""

import re
from collections.abc import Mapping
from decimal import Decimal
from itertools import compress

from app.domain.banding import cut_size, finished_size
from app.domain.order import Milling
from app.domain.problem import Band, Banding
from app.domain.units import LARGEST_SIZE, Unit
from app.formats.lists import numbers
from app.formats.lists.cells import MILLING, Cells
from app.formats.lists.headers import EDGES, names_a_band, plain_words
from app.formats.lists.reading import (
    ListedPart,
    ListFault,
    Options,
    PartList,
    Unreadable,
    quoted,
)
from app.formats.lists.sorting import ACROSS, ALONG, NO, YES, unread
from app.formats.lists.stock import read_plates

THICKEST_BAND = 10  # mm; a larger measure in a band's name is its width
_TOO_LARGE = f"With what is milled off, the part is larger than {LARGEST_SIZE:,}."
_NONE = NO | {"", "none", "keine", "ohne", "aucun", "sans", "ninguno", "nessuno", "nenhum", "0 0"}
_AS_MATERIAL = frozenset(("2", "same as material"))  # MaxCut
_NUMBER = r"\d+/\d+|\d*[.,]?\d+"
_UNIT = r'mm\b|cm\b|in\b|"'
_MEASURES = re.compile(
    rf"(?<![\w.,/])(?:({_NUMBER}) ?({_UNIT})? ?[x×] ?({_NUMBER}) ?({_UNIT})?"
    rf"|({_NUMBER}) ?({_UNIT}))",
    re.I,
)


def read_parts(raw: bytes, options: Options, into: Unit | None = None) -> PartList:
    """The good rows and all faults. Sizes are in `into`, or else in the list's own unit."""
    listed = PartList()
    try:
        reader = _Parts(Cells(raw, "orders", options, listed, into))
    except Unreadable as error:
        listed.faults.append(ListFault(row=error.row, cause=error.cause, option=error.option))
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
        self.edges = [edge for edge in EDGES if edge in cells.places]
        self.bandings: dict[object, Banding | None] = {}  # by their cells, which lists repeat
        sides = [cells.places[s] for s in ("length", "width", "size") if s in cells.places]
        said = {cells.table.headers[index].cut for index in sides}
        is_milled = any(f in cells.places or getattr(cells.options, f) for f in MILLING)
        if (self.edges or is_milled) and len(said) > 1 and not cells.options.sizes:
            raise Unreadable("Only one of length and width is headed as a cut size.", "sizes")
        self.sizes = cells.options.sizes or ("cut" if all(said) else None)
        if "quantity" not in cells.places:
            self.notes["The list has no quantities, so each row is one part."] = None
        for column in unread(cells.table, cells.reading):
            if names_a_band(column.header):
                note = f"Column {quoted(column.header)} names no single edge, so it is not read."
                self.notes[note] = None

    def row(self) -> list[ListedPart]:
        cells = self.cells
        extra = cells.count("extra") or 0
        if not (quantity := cells.wanted_count(extra)) and not extra:
            return []
        length, width = cells.size("length"), cells.size("width")
        finished = self.sizes != "cut" and (bool(self.sizes) or cells.flag("finished") is not False)
        banding = self._banding(finished)
        oversize, premill = map(self._allowance, MILLING)
        milling = Milling(oversize=oversize or 0, premill=premill or 0)
        if banding or oversize:
            length, width = self._to_saw(length, width, banding, milling, finished)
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
            can_rotate=self._can_rotate(),
            banding=banding,
            extra=extra,
            value=value if extra else None,
            oversize=oversize,
            premill=premill,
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
        for field, size, sawn in zip(("length", "width"), left, (length, width), strict=True):
            if (size <= 0 or sawn > LARGEST_SIZE) and not self._row_is_bad():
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

    def _row_is_bad(self) -> bool:
        faults = self.cells.reading.faults
        return bool(faults) and faults[-1].row == self.cells.number

    def _can_rotate(self) -> bool | None:
        cells = self.cells
        said = cells.flag("can_rotate", _AS_MATERIAL)
        grain = plain_words(cells.raw("grain")[:40])
        if grain in ACROSS:
            cause = "Grain runs along a part's length. Swap this row's length and width."
            cells.fault("grain", cause, "column")
        if said is not None or not grain or grain in ACROSS:
            return said
        return grain in _NONE or not (grain in ALONG or cells.flag("grain"))

    def _banding(self, finished: bool) -> Banding | None:
        if not self.edges:
            return None
        key = (finished, *map(self.cells.raw, (*self.edges, "band_thickness", "unit")))
        if key in self.bandings:
            return self.bandings[key]
        bands = {edge: band for edge in self.edges if (band := self._band(edge, finished))}
        banding = Banding(**bands) if bands else None
        if not self._row_is_bad():
            self.bandings[key] = banding
        return banding

    def _band(self, edge: str, finished: bool) -> Band | None:
        cells = self.cells
        name = cells.text(edge) or ""
        word = plain_words(name[:200])
        if (word in _NONE and name not in ("✓", "✔")) or len(name) > 200:
            return None
        thickness = _thickness_in(name, cells.listed_unit, cells.unit)
        if cell := cells.raw("band_thickness"):
            thickness = cells.measure("band_thickness", cell) or 0
            if not 0 <= thickness <= 1000:
                cells.fault("band_thickness", f"{quoted(cell)} is no thickness of a band.")
                return None
        elif thickness is None and (given := cells.options.band_thickness) is not None:
            thickness = min(
                numbers.convert(Decimal(str(given)), cells.listed_unit, cells.unit), 1e6
            )
        if thickness is None and finished:
            cause = (
                f"The band {quoted(name)} states no thickness to take off. Write it as in "
                '"ABS 2 mm", give the bands\' thickness, or say that the sizes are cut sizes.'
            )
            cells.fault(edge, cause, "band_thickness")
        return Band(name="Edge band" if word in YES or not word else name, thickness=thickness)


def _thickness_in(name: str, listed: Unit, into: Unit) -> float | None:
    """From "ABS 2 mm", "ABS (1 mm x 22 mm)" or "23x0,8": the smallest measure, if a band's."""
    found = []
    for first, first_unit, second, second_unit, only, only_unit in _MEASURES.findall(name):
        pairs = [(first, first_unit or second_unit), (second, second_unit), (only, only_unit)]
        for digits, written in pairs:
            if not digits:
                continue
            unit = numbers.split(f"1 {written}")[2] or ("in" if "/" in digits else "mm")
            if not written and listed == "in" and "/" not in digits:
                return None  # 22x1 or 0.875x0.02
            above, _, below = digits.replace(",", ".").partition("/")
            value = Decimal(above) / (Decimal(below or 1) or 1)
            if numbers.convert(value, unit, "mm") <= THICKEST_BAND:
                found.append(numbers.convert(value, unit, into))
    return min(found, default=None)
