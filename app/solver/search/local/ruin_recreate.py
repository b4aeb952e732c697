"""Improves the best plan by ruin and recreate, on all its sheets or on some of them."""

import math
from dataclasses import replace

import numpy as np

from app.solver.core.incumbent import Incumbent, Solution
from app.solver.core.tree import Run, Tree, spare_sheets
from app.solver.search.local.annealer import Annealer, AnnealParams, node_room
from app.solver.search.schedule import Search

STEP = 0.005  # seconds of work between looks at the clock and the incumbent
MOST_SHEETS = 1500
PATIENCE = 0.012  # seconds of fruitless work on leftovers, for each part
MOST_PATIENCE = 1.5


class RuinRecreate:
    """Runs of ruin and recreate, each from the best plan at its start."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator) -> None:
        self.incumbent, self.rng = incumbent, rng
        self.instance = instance = incumbent.instance
        areas = np.array(instance.areas, float)
        rates = instance.relative_costs / np.array(instance.sheet_areas, float)
        self.worth = areas * (rates.max() or 1 / max(instance.sheet_areas))
        self.unit = float(self.worth @ instance.demand / instance.demand.sum())
        self.mixed = len(instance.stock) > 1 or instance.is_roll
        if instance.is_knapsack:  # scaled so that the first plan's sheets are worth about 1 each
            best = incumbent.cheapest
            sheets = sum(count for _, count in best.runs)
            cut = instance.total_worth - best.missing
            self.worth = np.array([worth * sheets / cut for worth in instance.worths])
            self.unit = sheets / float((instance.demand - best.wanted).sum())

    def lower_cost(self, seconds: float) -> Search:
        """Try to save a sheet, or with mixed stock to find cheaper ones, for about so long."""
        instance, rng, start = self.instance, self.rng, self.incumbent.nearest
        trees, frozen = self._window(start, int(rng.choice([8, 16, 40, MOST_SHEETS])))
        wanted, budget = start.wanted.copy(), math.inf
        places = self._places(trees) + bool(start.missing)
        if not start.missing and (not self.mixed or rng.random() < 0.3):
            # The emptiest sheets go, and their parts wait for room on the others.
            spent = sum(tree.cost for tree in trees) / instance.dearest
            budget = spent - max(1 / instance.dearest, 2e-9)
            while trees and spent > budget + 1e-10:
                spent -= trees[0].cost / instance.dearest
                trees.pop(0).take_from(wanted, -1)
        annealer = Annealer(instance, places, rng, trees)
        params = AnnealParams(
            moves=int(rng.choice([5, 8, 12])), weight_growth=rng.choice([0, 3e-5, 2e-4])
        )
        if instance.is_knapsack:
            params = replace(
                params, weight_growth=0, missing_weight=1, piece_weight=0.05, free_weight=0
            )
            wanted = np.minimum(wanted, places * instance.most_parts)
        annealer.load(trees, wanted, spare_sheets(instance, frozen), self.worth, params, budget)
        temperature = self.unit * rng.choice(
            [0.05, 0.12, 0.3] if budget < math.inf else [0.01, 0.04, 0.1]
        )
        yield from self._cool(annealer, frozen, temperature, seconds, hasty=budget < math.inf)

    def raise_leftovers(self, seconds: float) -> Search:
        """Try to keep more at the same cost, for about so long."""
        instance, rng, start = self.instance, self.rng, self.incumbent.cheapest
        trees, frozen = self._window(start, int(rng.choice([3, 6, 12, 40])))
        annealer = Annealer(instance, self._places(trees), rng, trees)
        annealer.value_leftovers()
        params = AnnealParams(
            moves=int(rng.choice([5, 8, 12])),
            missing_weight=rng.choice([2, 4]),
            piece_weight=rng.choice([0.1, 0.5]),
            free_weight=rng.choice([0, 0.3]),
            keep_weight=rng.choice([0.3, 1]),
            weight_growth=rng.choice([0, 1e-4]),
        )
        budget = sum(instance.relative_costs[tree.sheet] for tree in trees)
        supply = spare_sheets(instance, frozen)
        annealer.load(trees, start.wanted, supply, self.worth, params, budget)
        temperature = self.unit * rng.choice([0.05, 0.2, 0.6])
        yield from self._cool(annealer, frozen, temperature, seconds, hasty=False)

    def until_stalled(self) -> Search:
        """Work on the leftovers until they meet their bound, or have not grown for a while."""
        incumbent = self.incumbent
        patience = min(PATIENCE * int(self.instance.demand.sum()), MOST_PATIENCE)
        fruitless = 0.0
        while not incumbent.stalled:
            before = incumbent.cheapest.kept[0]
            seconds = patience / self.rng.choice([6, 12, 24])
            yield from self.raise_leftovers(seconds)
            value = incumbent.cheapest.kept[0]
            fruitless = 0.0 if value > before * (1 + 1e-4) else fruitless + seconds
            if fruitless > patience or (incumbent.proved and value >= incumbent.leftover_bound):
                incumbent.stalled = True

    def _places(self, trees: list[Tree]) -> int:
        return max(1, len(trees) + self.mixed * (8 + min(len(trees), 60)))

    def _cool(
        self, annealer: Annealer, frozen: list[Run], temperature: float, seconds: float, hasty: bool
    ) -> Search:
        """Anneal, and offer the best plan. A `hasty` run ends as soon as all its parts are in."""
        incumbent = self.incumbent
        rank = incumbent.cheapest.rank
        steps = max(4, round(seconds / STEP))
        improved = False
        for step in range(steps):
            improved |= annealer.run(temperature * 0.1 ** (step / (steps - 1)), seconds / steps)
            done = step + 1 == steps or (hasty and annealer.state["best_missing"] == 0)
            if improved and (done or step % 16 == 15):
                incumbent.offer(frozen + [(tree, 1) for tree in annealer.trees()])
                improved, rank = False, incumbent.cheapest.rank
            yield seconds / steps
            if done or incumbent.cheapest.rank < rank:
                return

    def _window(self, start: Solution, size: int) -> tuple[list[Tree], list[Run]]:
        """Up to `size` sheets to work on, emptiest first, and the runs that stay as they are."""
        runs, room = start.runs, node_room(self.instance)
        fills = np.array([tree.fill for tree, _ in runs])
        copies = np.array([min(n, size) * (len(tree.nodes) < room) for tree, n in runs], int)
        owner = np.repeat(np.arange(len(runs)), copies)
        # Roomy sheets are the likelier, and further copies of one pattern the less likely.
        rank = np.arange(len(owner)) - np.repeat(np.cumsum(copies) - copies, copies)
        keys = (1.02 - fills[owner]) / (1 + rank) / self.rng.exponential(size=len(owner))
        if len(owner):
            keys[fills[owner].argmin()] = math.inf
        chosen = owner[np.argsort(-keys)[:size]]
        taken = np.bincount(chosen, minlength=len(runs)).tolist()
        trees = [runs[index][0] for index in chosen[np.argsort(fills[chosen])].tolist()]
        rest = [(tree, n - out) for (tree, n), out in zip(runs, taken, strict=True) if n > out]
        return trees, rest
