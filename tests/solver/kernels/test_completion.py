from functools import cache
from itertools import product

import numpy as np

from app.solver import solve
from app.solver.kernels.completion import STACK, STRIP, any_stages, two_stages
from tests.solver.cases import problem
from tests.solver.kernels.twins import (
    best_pattern,
    bounded_knapsack,
    combined,
    dot,
    possible_loads,
    random_sizes,
    seeded,
    unbounded_knapsack,
)

LENGTH, WIDTH = 6, 5
STAGES = 6  # as good as any number, on so small a sheet
BLOCKS = list(product(range(1, LENGTH + 1), range(1, WIDTH + 1)))


def random_parts(rng):
    sizes = sorted(random_sizes(rng, 3, 4), key=lambda size: size[1])
    return sizes, [rng.randint(1, 20) for _ in sizes], [rng.randint(1, 2) for _ in sizes]


def neighbours(x, y):
    """Each piece that can be put beside or above a block, with the size of both together."""
    beside = [((more, y), (x + more, y)) for more in range(1, LENGTH - x + 1)]
    return beside + [((x, more), (x, y + more)) for more in range(1, WIDTH - y + 1)]


def most_around(sizes, values):
    inside = best_pattern(sizes, values)

    @cache
    def rest(block):
        ways = [inside(piece, 0, STAGES) + rest(both) for piece, both in neighbours(*block)]
        return max(ways, default=0)

    return rest


def loads_around(sizes, copies):
    inside = possible_loads(sizes, range(len(sizes)), copies)

    @cache
    def rest(block):
        ways = [
            combined(inside(piece, 0, STAGES), rest(both), copies)
            for piece, both in neighbours(*block)
        ]
        return {(0,) * len(sizes)}.union(*ways)

    return rest


def blank(length=LENGTH, width=WIDTH):
    return np.zeros((width + 1, length + 1), np.int32)


def test_any_stages_is_exact_when_copies_are_plenty():
    for rng in seeded(15):
        sizes, values, _ = random_parts(rng)
        table = any_stages(np.array(sizes), np.array(values), np.full(3, 99), blank())
        rest = most_around(sizes, values)
        assert [table[y, x] for x, y in BLOCKS] == list(map(rest, BLOCKS))


def test_any_stages_lies_between_the_truth_and_the_bound_by_area():
    for rng in seeded(12):
        sizes, values, copies = random_parts(rng)
        table = any_stages(*map(np.array, (sizes, values, copies)), blank())
        rest, areas = loads_around(sizes, copies), [x * y for x, y in sizes]
        for x, y in BLOCKS:
            by_area = bounded_knapsack(areas, values, copies, LENGTH * WIDTH - x * y)
            assert max(dot(load, values) for load in rest((x, y))) <= table[y, x] <= by_area


def test_a_part_counts_although_a_shorter_one_is_worth_more():
    """Above a block of 5 × 1, both parts fit side by side. Two of the short one are not wanted."""
    table = any_stages(
        np.array([(2, 1), (3, 1)]), np.array([16, 13]), np.array([1, 1]), blank(5, 2)
    )
    assert table[1, 5] == 16 + 13


def test_the_table_does_not_prune_the_optimum_of_a_knapsack():
    """Two rows of 6 × 2 are worth 13 + 7 and 7 + 7."""
    parts = [(4, 2, 1, False, 7), (1, 2, 1, False, 13), (4, 3, 2, False, 9), (3, 2, 2, False, 7)]
    case = problem(parts, [(6, 4, 1)], variant="knapsack", saw={"stages": None}, deterministic=True)
    assert solve(case).bound >= 34


def test_two_stages_keeps_to_the_quantities_within_each_strip():
    for rng in seeded(20):
        (sizes, values, copies), exact = random_parts(rng), rng.random() < 0.5
        table = two_stages(*map(np.array, (sizes, values, copies)), LENGTH, WIDTH, exact)
        lengths, strip = [x for x, _ in sizes], {}
        for high, room in product(range(1, WIDTH + 1), range(LENGTH + 1)):
            allowed = [y == high if exact else y <= high for _, y in sizes]
            usable = np.multiply(copies, allowed)
            strip[high, room] = bounded_knapsack(lengths, values, usable, room)
        whole = [(high, strip[high, LENGTH]) for high in range(1, WIDTH + 1)]
        above = [unbounded_knapsack(whole, WIDTH - y) for y in range(WIDTH + 1)]
        for x, y in BLOCKS:
            heights = [y] if exact else range(y, WIDTH + 1)
            assert table[STRIP, y, x] == max(strip[h, LENGTH - x] + above[h] for h in heights)
            assert table[STACK, y, x] == above[y]
