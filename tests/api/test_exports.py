"""The export route, on plans from orders."""

import re

import pytest

from tests.formats.plans import codes_of, pages_of, rows_of
from tests.formats.saw import Saw


def export(shop, plan, format, status=200, **params):
    reply = shop.http.get(f"/v1/plans/{plan['id']}/export/{format}", params=params)
    assert reply.status_code == status, reply.text
    return reply


def order_of(shop, reference, **fields):
    body = {"reference": reference, "parts": [shop.sized(600, **fields)]}
    return shop.call("POST", "orders", body, 201)


def test_documents_carry_codes_locations_and_references(shop):
    shop.put(thickness=18)
    shop.plate()
    stored = shop.leftover(location="rack B")
    order = order_of(shop, "Müller 17", quantity=3)
    plan = shop.plan(order)
    assert "Not accepted yet" in pages_of(export(shop, plan, "pdf").content)[0]
    assert "No code until accepted" in pages_of(export(shop, plan, "labels").content)[0]

    codes = [piece["code"] for piece in shop.step(plan, "accept")["new_leftovers"]]
    summary, *pages = pages_of(export(shop, plan, "pdf", stack_height=40).content)
    for words in ("Müller 17", f"Leftover {stored['code']}", "rack B", "2 saw cycles"):
        assert words in summary
    assert len(codes) == 2 and all(code in " ".join(pages) for code in codes)
    assert codes_of(export(shop, plan, "labels").content) == codes + [f"{order['id']}:1"] * 3
    rows = rows_of(export(shop, plan, "csv").content)
    assert [row["code"] for row in rows if row["record"] == "leftover"] == codes
    assert (rows[0]["order"], rows[0]["quantity"]) == ("Müller 17", "3")


def test_plates_without_a_price_are_given_by_area(shop):
    shop.plate(cost=None)
    summary = pages_of(export(shop, shop.plan(shop.order()), "pdf").content)[0]
    assert "1000 × 500 0.5 m²" in summary


def test_file_names_hold_only_the_letters_of_users_text(shop):
    shop.plate()
    name = '"; filename="x.exe\r\nX: <script>'
    plan = shop.plan(order_of(shop, name, name=name))
    for format, shown, ending, media_type in (
        ("svg", "inline", ".svg", "image/svg+xml"),
        ("pdf", "inline", ".pdf", "application/pdf"),
        ("labels", "inline", "-labels.pdf", "application/pdf"),
        ("csv", "attachment", ".csv", "text/csv; charset=utf-8"),
        ("xlsx", "attachment", ".xlsx", "application/vnd.openxmlformats"),
        ("dxf", "attachment", ".dxf", "image/vnd.dxf"),
        ("ptx", "attachment", ".ptx", "text/plain"),
    ):
        headers = export(shop, plan, format).headers
        named = rf'{shown}; filename="[A-Za-z-]+_[\d-]{{15}}{ending}"'
        assert re.fullmatch(named, headers["Content-Disposition"])
        assert headers["Content-Type"].startswith(media_type)


@pytest.mark.parametrize(
    ("params", "field"),
    [
        ({"stack_height": 40}, "thickness"),
        ({"stack_height": "nan"}, "stack_height"),
        ({"paper": "a5"}, "paper"),
        ({"dialect": "short"}, "dialect"),
        ({"roll_size": "big"}, "roll_size"),
        ({"first_sheet": 9}, "first_sheet"),
    ],
)
def test_a_bad_option_is_named(shop, params, field):
    shop.plate()
    error = export(shop, shop.plan(shop.order()), "pdf", 422, **params).json()
    assert [fault["field"] for fault in error["errors"]] == [field]


def test_a_document_past_its_limit_is_a_conflict(shop):
    shop.plate()
    error = export(shop, shop.plan(shop.order(quantity=6000)), "labels", 409).json()
    assert error["code"] == "plan_too_large" and "10,000" in error["detail"]


@pytest.mark.parametrize("dialect", ["full", "pieces"])
def test_the_saw_s_file_has_the_codes_of_the_rack(shop, dialect):
    shop.plate()
    stored = shop.leftover(location="rack B")
    plan = shop.plan(order_of(shop, "Müller 17", quantity=2))
    (new,) = shop.step(plan, "accept")["new_leftovers"]
    saw = Saw(export(shop, plan, "ptx", dialect=dialect).content)
    assert (stored["code"], "rack B") in [(board[0], board[-1]) for board in saw.boards.values()]
    assert [offcut[0] for offcut in saw.offcuts.values()] == [new["code"]]
    assert saw.labels["1"][4] == "Muller 17"


def test_a_plan_that_ptx_cannot_hold_is_refused_with_the_cause(shop):
    shop.plate()
    error = export(shop, shop.plan(shop.order(600.25)), "ptx", 422).json()
    assert "PTX holds sizes to 0.1 mm" in error["detail"]


@pytest.mark.parametrize(("cost", "per_square_metre"), [(10, "20"), (None, "")])
def test_ptx_gives_a_stored_leftover_its_full_price(shop, cost, per_square_metre):
    shop.plate(cost=cost)
    shop.leftover()
    lines = export(shop, shop.plan(shop.order(quantity=2)), "ptx").text.splitlines()
    costs = [line.split(",")[9] for line in lines if line.startswith("BOARDS")]
    assert costs == [per_square_metre] * 2
