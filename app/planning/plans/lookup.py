"""Reading plans."""

from sqlalchemy import Connection

from app.domain.plan import Plan
from app.domain.problem import Problem
from app.planning.errors import NotFound
from app.planning.service import Service
from app.store import jobs, plans
from app.store.documents import with_every_field
from app.store.paging import Page, Window
from app.store.plans import PlanRecord, PlanState


def page(
    service: Service, window: Window, state: PlanState | None = None, order_id: str | None = None
) -> Page[PlanRecord]:
    with service.database.read() as connection:
        return plans.page(connection, window, state, order_id)


def document(service: Service, plan_id: str) -> tuple[PlanRecord, str]:
    """The plan's record, and the Plan as stored JSON."""
    with service.database.read() as connection:
        plan = existing(connection, plan_id)
        stored = plans.document(connection, plan)
    return plan, with_every_field(plan.head, stored)


def problem_document(service: Service, plan_id: str) -> str:
    with service.database.read() as connection:
        return jobs.problem_document(connection, existing(connection, plan_id).job_id)


def load(service: Service, plan_id: str) -> tuple[Problem, Plan]:
    """Both as objects, for those who must look inside."""
    problem = Problem.model_validate_json(problem_document(service, plan_id))
    return problem, Plan.model_validate_json(document(service, plan_id)[1])


def existing(connection: Connection, plan_id: str) -> PlanRecord:
    plan = plans.find(connection, plan_id)
    if plan is None:
        raise NotFound("plan", plan_id)
    return plan
