"""Stale plans, revisions, jobs that accept their own plan, and shortages."""

import pytest

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from tests.api.shop import fields_of, obstacles_of
from tests.deployment import small_order


def revise(shop, plan, **options):
    job = shop.call("POST", "jobs", {"revise": plan["id"]} | options, 202)
    assert job["status"] == "succeeded", job
    new = shop.get(f"plans/{job['plan_id']}")
    check_plan(Problem.model_validate(shop.problem(new)), Plan.model_validate(new))
    return new


def refusal(shop, plan, status, **options):
    return shop.call("POST", "jobs", {"revise": plan["id"]} | options, status)


def kept(plan):
    return [plan["patterns"][index] for index in plan["kept_patterns"]]


def test_a_stale_plan_says_so_and_its_revision_keeps_the_other_sheets(shop):
    plate, lost, _ = shop.plate(), shop.leftover(), shop.leftover()
    order = shop.order(quantity=3)
    plan = shop.plan(order)
    assert (plan["stale"], plan["conflicts"]) == (False, [])
    shop.delete(lost)
    (entry,) = shop.get("plans", order_id=order["id"])["items"]
    for seen in (entry, shop.now(plan)):
        assert (seen["state"], seen["stale"]) == ("proposed", True)
        assert seen["conflicts"] == shop.step(plan, "accept", status=409)["conflicts"]

    new = revise(shop, plan, accept=True)
    assert kept(new) == [row for row in plan["patterns"] if row["stock_id"] != lost["id"]]
    assert (new["state"], new["stale"], new["status"]) == ("accepted", False, "optimal")
    assert shop.now(plate)["reserved"] == 2


def test_named_sheets_are_kept_even_if_a_better_plan_exists(shop):
    shop.plate()
    plan = shop.plan(shop.order(quantity=3))
    for _ in range(3):
        shop.leftover()
    new = revise(shop, plan, keep_sheets=[3, 1])
    assert kept(new) == [plan["patterns"][0] | {"count": 2}]
    assert (new["status"], new["objective"], new["bound"]) == ("feasible", 23, 9)
    assert revise(shop, plan, keep_sheets=[])["objective"] == 9


@pytest.mark.parametrize(
    ("change", "cause", "sheets"),
    [("stock", "no longer free", 1), ("order", "still wanted", 1), ("saw", "changed", 0)],
)
def test_a_sheet_that_cannot_be_cut_is_refused_by_name_and_else_dropped(
    shop, change, cause, sheets
):
    plate, order = shop.plate(), shop.order(quantity=2)
    plan = shop.plan(order)
    if change == "stock":
        shop.change(plate, quantity=1)
    elif change == "order":
        shop.change(order, parts=[shop.sized(600)])
    else:
        shop.put(saw={"kerf": 4})
    error = refusal(shop, plan, 409, keep_sheets=[1, 2])
    assert error["code"] == "stale_plan"
    assert f"Sheet {sheets + 1} cannot be kept" in error["detail"] and cause in error["detail"]
    assert sum(row["count"] for row in kept(revise(shop, plan))) == sheets


def test_a_revision_has_its_job_s_options_unless_others_are_given(shop):
    shop.put(saw={"trim": 1})
    shop.plate(), shop.leftover()
    plan = shop.plan(shop.order(width=400), saw={"kerf": 3}, use_leftovers=False, seed=4)
    problem = shop.problem(revise(shop, revise(shop, plan, seed=5)))
    saw = problem["materials"][shop.code]["saw"]
    assert (saw["kerf"], saw["trim"], problem["seed"], len(problem["stock"])) == (3, 1, 5, 1)


def test_an_order_that_is_gone_drops_out_and_the_others_keep_their_blocks(shop):
    shop.plate()
    body = {
        "parts": [shop.sized(450, id="door", quantity=2)],
        "matches": [{"id": "pair", "layout": ["door", "door"]}],
    }
    first, second = (shop.call("POST", "orders", body, 201) for _ in range(2))
    plan = shop.plan(first, second)
    shop.delete(first)
    new = revise(shop, plan)
    assert new["kept_patterns"] == [0] and len(new["patterns"]) == 1
    shop.cut(new)
    assert shop.now(second)["matches"][0]["cut"] == 1
    assert set(obstacles_of(refusal(shop, plan, 409))) == {first["id"], second["id"]}


def test_what_cannot_be_revised_is_refused(shop):
    shop.plate()
    order = shop.order()
    plan = shop.plan(order, accept=True)
    assert "Withdraw (`release`) it first" in refusal(shop, plan, 409)["detail"]
    shop.step(plan, "release")
    errors = fields_of(refusal(shop, plan, 422, keep_sheets=[1, 2, 1]))
    assert errors == ["keep_sheets[1]", "keep_sheets[2]"]
    assert fields_of(refusal(shop, {"id": "nothing"}, 422)) == ["revise"]
    refusal(shop, plan, 422, orders=[order["id"]])
    shop.call("POST", "jobs", {"orders": [order["id"]], "keep_sheets": []}, 422)
    shop.call("POST", "jobs", {"problem": small_order(), "accept": True}, 422)
    assert revise(shop, plan)["kept_patterns"] == [0]


def test_a_plan_from_a_problem_is_revised_within_that_problem(offcut, shop):
    plan = offcut.solve(small_order())
    new = revise(shop, plan, keep_sheets=[1], time_limit=0.3)
    assert kept(new) == [plan["patterns"][0] | {"count": 1}]
    errors = fields_of(refusal(shop, plan, 422, accept=True, use_leftovers=False))
    assert errors == ["use_leftovers", "accept"]


def test_a_shortage_names_plates_and_buying_them_finishes_the_job(shop):
    shop.plate(quantity=1, name="Small")
    large = shop.plate(2000, quantity=0, cost=25, name="Large")
    shop.leftover()
    parts = [shop.sized(600, quantity=2), shop.sized(1500), shop.sized(1600)]
    plan = shop.plan(shop.call("POST", "orders", {"parts": parts}, 201))
    assert [(row["stock_id"], row["quantity"]) for row in plan["shopping_list"]] == [
        (large["id"], 2)
    ]
    assert [row["reason"] for row in plan["unplaced"]] == 2 * [
        f'The stock of "{shop.code}" ran out. Add 2 more of "Large" (2000 × 500).'
    ]
    shop.change(large, quantity=2)
    assert revise(shop, plan)["unplaced"] == []
