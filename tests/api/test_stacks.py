"""Order lines that must come off the saw in turn."""

from tests.api.shop import Shop, fields_of
from tests.formats.plans import rows_of


def stacked(shop, *lengths, stack="A"):
    return [shop.sized(length, 250, name=str(length), stack=stack) for length in lengths]


def order_of(shop, lines):
    return shop.call("POST", "orders", {"parts": lines}, 201)


def turns(shop, plan):
    reply = shop.http.get(f"/v1/plans/{plan['id']}/export/csv", params={"table": "sequence"})
    return [(row["stack"], int(row["name"])) for row in rows_of(reply.content)]


def test_a_stack_is_one_orders_in_one_material_and_keeps_its_name(shop):
    other = Shop(shop.http)
    shop.plate()
    other.plate()
    first = order_of(shop, [*stacked(shop, 300, 700, 400), *stacked(other, 200)])
    plan = shop.plan(first, order_of(shop, stacked(shop, 500)))
    names = [part["stack"] for part in shop.problem(plan)["parts"]]
    assert names == ["A", "A", "A", "A (2)", "A (3)"]
    assert {part["stack"] for part in shop.get(f"plans/{plan['id']}/worksheet")["parts"]} == {"A"}
    assert [turn for turn in turns(shop, plan) if turn[1] in (300, 700, 400)] == [
        ("A", 300),
        ("A", 700),
        ("A", 400),
    ]
    sequence = shop.get(f"plans/{plan['id']}/sequence")["patterns"]
    assert list(map(sorted, sequence)) == [[*range(len(p["parts"]))] for p in plan["patterns"]]


def test_what_is_left_of_a_stack_is_planned_in_order_again(shop):
    shop.plate()
    order = order_of(shop, stacked(shop, 300, 700, 400))
    spoiled = [{"part_id": f"{order['id']}:{line}"} for line in (3, 1)]
    shop.cut(shop.plan(order), spoiled_parts=spoiled)
    assert turns(shop, shop.plan(order)) == [("A", 300), ("A", 400)]


def test_a_new_stack_is_a_new_revision(shop):
    order = order_of(shop, stacked(shop, 300))
    assert shop.change(order, parts=order["parts"])["revision"] == 1
    changed = shop.change(order, parts=stacked(shop, 300, stack="B"))
    assert (changed["revision"], changed["parts"][0]["stack"]) == (2, "B")


def test_a_matched_line_takes_no_stack(shop):
    parts = [shop.sized(300, id="door", quantity=2, stack="A")]
    body = {"parts": parts, "matches": [{"id": "pair", "layout": ["door", "door"]}]}
    error = shop.call("POST", "orders", body, 422)
    assert fields_of(error) == ["parts[0].stack"]
    assert 'in the stack "A" and in the match "pair"' in error["detail"]


def test_a_list_brings_its_stacks(shop):
    text = "Länge;Breite;Stapel\n300;200;Bock 1\n400;200;-\n500;200;\n600;200;2\n"
    reply = shop.http.post("/v1/imports/orders", content=text, params={"material": shop.code})
    lines = reply.json()["order"]["parts"]
    assert [line["stack"] for line in lines] == ["Bock 1", None, None, "2"]
    assert not any(line["fields"] for line in lines)


def test_a_typed_list_has_a_stack_for_each_material(shop):
    parts = [{"length": 9, "width": 9, "stack": "A", "material": code} for code in "xyx"]
    problem = shop.call("POST", "problems/preview", {"parts": parts, "stock": []})["problem"]
    assert [part["stack"] for part in problem["parts"]] == ["A", "A (2)", "A"]
