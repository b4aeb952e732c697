"""Seeded orders of the sorts that shops cut, too large for exact search. Each is a Problem as JSON.

The quality tests and `benchmarks.versus` share them.
"""

import random
from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from benchmarks.orders import PLATE, SAW, order

Json = dict[str, Any]
Size = tuple[int, int]

KERF, TRIM = SAW["kerf"], SAW["trim"]
SHORTEST_SIDE = 120  # of a part cut from a known pattern
PLATES = [  # the smaller a plate, the dearer by area
    {"id": "full", "length": 2800, "width": 2070, "cost": 100},
    {"id": "long", "length": 2800, "width": 1250, "cost": 61},
    {"id": "small", "length": 2440, "width": 1220, "cost": 53},
]


def one_offs(rng: random.Random, parts: int) -> Json:
    """No two parts are alike, so a linear program has little to work with."""
    sizes = Counter((rng.randint(200, 1500), rng.randint(150, 900)) for _ in range(parts))
    return _problem(sizes)


def long_runs(rng: random.Random, part_types: int) -> Json:
    """Large parts in large quantities, where the choice of patterns decides."""
    sizes = [(rng.randint(400, 1600), rng.randint(300, 1000)) for _ in range(part_types)]
    return _problem(Counter({size: rng.randint(50, 400) for size in sizes}))


def mixed_stock(rng: random.Random, part_types: int) -> Json:
    return long_runs(rng, part_types) | {"stock": PLATES}


def glass(rng: random.Random, part_types: int) -> Json:
    """Panes from jumbo plates, of which only a strip at the end can be kept."""
    parts = [
        {
            "id": f"pane-{number}",
            "length": rng.randint(500, 1900),
            "width": rng.randint(300, 900),
            "quantity": rng.randint(1, 4),
            "can_rotate": True,
        }
        for number in range(part_types)
    ]
    return {
        "parts": parts,
        "stock": [{"id": "jumbo", "length": 6000, "width": 3210}],
        "saw": {"stages": 4, "trimming": False, "first_cut": "along_width"},
        "leftovers": {"min_length": 3210, "min_width": 100, "first_stage_only": True},
    }


def rack_sizes(rng: random.Random, pieces: int) -> list[Size]:
    return [(rng.randint(400, 2700), rng.randint(150, 900)) for _ in range(pieces)]


def roll(rng: random.Random, part_types: int) -> Json:
    stock = [{"id": "roll", "length": None, "width": PLATE["width"]}]
    return long_runs(rng, part_types) | {"variant": "strip_packing", "stock": stock}


def knapsack(rng: random.Random, parts: int, sheets: int) -> Json:
    """One-offs for fewer sheets than they need. A part is worth its area."""
    return one_offs(rng, parts) | {"variant": "knapsack", "stock": [PLATE | {"quantity": sheets}]}


def from_patterns(rng: random.Random, counts: list[int]) -> Json:
    """The parts of random three-stage patterns that waste nothing, each cut so many times.

    The optimum is `sum(counts)` plates: the patterns reach it, and the parts' area needs it.
    """
    sizes: Counter[Size] = Counter()
    for count in counts:
        for strip in _divide(rng, PLATE["width"] - 2 * TRIM, rng.randint(2, 3)):
            for length in _divide(rng, PLATE["length"] - 2 * TRIM, rng.randint(2, 4)):
                for width in _divide(rng, strip, rng.randint(1, 2)):
                    sizes[length, width] += count
    return _problem(sizes)


def _divide(rng: random.Random, size: int, pieces: int) -> list[int]:
    """Up to so many sizes that fill `size` exactly, with a kerf between each two."""
    pieces = min(pieces, (size + KERF) // (SHORTEST_SIDE + KERF))
    free = size + KERF - pieces * (SHORTEST_SIDE + KERF)
    marks = [0, *sorted(rng.randint(0, free) for _ in range(pieces - 1)), free]
    return [SHORTEST_SIDE + end - start for start, end in pairwise(marks)]


def _problem(sizes: Counter[Size]) -> Json:
    parts = [
        {"id": f"part-{n}", "length": length, "width": width, "quantity": quantity}
        for n, ((length, width), quantity) in enumerate(sizes.items(), 1)
    ]
    return {"parts": parts, "stock": [PLATE], "saw": SAW}


# Rolls and leftovers are no suites, because `benchmarks.peer` poses neither.
SUITES: dict[str, Callable[[random.Random], Json]] = {
    "cabinets": lambda rng: order(rng, rng.randint(10, 80)),
    "one-offs": lambda rng: one_offs(rng, rng.randint(60, 200)),
    "long-runs": lambda rng: long_runs(rng, rng.randint(15, 40)),
    "mixed-stock": lambda rng: mixed_stock(rng, rng.randint(15, 40)),
    "knapsack": lambda rng: knapsack(rng, rng.randint(60, 120), rng.randint(1, 4)),
}


def suite(name: str, cases: int, seed: int) -> list[Json]:
    """Cases as `{"name", "problem"}`. A longer suite begins with the cases of a shorter one."""
    return [
        {"name": f"{name}-{n}", "problem": SUITES[name](random.Random(f"{name} {seed} {n}"))}
        for n in range(1, cases + 1)
    ]
