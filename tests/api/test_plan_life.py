from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from tests.api.shop import fields_of, obstacles_of
from tests.deployment import small_order
from tests.markers import slow_after


def at_once(shop, paths):
    start = Barrier(len(paths))

    def post(path):
        start.wait()
        return shop.http.post(f"/v1/plans/{path}").status_code

    with ThreadPoolExecutor(len(paths)) as pool:
        return sorted(pool.map(post, paths))


def test_this_orders_leftovers_are_the_next_orders_stock(shop):
    plate, order = shop.plate(quantity=3), shop.order(quantity=2)
    plan = shop.plan(order)
    assert (shop.now(plate), shop.now(order)) == (plate, order)
    accepted = shop.step(plan, "accept")
    assert shop.step(plan, "accept") == accepted
    labels = {piece["code"]: piece["sheet"] for piece in accepted["new_leftovers"]}
    assert sorted(labels.values()) == [1, 2] and shop.all("leftovers") == []
    assert (shop.now(plate)["reserved"], shop.now(order)["state"]) == (2, "planned")
    assert shop.step(plan, "complete") == shop.step(plan, "complete")
    assert (shop.now(plate)["quantity"], shop.now(order)["state"]) == (1, "completed")
    assert {piece["code"] for piece in shop.all("leftovers")} == set(labels)
    assert shop.cut(shop.plan(shop.order(400)))["sheets"][0]["code"] in labels


def test_release_gives_everything_back(shop):
    plate, piece, order = shop.plate(quantity=1), shop.leftover(), shop.order(quantity=2)
    plan, spare = shop.plan(order), shop.plan(order)
    shop.step(plan, "accept")
    error = shop.step(spare, "accept", status=409)
    assert set(obstacles_of(error)) == {plate["id"], piece["id"], order["id"]}
    released = shop.step(plan, "release")
    assert shop.step(plan, "release") == released
    assert [new["state"] for new in released["new_leftovers"]] == ["void"]
    assert shop.step(plan, "accept", status=409)["code"] == "wrong_state"
    assert shop.step(spare, "complete", status=409)["code"] == "wrong_state"
    assert shop.cut(spare)["state"] == "completed"
    assert shop.step(spare, "release", status=409)["code"] == "wrong_state"


def test_a_stale_plan_names_all_that_changed_and_reserves_nothing(shop):
    plate, piece, order = shop.plate(quantity=1), shop.leftover(), shop.order(quantity=2)
    plan = shop.plan(order)
    shop.change(plate, length=999)
    shop.change(piece, grain="along_width")
    shop.change(order, parts=[shop.sized(601)])
    shop.put(saw={"kerf": 4})
    error = shop.step(plan, "accept", status=409)
    assert set(obstacles_of(error)) == {plate["id"], piece["id"], order["id"], shop.code}
    assert shop.all("movements", plan_id=plan["id"]) == []
    assert len(shop.all("leftovers", state="any")) == 1


def test_nothing_changes_under_an_accepted_plan(shop):
    plate, piece, order = shop.plate(quantity=1), shop.leftover(), shop.order(quantity=2)
    (future,) = shop.step(shop.plan(order), "accept")["new_leftovers"]
    refusals = [shop.delete(thing, 409) for thing in (plate, piece, order, future)]
    refusals += [shop.change(thing, 409, length=1) for thing in (plate, piece, future)]
    refusals += [shop.change(plate, 409, quantity=0), shop.change(order, 409, name="x")]
    assert {error["code"] for error in refusals} == {"in_use"}
    assert obstacles_of(shop.call("POST", "jobs", {"orders": [order["id"]]}, 409)) == [order["id"]]
    assert shop.change(piece, location="at the saw")["state"] == "reserved"


def test_what_went_otherwise_reopens_parts_and_returns_sheets(shop):
    plate, order = shop.plate(quantity=3), shop.order(quantity=3)
    plan = shop.plan(order)
    sheet = shop.step(plan, "accept")
    codes, part = [new["code"] for new in sheet["new_leftovers"]], sheet["parts"][0]["part_id"]
    untrue = {
        "uncut_sheets": [3, 4],
        "discarded_leftovers": [codes[2], "?"],
        "spoiled_parts": [{"part_id": part, "quantity": 3}, {"part_id": "?"}],
    }
    assert len(fields_of(shop.step(plan, "complete", untrue, 422))) == 5
    report = {
        "uncut_sheets": [3],
        "discarded_leftovers": [codes[0]],
        "spoiled_parts": [{"part_id": part}],
        "location": "B2",
    }
    done = shop.step(plan, "complete", report)
    assert shop.step(plan, "complete", report) == done
    shop.step(plan, "complete", {"uncut_sheets": [1]}, 409)
    assert [new["state"] for new in done["new_leftovers"]] == ["scrapped", "available", "void"]
    assert [piece["location"] for piece in shop.all("leftovers")] == ["B2"]
    assert (shop.now(plate)["available"], shop.now(order)["parts"][0]["open"]) == (1, 2)


def test_a_partial_plan_leaves_the_rest_open_and_nothing_is_cut_twice(shop):
    order = shop.order(quantity=3)
    empty = shop.plan(order)
    assert (empty["status"], shop.cut(empty)["sheets"]) == ("partial", [])
    plate = shop.plate(quantity=2)
    plan, twin = shop.plan(order), shop.plan(order)
    shop.cut(plan)
    shop.change(plate, quantity=None)
    assert obstacles_of(shop.step(twin, "accept", status=409)) == [order["id"]]
    assert shop.change(order, 409, parts=[shop.sized(600)])["code"] == "in_use"
    assert shop.cut(shop.plan(order))["parts"][0]["placed"] == 1
    assert shop.now(order)["state"] == "completed"


def test_a_plan_from_a_problem_has_nothing_to_reserve(offcut, shop):
    assert shop.step(offcut.solve(small_order()), "accept", status=409)["code"] == "no_inventory"


@pytest.mark.on_both
@pytest.mark.parametrize("scarce", slow_after(1, ["leftover", "plate"]))
def test_of_20_simultaneous_accepts_for_one_sheet_exactly_one_wins(shop, scarce):
    shop.leftover() if scarce == "leftover" else shop.plate(600, quantity=1)
    plans = [shop.plan(shop.order()) for _ in range(20)]
    assert at_once(shop, [f"{plan['id']}/accept" for plan in plans]) == [200] + [409] * 19
    assert len(shop.all("orders", state="planned")) == 1


@pytest.mark.on_both
def test_completing_and_releasing_at_once_ends_a_plan_one_way(shop):
    shop.plate(quantity=1)
    plan = shop.plan(shop.order())
    assert at_once(shop, [f"{plan['id']}/accept"] * 6) == [200] * 6
    ends = [f"{plan['id']}/{action}" for action in ("complete", "release")] * 3
    assert at_once(shop, ends) == [200] * 3 + [409] * 3


def test_a_method_that_cannot_take_the_orders_is_refused_up_front(shop):
    shop.plate()
    body = {"orders": [shop.order()["id"]], "method": "pp_g2"}
    error = shop.call("POST", "jobs", body, 422)
    assert "needs stages to be null" in error["detail"]
