"""Plans to start from. The better they are, the fewer variables survive pricing."""

import numpy as np

from app.solver.core.control import Control
from app.solver.core.greedy import Order, greedy_plan
from app.solver.core.incumbent import Incumbent
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import NONE, best_loads
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import Pool
from app.solver.models.pp_g2.trees import tree_of

PATIENCE = 100  # orders tried in vain before the iterated greedy gives up
MOST_LOADS = 50_000_000  # pieces times part types, at 4 bytes each
MOST_LOTS = 16  # of a part type in the random order, which so does not grow with the quantities
MOST_COPIES = 1 << 29  # in a load, so that two loads add up within 32 bits
LEAST_COST = 1e-9  # added to a panel's relative cost, so that free panels compare by their value


def iterated_greedy(incumbent: Incumbent, rng: np.random.Generator, control: Control) -> None:
    """Section 4.1: of the parts in a random order, pack just enough to beat the best plan."""
    instance = incumbent.instance
    incumbent.offer([], Order.LARGEST)
    worths, areas = np.array(instance.worths, float), np.array(instance.areas, float)
    room = np.array(instance.sheet_areas, float) @ instance.supply
    lots = np.minimum(instance.demand, MOST_LOTS)
    part_types = np.repeat(np.arange(len(lots)), lots)
    copies = -(-instance.demand // np.maximum(lots, 1))[part_types]
    failures = 0
    while (
        failures < PATIENCE
        and incumbent.cheapest.missing
        and not (incumbent.proved or control.stopped)
    ):
        failures += 1
        order = rng.permutation(len(part_types))
        cut = float(instance.total_worth - incumbent.cheapest.missing)
        enough = np.searchsorted((worths[part_types] * copies)[order].cumsum(), cut, "right") + 1
        wanted = np.zeros_like(instance.demand)
        np.add.at(wanted, part_types[order[:enough]], copies[order[:enough]])
        wanted = np.minimum(wanted, instance.demand)
        if areas @ wanted <= room:
            missing = incumbent.cheapest.missing
            incumbent.offer(greedy_plan(instance, wanted, instance.supply.copy()))
            if incumbent.cheapest.missing < missing:
                failures = 0


def round_prices(objective: Objective, pool: Pool, prices: Array, control: Control) -> None:
    """Offer the plan that cuts, panel after panel, the best load of what is still wanted."""
    instance, pieces = objective.instance, len(pool.sizes) + 1
    if pieces * len(prices) > MOST_LOADS:
        return
    wanted, spare, runs = instance.demand.copy(), objective.supply.copy(), []
    costs = np.array(objective.costs, float) / max(*objective.costs, 1) + LEAST_COST
    while wanted.any() and spare.any() and not control.stopped:
        loads = np.zeros((pieces, len(prices)), np.int32)
        values, choices = np.zeros(pieces), np.full(pieces, NONE)
        capped = np.minimum(wanted, MOST_COPIES).astype(np.int32)
        best_loads(pool.moves, instance.type_of, prices, capped, loads, values, choices)
        panel = int(np.argmax(values[pool.panels] / costs * (spare > 0)))
        tree = tree_of(objective, pool, panel, choices.item).limited_to(instance, wanted)
        if not (tree.counts and spare[panel]):
            break
        times = min(tree.repeats(wanted), int(spare[panel]))
        tree.take_from(wanted, times)
        spare[panel] -= times
        runs.append((tree, times))
    objective.incumbent.offer(runs)
