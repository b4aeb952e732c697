from types import SimpleNamespace

from fastapi.testclient import TestClient

from app.api.application import create_api
from app.api.waiting import Waiters
from app.planning.service import Service
from app.settings import Settings


def client(database, address="http://127.0.0.1:8000", **settings):
    """The API in this process, as if it listened at that address. Nothing runs its jobs."""
    queue = SimpleNamespace(publish=lambda *_, **__: True, check_ready=lambda: None)
    service = Service(Settings(**settings), database, queue)
    return TestClient(create_api(service, Waiters(set, 1)), base_url=address)
