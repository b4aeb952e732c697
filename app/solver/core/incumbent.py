"""The best plan and the best bound of one material, shared by the searches that work on it."""

import logging
import threading
from collections.abc import Callable
from fractions import Fraction

from app.domain.plan import ModelReport
from app.domain.problem import Goal
from app.solver.core.bounds import EFFORT, cost_bound, leftover_ceiling, worth_ceiling
from app.solver.core.goal_bounds import goal_bound
from app.solver.core.greedy import Order
from app.solver.core.instance import Instance
from app.solver.core.legality import objection
from app.solver.core.ranking import Ranking
from app.solver.core.solution import Solution, complete
from app.solver.core.tree import Run, without_surplus

_WITHOUT_GOAL = Ranking()

log = logging.getLogger(__name__)


class Incumbent:
    """Starts from a greedy plan and the area bound, so there is always something to return.

    `best` is what the solve returns. `cheapest` is the best if there were no goal: the searches go
    on from it, and `bound` is compared with it.
    """

    def __init__(self, instance: Instance, goal: Goal | None = None) -> None:
        self.instance, self.goal = instance, goal
        self.cheapest = complete(instance, [])
        self.nearest = self.cheapest  # of the plans that cheap, the nearest to saving a sheet
        self.best = self.cheapest.within_limits(goal) if goal else self.cheapest
        self.bound = 0  # on the cost of a plan that cuts everything
        self.least_missing = 0  # proved: every plan leaves this much worth uncut
        self.exhausted = False  # proved: no plan cuts more worth, or as much for less
        self.stalled = instance.policy is None  # the leftovers have stopped improving
        self.model: ModelReport | None = None  # set by a method that solves an integer model
        self.on_change: Callable[[], None] = lambda: None
        self._ranking = Ranking(goal)
        self._lock = threading.Lock()
        self._most_kept: dict[int, Fraction] = {}  # proved ceilings on leftover value, by cost
        self._goal_bound = Fraction(0)
        self._has_refused = False
        self.prove_by_weights(instance.areas, instance.sheet_areas)

    @property
    def proved(self) -> bool:
        cheapest = self.cheapest
        if self.instance.is_knapsack:
            return cheapest.missing <= self.least_missing
        return not cheapest.missing and cheapest.cost <= self.bound

    @property
    def cost_is_settled(self) -> bool:
        return self.exhausted or self.proved

    @property
    def finished(self) -> bool:
        return self.cost_is_settled and self.stalled

    @property
    def objective(self) -> Fraction:
        """Of the best plan, in the Problem's own terms."""
        instance, best = self.instance, self.best
        if instance.is_knapsack:
            return (instance.total_worth - best.missing) * instance.worth_step
        return best.objective(self.goal) if self.goal else best.cost * instance.cost_step

    @property
    def objective_bound(self) -> Fraction:
        """No knapsack plan is worth more, and no plan that cuts everything has less."""
        instance = self.instance
        if instance.is_knapsack:
            return (instance.total_worth - self.least_missing) * instance.worth_step
        if self.goal:
            return max(self._goal_bound, goal_bound(instance, self.goal, self.bound))
        return self.bound * instance.cost_step

    @property
    def leftover_bound(self) -> Fraction:
        """Holds at the cost of the cheapest plan, if that cuts everything."""
        ceiling = leftover_ceiling(self.instance, self.cheapest.cost)
        return min(ceiling, self._most_kept.get(self.cheapest.cost, ceiling))

    def offer(self, runs: list[Run], order: Order = Order.WIDEST) -> None:
        """Keep these if they are legal and beat the best. They may cut too many parts, or too few.

        What they leave uncut is added greedily, in this `order`.
        """
        solution = complete(self.instance, runs, order)
        self._keep_if_cheapest(solution)
        if self.goal is None:
            self._keep_if_best(self.cheapest)
            return
        # Completing a plan can take it past a limit, and drops the surplus that a goal may want.
        offered = runs if self.goal.overproduction else without_surplus(self.instance, runs)[0]
        as_offered = Solution.of(self.instance, [run for run in offered if run[0].counts])
        for candidate in (as_offered, solution):
            self._keep_if_best(candidate.within_limits(self.goal))

    def _keep_if_cheapest(self, solution: Solution) -> None:
        def is_nearest() -> bool:
            return (solution.rank, solution.emptiest) < (self.nearest.rank, self.nearest.emptiest)

        # Judging takes long, so it comes after a first comparison and outside the lock.
        is_of_use = is_nearest() or _WITHOUT_GOAL.prefers(solution, self.cheapest)
        if is_of_use and self._accepts(solution):
            with self._lock:
                if is_nearest():
                    self.nearest = solution
                if solution.rank < self.cheapest.rank:
                    self.stalled = self.instance.policy is None
                if _WITHOUT_GOAL.prefers(solution, self.cheapest):
                    self.cheapest = solution

    def _keep_if_best(self, solution: Solution) -> None:
        if not (self._ranking.prefers(solution, self.best) and self._accepts(solution)):
            return
        with self._lock:
            before = self.best.missing, self.objective
            if self._ranking.prefers(solution, self.best):
                self.best = solution
            changed = (self.best.missing, self.objective) != before
        if changed:
            self.on_change()

    def _accepts(self, solution: Solution) -> bool:
        if not (solution.is_legal or self._has_refused):
            self._has_refused = True  # a search breaks a rule that it declares: say so, once
            causes = (objection(self.instance, layout) for layout in solution.layouts)
            cause = next(filter(None, causes), "It takes more sheets than there are.")
            log.warning("A search offered an illegal plan, which is not used. %s", cause)
        return solution.is_legal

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

    def prove_goal(self, bound: Fraction) -> None:
        """No plan that cuts everything has less of what the goal minimises."""
        with self._lock:
            if bound <= self._goal_bound:
                return
            self._goal_bound = bound
        self.on_change()

    def prove_leftovers(self, value: Fraction) -> None:
        """No plan that cuts everything at the cost of the cheapest keeps more leftover value."""
        self._most_kept[self.cheapest.cost] = min(value, self.leftover_bound)

    def prove_by_weights(
        self, weights: list[int], capacities: list[int], effort: int = EFFORT
    ) -> None:
        """Take the bound of weights by part type, of which no pattern exceeds its capacity."""
        instance = self.instance
        bound = None if instance.is_knapsack else cost_bound(instance, weights, capacities, effort)
        if bound is None:
            self.prove_worth(worth_ceiling(instance, weights, capacities))
        else:
            self.prove(bound)
