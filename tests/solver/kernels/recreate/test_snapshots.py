from itertools import product

import pytest

from app.solver.kernels.recreate.arrays import BEST, WAITING
from app.solver.kernels.recreate.removal import ruin
from app.solver.kernels.recreate.snapshots import commit_or_undo, save_if_best
from tests.solver.kernels.recreate.plans import Plan, exposed
from tests.solver.kernels.twins import seeded


@pytest.mark.parametrize("accept", [False, True])
def test_a_step_is_kept_or_undone_as_a_whole(accept):
    for rng in seeded(30):
        plan = Plan(rng, 3, refit=True).begun()
        before = plan.used(), plan.demand()
        trial = exposed(ruin)(*plan.arrays, plan.state)
        expected = (plan.used(), plan.demand()) if accept else before
        arrays = plan.nodes, plan.sheets, plan.lists, plan.part_types, plan.stocks
        exposed(commit_or_undo)(*arrays, trial, accept, plan.state)
        plan.check()
        assert (plan.used(), plan.demand()) == expected
        waiting = plan.lists[WAITING, : plan.state["waiting"]]
        assert sorted(waiting) == sorted(plan.demand() - plan.placed())


@pytest.mark.parametrize("lead", list(product([-1, 0, 1], repeat=3)))
def test_the_best_plan_goes_by_missing_worth_then_cost_then_leftovers(lead):
    plan = Plan(next(seeded(1)), 2)
    plan.part_types["left"] = 1
    state = plan.begun().state
    state["best_missing"] = plan.part_types["worth"].sum() + lead[0] / 64
    state["best_cost"], state["best_gain"] = state["cost"] + lead[1] / 4, state["gain"] - lead[2]
    exposed(save_if_best)(plan.nodes, plan.sheets, plan.lists, plan.part_types, state)
    assert plan.used(BEST) == (plan.used() if lead > (0, 0, 0) else {})
