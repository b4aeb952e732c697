"""A material holds its saw's limits."""

from app.domain.cutting.problem import Limit, Saw
from app.planning.inventory.materials import kept_settings
from tests.api.shop import RULES, fields_of

LIMITS = {"min_strip": 127, "max_strip": 508, "min_cross": 254, "min_waste": 25.4}
GLASS = {
    "saw": LIMITS | {"cut_through_defects": False},
    "leftovers": RULES["leftovers"] | {"last_sheet_only": True},
}


def test_a_put_lifts_only_the_limits_that_it_names(shop):
    first = shop.put(**GLASS)
    assert first["saw"].items() >= GLASS["saw"].items()
    assert shop.put() == first
    assert shop.put(saw={"kerf": 3})["leftovers"]["last_sheet_only"]
    lifted = shop.put(saw={"min_strip": None, "max_strip": 0, "cut_through_defects": True})["saw"]
    assert [lifted[name] for name in GLASS["saw"]] == [None, None, 254, 25.4, True]


def test_limits_that_stay_follow_a_new_unit(shop):
    shop.put(**GLASS)
    saw = shop.put(unit="in")["saw"]
    assert [saw[name] for name in LIMITS] == [5, 20, 10, 1]


def test_no_request_sets_one_limit_against_the_materials_other(shop):
    shop.put(**GLASS)
    job = {"orders": [shop.order()["id"]], "saw": {"min_strip": 600}}
    for error in shop.put(422, saw={"max_strip": 100}), shop.call("POST", "jobs", job, 422):
        assert fields_of(error) == ["saw"]
        assert "above the widest strip (`max_strip`)" in error["detail"]


def test_a_job_keeps_to_them_and_a_new_limit_makes_its_plan_stale(shop):
    shop.put(**GLASS)
    shop.plate()
    plan = shop.plan(shop.order(300, width=100))
    rules = shop.problem(plan)["materials"][shop.code]
    assert rules["saw"].items() >= GLASS["saw"].items()
    assert rules["leftovers"]["last_sheet_only"]
    assert plan["unplaced"] == []
    shop.put(saw={"min_waste": 30})
    assert shop.step(plan, "accept", status=409)["code"] == "stale_plan"


def test_a_setting_that_a_saw_gains_is_kept_by_a_put_that_leaves_it_out():
    class NextSaw(Saw):
        max_cut: Limit = None

    assert kept_settings(NextSaw) == {"max_cut", "cut_through_defects", *LIMITS}
