"""The best plan and the best bound of one material, shared by the searches that work on it."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from app.domain.plan import ModelReport
from app.solver.core.bounds import cost_bound, leftover_ceiling, worth_ceiling
from app.solver.core.greedy import greedy_plan
from app.solver.core.instance import Instance
from app.solver.core.layout import Layout, lay_out
from app.solver.core.tree import Run, cost_of, spare_sheets, without_surplus
from app.solver.kernels.compile import Array


@dataclass(frozen=True)
class Solution:
    instance: Instance
    runs: list[Run]  # with no surplus part
    wanted: Array  # by part type: what they leave uncut
    missing: int  # the worth of that
    cost: int
    emptiest: float  # the fill of the emptiest sheet

    @property
    def rank(self) -> tuple[int, int]:
        """Lower is better."""
        return self.missing, self.cost

    @cached_property
    def layouts(self) -> list[Layout]:
        return [lay_out(self.instance, tree) for tree, _ in self.runs]

    @cached_property
    def kept(self) -> tuple[Fraction, int]:
        """The leftovers' value, and minus their number: higher is better."""
        policy, value, pieces = self.instance.policy, Fraction(0), 0
        if policy:
            for (tree, count), layout in zip(self.runs, self.layouts, strict=True):
                area = sum(policy.gain(box[2], box[3]) for box in layout.leftovers)
                value += count * area * self.instance.rates[tree.sheet]
                pieces += count * len(layout.leftovers)
        return value, -pieces


def complete(instance: Instance, runs: list[Run], strategy: int = 0) -> Solution:
    """Drop the surplus parts, and cut what is still wanted from spare sheets."""
    runs, wanted = without_surplus(instance, runs)
    if wanted.any():
        runs += greedy_plan(instance, wanted, spare_sheets(instance, runs), strategy)
    missing = sum(
        instance.worths[part_type] * int(wanted[part_type]) for part_type in wanted.nonzero()[0]
    )
    emptiest = min((tree.fill for tree, _ in runs), default=0.0)
    return Solution(instance, runs, wanted, missing, cost_of(runs), emptiest)


class Incumbent:
    """Starts from a greedy plan and the area bound, so there is always something to return."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.best = complete(instance, [])
        self.nearest = self.best  # of the plans as cheap as the best, the nearest to saving a sheet
        self.bound = 0  # on the cost of a plan that cuts everything
        self.least_missing = 0  # proved: every plan leaves this much worth uncut
        self.exhausted = False  # proved: no plan cuts more worth than the best, or as much for less
        self.stalled = instance.policy is None  # the leftovers have stopped improving
        self.on_change: Callable[[], None] = lambda: None
        self._lock = threading.Lock()
        self._most_kept: dict[int, Fraction] = {}  # proved ceilings on leftover value, by cost
        self.model: ModelReport | None = None  # set by a method that solves an integer model
        self.prove_by_weights(instance.areas, instance.sheet_areas)

    @property
    def cheapest(self) -> Solution:
        """The plan that the searches improve, and that `bound` is compared with."""
        return self.best

    @property
    def proved(self) -> bool:
        best = self.best
        if self.instance.is_knapsack:
            return best.missing <= self.least_missing
        return not best.missing and best.cost <= self.bound

    @property
    def cost_is_settled(self) -> bool:
        return self.exhausted or self.proved

    @property
    def finished(self) -> bool:
        return self.cost_is_settled and self.stalled

    @property
    def leftover_bound(self) -> Fraction:
        """Holds at the cost of the best plan, if that cuts everything."""
        ceiling = leftover_ceiling(self.instance, self.best.cost)
        return min(ceiling, self._most_kept.get(self.best.cost, ceiling))

    def offer(self, runs: list[Run], strategy: int = 0) -> bool:
        """Keep these if they beat the best. They may cut too many parts, or too few."""
        solution = complete(self.instance, runs, strategy)
        with self._lock:
            before = self.best
            if (solution.rank, solution.emptiest) < (self.nearest.rank, self.nearest.emptiest):
                self.nearest = solution
            if solution.rank < before.rank:
                self.best, self.stalled = solution, self.instance.policy is None
            elif solution.rank == before.rank and solution.kept > before.kept:
                self.best = solution
            else:
                return False
        if solution.rank < before.rank:
            self.on_change()
        return True

    def prove(self, bound: int) -> None:
        """No plan cuts everything for less than `bound`, in cost steps."""
        with self._lock:
            if bound <= self.bound:
                return
            self.bound = bound
        self.on_change()

    def prove_worth(self, ceiling: int) -> None:
        """No plan cuts more worth than `ceiling`, in worth steps."""
        with self._lock:
            if self.instance.total_worth - ceiling <= self.least_missing:
                return
            self.least_missing = self.instance.total_worth - ceiling
        self.on_change()

    def prove_leftovers(self, value: Fraction) -> None:
        """No plan that cuts everything at the cost of the best keeps more leftover value."""
        self._most_kept[self.best.cost] = min(value, self.leftover_bound)

    def prove_by_weights(
        self, weights: list[int], capacities: list[int], effort: int = 2000
    ) -> None:
        """Take the bound of weights by part type, of which no pattern exceeds its capacity."""
        instance = self.instance
        bound = None if instance.is_knapsack else cost_bound(instance, weights, capacities, effort)
        if bound is None:
            self.prove_worth(worth_ceiling(instance, weights, capacities))
        else:
            self.prove(bound)
