"""A list of stock that the inventory has already."""

import pytest

from tests.api.test_imports import send

HEAD = "Length;Width;Qty;Price;Location\n"
PLATES = HEAD + "1000;500;5;10;Hall\n2000;1000;3;30;Hall\n"


def stock(shop):
    return sorted((p["length"], p["quantity"], p["cost"]) for p in shop.all("plates"))


def test_without_a_choice_the_rows_are_stored_again_with_a_note(shop):
    send(shop, "plates", PLATES, 201)
    known = send(shop, "plates/preview", PLATES, 200)["in_stock"]
    assert [(each["row"], each["quantity"]) for each in known] == [(2, 5), (3, 3)]
    assert "twice" in send(shop, "plates", PLATES, 201)["notes"][-1]
    assert len(stock(shop)) == 4


@pytest.mark.parametrize(
    ("existing", "quantity", "kind"), [("update", 2, "correction"), ("add", 7, "receipt")]
)
def test_a_count_or_a_delivery_goes_through_the_ledger(shop, existing, quantity, kind):
    first = send(shop, "plates", PLATES, 201)["items"][0]
    text = HEAD + "3000;1000;1;;\n1000;500;2;;\n2000;1000;;35;hall\n2000;1000;9;;Yard"
    items = send(shop, "plates", text, 201, existing=existing)["items"]
    assert (items[1]["id"], items[1]["location"]) == (first["id"], "Hall")
    assert stock(shop) == [(1000, quantity, 10), (2000, 3, 35), (2000, 9, None), (3000, 1, None)]
    assert shop.all("movements", stock_id=first["id"])[0]["kind"] == kind
    shop.audit()


def test_an_update_below_the_reserved_sheets_changes_nothing(shop):
    send(shop, "plates", HEAD + "1000;500;5;10;\n2000;400;3;30;", 201)
    shop.step(shop.plan(shop.order(quantity=2)), "accept")
    refusal = send(shop, "plates", HEAD + "2000;400;9;;\n1000;500;1;;", 409, existing="update")
    assert "Accepted plans hold 2" in refusal["detail"]
    assert stock(shop) == [(1000, 5, 10), (2000, 3, 30)]


def test_a_flawed_sheet_is_counted_but_takes_no_delivery(shop):
    shop.plate(quantity=1, defects=[{"x": 0, "y": 0, "length": 5, "width": 5}])
    send(shop, "plates", HEAD + "1000;500;1;10;", 201, existing="update")
    assert stock(shop) == [(1000, 1, 10)]
    send(shop, "plates", HEAD + "1000;500;1;10;", 201, existing="add")
    assert stock(shop) == [(1000, 1, 10)] * 2


def test_an_update_of_the_rack_adds_only_the_pieces_that_it_lacks(shop):
    labelled, named = shop.leftover(700, location="A"), shop.leftover(800, reference="R1")
    shop.leftover(500, width=600, grain="along_width")
    text = f"Ref;Length;Width;Qty;Rack\n{labelled['code']};700;500;1;B\nR2;800;500;1;\n;600;500;2;"
    items = send(shop, "leftovers", text, 201, existing="update")["items"]
    assert (items[0]["id"], items[0]["location"]) == (labelled["id"], "B")
    assert items[1]["id"] != named["id"]
    again = send(shop, "leftovers", text, 201, existing="update")["items"]
    assert again == items and len(shop.all("leftovers")) == 5
    shop.audit()


def test_a_delivery_that_is_sent_again_as_a_file_is_added_once(shop):
    send(shop, "plates", PLATES, 201)
    replies = [
        shop.http.post(
            "/v1/imports/plates",
            files={"file": PLATES.encode("utf-16")},
            params={"material": shop.code, "existing": "add"},
            headers={"Idempotency-Key": shop.code},
        ).json()
        for _ in range(2)
    ]
    assert replies[0] == replies[1]
    assert stock(shop) == [(1000, 10, 10), (2000, 6, 30)]


@pytest.mark.parametrize(("has_grain", "records"), [(False, 1), (True, 2)])
@pytest.mark.parametrize("kind", ["plates", "leftovers"])
def test_without_a_grain_a_size_is_known_either_way_round(shop, kind, has_grain, records):
    shop.put(has_grain=has_grain)
    send(shop, kind, "Length;Width;Qty\n1000;500;1", 201)
    send(shop, kind, "Length;Width;Qty\n500;1000;1", 201, existing="update")
    assert len(shop.all(kind)) == records


def test_a_size_as_written_goes_before_the_turned_one(shop):
    shop.put(has_grain=False)
    shop.plate(1000, quantity=1), shop.plate(500, width=1000, quantity=2)
    send(shop, "plates", HEAD + "500;1000;7;;\n1000;500;8;;", 201, existing="update")
    assert stock(shop) == [(500, 7, 10), (1000, 8, 10)]
