"""Submitting, reading and cancelling jobs."""

import time
from collections.abc import Collection

from sqlalchemy import Connection

from app.domain.admission import admit
from app.domain.batches import BatchLimits
from app.domain.problem import Problem
from app.domain.units import Unit
from app.planning import limits
from app.planning.errors import NotFound
from app.planning.idempotency import once, remember
from app.planning.jobs import order_book, revision
from app.planning.jobs.assignment import Assignment, Brief, Planning, from_orders, options_given
from app.planning.plans import missing
from app.planning.service import Service
from app.store import batches, jobs
from app.store.jobs import JobRecord, JobStatus
from app.store.paging import Page, Window
from app.store.plans import PlanRecord


@once
def submit(service: Service, problem: Problem, name: str | None = None) -> JobRecord:
    """Raises Refused, and stores nothing, if the problem cannot be planned."""
    limits.check_problem(service.settings, problem, from_orders=False)
    admit(problem)
    return _queue(service, Assignment(problem, None, Brief(name=name)))


@once
def submit_orders(service: Service, order_ids: list[str], request: Planning) -> JobRecord:
    """Plan the open parts of these orders against the stock that is free now."""
    options = options_given(request)
    with service.database.snapshot() as connection:
        problem, basis = from_orders(service.settings, connection, order_ids, options)
    brief = Brief(name=request.name, options=options, accept=request.accept)
    return _queue(service, Assignment(problem, basis, brief))


@once
def submit_batches(
    service: Service, order_ids: list[str], wanted: BatchLimits, request: Planning
) -> JobRecord:
    """Divide these orders among batches within the limits, and plan each."""
    began = time.monotonic()
    brief = Brief(
        name=request.name, options=options_given(request), accept=request.accept, batches=wanted
    )
    with service.database.snapshot() as connection:
        whole = order_book.of_orders(service.settings, connection, order_ids, brief)
    whole.brief.seconds_spent = time.monotonic() - began
    return _queue(service, whole)


@once
def submit_revision(
    service: Service, plan_id: str, keep_sheets: list[int] | None, request: Planning
) -> JobRecord:
    """Keep these sheets of a plan, or all that can still be cut, and plan the rest again."""
    with service.database.snapshot() as connection:
        assignment = revision.of_plan(service.settings, connection, plan_id, keep_sheets, request)
    return _queue(service, assignment)


@once
def submit_revision_without(
    service: Service,
    plan_id: str,
    missing_leftovers: list[str],
    keep_sheets: list[int] | None,
    request: Planning,
) -> JobRecord:
    """Write off leftovers that a plan counts on, and revise it: both, or neither."""
    with service.database.write_inventory() as connection:
        missing.report(connection, plan_id, missing_leftovers)
        assignment = revision.of_plan(service.settings, connection, plan_id, keep_sheets, request)
        job = _add(service, connection, assignment, assignment.problem.model_dump_json())
    service.queue.publish(job.id)
    return job


def _queue(service: Service, assignment: Assignment) -> JobRecord:
    document = assignment.problem.model_dump_json()  # slow, so before the write begins
    with service.database.write() as connection:
        job = _add(service, connection, assignment, document)
    service.queue.publish(job.id)
    return job


def _add(
    service: Service, connection: Connection, assignment: Assignment, document: str
) -> JobRecord:
    limits.check_queue(service.settings, connection)
    seconds, brief = float(assignment.problem.time_limit), assignment.brief.document
    in_batches = assignment.brief.batches is not None
    job_id = jobs.add(connection, document, assignment.basis, seconds, brief, in_batches)
    job = _existing(connection, job_id)
    remember(service, connection, job)
    return job


def get(service: Service, job_id: str) -> JobRecord:
    with service.database.read() as connection:
        return _existing(connection, job_id)


def batches_of(service: Service, job_id: str) -> tuple[list[PlanRecord], Unit | None]:
    """The plans of its batches, and their unit."""
    with service.database.snapshot() as connection:
        found = batches.of_job(connection, _existing(connection, job_id).id)
        unit = Assignment.stored(connection, found[0].job_id).problem.unit if found else None
    return found, unit


def page(service: Service, window: Window, status: JobStatus | None = None) -> Page[JobRecord]:
    with service.database.read() as connection:
        return jobs.page(connection, window, status)


def still_open(service: Service, job_ids: Collection[str]) -> set[str]:
    with service.database.read() as connection:
        return jobs.still_open(connection, job_ids)


def cancel(service: Service, job_id: str) -> JobRecord:
    """A job that has ended stays as it is."""
    with service.database.write() as connection:
        jobs.cancel(connection, _existing(connection, job_id).id)
        return _existing(connection, job_id)


def _existing(connection: Connection, job_id: str) -> JobRecord:
    job = jobs.find(connection, job_id)
    if job is None:
        raise NotFound("job", job_id)
    return job
