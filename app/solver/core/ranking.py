"""Which of two plans is better. A goal is a setting of this one ranking."""

from collections.abc import Callable
from fractions import Fraction

from app.domain.cutting.problem import Goal
from app.solver.core.instance import Instance
from app.solver.core.solution import Solution

Criterion = Callable[[Solution], Fraction | int]  # lower is better


class Ranking:
    """The first criterion that differs decides, so the later ones are seldom worked out."""

    def __init__(self, instance: Instance, goal: Goal | None = None, priced: bool = True) -> None:
        """Unless it is `priced`, the cost of the cycles does not count."""
        self._criteria: list[Criterion] = [lambda plan: plan.missing]
        if goal:
            self._criteria.append(lambda plan: plan.objective(goal))
        if goal and goal.shortest_cuts:
            self._criteria.append(lambda plan: plan.figures.cut_length)
        self._criteria.append(lambda plan: plan.price if priced else plan.cost)
        if instance.counts_cycles:
            self._criteria.append(lambda plan: plan.cycles)
        self._criteria += [lambda plan: -plan.net_byproduct_value, lambda plan: plan.leftover_count]
        if instance.counts_cuts:
            self._criteria += [
                lambda plan: plan.cuts,
                lambda plan: int(plan.surplus.sum()),
                lambda plan: plan.fence_settings,
            ]

    def prefers(self, one: Solution, other: Solution) -> bool:
        for criterion in self._criteria:
            if (ours := criterion(one)) != (theirs := criterion(other)):
                return ours < theirs
        return False
