"""The dynamic program against its plain twin, and the bounds that rest on it."""

import itertools
import random
from functools import cache

import numpy as np
import pytest

from app.solver.core.bounds import cost_bound
from app.solver.core.grid import Grid
from app.solver.search.columns.pricing import Pricer
from tests.solver.cases import instance_of, problem


def plain_best(instance, values, size):
    """The most valuable pattern, by trying every cut of every piece."""
    orientations = list(
        zip(instance.orientations.tolist(), values[instance.type_of].tolist(), strict=True)
    )

    @cache
    def best(piece, axis, stages):
        along, across = piece[axis], piece[1 - axis]
        value = 0
        for extent in range(1, along + 1):
            slice_, rest = [across, across], [across, across]
            slice_[axis], rest[axis] = extent, along - extent
            if stages > 1:
                first = best(tuple(slice_), 1 - axis, stages - 1)
            else:
                spare = 0 if instance.exact else across
                first = max(
                    (
                        v
                        for s, v in orientations
                        if s[axis] == extent and 0 <= across - s[1 - axis] <= spare
                    ),
                    default=0,
                )
            value = max(value, first + best(tuple(rest), axis, stages))
        return value

    return max(best(size, axis, min(instance.stages, 14)) for axis in instance.first_axes)


def random_instance(rng):
    parts = [(rng.randint(1, 7), rng.randint(1, 7), 300, rng.random() < 0.3) for _ in range(5)]
    saw = {
        "stages": rng.choice([1, 2, 3, 4, 5, 8, 9, None]),
        "trimming": rng.random() < 0.5,
        "first_cut": rng.choice(["any", "along_length", "along_width"]),
    }
    stock = [(7, 7), (rng.randint(8, 17), rng.randint(8, 17))]
    return instance_of(problem([*parts, (7, 7, 300)], stock, saw=saw))


@pytest.mark.parametrize("seed", range(60))
def test_pricing_finds_the_best_pattern(seed):
    rng = random.Random(seed)
    instance = random_instance(rng)
    values = np.array([area * rng.randint(8, 12) for area in instance.areas])
    priced = Pricer(instance, Grid.of(instance), np.zeros(1, np.int32)).price(
        values, instance.stages, variants=3
    )
    assert priced.ceilings == [
        plain_best(instance, values, tuple(size)) for size in instance.sheets.tolist()
    ]
    assert max(value for value, _ in priced.trees) == max(priced.ceilings)
    for value, tree in priced.trees:
        assert value == sum(values[part_type] * count for part_type, count in tree.counts.items())


@pytest.mark.parametrize("seed", range(40))
def test_a_floor_hides_only_patterns_below_it(seed):
    instance = random_instance(random.Random(seed))
    pricer = Pricer(instance, Grid.of(instance), np.zeros(1, np.int32))
    values = np.array(instance.areas)
    ceilings = pricer.price(values, instance.stages).ceilings
    floor = max(ceilings) - 1
    floored = pricer.price(values, instance.stages, floor=floor).ceilings
    assert floored == [max(floor, ceiling) for ceiling in ceilings]


@pytest.mark.parametrize("seed", range(30))
def test_a_grid_rounded_down_bounds_from_above_and_one_rounded_up_from_below(seed):
    rng = random.Random(seed)
    instance = random_instance(rng)
    values, halt = np.array(instance.areas), np.zeros(1, np.int32)
    exact, down, up = (
        Pricer(instance, grid, halt).price(values, instance.stages).ceilings
        for grid in (Grid.of(instance), Grid.of(instance, False, 7), Grid.of(instance, True, 6))
    )
    assert all(low <= true <= high for low, true, high in zip(up, exact, down, strict=True))


@pytest.mark.parametrize("seed", range(40))
def test_the_cost_bound_is_the_cheapest_choice_of_whole_sheets(seed):
    rng = random.Random(seed)
    stock = [(9, 9, rng.randint(1, 4), rng.randint(0, 9)) for _ in range(3)]
    instance = instance_of(problem([(1, 1, 5)], stock))
    weight, capacities = rng.randint(1, 12), [rng.randint(0, 12) for _ in stock]
    choices = itertools.product(*(range(n + 1) for n in instance.supply))
    least = min(
        (np.dot(c, instance.costs) for c in choices if np.dot(c, capacities) >= 5 * weight),
        default=None,
    )
    assert cost_bound(instance, [weight], capacities) == least
    hurried = cost_bound(instance, [weight], capacities, effort=0)
    assert hurried is None if least is None else hurried <= least
