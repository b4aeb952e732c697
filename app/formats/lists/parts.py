"""A cut list: parts at their cut sizes, with their bands."""

import re
from decimal import Decimal

from app.domain.banding import cut_size
from app.domain.problem import Band, Banding
from app.domain.units import Unit
from app.formats.lists import numbers
from app.formats.lists.cells import Cells
from app.formats.lists.headers import EDGES, names_a_band, plain_words
from app.formats.lists.reading import (
    ListedPart,
    ListFault,
    Options,
    PartList,
    SkippedRow,
    Unreadable,
    quoted,
)
from app.formats.lists.sorting import NO, YES, unread

THICKEST_BAND = 10  # mm; a larger measure in a band's name is its width
ALONG = frozenset(("length", "l", "along length", "lengthwise", "langs", "laengs", "longueur"))
ALONG |= {"largo", "lunghezza", "comprimento"}
ACROSS = frozenset(("width", "w", "along width", "crosswise", "quer", "largeur", "ancho"))
ACROSS |= {"larghezza", "largura"}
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
    return listed


def wanted_count(cells: Cells) -> int:
    """A row's quantity, where none has no meaning. A row of 0 is noted as skipped."""
    count = cells.count()
    if count is None and "quantity" in cells.places:
        cells.fault("quantity", "The quantity is missing.")
    if count == 0:
        text = " | ".join(filter(None, cells.cells))[:100]
        skipped = SkippedRow(row=cells.number, reason="Its quantity is 0.", text=text)
        cells.reading.skipped.append(skipped)
    return 1 if count is None else count


class _Parts:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.notes: dict[str, None] = {}
        self.edges = [edge for edge in EDGES if edge in cells.places]
        self.bandings: dict[object, Banding | None] = {}  # by their cells, which lists repeat
        sides = [cells.places[s] for s in ("length", "width", "size") if s in cells.places]
        said = {cells.table.headers[index].cut for index in sides}
        if self.edges and len(said) > 1 and not cells.options.sizes:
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
        if not (quantity := wanted_count(cells)):
            return []
        length, width = cells.size("length"), cells.size("width")
        finished = self.sizes != "cut" and (bool(self.sizes) or cells.flag("finished") is not False)
        banding = self._banding(finished)
        if banding and finished:
            self.notes["The sizes are taken as finished sizes, and the bands are taken off."] = None
            length, width = cut_size(length, width, banding)
            for field, left in (("length", length), ("width", width)):
                if left <= 0 and not self._row_is_bad():
                    cells.fault(field, f"The bands leave nothing of the {field} to cut.")
        elif banding:
            self.notes["The sizes are cut sizes, so no band is taken off."] = None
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
        )
        return [part]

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
