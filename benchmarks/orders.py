"""Seeded cabinet orders, written as a stream: one {"name", "problem"} a line.

python -m benchmarks.orders --seed 1 --orders 60 > stream.jsonl
python -m benchmarks.orders --orders 1 --cabinets 500 500 > large.jsonl
"""

import argparse
import json
import random
from collections import Counter
from collections.abc import Iterator
from typing import Any

BOARD = 18  # thickness, mm
PLATE = {"id": "board", "length": 2800, "width": 2070, "cost": 1}
PLATE_AREA = 2800 * 2070
SMALLEST_LEFTOVER = {"min_length": 400, "min_width": 150}
SAW = {"kerf": 4, "trim": 10, "stages": 3, "trimming": True, "first_cut": "any"}
WIDTHS = (300, 400, 450, 500, 600, 600, 800, 900, 1000)
MADE_TO_MEASURE = 0.25  # the share of cabinets whose width is no standard one
SMALL = (1, 6)  # cabinets in an order

Line = tuple[str, int, int, bool]  # name, length, width, can_rotate


def cabinet(rng: random.Random) -> Counter[Line]:
    """The parts of one base, drawer, wall or tall cabinet. What shows keeps to the grain."""
    kind = rng.choices(("base", "drawer", "wall", "tall"), (4, 2, 4, 1.5))[0]
    width = rng.randint(250, 1000) if rng.random() < MADE_TO_MEASURE else rng.choice(WIDTHS)
    height, depth, shelves = {
        "base": (720, 560, 1),
        "drawer": (720, 560, 0),
        "wall": (rng.choice((360, 600, 720, 900)), rng.choice((300, 330)), rng.randint(1, 2)),
        "tall": (rng.randrange(1900, 2300, 20), rng.choice((350, 580)), rng.randint(3, 5)),
    }[kind]
    inside, on_worktop = width - 2 * BOARD, kind in ("base", "drawer")
    parts: Counter[Line] = Counter()
    parts["side", height, depth, False] = 2
    parts["deck", inside, depth, True] = 1 if on_worktop else 2
    parts["shelf", inside - 2, depth - 20, True] = shelves
    parts["rail", inside, 100, True] = 2 * on_worktop
    parts["plinth", width, 150, False] = int(kind != "wall")
    if kind == "drawer":
        drawers = rng.randint(2, 4)
        parts["front", height // drawers - 4, width - 4, False] = drawers
        parts["drawer-back", inside - 87, 140, True] = drawers
    else:
        doors = 1 if width <= 600 else 2
        parts["door", height - 4, width // doors - 4, False] = doors
    return +parts


def order(rng: random.Random, cabinets: int) -> dict[str, Any]:
    """A Problem with the parts of so many cabinets."""
    lines: Counter[Line] = Counter()
    for _ in range(cabinets):
        lines.update(cabinet(rng))
    parts = [
        {"id": f"{name}-{n}", "length": x, "width": y, "quantity": count, "can_rotate": turns}
        for n, ((name, x, y, turns), count) in enumerate(lines.items(), 1)
    ]
    return {"parts": parts, "stock": [PLATE], "saw": SAW}


def stream(seed: int, orders: int, cabinets: tuple[int, int] = SMALL) -> Iterator[dict[str, Any]]:
    rng = random.Random(seed)
    for number in range(1, orders + 1):
        yield {"name": f"order-{number}", "problem": order(rng, rng.randint(*cabinets))}


def main() -> None:
    parser = argparse.ArgumentParser(description="Write a stream of cabinet orders.")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--orders", type=int, default=60)
    parser.add_argument("--cabinets", type=int, nargs=2, default=SMALL, metavar=("FEWEST", "MOST"))
    args = parser.parse_args()
    for case in stream(args.seed, args.orders, tuple(args.cabinets)):
        print(json.dumps(case))


if __name__ == "__main__":
    main()
