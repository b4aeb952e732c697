"""The paper's own objective: the least cost, and before that the least area left uncut."""

from app.domain.problem import Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Record
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.plates import Rules
from app.solver.models.one_cut.program import Program
from app.solver.models.one_cut.rounding import round_relaxation
from app.solver.models.one_cut.slices import sliced, tree_of


def search(problem: Problem, record: Record, control: Control) -> None:
    instance, backend = record.instance, problem.backend or levels.DEFAULT_BACKEND
    record.offer([], strategy=1)
    program = Program(instance, Rules(instance.stages), control)
    record.model = program.report(backend, solved=False)

    def lower(measure: levels.Measure, of_cost: bool) -> bool:
        start = program.values_of([(sliced(instance, t), n) for t, n in record.best.batches])
        outcome = levels.lower(program.model, measure, start, backend, problem.seed)
        if outcome.values is not None:
            patterns = program.patterns_of(outcome.values)
            record.offer([(tree_of(instance, pattern), n) for pattern, n in patterns])
        if program.complete and outcome.bound is not None:
            if not of_cost:
                record.prove_worth(instance.total_worth - outcome.bound)
            elif not record.best.missing:
                record.prove(outcome.bound)
        return outcome.solved or (record.proved if of_cost else not record.best.missing)

    solved, uncut, cost = True, levels.uncut_area(program), levels.cost(program)
    if record.best.missing > record.least_missing:
        with control.within(0.7 * control.remaining):
            solved = lower(uncut, of_cost=False)
    levels.cap(program.model, uncut, record.best.missing * uncut.unit)
    if not (record.proved or record.best.missing):
        program.model.minimise(cost.variables, cost.factors)
        with control.within(0.6 * control.remaining):
            round_relaxation(program, record, problem.seed)
    if not record.proved:
        solved &= lower(cost, of_cost=True)
    record.model = program.report(backend, solved)
