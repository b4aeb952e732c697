"""The totals by month and day give what the movements themselves add up to, for any period."""

from collections import Counter
from contextlib import closing
from datetime import UTC, datetime, timedelta
from itertools import combinations_with_replacement

import pytest

from app.domain.inventory.material import MaterialSettings
from app.domain.inventory.stock import NewPlate
from app.store.db.database import Database
from app.store.db.schema import migrate
from app.store.inventory import ledger, materials, plates
from app.store.inventory.ledger import Entry, Period

pytestmark = pytest.mark.on_both

TICK = timedelta(microseconds=1)
MIDNIGHTS = [datetime(*day, tzinfo=UTC) for day in [(2023, 12, 31), (2024, 1, 1), (2024, 3, 2)]]
MOMENTS = [day + shift for day in MIDNIGHTS for shift in (-TICK, 0 * TICK, timedelta(hours=9))]
BOUNDS = [datetime.min.replace(tzinfo=UTC), *MOMENTS, datetime.max.replace(tzinfo=UTC)]


@pytest.mark.parametrize("migrated", [False, True], ids=["kept up", "made by the migration"])
def test_every_period_adds_up(database_url, monkeypatch, migrated):
    with closing(Database(database_url)) as database:
        migrate(database, "0008" if migrated else "head")
        with database.write() as connection, monkeypatch.context() as patch:
            if migrated:
                patch.setattr(ledger.ledger_totals, "add", lambda *_: None)
                # Today's code writes a column that came after the totals.
                connection.exec_driver_sql("ALTER TABLE plates ADD COLUMN defects JSON")
            settings = MaterialSettings(cut_cost_area=0).model_dump()
            materials.add(connection, settings | {"code": "oak", "retired": False})
            (plate,) = plates.add(connection, [NewPlate(material="oak", length=3, width=2)])
            for power, moment in enumerate(MOMENTS):
                patch.setattr(ledger, "stamp", lambda _, moment=moment: moment)
                cut = Entry("consumption", plate, -(2**power), part_area=2**power, cost=0.5)
                ledger.append(connection, [cut, Entry("receipt", plate, 1), cut])
            if migrated:
                connection.exec_driver_sql("ALTER TABLE plates DROP COLUMN defects")
        migrate(database)
        periods = [*combinations_with_replacement(BOUNDS, 2), (None, None)]
        periods += [pair for bound in BOUNDS for pair in [(None, bound), (bound, None)]]
        with database.read() as connection:
            for since, until in periods:
                true = Counter()
                for power, moment in enumerate(MOMENTS):
                    if (since or moment) <= moment < (until or moment + TICK):
                        true.update(sheets=2 * 2**power, days=1)
                totals = ledger.totals(connection, "oak", Period(since, until))
                sheets, days = true["sheets"], true["days"]
                assert totals["plate", "consumption"] == (-sheets, -6 * sheets, sheets, days)
                assert totals["plate", "receipt"] == (days, 6 * days, 0, 0)
