import random
from types import SimpleNamespace

import pytest

from app.solver.batches import Limits, Load, divide
from app.solver.core.control import Control
from app.solver.kernels.batching import plates_for
from app.solver.params import BATCHES

PRICES = {"oak": 90, "ash": 60, "white": 25, "back": 10}


def random_loads(rng, count):
    return [
        Load(
            parts=rng.randint(1, 40),
            area=rng.randint(1, 30),
            due=rng.choice([None, *range(700_000, 700_012)]),
            plates={
                code: rng.uniform(0.05, 2) for code in rng.sample([*PRICES], rng.randint(1, 3))
            },
        )
        for _ in range(count)
    ]


def estimate(batch):
    areas = {code: sum(load.plates.get(code, 0) for load in batch) for code in PRICES}
    state = SimpleNamespace(**vars(BATCHES))
    return sum(PRICES[code] * plates_for.py_func(area, state) for code, area in areas.items())


@pytest.mark.parametrize("seed", range(12))
def test_each_order_is_in_one_batch_within_the_limits(seed):
    rng = random.Random(seed)
    loads = random_loads(rng, rng.choice([1, 2, 9, 30]))
    limits = Limits(rng.choice([40, 100]), rng.choice([30, 500]), rng.choice([0, 3, 99]))
    division = divide(loads, PRICES, limits, Control(), seed)
    assert sorted(at for batch in division.batches for at in batch) == list(range(len(loads)))
    batches, earliest = [[loads[at] for at in batch] for batch in division.batches], []
    for batch in batches:
        assert sum(load.parts for load in batch) <= limits.parts
        assert sum(load.area for load in batch) <= limits.area
        dates = [load.due for load in batch if load.due] or [10**6]
        assert max(dates) - min(dates) <= limits.days
        earliest.append(min(dates))
    assert earliest == sorted(earliest)
    assert sum(map(estimate, batches)) == pytest.approx(division.estimate)
    assert division.estimate <= division.in_turn * (1 + 1e-9)


def test_orders_of_one_material_come_together():
    loads = [Load(1, 1, None, {code: 0.1}) for _ in range(3) for code in PRICES]
    division = divide(loads, PRICES, Limits(parts=3), Control(), 0)
    assert division.batches == [[at, at + 4, at + 8] for at in range(4)]
    assert (division.estimate, division.in_turn) == (185, 3 * 185)


def test_a_cancelled_division_fills_the_batches_in_turn():
    control = Control()
    control.cancel()
    loads = [Load(1, 1, None, {code: 0.2}) for _ in range(2) for code in PRICES]
    assert divide(loads, PRICES, Limits(parts=4), control, 0).batches == [
        [0, 1, 2, 3],
        [4, 5, 6, 7],
    ]
