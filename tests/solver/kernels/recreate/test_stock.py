from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.recreate.stock import choose_new_sheet, refit
from tests.solver.kernels.recreate.plans import Plan, exposed
from tests.solver.kernels.twins import extent, seeded, within


def test_a_new_sheet_is_any_that_is_spare_affordable_and_large_enough():
    for rng in seeded(100):
        plan, room = Plan(rng, axis=1).begun(), rng.choice([0, 0.25, 0.5, 1])
        plan.part_types["left"] = 1
        plan.state["budget"] = plan.cost() + room
        plan.stocks["spare"] = [rng.randint(0, 1) for _ in plan.stocks]
        allowed = [
            (1, number, 1, 2)  # the first unused place, the stock, the saw's axis, the part
            for number, stock in enumerate(plan.stocks)
            if stock["spare"] and stock["cost"] <= room
            if within(plan.sizes[2], plan.stock_size(number))
        ]
        arrays = plan.sheets, plan.orientations, plan.stocks, plan.part_types[2], plan.state
        assert exposed(choose_new_sheet)(*arrays) in (allowed or [(NOT_FOUND,) * 4])


def test_refit_mostly_takes_the_cheapest_stock_that_holds_the_parts():
    cheapest = []
    for rng in seeded(150):
        plan = Plan(rng).begun()
        tree, axis, _ = plan.used()[0]
        holding = [
            n for n in range(3) if within(extent(tree, axis, plan.sizes), plan.stock_size(n))
        ]
        moved = exposed(refit)(plan.row, plan.sheet, plan.stocks, plan.state)
        plan.check()
        assert moved == (plan.sheet["stock"] != 2)
        if len(holding) > 1:
            cheapest.append(plan.sheet["stock"] == holding[0])
    assert 0.8 < sum(cheapest) / len(cheapest) < 1
