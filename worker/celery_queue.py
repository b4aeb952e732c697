"""With a broker: Celery carries a job's id, and nothing else, to the workers."""

import logging
import time

from celery import Celery
from kombu.exceptions import OperationalError
from redis import RedisError

from app.planning.errors import NotReady
from app.store import workers
from app.store.database import Database

RUN_JOB = "offcut.run_job"
_BROKER_OUTAGES = (OperationalError, RedisError, OSError)
_SILENT_SECONDS = 0.9  # a failure that took so long was a timeout, not a refusal
_REST_SECONDS = 10

log = logging.getLogger(__name__)


class CeleryQueue:
    def __init__(self, broker_url: str, database: Database) -> None:
        self._database = database
        self._resting_until = 0.0
        # No result backend: the job's row is the result, and with one, publishing blocks for
        # many seconds while Redis is down.
        self.celery = Celery("offcut", broker=broker_url, set_as_current=False)
        self.celery.conf.update(
            task_default_queue="offcut",
            task_ignore_result=True,
            task_publish_retry=False,  # the sweeper publishes again
            # With these two, a busy worker holds no second job while another worker idles.
            task_acks_late=True,
            worker_prefetch_multiplier=1,
            worker_enable_remote_control=False,
            broker_connection_retry_on_startup=True,
            broker_connection_max_retries=None,
            broker_transport_options={
                "socket_connect_timeout": 1,
                "socket_timeout": 5,
                "socket_keepalive": True,
                "max_retries": 0,
            },
        )

    def publish(self, job_id: str) -> bool:
        began = time.monotonic()
        if began < self._resting_until:
            return False
        try:
            self.celery.send_task(RUN_JOB, args=(job_id,))
        except _BROKER_OUTAGES as error:
            if time.monotonic() - began > _SILENT_SECONDS:  # spare the next callers that wait
                self._resting_until = time.monotonic() + _REST_SECONDS
            log.warning("%s stays queued until the broker is back: %s", job_id, error)
            return False
        return True

    def check_ready(self) -> None:
        try:
            with self.celery.connection_for_write() as broker:
                broker.ensure_connection(max_retries=0)
        except _BROKER_OUTAGES as error:
            raise NotReady("The broker does not answer. Jobs are accepted, and wait.") from error
        with self._database.read() as connection:
            if not workers.any_warm(connection):
                raise NotReady(
                    "No worker is warm. Start `offcut worker`; its first start compiles the "
                    "solver's kernels, which takes up to 90 s. Jobs are accepted, and wait."
                )
