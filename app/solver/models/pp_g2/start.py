"""Plans to start from. The better they are, the fewer variables survive pricing."""

import numpy as np

from app.solver.core.control import Control
from app.solver.core.greedy import greedy_plan
from app.solver.core.incumbent import Record
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import NONE, best_loads
from app.solver.models.pp_g2.objective import Goal
from app.solver.models.pp_g2.pool import Pool
from app.solver.models.pp_g2.trees import tree_of

PATIENCE = 100  # orders tried in vain before the iterated greedy gives up
MOST_LOADS = 50_000_000  # pieces times kinds


def iterated_greedy(record: Record, rng: np.random.Generator, control: Control) -> None:
    """Section 4.1: of the parts in a random order, pack just enough to beat the best plan."""
    instance = record.instance
    record.offer([], strategy=1)
    worths, areas = np.array(instance.worths, float), np.array(instance.areas, float)
    room = np.array(instance.sheet_areas, float) @ instance.supply
    # Many copies enter the order in lots, so that its length does not grow with the quantities.
    lots = np.minimum(instance.demand, 16)
    kinds = np.repeat(np.arange(len(lots)), lots)
    copies = -(-instance.demand // np.maximum(lots, 1))[kinds]
    failures = 0
    while failures < PATIENCE and record.best.missing and not (record.proved or control.stopped):
        failures += 1
        order = rng.permutation(len(kinds))
        cut = float(instance.total_worth - record.best.missing)
        enough = np.searchsorted((worths[kinds] * copies)[order].cumsum(), cut, "right") + 1
        wanted = np.zeros_like(instance.demand)
        np.add.at(wanted, kinds[order[:enough]], copies[order[:enough]])
        wanted = np.minimum(wanted, instance.demand)
        if areas @ wanted <= room:
            missing = record.best.missing
            record.offer(greedy_plan(instance, wanted, instance.supply.copy()))
            if record.best.missing < missing:
                failures = 0


def round_prices(goal: Goal, pool: Pool, prices: Array, control: Control) -> None:
    """Offer the plan that cuts, panel after panel, the best load of what is still wanted."""
    instance, pieces = goal.instance, len(pool.sizes) + 1
    if pieces * len(prices) > MOST_LOADS:
        return
    wanted, spare, batches = instance.demand.copy(), goal.supply.copy(), []
    costs = np.array(goal.costs, float) / max(*goal.costs, 1) + 1e-9
    while wanted.any() and spare.any() and not control.stopped:
        loads = np.zeros((pieces, len(prices)), np.int32)
        values, choices = np.zeros(pieces), np.full(pieces, NONE)
        capped = np.minimum(wanted, 1 << 29).astype(np.int32)
        best_loads(pool.moves, instance.kind_of, prices, capped, loads, values, choices)
        panel = int(np.argmax(values[pool.panels] / costs * (spare > 0)))
        tree = tree_of(goal, pool, panel, choices.item).limited_to(instance, wanted)
        if not (tree.counts and spare[panel]):
            break
        times = min(tree.repeats(wanted), int(spare[panel]))
        tree.take_from(wanted, times)
        spare[panel] -= times
        batches.append((tree, times))
    goal.record.offer(batches)
