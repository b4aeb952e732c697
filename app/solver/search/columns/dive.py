"""Diving: fix the patterns that the relaxation uses most, and solve again for what remains."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Key, Run, Tree
from app.solver.kernels.compile import Array
from app.solver.params import DIVE, LP
from app.solver.search.columns.heuristic_pricing import HeuristicPricing
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.columns.pricing import Pricer
from app.solver.search.schedule import Search


class _Residual:
    """What a dive has fixed, and what that leaves."""

    def __init__(self, instance: Instance) -> None:
        self.fixed: list[Run] = []
        self.wanted, self.spare = instance.demand.copy(), instance.supply.copy()

    @property
    def sheets(self) -> int:
        return sum(count for _, count in self.fixed)

    def room_for(self, tree: Tree) -> int:
        return min(tree.repeats(self.wanted), int(self.spare[tree.sheet]))

    def fix(self, tree: Tree, times: int) -> None:
        self.fixed.append((tree, times))
        tree.take_from(self.wanted, times)
        self.spare[tree.sheet] -= times


class Diver:
    """Dives again and again; every pattern that it uses goes into the pool."""

    def __init__(
        self, incumbent: Incumbent, pricer: Pricer, rng: np.random.Generator, control: Control
    ) -> None:
        self.incumbent, self.instance = incumbent, incumbent.instance
        self.rng, self.control = rng, control
        self.pricing = HeuristicPricing(pricer, rng)
        self.pool: dict[Key, Tree] = {}

    def dive(self, start: Relaxation, trees: list[Tree], noise: float) -> Search:
        """Fix all whole sheets of each relaxation at once."""
        master, residual = self._master(start, trees), _Residual(self.instance)
        relaxation: Relaxation | None = start
        while relaxation and self._fix(relaxation, residual, noise) and residual.wanted.any():
            if relaxation is start:  # most of a plan already, in case time runs out
                self.incumbent.offer(residual.fixed)
            master.narrow_to(residual.wanted, residual.spare)
            relaxation = yield from self._relax(master, residual.wanted, DIVE.rounds)
        self.incumbent.offer(residual.fixed)

    def dive_to(self, sheets: int, start: Relaxation, trees: list[Tree]) -> Search:
        """Aim at a plan of just so many sheets, even if that takes dearer ones.

        Fixing one pattern at a time leaves the long runs free to absorb each rounding.
        """
        master, residual = self._master(start, trees, sheets), _Residual(self.instance)
        relaxation = yield from self._relax(master, residual.wanted, DIVE.first_rounds)
        while relaxation:
            if run := self._cheapest_rounding(
                master, sheets - residual.sheets, relaxation, residual
            ):
                residual.fix(*run)
            elif not self._fix(relaxation, residual, DIVE.noise):
                break
            if not residual.wanted.any():
                break
            master.narrow_to(residual.wanted, residual.spare)
            master.count_sheets(max(0, sheets - residual.sheets))
            relaxation = yield from self._relax(master, residual.wanted, DIVE.rounds)
        self.incumbent.offer(residual.fixed)

    def _master(self, start: Relaxation, trees: list[Tree], sheets: int | None = None) -> Master:
        master = Master(self.instance, self.control, sheets)
        size = DIVE.columns + DIVE.columns_for_each_type * len(self.instance.demand)
        for tree in sorted(trees, key=start.gain)[-size:]:
            master.add(tree.within_limits(self.instance))
        for tree, _ in self.incumbent.nearest.runs:
            master.add(tree)
        return master

    def _relax(
        self, master: Master, wanted: Array, rounds: int
    ) -> Generator[float, None, Relaxation | None]:
        pricer = self.pricing.pricer
        for _ in range(rounds):
            before = pricer.work
            relaxation = master.solve()
            added = relaxation and self.pricing.add_columns(master, relaxation, wanted)
            yield master.work + pricer.work - before
            master.work = 0.0
            if not added:
                break
        if relaxation:
            self.pool.update((tree.key, tree) for tree, _ in relaxation.used)
        return relaxation

    def _fix(self, relaxation: Relaxation, residual: _Residual, noise: float) -> bool:
        """Fix every whole sheet of the relaxation, or else its largest fraction of one."""
        before = len(residual.fixed)
        used = sorted(relaxation.used, key=lambda use: -use[1] - noise * self.rng.random())
        for rounds_up in (False, True):
            for tree, amount in used:
                tree = tree.limited_to(self.instance, residual.wanted).within_limits(self.instance)
                sheets = int(amount + (1 if rounds_up else LP.whole))
                if tree.counts and (times := min(sheets, residual.room_for(tree))):
                    residual.fix(tree, times)
                    if rounds_up:
                        break
            if len(residual.fixed) > before:
                return True
        return False

    def _cheapest_rounding(
        self, master: Master, sheets: int, relaxation: Relaxation, residual: _Residual
    ) -> Run | None:
        """Of a few patterns near another whole sheet, the one whose rounding up costs the least."""
        if sheets <= 0:
            return None
        fractional = [use for use in relaxation.used if LP.whole < use[1] % 1 < 1 - LP.whole]
        fractional.sort(key=lambda use: -(use[1] % 1) - DIVE.trial_noise * self.rng.random())
        trials: list[tuple[float, Run]] = []
        for tree, amount in fractional:
            times = math.ceil(amount)
            if len(trials) < DIVE.trials and times <= min(residual.room_for(tree), sheets):
                wanted, spare = residual.wanted.copy(), residual.spare.copy()
                tree.take_from(wanted, times)
                spare[tree.sheet] -= times
                master.aim_at(wanted, spare)
                master.count_sheets(sheets - times)
                if rest := master.solve():
                    trials.append((rest.cost + times * tree.cost / rest.dearest, (tree, times)))
        return min(trials, key=lambda trial: trial[0])[1] if trials else None
