"""Exact search: list every pattern that a better plan could use, and choose among them."""

import math
from collections.abc import Generator
from fractions import Fraction

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Tree
from app.solver.params import ENUMERATION, EXACT, WORK
from app.solver.search.cover import cover
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound, no_completion_bound

_UNREACHABLE = 1 << 61  # a weight that no pattern has, and that still fits the kernel's sums

Weighting = tuple[list[int], list[int]]  # weights by part type, and capacities by sheet


def enumerate_patterns(
    incumbent: Incumbent, weighting: Weighting, effort: float, control: Control
) -> Generator[float, None, list[Tree]]:
    """Prove the best plan or find a better one, if that takes only about `effort` seconds.

    Returns patterns that a very good plan may use, even if there are too many for a proof.
    """
    instance, best, params = incumbent.instance, incumbent.cheapest, ENUMERATION
    too_large = len(instance.stock) > params.most_sheets or instance.most_parts > params.most_parts
    if too_large or instance.shortened:
        return []
    budget = None if best.missing or instance.is_roll else best.cost - 1
    trees = yield from _patterns_within(instance, weighting, budget, effort)
    if trees is None:
        gap = best.cost - incumbent.bound
        closer = min(gap // params.sample_gaps, instance.dearest // params.sample_sheets)
        if budget is None or not closer:
            return []
        near = incumbent.bound + closer
        return (yield from _patterns_within(instance, weighting, near, effort, sample=True)) or []
    covered = cover(incumbent, trees, "cp_sat", effort, control)
    incumbent.prove_worth(instance.total_worth - covered.least_missing)
    if covered.least_cost < math.inf:
        incumbent.prove(int(covered.least_cost))
    incumbent.exhausted |= covered.solved
    yield effort * (params.solved_share if covered.solved else 1)
    return trees


def _patterns_within(
    instance: Instance,
    weighting: Weighting,
    budget: int | None,
    effort: float,
    sample: bool = False,
) -> Generator[float, None, list[Tree] | None]:
    """Every pattern of every plan within the budget, or None if they are too many.

    A `sample` is the best of those that the effort finds.
    """
    shrink = 1 + max(weighting[0] + weighting[1]) // EXACT.finest
    weights = [weight // shrink for weight in weighting[0]]
    capacities = [capacity // shrink for capacity in weighting[1]]
    thresholds = [0] * len(capacities)
    if budget is not None:
        thresholds = _least_weights(instance, weights, capacities, budget)
    trees: list[Tree] = []
    values, left, params = np.array(weights), effort, ENUMERATION
    room = min(params.most_blocks, int(params.blocks + params.blocks_a_second * effort))
    most = params.patterns + params.patterns_a_second * effort
    for sheet, threshold in enumerate(thresholds):
        for axis in axes_to_build(instance):
            rest = (
                completion_bound(instance, sheet, axis, values, values)
                if threshold
                else no_completion_bound(instance)
            )
            yield rest.work + WORK.builder
            builder = BlockBuilder(instance, sheet, axis, values, threshold, room, 0, rest)
            left = effort * params.sample_share if sample else left
            while builder.running and left > 0:
                work = builder.run(params.step)
                left -= work
                yield work
            if not (builder.complete or sample):
                return None
            found = builder.good_enough()[: params.sample if sample else None]
            if not sample and len(trees) + len(found) > most:
                return None
            for start in range(0, len(found), params.trees_a_step):
                some = found[start : start + params.trees_a_step]
                trees += [builder.tree(block) for block in some]
                yield WORK.tree * len(some)
    return trees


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
    return [min(_UNREACHABLE, max(0, math.ceil((cost - slack) / rate))) for cost in instance.costs]
