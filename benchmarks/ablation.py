"""Solve generated orders with and without a search that serves only one kind of order.

python -m benchmarks.ablation [--write] [--deterministic] [--orders N]
"""

import argparse
import random
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest.mock import patch

from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.solver import solve
from app.solver.search import portfolio
from benchmarks import orders
from benchmarks.report import machine, table, write_section

PAGE = Path(__file__).parents[1] / "docs/contributor/benchmarks.md"
SECONDS = 5
# Three common formats of chipboard, within 3% of each other by the square metre.
FORMATS = [
    {"id": "full", "length": 2800, "width": 2070, "cost": 58.0},
    {"id": "narrow", "length": 2750, "width": 1830, "cost": 49.6},
    {"id": "small", "length": 2440, "width": 1220, "cost": 30.2},
]
# The usual formats of sheet steel, at one price by weight.
METAL = [
    {"id": "small", "length": 2000, "width": 1000, "cost": 32},
    {"id": "medium", "length": 2500, "width": 1250, "cost": 50},
    {"id": "large", "length": 3000, "width": 1500, "cost": 72},
]


def rip_and_cross(rng: random.Random) -> dict[str, Any]:
    """Cabinets in a wood grain, on a saw that rips strips and cuts them across, and no more."""
    problem = orders.order(rng, rng.randint(3, 20))
    parts = [part | {"can_rotate": False} for part in problem["parts"]]
    saw = orders.SAW | {"stages": 2, "trimming": False, "first_cut": "along_length"}
    return problem | {"parts": parts, "saw": saw}


def series(rng: random.Random) -> dict[str, Any]:
    """A few cabinets, each made 20 to 200 times, from plates of three formats."""
    problem, copies = orders.order(rng, rng.randint(1, 4)), rng.randint(20, 200)
    parts = [part | {"quantity": part["quantity"] * copies} for part in problem["parts"]]
    return problem | {"parts": parts, "stock": FORMATS}


def blanks(rng: random.Random) -> dict[str, Any]:
    """Large sheet-metal blanks, 20 to 100 of each, from sheets of three formats."""
    parts = [
        {
            "id": f"blank-{number}",
            "length": rng.randrange(400, 1400, 5),
            "width": rng.randrange(300, 900, 5),
            "quantity": rng.randint(20, 100),
            "can_rotate": True,
        }
        for number in range(rng.randint(10, 40))
    ]
    return {"parts": parts, "stock": METAL, "saw": {"stages": 2}}


Generate = Callable[[random.Random], dict[str, Any]]
TRIALS = [("equal widths", rip_and_cross), ("mixed stock", series), ("mixed stock", blanks)]


def compare(search: str, generate: Generate, count: int, deterministic: bool) -> list[str]:
    rest = [entry for entry in portfolio.PORTFOLIO if entry.name != search]
    assert len(rest) < len(portfolio.PORTFOLIO)
    pairs: list[tuple[Plan, Plan]] = []
    for seed in range(count):
        fields = generate(random.Random(seed))
        problem = Problem(**fields, time_limit=SECONDS, deterministic=deterministic)
        with patch.object(portfolio, "PORTFOLIO", rest):
            without = solve(problem)
        pairs.append((solve(problem), without))
        print(search, seed, *((p.objective, p.bound) for p in pairs[-1]), file=sys.stderr)

    def both(figure: Callable[[Plan], float]) -> str:
        return " / ".join(f"{sum(map(figure, plans)):,.0f}" for plans in zip(*pairs, strict=True))

    cheaper = sum(ours.objective < other.objective for ours, other in pairs)
    dearer = sum(ours.objective > other.objective for ours, other in pairs)
    return [
        search,
        f"{count}: {generate.__doc__}",
        both(lambda plan: plan.objective),
        f"{cheaper} / {dearer}",
        both(lambda plan: plan.status == "optimal"),
        both(lambda plan: plan.summary.seconds) + " s",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="put the outcome in the docs")
    parser.add_argument("--deterministic", action="store_true", help="for a busy machine")
    parser.add_argument("--orders", type=int, default=16)
    args = parser.parse_args()
    rows = [compare(*trial, args.orders, args.deterministic) for trial in TRIALS]
    heads = "Search|Orders|Cost: with / without|Cheaper / dearer with it|Proved|Time"
    text = f"Measured on {machine()}.\n\n{table(heads, rows)}"
    print(text)
    if args.write:
        write_section(PAGE, text, "ablation")


if __name__ == "__main__":
    main()
