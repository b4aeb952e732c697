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
from app.solver.core.incumbent import Record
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
    records = [Record(instance) for instance in normalise(problem)[0]]
    control.stop_at(problem.time_limit - 0.02 - _finishing_time(records, problem.time_limit))

    def tell(records: list[Record] = records) -> None:
        if control.on_progress:
            control.on_progress(progress(records, control))

    if not problem.goal:
        tell()
        for record in records:
            record.on_change = tell
    if problem.goal:
        records = pursue(problem, problem.goal, records, control, tell)
    elif problem.method == "auto":
        searches = [(r, s) for r in records for s in portfolio.searches(r, problem.seed, control)]
        schedule.run(searches, control)
    else:
        registry.run(problem, records, control)
    with _collector_paused():
        plan = build_plan(problem, records, control)
        check_plan(problem, plan)
    return plan


def _finishing_time(records: list[Record], time_limit: float) -> float:
    """With many kinds and enough time, a search makes the sheets of a repeated pattern differ."""
    listed = repeated = 0
    for record in records:
        most = len(record.instance.kinds) // 40
        for tree, count in record.best.batches:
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
    portfolio.rehearse(Record(normalise(problem)[0][0]))
    registry.rehearse()
