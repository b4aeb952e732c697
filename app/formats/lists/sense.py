"""Holds a list as it was read against what makes sense, and asks where another reading would."""

import re
from collections.abc import Callable, Sequence
from typing import get_args

from app.domain.checking.plausibility import Doubt, Item, ListKind, doubts
from app.domain.units import MILLIMETRES, Unit, show
from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import (
    Kind,
    Listed,
    ListFault,
    Mark,
    Numeral,
    Options,
    Reading,
)
from app.formats.lists.text import numbers

MOST_DOUBTS = 10  # that are told; one answer settles all of a kind
_KINDS: dict[Kind, ListKind] = {"orders": "parts", "plates": "plates", "leftovers": "leftovers"}
_GROUPED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


class Sense:
    """`written` gives a row's length and width as they stand in the list."""

    def __init__(
        self,
        table: Table,
        options: Options,
        reading: Reading,
        written: Callable[[int], tuple[str, str]],
    ) -> None:
        self.table, self.options, self.reading, self.written = table, options, reading, written

    def check(self, kind: Kind, listed: Sequence[Listed], unit: Unit, is_named: bool) -> None:
        """`unit` is the list's own. `is_named`: its sizes or their headers name it.

        What an option has settled, or what none could, is only a note.
        """
        listed = list({each.row: each for each in listed}.values())
        scale = float(MILLIMETRES[self.reading.unit] / MILLIMETRES[unit])
        items = [
            Item(
                round(each.length * scale, 4),
                round(each.width * scale, 4),
                getattr(each, "quantity", None),
                getattr(each, "name", None),
                each.material,
            )
            for each in listed
        ]

        def write(index: int) -> str:
            return " × ".join(numbers.as_written(cell) for cell in self.written(listed[index].row))

        asked = set()
        for doubt in doubts(_KINDS[kind], unit, items, write)[:MOST_DOUBTS]:
            row = None if doubt.item is None else listed[doubt.item].row
            fault = self._question(doubt, row, unit, is_named)
            if fault is None:
                self.reading.notes.append(f"Row {row}: {doubt.cause}" if row else doubt.cause)
            elif (key := (fault.option, fault.column, fault.row)) not in asked:
                asked.add(key)
                self.reading.faults.append(fault)

    def _question(
        self, doubt: Doubt, row: int | None, unit: Unit, is_named: bool
    ) -> ListFault | None:
        if row and doubt.reading == "swapped":
            return self._swapped(doubt, row)
        if row and (grouped := self._grouped(row, doubt)):
            if self.options.decimal:
                return None
            digits = numbers.split(grouped)[1]
            low, high = show(numbers.rough(digits) or 0), re.sub("[.,]", "", digits)
            cause = (
                f"{digits} may be {low} or {high}. "
                "The list's other numbers suggest the one that is unlikely as a size. "
                "Mend it, or say whether the decimal mark is point or comma."
            )
            return ListFault(row=row, cause=cause, option="decimal", answers=[*get_args(Mark)])
        if is_named or self.options.unit:
            return None
        if row:
            cause = f"{doubt.cause} Mend the row, or confirm the unit."
            return ListFault(row=row, cause=cause, option="unit", answers=[unit])
        answers = list(dict.fromkeys((doubt.unit or unit, *get_args(Unit))))
        return ListFault(cause=doubt.cause, option="unit", answers=answers)

    def _grouped(self, row: int, doubt: Doubt) -> str | None:
        """The odd size, if its mark may be a decimal one or group thousands."""
        cells = [c for c in self.written(row) if _GROUPED.search(c) and not isinstance(c, Numeral)]
        pick = min if doubt.reading == "thousands" else max
        return pick(cells, key=lambda c: numbers.rough(numbers.split(c)[1]) or 0, default=None)

    def _swapped(self, doubt: Doubt, row: int) -> ListFault | None:
        places, headers = self.table.places, self.table.headers
        length, width = (numbers.rough_size(cell)[0] or 0 for cell in self.written(row))
        side = "length" if length < width else "width"
        index = places.get(side, places.get("size", 0))
        if headers[index].is_assigned:
            return None
        fields = ["quantity", side] if side in places else ["size"]
        return ListFault(
            column=index + 1,
            header=self.table.titles[index][:200] or None,
            cause=f"Row {row}: {doubt.cause}",
            option="column",
            answers=[f"{index + 1}={field}" for field in fields],
        )
