from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Problem
from app.domain.cutting.summary import summarise
from tests.domain.orders import order, part, sheet
from tests.domain.shelves import box, cut, shelf_pattern, shelf_problem


def test_every_figure_counts_every_sheet():
    summary = summarise(Problem(**shelf_problem()), [Pattern(**shelf_pattern())], 0.12345)
    assert summary.model_dump() == {
        "sheets": 2,
        "by_stock": [{"stock_id": "plate", "sheets": 2, "cost": 26.4}],
        "parts": 4,
        "sheet_area": 528,
        "part_area": 88,
        "leftover_area": 200,
        "waste_area": 240,
        "yield_percent": 16.67,
        "cuts": 8,
        "cut_length": 68,
        "cycles": 2,
        "fence_settings": 8,
        "banding": [],
        "seconds": 0.123,
    }


def test_decimals_add_up_exactly_and_unused_stock_is_not_listed():
    problem = order([part(0.1, 0.1, 3), part(0.2, 0.1, 3)], [sheet(9, 9), sheet(0.3, 0.1)])
    parts = [
        box(0, 0, 0.1, 0.1, part_id="a", rotated=False),
        box(0.1, 0, 0.2, 0.1, part_id="b", rotated=False),
    ]
    cuts = [cut(1, 0.1, 0.1, 0.1, 0)]
    pattern = Pattern(stock_id="B", count=1, length=0.3, width=0.1, parts=parts, cuts=cuts)
    summary = summarise(problem, [pattern] * 3, 0)
    assert (summary.waste_area, summary.yield_percent, summary.cut_length) == (0, 100, 0.3)
    assert [(use.stock_id, use.sheets, use.cost) for use in summary.by_stock] == [("B", 3, 0.09)]


def test_a_plan_without_patterns_yields_nothing():
    summary = summarise(Problem(**shelf_problem()), [], 0)
    assert (summary.sheets, summary.by_stock, summary.yield_percent) == (0, [], 0)
