"""Pursues a goal with the one-cut model, one objective after the other."""

from contextlib import suppress
from fractions import Fraction

from app.domain.problem import Problem
from app.domain.units import exact
from app.solver.core.control import Control
from app.solver.goal import measures
from app.solver.goal.record import GoalRecord, GoalRun
from app.solver.goal.sawing import saw_as_counted
from app.solver.mip.model import OutOfTime
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.levels import Measure
from app.solver.models.one_cut.plates import ModelOptions
from app.solver.models.one_cut.program import OneCutModel
from app.solver.models.one_cut.slices import tree_of


def lower_by_models(problem: Problem, incumbent: GoalRecord, control: Control) -> None:
    """Raises ModelTooLarge, but leaves in the incumbent what a smaller model found before."""
    stages = min(incumbent.instance.stages, 3)
    if stages == 3:  # the patterns of two stages are legal too, and their model is far smaller
        with control.within(control.remaining / 2), suppress(OutOfTime):
            _Pursuit(problem, incumbent, 2, control).run()
        if incumbent.model:
            incumbent.model.solved = False  # it is not the last word
    with suppress(OutOfTime):
        _Pursuit(problem, incumbent, stages, control).run()


class _Pursuit:
    """One model. Each objective is capped at the best plan's before the next one is lowered."""

    def __init__(
        self, problem: Problem, incumbent: GoalRecord, stages: int, control: Control
    ) -> None:
        instance, goal = incumbent.instance, incumbent.goal
        cuts_count = (
            goal.minimise == "cut_length" or goal.shortest_cuts or goal.max_cut_length is not None
        )
        valued = goal.minimise in ("waste", "net_cost") and instance.policy is not None
        rules = ModelOptions(
            stages,
            reduced=not (cuts_count or valued),
            # Leaving a sheet's last strip wider than its parts saves a cut of full length.
            whole_strips=cuts_count
            and stages == 2
            and not (instance.exact and instance.stages == 2),
            valued=valued,
            surplus=goal.overproduction,
        )
        self.incumbent, self.control, self.seed = incumbent, control, problem.seed
        self.backend = problem.backend or levels.DEFAULT_BACKEND
        self.program = program = OneCutModel(
            instance, rules, control, exactly=not goal.overproduction
        )
        measures.limit_leftovers(program)
        if goal.max_cut_length is not None:
            levels.cap(program.model, measures.cut_length(program), exact(goal.max_cut_length))
        if goal.max_cost is not None:
            levels.cap(program.model, levels.cost(program), exact(goal.max_cost))
        # A pattern may also free its leftovers by cuts that take no part, and the model has none.
        self.proves = program.complete and not valued

    def run(self) -> None:
        incumbent, goal = self.incumbent, self.incumbent.goal
        ties = ["cut_length"] * goal.shortest_cuts
        names = list(dict.fromkeys(["uncut", goal.minimise, *ties, "cost"]))
        incumbent.model = self.program.report(self.backend, solved=False)
        solved = True
        for name in names:
            measure = self._measure(name)
            with self.control.within(self.control.remaining * (1 if name == names[-1] else 0.8)):
                try:
                    solved &= self._lower(name, measure)
                except OutOfTime:
                    solved = False
            if name != names[-1]:
                levels.cap(self.program.model, measure, self._reached(name))
        incumbent.model = self.program.report(self.backend, solved)

    def _measure(self, name: str) -> Measure:
        if name == "waste":
            return measures.waste(self.program, self._reached("uncut"))
        return {
            "uncut": levels.uncut_area,
            "cost": levels.cost,
            "cut_length": measures.cut_length,
            "net_cost": measures.net_cost,
        }[name](self.program)

    def _reached(self, name: str) -> Fraction:
        best = self.incumbent.best
        if name == "uncut":
            return best.missing * best.instance.worth_step
        figure: Fraction = getattr(best.figures, name)
        return figure

    def _settled(self, name: str) -> bool:
        incumbent = self.incumbent
        if name == "uncut":
            return incumbent.best.missing <= incumbent.least_missing
        if incumbent.best.missing:
            return False
        if name == incumbent.goal.minimise:
            return incumbent.objective <= incumbent.floor
        return name == "cost" and incumbent.best.cost <= incumbent.bound

    def _lower(self, name: str, measure: Measure) -> bool:
        """Whether the model has nothing better left."""
        incumbent, program, instance = self.incumbent, self.program, self.incumbent.instance
        if self._settled(name):
            return True
        start = program.values_of([(run.pattern, run.count) for run in incumbent.best.goal_runs])
        outcome = levels.lower(program.model, measure, start, self.backend, self.seed)
        if outcome.values is not None:
            incumbent.consider(
                [
                    GoalRun(tree_of(instance, found), found, saw_as_counted(instance, found), count)
                    for found, count in program.patterns_of(outcome.values)
                ]
            )
        proof = self.proves and name == incumbent.goal.minimise and not incumbent.best.missing
        if proof and outcome.bound is not None:
            incumbent.prove_floor(measure.offset + outcome.bound * measure.unit)
        return outcome.solved or self._settled(name)
