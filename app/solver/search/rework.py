"""Improves the best plan by ruin and recreate, on all its sheets or on some of them."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.record import Record, Solution
from app.solver.search.annealer import Annealer, Temper
from app.solver.tree import Batch, Tree, spare_sheets

STEP = 0.005  # seconds of work between looks at the clock and the record
MOST_SHEETS = 1500


class Reworker:
    """Runs of ruin and recreate, each from the best plan at its start."""

    def __init__(self, record: Record, rng: np.random.Generator) -> None:
        self.record, self.rng = record, rng
        self.instance = instance = record.instance
        areas = np.array(instance.areas, float)
        rates = instance.relative_costs / np.array(instance.sheet_areas, float)
        self.worth = areas * (rates.max() or 1 / max(instance.sheet_areas))
        self.unit = float(self.worth @ instance.demand / instance.demand.sum())

    def run(self, seconds: float, start: Solution | None = None) -> Generator[float, None, None]:
        """Try to save a sheet, or with mixed stock to find cheaper ones, for about so long."""
        instance, rng, record = self.instance, self.rng, self.record
        start = start or record.best
        size = int(rng.choice([8, 16, 40, MOST_SHEETS]))
        trees, frozen = window(start.batches, size, rng)
        supply = spare_sheets(instance, frozen)
        wanted = start.wanted.copy()
        costs = instance.relative_costs
        budget = math.inf
        places = len(trees) + (0 if len(instance.stock) == 1 else 4 + min(len(trees), 60))
        if start.missing:
            places += 1
        elif len(instance.stock) == 1 or rng.random() < 0.5:
            spent = sum(costs[tree.sheet] for tree in trees)
            dearest = max(instance.costs)
            budget = spent - max((1 + start.cost - record.best.cost) / dearest, 2e-9)
            while trees and spent > budget + 1e-10:
                spent -= costs[trees[0].sheet]
                trees.pop(0).take_from(wanted, -1)
        annealer = Annealer(instance, max(places, 1), rng)
        if not all(map(annealer.takes, trees)):
            return
        temper = Temper(moves=int(rng.choice([5, 8, 12])), stubborn=rng.choice([0, 3e-5, 2e-4]))
        annealer.load(trees, wanted, supply, self.worth, temper, budget)
        heat = self.unit * rng.choice([0.05, 0.12, 0.3])
        steps = max(2, round(seconds / STEP))
        seen = record.best
        for step in range(steps):
            improved = annealer.run(heat * 0.1 ** (step / (steps - 1)), min(STEP, seconds / 2))
            if improved and annealer.state["best_missing"] == 0:
                record.offer(frozen + [(tree, 1) for tree in annealer.trees()])
                if budget < math.inf:
                    return
                seen = record.best
            yield STEP
            if record.best.rank[:2] < seen.rank[:2]:
                return
        record.offer(frozen + [(tree, 1) for tree in annealer.trees()])


def window(
    batches: list[Batch], size: int, rng: np.random.Generator
) -> tuple[list[Tree], list[Batch]]:
    """Up to `size` sheets to work on, emptiest first, and the batches that stay as they are."""
    fills = np.array([tree.fill for tree, _ in batches])
    copies = np.minimum([count for _, count in batches], size).astype(np.int64)
    owner = np.repeat(np.arange(len(batches)), copies)
    # Roomy sheets are the likelier, and further copies of one pattern the less likely.
    rank = np.arange(len(owner)) - np.repeat(np.cumsum(copies) - copies, copies)
    keys = (1.02 - fills[owner]) / (1 + rank) / rng.exponential(size=len(owner))
    if len(owner):
        keys[np.searchsorted(owner, fills.argmin())] = math.inf
    chosen = owner[np.argsort(-keys)[:size]]
    taken = np.bincount(chosen, minlength=len(batches)).tolist()
    trees = [batches[index][0] for index in chosen[np.argsort(fills[chosen])].tolist()]
    rest = [(tree, n - out) for (tree, n), out in zip(batches, taken, strict=True) if n > out]
    return trees, rest
