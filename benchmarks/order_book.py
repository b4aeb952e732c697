"""Plans a factory's open orders in batches, and checks every batch against the limits.

python -m benchmarks.order_book BOOK.jsonl [--time-limit 120] [--orders N] [--tenfold]

Each line is {"reference", "parts": [[material, length, width, quantity], ...]}.
"""

import argparse
import json
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import psutil

from benchmarks.report import machine
from benchmarks.service import Service, running_service
from worker.beat import repeating

PLATE = {"length": 2440, "width": 1220, "cost": 1}
MATERIAL = {"has_grain": False, "saw": {"kerf": 0, "stages": 3, "trimming": False}}
LIMITS = {"max_parts": 1000, "max_area": 250_000_000}
MOST_PLATES, MOST_MB, MOST_GROWTH = 2265, 2000, 12
ORDERS_A_CALL = 100
LOOK_SECONDS = 0.1

Book = list[dict[str, Any]]


@contextmanager
def memory_of(service: Service) -> Iterator[list[float]]:
    """Samples of the MB that the service and its solver hold together."""
    root, samples = psutil.Process(service.pid), []
    processes = [root, *root.children(recursive=True)]

    def look() -> None:
        with suppress(psutil.Error):
            samples.append(sum(one.memory_info().rss for one in processes) / 2**20)

    with repeating(look, LOOK_SECONDS):
        yield samples


def store(service: Service, book: Book) -> list[str]:
    for code in sorted({line[0] for order in book for line in order["parts"]}):
        service.call("PUT", f"/v1/materials/{code}", MATERIAL)
        service.call("POST", "/v1/plates", PLATE | {"material": code})
    names, ids = ("material", "length", "width", "quantity"), []
    for first in range(0, len(book), ORDERS_A_CALL):
        items = [
            order | {"parts": [dict(zip(names, line, strict=True)) for line in order["parts"]]}
            for order in book[first : first + ORDERS_A_CALL]
        ]
        stored = service.call("POST", "/v1/orders/bulk", {"items": items})["items"]
        ids += [order["id"] for order in stored]
    return ids


def faults(service: Service, plan_ids: list[str], ordered: dict[str, int]) -> Iterator[str]:
    """By the patterns themselves: each order whole in one batch, and each batch within limits."""
    cut: Counter[str] = Counter()
    for number, plan_id in enumerate(plan_ids, 1):
        sheet = service.call("GET", f"/v1/plans/{plan_id}/worksheet")
        order_of = {part["part_id"]: part["order_id"] for part in sheet["parts"]}
        own: Counter[str] = Counter()
        area = 0
        for pattern in service.call("GET", f"/v1/plans/{plan_id}")["patterns"]:
            for part in pattern["parts"]:
                own[order_of[part["part_id"]]] += pattern["count"]
                area += pattern["count"] * part["length"] * part["width"]
        if own.total() > LIMITS["max_parts"] or area > LIMITS["max_area"]:
            yield f"Batch {number} has {own.total()} parts of {area:,.0f} mm²."
        if own.keys() & cut.keys():
            yield f"Batch {number} shares an order with an earlier one."
        cut += own
    if cut != Counter(ordered):
        yield "The batches do not cut exactly what is ordered."


def plan(book: Book, time_limit: float) -> list[str]:
    with running_service() as service, memory_of(service) as samples:
        ids, began = store(service, book), time.monotonic()
        request = {"orders": ids, "batches": LIMITS, "time_limit": time_limit}
        job = service.call("POST", "/v1/jobs", request)
        while not job["finished_at"]:
            job = service.call("GET", f"/v1/jobs/{job['id']}")
        seconds = time.monotonic() - began
        counts = [sum(line[3] for line in order["parts"]) for order in book]
        wrong = list(faults(service, job["plan_ids"], dict(zip(ids, counts, strict=True))))
        batches = service.call("GET", f"/v1/jobs/{job['id']}/batches")["items"]
    plates, peak = sum(batch["summary"]["sheets"] for batch in batches), max(samples)
    print(
        f"{len(book)} orders of {sum(counts):,} parts: {plates:,} plates in {len(batches)} "
        f"batches, {seconds:.1f} s, {peak:.0f} MB.\n{job['error'] or job['batches']}"
    )
    limits = ("plates", plates, MOST_PLATES), ("MB", peak, MOST_MB), ("s", seconds, time_limit)
    return wrong + [f"More than {most:g} {unit}." for unit, value, most in limits if value > most]


def store_and_divide(book: Book, time_limit: float) -> tuple[float, float]:
    """Seconds and peak MB, from the first order sent until the job knows its batches."""
    with running_service() as service, memory_of(service) as samples:
        del service.http.headers["Prefer"]
        began = time.monotonic()
        ids = store(service, book)
        stored = time.monotonic() - began
        request = {"orders": ids, "batches": LIMITS, "time_limit": time_limit}
        job = service.call("POST", "/v1/jobs", request)
        while not job["batches"]["count"]:
            if job["finished_at"]:
                raise RuntimeError(f"The job ended as {job['status']}: {job['error']}")
            time.sleep(LOOK_SECONDS)
            job = service.call("GET", f"/v1/jobs/{job['id']}")
        seconds, peak = time.monotonic() - began, max(samples)
    print(
        f"{len(book):,} orders: stored in {stored:.1f} s, in {job['batches']['count']} batches "
        f"after {seconds:.1f} s; {peak:.0f} MB, from {samples[0]:.0f} when idle."
    )
    return seconds, peak


def tenfold(book: Book, time_limit: float) -> list[str]:
    books = [o | {"reference": f"{o['reference']}-{n}"} for n in range(10) for o in book]
    one, ten = store_and_divide(book, time_limit), store_and_divide(books, 10 * time_limit)
    growth = {"time": ten[0] / one[0], "memory": ten[1] / one[1]}
    print(*(f"{times:.1f} times the {name}." for name, times in growth.items()))
    return [f"The {name} grows too fast." for name, times in growth.items() if times > MOST_GROWTH]


def main() -> int:
    parser = argparse.ArgumentParser(description="Plan an order book in batches.")
    parser.add_argument("book", type=Path)
    parser.add_argument("--time-limit", type=float, default=120, help="seconds for one book")
    parser.add_argument("--orders", type=int, help="only the first so many")
    parser.add_argument(
        "--tenfold", action="store_true", help="store and divide one book and ten, without planning"
    )
    args = parser.parse_args()
    lines = args.book.read_text(encoding="utf-8").splitlines()
    book = [json.loads(line) for line in lines[: args.orders]]
    wrong = (tenfold if args.tenfold else plan)(book, args.time_limit)
    print(f"On {machine()}.", *wrong, sep="\n")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
