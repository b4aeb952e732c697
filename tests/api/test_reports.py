"""What to buy and what to throw out. The shop's part of 600 × 500 takes a plate of 1000 × 500."""

from datetime import timedelta

from sqlalchemy import update

from app.store.db.tables import now, orders
from app.store.inventory import ledger, leftovers, plates
from tests.api.client import client
from tests.api.shop import Shop, fields_of


def purchases(shop, **filters):
    (row,) = shop.all("reports/purchases", **filters)
    return row


def figures(row):
    return row["minimum_plates"], row["estimated_plates"]


def test_the_estimate_is_written_like_a_plans_shopping_list(shop):
    shop.plate(quantity=3, name="Board")
    shop.leftover()
    held = shop.plan(shop.order(quantity=2), use_leftovers=False)
    shop.step(held, "accept")
    shop.delete(shop.order(quantity=50))
    order = shop.order(700, quantity=5, extra=9)

    row = purchases(shop)
    assert (row["orders"], row["parts"], row["part_area"]) == ([order["id"]], 5, 5 * 700 * 500)
    assert (row["free_plates"], row["free_leftovers"]) == (1, 1)
    assert (figures(row), row["estimated_cost"]) == ((4, 4), 40)
    assert row["estimate"] == shop.plan(order)["shopping_list"]


def test_parts_that_an_accepted_plan_leaves_out_are_still_to_be_bought_for(shop):
    shop.plate(quantity=2)
    partial = shop.plan(shop.order(quantity=5))
    shop.step(partial, "accept")
    row = purchases(shop)
    assert (row["orders"], row["parts"], figures(row)) == ([], 3, (3, 3))
    assert row["estimate"] == partial["shopping_list"]


def test_plates_on_demand_are_bought_and_each_part_goes_to_the_cheapest_it_fits(shop):
    cheap, long = shop.plate(), shop.plate(2000, cost=30)
    shop.delete(shop.plate(cost=1))
    shop.plate(quantity=0, cost=0)  # a customer's
    shop.order(quantity=3)
    shop.order(1900, quantity=2)
    row = purchases(shop)
    assert {p["stock_id"]: p["quantity"] for p in row["estimate"]} == {
        cheap["id"]: 3,
        long["id"]: 3,
    }
    assert (row["minimum_plates"], row["estimated_cost"]) == (3, 120)


def test_the_rack_and_the_due_date_lessen_the_need(shop):
    shop.plate(quantity=0, cost=None)
    shop.leftover(1000)
    for due, length in [("2027-01-10", 300), ("2027-02-10", 1000), (None, 1000)]:
        shop.call("POST", "orders", {"due": due, "parts": [shop.sized(length, quantity=2)]}, 201)
    assert figures(purchases(shop, due_to="2027-01-10")) == (0, 0)
    assert purchases(shop, due_to="2027-01-09")["parts"] == 0
    assert (purchases(shop)["minimum_plates"], purchases(shop)["estimated_cost"]) == (4, None)


def test_what_no_plate_gives_is_named_and_left_out(shop):
    parts = [shop.sized(600, id="door", quantity=3), shop.sized(1200, name="Top")]
    matches = [{"id": "pair", "layout": ["door", "door"]}]
    shop.call("POST", "orders", {"name": "Hall", "parts": parts, "matches": matches}, 201)
    row = purchases(shop)
    assert (row["unfit_parts"], figures(row)) == (4, (0, 0))
    assert "no plate" in row["unfit_reasons"][0]

    shop.plate()
    row = purchases(shop)
    assert (row["unfit_parts"], figures(row)) == (3, (1, 1))
    top, pair = row["unfit_reasons"]
    assert top.startswith('Order "Hall": Part "Top" (1200 × 500) fits no sheet')
    assert pair.startswith('Order "Hall": Match "pair"')


def test_idle_leftovers_come_with_their_cause(database):
    with client(database) as http:
        shop = Shop(http)
        stack = shop.plate()
        small, across = shop.leftover(300, location="A"), shop.leftover(598, grain="along_width")
        useful, young, gone = shop.leftover(598), shop.leftover(100), shop.leftover(100)
        shop.delete(gone)
        with database.write() as connection:
            for days, piece in enumerate([gone, useful, across, small], 200):
                leftovers.change(connection, [piece["id"]], racked_at=now() - timedelta(days))
            leftovers.change(connection, [young["id"]], racked_at=now() - timedelta(179))

        def causes(**filters):
            (row,) = shop.all("reports/idle-leftovers", **filters)
            return [(piece["code"], piece["cause"]) for piece in row["leftovers"]]

        old = [piece["code"] for piece in (small, across, useful)]
        assert causes() == [(code, "material_unused") for code in old]
        assert [len(causes(days=days)) for days in (179, 203, 204)] == [4, 1, 0]

        order = shop.order(banding={"width_1": {"name": "ABS", "thickness": 2}})  # cut at 598
        unfit = [(code, "no_part_fits") for code in old[:2]]
        assert causes() == unfit
        (row,) = shop.all("reports/idle-leftovers")
        assert (row["pieces"], row["area"], row["value"]) == (2, 898 * 500, 8.98)
        assert (row["leftovers"][0]["location"], row["leftovers"][0]["age_days"]) == ("A", 203)

        for sheets, expected in [(19, unfit), (1, [*unfit, (old[2], "passed_over")])]:
            with database.write() as connection:
                plate = plates.find(connection, [stack["id"]])[stack["id"]]
                ledger.append(connection, [ledger.Entry("consumption", plate, -sheets)])
            assert causes() == expected

        for days, cause in [(179, "passed_over"), (181, "no_part_fits")]:
            done = {"state": "completed", "updated_at": now() - timedelta(days)}
            with database.write() as connection:
                connection.execute(update(orders).where(orders.c.id == order["id"]).values(done))
            assert causes()[2] == (old[2], cause)


def test_bad_filters_are_refused(api):
    for report, field, value in [("purchases", "due_to", "soon"), ("idle-leftovers", "days", 0)]:
        assert fields_of(api.get(f"/v1/reports/{report}?{field}={value}").json()) == [field]
        assert api.get(f"/v1/reports/{report}?material=none").status_code == 404
