"""The part of a plan that one run of ruin and recreate works on."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from app.solver.core.solution import Solution
from app.solver.core.tree import Run, Tree, without_runs
from app.solver.params import RUIN_RECREATE
from app.solver.search.local.annealer import can_anneal


@dataclass(frozen=True)
class Window:
    runs: list[Run]  # emptiest first; the sheets of each stay alike
    frozen: list[Run]  # the rest of the plan

    @classmethod
    def of(
        cls,
        start: Solution,
        size: int,
        rng: np.random.Generator,
        together: Callable[[int], int] = lambda count: 1,
        appeal: Callable[[Tree, int], float] | None = None,
    ) -> "Window":
        """Up to `size` runs, into which the plan's are split so many sheets `together`.

        They are drawn by their `appeal`. By default the roomy are likelier, and the emptiest sure.
        """
        candidates, keys = [], []
        for tree, count in start.runs:
            length = together(count)
            lengths = [count % length] * bool(count % length) + [length] * min(
                count // length, size
            )
            for copy, n in enumerate(lengths * can_anneal(start.instance, tree)):
                candidates.append((tree, n))
                own = appeal(tree, n) if appeal else RUIN_RECREATE.roominess - tree.fill
                keys.append(own / (1 + copy))  # further copies of one pattern are less likely
        drawn = np.array(keys) / rng.exponential(size=len(keys))
        if keys and not appeal:
            drawn[np.argmin([tree.fill for tree, _ in candidates])] = math.inf
        runs = [candidates[index] for index in np.argsort(-drawn)[:size].tolist()]
        frozen = without_runs(start.runs, runs)
        assert frozen is not None
        return cls(sorted(runs, key=lambda run: run[0].fill), frozen)

    @property
    def trees(self) -> list[Tree]:
        return [tree for tree, _ in self.runs]

    def rest_of(self, plan: Solution) -> list[Run]:
        """What a newer plan has outside this window, so that two lanes can add up their gains."""
        rest = without_runs(plan.runs, self.runs)
        return self.frozen if rest is None else rest
