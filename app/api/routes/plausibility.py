"""/v1/plausibility."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from app.api.errors import declared
from app.domain.checking import plausibility
from app.domain.checking.plausibility import ListKind
from app.domain.cutting.plan import Output
from app.domain.inputs import Input, Quantity
from app.domain.units import Size, Unit
from app.formats.lists.reading import MOST_ROWS

router = APIRouter(prefix="/v1/plausibility", tags=["imports"], responses=declared(422, 503))

_Words = Annotated[str, Field(max_length=200)]


class SizedItem(Input):
    """A part, a plate or a leftover."""

    name: _Words | None = None
    """What it is called. A door is judged otherwise than a washer."""
    length: Size
    """Its length."""
    width: Size
    """Its width."""
    quantity: Quantity | None = None
    """How many."""
    material: _Words | None = None
    """Its material's name. Small parts are usual in metal and glass."""


class SizedList(Input):
    """Sizes that a person has typed."""

    kind: ListKind
    """What the items are."""
    unit: Unit
    """The unit of every size."""
    items: Annotated[list[SizedItem], Field(max_length=MOST_ROWS)]
    """The rows."""


class Doubt(Output):
    """Something that makes more sense if it is read another way."""

    item: int | None
    """Its index in `items`, from 0. Null: the list as a whole."""
    cause: str
    """What is odd, as a question for a person."""
    unit: Unit | None
    """The unit in which it would make sense. Null: the unit is not the trouble."""


class Plausibility(Output):
    """Whether a list's sizes make sense."""

    doubts: list[Doubt]
    """Empty if they do."""


@router.post("")
def check_plausibility(typed: SizedList) -> Plausibility:
    """Ask whether sizes make sense, as an import does. Nothing is stored or refused."""
    items = [plausibility.Item(**item.model_dump()) for item in typed.items]
    found = plausibility.doubts(typed.kind, typed.unit, items)
    return Plausibility(doubts=[Doubt(item=d.item, cause=d.cause, unit=d.unit) for d in found])
