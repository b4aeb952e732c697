"""The set-cover model: choose whole numbers of known patterns."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from app.domain.cutting.problem import Backend
from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.solution import Solution
from app.solver.core.tree import Tree
from app.solver.kernels.compile import Array
from app.solver.mip import backends
from app.solver.mip.model import Model, OutOfTime
from app.solver.params import COVER

_QUICK_START = "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1"


@dataclass(frozen=True)
class Covered:
    """What holds of the plans that use only the given patterns."""

    least_cost: float = 0  # of those that cut everything; infinite if there is none
    least_missing: int = 0
    solved: bool = False  # none is better than the incumbent's best is now


def turn_of_backends(control: Control) -> Iterator[Backend]:
    """Each finds covers that the other misses. Only the clock stops SCIP, so it never repeats."""
    turns: tuple[Backend, ...] = ("cp_sat",) if control.by_work else ("scip", "cp_sat")
    return cycle(turns)


def cover(
    incumbent: Incumbent, trees: list[Tree], backend: Backend, effort: float, control: Control
) -> Covered:
    """Offer the best plan of these patterns that about `effort` seconds find."""
    with suppress(OutOfTime, ModelTooLarge):
        best = incumbent.cheapest
        model = _Cover(incumbent, trees + [tree for tree, _ in best.runs], control)
        if backend == "scip":
            options = f"limits/time = {min(effort, control.remaining)}\n"
        else:
            options = f"max_deterministic_time:{effort * COVER.deterministic_time} {_QUICK_START}"
        return model.solve(best, backend, options)
    return Covered()


class _Cover:
    def __init__(self, incumbent: Incumbent, trees: list[Tree], control: Control) -> None:
        self.incumbent, instance = incumbent, incumbent.instance
        self.trees = trees = list({tree.key: tree for tree in trees}.values())
        self.model = model = Model(control)
        demand, supply = instance.demand.tolist(), instance.supply.tolist()
        most = [
            min(supply[tree.sheet], max(-(-demand[k] // n) for k, n in tree.counts.items()))
            for tree in trees
        ]
        self.cut = model.variables(len(trees), most)
        self.uncut = model.variables(len(demand), demand)
        terms = [
            (part_type, column, min(n, demand[part_type]))
            for column, tree in enumerate(trees)
            for part_type, n in tree.counts.items()
        ]
        rows, columns, counts = np.array(terms, np.int64).reshape(-1, 3).T
        part_types = np.arange(len(demand))
        model.constrain(
            len(demand), (rows, columns, counts), (part_types, self.uncut, 1), at_least=demand
        )
        # Naming the sheets of each stock lets the search branch on them, and round their bounds.
        self.sheets = model.variables(len(supply), np.minimum(supply, sum(demand)))
        model.constrain(
            len(supply),
            ([tree.sheet for tree in trees], self.cut, 1),
            (np.arange(len(supply)), self.sheets, -1),
            at_least=0,
            at_most=0,
        )

        if len(supply) > 1:
            total = model.variables(1, sum(demand))
            model.constrain(1, (0, self.sheets, 1), (0, total, -1), at_least=0, at_most=0)

    def solve(self, best: Solution, backend: Backend, options: str) -> Covered:
        """Place the most value, and then spend the least."""
        model, instance = self.model, self.incumbent.instance
        start, missing = self._values_of(best), best.missing
        if missing:
            model.minimise(self.uncut, instance.worths)
            first = self._offer(
                backends.solve(model, backend, start, options=options, confirm=False)
            )
            missing = first.objective or 0
            optimal = first.values is not None and missing in (0, first.bound)
            if instance.is_knapsack or not optimal or instance.total_worth > backends.LARGEST_SUM:
                is_met = self.incumbent.cheapest.missing <= missing or not instance.has_limits
                return Covered(0, max(0, first.bound or 0), optimal and is_met)
            assert first.values is not None
            start = first.values
        if missing:
            model.constrain(1, (0, self.uncut, instance.worths), at_most=missing)
        else:
            model.upper[self.uncut] = 0
        if instance.is_roll:
            model.minimise(self.cut, [tree.cost for tree in self.trees])
        else:
            model.minimise(self.sheets, instance.costs)
        second = self._offer(backends.solve(model, backend, start, options=options, confirm=False))
        # Under the saw's limits, the patterns that were chosen may have lost parts when offered.
        is_met = self.incumbent.cheapest.rank <= (missing, second.objective or 0)
        solved = second.solved and (is_met or not instance.has_limits)
        return Covered(math.inf if missing else second.bound or 0, missing, solved)

    def _values_of(self, solution: Solution) -> Array:
        values = np.zeros(len(self.model.upper), np.int64)
        counts: Counter[object] = Counter()
        for tree, count in solution.runs:
            counts[tree.key] += count
            values[self.sheets[tree.sheet]] += count
        if len(self.sheets) > 1:
            values[-1] = counts.total()
        values[self.cut] = [counts[tree.key] for tree in self.trees]
        values[self.uncut] = solution.wanted
        return values

    def _offer(self, outcome: backends.Outcome) -> backends.Outcome:
        if outcome.values is not None:
            counts = outcome.values[self.cut].tolist()
            self.incumbent.offer(
                [(tree, n) for tree, n in zip(self.trees, counts, strict=True) if n]
            )
        return outcome
