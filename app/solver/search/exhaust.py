"""Exact search: list every pattern that a better plan could use, and choose among them."""

import math
from collections.abc import Generator
from fractions import Fraction

import numpy as np

from app.solver.control import Control
from app.solver.instance import Instance
from app.solver.record import Record
from app.solver.search.builder import Builder, axes_to_build
from app.solver.search.cover import least_cost, most_worth
from app.solver.search.rest import no_rest, rest_of
from app.solver.tree import Tree

MOST_SHEETS = 60  # sizes of stock


def exhaust(
    record: Record, weighting: tuple[list[int], list[int]], effort: float, control: Control
) -> Generator[float, None, bool]:
    """Prove the best plan or find a better one, if that takes only about `effort` seconds.

    Returns whether the patterns could be listed.
    """
    instance, best = record.instance, record.best
    if len(instance.stock) > MOST_SHEETS or instance.shortened or instance.most_parts > 200:
        return False
    shrink = 1 + max(weighting[0] + weighting[1]) // (1 << 40)
    weights = [weight // shrink for weight in weighting[0]]
    capacities = [capacity // shrink for capacity in weighting[1]]
    thresholds = [0] * len(capacities)
    if not best.missing and not instance.is_roll:
        thresholds = _least_weights(instance, weights, capacities, best.cost - 1)
    trees: list[Tree] = []
    values, left = np.array(weights), effort
    for sheet, threshold in enumerate(thresholds):
        for axis in axes_to_build(instance):
            room = min(400_000, int(20_000 + 300_000 * effort))
            rest = (
                rest_of(instance, sheet, axis, values, values) if threshold else no_rest(instance)
            )
            yield rest.work
            builder = Builder(instance, sheet, axis, values, threshold, room, 0, rest)
            while builder.running and left > 0:
                work = builder.run(0.005)
                left -= work
                yield work
            if not builder.complete:
                return False
            found = builder.good_enough()
            if len(trees) + len(found) > 2000 + 15_000 * effort:
                return False
            for start in range(0, len(found), 300):
                trees += [builder.tree(block) for block in found[start : start + 300]]
                yield 0.003
    if best.missing:
        covered = most_worth(instance, trees, effort, control)
    else:
        covered = least_cost(instance, trees, best.cost, effort, control)
    if covered.batches is not None:
        record.offer(covered.batches)
    if not best.missing:
        record.prove(int(min(covered.bound, best.cost)))
    elif covered.solved and record.best.missing:
        record.exhausted = True
        if covered.exact:
            record.prove_worth(instance.total_worth - record.best.missing)
    elif covered.solved:
        record.prove(int(covered.bound))
    yield covered.work
    return True


def _least_weights(
    instance: Instance, weights: list[int], capacities: list[int], budget: int
) -> list[int]:
    """What each pattern of a plan within the budget must weigh, by sheet.

    At `rate`, no pattern is worth more than its sheet costs, and all of them together are worth
    the order. So none can fall short of its cost by more than the order does of the budget.
    """
    rates = [Fraction(c, room) for c, room in zip(instance.costs, capacities, strict=True) if room]
    rate = min(rates, default=0)
    if not rate:
        return [0] * len(capacities)
    order = sum(w * n for w, n in zip(weights, instance.demand.tolist(), strict=True))
    slack = budget - rate * order
    return [min(1 << 61, max(0, math.ceil((cost - slack) / rate))) for cost in instance.costs]
