"""Runs the commands of the Dockerfile and the compose file as plain processes.

Only places change: hosts, ports and folders.
"""

import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import httpx
import pytest
import yaml
from sqlalchemy import make_url

from tests.deployment import PATIENCE, ROOT, WAIT, eventually, offcut_environment, small_order
from tests.servers import free_port, postgres_program, redis_program

DOCKERFILE = (ROOT / "Dockerfile").read_text()
COMPOSE = (ROOT / "docker-compose.yml").read_text()
ENTRYPOINT, CMD = (
    json.loads(re.search(f"{w} (\\[.*)", DOCKERFILE)[1]) for w in ("ENTRYPOINT", "CMD")
)
IMAGE_ENVIRONMENT = dict(re.findall(r"(\w+)=(\S+)", re.search("ENV .*", DOCKERFILE)[0]))
PASSWORDS = {"POSTGRES_PASSWORD": "f00d1234", "REDIS_PASSWORD": "beef5678"}
SERVICES = yaml.safe_load(
    re.sub(r"\$\{(\w+):\?[^}]*\}", lambda m: PASSWORDS[m[1]], COMPOSE).replace("$$", "$")
)["services"]


class Containers:
    def __init__(self, folder, services, places):
        self._folder, self._services = folder, services
        self.port, redis_port = free_port(), free_port()
        self._places = places | {
            "8000": str(self.port),
            "redis:6379": f"127.0.0.1:{redis_port}",
            "/tmp/offcut-ready": str(folder / "ready"),
        }
        self._redis_address = ["--bind", "127.0.0.1", "--port", str(redis_port)]

    def run(self, service, *words):
        return self._run(service, ENTRYPOINT + (list(words) or self._services[service]["command"]))

    def healthy(self, service):
        kind, *words = self._services[service]["healthcheck"]["test"]
        return self._run(service, words if kind == "CMD" else ["sh", "-c", *words]).returncode == 0

    @contextmanager
    def up(self, service):
        words = self._services[service].get("command", CMD)
        if service == "redis":
            words = [redis_program(), *self._redis_address, *words[1:]]
        else:
            words = self._moved(ENTRYPOINT + words)
        with (self._folder / f"{service}.log").open("a") as log:
            process = subprocess.Popen(words, stdout=log, stderr=log, **self._inside(service))
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(45)
            finally:
                process.kill()

    def logs(self):
        return "".join(log.read_text() for log in self._folder.glob("*.log"))

    def solves_with(self, key):
        with httpx.Client(base_url=f"http://127.0.0.1:{self.port}", trust_env=False) as http:

            def ready():
                with suppress(httpx.ConnectError, httpx.ReadTimeout):
                    return http.get("/readyz").is_success

            eventually(ready, "readiness")
            body, headers = {"problem": small_order()}, WAIT | {"Authorization": f"Bearer {key}"}
            assert http.post("/v1/jobs", json=body).status_code == 401
            job = http.post("/v1/jobs", json=body, headers=headers, timeout=PATIENCE).json()
        return job["status"] == "succeeded"

    def _run(self, service, words):
        options = {"capture_output": True, "text": True, "timeout": PATIENCE}
        return subprocess.run(self._moved(words), **options, **self._inside(service))

    def _moved(self, words):
        pattern = "|".join(map(re.escape, self._places))
        return [re.sub(pattern, lambda found: self._places[found[0]], word) for word in words]

    def _inside(self, service):
        given = self._services[service].get("environment", {})
        moved = dict(zip(given, self._moved(given.values()), strict=True))
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        environment = offcut_environment({"data": self._folder / "data"}) | {"PATH": path}
        return {"cwd": self._folder, "env": environment | moved}


