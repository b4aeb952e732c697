"""The service under load: status reads, long lists and a second worker.

    python -m benchmarks.load [status] [lists] [workers]

It starts its own PostgreSQL, Redis and services, and writes its tables into
docs/operator/performance.md.
"""

import argparse
import io
import json
import random
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, redirect_stdout
from datetime import datetime
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

from app.store.db.database import Database
from benchmarks.history import MATERIALS, write_history
from benchmarks.report import machine, table, write_section
from tests.deployment import ROOT, WAIT, Deployment, endless_order
from tests.servers import postgres_server, redis_server

RATE, SECONDS, WAITERS = 100, 12, 100
PIECES = 100_000
BATCH = 16
PAGES = [
    "leftovers",
    "leftovers?material=board-3",
    "leftovers?state=used",
    "leftovers?location=rack+7",
    "leftovers?code=L00042&state=any",
    "leftovers?reference=R-42",
    "leftovers?min_length=2000&min_width=1000",
    "leftovers?min_length=9000",
    "movements",
    "movements?cursor=move_17a6101701650000000000000000",
    "movements?material=board-3",
    "movements?kind=scrapping",
    "movements?material=board-3&kind=correction",
    "movements?since=2023-03-01&until=2023-04-01",
    "movements?material=board-3&until=2024-01-01",
    "movements?since=2026-01-01",
    "reports/usage?material=board-3",
]

NewDatabase = Callable[[], str]


@contextmanager
def deployed(database_url: str | None, *, broker: bool, **settings: object) -> Iterator[Deployment]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        settings["database_url"] = database_url or f"sqlite:///{folder}/offcut.db"
        if broker:
            settings["broker_url"] = stack.enter_context(redis_server()).url
        stack.enter_context(redirect_stdout(io.StringIO()))  # a deployment prints its logs
        offcut = stack.enter_context(Deployment(folder, **settings))
        offcut.database_url = settings["database_url"]
        yield offcut.start()


def status(new_database: NewDatabase) -> str:
    rows = []
    for name, url in [("Embedded", None), ("PostgreSQL and Celery", new_database())]:
        with deployed(url, broker=url is not None) as offcut:
            rows.append([name, *_status_row(offcut)])
    heading = "Service|Median, ms|p99, ms|Slowest, ms|Waiters answered|From cancel to the last, s"
    return (
        f"{RATE} status reads a second for {SECONDS} s, each timed from when it was due, while the "
        f"solver is busy and {WAITERS} clients wait for its job."
        f"\n\n{table(heading, rows)}"
    )


