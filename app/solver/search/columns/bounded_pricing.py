"""Column generation over patterns within the quantities: a stronger bound for small orders."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Tree
from app.solver.kernels.compile import Array
from app.solver.params import BOUNDED_PRICING, EXACT, LP, WORK
from app.solver.search.columns.generation import Columns
from app.solver.search.columns.heuristic_pricing import BoundedProgram, HeuristicPricing
from app.solver.search.columns.master import Relaxation
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import NO_BOUND, completion_bound
from app.solver.search.exact.rack import price_rack
from app.solver.search.schedule import Search


class BoundedPricing(BoundedProgram):
    """Prices heuristically while that helps, and exactly only when a better bound is in reach."""

    def __init__(self, incumbent: Incumbent, pricing: HeuristicPricing, root: Columns) -> None:
        super().__init__(pricing, root.master)
        self.incumbent, self._root = incumbent, root
        self.weighting: tuple[list[int], list[int]] | None = None
        self._margin = BOUNDED_PRICING.first_margin
        is_rack = len(self.instance.stock) > BOUNDED_PRICING.most_sheets
        self._rack = np.flatnonzero((self.instance.supply == 1) & is_rack)
        if self.instance.spans_only:
            self._rack = self._rack[:0]

    @property
    def has_rack(self) -> bool:
        return len(self._rack) > 0

    def run(self, effort: float) -> Search:
        """Go on for about `effort` seconds, or until the bound can rise no further."""
        plan, patience = self.incumbent.cheapest.runs, effort * BOUNDED_PRICING.exact_share
        while (left := (yield from self.converge(plan, effort))) is not None:
            relaxation = self.relaxation
            assert relaxation
            # Proving that every plan costs more than `target` raises the bound to the next step.
            reach = relaxation.cost * self.instance.dearest * (1 - LP.tolerance)
            target = min(math.ceil(reach), self.incumbent.cheapest.cost) - 1
            if len(self._rack):  # its costs have such fine steps that one says nothing
                near = int(reach / (1 + self._margin))
                target = min(target, near)
            if target < max(1, self.incumbent.bound) or not self._can_prove():
                return
            added, work = yield from self._price_exactly(relaxation, reach / target, patience)
            plan, effort = [], left - work
            if not added:
                if self.incumbent.bound >= target:
                    self._margin *= BOUNDED_PRICING.margin_shrink
                return

    def _can_prove(self) -> bool:
        instance = self.instance
        small = len(instance.stock) - len(self._rack) <= BOUNDED_PRICING.most_sheets
        small &= instance.most_parts <= BOUNDED_PRICING.most_parts
        return small and not (instance.is_roll or self.incumbent.cheapest.missing)

    def _price_exactly(
        self, relaxation: Relaxation, leeway: float, effort: float
    ) -> Generator[float, None, tuple[bool, float]]:
        """Find patterns that gain more than the `leeway`, or prove that there are none."""
        instance, params, rack = self.instance, BOUNDED_PRICING, self._rack
        room = int(min(params.most_blocks, params.blocks + params.blocks_a_second * effort))
        values = (relaxation.prices * params.scale).astype(np.int64)
        costs = (instance.relative_costs + relaxation.stock_duals) * params.scale
        thresholds = (costs * (1 + (leeway - 1) * params.leeway_share)).astype(np.int64)
        ceilings, spent, found = np.zeros_like(thresholds), 0.0, list[Tree]()
        loose = self._loose_ceilings(values)
        if len(doubtful := rack[loose[rack] > thresholds[rack]]):
            ceilings[doubtful], found, spent = yield from price_rack(
                instance, doubtful, values, thresholds[doubtful], room, effort
            )
        for sheet in np.setdiff1d(np.flatnonzero(loose > thresholds), rack).tolist():
            threshold = int(thresholds[sheet])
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
                found += builder.most_valuable(params.columns)
        ceilings = np.where(loose > thresholds, np.minimum(loose, ceilings), loose)
        added = bool(self.master.add_gainful(found, relaxation, params.least_gain))
        self.incumbent.prove_by_weights(values.tolist(), ceilings.tolist())
        if not added:
            self.weighting = (values.tolist(), ceilings.tolist())
        return added, spent

    def _loose_ceilings(self, values: Array) -> Array:
        """By sheet, as if quantities did not matter. That settles much of a rack with no search."""
        pricer = self._root.complete_pricer
        if self.has_rack and pricer.headroom(values) >= 1 and (priced := pricer.price_rack(values)):
            return np.array(priced.ceilings)
        return np.full(len(self.instance.stock), NO_BOUND)
