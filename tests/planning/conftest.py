"""The API in this process, on either database, with no solver behind it."""

import pytest
from fastapi.testclient import TestClient

from app.api.application import create_api
from app.api.waiting import Waiters
from app.planning.service import Service
from app.settings import Settings
from tests.api.shop import Shop
from tests.planning.jobs.test_attempts import RecordingQueue
from tests.planning.webhooks.receiver import Receiver


@pytest.fixture
def receiver():
    with Receiver() as receiver:
        yield receiver


@pytest.fixture
def service(database, receiver):
    settings = Settings(
        webhook_hosts=receiver.host, webhook_attempts=3, webhook_retry_seconds=600, max_attempts=1
    )
    return Service(settings, database, RecordingQueue())


@pytest.fixture
def http(service):
    api = create_api(service, Waiters(lambda _: set(), 1))
    with TestClient(api, base_url="http://127.0.0.1") as client:
        yield client


@pytest.fixture
def shop(http):
    return Shop(http)
