"""A job's row is the truth. Every change of status is one conditional update."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from sqlalchemy import ColumnElement, Connection, and_, case, func, insert, select, update

from app.domain.planning.batches import Batching
from app.domain.planning.webhooks import EventData
from app.store.db.clock import stamp
from app.store.db.ids import is_id, new_id
from app.store.db.paging import Page, Window, fetch_page
from app.store.db.tables import jobs, now, plans
from app.store.jobs import problems
from app.store.jobs.problems import ProblemText
from app.store.webhooks import outbox

Ending = Literal["succeeded", "failed", "cancelled"]
JobStatus = Literal["queued", "running", Ending]
OPEN = ("queued", "running")


@dataclass(frozen=True)
class JobRecord:
    id: str
    status: JobStatus
    attempt: int
    lost_attempts: int
    lease_until: datetime | None
    cancel_requested: bool
    objective: float | None
    bound: float | None
    error_code: str | None
    error_detail: str | None
    created_at: datetime
    published_at: datetime
    started_at: datetime | None
    finished_at: datetime | None
    time_limit: float | None
    # These are absent from answers that an earlier version has remembered.
    updated_at: datetime | None = None
    batching: str | None = None
    problem_id: str = ""
    name: str | None = None
    plans: str | None = None  # their ids, between spaces

    @property
    def plan_ids(self) -> list[str]:
        return sorted((self.plans or "").split())

    @property
    def plan_id(self) -> str | None:
        return None if self.batching else self.plans

    @property
    def ended(self) -> bool:
        return self.status not in OPEN


@dataclass(frozen=True)
class Attempt:
    """One worker's hold on a job."""

    job_id: str
    number: int


_PLANS = select(func.aggregate_strings(plans.c.id, " ")).where(plans.c.job_id == jobs.c.id)
_RECORDS = select(jobs, _PLANS.scalar_subquery().label("plans"))
_UNDIVIDED = Batching().model_dump_json()


def add(
    connection: Connection,
    problem: ProblemText,
    time_limit: float | None = None,
    name: str | None = None,
    in_batches: bool = False,
) -> str:
    job_id, moment = new_id("job"), stamp(connection)
    connection.execute(
        insert(jobs).values(
            id=job_id,
            problem_id=problems.add(connection, problem),
            name=name,
            status="queued",
            attempt=0,
            lost_attempts=0,
            cancel_requested=False,
            created_at=moment,
            updated_at=moment,
            published_at=moment,
            time_limit=time_limit,
            batching=_UNDIVIDED if in_batches else None,
        )
    )
    return job_id


def find(connection: Connection, job_id: str) -> JobRecord | None:
    if not is_id(job_id):
        return None
    row = connection.execute(_RECORDS.where(jobs.c.id == job_id)).mappings().first()
    return JobRecord(**row) if row else None


def page(connection: Connection, window: Window, status: JobStatus | None) -> Page[JobRecord]:
    query = _RECORDS if status is None else _RECORDS.where(jobs.c.status == status)
    return fetch_page(connection, query, jobs.c.id, window, JobRecord)


def still_open(connection: Connection, job_ids: Collection[str]) -> set[str]:
    query = select(jobs.c.id).where(jobs.c.id.in_(job_ids), jobs.c.status.in_(OPEN))
    return set(connection.scalars(query))


def oldest_queued(connection: Connection) -> str | None:
    query = select(jobs.c.id).where(jobs.c.status == "queued").order_by(jobs.c.id).limit(1)
    job_id: str | None = connection.scalar(query)
    return job_id


def oldest_short(connection: Connection, longest: float, waited: timedelta) -> str | None:
    """The first queued job with at most this time limit that has waited so long."""
    short = and_(jobs.c.time_limit <= longest, jobs.c.created_at <= now() - waited)
    query = select(jobs.c.id).where(jobs.c.status == "queued", short).order_by(jobs.c.id).limit(1)
    job_id: str | None = connection.scalar(query)
    return job_id


def cancel(connection: Connection, job_id: str) -> None:
    """End a queued job; ask the worker of a running one to stop."""
    job = update(jobs).where(jobs.c.id == job_id)
    # This first update locks the row, so no claim can come between the two.
    asked = job.where(jobs.c.status.in_(OPEN))
    connection.execute(asked.values(cancel_requested=True, updated_at=stamp(connection)))
    ending = job.where(jobs.c.status == "queued").values(status="cancelled", finished_at=now())
    if connection.execute(ending).rowcount:
        _announce_end(connection, job_id)


