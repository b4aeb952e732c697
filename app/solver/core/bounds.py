"""Lower bounds on cost, in exact arithmetic.

Give each part type any weight, and each sheet a capacity that the weights on no pattern exceed.
Then the sheets of every plan have at least the capacity that the whole order weighs. Area is one
such weighting, and the dual prices of column generation are another (Farley, 1990).
"""

from fractions import Fraction

from app.domain.units import to_micro
from app.solver.core.instance import Instance

EFFORT = 2000  # steps of branching on whole sheets: a few milliseconds
MOST_BRANCHED = 200  # sizes of stock; each is a level of recursion

_Offer = tuple[int, int, int]  # a sheet's capacity, cost and supply


def cost_bound(
    instance: Instance, weights: list[int], capacities: list[int], effort: int = EFFORT
) -> int | None:
    """The least cost of enough capacity, or None if all the stock has too little.

    Whole sheets are counted if that takes at most `effort` steps, and if not, of one size only.
    """
    need = sum(w * n for w, n in zip(weights, instance.demand.tolist(), strict=True))
    if instance.is_roll:  # the capacity is that of the longest section, at the best rate of any
        return -(-need * instance.costs[0] // capacities[0]) if capacities[0] else 0
    rows = zip(capacities, instance.costs, instance.supply.tolist(), strict=True)
    if instance.listed:
        return _as_listed(need, list(rows))
    offers = sorted((row for row in rows if row[0]), key=lambda row: Fraction(row[1], row[0]))
    fractional = _in_fractions(need, offers)
    if not fractional:
        return fractional
    whole = _in_whole_sheets(need, offers, effort) if len(offers) <= MOST_BRANCHED else None
    return _with_last_whole(need, offers) if whole is None else whole


def cycle_bound(instance: Instance, weights: list[int], capacities: list[int]) -> int:
    """The fewest cycles of a plan that cuts everything.

    A place on a pattern yields at most one book of parts in a cycle. So a part type needs its
    demand over the book, rounded up, in places, and each cycle offers those of one sheet.
    """
    places = -(-instance.demand // instance.book)
    need = sum(w * n for w, n in zip(weights, places.tolist(), strict=True))
    return -(-need // max(capacities)) if any(capacities) else 0


def worth_ceiling(instance: Instance, weights: list[int], capacities: list[int]) -> int:
    """The most value that any plan places: parts of most value for their weight fill the stock."""
    room = sum(c * n for c, n in zip(capacities, instance.supply.tolist(), strict=True))
    rows = zip(instance.worths, weights, instance.demand.tolist(), strict=True)
    total = 0
    for worth, weight, wanted in sorted(rows, key=lambda row: Fraction(row[1], row[0])):
        if weight * wanted > room:
            return total + worth * room // weight
        total, room = total + worth * wanted, room - weight * wanted
    return total


def leftover_ceiling(instance: Instance, cost: int) -> Fraction:
    """The most leftover value of a plan that cuts everything at this cost, going by area."""
    if instance.policy is None:
        return Fraction(0)
    demand = instance.demand.tolist()
    rows = zip(instance.sheet_areas, instance.costs, instance.supply.tolist(), strict=True)
    bought, left, most_parts = 0, cost, sum(demand) + int(instance.extra.sum())
    for area, price, supply in sorted(rows, key=lambda row: Fraction(row[1], row[0])):
        supply = min(supply, most_parts)  # every sheet yields a part
        if price * supply >= left and price:
            bought += area * left // price
            break
        bought, left = bought + area * supply, left - price * supply
    free = bought - sum(area * n for area, n in zip(instance.areas, demand, strict=True))
    free *= instance.step**2
    for part_type, block in instance.blocks_by_type.items():  # a gap in a block can be kept too
        padded = (
            (to_micro(part.length) + instance.kerf) * (to_micro(part.width) + instance.kerf)
            for part, _, _ in block.places
        )
        free += demand[part_type] * (instance.areas[part_type] * instance.step**2 - sum(padded))
    return max(instance.rates) * instance.policy.ceiling(free, instance.kerf)


def _as_listed(need: int, offers: list[_Offer]) -> int | None:
    total = 0
    for capacity, cost, supply in offers:
        if need <= capacity * supply:
            return total + cost * -(-need // max(capacity, 1))
        need, total = need - capacity * supply, total + cost * supply
    return None


def _in_fractions(need: int, offers: list[_Offer]) -> int | None:
    total = 0
    for capacity, cost, supply in offers:
        if need <= capacity * supply:
            return total - (-need * cost // capacity)
        need, total = need - capacity * supply, total + cost * supply
    return None if need else total


def _with_last_whole(need: int, offers: list[_Offer]) -> int:
    """The sheet that fractions would split is taken whole, once more or once less.

    The cost is convex in that sheet's count, so no other count is cheaper than both.
    """
    last, left = 0, need
    while left > offers[last][0] * offers[last][2]:
        last, left = last + 1, left - offers[last][0] * offers[last][2]
    (capacity, cost, _), others = offers[last], offers[:last] + offers[last + 1 :]
    counts = {left // capacity, -(-left // capacity)}
    rests = ((n, _in_fractions(max(0, need - n * capacity), others)) for n in counts)
    return min(n * cost + rest for n, rest in rests if rest is not None)


def _in_whole_sheets(need: int, offers: list[_Offer], effort: int) -> int | None:
    best: int | None = None

    def branch(index: int, need: int, spent: int) -> None:
        nonlocal best, effort
        capacity, cost, supply = offers[index]
        for count in range(min(supply, -(-need // capacity)), -1, -1):
            effort -= 1
            rest, total = need - count * capacity, spent + count * cost
            if rest <= 0:
                best = total if best is None else min(best, total)
                continue
            # Fewer of this sheet means more of dearer ones, so the estimate only grows.
            estimate = _in_fractions(rest, offers[index + 1 :])
            if effort < 0 or estimate is None or (best is not None and total + estimate >= best):
                return
            branch(index + 1, rest, total)

    if need:
        branch(0, need, 0)
    return best if effort >= 0 else None
