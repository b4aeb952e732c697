"""/v1/problems."""

from collections.abc import Iterator
from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from app.api.errors import declared
from app.api.schemas.measure import Measure
from app.domain.cutting.plan import Output
from app.domain.cutting.problem import Match, Part, Problem, Saw, Stock
from app.domain.errors import Fault
from app.domain.inputs import Flag, Input, Name
from app.domain.inventory.material import RackRules, cut_cost_of, default_cut_cost_area
from app.domain.inventory.order import (
    Milling,
    NewLine,
    NewMatches,
    milling_of,
    sawn_size,
    size_trouble,
)
from app.domain.inventory.order_matches import line_match_faults, renamed
from app.domain.planning.distinct_names import DistinctNames
from app.domain.units import Allowance, Unit
from app.planning.errors import refuse

router = APIRouter(prefix="/v1/problems", tags=["jobs"], responses=declared(422, 503))


class TypedLine(NewLine):
    """A line as in an order, but its material need not be in the inventory."""

    material: Name | None = None  # type: ignore[assignment]
    """It is cut only from stock of the same material."""
    can_rotate: Flag | None = None
    """Whether it may be turned by 90°. Default: the list's `rotate`."""

    def part(self, number: int, rotate: bool, milling: Milling, stacks: DistinctNames) -> Part:
        length, width = sawn_size(self, milling)
        return Part(
            id=str(number),
            name=self.name or self.id or f"Part {number}",
            length=length,
            width=width,
            quantity=self.quantity,
            extra=self.extra,
            value=self.value,
            can_rotate=rotate if self.can_rotate is None else self.can_rotate,
            material=self.material,
            banding=self.banding,
            stack=self.stack and stacks.of(self.stack, self.material),
            **milling,
        )


class TypedList(Input):
    """A cut list as a planner types it, with what to cut it from."""

    unit: Unit = "mm"
    """The unit of every size."""
    parts: Annotated[list[TypedLine], Field(min_length=1)]
    """What to cut. In the Problem, a part's id is its number here, from 1."""
    matches: NewMatches = Field(default_factory=list)
    """Parts whose grain must run on, as in an order."""
    oversize: Allowance = 0
    """Milled off each edge of the parts that do not say."""
    premill: Allowance = 0
    """Milled off each banded edge besides, for the parts that do not say."""
    rotate: Flag = False
    """Whether the parts that do not say may be turned by 90°."""
    stock: list[Stock]
    """What to cut it from."""
    saw: Saw = Saw()
    """The saw settings. Without `cut_cost`, a cut is worth what it is for a new material."""
    leftovers: RackRules | None = None
    """Which remaining pieces to keep, with a material's defaults. Null: none."""

    def faults(self) -> Iterator[Fault]:
        for index, line in enumerate(self.parts):
            if trouble := size_trouble(line, self._milling(line)):
                yield Fault(("parts", index), trouble)
        yield from line_match_faults(self.parts, self.matches)

    def problem(self) -> Problem:
        lines, stacks = list(enumerate(self.parts, 1)), DistinctNames()
        ids = {line.id: str(number) for number, line in lines if line.id}
        return Problem(
            unit=self.unit,
            parts=[
                line.part(number, self.rotate, self._milling(line), stacks)
                for number, line in lines
            ],
            matches=[
                Match(id=match.id, layout=renamed(match.layout, ids), quantity=match.quantity)
                for match in self.matches
            ],
            stock=self.stock,
            saw=self._saw(),
            leftovers=self.leftovers.filled_in() if self.leftovers else None,
        )

    def _milling(self, line: TypedLine) -> Milling:
        return milling_of(line, self.oversize, self.premill)

    def _saw(self) -> Saw:
        if "cut_cost" in self.saw.model_fields_set:
            return self.saw
        rates = [float(sheet.worth / sheet.area) for sheet in self.stock if sheet.worth]
        cut_cost = cut_cost_of(default_cut_cost_area(self.unit), min(rates, default=0))
        return self.saw.model_copy(update={"cut_cost": cut_cost})


class ProblemPreview(Output):
    """A typed list as a Problem."""

    problem: Problem
    """For `POST /v1/jobs`, which also checks that every part fits."""
    measure: Measure
    """What the objective of its plan will stand for."""


@router.post("/preview")
def preview_problem(typed: TypedList) -> ProblemPreview:
    """Make a Problem of a typed list: take the bands off, fill in defaults, and store nothing."""
    refuse(typed.faults())
    problem = typed.problem()
    return ProblemPreview(problem=problem, measure=Measure.of(problem))
