import socket
import subprocess
import sys

import pytest

from app import logs
from app.cli.main import main
from tests.deployment import PATIENCE, ROOT, offcut_environment


def python(*words, **settings):
    return subprocess.run(
        [sys.executable, *words],
        cwd=ROOT,
        env=offcut_environment(settings),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )


def offcut_command(*words, **settings):
    return python("-m", "app.cli", *words, **settings)


@pytest.mark.parametrize(
    ("words", "settings", "cause"),
    [
        (["serve", "--host", "0.0.0.0", "--port", "0"], {}, "not a loopback address"),
        (["worker"], {}, "OFFCUT_BROKER_URL"),
        (["migrate"], {"broker_url": "memory://"}, "OFFCUT_DATABASE_URL is not"),
        (["migrate"], {"lease_seconds": "soon"}, "OFFCUT_LEASE_SECONDS"),
        (["migrate"], {"database_url": "no url"}, "cannot be read"),
        (["serve"], {"database_url": "sqlite://", "broker_url": "redsi://"}, "OFFCUT_BROKER_URL"),
    ],
)
def test_a_command_that_cannot_run_says_why_in_one_line(tmp_path, words, settings, cause):
    run = offcut_command(*words, data=tmp_path, **settings)
    (line,) = run.stderr.splitlines()
    assert run.returncode == 2 and cause in line


@pytest.mark.parametrize("words", ["migrate", "keys list"])
def test_the_url_wins_over_a_folder_with_a_warning(tmp_path, words):
    url = f"sqlite:///{tmp_path}/other.db"
    run = offcut_command(*words.split(), "--data", tmp_path / "shop", database_url=url)
    assert run.returncode == 0 and "The variable wins." in run.stderr
    assert (tmp_path / "other.db").exists() and not (tmp_path / "shop").exists()


@pytest.mark.parametrize("words", ["backup new.db", "restore old.db", "prune --older-than 1"])
def test_a_command_that_copies_or_deletes_given_two_databases_touches_neither(
    tmp_path, monkeypatch, capsys, words
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OFFCUT_DATABASE_URL", f"sqlite:///{tmp_path}/other.db")
    monkeypatch.setattr(logs, "start_logging", lambda *_: None)
    assert main([*words.split(), "--data", "shop"]) == 2
    assert "--data shop and OFFCUT_DATABASE_URL" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = offcut_command("serve", "--port", str(port), data=tmp_path)
    assert run.returncode == 2 and f"port {port}" in run.stderr


def test_the_process_of_the_api_loads_no_solver():
    modules = "app.cli.serve, app.api.server, worker.embedded, worker.celery_queue"
    loaded = python("-c", f"import sys, {modules}; print(*sys.modules)").stdout.split()
    assert "app.api.server" in loaded
    assert not {"app.solver", "numba", "ortools"} & set(loaded)
