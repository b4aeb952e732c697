"""Brings a database up to the current schema."""

from importlib.resources import files

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import Connection, func, select
from sqlalchemy.exc import ProgrammingError

from app.store.db.database import Database, UnusableDatabase

_MIGRATION_LOCK = int.from_bytes(b"offcut")
_NOT_ALLOWED = ("42501", "3F000")  # SQLSTATE: no privilege, and no schema to create tables in


def migrate(database: Database, revision: str = "head") -> None:
    """Safe when several processes start at once: they take turns, and the later find no work."""
    with database.write_schema() as connection:
        if not database.is_sqlite:
            _check_postgres(database, connection)
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        try:
            command.upgrade(alembic_config(connection), revision)
        except CommandError as error:
            raise UnusableDatabase(
                f"Cannot migrate {database}; a newer offcut may have written it. {error}"
            ) from error
        except ProgrammingError as error:
            if getattr(error.orig, "sqlstate", None) not in _NOT_ALLOWED:
                raise
            raise UnusableDatabase(
                f"Cannot migrate {database}: {str(error.orig).splitlines()[0]}. The role must own "
                "offcut's tables, and may need ALTER DATABASE name OWNER TO role, or a schema of "
                "its own on its search_path."
            ) from error


def _check_postgres(database: Database, connection: Connection) -> None:
    """Here and not on connecting, so that a backup can still take the data out."""
    from app.store.db import postgres  # late, so that SQLite does not pay for psycopg

    if cause := postgres.objection(connection):
        raise UnusableDatabase(f"{database} {cause}")


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("migrations")).replace("%", "%%"))
    return config
