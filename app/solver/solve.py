"""The one road through the solver: normalise, search, lay out, check."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from app.domain.admission import well_formed
from app.domain.check import check_plan
from app.domain.plan import Plan
from app.domain.problem import Part, Problem, Saw, Stock
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import normalise
from app.solver.goal.search import pursue
from app.solver.models import registry
from app.solver.output.build_plan import build_plan, progress
from app.solver.search import portfolio, schedule

FINISH_SECONDS = 3.5e-5  # to lay out, check and hand over one node of a tree


def solve(problem: Problem, control: Control | None = None) -> Plan:
    """The best plan found within the time limit. Parts that fit no sheet stay unplaced."""
    well_formed(problem)
    warm_up()
    control = control or Control()
    control.start(by_work=problem.deterministic)
    incumbents = [Incumbent(instance) for instance in normalise(problem)[0]]
    control.stop_at(problem.time_limit - 0.02 - _finishing_time(incumbents, problem.time_limit))

    def tell(incumbents: list[Incumbent] = incumbents) -> None:
        if control.on_progress:
            control.on_progress(progress(incumbents, control))

    if not problem.goal:
        tell()
        for incumbent in incumbents:
            incumbent.on_change = tell
    if problem.goal:
        incumbents = pursue(problem, problem.goal, incumbents, control, tell)
    elif problem.method == "auto":
        searches = [
            (r, s) for r in incumbents for s in portfolio.searches(r, problem.seed, control)
        ]
        schedule.run(searches, control)
    else:
        registry.run(problem, incumbents, control)
    with _collector_paused():
        plan = build_plan(problem, incumbents, control)
        check_plan(problem, plan)
    return plan


def _finishing_time(incumbents: list[Incumbent], time_limit: float) -> float:
    """With many part types and enough time, a search makes repeated sheets differ."""
    listed = repeated = 0
    for incumbent in incumbents:
        most = len(incumbent.instance.part_types) // 40
        for tree, count in incumbent.best.runs:
            listed += len(tree.nodes)
            repeated += len(tree.nodes) * min(count - 1, most)
    return FINISH_SECONDS * listed + min(FINISH_SECONDS * repeated, time_limit / 8)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large plan is very many objects, none of them garbage, and scanning them costs a third."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@cache
def warm_up() -> None:
    """Compile the kernels, or load them from the cache, so that no solve pays for it."""
    problem = Problem(
        parts=[
            Part(id="a", length=4, width=3, quantity=5),
            Part(id="b", length=2, width=2, quantity=5),
        ],
        stock=[Stock(id="s", length=6, width=6)],
        saw=Saw(stages=4),
    )
    portfolio.warm_up(Incumbent(normalise(problem)[0][0]))
    registry.warm_up()
