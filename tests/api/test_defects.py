"""Flaws of leftovers and single plates, from being marked to being inherited."""

import pytest

from tests.api.shop import fields_of, obstacles_of


def defect(x, y, length=20, width=10):
    return {"x": x, "y": y, "length": length, "width": width}


KNOT = defect(900, 100)


def test_defects_are_stored_replaced_and_sent_back_as_they_are(shop):
    for piece in shop.leftover(1000, defects=[KNOT]), shop.plate(quantity=1, defects=[KNOT]):
        assert shop.now(piece)["defects"] == [KNOT]
        assert shop.change(piece, **piece)["version"] == piece["version"]
        assert shop.change(piece, location="B")["defects"] == [KNOT]
        assert fields_of(shop.change(piece, 422, length=910)) == ["defects[0]"]
        assert shop.change(piece, length=910, defects=[])["defects"] == []


@pytest.mark.parametrize("kind", ["plates", "leftovers"])
def test_a_defect_off_its_piece_stores_nothing(shop, kind):
    single = {"quantity": 1} if kind == "plates" else {}
    items = [shop.sized(length, defects=[KNOT], **single) for length in (920, 919)]
    error = shop.call("POST", f"{kind}/bulk", {"items": items}, 422)
    assert fields_of(error) == ["items[1].defects[0]"]
    assert "reaches off its sheet" in error["detail"]
    assert shop.all(kind) == []


@pytest.mark.parametrize("quantity", [None, 0, 2])
def test_only_a_single_sheet_takes_defects(shop, quantity):
    error = shop.call("POST", "plates", shop.sized(1000, quantity=quantity, defects=[KNOT]), 422)
    assert "a quantity of 1" in error["detail"]
    assert fields_of(shop.change(shop.plate(quantity=quantity), 422, defects=[KNOT])) == ["defects"]


def test_a_flawed_sheet_gets_no_company_and_its_defects_pass_to_no_delivery(shop):
    plate = shop.plate(quantity=1, defects=[KNOT])
    receipts = f"plates/{plate['id']}/receipts"
    assert fields_of(shop.change(plate, 422, quantity=2)) == ["quantity"]
    assert "one sheet with defects" in shop.call("POST", receipts, {"quantity": 1}, 409)["detail"]
    assert shop.change(plate, quantity=0)["defects"] == [KNOT]
    assert shop.call("POST", receipts, {"quantity": 3})["defects"] == []


@pytest.mark.parametrize("kind", ["plate", "leftover"])
def test_a_plan_is_never_cut_over_a_defect_that_it_did_not_know(shop, kind):
    piece = shop.plate(quantity=1) if kind == "plate" else shop.leftover(1000)
    plan = shop.plan(shop.order())
    shop.change(piece, defects=[defect(100, 100)])
    error = shop.step(plan, "accept", status=409)
    assert (error["code"], obstacles_of(error)) == ("stale_plan", [piece["id"]])
    assert "has a defect" in error["detail"]
    shop.change(piece, defects=[])
    shop.step(plan, "accept")
    assert shop.change(piece, 409, defects=[KNOT])["code"] == "in_use"


def test_a_new_leftover_inherits_what_lies_on_it(shop):
    plate = shop.plate(quantity=1, defects=[KNOT])
    plan = shop.plan(shop.order())
    assert shop.problem(plan)["stock"][0]["defects"] == [KNOT]
    (made,) = shop.cut(plan)["new_leftovers"]
    assert (made["length"], made["defects"]) == (400, [defect(300, 100)])
    later = shop.problem(shop.plan(shop.order(300)))
    assert [(sheet["id"], sheet["defects"]) for sheet in later["stock"]] == [
        (made["id"], made["defects"])
    ]
    assert shop.now(plate)["quantity"] == 0


def test_defects_turn_with_a_leftover_whose_grain_runs_across(shop):
    shop.leftover(500, width=1000, grain="along_width", defects=[defect(30, 900)])
    plan = shop.plan(shop.order())
    assert shop.problem(plan)["stock"][0]["defects"] == [defect(900, 450, 10, 20)]
    assert shop.cut(plan)["new_leftovers"][0]["defects"] == [defect(300, 450, 10, 20)]


def test_nobody_is_told_to_buy_more_of_a_flawed_plate(shop):
    shop.plate(quantity=1, cost=1, defects=[KNOT])
    sound = shop.plate(quantity=0)
    order = shop.order(quantity=3)
    (report,) = shop.all("reports/purchases")
    for purchases in report["estimate"], shop.plan(order)["shopping_list"]:
        assert [(row["stock_id"], row["quantity"]) for row in purchases] == [(sound["id"], 2)]


def test_batches_keep_the_defects_that_they_were_planned_with(shop):
    for _ in range(2):
        shop.leftover(1000, defects=[KNOT])
    body = {"orders": [shop.order()["id"], shop.order()["id"]], "batches": {"max_parts": 1}}
    job = shop.call("POST", "jobs", body | {"time_limit": 1}, 202)
    made = [shop.cut({"id": plan_id})["new_leftovers"] for plan_id in job["plan_ids"]]
    assert [piece["defects"] for (piece,) in made] == [[defect(300, 100)]] * 2


def test_revising_moves_a_part_off_a_new_defect(shop):
    piece = shop.leftover(1000)
    plan = shop.plan(shop.order())
    shop.change(piece, defects=[defect(100, 100)])
    job = shop.call("POST", "jobs", {"revise": plan["id"], "accept": True}, 202)
    revised = shop.get(f"plans/{job['plan_id']}")
    assert revised["state"] == "accepted"
    assert revised["patterns"][0]["parts"][0]["x"] >= 120
