"""Submitting, reading and cancelling jobs."""

import time
from collections.abc import Collection
from dataclasses import replace

from sqlalchemy import Connection

from app.domain.checking.admission import admit
from app.domain.cutting.problem import Problem
from app.domain.planning.batches import BatchLimits
from app.domain.units import Unit
from app.planning import limits
from app.planning.errors import NotFound
from app.planning.idempotency import once, remember
from app.planning.jobs import order_book, revision
from app.planning.jobs.job_input import JobInput, JobOptions, Planning, from_orders, options_given
from app.planning.plans import missing
from app.planning.service import Service
from app.store.db.paging import Page, Window
from app.store.jobs import jobs, plans
from app.store.jobs.jobs import JobRecord, JobStatus
from app.store.jobs.plans import PlanRecord
from app.store.jobs.problems import ProblemText


@once
def submit(service: Service, problem: Problem, name: str | None = None) -> JobRecord:
    """Raises Refused, and stores nothing, if the problem cannot be planned."""
    limits.check_problem(service.settings, problem, from_orders=False)
    admit(problem)
    return _queue(service, JobInput(problem, None, JobOptions(), name))


@once
def submit_orders(service: Service, order_ids: list[str], request: Planning) -> JobRecord:
    """Plan the open parts of these orders against the stock that is free now."""
    options = options_given(request)
    with service.database.snapshot() as connection:
        problem, snapshot = from_orders(service.settings, connection, order_ids, options)
    job_options = JobOptions(options=options, accept=request.accept)
    return _queue(service, JobInput(problem, snapshot, job_options, request.name))


@once
def submit_batches(
    service: Service, order_ids: list[str], wanted: BatchLimits, request: Planning
) -> JobRecord:
    """Divide these orders among batches within the limits, and plan each."""
    began = time.monotonic()
    job_options = JobOptions(options=options_given(request), accept=request.accept, batches=wanted)
    with service.database.snapshot() as connection:
        whole = order_book.of_orders(service.settings, connection, order_ids, job_options)
    whole.job_options.seconds_spent = time.monotonic() - began
    return _queue(service, replace(whole, name=request.name))


@once
def submit_revision(
    service: Service, plan_id: str, keep_sheets: list[int] | None, request: Planning
) -> JobRecord:
    """Keep these sheets of a plan, or all that can still be cut, and plan the rest again."""
    with service.database.snapshot() as connection:
        job_input = revision.of_plan(service.settings, connection, plan_id, keep_sheets, request)
    return _queue(service, job_input)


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
        job_input = revision.of_plan(service.settings, connection, plan_id, keep_sheets, request)
        job = _add(service, connection, job_input, job_input.text())
    service.queue.publish(job.id)
    return job


def _queue(service: Service, job_input: JobInput) -> JobRecord:
    text = job_input.text()  # slow, so before the write begins
    with service.database.write() as connection:
        job = _add(service, connection, job_input, text)
    service.queue.publish(job.id)
    return job


def _add(
    service: Service, connection: Connection, job_input: JobInput, text: ProblemText
) -> JobRecord:
    limits.check_queue(service.settings, connection)
    seconds, in_batches = job_input.problem.time_limit, job_input.job_options.batches is not None
    job_id = jobs.add(connection, text, float(seconds), job_input.name, in_batches)
    job = _existing(connection, job_id)
    remember(service, connection, job)
    return job


def get(service: Service, job_id: str) -> JobRecord:
    with service.database.read() as connection:
        return _existing(connection, job_id)


def batches_of(service: Service, job_id: str) -> tuple[list[PlanRecord], Unit | None]:
    """The plans of its batches, and their unit."""
    with service.database.snapshot() as connection:
        job = _existing(connection, job_id)
        found = plans.of_job(connection, job.id) if job.batching else []
        unit = JobInput.stored(connection, found[0].problem_id).problem.unit if found else None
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
