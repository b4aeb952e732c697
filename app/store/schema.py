"""Brings a database up to the current schema."""

from importlib.resources import files

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import Connection, func, select

from app.store.database import Database, UnusableDatabase

_MIGRATION_LOCK = int.from_bytes(b"offcut")


def migrate(database: Database, revision: str = "head") -> None:
    """Safe when several processes start at once: they take turns, and the later find no work."""
    with database.write() as connection:
        if not database.is_sqlite:
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        try:
            command.upgrade(alembic_config(connection), revision)
        except CommandError as error:
            raise UnusableDatabase(
                f"Cannot migrate {database}; a newer offcut may have written it. {error}"
            ) from error


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("migrations")).replace("%", "%%"))
    return config
