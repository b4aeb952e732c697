"""Pricing a rack as a whole, against trying every load on every piece."""

import random

import numpy as np
import pytest

from app.solver import solve
from app.solver.core.grid import Grid
from app.solver.search.columns.pricing import Pricer
from app.solver.search.exact.rack import price_rack
from tests.brute import Cutter, optimum, subsets
from tests.solver.cases import instance_of, problem
from tests.solver.search.test_pricing import plain_best, random_instance


def on_a_rack(seed, pieces):
    """Large sizes are rounded in the tables, and those with decimals on the grid too."""
    rng = random.Random(seed)
    unit, hair = rng.choice([(1, 0), (100, 1), (100, 0.001)])

    def side(least, most):
        return round(rng.randint(least, most) * unit + rng.randint(0, 60) * hair, 3)

    parts = [(side(2, 7), side(2, 6), rng.randint(1, 2), rng.random() < 0.4) for _ in range(3)]
    sizes = [(side(3, 14), side(3, 9)) for _ in range(pieces)]
    rack = [(x, y, 1, round(x * y / unit**2 * rng.uniform(0.9, 1.1), 2)) for x, y in sizes]
    saw = {
        "kerf": rng.choice([0, 0.25]) * unit,
        "stages": rng.choice([1, 2, 3, 4, None]),
        "trimming": rng.random() < 0.6,
        "first_cut": rng.choice(["any", "along_length", "along_width"]),
    }
    saw["trimming"] |= saw["stages"] == 1
    return problem(parts, [(20 * unit, 12 * unit, None, 500), *rack], saw=saw, deterministic=True)


def finish(search):
    while True:
        try:
            next(search)
        except StopIteration as end:
            return end.value


@pytest.mark.parametrize("seed", range(40))
def test_one_table_gives_the_best_pattern_of_every_sheet(seed):
    rng = random.Random(seed)
    while (instance := random_instance(rng)).spans_only:
        pass
    values = np.array([rng.randint(0, 50) for _ in instance.demand])
    pricer = Pricer(instance, Grid.of(instance), np.zeros(1, np.int32))
    plain = [plain_best(instance, values, tuple(size)) for size in instance.sheets.tolist()]
    assert pricer.price_rack(values).ceilings == plain


@pytest.mark.parametrize("effort", [0, 10])
@pytest.mark.parametrize("seed", range(15))
def test_one_search_bounds_every_piece_within_the_quantities(seed, effort):
    order, rng = on_a_rack(seed, 8), np.random.default_rng(seed)
    instance = instance_of(order)
    cutter = Cutter([parts[0] for parts in instance.part_types], order.saw)
    values, truth = rng.integers(1, 1000, len(instance.demand)), []
    for sheet in instance.stock:
        size = order.usable_box(sheet)[2:]
        loads = (c for c in subsets(instance.demand.tolist()) if cutter.can_cut(c, size))
        truth.append(max(values @ load for load in loads))
    charges = (np.array(truth) * rng.uniform(0.7, 1.3, len(truth))).astype(np.int64)
    sheets = np.arange(len(truth))
    ceilings, _, _ = finish(price_rack(instance, sheets, values, charges, 5000, effort))
    assert (ceilings >= truth).all()
    assert not effort or (ceilings == np.maximum(truth, charges)).all()


@pytest.mark.parametrize("seed", range(12))
def test_the_bound_on_a_rack_is_true_and_near(seed):
    order = on_a_rack(seed, [20, 80][seed % 2])
    plan, least = solve(order), float(optimum(order).cost)
    assert 0.9 * least <= plan.bound <= least * (1 + 1e-9)
    assert plan.objective <= 1.01 * least
