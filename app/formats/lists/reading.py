"""What a caller may say about a list, and what reading it gives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Final, Literal

from pydantic import Field, computed_field

from app.domain.cutting.plan import Output
from app.domain.cutting.problem import Banding, EdgeTrim
from app.domain.inputs import Input, Name
from app.domain.inventory.records import Figure
from app.domain.inventory.stock import Grain
from app.domain.units import Allowance, Unit

MOST_BYTES = 10_000_000
MOST_UNPACKED_BYTES = 50_000_000
MOST_ROWS = 50_000
MOST_COLUMNS = 200
LONGEST_NAME = 200
SIDES: Final = ("length", "width")

Kind = Literal["orders", "plates", "leftovers"]
Row = tuple[int, list[str]]  # its number, and its cells
Mark = Literal["point", "comma"]
Separator = Literal["comma", "semicolon", "tab", "bar"]
SEPARATORS: dict[Separator, str] = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}


class Options(Input):
    """How to read a list. What is left out is taken from the list itself."""

    column: Annotated[list[Name], Field(max_length=MOST_COLUMNS)] = Field(default=[])
    """`3=length` or `Long=length` reads that column as that field; `3=fields` keeps it as one of
    the line's `fields`; `3=ignore` leaves it out."""
    header_row: Annotated[int, Field(ge=0, le=MOST_ROWS)] | None = None
    """The row of the headers, from 1; 0 if there is none."""
    skip: list[Annotated[int, Field(ge=1)]] = Field(default=[])
    """Rows to leave out, from 1."""
    unit: Unit | None = None
    """Of the sizes that name none."""
    decimal: Mark | None = None
    """The decimal mark. The other one then groups thousands."""
    separator: Separator | None = None
    """What stands between the cells of a text file."""
    encoding: Name | None = None
    """Of a text file, such as `cp1251`."""
    sheet: Name | None = None
    """The sheet of a workbook, by name."""
    material: Name | None = None
    """The material of the rows that name none."""
    rename: list[Annotated[str, Field(max_length=401)]] = Field(default=[])
    """`Oak=oak-18` replaces a material of the list by this code."""
    sizes: Literal["finished", "cut"] | None = None
    """Whether the bands are still to be taken off the sizes (`finished`), or not (`cut`)."""
    vertical: Literal["length", "width"] | None = None
    """The side of a part along which a grain called vertical runs."""
    band_thickness: Annotated[Allowance, Field(strict=False)] | None = None
    """Of the bands that state none, in the list's unit."""
    oversize: Annotated[Allowance, Field(strict=False)] | None = None
    """Milled off each edge of the parts that state none, in the list's unit. Finished sizes grow
    by it, and cut sizes include it."""
    premill: Annotated[Allowance, Field(strict=False)] | None = None
    """The same, for each banded edge besides."""


class Column(Output):
    """How one column is read."""

    column: int
    """Its number, from 1."""
    header: str
    """Its header, as written."""
    field: str | None
    """What it is read as, such as `length`. Null: it has no part in cutting."""
    kept: bool = False
    """Whether it goes to the lines' `fields`."""
    unit: Unit | None
    """The unit that its header names."""
    sample: str
    """Its first value."""


class SkippedRow(Output):
    """A row that is no item of the list."""

    row: int
    """Its number, from 1."""
    reason: str
    """Why it is left out."""
    text: str
    """Its beginning."""


class ListFault(Output):
    """One thing to mend in a list."""

    row: int | None = None
    """Its row, from 1. Null: the list as a whole."""
    column: int | None = None
    """Its column, from 1. Null: no single one."""
    header: str | None = None
    """That column's header."""
    field: str | None = None
    """What that column is read as."""
    value: str | None = None
    """What the cell holds."""
    cause: str
    """What is wrong."""
    option: str | None = None
    """The option that would settle it."""
    answers: list[str] = Field(default=[])
    """If it is a question: the values of that option to choose from, such as `5=material`."""

    def advice(self, spell: Callable[[str], str]) -> str:
        """What follows the cause where there are no buttons. `spell` writes an option's name."""
        if not self.option:
            return ""
        choices = " or ".join(filter(None, (", ".join(self.answers[:-1]), *self.answers[-1:])))
        return f" See {spell(self.option)}" + (f": {choices}." if choices else ".")

    @property
    def place(self) -> str:
        row = self.row and f"row {self.row}"
        column = self.column and f"column {self.header or self.column}"
        return ", ".join(part for part in (row, column) if part)


