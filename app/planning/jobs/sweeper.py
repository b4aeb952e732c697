"""Rescues jobs whose worker or whose message was lost. Any number of sweepers may run."""

import logging

from sqlalchemy import Connection

from app.planning.service import Service
from app.store.jobs import jobs, workers
from app.store.jobs.jobs import Attempt, JobRecord

# Only the front of the queue is looked after, so that a long backlog costs a sweep no more.
_FRONT = 100

log = logging.getLogger(__name__)


class Sweeper:
    """Sweeps at each beat, but takes no job until it has seen the database answer for two beats.

    During an outage no worker can renew its lease, so at its end healthy jobs look lost too.
    """

    def __init__(self, service: Service) -> None:
        self._service, self._answered = service, 0

    def __call__(self) -> None:
        answered, self._answered = self._answered, 0
        sweep(self._service, rescue=answered >= 2)
        self._answered = answered + 1


def sweep(service: Service, rescue: bool = True) -> None:
    with service.database.write() as connection:
        expired = jobs.lock_expired(connection) if rescue else []
        for job in expired:
            _rescue(connection, job, service.settings.max_attempts)
        # A job that waits beside an idle worker has all but certainly lost its message.
        patience = service.lease / 3 if workers.any_idle(connection) else 2 * service.lease
        stale = jobs.take_stale(connection, patience, _FRONT)
        workers.forget_dead(connection)
    # A job that only waits its turn still has its message, and copies would fill the broker.
    lost = service.queue.missing(stale) if stale else []
    for job_id in [job.id for job in expired] + lost:
        if not service.queue.publish(job_id):
            return  # the broker is down; these will be stale again


def _rescue(connection: Connection, job: JobRecord, max_attempts: int) -> None:
    attempt, lost = Attempt(job.id, job.attempt), job.lost_attempts + 1
    log.warning("%s lost its worker (%d of %d attempts).", job.id, lost, max_attempts)
    if lost < max_attempts or job.cancel_requested:
        jobs.requeue(connection, attempt, lost=True)
        return
    detail = (
        f"The worker vanished in each of {lost} attempts at this job. "
        "Look at the workers' logs and memory, then submit it again."
    )
    jobs.end(connection, attempt, "failed", "worker_lost", detail)
