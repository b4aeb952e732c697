"""What to buy, and what to throw out."""

from typing import Literal

from app.domain.cutting.plan import Output, Purchase
from app.domain.inventory.records import Figure
from app.domain.units import Unit

IdleCause = Literal["material_unused", "no_part_fits", "passed_over"]


class Purchases(Output):
    """What the open orders need of one material beyond its free stock."""

    material: str
    """The material's code."""
    unit: Unit
    """The material's unit."""
    orders: list[str]
    """The ids of the open orders counted. A job for them gives a checked `shopping_list`."""
    parts: int
    """Their open parts of this material, and those that accepted plans leave out. No extras."""
    part_area: Figure
    """The area of those parts at cut size, in the square of the unit."""
    free_plates: int
    """Sheets on hand that no plan holds. A plate that is bought on demand has none."""
    free_leftovers: int
    """Leftovers on the rack that no plan holds."""
    minimum_plates: int
    """Proved: no plan cuts the parts with fewer bought plates, of whichever sizes."""
    estimated_plates: int
    """An estimate from sizes and areas. A plan may need more or fewer."""
    estimate: list[Purchase]
    """Which plates those are."""
    estimated_cost: Figure | None
    """What they cost. Null if one of them has no `cost`."""
    unfit_parts: int
    """Parts that no plate to be bought can give. The minimum and the estimate leave them out."""
    unfit_reasons: list[str]
    """Why, with the order's name. At most 20."""


class IdleLeftover(Output):
    """A leftover that has lain long, and is unlikely to be used."""

    id: str
    """The leftover's id, to scrap it by."""
    code: str
    """What its label says."""
    length: Figure
    """One side."""
    width: Figure
    """The other side."""
    location: str | None
    """Its place on the rack."""
    age_days: int
    """Whole days on the rack."""
    cause: IdleCause
    """`material_unused`: nothing of the material was cut or ordered. `no_part_fits`: none of the
    parts ordered fits it. `passed_over`: some fit, but many plates were cut while it lay there."""
    reason: str
    """The same for people, with the figures."""


class IdleLeftovers(Output):
    """The leftovers of one material that could be thrown out."""

    material: str
    """The material's code."""
    unit: Unit
    """The material's unit."""
    pieces: int
    """How many there are."""
    area: Figure
    """Their area, in the square of the unit."""
    value: Figure | None
    """That area at today's price of the material. Null if none of its plates has a cost."""
    leftovers: list[IdleLeftover]
    """The 500 that have lain longest, the oldest first."""
