"""A question about a list is answered once for its row of headers."""

import secrets

import pytest

from tests.api.test_imports import send

RUN = "Name;Length;Width;Qty;Run;{}\nDoor;600;500;2;across;\n"
BARE = "Name;Length;Width;Qty;{}\n"


@pytest.fixture
def own():
    """A header that makes the row this test's own, as all tests share one service."""
    return "Note " + "".join(secrets.choice("bcdfghjk") for _ in range(12))


def remembered(shop, own):
    items = shop.get("imports/answers", limit=500)["items"]
    return [item for item in items if own in item["headers"]]


def sizes(preview):
    return [(item["length"], item["width"]) for item in preview.get("parts") or preview["items"]]


def test_an_answer_is_used_again_named_and_forgotten(shop, own):
    text = RUN.format(own)
    send(shop, "orders/preview", text, 200, column="5=grain")
    send(shop, "orders", text + "Shelf;x;1;1;;", 422, column="5=grain")
    send(shop, "orders", text, 201, column="5=grain", remember=False)
    assert remembered(shop, own) == []

    send(shop, "orders", text + "Shelf;x;1;1;;", 201, column="Run=grain", skip=3)
    again = send(shop, "orders", text.upper() + "Shelf;400;300;1;along;", 201)
    assert [line["length"] for line in again["order"]["parts"]] == [500, 400]
    assert again["remembered"]["options"] == ["column=5=grain"]
    assert '"RUN" is read as grain' in again["notes"][0]
    send(shop, "orders", text, 422, use_remembered=False)

    (kept,) = remembered(shop, own)
    assert shop.call("DELETE", f"imports/answers/{kept['id']}") == kept
    shop.call("DELETE", f"imports/answers/{kept['id']}", status=404)
    send(shop, "orders", text, 422)


@pytest.mark.on_both
def test_an_option_beats_an_answer_and_replaces_it_once_taken(shop, own):
    text = RUN.format(own)
    send(shop, "orders/preview", text, 200, column="5=grain", remember=True)
    other = send(shop, "orders/preview", text, 200, column="5=ignore")
    assert (sizes(other), other["remembered"]) == ([(600, 500)], None)
    assert sizes(send(shop, "orders/preview", text, 200)) == [(500, 600)]
    send(shop, "orders", text, 201, column="5=ignore")
    assert [kept["options"]["column"] for kept in remembered(shop, own)] == [["5=ignore"]]


def test_an_option_that_answers_no_question_binds_no_later_import(shop, own):
    send(shop, "orders", BARE.format(own) + "A;720;560;2;", 201, column=["2=width", "3=length"])
    assert remembered(shop, own) == []


@pytest.mark.parametrize(
    ("row", "size", "is_used"),
    [
        ("Side;72;56;2", (720, 560), True),
        ("Side;720;560;2", (720, 560), False),
        ("Side;600;300;2", (600, 300), False),
        ("Side;200 mm;150;2", (200, 150), False),
        ("Side;20 1/2;10;2", (520.7, 254), False),
    ],
)
def test_a_unit_yields_to_the_list_and_to_good_sense(shop, own, row, size, is_used):
    send(shop, "orders/preview", BARE.format(own) + "Door;60;40;1", 200, unit="cm", remember=True)
    preview = send(shop, "orders/preview", BARE.format(own) + row, 200)
    assert (sizes(preview), bool(preview["remembered"])) == ([size], is_used)


def test_a_decimal_mark_yields_to_the_list_and_to_good_sense(shop, own):
    head = BARE.format(own)
    send(shop, "orders", head + "Door;1.200;600;1", 201, decimal="comma")
    assert sizes(send(shop, "orders/preview", head + "Door;1.800;600;1", 200)) == [(1800, 600)]
    assert sizes(send(shop, "orders/preview", head + "Door;716.5;600;1", 200)) == [(716.5, 600)]
    assert send(shop, "orders/preview", head + "Door;1,800;600;1", 200)["faults"]


@pytest.mark.parametrize("kind", ["plates", "leftovers"])
def test_headers_are_found_again_where_they_were_pointed_out(shop, own, kind):
    text = f"Stock;of today\nAa;Bb;{own}\n"
    answers = {"header_row": 2, "column": ["1=width", "2=length"]}
    send(shop, kind, text + "1250;2500", 201, **answers)
    assert sizes(send(shop, kind, text + "900;1800", 201)) == [(1800, 900)]
    assert send(shop, "orders/preview", text + "900;1800", 200)["remembered"] is None


def test_a_list_without_headers_has_nothing_to_remember_by(shop):
    before = shop.get("imports/answers", limit=500)["items"]
    send(shop, "orders", "600;500", 201, column=["1=length", "2=width"], remember=True)
    assert shop.get("imports/answers", limit=500)["items"] == before


@pytest.mark.parametrize(("row", "unit"), [("Side;30;24;2", "in"), ("Side;720;560;2", "mm")])
def test_the_usual_unit_serves_where_it_makes_sense(shop, own, row, unit):
    text = BARE.format(own) + row
    preview = send(shop, "orders/preview", text, 200, material="new", usual_unit="in")
    assert (preview["unit"], preview["faults"]) == (unit, [])
