"""What the material of a plan costs, and each order's share of that."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from app.domain.cutting.plan import Output, Pattern
from app.domain.inventory.records import Figure
from app.domain.planning.worksheet import OrderShare
from app.domain.units import exact, to_micro

_PER_UNIT = 10**9  # sums are kept in billionths, so that only the last step rounds to cents
_PER_CENT = _PER_UNIT // 100


class CostItems(Output):
    """What `material_cost` is made of: the first two, less the third."""

    plates: Figure
    """The plates, each at its cost."""
    stored_leftovers: Figure
    """The leftovers from the rack, at their material's full price by area."""
    new_leftovers: Figure
    """The leftovers that go to the rack, at that price."""


@dataclass(frozen=True)
class Price:
    """Of one sheet."""

    whole: Fraction
    by_area: Fraction  # of what is kept of it
    stored_leftover: bool

    @classmethod
    def of(cls, area: Fraction, rate: float, plate_cost: float | None) -> "Price":
        """Without a plate's cost, the sheet is a stored leftover."""
        if plate_cost is None:
            return cls(area * exact(rate), exact(rate), True)
        # What remains of a free plate earns nothing, or an order would cost less than nothing.
        return cls(exact(plate_cost), min(exact(rate), exact(plate_cost) / area), False)


@dataclass(frozen=True)
class Sawn:
    """The sheets that are cut to one pattern."""

    pattern: Pattern
    sheets: int
    kept_area: Fraction  # of the new leftovers of all these sheets


@dataclass(frozen=True)
class Costs:
    """Each is None if it would include a sheet that has no price."""

    total: float | None
    items: CostItems | None
    by_order: dict[str, float | None]


@dataclass(frozen=True)
class Quotation:
    """A plan from orders, in money."""

    material_cost: float | None
    items: CostItems | None
    orders: list[OrderShare]
    prices: dict[str, Price]  # by stock id


def costs_of(
    runs: Iterable[Sawn], prices: Mapping[str, Price], order_of: Mapping[str, str]
) -> Costs:
    """`prices` goes by stock id, and lacks unpriced stock. `order_of` goes by part id."""
    shares: Counter[str] = Counter()
    unpriced: set[str] = set()
    plates = stored = kept = 0
    for run in (run for run in runs if run.sheets):
        areas: Counter[str] = Counter()
        for part in run.pattern.parts:
            areas[order_of[part.part_id]] += to_micro(part.length) * to_micro(part.width)
        if (price := prices.get(run.pattern.stock_id)) is None:
            unpriced.update(areas)
            continue
        whole = round(run.sheets * price.whole * _PER_UNIT)
        credit = round(run.kept_area * price.by_area * _PER_UNIT)
        if price.stored_leftover:
            stored += whole
        else:
            plates += whole
        kept += credit
        net, area = whole - credit, areas.total()
        shares.update(_rounded({key: net * own for key, own in areas.items()}, area))

    cents = _rounded({key: n for key, n in shares.items() if key not in unpriced}, _PER_CENT)
    by_order = {
        key: None if key in unpriced else cents.get(key, 0) / 100 for key in order_of.values()
    }
    if unpriced:
        return Costs(None, None, by_order)
    items = _rounded({"plates": plates, "stored": stored, "kept": -kept}, _PER_CENT)
    return Costs(
        sum(cents.values()) / 100,
        CostItems(
            plates=items["plates"] / 100,
            stored_leftovers=items["stored"] / 100,
            new_leftovers=-items["kept"] / 100,
        ),
        by_order,
    )


def _rounded(amounts: Mapping[str, int], step: int) -> dict[str, int]:
    """In whole steps that add up to the rounded sum: the largest remainders are rounded up."""
    steps = {key: amount // step for key, amount in amounts.items()}
    missing = (sum(amounts.values()) + step // 2) // step - sum(steps.values())
    for key in sorted(amounts, key=lambda key: -(amounts[key] % step))[:missing]:
        steps[key] += 1
    return steps
