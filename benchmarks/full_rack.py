"""Plans the first orders of a stream, each against the same rack of random leftovers.

python -m benchmarks.full_rack STREAM.jsonl [--orders 15] [--pieces 400] [--together 1]
"""

import argparse
import random
import time
from pathlib import Path
from statistics import median

from benchmarks.generated import rack_sizes
from benchmarks.order_stream import Policy, post_order, read_stream, stock_up
from benchmarks.service import running_service

MATERIAL = "board"


def main() -> None:
    parser = argparse.ArgumentParser(description="Plan orders against a full rack.")
    parser.add_argument("stream", type=Path)
    parser.add_argument("--orders", type=int, default=15)
    parser.add_argument("--together", type=int, default=1, help="orders in one job")
    parser.add_argument("--pieces", type=int, default=400, help="leftovers on the rack")
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for each job")
    parser.add_argument("--seed", type=int, default=0, help="of the leftovers' sizes")
    args = parser.parse_args()
    cases, seconds, gaps = read_stream(args.stream)[: args.orders], [], []
    with running_service() as service:
        stock_up(service, MATERIAL, cases[0]["problem"], Policy())
        for length, width in rack_sizes(random.Random(args.seed), args.pieces):
            piece = {"material": MATERIAL, "length": length, "width": width}
            service.call("POST", "/v1/leftovers", piece)
        orders = [post_order(service, MATERIAL, case) for case in cases]
        for first in range(0, len(orders), args.together):
            job = {"orders": orders[first : first + args.together], "time_limit": args.time_limit}
            started = time.monotonic()
            plan = service.plan(job)
            seconds.append(time.monotonic() - started)
            gaps.append(plan["gap"])
            parts = plan["summary"]["parts"]
            print(f"{parts} parts: {seconds[-1]:.2f} s, gap {gaps[-1]:.2%}", flush=True)
    print(
        f"Median {median(seconds):.2f} s, slowest {max(seconds):.2f} s. Median gap "
        f"{median(gaps):.2%}, largest {max(gaps):.2%}; {gaps.count(0)} of {len(gaps)} proved."
    )


if __name__ == "__main__":
    main()
