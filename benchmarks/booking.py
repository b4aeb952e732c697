"""Times accepting and completing one large plan, through the API.

python -m benchmarks.booking --sheets 80000
"""

import argparse
import time
from statistics import median

from benchmarks.service import Service, running_service

KEEPS_LEFTOVERS = 4  # every so many lines; a plan may leave 50,000


def _plan(service: Service, material: str, sheets: int, lines: int) -> str:
    """Each part takes a sheet, and each line gives a pattern."""
    rules = {"min_length": 300, "min_width": 300}
    service.call("PUT", f"/v1/materials/{material}", {"has_grain": True, "leftovers": rules})
    plate = {"material": material, "length": 1000, "width": 500, "quantity": sheets, "cost": 10}
    service.call("POST", "/v1/plates", plate)
    lengths = [(800 if n % KEEPS_LEFTOVERS else 600) + n / lines for n in range(lines)]
    line = {"material": material, "width": 500, "quantity": sheets // lines}
    parts = [line | {"length": round(length, 6)} for length in lengths]
    order = service.call("POST", "/v1/orders", {"parts": parts})
    return str(service.plan({"orders": [order["id"]], "time_limit": 1})["id"])


def main() -> None:
    parser = argparse.ArgumentParser(description="Time accepting and completing a large plan.")
    parser.add_argument("--sheets", type=int, default=80_000)
    parser.add_argument("--lines", type=int, default=200)
    parser.add_argument("--runs", type=int, default=5)
    args = parser.parse_args()
    seconds: dict[str, list[float]] = {"accept": [], "complete": []}
    with running_service() as service:
        for run in range(args.runs):
            plan_id = _plan(service, f"board-{run}", args.sheets, args.lines)
            for step, times in seconds.items():
                began = time.perf_counter()
                service.call("POST", f"/v1/plans/{plan_id}/{step}")
                times.append(time.perf_counter() - began)
    for step, times in seconds.items():
        print(f"{step}: median {median(times):.3f} s, from {min(times):.3f} to {max(times):.3f}")


if __name__ == "__main__":
    main()
