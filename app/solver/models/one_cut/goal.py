"""The model under a goal (section 3): each sheet of the cheapest plan anew, then all of it."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from app.domain.checking.further_rules import further_rules
from app.domain.checking.methods import COVERAGE
from app.domain.cutting.problem import Goal, Problem
from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import parts_on
from app.solver.models.one_cut.goal_levels import lower_by_models

SINGLE_SHEETS_SHARE = 0.7  # of the time: the whole model is seldom solved for a real order


def suits(problem: Problem, incumbents: list[Incumbent]) -> bool:
    """Whether this model follows the Problem's method. If not, the goal only ranks its plans."""
    if problem.goal is None or problem.method not in ("auto", "one_cut"):
        return False
    rules = further_rules(problem, {part.material for part in problem.parts})
    return rules.keys() <= set(COVERAGE["one_cut"].honours)


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    incumbent.model = None  # that of the least cost is not the plan's
    with control.within(SINGLE_SHEETS_SHARE * control.remaining):
        _sheet_by_sheet(problem, incumbent, control)
    try:
        lower_by_models(problem, incumbent, control)
    except ModelTooLarge:
        if problem.method != "auto":
            raise


def _sheet_by_sheet(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    """Solve the model for the parts of each pattern alone, where the whole one may be too slow."""
    instance, goal, runs = incumbent.instance, incumbent.goal, list(incumbent.cheapest.runs)
    if goal is None or sum(count for _, count in runs) < 2:
        return
    without_limits = Goal(
        minimise=goal.minimise,
        shortest_cuts=goal.shortest_cuts or goal.max_cut_length is not None,
        overproduction=goal.overproduction,
    )
    for index, (tree, count) in enumerate(runs):
        if control.stopped:
            break
        demand, supply = parts_on(instance, [(tree, 1)]), np.zeros_like(instance.supply)
        supply[tree.sheet] = 1
        single = Incumbent(replace(instance, demand=demand, supply=supply), without_limits)
        single.offer([(tree, 1)])
        with control.within(control.remaining / (len(runs) - index)), suppress(ModelTooLarge):
            lower_by_models(problem, single, control)
        runs[index] = single.best.runs[0][0], count
    incumbent.offer(runs)
