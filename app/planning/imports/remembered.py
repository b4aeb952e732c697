"""Answers about a list, remembered for its row of headers so that each is given once.

An answer yields to the caller's option, to what the list itself says, and to good sense.
"""

import hashlib
import json
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, Generic, Literal, TypeVar

from pydantic import Field

from app.domain.cutting.plan import Output
from app.domain.units import Unit
from app.formats.lists.reading import (
    Kind,
    LeftoverSheet,
    Mark,
    PartList,
    PlateSheet,
    Reading,
    Separator,
    UsedAnswers,
    quoted,
)
from app.formats.lists.text.headers import KEEP
from app.formats.lists.text.words import plain_words
from app.planning.errors import NotFound
from app.planning.imports.options import ImportOptions
from app.planning.imports.sense import asks, doubted, suits_unit
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.inventory import list_answers

R = TypeVar("R", PartList, PlateSheet, LeftoverSheet)

_LAYOUT = ("header_row", "separator")  # needed before the headers can be seen
_MOST_LAYOUTS = 5  # each one that is tried reads the whole list
_FOR_MANY = ("ignore", KEEP)  # any number of columns may be read as these
_SWAPPABLE = ("length", "width", "quantity")
_SPOKEN = {
    "header_row": "the headers are in row {}",
    "separator": "a {} stands between the cells",
    "unit": "the unit is {}",
    "decimal": "the decimal mark is a {}",
    "sizes": "the sizes are {} sizes",
    "vertical": "a vertical grain runs along the {}",
}
_SPOKEN_FIELDS = {
    "ignore": "is left out",
    KEEP: "is kept as a note",
    "decor": "is a part of the material's name",
    "can_rotate": "says whether a part may turn",
}


class Answers(Output):
    """The options that hold for every list with the same headers. Null: not answered."""

    column: list[str] = Field(default=[])
    """By number, as `5=decor`."""
    header_row: int | None = None
    """The row of the headers, where they are not found without it."""
    separator: Separator | None = None
    """What stands between the cells, where the headers are not found without it."""
    unit: Unit | None = None
    """For a list that names none, and whose sizes make sense in it."""
    decimal: Mark | None = None
    """For a list that does not show its own."""
    sizes: Literal["finished", "cut"] | None = None
    """For a list whose rows do not say."""
    vertical: Literal["length", "width"] | None = None
    """The side along which a vertical grain runs."""


class ListAnswers(Output):
    """What is remembered for one row of headers."""

    id: str
    """To forget it by."""
    kind: Kind
    """The import that it serves."""
    headers: list[str]
    """As they were last written. Case and spacing do not count."""
    options: Answers
    """The answers."""
    created_at: datetime
    """When the first was given."""
    updated_at: datetime
    """When the latest was given."""


def page(service: Service, window: Window, kind: Kind | None) -> Page[ListAnswers]:
    with service.database.read() as connection:
        return list_answers.page(connection, window, ListAnswers, kind=kind)


def forget(service: Service, answers_id: str) -> ListAnswers:
    with service.database.write() as connection:
        row = list_answers.remove(connection, answers_id)
    if row is None:
        raise NotFound("set of answers", answers_id)
    return ListAnswers(**row)


