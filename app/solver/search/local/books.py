"""Fewer saw cycles: the sheets of one book go to others, and the parts are dealt anew."""

from collections.abc import Generator

import numpy as np

from app.solver.core.solution import Solution
from app.solver.core.tree import Run, Tree, cost_of, spare_sheets, without_surplus
from app.solver.kernels.compile import Array
from app.solver.params import BOOKS, RUIN_RECREATE, WORK
from app.solver.search.local.annealer import Annealer, AnnealParams
from app.solver.search.local.ruin_recreate import RuinRecreate, cool
from app.solver.search.local.window import Window
from app.solver.search.schedule import Search


class Books:
    """Keeps the plan of fewest cycles at each cost.

    A sheet more often saves many cycles. That may pay, and if not, the sheet may be saved again.
    """

    def __init__(self, annealing: RuinRecreate) -> None:
        self.annealing, self.rng = annealing, annealing.rng
        self.incumbent, self.instance = annealing.incumbent, annealing.instance
        self._by_cost: dict[int, Solution] = {}

    def until_stalled(self) -> Search:
        """Until the cycles meet their bound, or have not fallen for a while."""
        incumbent, fruitless, best = self.incumbent, 0.0, None
        while not incumbent.stalled and (leader := incumbent.leader).cycles > incumbent.least_cycles:
            if best != (leader.cost, leader.cycles):
                best, fruitless = (leader.cost, leader.cycles), 0.0
                self._keep(leader)
            if fruitless > min(BOOKS.patience * leader.cycles, BOOKS.most_patience):
                return
            for work in self._step():
                fruitless += work
                yield work

    def _keep(self, plan: Solution) -> None:
        """An equal plan replaces the one before, so that the search moves on."""
        others = self._by_cost.values()
        if not any(o.cost <= plan.cost and o.cycles <= plan.cycles - (o.cost == plan.cost) for o in others):
            kept = [o for o in others if o.cost < plan.cost or o.cycles < plan.cycles]
            self._by_cost = {one.cost: one for one in (*kept, plan)}

    def _step(self) -> Search:
        rng, book, leader = self.rng, self.instance.book, self.incumbent.leader
        plans = sorted(self._by_cost.values(), key=lambda plan: (plan.price, plan.cycles))
        start = plans[min(int(rng.geometric(BOOKS.best_chance)), len(plans)) - 1]
        window = Window.of(
            start,
            int(rng.choice(BOOKS.windows)),
            rng,
            lambda count: book,
            lambda tree, n: (RUIN_RECREATE.roominess - tree.fill) + BOOKS.shortness * (1 - n / book),
        )
        yield WORK.small_step
        for _ in range(BOOKS.draws):
            runs = self._other_lengths(window, start.cost > leader.cost)
            if runs and self._may_hold(runs, window):
                if plan := (yield from self._deal(runs, window)):
                    self._keep(plan)
                return

    def _other_lengths(self, window: Window, is_dearer: bool) -> list[Run]:
        """The window's books after one has given up sheets; none if the others have no room."""
        rng, instance, trees = self.rng, self.instance, window.trees
        if not trees:
            return []
        lengths = np.array([count for _, count in window.runs])
        loads = lengths * np.array([tree.fill for tree in trees])
        giver = int(np.argmin(loads * rng.exponential(size=len(trees)) ** BOOKS.giver_noise))
        draw = rng.random()
        if is_dearer and draw < BOOKS.drop_chance:
            given, taken = 1, 0
        elif draw > 1 - BOOKS.shift_chance:
            giver = int(rng.integers(len(trees)))
            given = taken = int(rng.integers(1, lengths[giver] + 1))
        else:
            given = taken = int(lengths[giver])
            taken += rng.random() < BOOKS.add_chance
        lengths[giver] -= given
        spare = spare_sheets(instance, window.frozen + list(zip(trees, lengths, strict=True)))
        for _ in range(2):
            for taker in rng.permutation(len(trees)).tolist():
                room = min(instance.book - lengths[taker], spare[trees[taker].sheet], taken)
                if taker != giver and room:
                    more = room if _ else int(rng.integers(1, room + 1))
                    lengths[taker] += more
                    spare[trees[taker].sheet] -= more
                    taken -= more
        runs = [(tree, n) for tree, n in zip(trees, lengths.tolist(), strict=True) if n]
        return [] if taken else runs

    def _wanted(self, window: Window) -> Array:
        wanted = self.instance.demand.copy()
        for tree, count in window.frozen:
            tree.take_from(wanted, count)
        return wanted

    def _may_hold(self, runs: list[Run], window: Window) -> bool:
        """Going by area. What a part's quantity leaves over in long books must fit in shorter."""
        instance, wanted = self.instance, np.maximum(self._wanted(window), 0)
        lengths = sorted({count for _, count in runs})
        areas = np.array(instance.areas, float)
        for longer in range(len(lengths) + 1):
            rests = _least_rests(lengths[longer:], wanted, instance.extra)
            room = sum(instance.sheet_areas[t.sheet] * n for t, n in runs if n in lengths[:longer])
            if areas @ rests > room:
                return False
        return True

    def _deal(self, runs: list[Run], window: Window) -> Generator[float, None, Solution | None]:
        instance, rng, wanted = self.instance, self.rng, self._wanted(window)
        left, kept = wanted + instance.extra, []
        before = dict(window.runs)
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
        length = sum(count for _, count in kept) / len(kept)
        temperature = self.annealing.unit * length * rng.choice(BOOKS.temperatures)
        seconds = rng.choice(BOOKS.seconds) * len(kept)
        yield from cool(annealer, temperature, seconds, until_placed=True)
        if not annealer.has_placed_all:
            return None
        return self.incumbent.offer_with_extras(window.frozen + annealer.runs())


def _least_rests(lengths: list[int], wanted: Array, extra: Array) -> Array:
    """By part type, the fewest that books of these lengths cannot yield."""
    if not lengths:
        return wanted
    most = 200
    reached = np.zeros(most + 1, np.int64)  # the largest sum of lengths up to each number
    for total in range(1, most + 1):
        reached[total] = total if any(n <= total and reached[total - n] == total - n for n in lengths) else reached[total-1]
    allowed = wanted + extra
    rests: Array = np.maximum(0, wanted - reached[np.minimum(allowed, most)]) * (allowed <= most)
    return rests
