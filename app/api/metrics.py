"""Prometheus metrics. Those of jobs are read from the database, so workers need no port."""

import threading
from datetime import timedelta

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
)
from sqlalchemy import Connection

from app.store.db.database import OUTAGES, Database
from app.store.db.ids import first_id_at
from app.store.db.tables import now
from app.store.jobs import statistics
from app.store.jobs.statistics import EndedJob

_JOB_SECONDS = (0.1, 0.3, 1, 3, 10, 30, 60, 300, 1200, 3600)
_REQUEST_SECONDS = (0.005, 0.025, 0.1, 0.5, 2.5, 10, 60)
_GAPS = (0, 0.001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25)
_LATE_COMMIT = timedelta(minutes=1)  # how long after its id was drawn a job may first be seen


class Metrics:
    def __init__(self) -> None:
        self._registry = ours = CollectorRegistry()
        ProcessCollector(registry=ours)

        def gauge(name: str, meaning: str) -> Gauge:
            return Gauge(f"offcut_{name}", meaning, registry=ours)

        def counter(name: str, meaning: str, *labels: str) -> Counter:
            return Counter(f"offcut_{name}", meaning, labels, registry=ours)

        def histogram(name: str, meaning: str, edges: tuple[float, ...], *labels: str) -> Histogram:
            return Histogram(f"offcut_{name}", meaning, labels, buckets=edges, registry=ours)

        self._database_up = gauge("database_up", "1 if the database answered this scrape.")
        self._depth = gauge("queue_depth", "Jobs that wait for a worker.")
        self._oldest = gauge("queue_oldest_seconds", "The age of the oldest queued job.")
        self._running = gauge("jobs_running", "Jobs that a worker holds.")
        self._workers = gauge("workers_warm", "Celery workers whose solver is warm.")
        self._ended = counter("jobs_ended", "Jobs that have ended.", "status")
        self._failures = counter("job_failures", "Failed jobs, by their error's code.", "code")
        self._lost = counter("attempts_lost", "Attempts of ended jobs that lost their worker.")
        self._wait = histogram("queue_wait_seconds", "From submission to start.", _JOB_SECONDS)
        self._solve = histogram("solve_seconds", "From a job's start to its end.", _JOB_SECONDS)
        self._gap = histogram("plan_gap", "Between a plan and its bound; 0 is optimal.", _GAPS)
        self._requests = counter("http_requests", "Answers.", "method", "route", "status")
        self._latency = histogram(
            "http_request_seconds", "Until the answer starts.", _REQUEST_SECONDS, "method", "route"
        )
        for status in ("succeeded", "failed", "cancelled"):
            self._ended.labels(status)  # a series that starts at 1 hides its first event

        self._scraping = threading.Lock()
        self._started = now()
        self._first_id = ""  # all jobs before this one are counted
        self._counted: set[str] = set()  # and of the later ones, these

    def count_request(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests.labels(method, route, status).inc()
        self._latency.labels(method, route).observe(seconds)

    def scrape(self, database: Database) -> bytes:
        with self._scraping:
            try:
                with database.snapshot() as connection:
                    self._catch_up(connection)
                self._database_up.set(1)
            except OUTAGES:
                self._database_up.set(0)
            return generate_latest(self._registry)

    def _catch_up(self, connection: Connection) -> None:
        """Reads only recent jobs, so a long history costs nothing and pruning lowers no counter."""
        recent = first_id_at("job", now() - _LATE_COMMIT)
        backlogs = statistics.backlogs(connection)
        queued, running = backlogs.get("queued"), backlogs.get("running")
        self._depth.set(queued.jobs if queued else 0)
        self._oldest.set((now() - queued.since).total_seconds() if queued else 0)
        self._running.set(running.jobs if running else 0)
        self._workers.set(statistics.warm_workers(connection))

        for job in statistics.ended_jobs(connection, self._first_id, self._started):
            if job.id not in self._counted:
                self._counted.add(job.id)
                self._count_job(job)
        first_open = min([recent, *(backlog.first_id for backlog in backlogs.values())])
        self._first_id = max(self._first_id, first_open)
        self._counted = {job_id for job_id in self._counted if job_id >= self._first_id}

    def _count_job(self, job: EndedJob) -> None:
        self._ended.labels(job.status).inc()
        self._lost.inc(job.lost_attempts)
        if job.status == "failed":
            self._failures.labels(job.error_code).inc()
        if job.started_at is not None:
            self._wait.observe((job.started_at - job.created_at).total_seconds())
            self._solve.observe((job.finished_at - job.started_at).total_seconds())
        if job.status == "succeeded" and job.objective is not None and job.bound is not None:
            self._gap.observe(abs(job.objective - job.bound) / (max(job.objective, job.bound) or 1))
