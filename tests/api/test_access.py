import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
from fastapi.routing import iter_route_contexts

from app.api.middleware.access import Pace
from app.cli.main import main
from app.planning import keys
from app.planning.errors import Denied
from app.store.keys import SCOPES
from tests.api.client import client
from tests.deployment import PATIENCE, ROOT, Deployment, offcut_environment, small_order

OPEN = {"/", "/web/{name:path}", "/healthz", "/readyz", "/openapi.json", "/static-offline-docs"}
OPEN |= {"/docs", "/docs/oauth2-redirect"}


def bearer(secret):
    return {"Authorization": f"Bearer {secret}"}


def test_every_route_refuses_a_missing_key_and_too_little_scope(database):
    held = {scope: bearer(keys.create(database, scope, scope)[1]) for scope in SCOPES}
    revoked_id, revoked = keys.create(database, "old", "admin")
    keys.revoke(database, revoked_id)
    with client(database) as http:
        described = http.get("/openapi.json").json()["paths"]
        routes = [r for r in iter_route_contexts(http.app.routes) if r.path not in OPEN]
        calls = [(method, route.path_format) for route in routes for method in route.methods]
        assert len(calls) > 35
        for method, path in calls:
            url = re.sub(r"{.*?}", "x", path)
            for headers in ({}, bearer("offcut_guess"), bearer(revoked), {"Authorization": "x"}):
                reply = http.request(method, url, headers=headers)
                assert reply.status_code == 401, (method, path)
                assert reply.headers["WWW-Authenticate"] == "Bearer"
            only_reads = method == "GET" or path == "/v1/plausibility"
            needed = "admin" if "webhook" in path else "read" if only_reads else "plan"
            assert described[path][method.lower()]["security"] == [{"key": [needed]}]
            for scope, headers in held.items():
                status = http.request(method, url, headers=headers).status_code
                too_little = SCOPES.index(scope) < SCOPES.index(needed)
                assert status == 403 if too_little else status not in (401, 403, 500), (path, scope)


def test_health_manual_and_page_need_no_key(sqlite):
    keys.create(sqlite, "erp", "plan")
    with client(sqlite) as http:
        for path in ("/", "/healthz", "/readyz", "/docs", "/static-offline-docs/swagger-ui.css"):
            assert http.get(path, headers={"Host": "saw.example"}).status_code == 200, path


def test_a_repeated_request_is_not_answered_without_its_key(sqlite):
    _, secret = keys.create(sqlite, "erp", "plan")
    body, once = {"problem": small_order()}, {"Idempotency-Key": "a"}
    with client(sqlite) as http:
        assert http.post("/v1/jobs", json=body, headers=once | bearer(secret)).status_code == 202
        assert http.post("/v1/jobs", json=body, headers=once).status_code == 401


@pytest.mark.parametrize(
    ("headers", "code"),
    [
        ({"Host": "localhost"}, None),
        ({"Host": "[::1]:8000", "Origin": "http://[::1]:8000"}, None),
        ({"Origin": "http://127.0.0.1:8000"}, None),
        ({"Host": "other.example:8000"}, "foreign_host"),
        ({"Host": "127.0.0.1.other.example"}, "foreign_host"),
        ({"Host": "localhost:80@other.example"}, "foreign_host"),
        ({"Host": ""}, "foreign_host"),
        ({"Origin": "https://other.example"}, "foreign_origin"),
        ({"Origin": "http://127.0.0.1:9000"}, "foreign_origin"),
        ({"Origin": "null"}, "foreign_origin"),
    ],
)
def test_without_keys_only_this_machine_is_served(sqlite, headers, code):
    with client(sqlite) as http:
        for path in ("/healthz", "/v1/jobs"):
            reply = http.get(path, headers=headers)
            assert (reply.status_code, reply.json().get("code")) == (403 if code else 200, code)


def test_on_another_address_losing_every_key_opens_nothing(sqlite):
    with client(sqlite, "http://saw.example") as http:
        assert http.get("/v1/jobs", headers={"Host": "localhost"}).status_code == 401


@pytest.mark.slow
def test_with_a_broker_it_does_not_start_open_either(new_postgres_url, tmp_path):
    settings = {
        "database_url": new_postgres_url(),
        "broker_url": f"redis+socket://{tmp_path}/unused.sock",
    }
    run = subprocess.run(
        [sys.executable, "-m", "app.cli", "serve", "--host", "0.0.0.0", "--port", "0"],
        cwd=ROOT,
        env=offcut_environment(settings),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert run.returncode == 2 and "offcut keys create" in run.stderr


def test_the_command_changes_a_running_service_and_no_secret_is_kept(tmp_path, capsys):
    def command(*words):
        assert main(["keys", *words, "--data", str(tmp_path / "data")]) == 0
        return capsys.readouterr().out

    def status(headers=None):
        return offcut.http.get("/v1/jobs", headers=headers).status_code

    with Deployment(tmp_path, log_level="debug") as offcut:
        offcut.start_server()
        assert status() == 200
        secret = command("create", "--name", "erp", "--scope", "read").strip()
        assert (status(), status(bearer(secret))) == (401, 200)
        offcut.http.get(f"/v1/jobs/{secret}?key={secret}", headers={"X-Request-ID": secret})
        assert re.fullmatch(r"key_\w+ +read .* live +erp\n", command("list"))
        command("revoke", "erp")
        assert (status(), status(bearer(secret))) == (401, 401)
        stored = [file.read_bytes() for file in tmp_path.rglob("*") if file.is_file()]
        assert stored and not any(secret.encode() in content for content in stored)
        command("purge")
        assert status() == 200


def test_revoking_needs_one_known_key(sqlite, tmp_path, capsys):
    ids = [keys.create(sqlite, "twin", "read")[0] for _ in range(2)]
    for wanted, cause in (("twin", ids[1]), ("nobody", "no key of this id or name")):
        assert main(["keys", "revoke", wanted, "--data", str(tmp_path / "data")]) == 2
        assert cause in capsys.readouterr().err
    assert [key.revoked_at for key in keys.every(sqlite)] == [None, None]


def test_each_key_has_its_own_allowance(sqlite, monkeypatch):
    monkeypatch.setattr("app.api.middleware.access.time", SimpleNamespace(monotonic=lambda: 0))
    busy, calm = (bearer(keys.create(sqlite, name, "read")[1]) for name in ("busy", "calm"))
    with client(sqlite, max_requests_per_minute=2) as http:
        replies = [http.get("/v1/jobs", headers=key) for key in (busy, busy, busy, calm)]
    assert [reply.status_code for reply in replies] == [200, 200, 429, 200]
    assert replies[2].headers["Retry-After"] == "30"
    assert "OFFCUT_MAX_REQUESTS_PER_MINUTE" in replies[2].json()["detail"]


def test_an_allowance_refills_but_cannot_be_saved_up():
    pace = Pace(per_minute=2)
    for moment in (0, 0, 30, 1000, 1000):
        pace.count("key", moment)
    with pytest.raises(Denied):
        pace.count("key", 1000)
