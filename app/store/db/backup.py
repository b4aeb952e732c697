"""Backup and restore. A backup is one SQLite file, whichever database it was taken from."""

import os
import shutil
import tempfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

from alembic.migration import MigrationContext
from sqlalchemy import JSON, URL, Connection, MetaData, Table, func, insert, select
from sqlalchemy.exc import DatabaseError

from app.store.db.database import Database, UnusableDatabase
from app.store.db.schema import migrate

_BATCH = 500
_NOT_DATA = ("alembic_version", "workers")


def back_up(database: Database, file: Path) -> int:
    """Copy one moment of a database that may be in use, in its own schema. Returns the rows."""
    if os.path.lexists(file):
        raise UnusableDatabase(f"{file} exists. Name a new file.")
    with (
        database.snapshot() as source,
        tempfile.TemporaryDirectory(prefix=".offcut-", dir=file.parent) as folder,
    ):
        revision = revision_of(source)
        if revision is None:
            raise UnusableDatabase(f"{database} holds no data of offcut.")
        draft = Path(folder) / "backup.db"
        draft.touch(0o600)  # it will hold the webhooks' secrets
        with closing(open_file(draft)) as copy:
            migrate(copy, revision)
            with copy.write() as target:
                rows = copy_rows(source, target)
        draft.rename(file)  # only a whole backup ever has this name
    return rows


def restore(file: Path, database: Database) -> int:
    """Fill an empty database of the current schema, in one transaction. Returns the rows."""
    with tempfile.TemporaryDirectory(prefix="offcut-restore-") as folder:
        # A backup of an older version is migrated first, and the file itself must not change.
        draft = shutil.copyfile(file, Path(folder) / "backup.db")
        with closing(open_file(draft)) as backup:
            _check(backup, file)
            migrate(backup)
            with backup.snapshot() as source, database.write_inventory() as target:
                for table in _tables(target):
                    if target.execute(select(table).limit(1)).first():
                        raise UnusableDatabase(
                            f"{database} is not empty: it has {table.name}. Restore into a new one."
                        )
                return copy_rows(source, target)


def open_file(file: Path) -> Database:
    return Database(URL.create("sqlite", database=str(file)))


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def copy_rows(source: Connection, target: Connection) -> int:
    """Between two databases of one revision, which need not be the current one."""
    originals = {table.name: table for table in _tables(source)}
    copied = 0
    for table in _tables(target):
        query = select(originals[table.name]).execution_options(yield_per=_BATCH)
        for batch in source.execute(query).mappings().partitions():
            rows = [{name: _portable(value) for name, value in row.items()} for row in batch]
            target.execute(insert(table), rows)
            copied += len(rows)
        if (
            target.dialect.name == "postgresql"
            and (serial := table.autoincrement_column) is not None
        ):
            sequence = func.pg_get_serial_sequence(table.name, serial.name)
            target.execute(select(func.setval(sequence, func.max(serial))))
    return copied


def _check(backup: Database, file: Path) -> None:
    try:
        with backup.read() as connection:
            verdict = connection.exec_driver_sql("PRAGMA integrity_check").scalar()
            if verdict == "ok" and revision_of(connection) is not None:
                return
    except DatabaseError:
        pass
    raise UnusableDatabase(f"{file} is damaged, or no backup of offcut.")


def _tables(connection: Connection) -> list[Table]:
    """As the database itself describes them; each comes after those that it refers to."""
    found = MetaData()
    found.reflect(connection)
    for table in found.tables.values():
        for column in table.columns:
            if isinstance(column.type, JSON):
                column.type = JSON(none_as_null=bool(column.nullable))
    return [table for table in found.sorted_tables if table.name not in _NOT_DATA]


def _portable(value: object) -> object:
    """SQLite keeps times in UTC without saying so."""
    if isinstance(value, datetime):
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)
    return value
