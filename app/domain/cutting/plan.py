"""The Plan: how each sheet is cut, and how good that is."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from app.domain.cutting.problem import Backend, Stock
from app.domain.units import Number, plain

Status = Literal["optimal", "feasible", "partial"]


class Output(BaseModel):
    """Something we answer with."""

    model_config = ConfigDict(
        use_attribute_docstrings=True, json_schema_serialization_defaults_required=True
    )


class Rectangle(Output):
    """A piece of a sheet."""

    x: Number
    """Its left edge, from the left edge of the whole sheet, edge trim included."""
    y: Number
    """Its bottom edge, from the bottom edge of the whole sheet, edge trim included."""
    length: Number
    """Its extent along x."""
    width: Number
    """Its extent along y."""


class PlacedPart(Rectangle):
    """One part on a sheet."""

    part_id: str
    """The part's id in the Problem."""
    rotated: bool
    """Whether it is turned by 90°, so that its own length lies along y."""


class Cut(Output):
    """One cut, from edge to edge of one piece. At position p it removes p to p + kerf."""

    stage: int
    """1 for the first direction, and one more for each turn."""
    x1: Number
    """Where it starts, along x."""
    y1: Number
    """Where it starts, along y."""
    x2: Number
    """Where it ends, along x."""
    y2: Number
    """Where it ends, along y."""


class PlacedMatch(Output):
    """One block of matched parts on a sheet. Its parts are among the pattern's `parts`."""

    match_id: str
    """The match's id in the Problem."""
    x: Number
    """Its left edge, from the left edge of the whole sheet."""
    y: Number
    """Its bottom edge, from the bottom edge of the whole sheet."""


class Pattern(Output):
    """How one sheet is cut, and how many sheets are cut that way."""

    stock_id: str
    """The stock's id in the Problem."""
    count: int
    """How many sheets are cut like this."""
    length: Number
    """The sheet's length, edge trim included; in `strip_packing`, that of the section."""
    width: Number
    """The sheet's width, edge trim included."""
    parts: list[PlacedPart]
    """The parts that one sheet yields."""
    cuts: list[Cut]
    """The cuts in sawing order. Edge trims are not listed."""
    leftovers: list[Rectangle] = []
    """The pieces to keep."""
    matches: list[PlacedMatch] = []
    """The blocks of matched parts."""


class Unplaced(Output):
    """Parts that the plan does not cut."""

    part_id: str
    """The part's id in the Problem."""
    quantity: int
    """How many are missing."""
    reason: str
    """Why, and what would help."""


class Purchase(Output):
    """Plates that a partial plan lacks."""

    stock_id: str
    """The stock's id in the Problem."""
    name: str
    """What people call it."""
    material: str | None
    """Its material."""
    length: Number
    """Its length."""
    width: Number
    """Its width."""
    quantity: int
    """How many are needed beyond those in the Problem."""

    @classmethod
    def of(cls, plate: Stock, quantity: int) -> "Purchase":
        return cls(
            stock_id=plate.id,
            name=plate.name or plate.id,
            material=plate.material,
            length=plain(plate.longest),
            width=plain(plate.width),
            quantity=quantity,
        )


class Surplus(Output):
    """Parts cut beyond the order."""

    part_id: str
    """The part's id in the Problem."""
    quantity: int
    """How many more are cut than are ordered."""


class StockUse(Output):
    """The sheets taken from one stock."""

    stock_id: str
    """The stock's id in the Problem."""
    sheets: int
    """How many sheets are cut."""
    cost: Number
    """What they cost together; in `strip_packing`, the length of roll that they use."""


class BandUse(Output):
    """How much of one edge band the parts cut need."""

    name: str
    """The band's name."""
    thickness: Number | None
    """Its thickness, if the parts give it."""
    edges: int
    """How many edges get it."""
    metres: Number
    """The finished length of those edges, in metres whatever the unit, with the overlength."""


class Summary(Output):
    """The plan in figures. Lengths are in the Problem's unit, and areas in its square."""

    sheets: int
    """Sheets cut, of all stock."""
    by_stock: list[StockUse]
    """The sheets to fetch."""
    parts: int
    """Parts cut."""
    sheet_area: Number
    """The area of the sheets cut, edge trim included."""
    part_area: Number
    """The area of the parts cut."""
    leftover_area: Number
    """The area of the leftovers kept."""
    waste_area: Number
    """The rest: trim, kerf and pieces too small to keep."""
    yield_percent: Number
    """Part area over sheet area."""
    cuts: int
    """Cuts on all sheets, without the edge trims."""
    cut_length: Number
    """The length of those cuts."""
    cycles: int | None = None
    """How often the saw is loaded. Null in a plan that was stored before these were counted."""
    fence_settings: int | None = None
    """Runs of cuts of one fence size, over all cycles. Null where `cycles` is."""
    banding: list[BandUse] = []
    """The edge bands, by name."""
    seconds: Number
    """How long the solve took."""


class ModelReport(Output):
    """The integer model behind a plan. With several materials, the sizes are sums."""

    backend: Backend
    """The solver that it ran on."""
    variables: int
    """Its variables."""
    constraints: int
    """Its constraints."""
    solved: bool
    """Whether the model itself was solved to its end. A restricted one may still not prove."""
    details: dict[str, Number] = {}
    """Figures of the method's own, such as what each reduction saved."""


class Plan(Output):
    """A way to cut a Problem. Unless it is partial, a bound proves how good it is."""

    status: Status
    """`optimal` just when the objective meets the bound; `partial` when parts stay unplaced."""
    objective: Number
    """The cost of the sheets and the cycles; in `knapsack` the value cut, in `strip_packing` the
    roll used. With a `goal`, what that minimises."""
    bound: Number | None
    """A proof: no plan for this problem is better. Null in a `partial` plan."""
    gap: Number | None
    """The difference of objective and bound, over the larger of the two."""
    leftover_value: Number = 0
    """What the leftovers are worth."""
    leftover_bound: Number | None = None
    """A proved ceiling on `leftover_value` at this cost, or null."""
    extra_value: Number = 0
    """What the `surplus` is worth."""
    patterns: list[Pattern]
    """The patterns, material by material."""
    kept_patterns: list[int] = []
    """In a revised plan, the indices of the patterns that it took over."""
    unplaced: list[Unplaced] = []
    """What is not cut, and why. Parts that lack the same plates have the same reason."""
    shopping_list: list[Purchase] = []
    """The plates on which a second plan has cut all that is unplaced and fits one."""
    surplus: list[Surplus] = []
    """What is cut beyond the order. Only a part's `extra` or the `goal` allows that."""
    method: str = "auto"
    """The method that made the plan."""
    model: ModelReport | None = None
    """The integer model that the method solved, if it has one."""
    summary: Summary
    """The plan in figures."""


class Progress(Output):
    """Where a running solve stands."""

    objective: Number | None
    """Of the best complete plan so far; null before there is one."""
    bound: Number | None
    """The best bound so far."""
    elapsed: Number
    """Seconds since the solve began."""
