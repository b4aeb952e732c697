"""Real servers for the tests. Each starts when a test first asks for it."""

import shutil
from contextlib import closing, contextmanager

import pytest

from app.store.db.database import Database
from app.store.db.schema import migrate
from tests.deployment import Deployment
from tests.servers import postgres_server, redis_server

pytest_plugins = ["tests.parallel", "tests.markers"]

WAYS_TO_RUN = ["embedded", "scaled-out"]
DATABASES = ["sqlite", "postgresql"]


@pytest.fixture(scope="session")
def new_postgres_url():
    """Call it for the URL of an empty database."""
    with postgres_server(fsync="off") as server:  # no test crashes this server
        yield server.new_database


def _new_database_url(request, folder):
    if request.param == "sqlite":
        return f"sqlite:///{folder}/offcut.db"
    return request.getfixturevalue("new_postgres_url")()


@pytest.fixture(params=DATABASES)
def database_url(request, tmp_path):
    return _new_database_url(request, tmp_path)


@pytest.fixture(scope="session")
def migrated_sqlite(tmp_path_factory):
    """A file to copy: migrating takes longer than most tests do."""
    folder = tmp_path_factory.mktemp("migrated")
    with closing(Database.in_folder(folder)) as database:
        migrate(database)
    return folder / "offcut.db"


@pytest.fixture
def database(database_url, migrated_sqlite):
    with closing(Database(database_url)) as database:
        if database.is_sqlite:
            shutil.copyfile(migrated_sqlite, database.engine.url.database)
        else:
            migrate(database)
        yield database


@pytest.fixture(scope="module", params=DATABASES)
def api(request, tmp_path_factory):
    """A client of the API in this process, for a file's tests that store nothing."""
    from tests.api.client import client

    with closing(Database(_new_database_url(request, tmp_path_factory.mktemp("api")))) as database:
        migrate(database)
        with client(database) as http:
            yield http


@contextmanager
def _deployed(request, folder, **settings):
    if request.param == "embedded":
        with Deployment(folder, **settings) as deployment:
            yield deployment.start()
        return

    url = request.getfixturevalue("new_postgres_url")()
    with (
        redis_server() as redis,
        Deployment(folder, database_url=url, broker_url=redis.url, **settings) as scaled,
    ):
        yield scaled.start()


@pytest.fixture(scope="session", params=WAYS_TO_RUN)
def offcut(request, tmp_path_factory):
    """A warm service that tests share. Leave no job running on it."""
    with _deployed(request, tmp_path_factory.mktemp("offcut")) as deployment:
        yield deployment


@pytest.fixture(params=WAYS_TO_RUN)
def own_offcut(request, tmp_path):
    """A warm service that the test may stop and kill. Its leases are short."""
    with _deployed(request, tmp_path, lease_seconds=3) as deployment:
        yield deployment
