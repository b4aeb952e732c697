"""The paper's own objective: the least cost, and before that the least area left uncut."""

from app.domain.problem import Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.plates import ModelOptions
from app.solver.models.one_cut.program import OneCutModel
from app.solver.models.one_cut.rounding import round_relaxation
from app.solver.models.one_cut.slices import sliced, tree_of


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    instance, backend = incumbent.instance, problem.backend or levels.DEFAULT_BACKEND
    incumbent.offer([], strategy=1)
    program = OneCutModel(instance, ModelOptions(instance.stages), control)
    incumbent.model = program.report(backend, solved=False)

    def lower(measure: levels.Measure, of_cost: bool) -> bool:
        start = program.values_of([(sliced(instance, t), n) for t, n in incumbent.cheapest.runs])
        outcome = levels.lower(program.model, measure, start, backend, problem.seed)
        if outcome.values is not None:
            patterns = program.patterns_of(outcome.values)
            incumbent.offer([(tree_of(instance, pattern), n) for pattern, n in patterns])
        if program.complete and outcome.bound is not None:
            if not of_cost:
                incumbent.prove_worth(instance.total_worth - outcome.bound)
            elif not incumbent.cheapest.missing:
                incumbent.prove(outcome.bound)
        return outcome.solved or (incumbent.proved if of_cost else not incumbent.cheapest.missing)

    solved, uncut, cost = True, levels.uncut_area(program), levels.cost(program)
    if incumbent.cheapest.missing > incumbent.least_missing:
        with control.within(0.7 * control.remaining):
            solved = lower(uncut, of_cost=False)
    levels.cap(program.model, uncut, incumbent.cheapest.missing * uncut.unit)
    if not (incumbent.proved or incumbent.cheapest.missing):
        program.model.minimise(cost.variables, cost.factors)
        with control.within(0.6 * control.remaining):
            round_relaxation(program, incumbent, problem.seed)
    if not incumbent.proved:
        solved &= lower(cost, of_cost=True)
    incumbent.model = program.report(backend, solved)
