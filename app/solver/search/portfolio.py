"""The portfolio: which searches run on a material, and in what order.

Two searches share each material's incumbent. One works with patterns and bounds, and the other
anneals the best plan. Plans of either are starts for the second and columns for the first.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain, count

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.search.columns import mixed_stock
from app.solver.search.columns.bounded_pricing import BoundedPricing
from app.solver.search.columns.cover import cover
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.generation import Columns
from app.solver.search.exact.completion_bound import completion_bound
from app.solver.search.exact.enumeration import enumerate_patterns
from app.solver.search.exact.equal_widths import by_equal_widths
from app.solver.search.exact.knapsack import fill_best_first
from app.solver.search.local import halves
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.schedule import Search

LEFTOVER_SHARE = 0.3
POOL = 400  # patterns nearest to breaking even that go into a set cover


def searches(incumbent: Incumbent, seed: int, control: Control) -> list[Search]:
    rngs = [np.random.default_rng([seed, number]) for number in range(2)]
    # If the cost is not proved by then, the last of the time goes to the leftovers alone.
    reserve = LEFTOVER_SHARE * control.remaining if incumbent.instance.policy else -1

    def cost_is_settled() -> bool:
        return incumbent.cost_is_settled or (
            control.remaining < reserve and not incumbent.cheapest.missing
        )

    mixed = mixed_stock.MixedStock(incumbent, control)
    if halves.suits(incumbent, control.remaining):
        both = halves.Halves(incumbent, control)
        firsts = [both.compress(half, rng) for half, rng in enumerate(rngs)]
    else:
        by_columns = partial(_by_columns, rng=rngs[0], control=control)
        patterns = chain(by_equal_widths(incumbent, by_columns), by_columns(incumbent, mixed=mixed))
        second = mixed.run(rngs[1]) if mixed_stock.suits(incumbent.instance) else iter(())
        firsts = [_until(cost_is_settled, search) for search in (patterns, second)]
    return [
        chain(first, _by_annealing(incumbent, rng, cost_is_settled))
        for first, rng in zip(firsts, rngs, strict=True)
    ]


def warm_up(incumbent: Incumbent) -> None:
    """Call every kernel once."""
    control, rng = Control(), np.random.default_rng(0)
    columns = Columns(incumbent, control)
    columns.prove()
    values = np.array(incumbent.instance.areas)
    for stages in (2, 3):
        completion_bound(replace(incumbent.instance, stages=stages), 0, 1, values, values)
    annealing = RuinRecreate(incumbent, rng).lower_cost(0.001)
    for _ in chain(annealing, enumerate_patterns(incumbent, columns.weighting, 1, control)):
        pass


def _by_annealing(
    incumbent: Incumbent, rng: np.random.Generator, settled: Callable[[], bool]
) -> Search:
    annealing = RuinRecreate(incumbent, rng)
    seconds = 0.01
    while not settled():
        yield from _until(settled, annealing.lower_cost(seconds))
        if incumbent.instance.policy:  # so that a plan cancelled early has good leftovers too
            yield from annealing.raise_leftovers(seconds / 8)
        yield 0.001
        seconds = min(seconds * 1.2, 0.5)
    yield from annealing.until_stalled()


def _until(done: Callable[[], bool], search: Search) -> Search:
    while not done() and (work := next(search, None)) is not None:
        yield work


def _by_columns(
    incumbent: Incumbent,
    rng: np.random.Generator,
    control: Control,
    mixed: mixed_stock.MixedStock | None = None,
) -> Search:
    instance = incumbent.instance
    incumbent.offer([], strategy=1)
    yield 0.001
    columns = Columns(incumbent, control)
    one_sheet = instance.is_knapsack and instance.supply.sum() == 1
    if instance.is_knapsack:
        yield from columns.at_face_value()
    if one_sheet:
        yield from fill_best_first(incumbent, np.ones(len(instance.part_types)), 0.1)
    enough = control.remaining * 0.55  # a relaxation is of no use without time to round it
    for work in columns.converge():
        yield work
        if control.remaining < enough:
            break
    columns.prove()
    if one_sheet:
        yield from fill_best_first(incumbent, columns.shares, math.inf)
    if columns.relaxation is None:
        return
    diver = Diver(incumbent, columns.pricer, rng, control)
    root: Columns | BoundedPricing = columns
    if not instance.is_knapsack and columns.overproduces():
        root = BoundedPricing(incumbent, diver, columns.master.trees)
    effort, noise = 0.05, 0.0
    for turn in count():
        if isinstance(root, BoundedPricing):
            yield from root.run(4 * effort)
        relaxation = root.relaxation or columns.relaxation
        listed = yield from enumerate_patterns(
            incumbent, root.weighting or columns.weighting, effort, control
        )
        yield from diver.dive(relaxation, root.master.trees, noise)
        pool = sorted(listed + root.master.trees, key=relaxation.gain)[
            -POOL - 4 * len(relaxation.prices) :
        ]
        pool += [*diver.pool.values(), *(tree for tree, _ in incumbent.nearest.runs)]
        if mixed:
            mixed.known = relaxation, pool + listed
        # SCIP can only be stopped by the clock.
        use_scip = not control.by_work and turn % 2 == 0
        # With few repeats a pool seldom holds a better plan, and dives are the better use of time.
        patience = effort * (1 if isinstance(root, BoundedPricing) else 4)
        cover(incumbent, pool, "scip" if use_scip else "cp_sat", patience, control)
        yield patience
        effort, noise = min(effort * 1.5, 4), 0.5
