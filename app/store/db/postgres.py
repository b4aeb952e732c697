"""What offcut needs of PostgreSQL: what a session can set, and what only the database can give."""

from itertools import product
from typing import Any

import psycopg
from sqlalchemy import URL, Connection, Engine, create_engine, event, text

from app.store.db.timeouts import guard

# A server, a database, a role and the PG… variables can each give these other defaults.
_SESSION = """
SELECT set_config(name, wanted, false)
FROM pg_settings JOIN (VALUES
    ('TimeZone', 'UTC'),  -- in another zone, a time near the year 1 or 9999 leaves Python's range
    ('DateStyle', 'ISO, YMD'),  -- psycopg reads zoned times in no other style
    ('extra_float_digits', '3'),  -- below 1, the server rounds what it sends
    ('standard_conforming_strings', 'on')
) AS needed (name, wanted) USING (name)
UNION ALL
-- A job that got its 202 outlives a crash. Every other value waits for the disk too.
SELECT set_config('synchronous_commit', 'on', false)
WHERE current_setting('synchronous_commit') = 'off'
UNION ALL
-- Writers queue for a lock, and a backup is one long transaction. The URL's `options` still count.
SELECT set_config(name, '0', false) FROM pg_settings
WHERE source <> 'client' AND name IN (
    'lock_timeout', 'statement_timeout', 'transaction_timeout',
    'idle_in_transaction_session_timeout'
)
"""
_SORTED = text("SELECT id FROM unnest(CAST(:ids AS text[])) AS id ORDER BY id")
# Three digits show both a language's double letters and an order that reads digits as numbers.
_SAMPLE_IDS = ["job_" + "".join(digits) for digits in product("0123456789abcdef", repeat=3)]
_NEW_DATABASE = (
    "Make a new one: CREATE DATABASE name OWNER role TEMPLATE template0 ENCODING 'UTF8' "
    "LOCALE 'C'. `offcut backup` and `offcut restore` move any data there."
)


def open_engine(url: URL) -> Engine:
    engine = create_engine(
        url.set(drivername="postgresql+psycopg"),
        connect_args={"connect_timeout": 3, "client_encoding": "UTF8"},
        # A writer must see what was committed while it waited for its lock.
        isolation_level="READ COMMITTED",
        pool_timeout=10,
        hide_parameters=True,
    )
    event.listen(engine, "connect", _set_up_session, insert=True)
    guard(engine)
    return engine


def objection(connection: Connection) -> str | None:
    """Why the service cannot run on this database, and the cure."""

    def setting(name: str) -> str:
        return str(connection.exec_driver_sql(f"SHOW {name}").scalar_one())

    if connection.exec_driver_sql("SELECT pg_is_in_recovery()").scalar_one():
        return "is on a standby server, which takes no writes. Name the primary in the URL."
    if setting("transaction_read_only") == "on":
        return (
            "is read-only for this role. Allow writes: "
            "ALTER ROLE role IN DATABASE name SET default_transaction_read_only = off."
        )
    if (encoding := setting("server_encoding")) != "UTF8":
        return f"has the encoding {encoding}, and names need UTF8. {_NEW_DATABASE}"
    # Lists, cursors and the queue go by id. COLLATE "C" in each query would lose their indexes.
    if list(connection.scalars(_SORTED, {"ids": _SAMPLE_IDS})) != _SAMPLE_IDS:
        return f"has a collation that would put lists and the queue out of order. {_NEW_DATABASE}"
    return None


def _set_up_session(connection: psycopg.Connection[Any], _: object) -> None:
    connection.execute(_SESSION)
    connection.commit()  # a rollback would undo the settings
