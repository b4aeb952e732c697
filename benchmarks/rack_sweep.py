"""Compares charge shares and handling areas on generated streams, with the solver in-process.

python -m benchmarks.rack_sweep --shares 0 0.2 0.5 0.9 --handling-areas 30000 60000
"""

import argparse
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from app.domain.cutting.problem import Problem
from app.planning.inventory.costs import Tariff
from app.solver import solve
from benchmarks.orders import PLATE, PLATE_AREA, SMALLEST_LEFTOVER, stream

PRICE = 100  # of a plate
TARIFF = Tariff(PRICE / PLATE_AREA, PLATE_AREA)


@dataclass
class Shop:
    """Cuts orders one after another from new plates and its own rack."""

    share: float
    handling_area: float
    time_limit: float
    rack: list[tuple[float, float]] = field(default_factory=list)
    plates: int = 0
    leftovers_used: int = 0
    part_area: float = 0

    @property
    def waste(self) -> float:
        """In plates. It tells close settings apart sooner than whole plates do."""
        return self.plates - (self.part_area + sum(x * y for x, y in self.rack)) / PLATE_AREA

    def cut(self, order: dict[str, Any]) -> None:
        rack = {str(place): size for place, size in enumerate(self.rack)}
        settings = {
            "stock": [
                PLATE | {"cost": PRICE},
                *(self._stock(k, *size) for k, size in rack.items()),
            ],
            "leftovers": SMALLEST_LEFTOVER | {"handling_area": self.handling_area},
            "time_limit": self.time_limit,
        }
        made = []
        for pattern in solve(Problem.model_validate(order | settings)).patterns:
            if rack.pop(pattern.stock_id, None):
                self.leftovers_used += 1
            else:
                self.plates += pattern.count
            self.part_area += pattern.count * sum(p.length * p.width for p in pattern.parts)
            made += pattern.count * [(piece.length, piece.width) for piece in pattern.leftovers]
        self.rack = [*rack.values(), *made]

    def _stock(self, name: str, length: float, width: float) -> dict[str, Any]:
        size = {"length": length, "width": width}
        charge = TARIFF.leftover(length * width, self.share)
        return {"id": name, "quantity": 1, "trim": 0, "cost": charge} | size


def main() -> None:
    parser = argparse.ArgumentParser(description="Compare settings for the rack.")
    parser.add_argument("--shares", type=float, nargs="+", required=True)
    parser.add_argument("--handling-areas", type=float, nargs="+", required=True, help="in mm²")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3], help="one a stream")
    parser.add_argument("--orders", type=int, default=40, help="in each stream")
    parser.add_argument("--time-limit", type=float, default=0.12, help="seconds for each order")
    args = parser.parse_args()
    print("| Share | Handling area | Plates | Waste, in plates | Leftovers used | Pieces left |")
    print("|---|---|---|---|---|---|")
    for share, handling in product(args.shares, args.handling_areas):
        shops = [Shop(share, handling, args.time_limit) for _ in args.seeds]
        for shop, seed in zip(shops, args.seeds, strict=True):
            for case in stream(seed, args.orders):
                shop.cut(case["problem"])
        print(
            f"| {share:g} | {handling:,.0f} | {sum(shop.plates for shop in shops)}"
            f" | {sum(shop.waste for shop in shops):.1f}"
            f" | {sum(shop.leftovers_used for shop in shops)}"
            f" | {', '.join(str(len(shop.rack)) for shop in shops)} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
