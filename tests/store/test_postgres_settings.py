"""Databases that are set up otherwise than PostgreSQL's defaults."""

import re
import secrets
import shutil
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
from sqlalchemy import make_url

from app.store.db.backup import back_up, restore
from app.store.db.database import Database, UnusableDatabase
from app.store.db.schema import migrate
from tests.api.client import client
from tests.deployment import ROOT
from tests.servers import postgres_server

ODD_DEFAULTS = {
    "default_transaction_isolation": "repeatable read",
    "client_encoding": "WIN1252",
    "DateStyle": "German",
    "TimeZone": "Pacific/Kiritimati",
    "extra_float_digits": "-10",
    "standard_conforming_strings": "off",
    "synchronous_commit": "off",
    "lock_timeout": "1ms",
    "statement_timeout": "1s",
    "idle_in_transaction_session_timeout": "1s",
}


def administer(url, *statements):
    with psycopg.connect(url, autocommit=True) as connection:
        for statement in statements:
            connection.execute(statement)


def with_defaults(url, defaults):
    name = make_url(url).database
    administer(url, *(f"ALTER DATABASE {name} SET {k} = '{v}'" for k, v in defaults.items()))
    return url


def setting(url, name):
    with closing(Database(url)) as database, database.read() as connection:
        connection.rollback()
        return connection.exec_driver_sql(f"SHOW {name}").scalar()


def refusal(url):
    with closing(Database(url)) as database, pytest.raises(UnusableDatabase) as refused:
        migrate(database)
    return str(refused.value)


def test_the_servers_defaults_change_no_answer(new_postgres_url):
    with closing(Database(with_defaults(new_postgres_url(), ODD_DEFAULTS))) as database:
        migrate(database)
        with database.snapshot() as connection:  # its isolation must not stay on the connection
            connection.exec_driver_sql("SELECT 1")
        with client(database) as http:
            http.put("/v1/materials/Dąb", json={}).raise_for_status()
            piece = {"material": "Dąb", "length": 1234.567891, "width": 500}
            with ThreadPoolExecutor(10) as pool:
                posts = list(pool.map(lambda _: http.post("/v1/leftovers", json=piece), range(40)))
            made = sorted((post.json() for post in posts), key=lambda made: made["code"])
            assert http.get("/v1/leftovers").json()["items"] == made[::-1]


@pytest.mark.parametrize(
    ("name", "default", "ours"),
    [
        ("synchronous_commit", "off", "on"),
        ("synchronous_commit", "remote_apply", "remote_apply"),
        ("statement_timeout", "1s", "0"),
        ("TimeZone", "Pacific/Kiritimati", "UTC"),
    ],
)
def test_what_a_session_sets(new_postgres_url, name, default, ours):
    assert setting(with_defaults(new_postgres_url(), {name: default}), name) == ours


def test_the_url_may_set_a_timeout(new_postgres_url):
    url = make_url(new_postgres_url()).update_query_dict({"options": "-c statement_timeout=9s"})
    assert setting(url, "statement_timeout") == "9s"


@pytest.mark.parametrize("encoding", ["WIN1252", "SQL_ASCII"])
def test_another_encoding_is_refused_and_the_cure_keeps_the_data(
    new_postgres_url, monkeypatch, tmp_path, encoding
):
    url = new_postgres_url(f"TEMPLATE template0 ENCODING '{encoding}' LOCALE 'C'")
    assert f"encoding {encoding}" in refusal(url) and "CREATE DATABASE" in refusal(url)
    with closing(Database(url)) as old, closing(Database(new_postgres_url())) as new:
        with monkeypatch.context() as unchecked:
            unchecked.setattr("app.store.db.postgres.objection", lambda _: None)
            migrate(old)
        with client(old) as http:
            material = http.put("/v1/materials/Bøg", json={}).json()
        back_up(old, tmp_path / "moved.db")
        migrate(new)
        restore(tmp_path / "moved.db", new)
        with client(new) as http:
            assert http.get("/v1/materials/Bøg").json() == material


def test_a_read_only_database_is_refused(new_postgres_url):
    url = with_defaults(new_postgres_url(), {"default_transaction_read_only": "on"})
    assert "SET default_transaction_read_only = off" in refusal(url)


def test_a_role_without_rights_is_told_the_cure_and_the_manuals_role_works(new_postgres_url):
    url, name = new_postgres_url(), f"shop_{secrets.token_hex(4)}"
    manual = (ROOT / "docs/operator/operations.md").read_text(encoding="utf-8")
    statements = re.findall(r"^CREATE (?:ROLE|DATABASE) .*", manual, re.MULTILINE)
    administer(url, *(statement.replace("offcut", name) for statement in statements))
    as_role = make_url(url).set(username=name)
    assert "OWNER TO" in refusal(as_role)
    with closing(Database(as_role.set(database=name))) as database:
        migrate(database)


@pytest.mark.slow
def test_a_collation_is_refused_only_if_it_disorders_ids(monkeypatch):
    if not shutil.which("localedef") or not Path("/usr/share/i18n/locales/da_DK").exists():
        pytest.skip("needs glibc's locale sources")
    with tempfile.TemporaryDirectory(prefix="offcut-locales-") as folder:
        Path(folder).chmod(0o755)  # the server may run as another user
        for language in ("da_DK", "en_US"):
            words = ["localedef", "-i", language, "-f", "UTF-8", f"{folder}/{language}.UTF-8"]
            subprocess.run(words, check=True, umask=0o022)
        monkeypatch.setenv("LOCPATH", folder)
        monkeypatch.setenv("LC_ALL", "C")
        with postgres_server() as server:
            for name, language in (("danish", "da_DK"), ("english", "en_US")):
                create = f"CREATE DATABASE {name} TEMPLATE template0 LOCALE '{language}.UTF-8'"
                administer(server.url, create)
            assert "collation" in refusal(server.url_of("danish"))
            with closing(Database(server.url_of("english"))) as database:
                migrate(database)
