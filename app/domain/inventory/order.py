"""An order: the parts that a customer waits for."""

from datetime import date
from typing import Annotated, Literal, Self, TypedDict

from pydantic import Field, ValidationInfo, computed_field, field_validator, model_validator

from app.domain.cutting.banding import cut_size, finished_size
from app.domain.cutting.plan import Output
from app.domain.cutting.problem import Banding, Match, MatchLayout
from app.domain.inputs import Flag, Input, Name, Quantity
from app.domain.inventory.records import (
    Day,
    Figure,
    OwnFields,
    Record,
    Referenced,
    sent_back_as,
    unchanged,
)
from app.domain.units import LARGEST_SIZE, Allowance, Amount, Size, show

MOST_MATCHES = 1000  # of one order; they are stored and read with it, as one document

OrderState = Literal["open", "planned", "completed", "cancelled"]
Sizes = Literal["finished", "cut"]


class Milling(TypedDict):
    """What is milled off a sawn part."""

    oversize: float
    premill: float


class NewLine(Input):
    """One line of an order: equal parts."""

    id: Name | None = None
    """Your own key for the line, unique within the order. When the order is sent again, the line
    is known by it, wherever it stands."""
    name: Name | None = None
    """Shown in drawings in place of the id."""
    material: Name
    """The material's code."""
    length: Size
    """Along the grain."""
    width: Size
    """Across the grain."""
    extra: Quantity = 0  # before the fields whose checks read it
    """So many more may be cut, to complete a book or to use what would be waste."""
    quantity: Quantity = 1
    """How many are ordered; 0 only with `extra`."""
    value: Amount | None = None
    """What one extra part is worth, in the money of the plates' costs. Default: nothing."""
    can_rotate: Flag | None = None
    """Whether it may be turned by 90°. Default: only if the material has no grain."""
    banding: Banding | None = None
    """Its edge bands."""
    sizes: Sizes = "finished"
    """`finished`: the bands are taken off length and width, and what is milled off is added.
    `cut`: the part is sawn at just these sizes."""
    oversize: Allowance | None = None
    """Milled off each edge after sawing. Default: the material's."""
    premill: Allowance | None = None
    """Milled off each banded edge besides. Default: the material's."""
    stack: Name | None = None
    """An order's lines of one stack and one material come off the saw in line order."""
    fields: OwnFields = Field(default_factory=dict)
    """Your own data, such as the cabinet or a barcode: up to 20 names of up to 64 characters,
    each with a text of up to 200. The worksheet, the tables and the labels show it."""

    @field_validator("quantity")
    @classmethod
    def _something_is_wanted(cls, quantity: int, info: ValidationInfo) -> int:
        if quantity == info.data.get("extra") == 0:
            raise ValueError("must be at least 1, unless the line allows extra parts (`extra`)")
        return quantity

    @field_validator("value")
    @classmethod
    def _of_an_extra(cls, value: float | None, info: ValidationInfo) -> float | None:
        if value and info.data.get("extra") == 0:
            raise ValueError("only extra parts have a value. Allow some (`extra`), or leave it out")
        return value

    @model_validator(mode="after")
    def _bands_can_be_taken_off(self) -> Self:
        if self.banding is None or self.sizes == "cut":
            return self
        for band in self.banding.edges:
            if band and band.thickness is None:
                raise ValueError(
                    f'the band "{band.name}" has no thickness to take off the finished size. '
                    "Give it, or mark the sizes as cut sizes (`sizes: cut`)"
                )
        if min(cut_size(self.length, self.width, self.banding)) <= 0:
            raise ValueError("the bands are so thick that nothing is left to cut")
        return self


class NewMatch(Match):
    """Parts of an order that are cut as one block, so that the grain runs on."""

    id: Name
    """Its name, unique within the order."""
    layout: MatchLayout
    """The `id`s of lines that follow each other along the grain. A list within it lies side by
    side across the grain, and so on in turn: `["drawer", ["door", "door"]]`."""


NewMatches = Annotated[list[NewMatch], Field(max_length=MOST_MATCHES)]


class NewOrder(Referenced):
    """Parts to cut, in any materials of one unit."""

    name: Name | None = None
    """For people, such as the piece of furniture."""
    customer: Name | None = None
    """Who waits for it."""
    due: Day | None = None
    """The day by which it is wanted."""
    fields: OwnFields = Field(default_factory=dict)
    """Your own data about the whole order, within the same limits as a line's."""
    parts: Annotated[list[NewLine], Field(min_length=1)]
    """The lines."""
    matches: NewMatches = Field(default_factory=list)
    """Parts whose grain must run on. They count towards their lines' quantities."""


class OrderChange(Referenced):
    """What to change of an order. A field that is left out stays as it is."""

    name: Name | None = unchanged()
    """For people."""
    customer: Name | None = unchanged()
    """Who waits for it."""
    due: Day | None = unchanged()
    """The day by which it is wanted."""
    fields: OwnFields = unchanged()
    """Replaces all your own data about the whole order."""
    parts: Annotated[list[NewLine], Field(min_length=1)] = unchanged()
    """Replaces all lines. A line with parts already cut keeps its `id`, size and material."""
    matches: NewMatches = unchanged()
    """Replaces all matches. One with blocks already cut keeps its id and its layout."""


