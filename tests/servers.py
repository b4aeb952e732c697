"""Private PostgreSQL and Redis servers, for the tests and the benchmarks.

Each runs the system's own program, in a temporary folder and on a loopback port of its own.
"""

import os
import re
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from unittest import SkipTest

import psycopg

DEBIAN_POSTGRES = Path("/usr/lib/postgresql")
REQUIRED = "REQUIRE_SERVERS"  # .ci/run sets this variable, so that it skips no test unnoticed
PATIENCE = 60  # seconds for a start or a stop, perhaps on a busy machine


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def postgres_program(name):
    """From the folder that holds the server, so that all programs are of one version."""
    for folder in _postgres_folders():
        if shutil.which("postgres", path=folder):  # a client alone has such a folder too
            return str(folder / name)
    raise _missing("PostgreSQL", f"on PATH, in {DEBIAN_POSTGRES} or by pg_config", "postgresql")


def redis_program():
    if found := shutil.which("redis-server"):
        return found
    raise _missing("Redis", "on PATH", "redis-server")


def _postgres_folders():
    if found := shutil.which("postgres"):
        yield Path(found).resolve().parent

    def version(folder):
        return [int(number) for number in re.findall(r"\d+", folder.parent.name)]

    yield from sorted(DEBIAN_POSTGRES.glob("*/bin"), key=version, reverse=True)
    if shutil.which("pg_config"):
        asked = subprocess.run(["pg_config", "--bindir"], capture_output=True, text=True)
        if asked.returncode == 0:
            yield Path(asked.stdout.strip())


def _missing(server, where, package):
    """pytest skips the test that raises `SkipTest`, and a benchmark ends with its message."""
    kind = RuntimeError if os.environ.get(REQUIRED) else SkipTest
    return kind(f"This needs {server}, and there is none {where}. Debian's package is {package}.")


class _Server:
    """It keeps its port when it is started again."""

    def __init__(self, folder, port=None):
        self._folder = folder
        self.port = port or free_port()
        self._process = None

    @property
    def pid(self):
        return self._process.pid

    def _start(self, words, **account):
        with (self._folder / "server.log").open("w") as log:
            self._process = subprocess.Popen(
                words, cwd=self._folder, stdout=log, stderr=subprocess.STDOUT, **account
            )
        deadline = time.monotonic() + PATIENCE
        while not self._ready():
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"{words[0]} did not start:\n{self._log()}")
            time.sleep(0.005)

    def _ready(self):
        """By the server's own files: whatever answers on the port may be another program."""
        raise NotImplementedError

    def _log(self):
        return (self._folder / "server.log").read_text(errors="replace")

    def _end(self, how):
        if self._process is None:
            return
        self._process.send_signal(how)
        try:
            self._process.wait(PATIENCE)
        finally:
            self._process.kill()


class PostgresServer(_Server):
    def __init__(self, folder, settings):
        initdb = [postgres_program("initdb"), "-D", "data", "-U", "postgres", "--auth=trust"]
        initdb += ["--encoding=UTF8", "--locale=C", "--no-sync"]
        self._account = _account_for(folder)
        made = subprocess.run(initdb, cwd=folder, capture_output=True, **self._account)
        if made.returncode:
            raise RuntimeError(f"initdb failed:\n{made.stderr.decode(errors='replace')}")
        super().__init__(folder)  # only now, to leave others no time to take the port
        self._settings = settings
        self.url = self.url_of("postgres")

    def url_of(self, database):
        return f"postgresql://postgres@127.0.0.1:{self.port}/{database}"

    def new_database(self, options=""):
        """The URL of an empty database."""
        name = f"offcut_{secrets.token_hex(4)}"
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} {options}")
        return self.url_of(name)

    def start(self):
        words = [postgres_program("postgres"), "-D", "data", "-p", str(self.port)]
        words += ["-h", "127.0.0.1", "-k", ""]  # no socket in the system's folder
        words += [f"--{name}={value}" for name, value in self._settings.items()]
        self._start(words, **self._account)

    def stop(self, mode="fast"):
        """The mode `immediate` is a crash: the next start recovers from the write-ahead log."""
        self._end({"fast": signal.SIGINT, "immediate": signal.SIGQUIT}[mode])

    def _ready(self):
        with suppress(FileNotFoundError):
            words = (self._folder / "data" / "postmaster.pid").read_text().split()
            return words[:1] == [str(self.pid)] and words[-1] == "ready"
        return False


def _account_for(folder):
    """PostgreSQL refuses root. Root gives the folder to another user, and runs it as that one."""
    if not hasattr(os, "geteuid") or os.geteuid() != 0:
        return {}
    import pwd

    try:
        user = pwd.getpwnam("postgres")
    except KeyError:
        user = pwd.getpwnam("nobody")
    os.chown(folder, user.pw_uid, user.pw_gid)
    return {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}


class RedisServer(_Server):
    """It saves nothing, so every start is empty."""

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}"

    def start(self):
        words = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self._start([redis_program(), *words])

    def kill(self):
        self._end(signal.SIGKILL)

    def _ready(self):
        return "Ready to accept connections" in self._log()


@contextmanager
def postgres_server(**settings):
    """`settings` are those of postgresql.conf."""
    # Not pytest's folder, which no other user may enter.
    with tempfile.TemporaryDirectory(prefix="offcut-pg-") as folder:
        server = PostgresServer(Path(folder), settings)
        try:
            server.start()
            yield server
        finally:
            server.stop("immediate")


@contextmanager
def redis_server(port=None):
    with tempfile.TemporaryDirectory(prefix="offcut-redis-") as folder:
        server = RedisServer(Path(folder), port)
        try:
            server.start()
            yield server
        finally:
            server.kill()
