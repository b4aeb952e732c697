"""The one step behind completing and releasing, on some of a plan's sheets."""

import pytest
from sqlalchemy import select

from app.domain.planning.worksheet import Completion
from app.planning.plans.booking import book
from app.planning.plans.contents import PlanContents
from app.store.db.tables import sheets
from tests.planning.jobs.test_batches import run, submit


class Accepted:
    """Eight equal sheets, each with one part and one leftover."""

    def __init__(self, service, shop):
        self.database, self.shop = service.database, shop
        self.plate, self.order = shop.plate(quantity=10), shop.order(quantity=8)
        body = {"orders": [self.order["id"]], "accept": True, "time_limit": 0.1}
        self.plan = {"id": run(service, shop, submit(shop, body))["plan_id"]}

    def book(self, *cut, **more):
        with self.database.write_inventory() as connection:
            book(connection, PlanContents(connection, self.plan["id"]), cut, **more)
        self.shop.audit()

    def figures(self):
        plate, order = self.shop.now(self.plate), self.shop.now(self.order)
        line, rack = order["parts"][0], self.shop.all("leftovers")
        stock = plate["quantity"], plate["reserved"], sorted(piece["sheet"] for piece in rack)
        return stock, (order["state"], line["cut"], line["held"])

    def rows(self):
        query = select(sheets.c.first_sheet, sheets.c.last_sheet, sheets.c.state)
        with self.database.read() as connection:
            return sorted(map(tuple, connection.execute(query)))


@pytest.fixture
def accepted(service, shop):
    return Accepted(service, shop)


def test_a_sheet_is_booked_once_however_often_it_is_named(accepted):
    assert accepted.rows() == [(1, 8, "reserved")]
    for _ in range(2):
        accepted.book(range(3, 5), range(8, 9))
        assert accepted.figures() == ((7, 5, [3, 4, 8]), ("planned", 3, 5))
    assert accepted.rows() == [(1, 2, "reserved"), (3, 4, "cut"), (5, 7, "reserved"), (8, 8, "cut")]
    accepted.book(range(1, 4))
    assert accepted.figures() == ((5, 3, [1, 2, 3, 4, 8]), ("planned", 5, 3))


def test_releasing_gives_back_only_what_is_uncut(accepted, shop):
    accepted.book(range(2, 4))
    shop.step(accepted.plan, "release")
    assert accepted.figures() == ((8, 0, [2, 3]), ("open", 2, 0))
    shop.audit()


def test_a_completion_is_what_all_bookings_have_reported(accepted, shop):
    spoiled = {"part_id": f"{accepted.order['id']}:1", "quantity": 1, "match_id": None}
    accepted.book(range(1, 3), report=Completion(spoiled_parts=[spoiled]))
    sheet = shop.step(accepted.plan, "complete", {"uncut_sheets": [7, 5], "location": "B"})
    assert sheet["completion"] == {
        "discarded_leftovers": [],
        "spoiled_parts": [spoiled],
        "uncut_sheets": [5, 7],
        "location": "B",
    }
    assert accepted.figures() == ((4, 0, [1, 2, 3, 4, 6, 8]), ("open", 5, 0))
    shop.audit()
