"""Fails fast on a PostgreSQL server that says nothing, as opposed to one that refuses.

A frozen or cut-off server would hold each caller, and its thread, for minutes.
"""

import selectors
import threading
import time
from typing import Any

import psycopg
from psycopg.errors import ConnectionTimeout
from psycopg.pq import ExecStatus
from sqlalchemy import Dialect, Engine, event
from sqlalchemy.exc import InvalidatePoolError
from sqlalchemy.pool import ConnectionPoolEntry

PING_SECONDS = 2.0
REST_SECONDS = 1.0
# These end a statement whose server has dropped off the network. The URL may override them.
_TCP = {
    "keepalives_idle": 5,
    "keepalives_interval": 1,
    "keepalives_count": 3,
    "tcp_user_timeout": 8000,
}


def guard(engine: Engine) -> None:
    event.listen(engine, "do_connect", _Breaker().connect)
    event.listen(engine, "connect", lambda _, entry: entry.info.update(new=True))
    event.listen(engine, "checkout", _ping)


class _Breaker:
    """Once an attempt to connect has timed out, one caller at a time tries, and the rest fail."""

    def __init__(self) -> None:
        self._silent_at: float | None = None
        self._trying = threading.Lock()

    def connect(self, dialect: Dialect, _: object, words: list[Any], named: dict[str, Any]) -> Any:
        silent_at = self._silent_at
        if silent_at is None:
            return self._try(dialect, words, named)
        if time.monotonic() - silent_at < REST_SECONDS or not self._trying.acquire(blocking=False):
            raise psycopg.OperationalError("the server was silent a moment ago")
        try:
            return self._try(dialect, words, named)
        finally:
            self._trying.release()

    def _try(self, dialect: Dialect, words: list[Any], named: dict[str, Any]) -> Any:
        silent_at = None
        try:
            return dialect.connect(*words, **_TCP | named)
        except ConnectionTimeout:
            silent_at = time.monotonic()
            raise
        finally:
            self._silent_at = silent_at


def _ping(connection: psycopg.Connection[Any], entry: ConnectionPoolEntry, _: object) -> None:
    """Stands in for SQLAlchemy's `pool_pre_ping`, which has no time limit."""
    try:
        alive = entry.info.pop("new", False) or _answers(connection)
    except psycopg.Error:
        alive = False
    if not alive:
        raise InvalidatePoolError("The connection does not answer.")


def _answers(connection: psycopg.Connection[Any]) -> bool:
    wire = connection.pgconn
    wire.send_query(b"")
    with selectors.DefaultSelector() as selector:
        selector.register(wire.socket, selectors.EVENT_READ)
        while True:
            while wire.is_busy():
                if not selector.select(PING_SECONDS):
                    return False
                wire.consume_input()
            if (result := wire.get_result()) is None:
                return True
            if result.status != ExecStatus.EMPTY_QUERY:
                return False
