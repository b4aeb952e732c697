"""A material: what its plates, leftovers and parts share."""

from typing import Annotated

from pydantic import Field, ValidationInfo, field_validator

from app.domain.cutting.problem import LeftoverRules, Saw
from app.domain.inputs import LARGEST_QUANTITY, Flag, Input, Name
from app.domain.inventory.records import Figure, Record, Referenced, sent_back_as
from app.domain.units import LARGEST_AMOUNT, MILLIMETRES, Allowance, Amount, Size, Unit, exact, show

DEFAULT_CHARGE_SHARE = 0.2
# Of the smallest leftover's area. Near 1, so that leftovers gather into few pieces, and below 1,
# so that the smallest is still worth keeping.
DEFAULT_HANDLING_SHARE = 0.9
# The m² of leftover that one cut is worth, so that a sliver more never buys ten cuts.
DEFAULT_CUT_COST_AREA = 0.01


def default_handling_area(min_length: float, min_width: float) -> float:
    """For a material, the page and the command. A bare Problem's default is 0."""
    return min(round(DEFAULT_HANDLING_SHARE * (min_length * min_width), 6), LARGEST_AMOUNT)


def default_cut_cost_area(unit: Unit) -> float:
    """In the square of the unit. An area, because a material is made before it has a price."""
    return round(DEFAULT_CUT_COST_AREA * float(MILLIMETRES["m"] / MILLIMETRES[unit]) ** 2, 6)


def cut_cost_of(area: float, price_per_area: float) -> float:
    return min(round(area * price_per_area, 6), LARGEST_AMOUNT)


class RackRules(LeftoverRules):
    """Which remaining pieces of a material go on the rack."""

    handling_area: Amount | None = None  # type: ignore[assignment]
    """Taken off each leftover's area before it is valued. Default: scaled to the smallest one."""

    def filled_in(self) -> LeftoverRules:
        area = self.handling_area
        if area is None:
            area = default_handling_area(self.min_length, self.min_width)
        return LeftoverRules.model_validate(self.model_dump() | {"handling_area": area})


class MaterialSettings(Referenced):
    """All settings of a material. One that is left out takes its default, but the saw's limits,
    `cut_through_defects` and `last_sheet_only` stay as they are."""

    name: Name | None = None
    """For people."""
    unit: Unit = "mm"
    """Of every size in this material. Fixed once it has stock or orders."""
    thickness: Size | None = None
    """Of one sheet."""
    has_grain: Flag = False
    """With grain, a part rotates only if its order line says so."""
    saw: Saw = Saw()
    """How it is sawn."""
    stack_height: Size | None = None
    """The highest stack that the saw cuts. With `thickness` it gives the book; where `saw.book` is
    given too, the lesser holds."""
    cut_cost_area: Amount | None = None
    """While `saw.cut_cost` is 0, a cut is worth this much leftover, in the square of the unit.
    Null takes the default. So does leaving it out, unless `saw.cut_cost` is given or the material
    has 0 already: then it is 0."""
    oversize: Allowance = 0
    """Milled off each edge of a part after sawing, unless its order line says otherwise."""
    premill: Allowance = 0
    """Milled off each banded edge besides, unless the order line says otherwise."""
    leftovers: RackRules | None = None
    """Which remaining pieces to keep. Null: none."""
    charge_share: Annotated[Amount, Field(le=1)] = DEFAULT_CHARGE_SHARE
    """The share of its price by area that a plan is charged for using a stored leftover."""

    @field_validator("stack_height")
    @classmethod
    def _holds_a_sheet(cls, height: float | None, info: ValidationInfo) -> float | None:
        if height is None or "thickness" not in info.data:  # a bad thickness has its own fault
            return height
        if (thickness := info.data["thickness"]) is None:
            raise ValueError("a stack height gives the book only with the thickness. Give that too")
        if thickness > height:
            raise ValueError(f"one sheet is {show(thickness)} thick, which is higher than that")
        return height


class NewMaterial(MaterialSettings):
    """A material with its code."""

    code: Name
    """What plates, leftovers and parts call it."""


class Renaming(Input):
    """Another code for a material."""

    code: Name
    """The new code. No other material may have it, in any case or spacing."""


@sent_back_as(MaterialSettings, NewMaterial)
class Material(Record):
    """A kind of board, in one thickness and finish."""

    code: str
    """What plates, leftovers and parts call it."""
    name: str | None
    """For people."""
    unit: Unit
    """Of every size in this material."""
    thickness: Figure | None
    """Of one sheet."""
    has_grain: bool
    """With grain, a part rotates only if its order line says so."""
    saw: Saw
    """How it is sawn."""
    stack_height: Figure | None = None
    """The highest stack that the saw cuts. With `thickness` it gives the book."""
    cut_cost_area: Figure = 0
    """While `saw.cut_cost` is 0, a cut is worth this much leftover, in the square of the unit."""
    oversize: Figure = 0
    """Milled off each edge of a part after sawing, unless its order line says otherwise."""
    premill: Figure = 0
    """Milled off each banded edge besides, unless the order line says otherwise."""
    leftovers: LeftoverRules | None
    """Which remaining pieces are kept. Null: none."""
    charge_share: Figure
    """The share of its price by area that a plan is charged for using a stored leftover."""
    retired: bool
    """A retired material takes no new stock and no new orders."""

    @property
    def book(self) -> int | None:
        """The most sheets cut at once, by the saw's own number and by its stack height."""
        if self.stack_height is None or self.thickness is None:
            return self.saw.book
        sheets = exact(self.stack_height) // exact(self.thickness)
        return min(sheets, self.saw.book or LARGEST_QUANTITY)


def effective_saw(material: Material, rate: float = 0, of_job: Saw | None = None) -> Saw:
    """How a material is sawn at this price by area. What the job gives has the last word."""
    cut_cost = material.saw.cut_cost or cut_cost_of(material.cut_cost_area, rate)
    settings = {"book": material.book, "cut_cost": cut_cost}
    if of_job:
        settings |= {name: getattr(of_job, name) for name in of_job.model_fields_set}
    return material.saw.model_copy(update=settings)
