"""Claims, leases and the sweeper on both databases, with a solver that follows a script."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import update
from sqlalchemy.exc import OperationalError

from app.domain.cutting.problem import Problem
from app.planning.jobs import job_queue, lease, run_job
from app.planning.jobs.solver import Failure
from app.planning.jobs.sweeper import Sweeper, sweep
from app.planning.plans import lookup
from app.planning.service import Service
from app.settings import Settings
from app.store.db import tables
from app.store.db.paging import Window
from app.store.jobs import jobs as job_rows
from app.store.jobs.documents import PlanText
from tests.deployment import small_order

pytestmark = pytest.mark.on_both

PLAN = PlanText(objective=10**20, bound=None, head='{"status":"feasible"}', patterns=[])


class RecordingQueue:
    def __init__(self):
        self.published = []

    def publish(self, job_id):
        self.published.append(job_id)
        return True

    def missing(self, job_ids):
        return job_ids


class ScriptedSolver:
    """Each wait calls `script`, whose answer is the outcome."""

    progress = None

    def __init__(self, script):
        self._script = script
        self.calls = []

    def start(self, problem_document, kept):
        self.calls.append("start")
        return self

    def wait(self, seconds):
        return self._script()

    def cancel(self):
        self.calls.append("cancel")

    def abandon(self):
        self.calls.append("abandon")


@pytest.fixture
def service(database):
    return Service(Settings(max_attempts=2, lease_seconds=600), database, RecordingQueue())


@pytest.fixture
def job_id(service):
    job = job_queue.submit(service, Problem.model_validate(small_order()))
    assert service.queue.published.pop() == job.id
    return job.id


def run(service, job_id, script):
    solver = ScriptedSolver(script)
    run_job.run_job(service, solver, job_id, threading.Event())
    return solver.calls


def claim(service, job_id):
    with service.database.write() as connection:
        return job_rows.claim(connection, job_id, service.lease)


def backdate(service, column):
    with service.database.write() as connection:
        connection.execute(update(tables.jobs).values({column: tables.now() - timedelta(days=1)}))


def lose_worker(service):
    backdate(service, "lease_until")
    sweep(service)


def test_of_many_claims_at_once_one_wins(service, job_id):
    with ThreadPoolExecutor(10) as pool:
        attempts = list(pool.map(lambda _: claim(service, job_id), range(10)))
    assert [attempt.number for attempt in attempts if attempt] == [1]


def test_a_second_delivery_does_nothing(service, job_id):
    run(service, job_id, lambda: PLAN)
    assert run(service, job_id, lambda: PLAN) == []
    assert [plan.job_id for plan in lookup.page(service, Window()).items] == [job_id]


def test_a_failure_is_stored_with_its_code(service, job_id):
    run(service, job_id, lambda: Failure("invalid_plan", "Two parts overlap."))
    job = job_queue.get(service, job_id)
    assert (job.status, job.error_code, job.plan_id) == ("failed", "invalid_plan", None)


@pytest.mark.parametrize("late", [PLAN, Failure("solver_error", "Late."), None])
def test_a_worker_that_lost_its_job_writes_nothing(service, job_id, late):
    def lose_it_to_another():
        lose_worker(service)
        claim(service, job_id)
        return late

    assert run(service, job_id, lose_it_to_another) == ["start", "abandon"]
    job = job_queue.get(service, job_id)
    assert (job.status, job.attempt, job.plan_id, job.error_code) == ("running", 2, None, None)


def test_the_sweeper_requeues_only_expired_leases_and_gives_up_at_the_cap(service, job_id):
    claim(service, job_id)
    sweep(service)
    assert job_queue.get(service, job_id).status == "running"

    lose_worker(service)
    assert (job_queue.get(service, job_id).status, service.queue.published) == ("queued", [job_id])

    claim(service, job_id)
    lose_worker(service)
    job = job_queue.get(service, job_id)
    assert (job.status, job.error_code) == ("failed", "worker_lost")


def test_after_an_outage_workers_get_two_beats_to_renew(service, job_id, monkeypatch):
    def down():
        raise OperationalError("", None, OSError())

    sweeper = Sweeper(service)
    claim(service, job_id)
    for _ in range(3):
        sweeper()
    with monkeypatch.context() as outage, pytest.raises(OperationalError):
        outage.setattr(service.database, "write", down)
        sweeper()
    backdate(service, "lease_until")
    statuses = []
    for _ in range(3):
        sweeper()
        statuses.append(job_queue.get(service, job_id).status)
    assert statuses == ["running", "running", "queued"]


def test_a_cancelled_job_whose_worker_is_lost_does_not_run_again(service, job_id):
    claim(service, job_id)
    job_queue.cancel(service, job_id)
    lose_worker(service)
    assert job_queue.get(service, job_id).status == "cancelled"


def test_a_stale_job_is_published_again_once(service, job_id):
    sweep(service)
    assert service.queue.published == []
    backdate(service, "published_at")
    sweep(service)
    sweep(service)
    assert service.queue.published == [job_id]


def test_a_solver_that_ignores_a_cancel_is_ended_by_force(service, job_id, monkeypatch):
    monkeypatch.setattr(lease, "CANCEL_GRACE_SECONDS", -1)

    def cancel_but_go_on():
        job_queue.cancel(service, job_id)

    assert run(service, job_id, cancel_but_go_on) == ["start", "cancel", "abandon"]
    job = job_queue.get(service, job_id)
    assert (job.status, job.plan_id) == ("cancelled", None)


def test_a_job_that_kills_its_solver_is_tried_again_up_to_the_cap(service, job_id):
    crash = Failure("solver_crashed", "The solver process died (signal 11).")
    run(service, job_id, lambda: crash)
    assert (job_queue.get(service, job_id).status, service.queue.published) == ("queued", [job_id])

    run(service, job_id, lambda: crash)
    job = job_queue.get(service, job_id)
    assert (job.status, job.error_code, job.attempt) == ("failed", "solver_crashed", 2)
    assert "signal 11" in job.error_detail


@pytest.mark.parametrize(("drain_seconds", "status"), [(1000, "succeeded"), (1, "queued")])
def test_a_stopping_worker_finishes_only_a_job_that_is_nearly_due(database, drain_seconds, status):
    service = Service(Settings(drain_seconds=drain_seconds), database, RecordingQueue())
    job = job_queue.submit(service, Problem.model_validate(small_order(time_limit=500)))
    stopping = threading.Event()
    stopping.set()
    run_job.run_job(service, ScriptedSolver(iter([None, None, PLAN]).__next__), job.id, stopping)
    job = job_queue.get(service, job.id)
    assert (job.status, job.lost_attempts) == (status, 0)


def test_a_plan_waits_for_the_database_to_come_back(service, job_id, monkeypatch):
    def down_once():
        monkeypatch.undo()
        raise OperationalError("BEGIN", None, ConnectionRefusedError())

    def finish_during_an_outage():
        monkeypatch.setattr(service.database, "write", down_once)
        return PLAN

    run(service, job_id, finish_during_an_outage)
    job = job_queue.get(service, job_id)
    assert (job.status, job.attempt) == ("succeeded", 1)
