"""Reading plans."""

from collections.abc import Sequence

from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern, Plan
from app.domain.cutting.problem import Problem
from app.domain.planning.worksheet import OrderHead
from app.planning.errors import NotFound
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.jobs import plan_search, plans, problems
from app.store.jobs.documents import with_every_field
from app.store.jobs.plans import PlanRecord, PlanState


def page(
    service: Service,
    window: Window,
    state: PlanState | None = None,
    order_id: str | None = None,
    search: str = "",
) -> Page[PlanRecord]:
    with service.database.read() as connection:
        return plans.page(connection, window, state, order_id, search)


def orders_of(service: Service, records: Sequence[PlanRecord]) -> dict[str, list[OrderHead]]:
    """By plan id."""
    with service.database.read() as connection:
        found = plan_search.orders_of(connection, (plan.problem_id for plan in records))
    return {plan.id: found.get(plan.problem_id, []) for plan in records}


def document(service: Service, plan_id: str) -> tuple[PlanRecord, str]:
    """The plan's record, and the Plan as stored JSON."""
    with service.database.read() as connection:
        plan = existing(connection, plan_id)
        stored = plans.document(connection, plan)
    return plan, with_every_field(plan.head, stored)


def problem_document(service: Service, plan_id: str) -> str:
    with service.database.read() as connection:
        return problems.document(connection, existing(connection, plan_id).problem_id)


def load(service: Service, plan_id: str) -> tuple[Problem, Plan]:
    """Both as objects, for those who must look inside."""
    problem = Problem.model_validate_json(problem_document(service, plan_id))
    return problem, Plan.model_validate_json(document(service, plan_id)[1])


def pattern(service: Service, plan_id: str, index: int) -> tuple[Problem, Pattern]:
    problem, plan = load(service, plan_id)
    if index >= len(plan.patterns):
        raise NotFound("pattern", str(index))
    return problem, plan.patterns[index]


def existing(connection: Connection, plan_id: str) -> PlanRecord:
    plan = plans.find(connection, plan_id)
    if plan is None:
        raise NotFound("plan", plan_id)
    return plan
