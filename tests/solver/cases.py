"""Short ways to write and to generate problems."""

import random

from app.domain.cutting.problem import Problem
from app.solver.core.normalise import normalise


def problem(parts, stock, **fields):
    """Parts are (length, width, quantity[, can_rotate]); stock is (length, width[, n[, cost]])."""
    part_keys = ("length", "width", "quantity", "can_rotate", "value")
    stock_keys = ("length", "width", "quantity", "cost")
    return Problem.model_validate(
        {
            "parts": [
                {"id": f"p{n}", **dict(zip(part_keys, row, strict=False))}
                for n, row in enumerate(parts)
            ],
            "stock": [
                {"id": f"s{n}", **dict(zip(stock_keys, row, strict=False))}
                for n, row in enumerate(stock)
            ],
            **fields,
        }
    )


def instance_of(problem):
    return normalise(problem)[0]


def random_saw(rng):
    return {
        "kerf": rng.choice([0, 1, 3.2]),
        "trim": rng.choice([0, 5]),
        "stages": rng.choice([2, 3, 3, 4, 7, None]),
        "trimming": rng.random() < 0.7,
        "first_cut": rng.choice(["any", "along_length", "along_width"]),
    }


def workshop_order(seed, /, part_types=25, **fields):
    """An order too large for exact search, on a random saw and random stock."""
    rng = random.Random(seed)
    decimals = rng.choice([0, 0, 1, 6])

    def side(least, most):
        return round(rng.uniform(least, most), decimals)

    parts = [
        (side(60, 900), side(40, 500), rng.choice([1, 1, 2, 5, 30]), rng.random() < 0.5)
        for _ in range(part_types)
    ]
    stock = [(2440, 1220, rng.choice([None, None, 3]), 50)] + [
        (side(500, 2000), side(400, 1200), rng.choice([1, 2, None]), rng.randint(5, 45))
        for _ in range(rng.choice([0, 0, 2, 6]))
    ]
    return problem(parts, stock, **{"saw": random_saw(rng), **fields})


def with_saw_work(order, seed):
    """The order with a random mix of books, extras, fillers, matches and leftovers."""
    rng, fields = random.Random(seed), order.model_dump()
    parts = fields["parts"]
    fields["saw"] |= {
        "book": rng.choice([None, 1, 3, 5]),
        "cycle_cost": rng.choice([0, 0, 4, 80]),
        "cut_cost": rng.choice([0, 0.3]),
    }
    if rng.random() < 0.6:
        fields["leftovers"] = {"min_length": 400, "min_width": 150}
    if rng.random() < 0.6:
        for row in rng.sample(parts, len(parts) // 2):
            row |= {"extra": rng.choice([1, 4, 1000]), "value": rng.choice([0, 0, 0.5, 90])}
        parts.append({"id": "filler", "length": 300, "width": 80, "quantity": 0, "extra": 50})
        parts[-1]["value"] = rng.choice([0, 0.2])
    if rng.random() < 0.5:
        units = rng.choice([1, 3, 6])
        parts.append({"id": "drawer", "length": 140, "width": 796, "quantity": units + 1})
        parts.append({"id": "door", "length": 572.5, "width": 396, "quantity": 2 * units})
        fields["matches"] = [{"id": "m", "layout": ["drawer", ["door", "door"]], "quantity": units}]
    return Problem.model_validate(fields)