class BadRow(Output):
    """A row with a fault."""

    row: int
    """Its number, from 1."""
    cells: list[str]
    """Its cells, as written."""


class ListedSaw(Output):
    """How a PTX file says that a material is sawn."""

    unit: Unit
    """Of these sizes: the file's own."""
    kerf: Figure
    """The wider of the blades for rips and crosscuts."""
    trim: EdgeTrim
    """Lost at the edges of a sheet, blade included."""
    book: int | None
    """The most sheets that are cut at once."""
    unstated: list[Literal["kerf", "left", "right", "bottom", "top"]] = Field(default=[])
    """The kerf and the trims that the file leaves to the receiver. Their 0 is not the file's."""


class ListedMaterial(Output):
    """One material of a list."""

    code: str
    """What the items call it."""
    name: str | None
    """What the list calls it."""
    thickness: Figure | None
    """Its thickness, if the list gives one."""
    saw: ListedSaw | None = None
    """Only from a PTX file that gives any of it. An import leaves the inventory's as it is."""
    other_spellings: list[str] = Field(default=[], exclude=True)  # of `name`, in the same list


class UsedAnswers(Output):
    """The remembered answers with which a list was read."""

    id: str
    """To forget them by."""
    options: list[str]
    """As they would stand in a query, such as `column=5=decor` and `unit=cm`."""
    note: str
    """The same in a sentence, which is also among the `notes`."""


class InStock(Output):
    """A row that the inventory has already."""

    row: int
    """Its number, from 1."""
    id: str
    """Of the plate or the leftover."""
    quantity: int | None = 1
    """Its sheets on hand. Null: no limit."""
    reserved: int
    """Those of them that accepted plans hold."""


class Account(Output):
    """How a list was read."""

    columns: list[Column] = Field(default=[])
    """Every column, and what it is read as."""
    skipped: list[SkippedRow] = Field(default=[])
    """The rows that are left out, and why."""
    notes: list[str] = Field(default=[])
    """What was assumed, in sentences."""
    remembered: UsedAnswers | None = None
    """The answers that the service remembered for these headers. Null: none were used."""


class Reading(Account):
    """How a list was read, and what is wrong with it."""

    unit: Unit = "mm"
    """Of every size in this answer."""
    unit_stated: bool = False
    """Whether the list or the options name a unit."""
    encoding: str | None = None
    """Of a text file."""
    separator: str | None = None
    """The character between the cells of a text file."""
    decimal: Mark | None = None
    """The decimal mark. Null: the list shows none, or both."""
    sheet: str | None = None
    """The sheet that is read, in a workbook."""
    sheets: list[str] = Field(default=[])
    """The visible sheets of a workbook."""
    header_row: int | None = None
    """The row of the headers. Null: none."""
    faults: list[ListFault] = Field(default=[])
    """All that must be mended before the list can be imported. Reading stops after 10,000."""
    bad_rows: list[BadRow] = Field(default=[])
    """The rows with faults."""
    materials: list[ListedMaterial] = Field(default=[])
    """The materials of the good rows."""
    unknown_materials: list[str] = Field(default=[])
    """Those that the inventory lacks. An import refuses them."""


class Listed(Output):
    """One good row."""

    row: int
    """Its number, from 1."""
    material: str | None
    """Its material's code."""
    length: Figure
    """Along the grain."""
    width: Figure
    """Across the grain."""


