"""What ties a plan to the shop: its orders, its sheets, and how the sawing went."""

from datetime import date, datetime

from pydantic import BaseModel, Field

from app.domain.cutting.plan import BandUse, Output, Summary
from app.domain.cutting.problem import Defect, Saw
from app.domain.inputs import Count, Input, Name
from app.domain.inventory.material import Material, effective_saw
from app.domain.inventory.records import Figure


class Origin(Output):
    """The order line behind a part of a Problem."""

    part_id: str
    """The part's id in the Problem and the Plan."""
    order_id: str
    """The order's id."""
    order_reference: str | None
    """The order's reference when the job was made."""
    line: int
    """The line's number in the order, from 1."""
    line_id: str | None
    """Your own key for the line."""
    stack: str | None = None
    """The line's stack. In the Problem it has a number too if another has the same name."""


class TracedPart(Origin):
    """An order line, and how much of it a plan cuts."""

    line: int
    """The line's number in the order as it is now, from 1."""
    placed: int
    """How many the plan cuts."""
    fields: dict[str, str] = Field(default={})
    """Your own data about the line, as it is now."""


class OrderHead(Output):
    """What an order is known by."""

    id: str
    """The order's id."""
    reference: str | None
    """Your own key for it. This and the next three are as the order has them now."""
    name: str | None
    """For people."""
    customer: str | None
    """Who waits for it."""
    due: date | None
    """The day by which it is wanted."""
    created_at: datetime
    """When it was stored."""


class OrderShare(OrderHead):
    """What an order gets from a plan: as planned, and once that is completed, as it was cut."""

    mark: str | None = None
    """The letter on its parts in drawings and on labels. Null if it is the plan's only order."""
    fields: dict[str, str]
    """Your own data about the whole order."""
    material_cost: Figure | None
    """Its share of each sheet, by part area. Null if one of its sheets has no price."""
    parts: int
    """Its good parts, the extra ones included."""
    spoiled: int
    """Its parts that were cut but cannot be used. It pays for them too."""
    area: Figure
    """Of its good parts at their cut sizes, in the unit squared."""
    band_metres: Figure
    """The edge band that they need, with the overlength."""
    banding: list[BandUse]
    """The same for each band."""


class MatchOrigin(Output):
    """The match of an order behind a match of a Problem."""

    match_id: str
    """The match's id in the Problem and the Plan."""
    order_id: str
    """The order's id."""
    id: str
    """The match's id in the order."""
    part_ids: list[str]
    """The parts of one block, by their ids in the Problem."""


class TracedMatch(MatchOrigin):
    """A match of an order, and how many blocks of it a plan cuts."""

    placed: int
    """How many blocks the plan cuts."""


class SheetRun(Output):
    """The sheets that are cut to one pattern. Sheets are numbered through the plan, from 1."""

    pattern: int
    """The index in the plan's `patterns`."""
    first_sheet: int
    """The number of the first of these sheets."""
    last_sheet: int
    """The number of the last."""
    stock_id: str
    """The stock's id in the Problem."""
    code: str | None
    """The label code, if the sheet is a stored leftover."""
    location: str | None
    """Where to fetch it."""


class SpoiledPart(Input):
    """Parts that were cut but cannot be used."""

    part_id: Name
    """The part's id in the Plan."""
    quantity: Count = 1
    """How many."""
    match_id: Name | None = None
    """The match that they belong to, by its id in the Plan. Each costs one whole block. Without it,
    they are loose parts as far as the plan cuts any, and else those of blocks."""


class Completion(Input):
    """What went otherwise than planned. Empty: nothing."""

    discarded_leftovers: list[Name] = Field(default_factory=list)
    """The codes of new leftovers that were thrown away."""
    spoiled_parts: list[SpoiledPart] = Field(default_factory=list)
    """They reopen on their orders."""
    uncut_sheets: list[Count] = Field(default_factory=list)
    """The numbers of sheets that were not cut. They go back to stock, and their parts reopen."""
    location: Name | None = None
    """Where the new leftovers were put, for those that have no location yet."""

    @property
    def as_planned(self) -> bool:
        return not (self.discarded_leftovers or self.spoiled_parts or self.uncut_sheets)


class CutPart(Output):
    """What came of a part of a completed plan."""

    part_id: str
    """The part's id in the Plan."""
    good: int
    """How many were cut and can be used."""
    spoiled: int
    """How many were cut and cannot, with the other fronts of a spoiled block."""


class AsCut(Output):
    """What was really cut."""

    summary: Summary
    """Without the uncut sheets. Spoiled parts and discarded leftovers count as waste."""
    leftovers: int
    """How many went on the rack."""
    parts: list[CutPart]
    """Each part of the Problem."""


class Sawing(BaseModel):
    """The settings of a material that decide whether a pattern can be cut as drawn."""

    thickness: float | None
    has_grain: bool
    saw: Saw  # without its costs
    oversize: float = 0
    premill: float = 0

    @classmethod
    def of(cls, material: Material) -> "Sawing":
        return cls(
            thickness=material.thickness,
            has_grain=material.has_grain,
            saw=effective_saw(material).model_copy(update={"cycle_cost": 0, "cut_cost": 0}),
            oversize=material.oversize,
            premill=material.premill,
        )


class InventorySnapshot(BaseModel):
    """What a job from orders took for granted, beyond its Problem. Accepting checks it again."""

    revisions: dict[str, int]  # by order id
    materials: dict[str, Sawing]
    turned: list[str]  # leftovers whose grain runs along their width
    defects: dict[str, list[Defect]] = {}  # by stock id, as the inventory had them
    parts: list[Origin]
    matches: list[MatchOrigin] = []
    rates: dict[str, float | None] = {}  # each material's full price by area
    # By part id, where the line's key is not its number. None: no line can be told to be it.
    line_keys: dict[str, str | None] = {}

    def line_key(self, part: Origin) -> str | None:
        return self.line_keys.get(part.part_id, str(part.line))
