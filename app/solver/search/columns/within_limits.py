"""Column generation over patterns that keep to all of the saw's limits: no bound, but good dives.

The root's patterns take no notice of `min_waste`, and many lose a part to it when they are fixed.
"""

from app.solver.core.incumbent import Incumbent
from app.solver.search.columns.generation import Columns
from app.solver.search.columns.heuristic_pricing import HeuristicPricing
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.schedule import Search


class WithinLimits:
    def __init__(self, incumbent: Incumbent, pricing: HeuristicPricing, root: Columns) -> None:
        self.incumbent, self.pricing, instance = incumbent, pricing, incumbent.instance
        self.master = Master(instance, root.master.control)
        self.relaxation: Relaxation | None = None
        for tree in root.master.trees:
            self.master.add(tree.limited_to(instance, instance.demand).within_limits(instance))

    def run(self, effort: float) -> Search:
        """Go on for about `effort` seconds, or until pricing finds nothing."""
        master, pricer, instance = self.master, self.pricing.pricer, self.incumbent.instance
        for tree, _ in self.incumbent.nearest.runs:
            master.add(tree)
        while effort > 0:
            before = master.work + pricer.work
            if not (relaxation := master.solve()):
                return
            self.relaxation = relaxation
            added = self.pricing.add_columns(master, relaxation, instance.demand)
            work = master.work + pricer.work - before
            effort = (effort - work) * added
            yield work
