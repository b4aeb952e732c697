import shutil
from contextlib import closing

import pytest

from app.store.db.database import Database
from tests.api.shop import Shop


@pytest.fixture
def shop(offcut):
    """A material of its own on the shared service. Its ledger must add up afterwards."""
    shop = Shop(offcut.http)
    yield shop
    shop.audit()


@pytest.fixture
def sqlite(tmp_path, migrated_sqlite):
    with closing(Database.in_folder(tmp_path / "data")) as database:
        shutil.copyfile(migrated_sqlite, database.engine.url.database)
        yield database
