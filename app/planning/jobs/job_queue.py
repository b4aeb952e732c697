"""Submitting, reading and cancelling jobs."""

from collections.abc import Collection

from sqlalchemy import Connection

from app.domain.admission import admit
from app.domain.errors import Fault
from app.domain.goal import goal_faults
from app.domain.methods import uncovered
from app.domain.problem import Problem
from app.domain.worksheet import Basis
from app.planning import limits
from app.planning.errors import NotFound, refuse
from app.planning.idempotency import once, remember
from app.planning.jobs.build_problem import Options, build_problem
from app.planning.service import Service
from app.store import jobs
from app.store.jobs import JobRecord, JobStatus
from app.store.paging import Page, Window


@once
def submit(service: Service, problem: Problem) -> JobRecord:
    """Raises Refused, and stores nothing, if the problem cannot be planned."""
    limits.check_problem(service.settings, problem, from_orders=False)
    admit(problem)
    return _queue(service, problem, None)


@once
def submit_orders(service: Service, order_ids: list[str], options: Options) -> JobRecord:
    """Plan the open parts of these orders against the stock that is free now. Reserves nothing."""
    with service.database.snapshot() as connection:
        problem, basis = build_problem(connection, order_ids, options)
    limits.check_problem(service.settings, problem, from_orders=True)
    # The faults' own paths lead into a Problem that the caller has not written.
    refuse([Fault(("goal",), fault.cause) for fault in goal_faults(problem)])
    refuse([Fault(("method",), fault.cause) for fault in uncovered(problem)])
    return _queue(service, problem, basis)


def _queue(service: Service, problem: Problem, basis: Basis | None) -> JobRecord:
    document = problem.model_dump_json()
    with service.database.write() as connection:
        limits.check_queue(service.settings, connection)
        job = _existing(
            connection, jobs.add(connection, document, basis, float(problem.time_limit))
        )
        remember(service, connection, job)
    service.queue.publish(job.id)
    return job


def get(service: Service, job_id: str) -> JobRecord:
    with service.database.read() as connection:
        return _existing(connection, job_id)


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
