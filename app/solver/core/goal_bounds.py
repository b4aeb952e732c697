"""Bounds on a goal that hold for every legal pattern, for where the model holds only some."""

from dataclasses import replace
from fractions import Fraction

from app.domain.cutting.problem import Goal
from app.domain.units import MICRO
from app.solver.core.bounds import cost_bound
from app.solver.core.instance import Instance, common_step


def goal_bound(instance: Instance, goal: Goal, least_cost: int) -> Fraction:
    """For plans that cut everything, none of which costs less than so many cost steps."""
    if goal.minimise == "cut_length":
        return _cut_length(instance)
    cost = least_cost * instance.cost_step
    if goal.minimise == "cost" or (goal.minimise == "net_cost" and not instance.policy):
        return cost
    demand = instance.demand.tolist()
    part_area = sum(area * n for area, n in zip(instance.part_areas, demand, strict=True))
    prices = [row.price / row.area for row in instance.stock]
    if goal.minimise == "net_cost":
        # A leftover never earns more than its area cost, and the parts' area earns nothing.
        paid = min(1 - row.worth / row.price if row.price else 0 for row in instance.stock)
        return paid * cost + (1 - paid) * min(prices) * part_area
    if instance.policy or goal.overproduction or instance.extra.any():
        return Fraction(0)
    areas, step = common_step(row.area for row in instance.stock)
    by_area = cost_bound(replace(instance, costs=areas), instance.areas, instance.sheet_areas) or 0
    return Fraction(max(by_area * step, cost / (max(prices) or 1), part_area) - part_area)


def _cut_length(instance: Instance) -> Fraction:
    """A part that does not span its sheet has a cut at one end, which it shares with one other."""
    spans = [set(sizes) for sizes in instance.sheets.T.tolist()]
    least: dict[int, int] = {}
    for part_type, size in zip(
        instance.type_of.tolist(), instance.orientations.tolist(), strict=True
    ):
        ends = sum(
            size[1 - axis] * instance.step - instance.kerf
            for axis in (0, 1)
            if size[axis] not in spans[axis]
        )
        least[part_type] = min(ends, least.get(part_type, ends))
    return Fraction(
        sum(n * int(instance.demand[part_type]) for part_type, n in least.items()), 2 * MICRO
    )
