"""Long runs from mixed stock, where the gain is in small differences of price.

Rounding a relaxation ends with a sheet that is mostly empty. Two moves avoid that: a dive that is
held to a whole number of sheets from the start, and covering a few sheets' parts anew.
"""

import math
from dataclasses import replace

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Tree, spare_sheets
from app.solver.search.columns.cover import cover
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.master import Relaxation, key_of
from app.solver.search.columns.pricing import Grid, Pricer
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.schedule import Search

MOST_PATTERNS = 300
MOST_SHEETS = 12  # sizes of stock
EFFORT = 0.12  # seconds for one covering


def suits(instance: Instance) -> bool:
    mixed = len(set(instance.costs)) > 1 and len(instance.costs) <= MOST_SHEETS
    return bool(mixed and instance.demand.mean() >= 15)


class MixedStock:
    """Its pool and prices are filled in by the search that generates columns."""

    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        self.incumbent, self.control = incumbent, control
        self.known: tuple[Relaxation, list[Tree]] | None = None

    def run(self, rng: np.random.Generator) -> Search:
        incumbent, instance = self.incumbent, self.incumbent.instance
        annealing = RuinRecreate(incumbent, rng)
        pricer = Pricer(instance, Grid.of(instance), self.control.halt)
        diver = Diver(incumbent, pricer, rng, self.control)
        while True:
            yield from annealing.lower_cost(0.02)
            if self.known is None or incumbent.cheapest.missing:
                continue
            relaxation, pool = self.known
            sheets = math.ceil(sum(amount for _, amount in relaxation.used) - 1e-6)
            yield from diver.dive(relaxation, pool, 0.5, sheets)
            yield self._cover_some_anew(relaxation, pool + list(diver.pool.values()), rng)

    def _cover_some_anew(
        self, relaxation: Relaxation, pool: list[Tree], rng: np.random.Generator
    ) -> float:
        instance, best = self.incumbent.instance, self.incumbent.cheapest
        losses = np.array([max(0.0, -relaxation.gain(tree)) for tree, _ in best.runs])
        # The sheets that lose most at the relaxation's prices, and some others to trade parts with.
        keys = (losses + losses.mean() + 1e-9) / rng.exponential(size=len(losses))
        taken = np.zeros(len(losses), np.int64)
        taken[np.argsort(-keys)[: rng.integers(10, 40)]] = rng.integers(1, 4)
        taken = np.minimum(taken, [n for _, n in best.runs])
        pairs = list(zip(best.runs, taken.tolist(), strict=True))
        rest = [(tree, had - n) for (tree, had), n in pairs if had > n]
        wanted = np.zeros_like(instance.demand)
        for (tree, _), n in pairs:
            tree.take_from(wanted, -n)
        part = Incumbent(replace(instance, demand=wanted, supply=spare_sheets(instance, rest)))
        part.offer([(tree, n) for (tree, _), n in pairs if n])
        trimmed = (tree.limited_to(instance, wanted) for tree in pool)
        usable = {key_of(tree): tree for tree in trimmed if tree.counts}
        trees = sorted(usable.values(), key=relaxation.gain)[-MOST_PATTERNS:]
        cover(part, trees, "cp_sat" if self.control.by_work else "scip", EFFORT, self.control)
        self.incumbent.offer(rest + part.cheapest.runs)
        return EFFORT + 3e-5 * len(pool)
