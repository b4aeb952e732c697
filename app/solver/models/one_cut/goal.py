"""The road to a goal: a plan of the least cost, each of its sheets cut anew, the whole model."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from app.domain.errors import ModelTooLarge
from app.domain.problem import Goal, Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.goal.pursuit import lower_by_models
from app.solver.goal.record import GoalRecord, GoalRun
from app.solver.models import registry
from app.solver.models.one_cut.slices import sliced
from app.solver.search import portfolio, schedule

# Of the time that is left, at most.
LEAST_COST_SHARE = 0.4
SINGLE_SHEETS_SHARE = 0.7


def pursue(
    problem: Problem,
    goal: Goal,
    plain: list[Incumbent],
    control: Control,
    tell: Callable[[list[Incumbent]], None],
) -> list[Incumbent]:
    """From each material's incumbent of the least cost, its incumbent under the goal."""
    incumbents = [GoalRecord(incumbent.instance, goal) for incumbent in plain]
    pairs = sorted(
        zip(incumbents, plain, strict=True), key=lambda pair: len(pair[0].instance.part_types)
    )
    for incumbent, start in pairs:
        incumbent.consider(_runs_of(start))
        incumbent.on_change = lambda: tell([*incumbents])
    tell([*incumbents])
    _least_cost(problem, plain, control)
    for incumbent, start in pairs:
        incumbent.prove(start.bound)
        incumbent.least_missing = start.least_missing
    for done, (incumbent, start) in enumerate(pairs):
        with control.within(control.remaining / (len(pairs) - done)):
            with control.within(SINGLE_SHEETS_SHARE * control.remaining):
                _sheet_by_sheet(problem, incumbent, _runs_of(start), control)
            try:
                lower_by_models(problem, incumbent, control)
            except ModelTooLarge:
                if problem.method != "auto":
                    raise
    return [*incumbents]


def _runs_of(plain: Incumbent) -> list[GoalRun]:
    return [
        GoalRun(tree, sliced(plain.instance, tree), layout, count)
        for (tree, count), layout in zip(plain.best.runs, plain.best.layouts, strict=True)
    ]


def _least_cost(problem: Problem, plain: list[Incumbent], control: Control) -> None:
    """Search as the Problem's method would without a goal."""
    own = Control(threads=control.threads)  # the schedule cancels its control when it ends
    own.stop_at(LEAST_COST_SHARE * control.remaining)
    with control.interrupting(own.cancel):
        if control.stopped:
            return
        if problem.method == "auto":
            schedule.run(
                [(r, s) for r in plain for s in portfolio.searches(r, problem.seed, own)], own
            )
        else:
            registry.run(problem, plain, own)


def _sheet_by_sheet(
    problem: Problem, incumbent: GoalRecord, goal_runs: list[GoalRun], control: Control
) -> None:
    """Solve the model for the parts of each pattern alone, where the whole one may be too slow."""
    instance, goal = incumbent.instance, incumbent.goal
    incumbent.consider(goal_runs)
    alone = Goal(
        minimise=goal.minimise,
        shortest_cuts=goal.shortest_cuts or goal.max_cut_length is not None,
        overproduction=goal.overproduction,
    )
    if sum(run.count for run in goal_runs) < 2:
        return
    for index, run in enumerate(goal_runs):
        if control.stopped:
            break
        demand, supply = np.zeros_like(instance.demand), np.zeros_like(instance.supply)
        demand[list(run.tree.counts)], supply[run.tree.sheet] = list(run.tree.counts.values()), 1
        single = GoalRecord(replace(instance, demand=demand, supply=supply), alone)
        single.consider([replace(run, count=1)])
        with control.within(control.remaining / (len(goal_runs) - index)), suppress(ModelTooLarge):
            lower_by_models(problem, single, control)
        goal_runs[index] = replace(single.best.goal_runs[0], count=run.count)
    incumbent.consider(goal_runs)
