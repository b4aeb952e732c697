"""The portfolio: which searches run on a material, and in what order.

Two searches share each material's record. One works with patterns and bounds, and the other
anneals the best plan. Plans of either are starts for the second and columns for the first.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain, count

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Record
from app.solver.search.columns import mixed_stock
from app.solver.search.columns.bounded_pricing import Tightener
from app.solver.search.columns.cover import cover
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.generation import Columns
from app.solver.search.exact.completion_bound import rest_of
from app.solver.search.exact.enumeration import exhaust
from app.solver.search.exact.equal_widths import by_families
from app.solver.search.exact.knapsack import load_sheet
from app.solver.search.local import halves
from app.solver.search.local.ruin_recreate import Reworker
from app.solver.search.schedule import Search

LEFTOVER_SHARE = 0.3
POOL = 400  # patterns nearest to breaking even that go into a set cover


def searches(record: Record, seed: int, control: Control) -> list[Search]:
    rngs = [np.random.default_rng([seed, number]) for number in range(2)]
    # If the cost is not proved by then, the last of the time goes to the leftovers alone.
    reserve = LEFTOVER_SHARE * control.remaining if record.instance.keeping else -1

    def cost_is_settled() -> bool:
        return record.cheapest or (control.remaining < reserve and not record.best.missing)

    recutter = mixed_stock.Recutter(record, control)
    if halves.suits(record, control.remaining):
        both = halves.Halves(record, control)
        firsts = [both.squeeze(half, rng) for half, rng in enumerate(rngs)]
    else:
        by_columns = partial(_by_columns, rng=rngs[0], control=control)
        patterns = chain(by_families(record, by_columns), by_columns(record, recutter=recutter))
        second = recutter.run(rngs[1]) if mixed_stock.suits(record.instance) else iter(())
        firsts = [_until(cost_is_settled, search) for search in (patterns, second)]
    return [
        chain(first, _by_reworking(record, rng, cost_is_settled))
        for first, rng in zip(firsts, rngs, strict=True)
    ]


def rehearse(record: Record) -> None:
    """Call every kernel once."""
    control, rng = Control(), np.random.default_rng(0)
    columns = Columns(record, control)
    columns.prove()
    values = np.array(record.instance.areas)
    for stages in (2, 3):
        rest_of(replace(record.instance, stages=stages), 0, 1, values, values)
    annealing = Reworker(record, rng).lower_cost(0.001)
    for _ in chain(annealing, exhaust(record, columns.weighting, 1, control)):
        pass


def _by_reworking(record: Record, rng: np.random.Generator, settled: Callable[[], bool]) -> Search:
    reworker = Reworker(record, rng)
    seconds = 0.01
    while not settled():
        yield from _until(settled, reworker.lower_cost(seconds))
        if record.instance.keeping:  # so that a plan cancelled early has good leftovers too
            yield from reworker.raise_leftovers(seconds / 8)
        yield 0.001
        seconds = min(seconds * 1.2, 0.5)
    yield from reworker.until_stalled()


def _until(done: Callable[[], bool], search: Search) -> Search:
    while not done() and (work := next(search, None)) is not None:
        yield work


def _by_columns(
    record: Record,
    rng: np.random.Generator,
    control: Control,
    recutter: mixed_stock.Recutter | None = None,
) -> Search:
    instance = record.instance
    record.offer([], strategy=1)
    yield 0.001
    columns = Columns(record, control)
    one_sheet = instance.is_knapsack and instance.supply.sum() == 1
    if instance.is_knapsack:
        yield from columns.at_face_value()
    if one_sheet:
        yield from load_sheet(record, np.ones(len(instance.kinds)), 0.1)
    enough = control.remaining * 0.55  # a relaxation is of no use without time to round it
    for work in columns.converge():
        yield work
        if control.remaining < enough:
            break
    columns.prove()
    if one_sheet:
        yield from load_sheet(record, columns.shares, math.inf)
    if columns.relaxation is None:
        return
    diver = Diver(record, columns.pricer, rng, control)
    root: Columns | Tightener = columns
    if not instance.is_knapsack and columns.overproduces():
        root = Tightener(record, diver, columns.master.trees)
    effort, noise = 0.05, 0.0
    for turn in count():
        if isinstance(root, Tightener):
            yield from root.run(4 * effort)
        relaxation = root.relaxation or columns.relaxation
        listed = yield from exhaust(record, root.weighting or columns.weighting, effort, control)
        yield from diver.dive(relaxation, root.master.trees, noise)
        pool = sorted(listed + root.master.trees, key=relaxation.gain)[
            -POOL - 4 * len(relaxation.prices) :
        ]
        pool += [*diver.pool.values(), *(tree for tree, _ in record.nearest.batches)]
        if recutter:
            recutter.known = relaxation, pool + listed
        # SCIP can only be stopped by the clock.
        use_scip = not control.by_work and turn % 2 == 0
        # With few repeats a pool seldom holds a better plan, and dives are the better use of time.
        patience = effort * (1 if isinstance(root, Tightener) else 4)
        cover(record, pool, "scip" if use_scip else "cp_sat", patience, control)
        yield patience
        effort, noise = min(effort * 1.5, 4), 0.5
