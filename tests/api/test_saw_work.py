"""Books, costs of sawing, allowances and extras, from materials and orders."""

import pytest

from app.domain.inventory.material import DEFAULT_CUT_COST_AREA
from tests.api.shop import Shop, fields_of

BANDS = {"length_1": {"name": "ABS", "thickness": 2, "overlength": 40}}


def saw_of(shop, order, **options):
    return shop.problem(shop.plan(order, **options))["materials"][shop.code]["saw"]


def counts(order):
    return [(line["cut"], line["extra_cut"], line["open"]) for line in order["parts"]]


def test_the_stack_height_gives_the_book(shop):
    shop.put(thickness=0.1, stack_height=0.3)
    shop.plate()
    order = shop.order(quantity=7)
    assert shop.plan(order)["summary"]["cycles"] == 3
    assert saw_of(shop, order)["book"] == 3
    assert saw_of(shop, order, saw={"book": 7})["book"] == 7
    shop.put(thickness=0.1, stack_height=0.3, saw={"book": 2})
    assert saw_of(shop, order)["book"] == 2


@pytest.mark.parametrize(("thickness", "cause"), [(None, "thickness"), (90, "90 thick")])
def test_a_stack_height_must_hold_a_sheet(shop, thickness, cause):
    error = shop.put(422, thickness=thickness, stack_height=80)
    assert fields_of(error) == ["stack_height"] and cause in error["detail"]


def test_a_cut_is_worth_some_leftover_unless_the_material_or_the_job_says_otherwise(shop):
    shop.plate()  # 20 for a square metre
    order = shop.order()
    assert saw_of(shop, order)["cut_cost"] == pytest.approx(20 * DEFAULT_CUT_COST_AREA)
    assert saw_of(shop, order, saw={"cut_cost": 0})["cut_cost"] == 0
    for settings, cost in [
        ({"saw": {"cut_cost": 3}}, 3),
        ({"cut_cost_area": 50_000}, 1),
        ({"saw": {"cut_cost": 0}}, 0),
        ({}, 0),
        ({"cut_cost_area": None}, 20 * DEFAULT_CUT_COST_AREA),
    ]:
        shop.put(**settings)
        assert saw_of(shop, order)["cut_cost"] == pytest.approx(cost)
    assert Shop(shop.http, saw={"cut_cost": 0}).put()["cut_cost_area"] == 0
    inches = Shop(shop.http, unit="in").put(unit="in")["cut_cost_area"]
    assert inches == pytest.approx(DEFAULT_CUT_COST_AREA / 0.0254**2)


def test_a_cycle_cost_needs_priced_plates_and_no_goal(shop):
    def refusal(**options):
        return shop.call("POST", "jobs", {"orders": [order["id"]]} | options, 422)

    order = shop.order(quantity=2)
    assert shop.plan(order, saw={"cycle_cost": 3})["status"] == "partial"  # no stock is no fault
    plate = shop.plate(cost=None)
    assert fields_of(refusal(saw={"cycle_cost": 3})) == ["saw.cycle_cost"]
    shop.put(saw={"cycle_cost": 3, "book": 2})
    assert f'no plate of "{shop.code}" has a price' in refusal()["detail"]
    shop.change(plate, cost=10)
    assert shop.plan(order)["objective"] == 2 * 10 + 3
    assert fields_of(refusal(goal={"minimise": "waste"})) == ["goal"]


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"saw": {"cycle_cost": 1, "cut_cost": 1}}, 200),
        ({"saw": {"book": 2}}, 409),
        ({"premill": 1}, 409),
    ],
)
def test_a_new_book_or_allowance_outdates_a_plan_but_a_new_cost_does_not(shop, settings, status):
    shop.plate()
    plan = shop.plan(shop.order())
    shop.put(**settings)
    shop.step(plan, "accept", status=status)


def test_a_line_is_milled_as_its_material_unless_it_says_otherwise(shop):
    shop.plate()
    line = shop.sized(300, 200, banding=BANDS)
    parts = [line, line | {"oversize": 0}, line | {"sizes": "cut"}]
    order = shop.call("POST", "orders", {"parts": parts}, 201)
    shop.put(oversize=5, premill=1)
    sizes = [(310, 209), (300, 199), (300, 200)]
    assert [(line["cut_length"], line["cut_width"]) for line in shop.now(order)["parts"]] == sizes
    plan = shop.plan(order)
    assert [(part["length"], part["width"]) for part in shop.problem(plan)["parts"]] == sizes
    assert plan["summary"]["banding"][0]["metres"] == (300 + 300 + 290 + 3 * 40) / 1000


def test_allowances_that_leave_nothing_are_refused(shop):
    line = shop.sized(10, sizes="cut")
    error = shop.call("POST", "orders", {"parts": [line | {"oversize": 5}]}, 422)
    assert fields_of(error) == ["parts[0]"] and "leave nothing" in error["detail"]
    orders = [shop.order(10, sizes="cut")["id"], shop.order(10_000_000)["id"]]
    shop.put(oversize=5)
    assert fields_of(shop.call("POST", "jobs", {"orders": orders}, 422)) == [
        "orders[0]",
        "orders[1]",
    ]


@pytest.mark.parametrize("fields", [{"quantity": 0}, {"value": 2}])
def test_no_quantity_and_a_value_need_extras(shop, fields):
    error = shop.call("POST", "orders", {"parts": [shop.sized(600, **fields)]}, 422)
    assert fields_of(error) == [f"parts[0].{name}" for name in fields]


def test_extras_are_booked_as_cut_and_meet_a_higher_quantity(shop):
    shop.plate()
    order = shop.order(500, extra=3, value=9)
    shop.cut(shop.plan(order))
    assert (shop.now(order)["state"], counts(shop.now(order))) == ("completed", [(2, 1, 0)])
    assert shop.all("reports/usage")[0]["yield_percent"] == 100
    shop.change(order, 409, parts=[shop.sized(500)])
    assert counts(shop.change(order, parts=[shop.sized(500, quantity=3)])) == [(2, 0, 1)]


def test_an_order_of_fillers_stays_open_until_all_are_cut(shop):
    shop.plate()
    fillers = shop.order(400, quantity=0, extra=2, value=9)
    error = shop.call("POST", "jobs", {"orders": [fillers["id"]]}, 422)
    assert "only extra parts" in error["detail"]
    for state, cut in [("open", 1), ("completed", 2)]:
        shop.cut(shop.plan(shop.order(), fillers, use_leftovers=False))
        assert (shop.now(fillers)["state"], counts(shop.now(fillers))) == (state, [(cut, cut, 0)])
