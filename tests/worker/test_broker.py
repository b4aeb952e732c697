"""The Celery queue on a real Redis, with no worker."""

import re
import shutil
from contextlib import closing

import pytest
from redis import Redis
from sqlalchemy import update

from app.domain.cutting.problem import Problem
from app.planning.errors import NotReady
from app.planning.jobs import job_queue
from app.planning.jobs.sweeper import sweep
from app.planning.service import Service
from app.settings import Settings
from app.store.db import tables
from app.store.db.database import Database
from app.store.db.schema import migrate
from tests.cli.test_commands import offcut_command
from tests.deployment import small_order
from tests.markers import slow_after
from tests.servers import redis_server
from tests.worker.tls_front import certificate, tls_front
from worker.broker_url import UnusableBroker, for_kombu
from worker.celery_queue import CeleryQueue


@pytest.fixture
def server():
    with redis_server() as server:
        yield server


@pytest.fixture
def redis(server):
    with Redis("127.0.0.1", server.port) as client:
        yield client


@pytest.fixture
def service(server, tmp_path):
    with closing(Database.in_folder(tmp_path)) as database:
        migrate(database)
        yield Service(Settings(), database, CeleryQueue(server.url, database))


def submit(service):
    return job_queue.submit(service, Problem.model_validate(small_order())).id


def sweep_much_later(service):
    with service.database.write() as connection:
        connection.execute(update(tables.jobs).values(published_at=tables.now().replace(2000)))
    sweep(service)


def copies(redis, job_ids):
    messages = [message.decode() for message in redis.lrange("offcut", 0, -1)]
    return [sum(job_id in message for message in messages) for job_id in job_ids]


def test_waiting_jobs_keep_one_message_each(service, redis):
    for _ in range(250):  # more than one read of messages whose jobs have gone
        service.queue.publish("job_cancelled")
    waiting = [submit(service) for _ in range(100)]
    for _ in range(3):
        sweep_much_later(service)
    assert copies(redis, waiting) == [1] * 100


def test_a_lost_message_is_replaced_once_though_others_wait(service, redis):
    waiting = [submit(service) for _ in range(3)]
    redis.flushall()
    waiting += [submit(service) for _ in range(2)]
    redis.lpop("offcut")
    for _ in range(2):
        sweep_much_later(service)
    assert copies(redis, waiting) == [1] * 5


def test_no_failure_to_publish_reaches_the_caller(service, redis, monkeypatch):
    redis.config_set("maxmemory", 1)
    waiting = [submit(service)]
    redis.config_set("maxmemory", 0)
    with monkeypatch.context() as broken:
        broken.setattr(service.queue, "celery", None)
        waiting.append(submit(service))
        sweep_much_later(service)
        with pytest.raises(NotReady):
            service.check_ready()
    assert copies(redis, waiting) == [0, 0]
    sweep_much_later(service)
    assert copies(redis, waiting) == [1, 1]


def test_a_valkey_url_works_whatever_celerys_own_variable_says(server, redis, monkeypatch):
    monkeypatch.setenv("CELERY_BROKER_URL", "memory://")
    assert CeleryQueue(f"valkey://127.0.0.1:{server.port}", None).publish("job_1")
    assert copies(redis, ["job_1"]) == [1]


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl for a certificate")
@pytest.mark.parametrize("scheme", ["rediss", "valkeys"])
def test_tls_verifies_the_certificate_and_the_host_name(server, redis, tmp_path, scheme):
    file = certificate(tmp_path)
    with tls_front(server.port, file) as port:

        def publish(host, options=""):
            return CeleryQueue(f"{scheme}://{host}:{port}/0?{options}", None).publish("job_1")

        with pytest.raises(UnusableBroker, match=r"self.signed"):
            publish("127.0.0.1")
        with pytest.raises(UnusableBroker, match="mismatch"):
            publish("localhost", f"ssl_ca_certs={file}")
        with pytest.raises(UnusableBroker, match="Cannot read certificates"):
            publish("127.0.0.1", f"ssl_ca_certs={tmp_path}/none.pem")
        assert publish("127.0.0.1", f"ssl_ca_certs={file}")
        assert publish("127.0.0.1", "ssl_cert_reqs=none")
    assert copies(redis, ["job_1"]) == [2]


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("127.0.0.1:6379", "must begin with"),
        ("amqp://:secret@broker", "must begin with"),
        ("redis://:secret@broker:port", "host or port"),
        ("redis://:secret/more@broker", "percent-encode"),
        ("redis://:secret;more@broker", "percent-encode"),
        ("redis://:secret@broker/jobs", "number of a database"),
        ("redis://:secret@broker?db=1", "unknown option"),
        ("redis://:secret@broker?ssl_ca_certs=ca.pem", "needs TLS"),
        ("rediss://:secret@broker?ssl_cert_reqs=yes", "required or none"),
    ],
)
def test_an_unreadable_url_is_refused_without_its_password(url, cause):
    with pytest.raises(UnusableBroker, match=cause) as refused:
        for_kombu(url)
    assert "secret" not in str(refused.value)


@pytest.mark.parametrize(
    ("words", "login", "number", "cause"),
    slow_after(
        1,
        [
            (["serve", "--port", "0"], ":mistyped@", 0, "password"),
            (["worker"], "", 0, "[Aa]uthenticat"),
            (["worker"], ":secret@", 99, "out of range"),
        ],
    ),
)
def test_a_url_that_the_broker_refuses_stops_the_start(
    server, redis, tmp_path, words, login, number, cause
):
    redis.config_set("requirepass", "secret")
    url = f"redis://{login}127.0.0.1:{server.port}/{number}"
    run = offcut_command(*words, database_url=f"sqlite:///{tmp_path}/offcut.db", broker_url=url)
    assert run.returncode == 2 and re.search(f"OFFCUT_BROKER_URL: .*{cause}", run.stderr)
    assert "mistyped" not in run.stderr and "secret" not in run.stderr
