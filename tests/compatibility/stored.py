"""Databases as earlier versions left them, each with what the API then said about it."""

import json
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path
from types import SimpleNamespace

from fastapi.testclient import TestClient

from app.api.application import create_api
from app.api.waiting import Waiters
from app.planning import keys
from app.planning.service import Service
from app.settings import Settings
from app.store.db.backup import copy_rows, open_file
from app.store.db.schema import migrate

FOLDER = Path(__file__).with_name("databases")
# A second database of one schema has a word after its number.
REVISIONS = sorted(file.stem for file in FOLDER.glob("*.sql"))
LISTS = ("jobs", "plans", "materials", "plates", "leftovers", "orders", "webhooks", "movements")


def load(revision, database, scratch):
    """Give an empty database that revision's schema and rows."""
    file = scratch / "stored.db"
    with closing(sqlite3.connect(file)) as raw:
        raw.executescript((FOLDER / f"{revision}.sql").read_text(encoding="utf-8"))
    migrate(database, revision.partition("-")[0])
    with closing(open_file(file)) as stored, stored.read() as source, database.write() as target:
        copy_rows(source, target)


def replies_then(revision):
    return json.loads((FOLDER / f"{revision}.json").read_text(encoding="utf-8"))


@contextmanager
def client_of(database):
    """The API without its background work, so that no job runs and no webhook is called."""
    service = Service(Settings(), database, SimpleNamespace(publish=lambda _: True))
    key_id, secret = keys.create(database, f"reader {len(keys.every(database))}", "admin")
    api = create_api(service, Waiters(set, 1))
    with TestClient(api, "http://127.0.0.1", headers={"Authorization": f"Bearer {secret}"}) as http:
        yield http
    keys.revoke(database, key_id)


def read_whole(http):
    """Every reply about every record, by its path."""
    replies = {}

    def read(path):
        reply = http.get(f"/v1/{path}")
        assert reply.status_code == 200, (path, reply.text)
        replies[path] = reply.json()
        return replies[path]

    def items(path):
        page = read(f"{path}?limit=500" + "&state=any" * (path == "leftovers"))
        assert page["next"] is None
        return page["items"]

    found = {name: items(name) for name in (*LISTS, "reports/usage")}
    items("imports/answers")
    for webhook in found["webhooks"]:
        items(f"webhooks/{webhook['id']}/deliveries")
    for plan in found["plans"]:
        read(f"plans/{plan['id']}")
        read(f"plans/{plan['id']}/problem")
        if plan["state"] != "proposed":
            read(f"plans/{plan['id']}/worksheet")
    for job in found["jobs"]:
        if job["batches"]:
            read(f"jobs/{job['id']}/batches")
        if job["progress"]:
            job["progress"].pop("elapsed")  # that of a running job grows
    return replies
