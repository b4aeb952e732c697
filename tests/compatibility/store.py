"""Stores a database of today's schema with data of every kind: python -m tests.compatibility.store

Those of earlier revisions stay, since users will upgrade from them.
"""

import json
import sqlite3
import tempfile
from contextlib import closing
from datetime import timedelta
from pathlib import Path

from app.planning import keys
from app.store.db.backup import revision_of
from app.store.db.database import Database
from app.store.jobs import jobs, workers
from app.store.jobs.problems import ProblemText
from tests.api.shop import Shop
from tests.compatibility.sink import webhook_sink
from tests.compatibility.stored import FOLDER, client_of, read_whole
from tests.deployment import Deployment, eventually, small_order


def keep_shop(http):
    """Stock, orders and plans in every state, and every kind of movement."""
    shop = Shop(http, name="Дуб «3/4»", thickness=18, reference="M-1", saw={"kerf": 3.2})
    plate = shop.plate(quantity=20, name="Board", location="hall", reference="P-1")
    shop.call("POST", f"plates/{plate['id']}/receipts", {"quantity": 5, "note": "lorry"})
    shop.change(plate, quantity=24, note="counted")
    shop.delete(shop.plate(900, cost=None))
    shop.delete(shop.leftover(300))
    shop.delete(shop.order())
    shop.leftover(location="rack A", reference="R-1")
    banding = {"length_1": {"name": "ABS", "thickness": 2}}
    shop.cut(
        shop.plan(shop.order(quantity=3, id="side", name="Side", banding=banding)), location="B"
    )
    shop.cut(shop.plan(shop.order(quantity=2, can_rotate=False)), uncut_sheets=[2])
    released = shop.plan(shop.order())
    shop.step(released, "accept")
    shop.step(released, "release")
    shop.leftover()
    shop.step(shop.plan(shop.order(quantity=2)), "accept")
    shop.plan(shop.order(5000), shop.order())
    line = shop.sized(200.125, fields={"cabinet": "B2"})
    order = {"name": "Kitchen", "reference": "K-17", "parts": [line]}
    order |= {"customer": "Mill", "due": "2027-03-31", "fields": {"site": "north"}}
    http.post("/v1/orders", json=order, headers={"Idempotency-Key": "K-17"}).raise_for_status()
    listed = "Name;Length;Width;Qty;Ход\nDoor;600;500;2;across".encode()
    answers = {"material": shop.code, "column": "5=grain", "remember": True}
    http.post("/v1/imports/orders/preview", content=listed, params=answers).raise_for_status()
    shop.audit()
    keep_fronts(http)
    keep_glass(http)
    retired = Shop(http, unit="in", has_grain=False, leftovers=None)
    retired.call("DELETE", f"materials/{retired.code}")


def keep_fronts(http):
    """An order with matches and extras, of which one block is spoiled."""
    shop = Shop(http, thickness=18, stack_height=80, premill=1, saw={"cycle_cost": 2})
    shop.plate()
    banding = {"width_1": {"name": "ABS", "thickness": 2, "overlength": 30}}
    parts = [
        shop.sized(300, 400, id="door", quantity=4, banding=banding, oversize=2),
        shop.sized(100, quantity=0, extra=3, value=1.5),
    ]
    matches = [{"id": "pair", "layout": ["door", "door"], "quantity": 2}]
    order = shop.call("POST", "orders", {"parts": parts, "matches": matches}, 201)
    shop.cut(shop.plan(order), spoiled_parts=[{"part_id": f"{order['id']}:1", "match_id": "pair"}])
    shop.step(shop.plan(order), "accept")
    shop.audit()


def keep_glass(http):
    """A saw with limits, flawed stock, and a stacked order whose plan hands a defect down."""
    shop = Shop(http, saw={"min_strip": 100, "min_waste": 20, "cut_through_defects": False})
    shop.plate(quantity=1, defects=[{"x": 900, "y": 100, "length": 20.5, "width": 10}])
    shop.leftover(200, defects=[{"x": 0, "y": 0, "length": 5, "width": 5}])
    order = shop.order(stack="A")
    shop.plan(order)
    shop.step(shop.plan(order), "accept")
    shop.audit()


def keep_batches(http):
    """A job whose batches are in every state, and a plan whose line has moved since."""
    shop = Shop(http, reference="batches")
    shop.plate(quantity=30)
    ids = [shop.order(quantity=5)["id"] for _ in range(4)]
    job = shop.call("POST", "jobs", {"orders": ids, "batches": {"max_parts": 5}}, 202)
    cut, accepted, released, _ = ({"id": plan_id} for plan_id in job["plan_ids"])
    sheet = shop.step(cut, "accept")
    report = {
        "uncut_sheets": [2, 3, 5],
        "spoiled_parts": [{"part_id": sheet["parts"][0]["part_id"]}],
    }
    report |= {"discarded_leftovers": [sheet["new_leftovers"][0]["code"]], "location": "C"}
    shop.step(cut, "complete", report)
    for plan, step in ((accepted, "accept"), (released, "accept"), (released, "release")):
        shop.step(plan, step)
    order = shop.change(shop.order(quantity=2, id="side"), reference="moved")
    shop.plan(order)
    shop.change(order, parts=[shop.sized(700, id="top"), *order["parts"]])
    shop.audit()


def use_service(folder):
    with webhook_sink() as sink, Deployment(folder, webhook_hosts=sink) as offcut:
        offcut.start()
        shop = Shop(offcut.http)
        hooks = [
            shop.call(
                "POST", "webhooks", {"url": f"http://{sink}/{name}", "name": name} | rest, 201
            )
            for name, rest in [("erp", {}), ("broken", {"events": ["plan.released"]})]
        ]
        keep_shop(offcut.http)
        keep_batches(offcut.http)
        for variant in ("cutting_stock", "knapsack", "strip_packing"):
            offcut.solve(small_order(variant=variant, time_limit=1))
        for hook in hooks:
            log = f"webhooks/{hook['id']}/deliveries"
            eventually(lambda log=log: shop.get(log)["items"][0]["log"], "a delivery")


def add_the_rest(database):
    """What a service at rest does not leave behind."""
    lease = timedelta(seconds=15)
    with database.write() as connection:
        failed, cancelled, running, _ = (
            jobs.add(connection, ProblemText(json.dumps(small_order()))) for _ in range(4)
        )
        attempt = jobs.claim(connection, failed, lease)
        jobs.end(connection, attempt, "failed", "solver_crashed", "The solver process died.")
        jobs.cancel(connection, cancelled)
        jobs.report(connection, jobs.claim(connection, running, lease), 30, 20)
        workers.check_in(connection, "worker_" + "0" * 28, lease)
    keys.create(database, "erp", "plan")


def main():
    with tempfile.TemporaryDirectory() as name:
        use_service(Path(name))
        with closing(Database.in_folder(Path(name) / "data")) as database:
            add_the_rest(database)
            with client_of(database) as http:
                replies = read_whole(http)
            with database.read() as connection:
                revision = revision_of(connection)
        with closing(sqlite3.connect(Path(name) / "data" / "offcut.db")) as raw:
            script = "\n".join(raw.iterdump())
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / f"{revision}.sql").write_text(script + "\n", encoding="utf-8")
    lines = ",\n".join(f"{json.dumps(path)}: {json.dumps(body)}" for path, body in replies.items())
    (FOLDER / f"{revision}.json").write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")
    print(f"Wrote {FOLDER / revision}.sql and .json.")


if __name__ == "__main__":
    main()
