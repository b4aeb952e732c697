"""The start of the two-stage knapsack models."""

import random

import pytest

from app.solver import Control
from app.solver.models.frames import Frame
from app.solver.models.strip_start import improve_strips
from tests.solver.cases import instance_of, problem


@pytest.mark.parametrize("seed", range(12))
def test_the_strips_can_be_cut(seed):
    rng = random.Random(seed)
    scale, trimming = rng.choice([1, 100.001]), seed % 2 == 0

    def side():
        return round(rng.randint(3, 12) * scale, 3)

    parts = [(side(), side(), rng.randint(1, 4), rng.random() < 0.5) for _ in range(8)]
    sheet = (round(31 * scale) + 1, round(23 * scale))
    saw = {"stages": 2, "trimming": trimming}
    instance = instance_of(problem(parts, [sheet], variant="knapsack", saw=saw))
    frame = Frame(instance, 0, rng.randint(0, 1))
    strips = improve_strips(frame, [], Control(), seed)
    assert strips
    assert sum(frame.heights[strip].max() for strip in strips) <= frame.height
    assert all(frame.widths[strip].sum() <= frame.width for strip in strips)
    assert trimming or all(len(set(frame.heights[strip])) == 1 for strip in strips)
    assert all(
        n <= instance.demand[part_type] for part_type, n in frame.tree(strips).counts.items()
    )


def test_two_low_strips_replace_a_tall_one():
    case = problem([(10, 7, 1), (5, 5, 4)], [(10, 10)], variant="knapsack", saw={"stages": 2})
    assert improve_strips(Frame(instance_of(case), 0, 1), [[0]], Control(), 0) == [[1, 1], [1, 1]]
