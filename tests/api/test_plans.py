from xml.etree import ElementTree

from app.api.schemas.plans import StoredPlan
from app.domain.cutting.problem import Problem
from tests.deployment import WAIT, small_order


def test_a_plan_is_served_as_its_schema_says(offcut):
    job = offcut.submit(small_order(), WAIT)
    plan = offcut.plan(job)
    assert StoredPlan.model_validate(plan).model_dump(mode="json") == plan
    assert (plan["id"], plan["job_id"], plan["state"]) == (job["plan_id"], job["id"], "proposed")
    assert (plan["status"], plan["objective"], plan["gap"]) == ("optimal", 20, 0)
    assert sum(pattern["count"] * len(pattern["parts"]) for pattern in plan["patterns"]) == 6


def test_the_list_has_a_plans_figures_without_its_patterns(offcut):
    plan = offcut.solve(small_order())
    entry = offcut.http.get("/v1/plans").json()["items"][0]
    own = {"orders": [], "order_count": 0, "as_planned": None}
    assert entry == {key: plan[key] for key in entry.keys() - own.keys()} | own
    assert "summary" in entry and "patterns" not in entry


def test_the_problem_comes_back_exactly(offcut):
    problem = small_order(
        parts=[{"id": "Tür „7“ 🚪", "length": 0.100001, "width": 0.3}],
        stock=[{"id": "board", "length": 1, "width": 0.5}],
        saw={"stages": None, "trim": {"left": 0.01}},
        unit="m",
    )
    plan = offcut.solve(problem)
    stored = offcut.http.get(f"/v1/plans/{plan['id']}/problem").json()
    assert Problem.model_validate(stored) == Problem.model_validate(problem)
    (part,) = plan["patterns"][0]["parts"]
    assert (part["part_id"], part["length"]) == ("Tür „7“ 🚪", 0.100001)


def test_too_little_stock_gives_a_partial_plan(offcut):
    for sheets, missing in [(1, 2), (0, 6)]:
        stock = [{"id": "board", "length": 1000, "width": 500, "quantity": sheets}]
        plan = offcut.solve(small_order(stock=stock))
        assert (plan["status"], len(plan["patterns"])) == ("partial", sheets)
        assert [(row["part_id"], row["quantity"]) for row in plan["unplaced"]] == [
            ("side", missing)
        ]


def test_the_drawing_is_an_svg_that_names_the_parts(offcut):
    plan = offcut.solve(small_order())
    reply = offcut.http.get(f"/v1/plans/{plan['id']}/export/svg")
    assert reply.headers["Content-Type"] == "image/svg+xml"
    assert "side" in "".join(ElementTree.fromstring(reply.content).itertext())
