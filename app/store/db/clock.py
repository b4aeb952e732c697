"""The time of a change, such that a reader who asks for changes misses none.

A row is stamped before its transaction commits, so a change can become visible after one with a
later stamp. A reader therefore waits for the writers that have already stamped, and looks no
further than the moment at which it began to wait.
"""

import time
from datetime import UTC, datetime

from sqlalchemy import Connection, text

from app.store.db.database import Database
from app.store.db.tables import now

_STAMPED = int.from_bytes(b"time")  # a shared lock: it holds nobody up, and shows in pg_locks
_POLL_SECONDS = 0.005  # most transactions are over by then
# The server's clock, since those of several hosts differ. The lock is taken before it is read.
_STAMP = text(f"SELECT clock_timestamp() FROM pg_advisory_xact_lock_shared({_STAMPED})")
_WRITERS = text(
    "SELECT virtualtransaction FROM pg_locks "
    f"WHERE locktype = 'advisory' AND classid = 0 AND objid = {_STAMPED} "
    "AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
)


def stamp(connection: Connection) -> datetime:
    """For a row's `updated_at`, within the transaction that writes it."""
    if connection.dialect.name == "sqlite":
        return now()
    moment: datetime = connection.execute(_STAMP).scalar_one()
    return moment.astimezone(UTC)


def settled(database: Database) -> datetime:
    """The present moment, returned once every change with an earlier stamp can be read."""
    if database.is_sqlite:
        with database.write():  # its writers take turns
            return now()
    with database.read() as connection:
        moment: datetime = connection.execute(text("SELECT clock_timestamp()")).scalar_one()
        writers = set(connection.scalars(_WRITERS))
        while writers:
            time.sleep(_POLL_SECONDS)
            writers &= set(connection.scalars(_WRITERS))
    return moment.astimezone(UTC)
