from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from app.store.db.database import Database, UnusableDatabase
from app.store.db.schema import migrate
from app.store.db.tables import metadata
from tests.cli.test_commands import offcut_command

pytestmark = pytest.mark.on_both


def differences(database):
    with database.read() as connection:
        return compare_metadata(MigrationContext.configure(connection), metadata)


def test_the_migrations_build_the_tables_as_declared(database):
    assert differences(database) == []


@pytest.mark.slow
def test_several_processes_may_migrate_at_once(database_url):
    with ThreadPoolExecutor(3) as pool:
        runs = list(
            pool.map(lambda _: offcut_command("migrate", database_url=database_url), range(3))
        )
    assert [(run.returncode, run.stderr) for run in runs] == [(0, "")] * 3
    with closing(Database(database_url)) as database:
        assert differences(database) == []


def test_a_database_from_a_newer_version_is_refused(database):
    with database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(UnusableDatabase, match="newer offcut"):
        migrate(database)


def test_sqlite_runs_in_wal_mode(tmp_path):
    with closing(Database.in_folder(tmp_path / "new")) as database, database.read() as connection:
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