class Answered(Generic[R]):
    """One list, read with the caller's options and with the answers remembered for it."""

    def __init__(
        self,
        service: Service,
        kind: Kind,
        options: ImportOptions,
        read: Callable[[ImportOptions], R],
    ) -> None:
        self._service, self._kind, self._given = service, kind, options
        self._read: Callable[[ImportOptions], R] = read
        self._used: dict[str, Any] = {}
        self.listed: R = read(options)
        if options.use_remembered and (kept := self._find(self.listed) or self._find_elsewhere()):
            self._apply(kept)

    def remember(self, only_if_asked: bool = False) -> None:
        """Adds the caller's options to what is remembered for these headers."""
        given = self._given.model_dump(include=set(Answers.model_fields), exclude_defaults=True)
        headers = _headers(self.listed)
        if not given or not headers or self.listed.faults:
            return
        if only_if_asked:
            unaided = self._given.model_copy(update=dict(Answers()))
            if not asks(self._read(unaided), *Answers.model_fields):
                return
        if "unit" in given and self._with(unit=None).unit_stated:
            del given["unit"]  # it converts this list, and says nothing of the next
        kept = self._find(self.listed)
        old = kept.options if kept else Answers()
        columns = self._unassigned(old.column) | _by_number(self._given.column, self.listed)
        new = old.model_copy(update=given | {"column": _written(columns)})
        if new != old:
            with self._service.database.write() as connection:
                digest = _digest(self._kind, headers)
                list_answers.put(connection, digest, self._kind, headers, new.model_dump())

    def _with(self, **more: object) -> R:
        return self._read(self._given.model_copy(update=self._options() | more))

    def _options(self) -> dict[str, Any]:
        return self._used | {"column": [*self._used.get("column", ()), *self._given.column]}

    def _use(self, **answers: object) -> None:
        """An empty answer takes back the one that was used."""
        used = {name: value for name, value in (self._used | answers).items() if value}
        if used != self._used:
            self._used = used
            self.listed = self._with()

    def _find(self, listed: Reading) -> ListAnswers | None:
        if not (headers := _headers(listed)):
            return None
        with self._service.database.read() as connection:
            row = list_answers.find(connection, _digest(self._kind, headers))
        return ListAnswers(**row) if row else None

    def _find_elsewhere(self) -> ListAnswers | None:
        """Headers that are not found may stand where those of another list were pointed out."""
        if not asks(self.listed, "column", *_LAYOUT):
            return None
        with self._service.database.read() as connection:
            known = list_answers.options_of(connection, self._kind)
        free = [name for name in _LAYOUT if getattr(self._given, name) is None]
        layouts = dict.fromkeys(tuple((n, o[n]) for n in free if o.get(n)) for o in known)
        for layout in list(filter(None, layouts))[:_MOST_LAYOUTS]:
            listed = self._with(**dict(layout))
            if kept := self._find(listed):
                self._used, self.listed = dict(layout), listed
                return kept
        return None

    def _unassigned(self, answers: Sequence[str]) -> dict[int, str]:
        """Those whose column and field the caller has left free."""
        given = _by_number(self._given.column, self.listed)
        taken = set(given.values()).difference(_FOR_MANY)
        columns = _by_number(answers, self.listed).items()
        return {at: field for at, field in columns if at not in given and field not in taken}

    def _apply(self, kept: ListAnswers) -> None:
        free = {name: answer for name, answer in kept.options if getattr(self._given, name) is None}
        columns = self._unassigned(kept.options.column)
        self._use(column=_written(columns))
        if not any(column.field == "finished" for column in self.listed.columns):
            self._use(sizes=free.get("sizes"))
        for name in ("decimal", "vertical"):
            if asks(self.listed, name):
                self._use(**{name: free.get(name)})

        unused = []
        if (unit := free.get("unit")) and not self.listed.unit_stated:
            assumed = self._with(unit=unit)
            if suits_unit(assumed, self.listed):
                self._used["unit"], self.listed = unit, assumed
            elif unit != self.listed.unit:
                unused.append(f"The sizes make no sense in {unit}, so that answer is not used.")
        if "decimal" in self._used and (doubted(self.listed) - {"swapped"}):
            self._use(decimal=None)
        if columns and "swapped" in doubted(self.listed):
            self._use(column=_written({n: f for n, f in columns.items() if f not in _SWAPPABLE}))

        self.listed.notes += unused
        if self._used:
            note = f"Your answers for these headers are remembered: {self._spoken()}."
            options = [f"column={answer}" for answer in self._used.get("column", ())]
            options += [f"{name}={self._used[name]}" for name in _SPOKEN if name in self._used]
            self.listed.remembered = UsedAnswers(id=kept.id, options=options, note=note)
            self.listed.notes.insert(0, note)

    def _spoken(self) -> str:
        said = []
        for number, field in _by_number(self._used.get("column", ()), self.listed).items():
            header = self.listed.columns[number - 1].header
            meaning = _SPOKEN_FIELDS.get(field, f"is read as {field.replace('_', ' ')}")
            said.append(f"{quoted(header) if header else f'column {number}'} {meaning}")
        said += [text.format(self._used[n]) for n, text in _SPOKEN.items() if n in self._used]
        return "; ".join(said)


def _headers(listed: Reading) -> list[str]:
    """Empty for a list that has none."""
    headers = [column.header for column in listed.columns] if listed.header_row else []
    while headers and not headers[-1]:
        headers.pop()
    return headers


def _digest(kind: Kind, headers: Sequence[str]) -> str:
    plain = ["".join(header.casefold().split()) for header in headers]
    return hashlib.sha256(json.dumps([kind, plain]).encode()).hexdigest()


def _by_number(answers: Sequence[str], listed: Reading) -> dict[int, str]:
    """Values of the option `column`, for the columns that this list has."""
    numbers = {plain_words(each.header) or each.header: each.column for each in listed.columns}
    numbers |= {str(each.column): each.column for each in listed.columns}
    found = {}
    for answer in answers:
        which, _, field = (text.strip() for text in answer.rpartition("="))
        if number := numbers.get(which.lstrip("0")) or numbers.get(plain_words(which) or which):
            found[number] = field
    return found


def _written(columns: dict[int, str]) -> list[str]:
    return [f"{number}={field}" for number, field in sorted(columns.items())]
