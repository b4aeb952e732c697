"""The short form of the fault run, and a database that falls silent."""

import os
import signal
from contextlib import closing

import psutil
import pytest
from sqlalchemy.exc import OperationalError

from app.store.db import timeouts
from app.store.db.database import Database
from benchmarks.faults.rig import Rig, running_rig
from benchmarks.faults.run import complaints, prepare, run_round
from tests.deployment import eventually
from tests.servers import postgres_server

pytestmark = pytest.mark.slow


def test_under_every_fault_each_job_ends_once_and_the_ledger_adds_up(tmp_path):
    faults = [
        Rig.deliver_twice,
        Rig.kill_both_workers,
        Rig.kill_the_api,
        Rig.restart_redis,
        Rig.crash_postgres,
    ]
    # On a busy machine so short a lease can also run out by itself, which must not reach the cap.
    with running_rig(tmp_path, lease_seconds=2, max_attempts=10) as rig:
        prepare(rig)
        assert run_round(rig, range(8), faults).lost_attempts > 0
        assert rig.shop.completed
        assert complaints(rig) == []

        with rig.database.write() as connection:
            connection.exec_driver_sql("UPDATE plates SET quantity = quantity + 1")
            connection.exec_driver_sql("UPDATE jobs SET status = 'succeeded'")
        found = " ".join(complaints(rig))
        assert "the ledger says" in found and "ended 2 times" in found


def test_a_frozen_database_is_given_up_on_and_found_again(monkeypatch):
    monkeypatch.setattr(timeouts, "PING_SECONDS", 0.2)
    monkeypatch.setattr(timeouts, "REST_SECONDS", 1000)
    with postgres_server() as postgres, closing(Database(postgres.url)) as database:

        def ask():
            with database.read() as connection:
                return connection.exec_driver_sql("SELECT pg_backend_pid()").scalar()

        frozen = [ask(), postgres.pid]
        for pid in frozen:
            os.kill(pid, signal.SIGSTOP)
            eventually(lambda pid=pid: psutil.Process(pid).status() == "stopped", "the freeze")
        try:
            with pytest.raises(OperationalError, match="timeout"):
                ask()
            with pytest.raises(OperationalError, match="silent a moment ago"):
                ask()
        finally:
            for pid in frozen:
                os.kill(pid, signal.SIGCONT)
        monkeypatch.undo()
        monkeypatch.setattr(timeouts, "REST_SECONDS", 0)
        assert ask() not in frozen