def _status_row(offcut: Deployment) -> list[str]:
    job = offcut.under_way(offcut.submit(endless_order()))

    def ask(headers: dict[str, str]) -> HTTPConnection:
        line = HTTPConnection("127.0.0.1", offcut.http.base_url.port, timeout=60)
        line.request("GET", f"/v1/jobs/{job['id']}", headers=headers)
        return line

    def answer(line: HTTPConnection) -> str:
        with closing(line):
            return str(json.load(line.getresponse())["status"])

    def read(due: float) -> float:
        time.sleep(max(0, due - time.perf_counter()))
        if (found := answer(ask({}))) != "running":
            raise RuntimeError(f"The job is {found}, so the solver was not busy throughout.")
        return 1000 * (time.perf_counter() - due)

    waiting = [ask(WAIT) for _ in range(WAITERS)]
    start = time.perf_counter() + 1
    with ThreadPoolExecutor(RATE) as pool:
        times = sorted(pool.map(read, (start + n / RATE for n in range(RATE * SECONDS))))
    cancelled = time.perf_counter()
    offcut.cancel(job)
    answered = [answer(line) for line in waiting].count("cancelled")
    figures = statistics.median(times), times[len(times) * 99 // 100], times[-1]
    return [
        *(f"{ms:.0f}" for ms in figures),
        str(answered),
        f"{time.perf_counter() - cancelled:.1f}",
    ]


def lists(new_database: NewDatabase) -> str:
    rows = [[f"`{page.split('=move_')[0]}{'=…' * ('=move_' in page)}`"] for page in PAGES]
    for new_url in (lambda: None, new_database):
        with (
            _with_history(new_url(), PIECES // 10) as few,
            _with_history(new_url(), PIECES) as many,
        ):
            for row, page in zip(rows, PAGES, strict=True):
                # In turns, so that a slow moment of the machine hits both.
                pairs = [(_page_ms(few, page), _page_ms(many, page)) for _ in range(15)]
                short, long = map(statistics.median, zip(*pairs, strict=True))
                row += [f"{short:.1f} → {long:.1f}", f"{long / short:.1f}"]
    return (
        f"One page with {PIECES // 10:,} leftovers and {PIECES:,} movements, then with ten times "
        "as many; medians of 15."
        f"\n\n{table('Page|SQLite, ms|Ratio|PostgreSQL, ms|Ratio', rows)}"
    )


@contextmanager
def _with_history(url: str | None, pieces: int) -> Iterator[Deployment]:
    with deployed(url, broker=False) as offcut:
        materials = {"items": [{"code": code} for code in MATERIALS]}
        offcut.http.post("/v1/materials/bulk", json=materials).raise_for_status()
        with closing(Database(offcut.database_url)) as database:
            write_history(database, pieces)
        yield offcut


def _page_ms(offcut: Deployment, page: str) -> float:
    return 1000 * offcut.http.get(f"/v1/{page}").raise_for_status().elapsed.total_seconds()


def workers(new_database: NewDatabase) -> str:
    with deployed(new_database(), broker=True, solver_threads=1) as offcut:
        one = _batch_seconds(offcut)
        offcut.start_worker()
        offcut.until_ready()
        while "offcut_workers_warm 2.0" not in offcut.http.get("/metrics").text:
            time.sleep(0.1)
        two = _batch_seconds(offcut)
    row = [f"{one:.1f}", f"{two:.1f}", f"{two / one:.2f}"]
    return (
        f"{BATCH} knapsacks that end by proof, not by the clock, on Celery workers with "
        "`OFFCUT_SOLVER_THREADS=1`."
        f"\n\n{table('One worker, s|Two workers, s|Ratio', [row])}"
    )


def _batch_seconds(offcut: Deployment) -> float:
    submitted = [offcut.submit(_knapsack()) for _ in range(BATCH)]
    ended = [offcut.job(job, WAIT) for job in submitted]
    if any(job["status"] != "succeeded" or offcut.plan(job)["gap"] for job in ended):
        raise RuntimeError("A job ended without a proof, so the two batches are not the same work.")
    first = min(datetime.fromisoformat(job["created_at"]) for job in ended)
    return (
        max(datetime.fromisoformat(job["finished_at"]) for job in ended) - first
    ).total_seconds()


def _knapsack() -> dict[str, Any]:
    sizes = random.Random(1)
    parts = [
        {"id": f"p{n}", "quantity": None}
        | {"length": sizes.randint(200, 900), "width": sizes.randint(200, 900)}
        for n in range(40)
    ]
    return {
        "variant": "knapsack",
        "method": "dynamic_programming",
        "parts": parts,
        "stock": [{"id": "board", "length": 2800, "width": 2070}],
        "saw": {"stages": None},
        "time_limit": 60,
    }


def main() -> None:
    parts = {"status": status, "lists": lists, "workers": workers}
    parser = argparse.ArgumentParser(description="Measure the service under load.")
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(parts)} (default: all)")
    chosen = parser.parse_args().parts or list(parts)
    if unknown := set(chosen) - set(parts):
        parser.error(f"there is no part {', '.join(sorted(unknown))}")
    with postgres_server() as postgres:
        for name in chosen:
            began = time.monotonic()
            tables = parts[name](postgres.new_database)
            text = f"{tables}\n\nMeasured on {machine()}, clients included."
            write_section(ROOT / "docs/operator/performance.md", text, name)
            print(f"{text}\n({time.monotonic() - began:.0f} s)\n", flush=True)


if __name__ == "__main__":
    main()
