import pytest

from tests.api.shop import Shop, fields_of, obstacles_of


def test_a_material_is_replaced_as_a_whole_and_keeps_its_unit_once_used(shop):
    first = shop.get(f"materials/{shop.code}")
    assert first["leftovers"]["handling_area"] > 0
    assert shop.put() == first
    assert shop.put(unit="in", leftovers=None)["leftovers"] is None
    shop.plate()
    assert shop.put(409, unit="mm")["code"] == "in_use"


def test_a_material_retires_once_no_order_needs_it(shop):
    order, path = shop.order(), f"materials/{shop.code}"
    assert obstacles_of(shop.call("DELETE", path, status=409)) == [order["id"]]
    assert shop.delete(order)["state"] == "cancelled"
    assert shop.call("DELETE", path)["retired"]
    assert "retired" in shop.call("POST", "plates", shop.sized(5), 422)["detail"]
    assert not shop.put()["retired"]


@pytest.mark.parametrize("kind", ["plates", "leftovers", "orders"])
def test_bulk_creation_is_all_or_none_and_lists_page_and_filter(shop, kind):
    def item(reference, **changes):
        row = shop.sized(700) | changes
        return ({"parts": [row]} if kind == "orders" else row) | {"reference": reference}

    good = [item(name) for name in "abc"]
    error = shop.call("POST", f"{kind}/bulk", {"items": [*good, item("d", material="?")]}, 422)
    assert fields_of(error)[0].startswith("items[3].") and shop.all(kind) == []
    made = shop.call("POST", f"{kind}/bulk", {"items": good}, 201)["items"]
    first = shop.get(kind, material=shop.code, limit=2)
    rest = shop.get(kind, material=shop.code, cursor=first["next"])
    assert (first["items"] + rest["items"], rest["next"]) == (made[::-1], None)
    assert shop.all(kind, reference="b") == [made[1]]


def test_materials_come_in_bulk_too(shop):
    items = [{"code": f"{shop.code}-{n}", "reference": shop.code} for n in (1, 2, 2)]
    assert fields_of(shop.call("POST", "materials/bulk", {"items": items}, 422)) == [
        "items[2].code"
    ]
    shop.call("POST", "materials/bulk", {"items": items[:2]})
    assert len(shop.get("materials", reference=shop.code)["items"]) == 2


def test_every_change_of_a_plate_is_booked(shop):
    plate = shop.plate(quantity=5)
    shop.call("POST", f"plates/{plate['id']}/receipts", {"quantity": 3})
    shop.change(plate, quantity=7, note="counted")
    assert fields_of(shop.change(plate, 422, length=0)) == ["length"]
    assert shop.change(plate, length=900)["quantity"] == 7
    assert shop.delete(plate) == shop.delete(plate)
    assert [(m["kind"], m["quantity"]) for m in shop.all("movements")[::-1]] == [
        ("receipt", 5),
        ("receipt", 3),
        ("correction", -1),
        ("correction", -7),
        ("correction", 7),
        ("scrapping", -7),
    ]


def test_a_leftover_is_found_by_code_place_and_size_until_it_is_scrapped(shop):
    small, large = shop.leftover(300), shop.leftover(location="A1")
    assert shop.all("leftovers", code=small["code"]) == [small]
    assert shop.all("leftovers", location="A1") == shop.all("leftovers", min_length=400) == [large]
    assert shop.change(small, length=250)["age_days"] == 0
    assert shop.delete(small) == shop.delete(small)
    assert shop.all("leftovers") == [large]


def test_the_problem_holds_the_free_stock_at_its_charge(shop):
    shop.put(saw={"kerf": 4, "trim": 10})
    plate, piece = shop.plate(quantity=2), shop.leftover(300, width=200, grain="along_width")
    shop.plate(15)  # the trim leaves nothing of it
    order = shop.order(100, width=100, id="door")
    problem = shop.problem(shop.plan(order, saw={"kerf": 3}))
    saw = problem["materials"][shop.code]["saw"]
    assert (saw["kerf"], saw["trim"]) == (3, 10)
    assert [(p["name"], p["can_rotate"]) for p in problem["parts"]] == [("door", False)]
    keys = ("id", "length", "quantity", "cost", "trim")
    assert [tuple(stock[key] for key in keys) for stock in problem["stock"]] == [
        (plate["id"], 1000, 2, 10, None),
        (piece["id"], 200, 1, 0.6, 0),
    ]
    assert len(shop.problem(shop.plan(order, use_leftovers=False))["stock"]) == 1


def test_one_job_takes_several_orders_and_materials_priced_or_not(shop):
    other = Shop(shop.http, has_grain=False)
    shop.plate(), other.plate(cost=None)
    orders = [shop.order(), other.order(500, width=900)]
    sheet = shop.cut(shop.plan(*orders))
    assert [(p["order_id"], p["line"], p["placed"]) for p in sheet["parts"]] == [
        (order["id"], 1, 1) for order in orders
    ]
    assert [shop.now(order)["state"] for order in orders] == ["completed"] * 2
    assert shop.get("plans", order_id=orders[1]["id"])["items"][0]["id"] == sheet["id"]


def test_a_bad_job_names_its_fault(shop):
    mine, inches = shop.order()["id"], Shop(shop.http, unit="in").order()["id"]
    for body, cause in [
        ({}, "either"),
        ({"orders": ["nope"]}, "no order"),
        ({"orders": [mine, mine]}, "twice"),
        ({"orders": [mine, inches]}, "each unit"),
    ]:
        assert cause in shop.call("POST", "jobs", body, 422)["detail"]


def test_the_report_adds_up_a_period(shop):
    shop.plate()
    shop.cut(shop.plan(shop.order(quantity=3)))
    shop.cut(shop.plan(shop.order(400)))
    shop.delete(shop.all("leftovers")[0])
    (report,) = shop.all("reports/usage")
    assert report == report | {
        "plates_used": 3,
        "plate_cost": 30,
        "leftovers_made": 3,
        "leftovers_used": 1,
        "leftovers_scrapped": 1,
        "yield_percent": 64.71,
        "rack_pieces": 1,
        "rack_value": 4,
    }
    (earlier,) = shop.all("reports/usage", until=shop.all("movements")[0]["created_at"])
    assert (earlier["leftovers_scrapped"], earlier["rack_pieces"]) == (0, 2)
    assert shop.all("reports/usage", since="2999-01-01")[0]["yield_percent"] is None


@pytest.mark.parametrize("unit", ["mm", "in"])
@pytest.mark.parametrize("rest", [500, 677])
def test_every_piece_that_covers_the_smallest_size_goes_on_the_rack(shop, unit, rest):
    shop.put(unit=unit, leftovers={"min_length": 500, "min_width": 500})
    shop.plate(600 + rest)
    shop.cut(shop.plan(shop.order()))
    assert [(piece["length"], piece["width"]) for piece in shop.all("leftovers")] == [(rest, 500)]
