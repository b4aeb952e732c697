"""Column generation over patterns within the quantities: a stronger bound for small orders."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.params import BOUNDED_PRICING, EXACT, LP, WORK
from app.solver.search.columns.heuristic_pricing import HeuristicPricing
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound
from app.solver.search.schedule import Search


class BoundedPricing:
    """Prices heuristically while that helps, and exactly only when a better bound is in reach."""

    def __init__(self, incumbent: Incumbent, pricing: HeuristicPricing, root: Master) -> None:
        self.incumbent, self.instance, self.pricing = incumbent, incumbent.instance, pricing
        self.master = Master(incumbent.instance, root.control)
        self.relaxation: Relaxation | None = None
        self.weighting: tuple[list[int], list[int]] | None = None
        for tree in root.trees:
            self.master.add(tree.limited_to(self.instance, self.instance.demand))

    def run(self, effort: float) -> Search:
        """Go on for about `effort` seconds, or until the bound can rise no further."""
        instance, master = self.instance, self.master
        for tree, _ in self.incumbent.cheapest.runs:
            master.add(tree)
        patience = effort * BOUNDED_PRICING.exact_share
        while effort > 0:
            before = master.work + self.pricing.pricer.work
            if not (relaxation := master.solve()):
                return
            self.relaxation = relaxation
            added = self.pricing.add_columns(master, relaxation, instance.demand)
            work = master.work + self.pricing.pricer.work - before
            effort -= work
            yield work
            if added:
                continue
            # Proving that every plan costs more than `target` raises the bound to the next step.
            reach = relaxation.cost * instance.dearest * (1 - LP.tolerance)
            target = min(math.ceil(reach), self.incumbent.cheapest.cost) - 1
            if target < max(1, self.incumbent.bound) or not self._can_prove():
                return
            added, work = yield from self._price_exactly(relaxation, reach / target, patience)
            effort -= work
            if not added:
                return

    def _can_prove(self) -> bool:
        instance = self.instance
        small = len(instance.stock) <= BOUNDED_PRICING.most_sheets
        small &= instance.most_parts <= BOUNDED_PRICING.most_parts
        return small and not (instance.is_roll or self.incumbent.cheapest.missing)

    def _price_exactly(
        self, relaxation: Relaxation, leeway: float, effort: float
    ) -> Generator[float, None, tuple[bool, float]]:
        """Find patterns that gain more than the `leeway`, or prove that there are none."""
        instance, params = self.instance, BOUNDED_PRICING
        room = int(min(params.most_blocks, params.blocks + params.blocks_a_second * effort))
        values = (relaxation.prices * params.scale).astype(np.int64)
        ceilings, spent, added = [0] * len(instance.stock), 0.0, False
        for sheet in range(len(instance.stock)):
            cost = (instance.relative_costs[sheet] + relaxation.stock_duals[sheet]) * params.scale
            threshold = int(cost * (1 + (leeway - 1) * params.leeway_share))
            for axis in axes_to_build(instance):
                rest = completion_bound(instance, sheet, axis, values, values)
                builder = BlockBuilder(instance, sheet, axis, values, threshold, room, 1, rest)
                spent += rest.work + WORK.builder
                yield rest.work + WORK.builder
                while builder.running and spent < effort and not builder.take_best():
                    work = builder.run(EXACT.step)
                    spent += work
                    yield work
                ceilings[sheet] = max(ceilings[sheet], builder.ceiling)
                found = builder.most_valuable(params.columns)
                added |= bool(self.master.add_gainful(found, relaxation, params.least_gain))
        self.incumbent.prove_by_weights(values.tolist(), ceilings)
        if not added:
            self.weighting = (values.tolist(), ceilings)
        return added, spent
