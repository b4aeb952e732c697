"""Column generation and diving over strips, for the least length."""

import math
from collections.abc import Generator, Iterable

import numpy as np

from app.solver.core.control import Control
from app.solver.core.tree import Run, Tree, cost_of
from app.solver.kernels.compile import Array
from app.solver.params import LP, STRIPS, WORK
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.strips.pricing import StripPricer


class StripDiver:
    """A strip holds few parts, so the program converges in few rounds and rounds off closely."""

    def __init__(self, pricer: StripPricer, rng: np.random.Generator, control: Control) -> None:
        self.pricer, self.roll, self.rng, self.control = pricer, pricer.roll, rng, control
        self.work = 0.0
        self._stages = LP.quick_stages

    def dive(
        self, wanted: Array, start: list[Tree], longest: float = math.inf
    ) -> Generator[float, None, list[Run] | None]:
        """Strips that hold just what is wanted. None once they cannot be shorter than `longest`."""
        roll, wanted, fixed = self.roll, wanted.copy(), list[Run]()
        self._stages = int(self.rng.choice(STRIPS.stages))
        master = self._master(wanted, start or self.pricer.singles(wanted))
        areas = np.array(roll.areas, float) / roll.sheet_areas[0]
        for _ in range(STRIPS.first_pricings):
            noise = STRIPS.first_noise * self.rng.standard_normal(len(areas))
            prices = areas * (STRIPS.first_markup + noise)
            for tree in self.pricer.price(prices, wanted, self._stages):
                master.add(tree)
        rounds = math.ceil(STRIPS.rounds_a_type * np.count_nonzero(wanted))
        while relaxation := (yield from self._relax(master, wanted, max(rounds, STRIPS.rounds))):
            if cost_of(fixed) + relaxation.cost * roll.dearest >= longest:
                break
            fixed += self._fix(relaxation, wanted)
            if not wanted.any():
                return fixed
            # A new program of the best columns solves faster than the old one, cut down.
            whole = [tree for tree in master.trees if tree.repeats(wanted)]
            kept = sorted(whole, key=relaxation.gain)[-STRIPS.kept_columns :]
            kept += [tree.limited_to(roll, wanted) for tree, _ in relaxation.used]
            master, rounds = self._master(wanted, kept), 0
        return None

    def _master(self, wanted: Array, trees: Iterable[Tree]) -> Master:
        master = Master(self.roll, self.control)
        master.aim_at(wanted, self.roll.supply)
        master.work += WORK.strip * (len(wanted) + sum(map(master.add, trees)))
        return master

    def _relax(
        self, master: Master, wanted: Array, rounds: int
    ) -> Generator[float, None, Relaxation | None]:
        while relaxation := master.solve():
            trees = self.pricer.price(relaxation.prices, wanted, self._stages) if rounds else []
            added, rounds = master.add_gainful(trees, relaxation), rounds - 1
            self.work += master.work + self.pricer.lines.work
            yield master.work + self.pricer.lines.work
            master.work = self.pricer.lines.work = 0.0
            if not added:
                break
        return relaxation

    def _fix(self, relaxation: Relaxation, wanted: Array) -> list[Run]:
        """Every whole strip of the relaxation, or else its largest fractions."""
        fixed: list[Run] = []
        few = 1 + int(STRIPS.fixed_share * sum(amount for _, amount in relaxation.used))
        for tree, amount in sorted(relaxation.used, key=lambda use: -use[1]):
            times = min(int(amount + LP.whole) or len(fixed) < few, tree.repeats(wanted))
            if times:
                tree.take_from(wanted, times)
                fixed.append((tree, int(times)))
        return fixed
