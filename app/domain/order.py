"""An order: the parts that a customer waits for."""

from typing import Annotated, Literal, Self

from pydantic import Field, computed_field, model_validator

from app.domain.banding import cut_size
from app.domain.plan import Output
from app.domain.problem import Banding, Flag, Input, Name, Quantity
from app.domain.records import Figure, Record, Referenced, unchanged
from app.domain.units import Size

OrderState = Literal["open", "planned", "completed", "cancelled"]
Sizes = Literal["finished", "cut"]


class NewLine(Input):
    """One line of an order: equal parts."""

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
    banding: Banding | None = None
    """Its edge bands."""
    sizes: Sizes = "finished"
    """`finished`: length and width include the bands, which are taken off. `cut`: they do not."""

    @model_validator(mode="after")
    def _bands_can_be_taken_off(self) -> Self:
        if self.banding is None or self.sizes == "cut":
            return self
        for band in self.banding.edges:
            if band and band.thickness is None:
                raise ValueError(
                    f'the band "{band.name}" has no thickness to take off the finished size. '
                    'Give it, or set `sizes` to "cut"'
                )
        if min(cut_size(self.length, self.width, self.banding)) <= 0:
            raise ValueError("the bands are so thick that nothing is left to cut")
        return self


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
    banding: Banding | None
    """Its edge bands."""
    sizes: Sizes
    """Whether `length` and `width` are finished sizes or cut sizes."""
    cut: int
    """How many good parts completed plans have yielded."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def open(self) -> int:
        """How many are still to be cut."""
        return self.quantity - self.cut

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

    def _cut_size(self) -> tuple[float, float]:
        return cut_size(self.length, self.width, None if self.sizes == "cut" else self.banding)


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
