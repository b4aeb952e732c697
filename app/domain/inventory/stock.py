"""The stock that a shop keeps: plates by the stack, leftovers by the piece."""

from datetime import UTC, datetime
from typing import Literal

from pydantic import Field, computed_field

from app.domain.cutting.problem import Defect, Defects
from app.domain.inputs import Count, Input, Name, Quantity
from app.domain.inventory.material import NewMaterial
from app.domain.inventory.records import Figure, Record, Referenced, sent_back_as, unchanged
from app.domain.units import Amount, Size

Grain = Literal["along_length", "along_width"]
LeftoverState = Literal["expected", "available", "reserved", "used", "scrapped", "void"]
ON_RACK = ("available", "reserved")


class NewPlate(Referenced):
    """Bought sheets of one material and size."""

    material: Name
    """The material's code."""
    name: Name | None = None
    """Shown in drawings."""
    length: Size
    """Along the grain, whichever side is longer."""
    width: Size
    """Across the grain."""
    quantity: Quantity | None = None
    """Sheets on hand. Null: no limit, they are bought on demand."""
    cost: Amount | None = None
    """Of one sheet. Without it, the sheet is priced by its area."""
    location: Name | None = None
    """Where they lie."""
    defects: Defects = Field(default_factory=list)
    """The flaws of a single sheet, so only with a `quantity` of 1."""


class FirstPlate(Input):
    """Plates that are stored together with their material."""

    length: Size
    """Along the grain, whichever side is longer."""
    width: Size
    """Across the grain."""
    quantity: Quantity | None = None
    """Sheets on hand. Null: no limit, they are bought on demand."""
    cost: Amount | None = None
    """Of one sheet. Without it, the sheet is priced by its area."""


class StockedMaterial(NewMaterial):
    """A new material with its first plates, stored all or none."""

    plates: list[FirstPlate] = Field(default_factory=list, max_length=100)
    """Its plate sizes."""


class PlateChange(Referenced):
    """What to change of a plate. A field that is left out stays as it is."""

    name: Name | None = unchanged()
    """Shown in drawings."""
    length: Size = unchanged()
    """Along the grain. Fixed while sheets are reserved."""
    width: Size = unchanged()
    """Across the grain. Fixed while sheets are reserved."""
    quantity: Quantity | None = unchanged()
    """Sheets on hand as counted, the reserved ones included. Null: no limit."""
    cost: Amount | None = unchanged()
    """Of one sheet."""
    location: Name | None = unchanged()
    """Where they lie."""
    defects: Defects = unchanged()
    """Replaces all flaws. Only with a `quantity` of 1, and fixed while the sheet is reserved."""
    note: Name | None = None
    """Why, for the ledger."""


class Receipt(Input):
    """A delivery of plates."""

    quantity: Count
    """How many sheets came."""
    note: Name | None = None
    """For the ledger, such as the number of the delivery note."""


@sent_back_as(NewPlate, PlateChange)
class Plate(Record):
    """Bought sheets of one material and size."""

    material: str
    """The material's code."""
    name: str | None
    """Shown in drawings."""
    length: Figure
    """Along the grain."""
    width: Figure
    """Across the grain."""
    quantity: int | None
    """Sheets on hand, the reserved ones included. Null: no limit."""
    reserved: int
    """Sheets that accepted plans hold."""
    cost: Figure | None
    """Of one sheet."""
    location: str | None
    """Where they lie."""
    defects: list[Defect] = Field(default=[])
    """The flaws of its one sheet. No plan or report asks for more of such a plate."""
    retired: bool
    """A retired plate has no sheets, and no plan uses it."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def available(self) -> int | None:
        """Sheets that a new plan may use. Null: no limit."""
        return None if self.quantity is None else self.quantity - self.reserved


class NewLeftover(Referenced):
    """One physical piece with sawn edges."""

    material: Name
    """The material's code."""
    length: Size
    """One side; along the grain unless `grain` says otherwise."""
    width: Size
    """The other side."""
    grain: Grain = "along_length"
    """The side along which the grain runs."""
    location: Name | None = None
    """Its place on the rack."""
    defects: Defects = Field(default_factory=list)
    """Its flaws, with x along `length` and y along `width`, whatever the grain."""


class LeftoverChange(Referenced):
    """What to change of a leftover. A field that is left out stays as it is."""

    length: Size = unchanged()
    """One side. Only while the piece is `available`."""
    width: Size = unchanged()
    """The other side. Only while the piece is `available`."""
    grain: Grain = unchanged()
    """The side along which the grain runs. Only while the piece is `available`."""
    location: Name | None = unchanged()
    """Its place on the rack."""
    defects: Defects = unchanged()
    """Replaces all its flaws. Only while the piece is `available`."""
    note: Name | None = None
    """Why, for the ledger."""


@sent_back_as(NewLeftover, LeftoverChange)
class Leftover(Record):
    """One physical piece, kept from an earlier cut."""

    code: str
    """Short, for its label. No other piece ever has it."""
    material: str
    """The material's code."""
    length: Figure
    """One side."""
    width: Figure
    """The other side."""
    grain: Grain
    """The side along which the grain runs, if the material has one."""
    location: str | None
    """Its place on the rack."""
    defects: list[Defect] = Field(default=[])
    """Its flaws, with x along `length` and y along `width`. It inherits those of its sheet."""
    state: LeftoverState
    """`expected` before sawing, `available` or `reserved` on the rack, then `used` or `scrapped`.

    `void`: it was expected, but its sheet was never cut.
    """
    taken_by: str | None
    """The plan that has reserved or used it."""
    plan_id: str | None
    """The plan that it came from. Null if it was entered directly."""
    sheet: int | None
    """The number of its sheet in that plan, from 1."""
    position: int | None
    """Its index in the `leftovers` of that sheet's pattern."""
    racked_at: datetime | None
    """When it was put on the rack."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def age_days(self) -> int | None:
        """Whole days on the rack. Null if it is not there."""
        if self.racked_at is None or self.state not in ON_RACK:
            return None
        return max(0, (datetime.now(UTC) - self.racked_at).days)