@pytest.mark.slow
def test_the_compose_file_migrates_serves_and_solves(tmp_path, new_postgres_url, monkeypatch):
    url = new_postgres_url()
    written = SERVICES["api"]["environment"]["OFFCUT_DATABASE_URL"]
    containers = Containers(tmp_path, SERVICES, {written: url})
    monkeypatch.setenv("PGPORT", str(make_url(url).port))
    places = {"pg_isready": postgres_program("pg_isready")}
    assert Containers(tmp_path, SERVICES, places).healthy("postgres")
    assert not any(map(containers.healthy, ("api", "worker")))

    assert containers.run("migrate").returncode == 0
    made = containers.run("migrate", "keys", "create", "--name", "admin", "--scope", "admin")
    key = made.stdout.strip()
    with ExitStack() as stack:
        stack.enter_context(containers.up("redis"))
        ours = [stack.enter_context(containers.up(name)) for name in ("api", "worker", "worker")]
        assert containers.solves_with(key)
        assert eventually(lambda: all(map(containers.healthy, ("api", "worker"))), "health")
    assert [process.returncode for process in ours] == [0, 0, 0]
    assert not [secret for secret in (key, *PASSWORDS.values()) if secret in containers.logs()]


@pytest.mark.slow
def test_the_image_alone_needs_a_key_and_then_solves(tmp_path):
    containers = Containers(tmp_path, {"image": {}}, {})
    refused = containers.run("image", *CMD)
    assert refused.returncode == 2 and "offcut keys create" in refused.stderr
    made = containers.run("image", "keys", "create", "--name", "admin", "--scope", "admin")
    with containers.up("image"):
        assert containers.solves_with(made.stdout.strip())


def test_the_image_is_not_root_and_owns_the_folders_that_it_writes():
    user = re.search(r"^USER (\d+)$", DOCKERFILE, re.MULTILINE)[1]
    owned = re.search(f"install -d -o {user} (.*)", DOCKERFILE)[1].split()
    assert user != "0"
    assert {IMAGE_ENVIRONMENT["NUMBA_CACHE_DIR"], IMAGE_ENVIRONMENT["OFFCUT_DATA"]} <= set(owned)


def test_the_folders_that_the_image_writes_are_volumes_of_their_owner():
    volumes = re.search(r"^VOLUME (.*)", DOCKERFILE, re.MULTILINE)
    written = {IMAGE_ENVIRONMENT["NUMBA_CACHE_DIR"], IMAGE_ENVIRONMENT["OFFCUT_DATA"]}
    assert set(json.loads(volumes[1])) == written
    assert DOCKERFILE.index("install -d") < volumes.start()


@pytest.mark.slow
def test_the_manuals_backup_works_twice_and_leaves_no_copy_in_the_container(tmp_path):
    manual = (ROOT / "docs/operator/operations.md").read_text(encoding="utf-8")
    script = re.search(r"^.*docker compose exec .*offcut backup.*", manual, re.MULTILINE)[0]
    inside = tmp_path / "inside"
    inside.mkdir()
    containers = Containers(tmp_path, {"api": {}}, {})
    assert containers.run("api", "migrate").returncode == 0
    script = script.replace("docker compose exec -T api", f"TMPDIR={inside}")
    for _ in range(2):
        assert containers._run("api", ["sh", "-ec", script]).returncode == 0
        backup = tmp_path / "monday.db"
        assert backup.read_bytes().startswith(b"SQLite") and backup.stat().st_mode & 0o077 == 0
        assert list(inside.iterdir()) == []
        backup.rename(tmp_path / "taken.db")


def test_no_password_has_a_default_and_the_api_knows_that_of_the_database():
    assert all(":?" in variable for variable in re.findall(r"\$\{[^}]*\}", COMPOSE))
    url = make_url(SERVICES["api"]["environment"]["OFFCUT_DATABASE_URL"])
    server = SERVICES[url.host]["environment"]
    assert url.username == url.database == server["POSTGRES_USER"]
    assert url.password == server["POSTGRES_PASSWORD"] == PASSWORDS["POSTGRES_PASSWORD"]


@pytest.mark.parametrize("obstacle", ["ports", "container_name"])
def test_nothing_keeps_workers_from_scaling(obstacle):
    assert obstacle not in SERVICES["worker"]
