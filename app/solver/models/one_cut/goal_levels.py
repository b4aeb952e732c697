"""Solves the one-cut model under a goal, one objective after the other."""

from contextlib import suppress
from fractions import Fraction

from app.domain.cutting.problem import Problem
from app.domain.units import exact
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.mip.model import OutOfTime
from app.solver.models.one_cut import goal_measures as measures
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.levels import Measure
from app.solver.models.one_cut.model import OneCutModel
from app.solver.models.one_cut.plates import ModelOptions
from app.solver.models.one_cut.slices import sliced, tree_as_counted

TWO_STAGE_SHARE = 0.5  # of the time: the model of three stages may not even be built in it
LEVEL_SHARE = 0.8  # of the time that is left, for an objective that only tie-breaks follow


def lower_by_models(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    """Raises ModelTooLarge, but leaves in the incumbent what a smaller model found before."""
    stages = min(incumbent.instance.stages, 3)
    if stages == 3:  # the patterns of two stages are legal too, and their model is far smaller
        with control.within(TWO_STAGE_SHARE * control.remaining), suppress(OutOfTime):
            _Levels(problem, incumbent, 2, control).run()
        if incumbent.model:
            incumbent.model.solved = False  # it is not the last word
    with suppress(OutOfTime):
        _Levels(problem, incumbent, stages, control).run()


class _Levels:
    """One model. Each objective is capped at the best plan's before the next one is lowered."""

    def __init__(
        self, problem: Problem, incumbent: Incumbent, stages: int, control: Control
    ) -> None:
        assert incumbent.goal
        instance, goal = incumbent.instance, incumbent.goal
        self.goal = goal
        cuts_count = (
            goal.minimise == "cut_length" or goal.shortest_cuts or goal.max_cut_length is not None
        )
        valued = goal.minimise in ("waste", "net_cost") and instance.policy is not None
        options = ModelOptions(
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
        self.one_cut = one_cut = OneCutModel(
            instance, options, control, exactly=not goal.overproduction
        )
        measures.limit_leftovers(one_cut)
        if goal.max_cut_length is not None:
            levels.cap(one_cut.model, measures.cut_length(one_cut), exact(goal.max_cut_length))
        if goal.max_cost is not None:
            levels.cap(one_cut.model, levels.cost(one_cut), exact(goal.max_cost))
        # A pattern may also free its leftovers by cuts that take no part, and the model has none.
        self.proves = one_cut.complete and not valued

    def run(self) -> None:
        incumbent, goal = self.incumbent, self.goal
        ties = ["cut_length"] * goal.shortest_cuts
        names = list(dict.fromkeys(["uncut", goal.minimise, *ties, "cost"]))
        incumbent.model = self.one_cut.report(self.backend, solved=False)
        solved = True
        for name in names:
            measure = self._measure(name)
            share = 1 if name == names[-1] else LEVEL_SHARE
            with self.control.within(share * self.control.remaining):
                try:
                    solved &= self._lower(name, measure)
                except OutOfTime:
                    solved = False
            if name != names[-1]:
                levels.cap(self.one_cut.model, measure, self._reached(name))
        incumbent.model = self.one_cut.report(self.backend, solved)

    def _measure(self, name: str) -> Measure:
        if name == "waste":
            return measures.waste(self.one_cut, self._reached("uncut"))
        return {
            "uncut": levels.uncut_area,
            "cost": levels.cost,
            "cut_length": measures.cut_length,
            "net_cost": measures.net_cost,
        }[name](self.one_cut)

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
        if name == self.goal.minimise:
            return incumbent.objective <= incumbent.objective_bound
        return name == "cost" and incumbent.best.cost <= incumbent.bound

    def _lower(self, name: str, measure: Measure) -> bool:
        """Whether the model has nothing better left."""
        incumbent, one_cut, instance = self.incumbent, self.one_cut, self.incumbent.instance
        if self._settled(name):
            return True
        start = one_cut.values_of([(sliced(instance, t), n) for t, n in incumbent.best.runs])
        outcome = levels.lower(one_cut.model, measure, start, self.backend, self.seed)
        if outcome.values is not None:
            patterns = one_cut.patterns_of(outcome.values)
            incumbent.offer([(tree_as_counted(instance, found), n) for found, n in patterns])
        proof = self.proves and name == self.goal.minimise and not incumbent.best.missing
        if proof and outcome.bound is not None:
            incumbent.prove_goal(measure.offset + outcome.bound * measure.unit)
        return outcome.solved or self._settled(name)
