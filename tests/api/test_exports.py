"""The export route, on plans from orders."""

import io
import re
import zipfile
from urllib.parse import unquote

import pytest

from app.formats.lists.files.workbook import sheets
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


def test_a_download_says_which_letters_it_could_not_print(shop):
    shop.plate()
    plan = shop.plan(order_of(shop, "注文", name="棚板"))
    for format in ("labels", "pdf"):
        warning = unquote(export(shop, plan, format).headers["X-Warning"])
        assert all(letter in warning for letter in "注文棚板")
    assert "X-Warning" not in export(shop, plan, "xlsx").headers


def test_orders_with_long_names_get_different_labels(shop):
    shop.plate()
    story = "Refit of the kitchen and the utility room at the old mill house by the river, "
    orders = [order_of(shop, f"{story}{floor} floor, {story}") for floor in ("first", "second")]
    (text,) = pages_of(export(shop, shop.plan(*orders), "labels").content)
    assert "first" in text and "second" in text


def test_a_workbook_keeps_text_that_looks_like_an_escape(shop):
    shop.plate()
    name = "a_x0041_x000D_x005F_b"
    plan = shop.plan(order_of(shop, "A", name=name, fields={"_x0042_": "=_x0043_"}))
    content = export(shop, plan, "xlsx").content
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        stored = "".join(book.read(part).decode() for part in book.namelist())
    shown = re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), stored)
    assert all(f">{text}<" in shown for text in (name, "fields._x0042_", "=_x0043_"))
    cells = [cell for row in sheets(content)[0].rows for cell in row]
    assert {name, "fields._x0042_", "=_x0043_"} <= set(cells)
