"""Improves the best plan by ruin and recreate, on all its sheets or on some of them."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.solution import Solution
from app.solver.core.tree import Run, Tree, spare_sheets
from app.solver.params import LEFTOVERS, RUIN_RECREATE, WORK
from app.solver.search.local.annealer import Annealer, AnnealParams, most_nodes
from app.solver.search.schedule import Search, until

_COST_NOISE = 1e-10  # of floating-point sums, in costs of the dearest sheet
_LEAST_SAVING = 2e-9  # well above that noise, where costs are finer than floats


class RuinRecreate:
    """Runs of ruin and recreate, each from the best plan at its start."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator) -> None:
        self.incumbent, self.rng = incumbent, rng
        self.instance = instance = incumbent.instance
        areas = np.array(instance.areas, float)
        rates = instance.relative_costs / np.array(instance.sheet_areas, float)
        self.worth = areas * (rates.max() or 1 / max(instance.sheet_areas))
        self.unit = float(self.worth @ instance.demand / instance.demand.sum())
        self._seconds = RUIN_RECREATE.first_seconds
        self.mixed = len(instance.stock) > 1 or instance.is_roll
        if instance.is_knapsack:  # scaled so that the first plan's sheets are worth about 1 each
            best = incumbent.cheapest
            sheets = sum(count for _, count in best.runs)
            cut = instance.total_worth - best.missing
            self.worth = np.array([worth * sheets / cut for worth in instance.worths])
            self.unit = sheets / float((instance.demand - best.wanted).sum())

    def next_run(self, cost_is_settled: Callable[[], bool]) -> Search:
        """A run for cost, longer than the last, and a short one for leftovers."""
        yield from until(cost_is_settled, self.lower_cost(self._seconds))
        if self.instance.policy:
            yield from self.raise_leftovers(self._seconds * LEFTOVERS.early_share)
        yield WORK.small_step
        self._seconds = min(self._seconds * RUIN_RECREATE.growth, RUIN_RECREATE.most_seconds)

    def lower_cost(self, seconds: float) -> Search:
        """Try to save a sheet, or with mixed stock to find cheaper ones, for about so long."""
        instance, rng, start = self.instance, self.rng, self.incumbent.nearest
        trees, frozen = self._window(start, int(rng.choice(RUIN_RECREATE.windows)))
        wanted, budget = start.wanted.copy(), math.inf
        places = self._places(trees) + bool(start.missing)
        if not start.missing and (not self.mixed or rng.random() < RUIN_RECREATE.drop_chance):
            # The emptiest sheets go, and their parts wait for room on the others.
            spent = sum(tree.cost for tree in trees) / instance.dearest
            budget = spent - max(1 / instance.dearest, _LEAST_SAVING)
            while trees and spent > budget + _COST_NOISE:
                spent -= trees[0].cost / instance.dearest
                trees.pop(0).take_from(wanted, -1)
        annealer = Annealer(instance, places, rng, trees)
        params = AnnealParams(
            moves=int(rng.choice(RUIN_RECREATE.moves)),
            weight_growth=rng.choice(RUIN_RECREATE.weight_growths),
        )
        if instance.is_knapsack:
            params = replace(
                params,
                weight_growth=0,
                missing_weight=1,
                piece_weight=RUIN_RECREATE.knapsack_piece_weight,
                free_weight=0,
            )
            wanted = np.minimum(wanted, places * instance.most_parts)
        annealer.load(trees, wanted, spare_sheets(instance, frozen), self.worth, params, budget)
        drops = budget < math.inf
        choices = RUIN_RECREATE.drop_temperatures if drops else RUIN_RECREATE.temperatures
        temperature = self.unit * rng.choice(choices)
        yield from self._cool(annealer, frozen, temperature, seconds, until_placed=drops)

    def raise_leftovers(self, seconds: float) -> Search:
        """Try to keep more at the same cost, for about so long."""
        instance, rng, start = self.instance, self.rng, self.incumbent.cheapest
        trees, frozen = self._window(start, int(rng.choice(LEFTOVERS.windows)))
        annealer = Annealer(instance, self._places(trees), rng, trees)
        annealer.value_leftovers()
        params = AnnealParams(
            moves=int(rng.choice(RUIN_RECREATE.moves)),
            missing_weight=rng.choice(LEFTOVERS.missing_weights),
            piece_weight=rng.choice(LEFTOVERS.piece_weights),
            free_weight=rng.choice(LEFTOVERS.free_weights),
            keep_weight=rng.choice(LEFTOVERS.keep_weights),
            weight_growth=rng.choice(LEFTOVERS.weight_growths),
        )
        budget = sum(instance.relative_costs[tree.sheet] for tree in trees)
        supply = spare_sheets(instance, frozen)
        annealer.load(trees, start.wanted, supply, self.worth, params, budget)
        temperature = self.unit * rng.choice(LEFTOVERS.temperatures)
        yield from self._cool(annealer, frozen, temperature, seconds, until_placed=False)

    def until_stalled(self) -> Search:
        """Work on the leftovers until they meet their bound, or have not grown for a while."""
        incumbent = self.incumbent
        patience = min(
            LEFTOVERS.patience * int(self.instance.demand.sum()), LEFTOVERS.most_patience
        )
        fruitless = 0.0
        while not incumbent.stalled:
            before = incumbent.cheapest.leftover_value
            seconds = patience / self.rng.choice(LEFTOVERS.runs_in_patience)
            yield from self.raise_leftovers(seconds)
            value = incumbent.cheapest.leftover_value
            fruitless = 0.0 if value > before * (1 + LEFTOVERS.least_gain) else fruitless + seconds
            if fruitless > patience or (incumbent.proved and value >= incumbent.leftover_bound):
                return

    def _places(self, trees: list[Tree]) -> int:
        spare = RUIN_RECREATE.spare_places + min(len(trees), RUIN_RECREATE.most_spare_places)
        return max(1, len(trees) + self.mixed * spare)

    def _cool(
        self,
        annealer: Annealer,
        frozen: list[Run],
        temperature: float,
        seconds: float,
        until_placed: bool,
    ) -> Search:
        """Anneal, and offer the best plan. With `until_placed`, end once all parts are in."""
        incumbent = self.incumbent
        rank = incumbent.cheapest.rank
        steps = max(RUIN_RECREATE.least_steps, round(seconds / RUIN_RECREATE.step))
        improved = False
        for step in range(steps):
            cooled = temperature * RUIN_RECREATE.cooling ** (step / (steps - 1))
            improved |= annealer.run(cooled, seconds / steps)
            done = step + 1 == steps or (until_placed and annealer.has_placed_all)
            if improved and (done or (step + 1) % RUIN_RECREATE.steps_between_offers == 0):
                incumbent.offer(frozen + [(tree, 1) for tree in annealer.trees()])
                improved, rank = False, incumbent.cheapest.rank
            yield seconds / steps
            if done or incumbent.cheapest.rank < rank:
                return

    def _window(self, start: Solution, size: int) -> tuple[list[Tree], list[Run]]:
        """Up to `size` sheets to work on, emptiest first, and the runs that stay as they are."""
        runs, room = start.runs, most_nodes(self.instance)
        fills = np.array([tree.fill for tree, _ in runs])
        copies = np.array([min(n, size) * (len(tree.nodes) < room) for tree, n in runs], int)
        owner = np.repeat(np.arange(len(runs)), copies)
        # Roomy sheets are the likelier, and further copies of one pattern the less likely.
        rank = np.arange(len(owner)) - np.repeat(np.cumsum(copies) - copies, copies)
        keys = (
            (RUIN_RECREATE.roominess - fills[owner])
            / (1 + rank)
            / self.rng.exponential(size=len(owner))
        )
        if len(owner):
            keys[fills[owner].argmin()] = math.inf
        chosen = owner[np.argsort(-keys)[:size]]
        taken = np.bincount(chosen, minlength=len(runs)).tolist()
        trees = [runs[index][0] for index in chosen[np.argsort(fills[chosen])].tolist()]
        rest = [(tree, n - out) for (tree, n), out in zip(runs, taken, strict=True) if n > out]
        return trees, rest
