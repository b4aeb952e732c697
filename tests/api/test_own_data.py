"""The caller's own data, on its way to the tables and the labels."""

import io
import json

import pytest
from openpyxl import load_workbook

from app.formats.documents.tables import MOST_OWN_COLUMNS
from tests.api.shop import fields_of
from tests.api.test_costs import export
from tests.formats.plans import codes_of, pages_of, rows_of


@pytest.fixture
def plan(shop):
    shop.plate()
    own = {"cabinet": "B2", "program": "=side.mpr", "odd\x01": "x" * 200}
    order = {
        "reference": "K/17",
        "customer": "Ström",
        "due": "2027-03-31",
        "fields": {"site": "north"},
        "parts": [
            shop.sized(600, id="L-7", name="Side", fields=own),
            shop.sized(400, name="Shelf"),
        ],
    }
    return shop.plan(shop.call("POST", "orders", order, 201))


def test_it_reaches_the_tables_as_text(shop, plan):
    side, shelf = rows_of(export(shop, plan, "csv", table="parts").content)
    wanted = {"line": "1", "line_id": "L-7", "customer": "Ström", "due": "2027-03-31"}
    wanted |= {"fields.cabinet": "B2", "fields.program": "'=side.mpr", "order_fields.site": "north"}
    assert side.items() >= wanted.items()
    assert (shelf["line"], shelf["line_id"], shelf["fields.cabinet"]) == ("2", "", "")
    book = load_workbook(io.BytesIO(export(shop, plan, "xlsx").content))
    part, order = (dict(zip(*list(book[n].values)[:2], strict=True)) for n in ("Parts", "Orders"))
    assert (part["line_id"], part["fields.program"]) == ("L-7", "=side.mpr")
    assert (order["order"], order["material_cost"], order["order_fields.site"]) == (
        "K/17",
        10,
        "north",
    )
    (printout, _) = pages_of(export(shop, plan, "pdf").content)
    assert "K/17 Ström 2027-03-31 2 0.5 m² 0.00 10.00" in printout


def test_names_past_the_last_column_are_not_lost(shop):
    shop.plate()
    lines = [shop.sized(100, fields={f"{n}-{k}": "v" for k in range(20)}) for n in range(6)]
    plan = shop.plan(shop.call("POST", "orders", {"parts": lines}, 201))
    rows = rows_of(export(shop, plan, "csv", table="parts").content)
    assert sum(name.startswith("fields.") for name in rows[0]) == MOST_OWN_COLUMNS
    assert json.loads(rows[-1]["more_fields"]) == {f"fields.5-{k}": "v" for k in range(20)}


def test_a_label_shows_what_the_caller_chooses(shop, plan):
    def shown(**options):
        (text,) = pages_of(export(shop, plan, "labels", **options).content)
        every = ("L-7", "Ström", "Due 2027-03-31", "cabinet: B2", "site: north")
        return [words for words in every if words in text]

    assert shown()[:4] == ["L-7", "Ström", "Due 2027-03-31", "cabinet: B2"]
    assert shown(label_fields="order_fields.site, line_id") == ["L-7", "site: north"]
    assert shown(label_fields="") == []


def test_a_code_holds_what_the_caller_chooses_or_else_the_parts_id(shop, plan):
    def codes(template):
        return set(codes_of(export(shop, plan, "labels", label_code=template).content))

    shelf = shop.problem(plan)["parts"][1]["id"]
    assert codes("fields.program") == {"=side.mpr", shelf}
    assert codes("{customer}|{order}|{line}") == {"Ström|K/17|1", "Ström|K/17|2"}


def test_a_wrong_name_or_too_long_a_code_is_refused(shop, plan):
    for option, value, cause in [
        ("label_fields", "cabinet", "fields.NAME"),
        ("label_fields", "fields.cabinat", "They have fields.cabinet"),
        ("label_fields", "id,name,material,order,customer,due,line", "room for 6"),
        ("label_code", "{order", "brace"),
        ("label_code", "{order.__class__}", "is none of"),
        ("label_code", "{order}{fields.odd\x01}", "204 bytes"),
    ]:
        error = export(shop, plan, "labels", **{option: value}).json()
        assert fields_of(error) == [option]
        assert cause in error["detail"]
