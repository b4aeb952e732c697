"""An order: the parts that a customer waits for."""

from typing import Annotated, Literal

from pydantic import Field, computed_field

from app.domain.plan import Output
from app.domain.problem import Flag, Input, Name, Quantity
from app.domain.records import Figure, Record, Referenced, unchanged
from app.domain.units import Size

OrderState = Literal["open", "planned", "completed", "cancelled"]


class NewLine(Input):
    """One line of an order: equal parts, at their cut size."""

    id: Name | None = None
    """Your own key for the line, unique within the order."""
    name: Name | None = None
    """Shown in drawings in place of the id."""
    material: Name
    """The material's code."""
    length: Size
    """Along the grain."""
    width: Size
    """Across the grain."""
    quantity: Annotated[Quantity, Field(ge=1)] = 1
    """How many are ordered."""
    can_rotate: Flag | None = None
    """Whether it may be turned by 90°. Default: only if the material has no grain."""


class NewOrder(Referenced):
    """Parts to cut, in any materials of one unit."""

    name: Name | None = None
    """For people, such as the customer or the piece of furniture."""
    parts: Annotated[list[NewLine], Field(min_length=1)]
    """The lines."""


class OrderChange(Referenced):
    """What to change of an order. A field that is left out stays as it is."""

    name: Name | None = unchanged()
    """For people."""
    parts: Annotated[list[NewLine], Field(min_length=1)] = unchanged()
    """Replaces all lines. A line with parts already cut keeps its place, size and material."""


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
    can_rotate: bool | None
    """Whether it may be turned by 90°. Null: only if the material has no grain."""
    cut: int
    """How many good parts completed plans have yielded."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def open(self) -> int:
        """How many are still to be cut."""
        return self.quantity - self.cut


class Order(Record):
    """Parts to cut, and how far that has come."""

    name: str | None
    """For people."""
    state: OrderState
    """`open`; `planned` while an accepted plan holds it; `completed` when all is cut."""
    plan_id: str | None
    """The accepted plan that holds it."""
    revision: int
    """Goes up when the parts still to cut change. Plans made before cannot be accepted."""
    parts: list[Line]
    """The lines."""
