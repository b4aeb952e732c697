"""Pairs of simultaneous jobs with `accept`, on a rack of 60 free leftovers, on both databases.

python -m benchmarks.faults.races [--write]
"""

import argparse
import random
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

import httpx

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from benchmarks.faults.rig import running_rig
from benchmarks.faults.shop import MATERIALS, TIME_LIMIT, Shop, random_parts
from benchmarks.report import machine, table, write_section
from benchmarks.service import Service
from tests.deployment import Deployment

PAGE = Path(__file__).parents[2] / "docs/operator/recovery.md"
PAIRS, RACK = 20, 60
MATERIAL = MATERIALS[0]


@contextmanager
def on_sqlite(folder: Path) -> Iterator[list[httpx.Client]]:
    """Two services on one database, as one alone would take the jobs in turn."""
    settings = {"data": folder / "data", "solver_threads": 1}
    (folder / "second").mkdir()
    with Deployment(folder, **settings) as one, Deployment(folder / "second", **settings) as other:
        yield [one.start().http, other.start().http]


@contextmanager
def on_postgresql(folder: Path) -> Iterator[list[httpx.Client]]:
    with running_rig(folder) as rig:
        yield [rig.offcut.http] * 2


def race(clients: list[httpx.Client]) -> tuple[int, int, int]:
    """The plans accepted, the leftovers that they hold, and those held twice or not at all."""
    dice, shops, api = random.Random(0), [Shop(http) for http in clients], Service(clients[0])
    shops[0].stock_up()

    def plan(shop: Shop, order: str) -> str | None:
        request = {"orders": [order], "time_limit": TIME_LIMIT, "accept": True}
        plan_id: str | None = shop.until_ended(shop.submit(request))["plan_id"]
        return plan_id

    def rack(state: str) -> set[str]:
        return {piece["id"] for piece in api.items("/v1/leftovers", state=state)}

    plan_ids: list[str | None] = []
    for _ in range(PAIRS):
        for _ in range(RACK - len(rack("available"))):
            size = {"length": dice.randint(400, 1600), "width": dice.randint(300, 900)}
            api.call("POST", "/v1/leftovers", size | {"material": MATERIAL})
        bodies = [{"parts": random_parts(dice, MATERIAL)} for _ in shops]
        orders = [api.call("POST", "/v1/orders", body)["id"] for body in bodies]
        with ThreadPoolExecutor(len(shops)) as pool:
            plan_ids += pool.map(plan, shops, orders)

    accepted, held = 0, Counter[str]()
    for path in (f"/v1/plans/{plan_id}" for plan_id in plan_ids if plan_id):
        stored = api.call("GET", path)
        problem = Problem.model_validate(api.call("GET", f"{path}/problem"))
        check_plan(problem, Plan.model_validate(stored))
        accepted += stored["state"] == "accepted" and not stored["unplaced"]
        uses = stored["summary"]["by_stock"]
        held.update({u["stock_id"]: u["sheets"] for u in uses if "leftover" in u["stock_id"]})
    twice = {piece for piece, times in held.items() if times > 1}
    return accepted, len(held), len(twice | (held.keys() ^ rack("reserved")))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--write", action="store_true", help="put the outcome in docs/operator/recovery.md"
    )
    args, rows, sound = parser.parse_args(), [], True
    for name, running in (("SQLite", on_sqlite), ("PostgreSQL", on_postgresql)):
        with tempfile.TemporaryDirectory(prefix="offcut-races-") as folder:
            log = Path(folder) / "all.log"
            with (
                log.open("w", encoding="utf-8") as output,
                redirect_stdout(output),
                running(Path(folder)) as clients,
            ):
                accepted, held, wrong = race(clients)
            lost = log.read_text(encoding="utf-8").count("lost a race")
        rows.append([name, f"{accepted} of {2 * PAIRS}", str(lost), str(held), str(wrong)])
        sound &= (accepted, wrong) == (2 * PAIRS, 0)
    columns = "Database|Accepted|Races lost and revised|Leftovers held|Held twice"
    print(text := f"{table(columns, rows)}\n\nOn {machine()}.")
    if args.write:
        write_section(PAGE, text, "races")
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
