"""What every use case works with."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Protocol

from app.settings import Settings
from app.store.db.database import Database


class JobQueue(Protocol):
    """Tells workers that there is work. The database says what the work is."""

    def publish(self, job_id: str) -> bool:
        """Called after the commit. A message may be lost or doubled; False if it was not sent.

        It never raises.
        """

    def missing(self, job_ids: list[str]) -> list[str]:
        """Those that need a message and have none. Empty if the broker cannot be asked."""

    def check_ready(self) -> None:
        """Raises NotReady unless a warm worker would hear of a job."""


@dataclass(frozen=True)
class Retry:
    """Marks a request that may have been sent before."""

    key: str
    request: str
    """What must be the same whenever this key comes."""
    on_replay: Callable[[], None] = lambda: None
    looked_up: bool = False
    """A use case has found the key unused, so those that it calls need not look."""
    answer_from: Callable[[Any], object] = lambda result: result


@dataclass(frozen=True)
class Service:
    settings: Settings
    database: Database
    queue: JobQueue
    retry: Retry | None = None  # set only in the copy that serves such a request

    @property
    def lease(self) -> timedelta:
        return timedelta(seconds=self.settings.lease_seconds)

    def check_ready(self) -> None:
        with self.database.read() as connection:
            connection.exec_driver_sql("SELECT 1")
        self.queue.check_ready()
