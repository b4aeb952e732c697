"""The paper's own objective: the least cost, and before that the most area placed."""

from app.domain.cutting.problem import Problem
from app.solver.core.control import Control
from app.solver.core.greedy import Order
from app.solver.core.incumbent import Incumbent
from app.solver.models.one_cut import levels
from app.solver.models.one_cut.model import OneCutModel
from app.solver.models.one_cut.plates import ModelOptions
from app.solver.models.one_cut.rounding import round_relaxation
from app.solver.models.one_cut.slices import sliced, tree_of

# Of the time that is left. The rest goes to the integer model of least cost.
UNCUT_SHARE = 0.7  # placing parts comes before cost
ROUNDING_SHARE = 0.6  # rounding meets the bound far more often than the back ends do


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    instance, backend = incumbent.instance, problem.backend or levels.DEFAULT_BACKEND
    incumbent.offer([], Order.LARGEST)
    one_cut = OneCutModel(instance, ModelOptions(instance.stages), control)
    incumbent.model = one_cut.report(backend, solved=False)

    def lower(measure: levels.Measure, of_cost: bool) -> bool:
        start = one_cut.values_of([(sliced(instance, t), n) for t, n in incumbent.cheapest.runs])
        outcome = levels.lower(one_cut.model, measure, start, backend, problem.seed)
        if outcome.values is not None:
            patterns = one_cut.patterns_of(outcome.values)
            incumbent.offer([(tree_of(instance, pattern), n) for pattern, n in patterns])
        if one_cut.complete and outcome.bound is not None:
            if not of_cost:
                incumbent.prove_worth(instance.total_worth - outcome.bound)
            elif not incumbent.cheapest.missing:
                incumbent.prove(outcome.bound)
        return outcome.solved or (incumbent.proved if of_cost else not incumbent.cheapest.missing)

    solved, uncut, cost = True, levels.uncut_area(one_cut), levels.cost(one_cut)
    if incumbent.cheapest.missing > incumbent.least_missing:
        with control.within(UNCUT_SHARE * control.remaining):
            solved = lower(uncut, of_cost=False)
    levels.cap(one_cut.model, uncut, incumbent.cheapest.missing * uncut.unit)
    if not (incumbent.proved or incumbent.cheapest.missing):
        one_cut.model.minimise(cost.variables, cost.factors)
        with control.within(ROUNDING_SHARE * control.remaining):
            round_relaxation(one_cut, incumbent, problem.seed)
    if not incumbent.proved:
        solved &= lower(cost, of_cost=True)
    incumbent.model = one_cut.report(backend, solved)
