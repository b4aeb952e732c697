"""/v1/problems."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from app.api.errors import declared
from app.api.measure import Measure
from app.domain.banding import cut_size
from app.domain.material import RackRules
from app.domain.order import NewLine
from app.domain.plan import Output
from app.domain.problem import Flag, Input, Name, Part, Problem, Saw, Stock
from app.domain.units import Unit

router = APIRouter(prefix="/v1/problems", tags=["jobs"], responses=declared(422, 503))


class TypedLine(NewLine):
    """A line as in an order, but its material need not be in the inventory."""

    material: Name | None = None  # type: ignore[assignment]
    """It is cut only from stock of the same material."""
    can_rotate: Flag | None = None
    """Whether it may be turned by 90°. Default: the list's `rotate`."""

    def part(self, number: int, rotate: bool) -> Part:
        bands_to_take_off = self.banding if self.sizes == "finished" else None
        length, width = cut_size(self.length, self.width, bands_to_take_off)
        return Part(
            id=str(number),
            name=self.name or self.id or f"Part {number}",
            length=length,
            width=width,
            quantity=self.quantity,
            can_rotate=rotate if self.can_rotate is None else self.can_rotate,
            material=self.material,
            banding=self.banding,
        )


class TypedList(Input):
    """A cut list as a planner types it, with what to cut it from."""

    unit: Unit = "mm"
    """The unit of every size."""
    parts: Annotated[list[TypedLine], Field(min_length=1)]
    """What to cut. In the Problem, a part's id is its number here, from 1."""
    rotate: Flag = False
    """Whether the parts that do not say may be turned by 90°."""
    stock: list[Stock]
    """What to cut it from."""
    saw: Saw = Saw()
    """The saw settings."""
    leftovers: RackRules | None = None
    """Which remaining pieces to keep, with a material's defaults. Null: none."""

    def problem(self) -> Problem:
        return Problem(
            unit=self.unit,
            parts=[line.part(number, self.rotate) for number, line in enumerate(self.parts, 1)],
            stock=self.stock,
            saw=self.saw,
            leftovers=self.leftovers.filled_in() if self.leftovers else None,
        )


class ProblemPreview(Output):
    """A typed list as a Problem."""

    problem: Problem
    """For `POST /v1/jobs`, which also checks that every part fits."""
    measure: Measure
    """What the objective of its plan will stand for."""


@router.post("/preview")
def preview_problem(typed: TypedList) -> ProblemPreview:
    """Make a Problem of a typed list: take the bands off, fill in defaults, and store nothing."""
    problem = typed.problem()
    return ProblemPreview(problem=problem, measure=Measure.of(problem))
