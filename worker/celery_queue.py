"""With a broker: Celery carries a job's id, and nothing else, to the workers."""

import logging
import ssl
import time
from collections.abc import Iterator
from contextlib import contextmanager

from celery import Celery
from redis import AuthenticationError, Redis, ResponseError
from redis.exceptions import NoPermissionError

from app.planning.errors import NotReady
from app.store.db.database import Database
from app.store.jobs import workers
from worker.broker_url import UnusableBroker, check_tls_files, for_kombu

RUN_JOB = "offcut.run_job"
_QUEUE = "offcut"  # also the key of its list in Redis
_READ_AT_ONCE = 200  # messages of 1 kB; one read usually covers the front of the queue
_SILENT_SECONDS = 0.9  # a failure that took so long was a timeout, not a refusal
_REST_SECONDS = 10

log = logging.getLogger(__name__)


class CeleryQueue:
    def __init__(self, broker_url: str, database: Database) -> None:
        self._database = database
        self._resting_until = 0.0
        url = for_kombu(broker_url)
        check_tls_files(url)
        # No result backend: the job's row is the result, and with one, publishing blocks for
        # many seconds while Redis is down.
        self.celery = Celery("offcut", broker=url, set_as_current=False)
        self.celery.conf.update(
            # Another application's CELERY_BROKER_URL would override `broker`, but not these.
            broker_read_url=url,
            broker_write_url=url,
            task_default_queue=_QUEUE,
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
        self._refuse_if_misconfigured()

    def publish(self, job_id: str) -> bool:
        began = time.monotonic()
        if began < self._resting_until:
            return False
        try:
            self.celery.send_task(RUN_JOB, args=(job_id,))
        except Exception as error:  # the job is stored, so no failure may reach the caller
            if time.monotonic() - began > _SILENT_SECONDS:  # spare the next callers that wait
                self._resting_until = time.monotonic() + _REST_SECONDS
            log.warning("%s stays queued until the broker is back: %s", job_id, error)
            return False
        return True

    def missing(self, job_ids: list[str]) -> list[str]:
        try:
            with self._redis() as redis:
                # From the oldest message on. One that slips by as the list moves is only doubled.
                end = -1
                while job_ids and (read := redis.lrange(_QUEUE, end - _READ_AT_ONCE + 1, end)):
                    messages = str(read)  # each names its job in the header `argsrepr`
                    job_ids = [job_id for job_id in job_ids if job_id not in messages]
                    end -= _READ_AT_ONCE
        except Exception as error:
            log.warning("The broker does not answer: %s", error)
            return []
        return job_ids

    def check_ready(self) -> None:
        try:
            with self._redis():
                pass
        except Exception as error:
            log.warning("The broker does not answer: %s", error)
            raise NotReady("The broker does not answer. Jobs are accepted, and wait.") from error
        with self._database.read() as connection:
            if not workers.any_warm(connection):
                raise NotReady(
                    "No worker is warm. Start `offcut worker`; its first start compiles the "
                    "solver's kernels, which takes up to 90 s. Jobs are accepted, and wait."
                )

    @contextmanager
    def _redis(self) -> Iterator[Redis]:
        """A new connection, which has answered a ping."""
        with self.celery.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)
            yield broker.default_channel.client

    def _refuse_if_misconfigured(self) -> None:
        """A broker that is merely down stops no start: jobs are accepted, and wait."""
        try:
            with self._redis():
                pass
        except Exception as error:
            cause: BaseException | None = error
            while cause and not _is_lasting(cause):
                cause = cause.__cause__ or cause.__context__
            if isinstance(cause, ssl.SSLCertVerificationError):
                raise UnusableBroker(
                    f"The broker's certificate is not trusted: {_sentence(cause.verify_message)} "
                    "Use the host name that it carries; ?ssl_ca_certs=FILE names a private CA."
                ) from None
            if cause:
                raise UnusableBroker(
                    f"The broker refuses it: {_sentence(cause)} Check user, password and database."
                ) from None


def _is_lasting(error: BaseException) -> bool:
    """Whether waiting cannot cure it. Other replies, such as BUSY or MISCONF, pass by."""
    if isinstance(error, ResponseError) and "DB index" in str(error):
        return True
    return isinstance(error, AuthenticationError | NoPermissionError | ssl.SSLCertVerificationError)


def _sentence(cause: object) -> str:
    return f"{str(cause).rstrip('.')}."
