from app.solver.kernels.recreate.arrays import TOUCHED, TRIAL
from app.solver.kernels.recreate.removal import ruin
from tests.solver.kernels.recreate.plans import Plan, exposed
from tests.solver.kernels.twins import seeded


def test_ruin_lists_every_part_that_it_takes_and_every_sheet_that_it_changes():
    for rng in seeded(50):
        plan = Plan(rng, 3, refit=rng.random() < 0.5).begun()
        demand, placed, before = plan.demand(), plan.placed(), plan.used()
        trial = exposed(ruin)(*plan.arrays, plan.state)
        plan.check()
        assert plan.demand() == demand and plan.placed() < placed
        assert sorted(plan.lists[TRIAL, :trial]) == sorted(demand - plan.placed())
        after = plan.used()
        changed = [at for at in before if before[at] != after.get(at)]
        assert sorted(plan.lists[TOUCHED, : plan.state["touched"]]) == changed
