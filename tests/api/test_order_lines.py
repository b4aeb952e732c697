"""A line is known by its id, wherever it stands."""

import pytest

from tests.api.shop import obstacles_of


def ordered(shop, *lines):
    return shop.call("POST", "orders", {"parts": list(lines)}, 201)


def cut_of(order):
    return [(line["id"], line["cut"], line["open"]) for line in order["parts"]]


def test_a_new_line_of_the_same_size_above_a_cut_one_is_not_cut(shop):
    shop.plate()
    left, right = shop.sized(600, id="L"), shop.sized(600, id="R")
    order = ordered(shop, left)
    shop.cut(shop.plan(order))
    assert cut_of(shop.change(order, parts=[right, left])) == [("R", 0, 1), ("L", 1, 0)]
    refusal = shop.change(order, 409, parts=[right])
    assert obstacles_of(refusal) == [order["id"]]
    assert 'with its id "L"' in refusal["detail"]
    shop.cut(shop.plan(order))
    assert cut_of(shop.now(order)) == [("R", 1, 0), ("L", 1, 0)]


@pytest.mark.parametrize("with_ids", [True, False])
def test_a_different_line_may_go_on_top_of_cut_ones(shop, with_ids):
    shop.plate()
    lines = [
        shop.sized(600 + n, id=f"line {n}" if with_ids else None, fields={"n": str(n)})
        for n in range(3)
    ]
    order = ordered(shop, *lines)
    plan = shop.plan(order)
    shop.cut(plan)
    changed = shop.change(order, parts=[shop.sized(300), *lines])
    assert [line["cut"] for line in changed["parts"]] == [0, 1, 1, 1]
    parts = shop.get(f"plans/{plan['id']}/worksheet")["parts"]
    assert [(part["part_id"], part["line"], part["fields"]) for part in parts] == [
        (f"{order['id']}:{n + 1}", n + 2, {"n": str(n)}) for n in range(3)
    ]


@pytest.mark.parametrize("with_ids", [True, False])
def test_a_revision_after_an_insert_keeps_every_pattern(shop, with_ids):
    shop.plate()
    lines = [shop.sized(600 + n, id=f"line {n}" if with_ids else None) for n in range(23)]
    order = ordered(shop, *lines)
    plan = shop.plan(order)
    shop.change(order, parts=[shop.sized(900), *lines])
    job = shop.call("POST", "jobs", {"revise": plan["id"], "accept": True}, 202)
    revised = shop.get(f"plans/{job['plan_id']}")
    assert (len(revised["kept_patterns"]), len(revised["patterns"])) == (23, 24)
    assert [line["held"] for line in shop.now(order)["parts"]] == [1] * 24
    sheet = shop.step(revised, "complete", {"spoiled_parts": [{"part_id": f"{order['id']}:2"}]})
    assert [part["line"] for part in sheet["parts"]] == list(range(1, 25))
    assert [line["open"] for line in shop.now(order)["parts"]] == [0, 1] + [0] * 22


def test_a_batch_books_lines_that_have_moved(shop):
    shop.plate()
    order = shop.order(id="a")
    shop.change(order, parts=[shop.sized(700, id="b", quantity=2), *order["parts"]])
    body = {"orders": [order["id"]], "batches": {"max_parts": 9}, "time_limit": 0.3}
    (plan_id,) = shop.call("POST", "jobs", body, 202)["plan_ids"]
    shop.cut({"id": plan_id})
    assert cut_of(shop.now(order)) == [("b", 2, 0), ("a", 1, 0)]


def test_a_line_that_is_gone_lends_nothing_to_one_in_its_place(shop):
    shop.plate()
    order = shop.order(id="old", fields={"cabinet": "A"})
    plan = shop.plan(order)
    shop.change(order, parts=[shop.sized(600, id="new", fields={"cabinet": "B"})])
    assert shop.get(f"plans/{plan['id']}/worksheet")["parts"][0]["fields"] == {}
