from contextlib import closing

import pytest
from sqlalchemy import select

from app.store.db.backup import back_up, restore
from app.store.db.database import Database, UnusableDatabase
from app.store.db.schema import migrate
from app.store.db.tables import metadata
from tests.cli.test_commands import offcut_command
from tests.compatibility.stored import REVISIONS, client_of, load, read_whole


@pytest.fixture
def full(database_url, tmp_path):
    """A database with data of every kind."""
    with closing(Database(database_url)) as database:
        load(REVISIONS[-1], database, tmp_path)
        migrate(database)
        yield database


def rows_of(database):
    with database.read() as connection:
        return {
            name: sorted(map(repr, connection.execute(select(table))))
            for name, table in metadata.tables.items()
        }


@pytest.mark.on_both
def test_a_backup_restores_every_row_into_either_database(
    full, database_url, new_postgres_url, tmp_path
):
    file = tmp_path / "backups" / "monday.db"
    file.parent.mkdir()
    assert offcut_command("backup", file, database_url=database_url).returncode == 0
    assert list(file.parent.iterdir()) == [file] and file.stat().st_mode & 0o777 == 0o600
    for url in (f"sqlite:///{tmp_path}/new.db", new_postgres_url()):
        assert offcut_command("restore", file, database_url=url).returncode == 0
        with closing(Database(url)) as restored:
            assert rows_of(restored) == rows_of(full) | {"workers": []}


def test_neither_a_backup_nor_a_database_is_overwritten(full, tmp_path):
    file, before = tmp_path / "monday.db", rows_of(full)
    back_up(full, file)
    with pytest.raises(UnusableDatabase, match="exists"):
        back_up(full, file)
    with pytest.raises(UnusableDatabase, match="not empty"):
        restore(file, full)
    assert rows_of(full) == before


def test_a_backup_of_an_older_schema_is_migrated_as_it_is_restored(database, tmp_path):
    with closing(Database.in_folder(tmp_path / "old")) as old:
        migrate(old, "0001")
        with old.write() as connection:
            connection.exec_driver_sql(
                "INSERT INTO jobs (id, status, attempt, lost_attempts, cancel_requested,"
                " created_at, published_at) VALUES ('job_1', 'cancelled', 0, 0, 1,"
                " '2026-01-01 00:00:00', '2026-01-01 00:00:00')"
            )
            connection.exec_driver_sql("INSERT INTO problems VALUES ('job_1', '{}')")
        back_up(old, tmp_path / "old.db")
    assert restore(tmp_path / "old.db", database) == 2
    assert [len(rows_of(database)[table]) for table in ("jobs", "problems")] == [1, 1]


@pytest.mark.parametrize("content", [b"", b"length,width\n" * 100])
def test_a_file_that_is_no_backup_is_refused(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    run = offcut_command("restore", tmp_path / "file", data=tmp_path)
    assert run.returncode == 2 and "no backup of offcut" in run.stderr


def test_a_mistyped_folder_gives_no_empty_backup(tmp_path):
    run = offcut_command("backup", tmp_path / "monday.db", data=tmp_path / "dtaa")
    assert run.returncode == 2 and "no database" in run.stderr and not list(tmp_path.iterdir())


def test_pruning_spares_the_ledger_accepted_plans_and_open_jobs(full, database_url):
    def prune(*words):
        return offcut_command("prune", "--older-than", *words, database_url=database_url).stdout

    with client_of(full) as http:
        before = read_whole(http)
        plans = before["plans?limit=500"]["items"]
        accepted = {p["id"] for p in plans if before[f"plans/{p['id']}"]["accepted_at"]}
        jobs = before["jobs?limit=500"]["items"]
        kept = [j for j in jobs if accepted & {*j["plan_ids"]} or j["finished_at"] is None]
        old = len(jobs) - len(kept)
        assert old and accepted
        assert prune("36500") == "Jobs deleted: 0.\n"
        assert prune("0", "--dry-run") == f"Jobs that would be deleted: {old}.\n"
        assert prune("0") == f"Jobs deleted: {old}.\n"
        after = read_whole(http)
    assert after.pop("jobs?limit=500")["items"] == kept
    left = {plan["id"] for plan in after.pop("plans?limit=500")["items"]}
    assert left == {plan_id for job in kept for plan_id in job["plan_ids"]} >= accepted
    assert after == {path: before[path] for path in after}
