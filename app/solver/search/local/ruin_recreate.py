"""Improves the best plan by ruin and recreate, on all its sheets or on some of them."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.solution import Solution
from app.solver.core.tree import cost_of, spare_sheets
from app.solver.kernels.compile import Array
from app.solver.params import COLUMNS, LEFTOVERS, RUIN_RECREATE, WORK
from app.solver.search.local.annealer import Annealer, AnnealParams
from app.solver.search.local.window import Window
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
        self._seconds, self.spent = RUIN_RECREATE.first_seconds, 0.0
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
            yield from self.raise_byproduct_value(self._seconds * LEFTOVERS.early_share)
        yield WORK.small_step
        self.spent += self._seconds
        self._seconds = min(self._seconds * RUIN_RECREATE.growth, RUIN_RECREATE.most_seconds)

    def lower_cost(self, seconds: float) -> Search:
        """Try to save a sheet, or with mixed stock to find cheaper ones, for about so long."""
        instance, rng, start = self.instance, self.rng, self.incumbent.nearest
        window = Window.of(start, int(rng.choice(RUIN_RECREATE.windows)), rng)
        trees, wanted, budget = window.trees, start.wanted.copy(), math.inf
        places = self._places(window) + bool(start.missing)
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
        supply = spare_sheets(instance, window.frozen)
        annealer.load([(tree, 1) for tree in trees], wanted, supply, self.worth, params, budget)
        drops = budget < math.inf
        choices = RUIN_RECREATE.drop_temperatures if drops else RUIN_RECREATE.temperatures
        temperature = self.unit * rng.choice(choices)
        yield from self._offering(
            annealer,
            cool(annealer, temperature, seconds, until_placed=drops),
            lambda: self.incumbent.offer(window.frozen + annealer.runs()),
        )

    def raise_byproduct_value(self, seconds: float) -> Search:
        """Try to gain more from leftovers and extras at the same cost, for about so long."""
        rng, start, book = self.rng, self.incumbent.leader, self.instance.book
        window = Window.of(start, int(rng.choice(LEFTOVERS.windows)), rng, lambda count: book)
        params = AnnealParams(
            moves=int(rng.choice(RUIN_RECREATE.moves)),
            missing_weight=rng.choice(LEFTOVERS.missing_weights),
            piece_weight=rng.choice(LEFTOVERS.piece_weights),
            free_weight=rng.choice(LEFTOVERS.free_weights),
            keep_weight=rng.choice(LEFTOVERS.keep_weights),
            weight_growth=rng.choice(LEFTOVERS.weight_growths),
        )
        temperature = self.unit * rng.choice(LEFTOVERS.temperatures)
        yield from self.at_same_cost(start, window, params, self.worth, temperature, seconds)

    def until_stalled(self) -> Search:
        """Raise the value of leftovers and extras until it meets its bound, or stops growing."""
        incumbent, instance = self.incumbent, self.instance
        parts = int(instance.demand.sum()) + min(int(instance.extra.sum()), instance.most_parts)
        patience = min(LEFTOVERS.patience * parts, LEFTOVERS.most_patience)
        if len(instance.stock) > COLUMNS.most_sheets:
            patience *= LEFTOVERS.rack_patience
        fruitless = 0.0
        while not incumbent.stalled:
            before = incumbent.leader.net_byproduct_value
            seconds = patience / self.rng.choice(LEFTOVERS.runs_in_patience)
            yield from self.raise_byproduct_value(seconds)
            value = incumbent.leader.net_byproduct_value
            has_grown = value > before + abs(before) * LEFTOVERS.least_gain
            fruitless = 0.0 if has_grown else fruitless + seconds
            most = incumbent.leftover_bound + instance.most_extra_value
            if fruitless > patience or (incumbent.proved and value >= most):
                return

    def at_same_cost(
        self,
        start: Solution,
        window: Window,
        params: AnnealParams,
        worth: Array,
        temperature: float,
        seconds: float,
    ) -> Search:
        """Anneal a window for what ranks below the cost and the cycles."""
        incumbent, instance = self.incumbent, self.instance
        places = len(window.runs) if instance.counts_cycles else self._places(window)
        annealer = Annealer(instance, max(1, places), self.rng, window.trees)
        annealer.value_byproducts(instance.extra * (not start.missing))
        wanted = start.wanted - start.surplus
        budget = cost_of(window.runs) / instance.dearest
        supply = spare_sheets(instance, window.frozen)
        annealer.load(window.runs, wanted, supply, worth, params, budget)

        def offer() -> None:
            if start.missing:
                incumbent.offer(window.frozen + annealer.runs())
            elif annealer.has_placed_all:
                incumbent.offer_with_extras(window.rest_of(incumbent.leader) + annealer.runs())

        yield from self._offering(annealer, cool(annealer, temperature, seconds), offer)

    def _places(self, window: Window) -> int:
        spare = RUIN_RECREATE.spare_places + min(len(window.runs), RUIN_RECREATE.most_spare_places)
        return max(1, len(window.runs) + self.mixed * spare)

    def _offering(self, annealer: Annealer, cooling: Search, offer: Callable[[], None]) -> Search:
        """Offer the annealer's best plan now and then. Ends early if a cheaper plan turns up."""
        incumbent = self.incumbent
        rank, offered = incumbent.cheapest.rank, 0
        for step, work in enumerate(cooling, 1):
            if annealer.improvements > offered and step % RUIN_RECREATE.steps_between_offers == 0:
                offer()
                rank, offered = incumbent.cheapest.rank, annealer.improvements
            yield work
            if incumbent.cheapest.rank < rank:
                return
        if annealer.improvements > offered:
            offer()


def cool(
    annealer: Annealer, temperature: float, seconds: float, until_placed: bool = False
) -> Search:
    """Anneal for about so long. With `until_placed`, end once all parts are in."""
    steps = max(RUIN_RECREATE.least_steps, round(seconds / RUIN_RECREATE.step))
    for step in range(steps):
        annealer.run(temperature * RUIN_RECREATE.cooling ** (step / (steps - 1)), seconds / steps)
        yield seconds / steps
        if until_placed and annealer.has_placed_all:
            return
