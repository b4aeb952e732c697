"""The pipeline: normalise, search, lay out, check."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import NamedTuple

from app.domain.checking.admission import well_formed
from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan, Progress
from app.domain.cutting.problem import Method, Part, Problem, Saw, Stock
from app.solver import batches
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.normalise import normalise
from app.solver.models import andrade, registry
from app.solver.models.one_cut import goal
from app.solver.output.build_plan import build_plan
from app.solver.output.proof import progress
from app.solver.output.shortage import with_shopping_list
from app.solver.params import TIME, WORK
from app.solver.search import lane, portfolio
from app.solver.search.warm_up import call_kernels


class Step(NamedTuple):
    """An integer model that goes on from the search's plans."""

    suits: Callable[[Problem, list[Incumbent]], bool]  # never under a rule that it does not honour
    search_share: float  # of the time, the most that the search before it takes
    run: Callable[[Problem, list[Incumbent], Control], None]
    method: Method | None = None  # that the plan then names, if not the Problem's


FURTHER_STEPS = (  # the first that suits is taken
    Step(
        goal.suits, TIME.least_cost_share, partial(registry.each_material, goal.search), "one_cut"
    ),
    Step(andrade.may_prove_leftovers, 1, andrade.prove_leftovers),
)


def solve(problem: Problem, control: Control | None = None) -> Plan:
    """The best plan found within the time limit. Parts that fit no sheet stay unplaced."""
    well_formed(problem)
    warm_up()
    control = control or Control()
    control.start(by_work=problem.deterministic)
    incumbents = [Incumbent(instance, problem.goal) for instance in normalise(problem)]
    searching = problem.time_limit * (1 - TIME.shopping_share * _runs_out(problem, incumbents))
    control.stop_at(searching - _finishing_time(incumbents, problem.time_limit))

    def tell() -> None:
        if control.on_progress:
            control.on_progress(progress(incumbents, control))

    tell()
    for incumbent in incumbents:
        incumbent.on_change = tell
    method = problem.method
    if step := next((step for step in FURTHER_STEPS if step.suits(problem, incumbents)), None):
        with control.portion(step.search_share) as first:
            _search(problem, incumbents, first)
        step.run(problem, incumbents, control)
        method = step.method or method
    else:
        _search(problem, incumbents, control)
    with _collector_paused():
        plan = build_plan(problem, incumbents, method, control)
        check_plan(problem, plan)
    if plan.unplaced and problem.variant == "cutting_stock":
        return _shop_for(problem, plan, control)
    return plan


def solve_under(
    control: Control, problem: Problem, seconds: float, is_enough: Callable[[Progress], bool]
) -> Plan:
    """One step of a larger solve. It ends early if that is cancelled, or once it `is_enough`."""

    def hear(progress: Progress) -> None:
        if is_enough(progress):
            own.cancel()

    own = Control(hear, control.threads)
    with control.interrupting(own.cancel):
        if control.halt[0]:
            own.cancel()
        return solve(problem.model_copy(update={"time_limit": max(seconds, TIME.least_limit)}), own)


def _runs_out(problem: Problem, incumbents: list[Incumbent]) -> bool:
    """Whether it is clear from the start that a material will be short."""
    if problem.variant != "cutting_stock" or not any(sheet.can_buy for sheet in problem.stock):
        return False
    materials = {part.material for part in problem.parts if part.quantity}
    return len(incumbents) < len(materials) or any(one.least_missing for one in incumbents)


def _shop_for(problem: Problem, plan: Plan, control: Control) -> Plan:
    seconds = TIME.shopping_share * problem.time_limit
    if not problem.deterministic:
        seconds = min(seconds, problem.time_limit - control.elapsed)

    def least_cost(rest: Problem) -> Plan:
        return solve_under(control, rest, seconds, lambda now: now.objective == now.bound)

    plan = with_shopping_list(problem, plan, least_cost)
    plan.summary.seconds = round(control.elapsed, 3)
    return plan


def _search(problem: Problem, incumbents: list[Incumbent], control: Control) -> None:
    if problem.method == "auto":
        lane.run(portfolio.PORTFOLIO, problem.seed, incumbents, control)
    else:
        registry.each_material(registry.METHODS[problem.method], problem, incumbents, control)


def _finishing_time(incumbents: list[Incumbent], time_limit: float) -> float:
    listed = varied = 0
    for incumbent in incumbents:
        most = len(incumbent.instance.part_types) // TIME.types_to_vary
        for tree, count in incumbent.cheapest.runs:
            listed += len(tree.nodes)
            varied += len(tree.nodes) * min(count - 1, most)
    for_varied = min(WORK.finish_node * varied, time_limit * TIME.most_for_varied)
    return TIME.hand_over + WORK.finish_node * listed + for_varied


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
    call_kernels(Incumbent(normalise(problem)[0]))
    registry.warm_up()
    batches.warm_up()
