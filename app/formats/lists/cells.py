"""Reads the cells of a table's items, and collects every fault with its row and column."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TypeVar

from app.domain.checking import plausibility
from app.domain.inputs import LARGEST_QUANTITY
from app.domain.units import LARGEST_AMOUNT, LARGEST_SIZE, MILLIMETRES, Unit
from app.formats.lists.columns import questions, units
from app.formats.lists.columns.sorting import item_rows
from app.formats.lists.columns.table import find_table
from app.formats.lists.materials import (
    Board,
    by_titles,
    material_codes,
    note_boards_in_names,
    renames,
)
from app.formats.lists.reading import (
    LONGEST_NAME,
    SIDES,
    BadRow,
    Formula,
    Kind,
    Listed,
    ListFault,
    Numeral,
    Options,
    Reading,
    SkippedRow,
    Unreadable,
    quoted,
)
from app.formats.lists.sense import Sense
from app.formats.lists.text import numbers
from app.formats.lists.text.sizes import split_sizes
from app.formats.lists.text.words import FREE, HELD, NO, TICKS, UNITS, YES, once, plain_words

T = TypeVar("T")
Item = TypeVar("Item", bound=Listed)

MOST_FAULTS = 10_000  # a list with more is misread, and each takes time and memory to explain
MOST_INCHES = 240  # a bare number above this, beside inches, is more likely millimetres
THICKEST_BOARD = 50  # mm; a thickness above this and above a side is a side itself
_THICKEST_BARE = 51  # mm; 2 in and 5 cm are boards, and a higher number is in mm itself
MILLING = ("oversize", "premill")
_CURRENCY = re.compile(r"[€$£]|R\$|\b(?:EUR|USD|GBP|CHF|BRL)\b|[.,]-$", re.I)
_SEVERAL = re.compile("[,;\n]")
_RESAVE = " Open the workbook in a spreadsheet program, and save it again."
_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|N/A|NV)")


class Cells:
    """One row at a time. A bad cell is noted and gives a stand-in, so all faults show at once."""

    def __init__(
        self, raw: bytes, kind: Kind, options: Options, reading: Reading, into: Unit | None
    ) -> None:
        self.kind, self.options, self.reading = kind, options, reading
        self.table = find_table(raw, kind, options, reading)
        self.places = self.table.places
        self.rows = item_rows(self.table, kind, options, reading)
        self.number = 0
        self._has_asked = False
        self.cells: list[str] = []
        self._split = lru_cache(maxsize=None, typed=True)(numbers.split)
        self._sizes = lru_cache(maxsize=None, typed=True)(split_sizes)
        self._measured: dict[object, float | None] = {}
        self._renamed = renames(options)
        self._settle_unit(into)
        self.unit = reading.unit = into or self.listed_unit
        if self.unit != self.listed_unit:
            reading.notes.append(f"The sizes are converted from {self.listed_unit} to {into}.")
        self._titles: dict[int, str] = {}
        if not self.table.ptx:
            reading.faults += questions.about_columns(self.table, kind, self.rows)
            if "material" not in self.places:
                self._titles = by_titles(self.table, self.rows, reading)
            if kind == "orders" and not self._titles:
                note_boards_in_names(self.table, self.rows, reading)

    @property
    def is_bad(self) -> bool:
        """Whether this row has a fault."""
        faults = self.reading.faults
        return bool(faults) and faults[-1].row == self.number

    def each(self, read: Callable[[], Sequence[Item]]) -> list[Item]:
        """The items of the good rows, with their materials."""
        items: list[Item] = []
        boards: list[Board] = []
        faults = self.reading.faults
        for _ in self._walk():
            if (before := len(faults)) >= MOST_FAULTS:
                cause = f"After {before:,} faults, reading stopped at row {self.number}."
                faults.append(ListFault(cause=f"{cause} Check the columns, or mend these first."))
                break
            board = self._material(), self._thickness()
            found = read()
            if found and board[1] and len(faults) == before:
                self._check_order(board[1], min(found[0].length, found[0].width))
            if len(faults) == before:
                items += found
                boards += [board] * len(found)
        for item, code in zip(
            items, material_codes(boards, self._renamed, self.reading), strict=True
        ):
            item.material = code
        if self.table.ptx:
            for material in self.reading.materials:
                material.saw = self.table.ptx.saws.get(material.name or "")
        if not self.table.ptx and not any(fault.answers for fault in faults):
            self._check_sense(items)
        if not items and not faults:
            faults.append(ListFault(cause="The list has headers, but no row to import."))
        faults.sort(key=lambda fault: (fault.row or 0, fault.column or 0))
        self.reading.bad_rows = [
            BadRow(row=row, cells=self.table.grid.rows[row - 1])
            for row in dict.fromkeys(fault.row for fault in faults)
            if row
        ]
        return items

    def raw(self, field: str) -> str:
        return self.cells[self.places[field]] if field in self.places else ""

    def fault(
        self, field: str, cause: str, option: str | None = None, answers: Sequence[str] = ()
    ) -> None:
        field = field if field in self.places else "size"
        index = self.places.get(field)
        fault = ListFault(row=self.number, cause=cause, option=option, answers=list(answers))
        if index is not None:
            fault.column, fault.header = index + 1, self.table.titles[index][:200] or None
            fault.field, fault.value = field, self.cells[index][:200]
        self.reading.faults.append(fault)

    def text(self, field: str) -> str | None:
        if not (text := self.raw(field)):
            return None
        if isinstance(text, Formula):
            self.fault(field, f"{quoted(text)} is a formula without a saved result.{_RESAVE}")
        elif len(text) > LONGEST_NAME and field == "name" and _SEVERAL.search(text):
            text = self._shortened(text)
        elif len(text) > LONGEST_NAME:
            self.fault(field, f"{quoted(text)} is longer than {LONGEST_NAME} characters.")
        elif text[:1] == "#" and _ERROR.fullmatch(text):
            self.fault(field, f"{quoted(text)} is a spreadsheet's error.")
        return unicodedata.normalize("NFC", text).replace("\xa0", " ")

    def flag(self, field: str, blank: frozenset[str] = frozenset()) -> bool | None:
        if not (cell := self.raw(field)):
            return None
        word = plain_words(once(cell)[:40]).removesuffix(" 0")
        if field in ("can_rotate", "grain") and (word in FREE or word in HELD):
            return (word in FREE) == (field == "can_rotate")
        if cell in TICKS or word in YES:
            return True
        if word in NO or (field == "can_rotate" and word == "none"):
            return False
        if word and word not in blank:
            self.fault(field, f"{quoted(cell)} is neither yes nor no.", "column")
        return None

    def size(self, field: str) -> float:
        cell = self._size_cell(field)
        if not cell:
            both = "size" in self.places and self.raw("size")
            if not both:
                self.fault(field, f"The {field} is missing.")
            elif field == "length":  # one cell, one fault
                self.fault(field, "Write it as length x width.")
            return 1
        size = self.measure(field, cell)
        if size is not None and not 0 < size <= LARGEST_SIZE:
            limit = "above 0" if size <= 0 else f"at most {LARGEST_SIZE:,}"
            self.fault(field, f"{quoted(cell)} is no size: it must be {limit}.")
        return size if size and 0 < size <= LARGEST_SIZE else 1

    def measure(self, field: str, cell: str) -> float | None:
        """Lists repeat their sizes, so each good one is worked out once."""
        key, before = (field, cell, type(cell), self.raw("unit")), len(self.reading.faults)
        if (size := self._measured.get(key)) is None:
            size = self._measure(field, cell)
            if len(self.reading.faults) == before:
                self._measured[key] = size
        return size

    def _measure(self, field: str, cell: str) -> float | None:
        feet, digits, unit = self._split(cell)
        is_bare = unit is None and self._stated_unit(field) is None
        doubt = is_bare and self.options.unit is None
        unit = unit or self._stated_unit(field) or self.options.unit or self.listed_unit
        value = self._number(field, cell, digits, "a size", unit)
        if value is None:
            return None
        if is_bare and field == "thickness":  # boards go by mm, whatever the sides are in
            is_mm = value >= 1 and float(value) * MILLIMETRES[unit] > _THICKEST_BARE
            unit = "mm" if is_mm and not self._is_third_size() else unit
        elif doubt and (self._doubtful or (self._is_in_inches and value > MOST_INCHES)):
            cause = f"{quoted(cell)} names no unit, while other sizes are in {self._named}."
            self.fault(field, cause, "unit")
        elif unit != "in" and numbers.is_fraction(digits) and doubt:
            self.fault(field, f"{quoted(cell)} looks like inches in a list in {unit}.", "unit")
        return numbers.convert(value + 12 * (feet or 0), unit, self.unit)

    def count(self, field: str = "quantity") -> int | None:
        """None if the cell is empty."""
        if not (cell := self.raw(field)):
            return None
        bare = cell.isdecimal() or isinstance(cell, Numeral)
        digits = cell if bare else numbers.PIECES.sub("", " ".join(cell.split()))
        value = self._number(field, cell, digits, "a quantity")
        if value is not None and (value != int(value) or not 0 <= value <= LARGEST_QUANTITY):
            cause = f"it must be a whole number from 0 to {LARGEST_QUANTITY:,}"
            self.fault(field, f"{quoted(cell)} is no quantity: {cause}.")
            return 1
        return 1 if value is None else int(value)

    def wanted_count(self, extra: int = 0) -> int:
        """A row's quantity, where none has no meaning. Without extras, a row of 0 is skipped."""
        count = self.count()
        if count is None and "quantity" in self.places:
            self.fault("quantity", "The quantity is missing.")
        if count == extra == 0:
            text = " | ".join(filter(None, self.cells))[:100]
            skipped = SkippedRow(row=self.number, reason="Its quantity is 0.", text=text)
            self.reading.skipped.append(skipped)
        return 1 if count is None else count

    def cost(self, field: str = "cost") -> float | None:
        if not (cell := self.raw(field)):
            return None
        value = self._number(field, cell, _without_currency(cell), "a price")
        if value is not None and not 0 <= value <= LARGEST_AMOUNT:
            self.fault(field, f"{quoted(cell)} is no price: it is negative or too large.")
        return None if value is None else float(value)

    def _walk(self) -> Iterator[None]:
        for number, cells in self.rows:
            self.number, self.cells = number, cells
            yield

    def _number(
        self, field: str, cell: str, digits: str, what: str, unit: Unit | None = None
    ) -> Decimal | None:
        forced = self.options.decimal is not None
        try:
            return numbers.number(digits, self.reading.decimal, forced=forced, unit=unit)
        except Unreadable as doubt:
            # One answer settles them all, so only the first is a question.
            self.fault(field, doubt.cause, doubt.option, () if self._has_asked else doubt.answers)
            self._has_asked |= bool(doubt.answers)
        except ValueError:
            formula = f" This formula has no saved result.{_RESAVE}" if cell[0] == "=" else ""
            self.fault(field, f"{quoted(cell)} is not {what}.{formula}")
        return None

    def _size_cell(self, field: str) -> str:
        if "size" not in self.places:
            return self.raw(field)
        order = self.table.headers[self.places["size"]].order
        return self._sizes(self.raw("size"), order, self.table.longer_first).get(field, "")

    def _stated_unit(self, field: str) -> Unit | None:
        """By the header, or by the row's own unit column."""
        header = self.table.headers[self.places.get(field, self.places.get("size", 0))]
        if header.unit or "unit" not in self.places or field == "thickness":
            return header.unit
        return UNITS.get(plain_words(self.raw("unit")[:40]))

    def _settle_unit(self, into: Unit | None) -> None:
        """The list's unit and decimal mark, from all its sizes together.

        A list that tells no unit is in `into`, or else in mm.
        """
        named: dict[Unit, None] = {}
        written: set[tuple[str, Unit | None]] = set()
        others: set[tuple[str, Unit | None]] = set()
        for _ in self._walk():
            for side in SIDES:
                _, digits, unit = self._split(self._size_cell(side))
                if unit := unit or self._stated_unit(side):
                    named[unit] = None
                if not digits.isdecimal() and not isinstance(digits, Numeral):
                    written.add((digits, unit))
            small = (self._split(self.raw(field))[1] for field in ("thickness", *MILLING))
            for digits in (*small, self.raw("cost"), self.raw("value")):
                if digits and not digits.isdecimal() and not isinstance(digits, Numeral):
                    others.add((_without_currency(digits), None))
        options, reading = self.options, self.reading
        fractions = not named and any(numbers.is_fraction(digits) for digits, _ in written)
        told = None
        if not options.unit and not named and not self.table.ptx:
            told = units.by_remarks(self.table, self.rows)
            if not told and not fractions:
                told = units.by_boards(self.table, self.rows, self._rough_items())
        assumed = told[0] if told else "in" if fractions else into or "mm"
        self.listed_unit: Unit = options.unit or next(iter(named), assumed)
        reading.unit_stated = bool(options.unit or named or fractions or told)
        self._is_named = bool(named)
        self._is_in_inches = self.listed_unit == "in" and bool(named or fractions)
        # One "72 cm" among bare numbers is as likely the exception as the rule.
        headed = {self.table.headers[i].unit for i in self.places.values()}
        self._doubtful = len(named) > 1 or bool(named.keys() & {"cm", "m"} - headed)
        self._named = " and ".join(named) or "inches"
        if told:
            reading.notes.append(told[1])
        elif fractions and not options.unit:
            reading.notes.append("The list names no unit but has fractions, so it is in inches.")
        elif not reading.unit_stated and into:
            reading.notes.append(f"The list names no unit, so it is in its material's: {into}.")
        elif not reading.unit_stated:
            reading.notes.append("The list names no unit, so its sizes are taken as mm.")
        elif named.keys() - {self.listed_unit}:
            reading.notes.append(f"Sizes in other units are converted to {self.listed_unit}.")
        sizes = {(digits, unit or self.listed_unit) for digits, unit in written}
        reading.decimal = options.decimal or numbers.decimal_mark(sizes | others)

    def _rough_items(self) -> list[plausibility.Item]:
        """The rows' numbers, before their unit is known. None, once one is too large for inches."""
        items = []
        for _ in self._walk():
            length, width = (numbers.rough_size(self._size_cell(side))[0] for side in SIDES)
            if max(length or 0, width or 0) > MOST_INCHES:
                return []
            if length and width:
                count = int(numbers.rough(self.raw("quantity")) or 1)
                called = self.raw("name")[:LONGEST_NAME], self.raw("material")[:LONGEST_NAME]
                items.append(plausibility.Item(length, width, count, *called))
        return items

    def _check_sense(self, listed: list[Item]) -> None:
        rows = dict(self.rows)

        def written(row: int) -> tuple[str, str]:
            self.cells = rows[row]
            return self._size_cell("length"), self._size_cell("width")

        Sense(self.table, self.options, self.reading, written).check(
            self.kind, listed, self.listed_unit, self._is_named
        )

    def _shortened(self, names: str) -> str:
        """Fusion's add-ins name every copy of a part."""
        note = f"A name that lists many parts is cut to {LONGEST_NAME} characters."
        if note not in self.reading.notes:
            self.reading.notes.append(note)
        kept = names[: LONGEST_NAME - 3]
        ends = [mark.start() for mark in _SEVERAL.finditer(kept)]
        return f"{kept[: max(ends, default=None)]}, …"

    def _material(self) -> str | None:
        name = self.text("material") or self._titles.get(self.number) or self.options.material
        if decor := self.text("decor"):
            return f"{name} {decor}"[:LONGEST_NAME] if name else decor
        return name

    def _is_third_size(self) -> bool:
        """The thickness stands under "Height" or "Depth", which might be a side."""
        return "thickness" in self.places and bool(
            self.table.headers[self.places["thickness"]].said
        )

    def _check_order(self, thickness: float, side: float) -> None:
        """CAD programs list a body's extents by axis, so any of the three may be its thickness."""
        if "thickness" not in self.places or self.table.ptx:
            return
        header = self.table.headers[self.places["thickness"]]
        thick = thickness * MILLIMETRES[self.unit] / THICKEST_BOARD
        is_a_side = (thick > 1 and thickness > side) or (thick > 2 and header.said)
        if is_a_side and not header.is_assigned:
            sides = map(self._size_cell, SIDES)
            shortest = min(sides, key=lambda cell: numbers.rough_size(cell)[0] or 0)
            cause = (
                f"A thickness of {self.raw('thickness')} beside a side of {shortest}: the three "
                "sizes are not in order. Put the thickness in one column, "
                "or say what each column is."
            )
            self.fault("thickness", cause, "column")

    def _thickness(self) -> float | None:
        self.flag("enabled")
        cell = self.raw("thickness") or self._size_cell("thickness")
        thickness = self.measure("thickness", cell) if cell.strip("-") else None
        if thickness is not None and not 0 <= thickness <= LARGEST_SIZE:
            self.fault("thickness", f"{quoted(cell)} is no thickness.")
        return thickness or None


def _without_currency(cell: str) -> str:
    return cell if isinstance(cell, Numeral) else " ".join(_CURRENCY.sub("", cell).split())