@sent_back_as(NewLine)
class Line(Output):
    """One line of an order."""

    line: int
    """Its number in the order, from 1."""
    id: str | None
    """Your own key for the line."""
    name: str | None
    """Shown in drawings in place of the id."""
    material: str
    """The material's code."""
    length: Figure
    """Along the grain."""
    width: Figure
    """Across the grain."""
    quantity: int
    """How many are ordered."""
    extra: int = 0
    """So many more may be cut."""
    value: Figure | None = None
    """What one extra part is worth."""
    can_rotate: bool | None
    """Whether it may be turned by 90°. Null: only if the material has no grain."""
    banding: Banding | None
    """Its edge bands."""
    sizes: Sizes
    """Whether `length` and `width` are finished sizes or cut sizes."""
    oversize: Figure | None = None
    """Milled off each edge after sawing. Null: `material_oversize`."""
    premill: Figure | None = None
    """Milled off each banded edge besides. Null: `material_premill`."""
    stack: str | None = None
    """An order's lines of one stack and one material come off the saw in line order."""
    fields: dict[str, str] = Field(default={})
    """Your own data."""
    material_oversize: Figure = 0
    """The material's `oversize` as it is now."""
    material_premill: Figure = 0
    """The material's `premill` as it is now."""
    cut: int
    """How many good parts completed plans have yielded, the extra ones included."""
    extra_cut: int = 0
    """How many of those are extra."""
    held: int = 0
    """How many of its open parts accepted plans hold."""
    key: str = Field(default="", exclude=True)  # the order's own, which outlives every edit

    @computed_field  # type: ignore[prop-decorator]
    @property
    def open(self) -> int:
        """How many are still to be cut."""
        return self.quantity - (self.cut - self.extra_cut)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def cut_length(self) -> Figure:
        """The length to saw."""
        return self._cut_size()[0]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def cut_width(self) -> Figure:
        """The width to saw."""
        return self._cut_size()[1]

    @property
    def extra_open(self) -> int:
        return self.extra - self.extra_cut

    @property
    def milling(self) -> Milling:
        return milling_of(self, self.material_oversize, self.material_premill)

    def _cut_size(self) -> tuple[float, float]:
        return sawn_size(self, self.milling)


@sent_back_as(NewMatch)
class OrderMatch(Output):
    """Parts of an order that are cut as one block."""

    id: str
    """Its name."""
    layout: MatchLayout
    """The `id`s of its lines: along the grain, a list within it across the grain, and so on."""
    quantity: int
    """How many blocks are ordered."""
    cut: int
    """How many blocks completed plans have yielded without a spoiled part."""
    held: int = 0
    """How many of its open blocks accepted plans hold."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def open(self) -> int:
        """How many blocks are still to be cut."""
        return self.quantity - self.cut


@sent_back_as(NewOrder, OrderChange)
class Order(Record):
    """Parts to cut, and how far that has come."""

    name: str | None
    """For people."""
    customer: str | None = None
    """Who waits for it."""
    due: date | None = None
    """The day by which it is wanted."""
    fields: dict[str, str] = Field(default={})
    """Your own data about the whole order."""
    state: OrderState
    """`open`; `planned` while an accepted plan holds it; `completed` when all is cut."""
    plan_id: str | None
    """The accepted plan that holds it."""
    revision: int
    """Goes up when the parts still to cut change. Plans made before cannot be accepted."""
    parts: list[Line]
    """The lines."""
    matches: list[OrderMatch] = Field(default=[])
    """Parts whose grain must run on."""


def milling_of(line: NewLine | Line, oversize: float = 0, premill: float = 0) -> Milling:
    """The line's own allowances, or else these."""
    return Milling(
        oversize=oversize if line.oversize is None else line.oversize,
        premill=premill if line.premill is None else line.premill,
    )


def sawn_size(line: NewLine | Line, milling: Milling) -> tuple[float, float]:
    if line.sizes == "cut":
        return line.length, line.width
    return cut_size(line.length, line.width, line.banding, **milling)


def size_trouble(line: NewLine | Line, milling: Milling) -> str | None:
    """Why the line cannot be milled so, if it cannot."""
    if not any(milling.values()):
        return None
    length, width = sawn_size(line, milling)
    allowances = f"An oversize of {show(milling['oversize'])} and a pre-mill of "
    allowances += show(milling["premill"])
    if max(length, width) > LARGEST_SIZE:
        return f"{allowances} make the part larger than {LARGEST_SIZE:,}. Reduce them."
    if min(finished_size(length, width, line.banding, **milling)) <= 0:
        return f"{allowances} leave nothing of {show(length)} × {show(width)}. Reduce them."
    return None


def is_finished(lines: list[Line]) -> bool:
    """Extras keep no order open, unless it has nothing else."""
    if any(line.quantity for line in lines):
        return not any(line.open for line in lines)
    return not any(line.extra_open for line in lines)
