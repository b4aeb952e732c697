"""An API, two Celery workers, PostgreSQL and Redis, and the ways to break them."""

import signal
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from redis import Redis

from app.store.db.database import Database
from benchmarks.faults.shop import Shop
from tests.deployment import CHECKOUT, Deployment, Program, endless_order, eventually, small_order
from tests.servers import PostgresServer, RedisServer, postgres_server, redis_server
from worker.celery_queue import CeleryQueue


class Rig:
    def __init__(
        self, offcut: Deployment, postgres: PostgresServer, redis: RedisServer, database: Database
    ) -> None:
        self.offcut = offcut
        self.database = database
        self.shop = Shop(offcut.http)
        self.slowest_503 = 0.0
        self._postgres = postgres
        self._redis = redis
        self._workers = [self._new_worker(), self._new_worker()]

    def count(self, query: str) -> int:
        with self.database.read() as connection:
            return int(connection.exec_driver_sql(query).scalar() or 0)

    def until_whole(self) -> None:
        for worker in self._workers:
            worker.said("solver is ready")
        eventually(lambda: self.offcut.http.get("/readyz").is_success, "readiness")

    def kill_a_worker(self) -> None:
        """`kill -9` of one worker"""
        self._occupy(2)
        self._replace(0, signal.SIGKILL)

    def kill_both_workers(self) -> None:
        """`kill -9` of both workers"""
        self._occupy(1)
        self._replace(0, signal.SIGKILL)
        self._replace(1, signal.SIGKILL)

    def stop_a_worker(self) -> None:
        """SIGTERM to one worker"""
        self._occupy(2)
        self._replace(1, signal.SIGTERM)

    def freeze_a_worker(self) -> None:
        """One worker frozen until it has lost its job, then woken"""
        losses = "SELECT sum(lost_attempts) FROM jobs"
        self._occupy(2)
        before, process = self.count(losses), self._workers[0].process
        process.send_signal(signal.SIGSTOP)
        try:
            eventually(lambda: self.count(losses) > before, "the end of its lease")
        finally:
            process.send_signal(signal.SIGCONT)

    def kill_the_api(self) -> None:
        """`kill -9` of the API"""
        self._occupy(1)
        self.offcut.server.stop(signal.SIGKILL)
        self.offcut.start_server()

    def restart_redis(self) -> None:
        """Redis killed, given jobs while down, and started empty"""
        self._redis.kill()
        self.shop.jobs.append(self.offcut.submit(small_order())["id"])  # a 202 at the first try
        time.sleep(1)
        self._redis.start()

    def empty_redis(self) -> None:
        """Redis emptied with jobs in the queue"""
        self._occupy(2)
        self.shop.submit({"problem": small_order()})
        with Redis(host="127.0.0.1", port=self._redis.port) as redis:
            redis.flushall()

    def restart_postgres(self) -> None:
        """PostgreSQL stopped and started"""
        self._without_postgres("fast")

    def crash_postgres(self) -> None:
        """PostgreSQL crashed and recovered"""
        self._without_postgres("immediate")

    def deliver_twice(self) -> None:
        """Two more messages for every job so far: ended, running or queued"""
        self._occupy(1)
        self.shop.submit({"problem": small_order()})
        queue = CeleryQueue(self._redis.url, self.database)
        with queue.celery:
            for job_id in sorted(2 * self.shop.jobs):
                assert queue.publish(job_id)

    def _without_postgres(self, mode: str) -> None:
        self._occupy(1)
        self._postgres.stop(mode)
        for _ in range(10):
            reply = self.offcut.http.get("/v1/jobs")
            assert reply.status_code == 503, reply.text
            self.slowest_503 = max(self.slowest_503, reply.elapsed.total_seconds())
            time.sleep(0.2)
        self._postgres.start()

    def _occupy(self, workers: int) -> None:
        """Return while so many workers are sure to be in the middle of a job."""
        fresh = (
            "SELECT count(*) FROM jobs WHERE status = 'running' AND time_limit = 2 "
            "AND started_at > now() - interval '1.5 seconds'"
        )
        waiting = "SELECT count(*) FROM jobs WHERE status = 'queued' AND time_limit = 2"

        def busy() -> bool:
            if self.count(fresh) >= workers:
                return True
            if not self.count(waiting):
                for _ in range(workers):
                    self.shop.submit({"problem": endless_order() | {"time_limit": 2}})
            return False

        eventually(busy, "busy workers")

    def _replace(self, index: int, how: signal.Signals) -> None:
        code = self._workers[index].stop(how)
        assert how == signal.SIGKILL or code == 0, self._workers[index].output
        self._workers[index] = self._new_worker()

    def _new_worker(self):
        self.offcut.start_worker()
        return self.offcut.worker


@contextmanager
def running_rig(folder: Path, program: Program = CHECKOUT, **settings: object) -> Iterator[Rig]:
    with (
        postgres_server() as postgres,
        redis_server() as redis,
        closing(Database(postgres.url)) as database,
        Deployment(
            folder,
            program,
            database_url=postgres.url,
            broker_url=redis.url,
            solver_threads=1,
            **settings,
        ) as offcut,
    ):
        rig = Rig(offcut, postgres, redis, database)
        offcut.start_server()
        rig.until_whole()
        yield rig
