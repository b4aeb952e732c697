"""The ledger: every change of the stock, and what a period's changes add up to."""

from datetime import datetime
from typing import Literal

from app.domain.cutting.plan import Output
from app.domain.inventory.records import Figure
from app.domain.units import Unit

StockKind = Literal["plate", "leftover"]
MovementKind = Literal[
    "receipt", "reservation", "release", "consumption", "new_leftover", "scrapping", "correction"
]


class Movement(Output):
    """One change of one plate or leftover. It is never altered or removed."""

    id: str
    """The movement's id."""
    created_at: datetime
    """When it happened."""
    kind: MovementKind
    """What happened."""
    material: str
    """The material's code."""
    stock_kind: StockKind
    """Whether a plate or a leftover moved."""
    stock_id: str
    """The plate's or the leftover's id."""
    quantity: int
    """The change in sheets on hand."""
    reserved: int
    """The change in sheets reserved."""
    area: Figure
    """The change in area on hand."""
    part_area: Figure
    """In a `consumption`, the area of the good parts that the sheets gave."""
    cost: Figure | None
    """In a `consumption` of priced plates, what they cost together."""
    plan_id: str | None
    """The plan that caused it."""
    note: str | None
    """Why, if that was said."""


class Usage(Output):
    """What became of one material in a period. Areas are in the square of its unit."""

    material: str
    """The material's code."""
    unit: Unit
    """The material's unit."""
    plates_used: int
    """Sheets of plates that were cut."""
    plate_cost: Figure
    """What the priced ones among them cost."""
    leftovers_made: int
    """Leftovers that cutting gave, those discarded at once included."""
    leftovers_used: int
    """Leftovers that were cut."""
    leftovers_scrapped: int
    """Leftovers that were thrown away, at the saw or from the rack."""
    sheet_area: Figure
    """The area of all plates and leftovers that were cut."""
    part_area: Figure
    """The area of the good parts."""
    yield_percent: Figure | None
    """Part area over sheet area. Null if nothing was cut."""
    rack_pieces: int
    """Leftovers on the rack at the period's end."""
    rack_area: Figure
    """Their area."""
    rack_value: Figure | None
    """That area at today's price of the material. Null if none of its plates has a cost."""
