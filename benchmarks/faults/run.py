"""Rounds of orders, each with its faults, and then the audit."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from benchmarks.faults import audit
from benchmarks.faults.rig import Rig
from benchmarks.service import Service

CLIENTS = 5

Fault = Callable[[Rig], None]


@dataclass(frozen=True)
class Round:
    seconds: float
    lost_attempts: int
    repeated_calls: int


def run_round(rig: Rig, seeds: range, faults: Sequence[Fault]) -> Round:
    """The faults strike, one after another, while the clients work through these orders."""
    losses = "SELECT sum(lost_attempts) FROM jobs"
    began, lost, repeats = time.monotonic(), rig.count(losses), len(rig.shop.repeats)
    with ThreadPoolExecutor(CLIENTS) as clients:
        orders = clients.map(rig.shop.cut_an_order, seeds)
        for fault in faults:
            fault(rig)
        list(orders)
    for job_id in rig.shop.jobs:
        rig.shop.until_ended(job_id)
    rig.until_whole()
    seconds = time.monotonic() - began
    return Round(seconds, rig.count(losses) - lost, len(rig.shop.repeats) - repeats)


def prepare(rig: Rig) -> None:
    audit.install_witness(rig.database)
    rig.shop.stock_up()


def complaints(rig: Rig) -> list[str]:
    api = Service(rig.offcut.http)
    return [*audit.check_jobs(api, rig.shop, rig.database), *audit.check_ledger(api, rig.shop)]
