"""How the tests find their servers, and what happens without them."""

import socket
from unittest import SkipTest

import pytest

from tests import servers


@pytest.fixture
def bare(tmp_path, monkeypatch):
    """The root of a machine that has neither server."""
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr(servers, "DEBIAN_POSTGRES", tmp_path / "debian")
    monkeypatch.setenv(servers.REQUIRED, "1")  # or a failure to find one would be a skip
    return tmp_path


def script(path, text=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize("server", [servers.postgres_server, servers.redis_server])
@pytest.mark.parametrize(("required", "outcome"), [("", SkipTest), ("1", RuntimeError)])
def test_a_missing_server_skips_unless_it_is_required(bare, monkeypatch, server, required, outcome):
    monkeypatch.setenv(servers.REQUIRED, required)
    with pytest.raises((SkipTest, RuntimeError), match="Debian's package") as raised, server():
        pass
    assert raised.type is outcome


def test_path_comes_before_debians_newest_server_and_that_before_pg_config(bare):
    script(bare / "bin/pg_config", f"echo {bare}/built")
    script(bare / "built/postgres")
    assert servers.postgres_program("initdb") == str(bare / "built/initdb")
    for program in ("9.6/bin/postgres", "15/bin/postgres", "17/bin/psql"):
        script(bare / "debian" / program)
    assert servers.postgres_program("initdb") == str(bare / "debian/15/bin/initdb")
    (bare / "bin/postgres").symlink_to(script(bare / "own/postgres"))
    assert servers.postgres_program("initdb") == str(bare / "own/initdb")


def test_a_server_that_cannot_start_says_why():
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        pytest.raises(RuntimeError, match="already in use"),
        servers.redis_server(taken.getsockname()[1]),
    ):
        pass