class ListedPart(Listed):
    """Equal parts, at their cut size."""

    id: str | None
    """The list's own key for the row, if no two rows share one."""
    name: str | None
    """What the part is called."""
    quantity: int
    """How many."""
    can_rotate: bool | None
    """Whether it may be turned by 90°. Null: the list does not say."""
    banding: Banding | None
    """Its edge bands."""
    sizes: Literal["cut"] = "cut"
    """Always `cut`: the bands are taken off, and what is milled off is added."""
    extra: int = 0
    """So many more may be cut."""
    value: Figure | None = None
    """What one extra part is worth."""
    oversize: Figure | None = None
    """Milled off each edge after sawing. Null: the list does not say."""
    premill: Figure | None = None
    """Milled off each banded edge besides. Null: the list does not say."""
    stack: str | None = None
    """The rows of one stack and one material come off the saw in the order of the list."""
    fields: dict[str, str] = Field(default={})
    """Its cells in the columns that are `kept`, by their headers."""
    # Whether the list gave a finished size, which a material's allowances must still enlarge.
    was_finished: bool = Field(default=False, exclude=True)


class ListedPlate(Listed):
    """A stack of plates."""

    reference: str | None
    """The list's own key for the row."""
    name: str | None
    """Shown in drawings."""
    quantity: int | None
    """Sheets on hand. Null: no limit."""
    cost: Figure | None
    """Of one sheet."""
    location: str | None
    """Where they lie."""


class ListedLeftover(Listed):
    """One piece. A row with a quantity gives several."""

    reference: str | None
    """The list's own key or name for the row."""
    grain: Grain
    """The side along which the grain runs."""
    location: str | None
    """Its place on the rack."""


class PartList(Reading):
    """A cut list as it is read."""

    parts: list[ListedPart] = Field(default=[])
    """The good rows."""
    boards: list[ListedPlate] = Field(default=[])
    """The whole boards of a PTX file. An import of the order does not store them."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def finished_rows(self) -> list[int]:
        """The rows that gave finished sizes, to which another material's allowances would add."""
        return [part.row for part in self.parts if part.was_finished]


class PlateSheet(Reading):
    """A list of plates as it is read."""

    items: list[ListedPlate] = Field(default=[])
    """The good rows."""
    in_stock: list[InStock] = Field(default=[])
    """Those that the inventory has already. The option `existing` says what becomes of them."""


class LeftoverSheet(Reading):
    """A list of leftovers as it is read."""

    items: list[ListedLeftover] = Field(default=[])
    """The pieces of the good rows."""
    in_stock: list[InStock] = Field(default=[])
    """Those that are on the rack already. The option `existing` says what becomes of them."""


class Unreadable(Exception):
    """A file or a cell cannot be read. `option` would settle it."""

    def __init__(
        self,
        cause: str,
        option: str | None = None,
        row: int | None = None,
        answers: Sequence[str] = (),
        column: tuple[int, str] | None = None,  # its number and header
    ) -> None:
        super().__init__(cause)
        self.cause, self.option, self.row = cause, option, row
        self.answers, self.column = list(answers), column

    def as_fault(self) -> ListFault:
        fault = ListFault(row=self.row, cause=self.cause, option=self.option, answers=self.answers)
        if self.column:
            fault.column, fault.header = self.column[0], self.column[1][:200] or None
        return fault


class Numeral(str):
    """A workbook's number, whose point is a decimal point whatever the locale."""


class Formula(str):
    """A workbook's formula whose result was not saved."""


@dataclass
class Grid:
    """The cells of a text file, or of one sheet."""

    rows: list[list[str]] = field(default_factory=list)
    separator: str | None = None
    sheet: str | None = None
    titles: list[str] = field(default_factory=list)  # of cells that were picked out of typed lines
    hidden: set[int] = field(default_factory=set)  # rows, from 1
    continued: set[tuple[int, int]] = field(default_factory=set)  # merged with the row above


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= 40 else f'"{text[:40]}…"'


def check_extent(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise Unreadable(f"The list has more than {MOST_ROWS:,} rows. Split it.")
    if columns > MOST_COLUMNS:
        raise Unreadable(f"The list has more than {MOST_COLUMNS} columns.", row=rows)
