"""Jobs from orders take a goal."""

from tests.api.shop import Shop, fields_of


def test_a_limit_on_cost_leaves_the_rest_of_the_order_open(shop):
    shop.plate()
    order = shop.order(quantity=3)
    plan = shop.plan(order, goal={"max_cost": 25})
    assert (plan["status"], plan["objective"]) == ("partial", 20)
    assert "max_cost of 25" in plan["unplaced"][0]["reason"]
    shop.cut(plan)
    assert (shop.now(order)["state"], shop.now(order)["parts"][0]["cut"]) == ("open", 2)


def test_the_objective_is_the_goals(shop):
    shop.plate()
    plan = shop.plan(shop.order(quantity=3), goal={"minimise": "cut_length"})
    assert plan["objective"] == plan["summary"]["cut_length"] == 3 * 500


def test_surplus_parts_complete_the_order_and_no_more(shop):
    shop.put(leftovers=None)
    shop.plate()
    order = shop.order(500)
    plan = shop.plan(order, goal={"minimise": "waste", "overproduction": True}, time_limit=10)
    assert [row["quantity"] for row in plan["surplus"]] == [1]
    shop.cut(plan)
    assert (shop.now(order)["state"], shop.now(order)["parts"][0]["cut"]) == ("completed", 1)
    shop.audit()


def test_a_goal_that_cannot_be_served_is_refused_before_it_is_queued(shop):
    orders = [shop.order()["id"], Shop(shop.http).order()["id"]]
    error = shop.call("POST", "jobs", {"orders": orders, "goal": {"max_cost": 25}}, 422)
    assert fields_of(error) == ["goal"]
    assert "among 2 materials" in error["errors"][0]["cause"]
