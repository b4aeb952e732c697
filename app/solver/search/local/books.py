"""Fewer saw cycles: one book's sheets go to other books, and the parts are dealt anew."""

from collections.abc import Generator

import numpy as np

from app.solver.core.solution import Solution
from app.solver.core.tree import Run, Tree, cost_of, parts_on, spare_sheets
from app.solver.kernels.compile import Array
from app.solver.params import BOOKS, RUIN_RECREATE, WORK
from app.solver.search.local.annealer import MOST_SUMMED, Annealer, AnnealParams, largest_sums
from app.solver.search.local.ruin_recreate import RuinRecreate, cool
from app.solver.search.local.window import Window
from app.solver.search.schedule import Search


class Books:
    """Keeps the plan of fewest cycles at each cost.

    One sheet more often saves many cycles. That may pay, and if not, the sheet may be saved again.
    """

    def __init__(self, annealing: RuinRecreate) -> None:
        self.annealing, self.rng = annealing, annealing.rng
        self.incumbent, self.instance = annealing.incumbent, annealing.instance
        self._plans: list[Solution] = []  # the best first

    def until_stalled(self) -> Search:
        """Until nothing can be saved, or nothing has been for a while."""
        incumbent, fruitless, seen = self.incumbent, 0.0, None
        while not (incumbent.stalled or self._is_optimal()):
            leader, cheapest = incumbent.leader, incumbent.cheapest
            if seen != (figures := (leader.price, leader.cycles, cheapest.cost)):
                seen, fruitless = figures, 0.0
                self._keep(cheapest)
                self._keep(leader)
            if fruitless > min(BOOKS.patience * leader.cycles, BOOKS.most_patience):
                return
            for work in self._step():
                fruitless += work
                yield work

    def _is_optimal(self) -> bool:
        incumbent, leader = self.incumbent, self.incumbent.leader
        return leader.cycles <= incumbent.least_cycles and leader.cost <= incumbent.cheapest.cost

    def _keep(self, plan: Solution) -> None:
        """An equal plan replaces the one before, so that the search moves on."""
        others = [one for one in self._plans if one.cost < plan.cost or one.cycles < plan.cycles]
        if not any(one.cost <= plan.cost and one.cycles <= plan.cycles for one in others):
            self._plans = sorted([*others, plan], key=lambda one: (one.price, one.cycles))

    def _step(self) -> Search:
        rng, book = self.rng, self.instance.book

        def appeal(tree: Tree, sheets: int) -> float:
            return RUIN_RECREATE.roominess - tree.fill + BOOKS.shortness * (1 - sheets / book)

        start = self._plans[min(int(rng.geometric(BOOKS.best_chance)), len(self._plans)) - 1]
        window = Window.of(start, int(rng.choice(BOOKS.windows)), rng, lambda _: book, appeal)
        wanted = self.instance.demand - parts_on(self.instance, window.frozen)
        yield WORK.small_step
        for _ in range(BOOKS.draws if window.runs else 0):
            runs = self._restacked(window, is_dearer=start.cost > self.incumbent.cheapest.cost)
            if runs and self._may_hold(runs, wanted):
                if plan := (yield from self._deal(runs, wanted, window)):
                    self._keep(plan)
                return

    def _restacked(self, window: Window, is_dearer: bool) -> list[Run]:
        """The window's books after one has given up sheets; none if the others have no room."""
        rng, instance, trees = self.rng, self.instance, window.trees
        heights = np.array([count for _, count in window.runs])
        loads = heights * np.array([tree.fill for tree in trees])
        giver = int(np.argmin(loads * rng.exponential(size=len(trees)) ** BOOKS.giver_noise))
        if rng.random() < (BOOKS.drop_chance if is_dearer else BOOKS.cheapest_drop_chance):
            given = int(rng.choice([1, heights[giver]]))
            taken = int(rng.integers(given))
        elif rng.random() < BOOKS.shift_chance:
            giver = int(rng.integers(len(trees)))
            given = taken = int(rng.integers(heights[giver])) + 1
        else:
            given = int(heights[giver])
            taken = given + (int(rng.geometric(1 - BOOKS.add_chance)) - 1)
        heights[giver] -= given
        if len(instance.stock) > 1 and rng.random() < BOOKS.other_stock_chance:
            at, sheet = int(rng.integers(len(trees))), int(rng.integers(len(instance.stock)))
            trees[at] = Tree.of(instance, sheet, trees[at].axis, trees[at].nodes[:0])
        spare = spare_sheets(instance, [*window.frozen, *zip(trees, heights, strict=True)])
        if spare.min() < 0:
            return []
        for at_random in (True, False):
            for taker in rng.permutation(len(trees)).tolist():
                room = min(instance.book - heights[taker], spare[trees[taker].sheet], taken)
                if room and taker != giver:
                    more = int(rng.integers(room)) + 1 if at_random else room
                    heights[taker] += more
                    spare[trees[taker].sheet] -= more
                    taken -= more
        return [] if taken else [run for run in zip(trees, heights.tolist(), strict=True) if run[1]]

    def _may_hold(self, runs: list[Run], wanted: Array) -> bool:
        """Going by area: the copies that the higher books cannot yield must fit in the lower."""
        instance, heights = self.instance, tuple(sorted({count for _, count in runs}))
        allowed, areas = wanted + instance.extra, np.array(instance.areas, float)
        for lower, least in enumerate(heights):
            yielded = largest_sums(heights[lower:])[np.minimum(allowed, MOST_SUMMED)]
            rests = np.maximum(0, wanted - yielded) * (allowed <= MOST_SUMMED)
            room = sum(instance.sheet_areas[tree.sheet] * n for tree, n in runs if n < least)
            if areas @ rests > room:
                return False
        room = sum(instance.sheet_areas[tree.sheet] * n for tree, n in runs)
        return bool(areas @ np.maximum(wanted, 0) <= room)

    def _deal(
        self, runs: list[Run], wanted: Array, window: Window
    ) -> Generator[float, None, Solution | None]:
        """Anneal until these books hold just what is wanted. The highest keep their parts first."""
        instance, rng = self.instance, self.rng
        left, kept = wanted + instance.extra, []
        for tree, count in sorted(runs, key=lambda run: -run[1]):
            tree = tree.limited_to(instance, left // count)
            tree.take_from(left, count)
            kept.append((tree, count))
        annealer = Annealer(instance, len(kept), rng, window.trees)
        annealer.allow(instance.extra)
        params = AnnealParams(
            moves=int(rng.choice(RUIN_RECREATE.moves)),
            weight_growth=rng.choice(BOOKS.weight_growths),
        )
        budget = cost_of(runs) / instance.dearest
        supply = spare_sheets(instance, window.frozen)
        annealer.load(kept, left - instance.extra, supply, self.annealing.worth, params, budget)
        height = sum(count for _, count in kept) / len(kept)
        temperature = self.annealing.unit * height * rng.choice(BOOKS.temperatures)
        seconds = rng.choice(BOOKS.seconds_a_book) * len(kept)
        yield from cool(annealer, temperature, seconds, until_placed=True)
        if not annealer.has_placed_all:
            return None
        return self.incumbent.offer_with_extras(window.frozen + annealer.runs())
