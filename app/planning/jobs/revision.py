"""Revising: the same orders against the stock as it is now, with some sheets kept as they are."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from app.domain.checking.methods import uncovered
from app.domain.cutting.plan import Pattern, Plan
from app.domain.cutting.problem import Problem, Saw
from app.domain.errors import Fault
from app.domain.planning.worksheet import InventorySnapshot
from app.planning import limits
from app.planning.errors import Conflict, Invalid, Obstacle, refuse
from app.planning.inventory.available import without_sheets
from app.planning.inventory.materials import repeats
from app.planning.inventory.orders import obstacle, standing
from app.planning.jobs.build_problem import Options
from app.planning.jobs.job_input import (
    JobInput,
    JobOptions,
    Planning,
    from_orders,
    options_given,
)
from app.planning.jobs.kept_sheets import numbered, still_possible, with_count, with_new_ids
from app.settings import Settings
from app.store.inventory import orders
from app.store.jobs import plans
from app.store.jobs.plans import PlanRecord

_SEARCH_OPTIONS = {"time_limit", "method", "seed"}
_ADVICE = {"accepted": "Withdraw (`release`) it first.", "completed": "Plan what is still open."}


def of_plan(
    settings: Settings,
    connection: Connection,
    plan_id: str,
    keep_sheets: list[int] | None,
    request: Planning,
) -> JobInput:
    """The request's options replace those of the plan's own job."""
    options, accept = options_given(request), request.accept
    plan = _revisable(connection, plan_id)
    patterns = Plan.model_validate_json(plans.document(connection, plan)).patterns
    refuse(_sheet_faults(keep_sheets or [], sum(pattern.count for pattern in patterns)))
    old = JobInput.stored(connection, plan.problem_id)
    name = request.name or plan.name
    if old.snapshot is None:
        new = JobInput(
            _same_problem(settings, old.problem, options, accept), None, JobOptions(), name
        )
    else:
        options = options_given(
            old.job_options.options or _options_of(old.problem, old.snapshot), options
        )
        problem, snapshot = from_orders(
            settings, connection, still_open(connection, old.snapshot), options
        )
        job_options = JobOptions(
            options=options, accept=accept, batch=old.job_options.batch or plan.id
        )
        new = JobInput(
            _beside_batches(connection, problem, job_options), snapshot, job_options, name
        )
        patterns = with_new_ids(patterns, old.snapshot, snapshot)
    if keep_sheets is None:
        return _keeping(new, those_possible(new.problem, patterns), pinned=False)
    named = numbered(patterns, keep_sheets)
    kept = [pattern for pattern, _ in named]
    lost = [
        Obstacle(kind="plan", id=plan_id, cause=f"Sheet {numbers[count]} cannot be kept: {cause}.")
        for (_, numbers), (count, cause) in zip(
            named, still_possible(new.problem, kept), strict=True
        )
        if cause
    ]
    if lost:
        raise Conflict("stale_plan", lost)
    return _keeping(new, kept, pinned=True)


def up_to_date(
    settings: Settings,
    connection: Connection,
    old: JobInput,
    planned: Sequence[Pattern] | None,
    time_limit: float,
) -> JobInput:
    """For a job from orders that waited in the queue, or whose `planned` patterns lost a race."""
    assert old.snapshot and old.job_options.options
    options = old.job_options.options.model_copy(update={"time_limit": time_limit})
    problem, snapshot = from_orders(
        settings, connection, still_open(connection, old.snapshot), options
    )
    problem, pinned = _beside_batches(connection, problem, old.job_options), old.job_options.pinned
    patterns = old.job_options.kept if pinned or planned is None else planned
    patterns = with_new_ids(patterns, old.snapshot, snapshot)
    kept = those_possible(problem, patterns)
    if pinned and kept != patterns:
        cause = "A pinned sheet (`keep_sheets`) can no longer be cut. Pin others, or none."
        raise Conflict.over("stale_plan", "plan", "", cause)
    return _keeping(JobInput(problem, snapshot, old.job_options), kept, pinned)


def _beside_batches(connection: Connection, problem: Problem, job_options: JobOptions) -> Problem:
    """A revised batch leaves the job's other batches their sheets."""
    if job_options.batch is None:
        return problem
    return without_sheets(problem, plans.sheets_of_other_batches(connection, job_options.batch))


def _revisable(connection: Connection, plan_id: str) -> PlanRecord:
    plan = plans.find(connection, plan_id)
    if plan is None:
        raise Invalid([Fault(("revise",), f'There is no plan "{plan_id}".')])
    if advice := _ADVICE.get(plan.state):
        cause = f"The plan is {plan.state}, so it cannot be revised. {advice}"
        raise Conflict.over("wrong_state", "plan", plan_id, cause)
    return plan


def _sheet_faults(numbers: list[int], total: int) -> Iterator[Fault]:
    for index, number in enumerate(numbers):
        if number > total:
            cause = f"There is no sheet {number}; the plan has {total}."
            yield Fault(("keep_sheets", index), cause)
    for index in repeats(numbers):
        yield Fault(("keep_sheets", index), "This sheet is named twice.")


def _same_problem(settings: Settings, old: Problem, options: Options, accept: bool) -> Problem:
    given = options.model_fields_set
    cause = "This goes with a plan from orders, and that plan was made from a Problem."
    stray = [*sorted(given - _SEARCH_OPTIONS), *["accept"] * accept]
    refuse(Fault((name,), cause) for name in stray)
    changes = {name: getattr(options, name) for name in given}
    if "method" in changes and options.method != old.method:
        changes["backend"] = None
    problem = old.model_copy(update=changes)
    refuse(limits.time_limit(settings, ("time_limit",), problem.time_limit))
    refuse(Fault(("method",), fault.cause) for fault in uncovered(problem))
    return problem


def _options_of(problem: Problem, snapshot: InventorySnapshot) -> Options:
    """Of a job that was stored without them. Its saw is what differs from the materials' own."""
    saw = {
        name: value
        for code, sawing in snapshot.materials.items()
        for name, value in problem.saw_for(code)
        if value != getattr(sawing.saw, name) and name not in ("cycle_cost", "cut_cost")
    }
    search = {name: getattr(problem, name) for name in _SEARCH_OPTIONS}
    return Options(saw=Saw(**saw), goal=problem.goal, **search)


def still_open(connection: Connection, snapshot: InventorySnapshot) -> list[str]:
    """Orders that were cancelled, or taken by another plan, drop out."""
    found = orders.find(connection, snapshot.revisions)
    if order_ids := [key for key in snapshot.revisions if found[key].state == "open"]:
        return order_ids
    closed = [obstacle(o, f"{standing(o)}, so there is nothing to plan.") for o in found.values()]
    raise Conflict("wrong_state", closed)


def those_possible(problem: Problem, patterns: Sequence[Pattern]) -> list[Pattern]:
    counts = zip(patterns, still_possible(problem, patterns), strict=True)
    return [with_count(pattern, count) for pattern, (count, _) in counts if count]


def _keeping(job_input: JobInput, kept: list[Pattern], pinned: bool) -> JobInput:
    job_options = job_input.job_options.model_copy(update={"kept": kept, "pinned": pinned})
    return replace(job_input, job_options=job_options)
