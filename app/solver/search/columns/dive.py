"""Diving: fix the patterns that the relaxation uses most, and solve again for what remains."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Run, Tree
from app.solver.kernels.compile import Array
from app.solver.search.columns.generation import TOLERANCE
from app.solver.search.columns.master import Key, Master, Relaxation, key_of
from app.solver.search.columns.pricing import Pricer
from app.solver.search.local.annealer import Annealer, AnnealParams, node_room
from app.solver.search.schedule import Search

ROUNDS = 8  # of pricing after each fixing
TRIALS = 5  # roundings tried before one is chosen
POLISHED = 12  # patterns given to ruin and recreate in one round
POLISH = AnnealParams(moves=5, piece_weight=0.02, free_weight=0.0, missing_weight=1.0)


class Diver:
    """Dives again and again; every pattern that it meets goes into the pool."""

    def __init__(
        self, incumbent: Incumbent, pricer: Pricer, rng: np.random.Generator, control: Control
    ) -> None:
        self.incumbent, self.instance, self.pricer = incumbent, incumbent.instance, pricer
        self.rng, self.control = rng, control
        self.pool: dict[Key, Tree] = {}
        self._annealer = Annealer(incumbent.instance, 1, rng)
        self._annealer.state["refit"] = False

    def dive(
        self, start: Relaxation, trees: list[Tree], noise: float, sheets: int | None = None
    ) -> Search:
        """With `sheets`, aim at a plan of just so many, even if that takes dearer ones."""
        instance = self.instance
        wanted, spare = instance.demand.copy(), instance.supply.copy()
        fixed: list[Run] = []
        relaxation: Relaxation | None = start
        master = Master(instance, self.control, sheets)
        for tree in sorted(trees, key=start.gain)[-3 * len(wanted) - 20 :]:
            master.add(tree)
        for tree, _ in self.incumbent.nearest.runs:
            master.add(tree)
        if (total := sheets) is not None:
            relaxation = yield from self._relax(master, wanted, 4 * ROUNDS)
        while relaxation:
            # Fixing one pattern at a time leaves the long runs free to absorb each rounding.
            if sheets and (run := self._round_one_up(master, sheets, relaxation, wanted, spare)):
                fixed.append(run)
                run[0].take_from(wanted, run[1])
                spare[run[0].sheet] -= run[1]
            elif not self._fix(relaxation, fixed, wanted, spare, noise):
                break
            if not wanted.any():
                break
            if relaxation is start:  # most of a plan already, in case time runs out
                self.incumbent.offer(fixed)
            master.narrow_to(wanted, spare)
            if total is not None:
                sheets = max(0, total - sum(count for _, count in fixed))
                master.count_sheets(sheets)
            relaxation = yield from self._relax(master, wanted, ROUNDS)
        self.incumbent.offer(fixed)

    def _relax(
        self, master: Master, wanted: Array, rounds: int
    ) -> Generator[float, None, Relaxation | None]:
        for _ in range(rounds):
            before = self.pricer.work
            relaxation = master.solve()
            added = relaxation and self.price(master, relaxation, wanted)
            yield master.work + self.pricer.work - before
            master.work = 0.0
            if not added:
                break
        if relaxation:
            self.pool.update((key_of(tree), tree) for tree, _ in relaxation.used)
        return relaxation

    def _fix(
        self, relaxation: Relaxation, fixed: list[Run], wanted: Array, spare: Array, noise: float
    ) -> bool:
        """Fix every whole sheet of the relaxation, or else its largest fraction of one."""
        before = len(fixed)
        used = sorted(relaxation.used, key=lambda use: -use[1] - noise * self.rng.random())
        for rounding in (1e-6, 1.0):
            for tree, amount in used:
                tree = tree.limited_to(self.instance, wanted)
                if not tree.counts:
                    continue
                times = min(int(amount + rounding), tree.repeats(wanted), int(spare[tree.sheet]))
                if times:
                    fixed.append((tree, times))
                    tree.take_from(wanted, times)
                    spare[tree.sheet] -= times
                    if rounding == 1:
                        break
            if len(fixed) > before:
                return True
        return False

    def _round_one_up(
        self, master: Master, sheets: int, relaxation: Relaxation, wanted: Array, spare: Array
    ) -> Run | None:
        """Of a few patterns near another whole sheet, the one whose rounding up costs the least."""
        open_ = [use for use in relaxation.used if 1e-6 < use[1] % 1 < 1 - 1e-6]
        open_.sort(key=lambda use: -(use[1] % 1) - 0.3 * self.rng.random())
        trials: list[tuple[float, Run]] = []
        for tree, amount in open_:
            times = math.ceil(amount)
            if len(trials) < TRIALS and times <= min(
                tree.repeats(wanted), spare[tree.sheet], sheets
            ):
                left, stock = wanted.copy(), spare.copy()
                tree.take_from(left, times)
                stock[tree.sheet] -= times
                master.aim_at(left, stock)
                master.count_sheets(sheets - times)
                if rest := master.solve():
                    trials.append((rest.cost + times * tree.cost / rest.dearest, (tree, times)))
        return min(trials, key=lambda trial: trial[0])[1] if trials else None

    def price(self, master: Master, relaxation: Relaxation, wanted: Array) -> bool:
        """Add patterns of wanted parts only, heuristically. True if any would lower the cost."""
        prices = relaxation.prices * (wanted > 0)
        scale = self.pricer.headroom(prices)
        priced = self.pricer.price((prices * scale).astype(np.int64), 3, 6, wanted)
        if priced and self.instance.stages <= 3 and self.pricer.grid.complete:
            hurdles = self.instance.relative_costs + relaxation.stock_duals
            if (np.array(priced.ceilings) / scale <= hurdles + 1e-4).all():
                return False  # not even more parts than are wanted would gain
        trees = [tree for _, tree in priced.trees] if priced else []
        if sum(master.add(tree) for tree in trees if relaxation.gain(tree) > TOLERANCE) >= 3:
            return True
        # The quantities bind. Patterns in use break even, so any gain on them is a new column.
        used = [relaxation.used[i][0] for i in self.rng.permutation(len(relaxation.used))]
        trees = (trees[:2] + used)[:POLISHED]
        polished = [self._polish(tree, prices, wanted) for tree in trees]
        master.work += len(trees) * 6e-4
        return bool(sum(master.add(t) for t in polished if relaxation.gain(t) > 1e-4))

    def _polish(self, tree: Tree, prices: Array, wanted: Array) -> Tree:
        annealer = self._annealer
        if len(tree.nodes) >= node_room(self.instance):
            return tree
        left = np.minimum(wanted, self.instance.most_parts)
        tree.take_from(left, 1)
        left[prices <= 0] = 0
        supply = np.zeros(len(self.instance.stock), np.int64)
        supply[tree.sheet] = 1
        annealer.load(
            [tree], np.maximum(left, 0), supply, prices, POLISH, tree.cost / self.instance.dearest
        )
        annealer.run(
            0.01 * sum(prices[part_type] * n for part_type, n in tree.counts.items()), 5e-4
        )
        return next(iter(annealer.trees()), tree)
