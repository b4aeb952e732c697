"""A material: what its plates, leftovers and parts share."""

from typing import Annotated

from pydantic import Field

from app.domain.problem import Flag, LeftoverRules, Name, Saw
from app.domain.records import Figure, Record, Referenced
from app.domain.units import LARGEST_AMOUNT, Amount, Size, Unit

DEFAULT_CHARGE_SHARE = 0.2
# In multiples of the smallest leftover's area, so that it suits any unit and any size of work.
DEFAULT_HANDLING_SHARE = 5 / 3


def default_handling_area(min_length: float, min_width: float) -> float:
    """For a material, the page and the command. A bare Problem's default is 0."""
    return min(round(DEFAULT_HANDLING_SHARE * (min_length * min_width), 6), LARGEST_AMOUNT)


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
    """All settings of a material. One that is left out takes its default."""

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
    leftovers: RackRules | None = None
    """Which remaining pieces to keep. Null: none."""
    charge_share: Annotated[Amount, Field(le=1)] = DEFAULT_CHARGE_SHARE
    """The share of its price by area that a plan is charged for using a stored leftover."""


class NewMaterial(MaterialSettings):
    """A material with its code."""

    code: Name
    """What plates, leftovers and parts call it."""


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
    leftovers: LeftoverRules | None
    """Which remaining pieces are kept. Null: none."""
    charge_share: Figure
    """The share of its price by area that a plan is charged for using a stored leftover."""
    retired: bool
    """A retired material takes no new stock and no new orders."""
