"""Column generation over patterns within the quantities: a stronger bound for small orders."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Tree
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound
from app.solver.search.schedule import Search

SCALE = 1 << 24  # whole units in the price of the dearest sheet
MOST_SHEETS = 12


class BoundedPricing:
    """Prices heuristically while that helps, and exactly only when a better bound is in reach."""

    def __init__(self, incumbent: Incumbent, diver: Diver, trees: list[Tree]) -> None:
        self.incumbent, self.instance, self.diver = incumbent, incumbent.instance, diver
        self.master = Master(incumbent.instance, diver.control)
        self.relaxation: Relaxation | None = None
        self.weighting: tuple[list[int], list[int]] | None = None
        for tree in trees:
            self.master.add(tree.limited_to(self.instance, self.instance.demand))

    def run(self, effort: float) -> Search:
        """Go on for about `effort` seconds, or until the bound can rise no further."""
        instance, master = self.instance, self.master
        for tree, _ in self.incumbent.cheapest.runs:
            master.add(tree)
        patience = effort / 2
        while effort > 0:
            before = master.work + self.diver.pricer.work
            if not (relaxation := master.solve()):
                return
            self.relaxation = relaxation
            added = self.diver.price(master, relaxation, instance.demand)
            work = master.work + self.diver.pricer.work - before
            effort -= work
            yield work
            if added:
                continue
            # Proving that every plan costs more than `target` raises the bound to the next step.
            reach = relaxation.cost * instance.dearest * (1 - 1e-7)
            target = min(math.ceil(reach), self.incumbent.cheapest.cost) - 1
            if target < max(1, self.incumbent.bound) or not self._can_prove():
                return
            added, work = yield from self._price_exactly(relaxation, reach / target, patience)
            effort -= work
            if not added:
                return

    def _can_prove(self) -> bool:
        instance = self.instance
        small = len(instance.stock) <= MOST_SHEETS and instance.most_parts <= 500
        return small and not (instance.is_roll or self.incumbent.cheapest.missing)

    def _price_exactly(
        self, relaxation: Relaxation, leeway: float, effort: float
    ) -> Generator[float, None, tuple[bool, float]]:
        """Find patterns that gain more than the `leeway`, or prove that there are none."""
        instance = self.instance
        values = (relaxation.prices * SCALE).astype(np.int64)
        ceilings, spent, added = [0] * len(instance.stock), 0.0, False
        for sheet in range(len(instance.stock)):
            hurdle = (instance.relative_costs[sheet] + relaxation.stock_duals[sheet]) * SCALE
            threshold = int(hurdle * (1 + (leeway - 1) * 0.99))
            for axis in axes_to_build(instance):
                rest = completion_bound(instance, sheet, axis, values, values)
                room = int(min(1e6, 2e4 + 5e5 * effort))
                builder = BlockBuilder(instance, sheet, axis, values, threshold, room, 1, rest)
                spent += rest.work + 5e-4
                yield rest.work + 5e-4
                while builder.running and spent < effort and not builder.take_best():
                    work = builder.run(0.004)
                    spent += work
                    yield work
                ceilings[sheet] = max(ceilings[sheet], builder.ceiling)
                for tree in builder.most_valuable(12):
                    added |= relaxation.gain(tree) > 1e-6 and self.master.add(tree)
        self.incumbent.prove_by_weights(values.tolist(), ceilings)
        if not added:
            self.weighting = (values.tolist(), ceilings)
        return added, spent
