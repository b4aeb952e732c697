"""People read names where programs read ids."""

import io
import re

import pytest
from openpyxl import load_workbook

from app.formats import figures
from tests.api.shop import fields_of

RECORD_ID = re.compile(r"[a-z]+_[0-9a-f]{28}")


def order(shop, name, part="Door", **more):
    body = {"name": name, "parts": [shop.sized(600, name=part)]} | more
    return shop.call("POST", "orders", body, 201)


def test_documents_name_orders_and_tables_keep_their_keys(shop):
    shop.plate()
    kitchen = order(shop, "Kitchen", customer="Mill", due="2027-03-31")
    plan = shop.plan(kitchen, order(shop, "Bath"))

    def export(format):
        return shop.http.get(f"/v1/plans/{plan['id']}/export/{format}")

    for format in ("svg", "dxf"):
        text = export(format).text
        assert "(a) Kitchen · Mill · due 2027-03-31" in text and not RECORD_ID.search(text)
    assert "31/03/2027,Mill" in export("ptx").text
    sheet = load_workbook(io.BytesIO(export("xlsx").content))["Parts"]
    first = {head.value: cell for head, cell in zip(sheet[1], sheet[2], strict=True)}
    assert (first["order"].value, first["order_name"].value) == (kitchen["id"], "Kitchen")
    shown = [c for c in first.values() if not sheet.column_dimensions[c.column_letter].hidden]
    assert not any(RECORD_ID.search(str(cell.value)) for cell in shown)


def test_refusals_name_no_record_by_its_id(shop):
    plate, _ = shop.plate(quantity=1), shop.leftover()
    orders = order(shop, "Kitchen"), shop.order()
    plan, late = shop.plan(*orders), shop.plan(*orders)
    shop.step(plan, "accept")
    causes = [conflict["cause"] for conflict in shop.step(late, "accept", status=409)["conflicts"]]
    assert len(causes) == 4 and 'Order "Kitchen" is held by an accepted plan.' in causes
    outdated = shop.http.put(f"/v1/materials/{shop.code}", json={}, headers={"If-Match": '"99"'})
    causes += [outdated.json()["detail"], shop.delete(plate, 409)["detail"]]
    assert shop.code in causes[-2] and not RECORD_ID.search(" ".join(causes))


@pytest.mark.on_both
def test_plans_are_found_by_each_word_in_any_case(shop):
    shop.plate()
    plan = shop.plan(order(shop, f"Küche {shop.code}", "Tür (50%)", customer="Mill"))
    sized = {"length": 10, "width": 10}
    problem = {"parts": [{"id": f'2" lath {shop.code}'} | sized], "stock": [{"id": "s"} | sized]}
    job = shop.call("POST", "jobs", {"problem": problem}, 202)

    def found(words):
        return [entry["id"] for entry in shop.get("plans", search=f"{words} {shop.code}")["items"]]

    assert found("KÜCHE mill") == found("tür (50%") == [plan["id"]]
    assert found('2" LATH') == [job["plan_id"]]
    assert found("T.r") == found("width") == []


def test_a_refused_report_of_a_missing_leftover_changes_nothing(shop):
    piece = shop.leftover()
    plan = shop.plan(shop.order())
    shop.step(plan, "accept")
    body = {"revise": plan["id"], "missing_leftovers": [piece["code"], "L0"]}
    assert fields_of(shop.call("POST", "jobs", body, 422)) == ["missing_leftovers[1]"]
    assert (shop.now(plan)["state"], shop.now(piece)["state"]) == ("accepted", "reserved")


@pytest.mark.parametrize(
    ("inches", "printed"), [(29.93275, "≈29 15/16"), (22.5, "22 1/2"), (0.02, "0.02"), (0.99, "≈1")]
)
def test_a_rounded_size_says_so(inches, printed):
    assert figures.size(inches, "in", 16) == printed


def test_a_half_rounds_up_as_on_the_page():
    assert figures.decimal(59.05, 1) == "59.1"
