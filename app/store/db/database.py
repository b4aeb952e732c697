"""The connection to SQLite or PostgreSQL, and its kinds of transaction."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, func, make_url, select
from sqlalchemy.exc import ArgumentError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolExhausted

# What a database that is down or overloaded raises, as opposed to a faulty query.
OUTAGES = (OperationalError, InterfaceError, PoolExhausted)

_SQLITE_PATIENCE = 30  # seconds
_INVENTORY_LOCK = int.from_bytes(b"stock")


class UnusableDatabase(Exception):
    """The settings name no database that we can work with."""


class Database:
    def __init__(self, url: str | URL) -> None:
        try:
            address = make_url(url)
        except (ArgumentError, ValueError):
            raise UnusableDatabase(
                "The database URL cannot be read. Write postgresql://user:password@host/name."
            ) from None
        backend = address.get_backend_name()
        if backend == "sqlite":
            self.engine = _sqlite_engine(address)
        elif backend in ("postgres", "postgresql"):
            from app.store.db import postgres  # late, so that SQLite does not pay for psycopg

            self.engine = postgres.open_engine(address)
        else:
            raise UnusableDatabase(f'"{backend}" is not supported. Use PostgreSQL or SQLite.')

    @classmethod
    def in_folder(cls, folder: Path) -> "Database":
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise UnusableDatabase(f"Cannot keep data in {folder}: {error.strerror}.") from None
        return cls(URL.create("sqlite", database=str(folder.resolve() / "offcut.db")))

    def __str__(self) -> str:
        url = self.engine.url
        return str(url.database) if self.is_sqlite else f'PostgreSQL database "{url.database}"'

    @property
    def is_sqlite(self) -> bool:
        return self.engine.dialect.name == "sqlite"

    def read(self) -> AbstractContextManager[Connection]:
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction, committed unless the block raises."""
        with self.engine.begin() as connection:
            if self.is_sqlite:
                # A transaction that reads first and takes the lock later fails instead of waiting.
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                # A writer that freezes or loses its host must not keep its locks for hours.
                connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = '30s'")
            yield connection

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """For several reads that must agree: all see the same moment, and hold nobody up."""
        with self.engine.connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def write_inventory(self) -> Iterator[Connection]:
        """Like `write`, but these take turns, so what one has read stays true until it commits.

        They last milliseconds, and one lock cannot deadlock. SQLite's writers take turns anyway.
        """
        with self.write() as connection:
            if not self.is_sqlite:
                connection.execute(select(func.pg_advisory_xact_lock(_INVENTORY_LOCK)))
            yield connection

    @contextmanager
    def write_schema(self) -> Iterator[Connection]:
        """Like `write`. SQLite alters a table by making it anew, which foreign keys would stop."""
        with self.engine.begin() if self.is_sqlite else self.write() as connection:
            if self.is_sqlite:
                connection.detach()  # it must never serve anyone else
                connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def close(self) -> None:
        self.engine.dispose()


def _sqlite_engine(url: URL) -> Engine:
    engine = create_engine(
        url,
        connect_args={"timeout": _SQLITE_PATIENCE, "isolation_level": None},
        max_overflow=-1,
        hide_parameters=True,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        _use_wal(connection)
        connection.execute("PRAGMA synchronous = FULL")  # a job that got its 202 outlives a crash
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def _use_wal(connection: sqlite3.Connection) -> None:
    """SQLite does not wait for this lock itself, and two first starts may want it at once."""
    deadline = time.monotonic() + _SQLITE_PATIENCE
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.01)
