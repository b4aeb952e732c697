"""The best plan of one material under a goal. Every figure is taken from the plan as laid out."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from app.domain.goal import Figures
from app.domain.problem import Goal
from app.domain.units import MICRO, exact
from app.solver.core.incumbent import Incumbent, Solution
from app.solver.core.instance import Instance
from app.solver.core.layout import Layout
from app.solver.core.tree import Tree, cost_of
from app.solver.goal.floors import floor_of
from app.solver.kernels.compile import Array
from app.solver.models.one_cut.slices import SlicedPattern


@dataclass(frozen=True)
class GoalRun:
    """So many sheets, cut alike."""

    tree: Tree
    pattern: SlicedPattern | None  # None if the one-cut model cannot hold it
    layout: Layout
    count: int


@dataclass(frozen=True)
class Sawn(Solution):
    """A solution that brings its own layouts, and may hold surplus parts."""

    goal_runs: list[GoalRun] = field(kw_only=True)
    surplus: Array = field(kw_only=True)  # by part type
    figures: Figures = field(kw_only=True)

    @cached_property
    def layouts(self) -> list[Layout]:
        return [run.layout for run in self.goal_runs]


class GoalRecord(Incumbent):
    """Takes plans by `consider`. `bound` stays a bound on cost; `floor` is one on the goal."""

    best: Sawn

    def __init__(self, instance: Instance, goal: Goal) -> None:
        super().__init__(instance)
        self.goal = goal
        self._proved_floor = Fraction(0)
        self.best = self._sawn([])

    @property
    def objective(self) -> Fraction:
        return self.best.figures.objective(self.goal)

    @property
    def floor(self) -> Fraction:
        """No plan that cuts everything has a lower objective."""
        return max(self._proved_floor, floor_of(self.instance, self.goal, self.bound))

    def prove_floor(self, floor: Fraction) -> None:
        if floor > self._proved_floor:
            self._proved_floor = floor
            self.on_change()

    def consider(self, goal_runs: list[GoalRun]) -> None:
        """Keep as much of this plan as the limits allow, if that beats the best."""
        solution = self._sawn(self._within_limits(goal_runs))
        if self._rank(solution) < self._rank(self.best):
            self.best = solution
            self.on_change()

    def _rank(self, solution: Sawn) -> tuple[Fraction | int, ...]:
        figures = solution.figures
        return (
            solution.missing,
            figures.objective(self.goal),
            figures.cut_length if self.goal.shortest_cuts else 0,
            figures.cost,
            -figures.leftover_value,
            int(solution.surplus.sum()),
        )

    def _within_limits(self, goal_runs: list[GoalRun]) -> list[GoalRun]:
        """The fullest sheets come first, and those that would break a limit are left out."""
        room = {name: exact(most) for name, most in self.goal.limits.items()}
        if not room:
            return goal_runs
        kept = []
        for run in sorted(goal_runs, key=lambda run: -run.tree.fill):
            one = _figures(self.instance, run)
            takes = {"max_cost": one.cost, "max_cut_length": one.cut_length}
            count = min([run.count, *(room[name] // takes[name] for name in room if takes[name])])
            room = {name: left - count * takes[name] for name, left in room.items()}
            if count:
                kept.append(GoalRun(run.tree, run.pattern, run.layout, count))
        return kept

    def _sawn(self, goal_runs: list[GoalRun]) -> Sawn:
        instance = self.instance
        wanted = instance.demand.copy()
        totals = vars(Figures()).copy()
        for run in goal_runs:
            run.tree.take_from(wanted, run.count)
            for name, amount in vars(_figures(instance, run)).items():
                totals[name] += run.count * amount
        runs, uncut = [(run.tree, run.count) for run in goal_runs], wanted.clip(min=0)
        return Sawn(
            instance=instance,
            runs=runs,
            wanted=uncut,
            missing=sum(w * n for w, n in zip(instance.worths, uncut.tolist(), strict=True)),
            cost=cost_of(runs),
            emptiest=min((run.tree.fill for run in goal_runs), default=0.0),
            goal_runs=goal_runs,
            surplus=uncut - wanted,
            figures=Figures(**totals),
        )


def _figures(instance: Instance, run: GoalRun) -> Figures:
    """Of one sheet."""
    layout, stock, policy = run.layout, instance.stock[run.tree.sheet], instance.policy
    boxes = [box for _, box in layout.parts] + layout.leftovers
    gain = sum(policy.gain(box[2], box[3]) for box in layout.leftovers) if policy else 0
    return Figures(
        cost=stock.price,
        cut_length=Fraction(sum(x2 - x1 + y2 - y1 for _, x1, y1, x2, y2 in layout.cuts), MICRO),
        waste=stock.area - Fraction(sum(box[2] * box[3] for box in boxes), MICRO**2),
        leftover_value=gain * instance.rates[run.tree.sheet],
    )
