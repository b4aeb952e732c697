"""Long runs from mixed stock, where the gain is in small differences of price.

Rounding a relaxation ends with a sheet that is mostly empty. Two moves avoid that: a dive that is
held to a whole number of sheets from the start, and covering a few sheets' parts anew.
"""

import math
from dataclasses import replace

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Record
from app.solver.core.instance import Instance
from app.solver.core.tree import Tree, spare_sheets
from app.solver.search.columns.cover import cover
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.master import Relaxation, key_of
from app.solver.search.columns.pricing import Grid, Pricer
from app.solver.search.local.ruin_recreate import Reworker
from app.solver.search.schedule import Search

MOST_PATTERNS = 300
MOST_SHEETS = 12  # sizes of stock
EFFORT = 0.12  # seconds for one covering


def suits(instance: Instance) -> bool:
    mixed = len(set(instance.costs)) > 1 and len(instance.costs) <= MOST_SHEETS
    return bool(mixed and instance.demand.mean() >= 15)


class Recutter:
    """Its pool and prices are filled in by the search that generates columns."""

    def __init__(self, record: Record, control: Control) -> None:
        self.record, self.control = record, control
        self.known: tuple[Relaxation, list[Tree]] | None = None

    def run(self, rng: np.random.Generator) -> Search:
        record, instance = self.record, self.record.instance
        reworker = Reworker(record, rng)
        pricer = Pricer(instance, Grid.of(instance), self.control.halt)
        diver = Diver(record, pricer, rng, self.control)
        while True:
            yield from reworker.lower_cost(0.02)
            if self.known is None or record.best.missing:
                continue
            relaxation, pool = self.known
            sheets = math.ceil(sum(amount for _, amount in relaxation.used) - 1e-6)
            yield from diver.dive(relaxation, pool, 0.5, sheets)
            yield self._recut(relaxation, pool + list(diver.pool.values()), rng)

    def _recut(self, relaxation: Relaxation, pool: list[Tree], rng: np.random.Generator) -> float:
        instance, best = self.record.instance, self.record.best
        losses = np.array([max(0.0, -relaxation.gain(tree)) for tree, _ in best.batches])
        # The sheets that lose most at the relaxation's prices, and some others to trade parts with.
        keys = (losses + losses.mean() + 1e-9) / rng.exponential(size=len(losses))
        taken = np.zeros(len(losses), np.int64)
        taken[np.argsort(-keys)[: rng.integers(10, 40)]] = rng.integers(1, 4)
        taken = np.minimum(taken, [n for _, n in best.batches])
        pairs = list(zip(best.batches, taken.tolist(), strict=True))
        rest = [(tree, had - n) for (tree, had), n in pairs if had > n]
        wanted = np.zeros_like(instance.demand)
        for (tree, _), n in pairs:
            tree.take_from(wanted, -n)
        part = Record(replace(instance, demand=wanted, supply=spare_sheets(instance, rest)))
        part.offer([(tree, n) for (tree, _), n in pairs if n])
        trimmed = (tree.limited_to(instance, wanted) for tree in pool)
        usable = {key_of(tree): tree for tree in trimmed if tree.counts}
        trees = sorted(usable.values(), key=relaxation.gain)[-MOST_PATTERNS:]
        cover(part, trees, "cp_sat" if self.control.by_work else "scip", EFFORT, self.control)
        self.record.offer(rest + part.best.batches)
        return EFFORT + 3e-5 * len(pool)
