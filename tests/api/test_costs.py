"""A plate of 1000 × 500 costs 10, so each 100 of its length costs 1."""

from tests.api.shop import Shop


def worksheet(shop, plan):
    return shop.get(f"plans/{plan['id']}/worksheet")


def export(shop, plan, format, **options):
    return shop.http.get(f"/v1/plans/{plan['id']}/export/{format}", params=options)


def test_a_stored_leftover_counts_in_full_though_it_is_charged_a_share(shop):
    shop.plate()
    shop.leftover(800)
    plan = shop.plan(shop.order())
    sheet = worksheet(shop, plan)
    assert (plan["objective"], sheet["material_cost"]) == (4, 6)
    assert sheet["cost_items"] == {"plates": 0, "stored_leftovers": 8, "new_leftovers": 2}
    drawing = export(shop, plan, "svg").text
    assert ">6.00<" in drawing
    assert ">material cost<" in drawing
    assert "Proved optimal: no plan uses the stock better." in drawing
    assert "4.00" not in drawing
    assert export(shop, plan, "csv", table="stock").text.split()[-1].endswith(",8")


def test_orders_share_a_sheet_by_part_area_and_a_proposed_plan_is_a_quotation(shop):
    plate = shop.plate()
    band = {"length_1": {"name": "ABS", "thickness": 0, "overlength": 20}}
    small, large, unplaced = (
        shop.order(230),
        shop.order(360, quantity=2, banding=band),
        shop.order(5000),
    )
    plan = shop.plan(small, large, unplaced)
    sheet = worksheet(shop, plan)
    figures = ("id", "material_cost", "parts", "area", "band_metres")
    assert [[order[key] for key in figures] for order in sheet["orders"]] == [
        [small["id"], 2.42, 1, 230 * 500, 0],
        [large["id"], 7.58, 2, 720 * 500, 0.76],
        [unplaced["id"], 0, 0, 0, 0],
    ]
    shop.change(plate, cost=99)
    assert worksheet(shop, plan) == sheet


def test_after_completion_the_figures_follow_what_was_cut(shop):
    shop.plate()
    order = shop.order(quantity=4)
    plan = shop.plan(order)
    accepted = shop.step(plan, "accept")
    assert accepted["material_cost"] == 24
    report = {
        "uncut_sheets": [4],
        "discarded_leftovers": [accepted["new_leftovers"][0]["code"]],
        "spoiled_parts": [{"part_id": f"{order['id']}:1"}],
    }
    done = shop.step(plan, "complete", report)
    assert done["cost_items"] == {"plates": 30, "stored_leftovers": 0, "new_leftovers": 8}
    (share,) = done["orders"]
    assert (share["material_cost"], share["parts"], share["spoiled"]) == (22, 2, 1)
    assert share["area"] == 2 * 600 * 500
    shop.delete(done["new_leftovers"][1])
    assert worksheet(shop, plan)["material_cost"] == 22


def test_an_area_is_never_shown_as_money(shop):
    unpriced = Shop(shop.http)
    unpriced.plate(cost=None)
    shop.plate()
    plan = shop.plan(shop.order(), unpriced.order())
    sheet = worksheet(shop, plan)
    assert (sheet["material_cost"], sheet["cost_items"]) == (None, None)
    assert [order["material_cost"] for order in sheet["orders"]] == [6, None]
    assert "material cost" not in export(shop, plan, "svg").text
    assert export(shop, plan, "pdf").status_code == 200
