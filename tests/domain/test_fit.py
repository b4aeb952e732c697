from hypothesis import given, settings

from app.domain.cutting.fit import racks, reasons
from tests.brute import optimum
from tests.domain.orders import order, part, sheet
from tests.strategies import problems


def test_each_unplaced_part_gets_its_own_reason():
    parts = [part(5, 5), part(5, 15), part(20, 5), part(30, 30), part(5, 5, material="oak")]
    problem = order(parts, [sheet(20, 10, quantity=0)], saw={"trim": 1})
    expected = ["ran out", "if it could rotate", "Reduce the trim", "too large", "no stock"]
    for row, reason, words in zip(
        problem.parts, reasons(problem, problem.parts), expected, strict=True
    ):
        assert (f'Part "{row.id}"' in reason) == ("fits no sheet" in reason)
        assert words in reason


@settings(derandomize=True, deadline=None, max_examples=100)
@given(problems())
def test_a_part_fits_just_when_the_brute_force_can_cut_it(problem):
    by_material = racks(problem, problem.stock)
    for row in problem.parts:
        alone = problem.model_copy(update={"parts": [row.model_copy(update={"quantity": 1})]})
        fits = by_material[row.material].sheet_for(row) is not None
        assert fits == (optimum(alone).cost is not None)
