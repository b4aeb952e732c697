"""The best plan and the best bound of one material, shared by the searches that work on it."""

import logging
import threading
from collections.abc import Callable
from fractions import Fraction

from app.domain.cutting.plan import ModelReport
from app.domain.cutting.problem import Goal
from app.solver.core.bounds import EFFORT, cost_bound, cycle_bound, leftover_ceiling, worth_ceiling
from app.solver.core.goal_bounds import goal_bound
from app.solver.core.greedy import Order
from app.solver.core.instance import Instance
from app.solver.core.legality import objection
from app.solver.core.ranking import Ranking
from app.solver.core.solution import Solution, complete, with_extras
from app.solver.core.tree import Run, without_surplus

log = logging.getLogger(__name__)


class Incumbent:
    """Starts from a greedy plan and the area bound, so there is always something to return.

    `best` is what the solve returns. `cheapest` is the best if there were no goal and cycles
    were free: the searches for cost go on from it, and `bound` is compared with it.
    """

    def __init__(self, instance: Instance, goal: Goal | None = None) -> None:
        self.instance, self.goal = instance, goal
        self.cheapest = complete(instance, [])
        self.nearest = self.cheapest  # of the plans that cheap, the nearest to saving a sheet
        self.best = self.cheapest.within_limits(goal) if goal else self.cheapest
        self.bound = 0  # on the cost of a plan that cuts everything
        self.least_missing = 0  # proved: no plan leaves less value unplaced
        self.exhausted = False  # proved: no plan places more value, or as much for less
        self.stalled = False  # the searches that follow the cost have come to an end
        self.model: ModelReport | None = None  # set by a method that solves an integer model
        self.on_change: Callable[[], None] = lambda: None
        self._ranking = Ranking(instance, goal, priced=bool(instance.cycle_cost))
        self._by_cost = Ranking(instance, priced=False)
        self._lock = threading.Lock()
        self._most_kept: dict[int, Fraction] = {}  # proved ceilings on leftover value, by cost
        self._goal_bound = Fraction(0)
        self._least_cycles = 0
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
    def leader(self) -> Solution:
        """The plan that is improved once the cost is settled."""
        return self.cheapest if self.goal else self.best

    @property
    def least_cycles(self) -> int:
        """Of a plan that cuts everything."""
        sheets = -(-self.bound // self.instance.dearest)
        return max(self._least_cycles, -(-sheets // self.instance.book))

    @property
    def objective(self) -> Fraction:
        """Of the best plan, in the Problem's own terms."""
        instance, best = self.instance, self.best
        if instance.is_knapsack:
            return (instance.total_worth - best.missing) * instance.worth_step
        return best.objective(self.goal) if self.goal else best.price

    @property
    def objective_bound(self) -> Fraction:
        """No knapsack plan is worth more, and no plan that cuts everything has less."""
        instance = self.instance
        if instance.is_knapsack:
            return (instance.total_worth - self.least_missing) * instance.worth_step
        if self.goal:
            return max(self._goal_bound, goal_bound(instance, self.goal, self.bound))
        price = self.bound * instance.cost_step + self.least_cycles * instance.cycle_cost
        return max(self._goal_bound, price)

    @property
    def leftover_bound(self) -> Fraction:
        """Holds at the price of the leader, if that cuts everything."""
        instance, cost = self.instance, self.cheapest.cost
        if instance.cycle_cost:  # at the same price, fewer cycles would pay for more sheets
            for_sheets = self.best.price - self.least_cycles * instance.cycle_cost
            cost = max(0, for_sheets // instance.cost_step)
        ceiling = leftover_ceiling(instance, cost)
        return min(ceiling, self._most_kept.get(cost, ceiling))

    def offer(self, runs: list[Run], order: Order = Order.WIDEST) -> None:
        """Keep these if they are legal and beat the best. They may cut too many parts, or too few.

        What they leave uncut is added greedily, in this `order`.
        """
        if self.goal:
            # Completing a plan can take it past a limit, and drops the surplus that may be wanted.
            if self.goal.overproduction:
                offered = [(tree.within_limits(self.instance), count) for tree, count in runs]
            else:
                offered = without_surplus(self.instance, runs)[0]
            as_offered = Solution.of(self.instance, [run for run in offered if run[0].counts])
            self._keep_if_best(as_offered.within_limits(self.goal))
        self._consider(complete(self.instance, runs, order))

    def offer_with_extras(self, runs: list[Run]) -> Solution:
        """The same for a search that cuts extras on purpose. Returns what the runs became."""
        solution = with_extras(self.instance, runs)
        self._consider(solution)
        return solution

    def _consider(self, solution: Solution) -> None:
        self._keep_if_cheapest(solution)
        if self.goal and (within := solution.within_limits(self.goal)).missing > solution.missing:
            solution = Solution.of(self.instance, without_surplus(self.instance, within.runs)[0])
        self._keep_if_best(solution)

    def _keep_if_cheapest(self, solution: Solution) -> None:
        def is_nearest() -> bool:
            return (solution.rank, solution.emptiest) < (self.nearest.rank, self.nearest.emptiest)

        # Judging takes long, so it comes after a first comparison and outside the lock.
        is_of_use = is_nearest() or self._by_cost.prefers(solution, self.cheapest)
        if is_of_use and self._accepts(solution):
            with self._lock:
                if is_nearest():
                    self.nearest = solution
                if solution.rank < self.cheapest.rank:
                    self.stalled = False
                if self._by_cost.prefers(solution, self.cheapest):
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
            otherwise = "It takes more sheets than there are, or is out of order."
            cause = next(filter(None, causes), otherwise)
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
        """No plan places more value than `ceiling`, in worth steps."""
        with self._lock:
            if self.instance.total_worth - ceiling <= self.least_missing:
                return
            self.least_missing = self.instance.total_worth - ceiling
        self.on_change()

    def prove_cycles(self, cycles: int) -> None:
        """No plan cuts everything in fewer cycles."""
        with self._lock:
            self._least_cycles = max(self._least_cycles, cycles)

    def prove_goal(self, bound: Fraction) -> None:
        """No plan that cuts everything has a lower objective, be it a goal's or with cycles."""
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
            if instance.book > 1:
                self.prove_cycles(cycle_bound(instance, weights, capacities))
            self.prove(bound)


def total_report(reports: list[ModelReport]) -> ModelReport | None:
    if not reports:
        return None
    names = dict.fromkeys(name for report in reports for name in report.details)
    return ModelReport(
        backend=reports[0].backend,
        variables=sum(report.variables for report in reports),
        constraints=sum(report.constraints for report in reports),
        solved=all(report.solved for report in reports),
        details={name: sum(report.details.get(name, 0) for report in reports) for name in names},
    )
