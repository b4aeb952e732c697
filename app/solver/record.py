"""The best plan and the best bound of one material, shared by the searches that work on it."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

from app.solver.bounds import area_bound
from app.solver.greedy import greedy_plan
from app.solver.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.tree import Batch, cost_of, spare_sheets, without_surplus


@dataclass(frozen=True)
class Solution:
    batches: list[Batch]  # with no surplus part
    wanted: Array  # by kind: what they leave uncut
    missing: int  # the area of that
    cost: int
    emptiest: float  # the fill of the emptiest sheet

    @property
    def rank(self) -> tuple[float, ...]:
        """Lower is better. Of equal plans, the one nearest to saving a sheet is the best start."""
        return self.missing, self.cost, self.emptiest


def complete(instance: Instance, batches: list[Batch], strategy: int = 0) -> Solution:
    """Drop the surplus parts, and cut what is still wanted from spare sheets."""
    batches, wanted = without_surplus(instance, batches)
    if wanted.any():
        batches += greedy_plan(instance, wanted, spare_sheets(instance, batches), strategy)
    missing = sum(instance.true_areas[kind] * int(wanted[kind]) for kind in wanted.nonzero()[0])
    emptiest = min((tree.fill for tree, _ in batches), default=0.0)
    return Solution(batches, wanted, missing, cost_of(instance, batches), emptiest)


class Record:
    """Starts from a greedy plan and the area bound, so there is always something to return."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.best = complete(instance, [])
        self.bound = 0  # on the cost of a plan that cuts everything
        self.short = False  # proved: no plan cuts everything
        self.closed = False  # there is nothing more to search for
        self.on_change: Callable[[], None] = lambda: None
        self._lock = threading.Lock()
        self.prove(area_bound(instance))

    @property
    def proved(self) -> bool:
        best = self.best
        return not best.missing and best.cost <= self.bound

    @property
    def finished(self) -> bool:
        return self.closed or self.proved

    def offer(self, batches: list[Batch], strategy: int = 0) -> bool:
        """Keep these if they beat the best. They may cut too many parts, or too few."""
        solution = complete(self.instance, batches, strategy)
        with self._lock:
            if solution.rank >= self.best.rank:
                return False
            before, self.best = self.best, solution
        if solution.rank[:2] < before.rank[:2]:
            self.on_change()
        return True

    def prove(self, bound: int | None) -> None:
        """No plan cuts everything for less than `bound`; None if none does at any cost."""
        with self._lock:
            if bound is None:
                self.short = True
            if bound is None or bound <= self.bound:
                return
            self.bound = bound
        self.on_change()
