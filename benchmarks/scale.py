"""Measures small and very large orders of our own making, for docs/contributor/benchmarks.md.

python -m benchmarks.scale
"""

import random
import resource
import statistics
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

from app.domain.cutting.problem import Problem
from benchmarks.orders import PLATE_AREA, SMALLEST_LEFTOVER, order
from benchmarks.report import machine, table, write_section
from benchmarks.service import ROOT, Service, running_service

TIME_LIMIT = 5


def order_of(parts: int, seed: int = 1) -> dict[str, Any]:
    """Cabinets, cut off at exactly so many parts."""
    problem = order(random.Random(seed), 2 + parts // 5)
    lines = []
    for line in problem["parts"]:
        if quantity := min(line["quantity"], parts):
            lines.append(line | {"quantity": quantity})
            parts -= quantity
    return problem | {"parts": lines, "time_limit": TIME_LIMIT}


def solve_alone(parts: int) -> list[str]:
    """In a process of its own, so that the peak memory is this order's."""
    from app.solver import Control, solve, warm_up

    problem = Problem.model_validate(whole_cabinets(parts))
    warm_up()
    steps: list[Any] = []
    plan = solve(problem, Control(steps.append))
    return [
        f"{plan.summary.parts:,}",
        f"{len(problem.parts):,}",
        f"{steps[0].elapsed:.3f} s",
        f"{plan.objective:,} / {plan.bound:,}",
        f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB",
    ]


def whole_cabinets(parts: int) -> dict[str, Any]:
    sample = order(random.Random(1), 500)
    each = sum(line["quantity"] for line in sample["parts"]) / 500
    return order(random.Random(1), round(parts / each)) | {"time_limit": TIME_LIMIT}


def timed(service: Service, problem: dict[str, Any]) -> tuple[float, Any]:
    started = time.perf_counter()
    plan = service.plan({"problem": problem})
    return time.perf_counter() - started, plan


def rack(share: float) -> list[dict[str, Any]]:
    rng = random.Random(2)
    sizes = [(rng.randint(400, 2700), rng.randint(150, 900)) for _ in range(2000)]
    return [
        {"id": f"leftover-{n}", "length": x, "width": y, "quantity": 1, "trim": 0}
        | {"cost": round(share * x * y / PLATE_AREA, 6)}
        for n, (x, y) in enumerate(sizes)
    ]


def through_the_service() -> list[list[str]]:
    with running_service() as service:
        times = [timed(service, order_of(10, seed))[0] for seed in range(50)]
        spread = f"median {statistics.median(times):.3f} s, slowest {max(times):.3f} s"
        rows = [["50 orders of ten parts", spread, ""]]
        problem = order_of(200) | {"leftovers": SMALLEST_LEFTOVER}
        for words, extra in (
            ("no rack", []),
            ("2,000 leftovers at half price", rack(0.5)),
            ("2,000 leftovers at full price", rack(1)),
        ):
            seconds, plan = timed(service, problem | {"stock": problem["stock"] + extra})
            took = f"{seconds:.2f} s, of which solving {plan['summary']['seconds']:.2f} s"
            rows.append([f"200 parts, {words}", took, f"{plan['objective']:.2f}"])
    return rows


def main() -> None:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        large = list(pool.map(solve_alone, (1000, 2500, 25_000)))
    blocks = [
        f"Measured on {machine()}.",
        table("Parts|Part types|First plan after|Plates / bound|Peak memory", large),
        table("Over HTTP, warm|Job sent to plan fetched|Cost, in plates", through_the_service()),
    ]
    print(text := "\n\n".join(blocks))
    write_section(ROOT / "docs/contributor/benchmarks.md", text, "scale")


if __name__ == "__main__":
    main()
