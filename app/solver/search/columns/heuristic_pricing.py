"""Columns that hold only wanted parts: the dynamic program's, cut down and then annealed."""

from collections.abc import Generator

import numpy as np

from app.solver.core.tree import Run, Tree
from app.solver.kernels.compile import Array
from app.solver.params import DIVE, LP, WORK
from app.solver.search.columns.bounded_lines import BoundedLines
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.columns.pricing import Pricer
from app.solver.search.local.annealer import Annealer, AnnealParams, can_anneal

_POLISH = AnnealParams(
    moves=DIVE.polish_moves, piece_weight=DIVE.polish_piece_weight, free_weight=0, missing_weight=1
)


class HeuristicPricing:
    def __init__(self, pricer: Pricer, rng: np.random.Generator) -> None:
        self.instance, self.pricer, self.rng = pricer.instance, pricer, rng
        self._annealer = Annealer(self.instance, 1, rng)
        self._annealer.keep_stock()
        self._lines = BoundedLines(self.instance)

    def add_columns(self, master: Master, relaxation: Relaxation, wanted: Array) -> bool:
        """True if any of them would lower the cost."""
        added = self._lines.add_columns(master, relaxation, self.pricer.rack)
        master.work, self._lines.work = master.work + self._lines.work, 0.0
        if added >= DIVE.enough_columns:
            return True
        return self._add_by_sheet(master, relaxation, wanted) or added > 0

    def _add_by_sheet(self, master: Master, relaxation: Relaxation, wanted: Array) -> bool:
        instance, prices = self.instance, relaxation.prices * (wanted > 0)
        scale = self.pricer.headroom(prices)
        values = (prices * scale).astype(np.int64)
        priced = self.pricer.price(values, LP.quick_stages, DIVE.variants, wanted)
        if priced and instance.stages <= LP.quick_stages and self.pricer.grid.complete:
            costs = instance.relative_costs + relaxation.stock_duals
            if (np.array(priced.ceilings) / scale <= costs + DIVE.least_gain).all():
                return False  # not even more parts than are wanted would gain
        trees = [tree.within_limits(instance) for _, tree in priced.trees] if priced else []
        if master.add_gainful(trees, relaxation) >= DIVE.enough_columns:
            return True
        # The quantities bind. Patterns in use break even, so any gain on them is a new column.
        used = [relaxation.used[i][0] for i in self.rng.permutation(len(relaxation.used))]
        trees = (trees[: DIVE.polished_new] + used)[: DIVE.polished]
        polished = [self._polish(tree, prices, wanted) for tree in trees]
        master.work += len(trees) * WORK.polish
        return bool(master.add_gainful(polished, relaxation, DIVE.least_gain))

    def _polish(self, tree: Tree, prices: Array, wanted: Array) -> Tree:
        instance, annealer = self.instance, self._annealer
        tree = tree.within_limits(instance)
        if not can_anneal(instance, tree):
            return tree
        left = np.minimum(wanted, instance.most_parts)
        tree.take_from(left, 1)
        left[prices <= 0] = 0
        supply = np.zeros(len(instance.stock), np.int64)
        supply[tree.sheet] = 1
        budget = tree.cost / instance.dearest
        annealer.load([(tree, 1)], np.maximum(left, 0), supply, prices, _POLISH, budget)
        value = sum(prices[part_type] * n for part_type, n in tree.counts.items())
        annealer.run(DIVE.polish_temperature * value, DIVE.polish_seconds)
        return next((found for found, _ in annealer.runs()), tree)


class BoundedProgram:
    """A second linear program, from the root's patterns cut down to the quantities."""

    def __init__(
        self, pricing: HeuristicPricing, root: Master, within_limits: bool = False
    ) -> None:
        self.pricing, self.instance = pricing, root.instance
        self.master = Master(root.instance, root.control)
        self.relaxation: Relaxation | None = None
        for tree in (tree.limited_to(self.instance, self.instance.demand) for tree in root.trees):
            self.master.add(tree.within_limits(self.instance) if within_limits else tree)

    def converge(self, plan: list[Run], effort: float) -> Generator[float, None, float | None]:
        """Add a plan's patterns, and price. Returns the effort left if pricing finds no more."""
        master, pricer = self.master, self.pricing.pricer
        for tree, _ in plan:
            master.add(tree)
        while effort > 0:
            before = master.work + pricer.work
            if not (relaxation := master.solve()):
                break
            self.relaxation = relaxation
            added = self.pricing.add_columns(master, relaxation, self.instance.demand)
            work = master.work + pricer.work - before
            effort -= work
            yield work
            if not added:
                return effort
        return None