def claim(connection: Connection, job_id: str, lease: timedelta) -> Attempt | None:
    """Of all who try, one gets the job."""
    number = connection.scalar(
        update(jobs)
        .where(jobs.c.id == job_id, jobs.c.status == "queued")
        .values(
            status="running",
            attempt=jobs.c.attempt + 1,
            started_at=now(),
            updated_at=stamp(connection),
            lease_until=now() + lease,
        )
        .returning(jobs.c.attempt)
    )
    return None if number is None else Attempt(job_id, number)


def cancel_requested(connection: Connection, attempt: Attempt) -> bool | None:
    """None once the attempt has lost the job."""
    requested: bool | None = connection.scalar(
        select(jobs.c.cancel_requested).where(_held_by(attempt))
    )
    return requested


def renew(connection: Connection, attempt: Attempt, lease: timedelta) -> bool:
    return _change(connection, attempt, lease_until=now() + lease)


def report(
    connection: Connection, attempt: Attempt, objective: float | None, bound: float | None
) -> bool:
    return _change(connection, attempt, objective=_float(objective), bound=_float(bound))


def report_batches(connection: Connection, attempt: Attempt, batching: Batching) -> bool:
    return _change(connection, attempt, batching=batching.model_dump_json())


def end(
    connection: Connection,
    attempt: Attempt,
    status: Ending,
    error_code: str | None = None,
    error_detail: str | None = None,
) -> bool:
    ended = _change(
        connection,
        attempt,
        status=status,
        error_code=error_code,
        error_detail=error_detail,
        lease_until=None,
        finished_at=now(),
        updated_at=stamp(connection),
    )
    if ended:
        _announce_end(connection, attempt.job_id)
    return ended


def requeue(connection: Connection, attempt: Attempt, *, lost: bool) -> None:
    """Give the job back to the queue, or end it if it was to be cancelled anyway."""
    # Locks the row, so that a request to cancel cannot come between the read and the write.
    if not _change(connection, attempt, lost_attempts=jobs.c.lost_attempts + int(lost)):
        return
    if cancel_requested(connection, attempt):
        end(connection, attempt, "cancelled")
        return
    _change(
        connection,
        attempt,
        status="queued",
        lease_until=None,
        started_at=None,
        objective=None,
        bound=None,
        batching=case((jobs.c.batching.is_not(None), _UNDIVIDED)),
        published_at=now(),
        updated_at=stamp(connection),
    )


def lock_expired(connection: Connection) -> list[JobRecord]:
    """Running jobs whose lease has run out, locked against a late renewal and other sweepers."""
    query = _RECORDS.where(jobs.c.status == "running", jobs.c.lease_until < now())
    rows = connection.execute(query.with_for_update(of=jobs, skip_locked=True)).mappings()
    return [JobRecord(**row) for row in rows]


def take_stale(connection: Connection, age: timedelta, front: int) -> list[str]:
    """Those at the front of the queue that were not published or checked for long; now they are."""
    first = select(jobs.c.id).where(jobs.c.status == "queued").order_by(jobs.c.id).limit(front)
    stale = update(jobs).where(jobs.c.id.in_(first), jobs.c.published_at < now() - age)
    return sorted(connection.scalars(stale.values(published_at=now()).returning(jobs.c.id)))


def _announce_end(connection: Connection, job_id: str) -> None:
    job = find(connection, job_id)
    assert job
    data = EventData(
        job_id=job_id,
        plan_id=job.plan_id,
        plan_ids=job.plan_ids,
        error_code=job.error_code,
        error_detail=job.error_detail,
    )
    outbox.announce(connection, f"job.{job.status}", data)


def _held_by(attempt: Attempt) -> ColumnElement[bool]:
    return and_(
        jobs.c.id == attempt.job_id, jobs.c.attempt == attempt.number, jobs.c.status == "running"
    )


def _change(connection: Connection, attempt: Attempt, **values: object) -> bool:
    """False, and no change, if the attempt no longer holds the job."""
    return connection.execute(update(jobs).where(_held_by(attempt)).values(values)).rowcount == 1


def _float(number: float | None) -> float | None:
    # An area in square millimetres can be an int too large for SQLite.
    return None if number is None else float(number)
