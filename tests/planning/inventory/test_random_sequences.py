"""Random sequences of calls to the API, each compared with `shop_model`.

Jobs run in this process between the calls, and the solver counts work instead of seconds. So the
same code meets the same sequences and plans, however busy the machine is.
"""

import itertools
import threading
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.internal.conjecture import providers
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from app.domain.cutting.problem import Problem
from app.planning.jobs.run_job import run_job
from app.planning.service import Service
from app.settings import Settings
from app.solver import Control
from app.solver.revise import revise
from app.store.jobs.documents import PlanText
from tests.planning.inventory.shop_model import Order, Piece, Plan, Sheet, Shop
from tests.planning.jobs.test_attempts import RecordingQueue, ScriptedSolver

# Rules draw plain numbers and pick by them, so what is drawn never depends on the solver.
PICK = st.integers(0, 59)
PLATE_SIZES = st.sampled_from([(100, 60), (80, 80)])
RACK_SIZES = st.sampled_from([(50, 40), (60, 30), (45, 45)])
PART_SIZES = st.sampled_from([(40, 25), (70, 45), (55, 30), (20, 20), (45, 40), (120, 10)])
LINES = st.lists(st.tuples(PART_SIZES, st.integers(1, 3)), min_size=1, max_size=2)
EXTRAS = st.sampled_from([1, 0, 2])
PAIRED = (20, 20)  # two fit every plate
OVERSIZE = 0.5  # the material's; the model knows only cut sizes
HASTY, UNHURRIED = 0.05, 2  # time limits: extras are sought only once the cost is settled
QUANTITIES = st.sampled_from([2, 1, 4, None, 0])
SOME = st.lists(PICK, min_size=1, max_size=2)
MISHAPS = st.tuples(st.just([]) | SOME, SOME | st.just([]), SOME)  # uncut, spoiled, discarded


def sized(size):
    return {"length": size[0], "width": size[1]}


def size_of(row):
    return row["length"], row["width"]


def pick(items, number):
    """Small numbers are the likeliest, and pick the newest."""
    items = list(items)
    return items[-1 - number % len(items)] if items else None


def picks(items, numbers):
    return {pick(items, number) for number in numbers} - {None}


class DeterministicSolver:
    """The real one. A job from orders has no option for this."""

    def start(self, problem_document, kept):
        problem = Problem.model_validate_json(problem_document)
        plan = revise(problem.model_copy(update={"deterministic": True}), kept, Control())
        return ScriptedSolver(lambda: PlanText.of(plan))


class Calls(RuleBasedStateMachine):
    def __init__(self, service, http, material, seen):
        super().__init__()
        self.service, self.material = service, material
        self.http, self.seen, self.shop = http, seen, Shop()
        self.labels = {}  # by plan: the leftovers that accepting it announced
        self.reports = {}  # by plan: how it was completed
        self.ledger = []
        self.time_limit = UNHURRIED
        self.used = Counter()  # sheets cut, by whether they were plates

    def call(self, method, path, body=None, allowed=True):
        """The reply, or None for a refusal. `allowed` is None where both are right."""
        reply = self.http.request(method, f"/v1/{path}", json=body)
        assert reply.is_success or reply.status_code == 409, reply.text
        assert allowed in (None, reply.is_success), (method, path, body, reply.text)
        if reply.is_success and method != "GET" and path != "jobs":
            self.shop.changes += 1
        return reply.json() if reply.is_success else None

    def listed(self, path, **filters):
        query, items = {"material": self.material, "limit": 100} | filters, []
        while True:
            page = self.http.get(f"/v1/{path}", params=query).raise_for_status().json()
            items += page["items"]
            if page["next"] is None:
                return items
            query["cursor"] = page["next"]

    def stock(self, is_plate):
        return [key for key, piece in self.shop.stock.items() if piece.is_plate == is_plate]

    def body(self, order):
        common = {"material": self.material, "extra": order.extra, "value": 5 * order.extra}
        parts = [
            sized([side - 2 * OVERSIZE for side in size]) | common | {"id": str(at), "quantity": n}
            for at, (size, n) in enumerate(zip(order.sizes, order.quantities, strict=True))
        ]
        pair = {"id": "pair", "layout": ["0", "0"], "quantity": order.pairs}
        return {"parts": parts, "matches": [pair] if order.pairs else []}

    @initialize(
        quantity=QUANTITIES, size=RACK_SIZES, orders=st.tuples(LINES, LINES), mishaps=MISHAPS
    )
    def open_shop(self, quantity, size, orders, mishaps):
        """Start with some history, and with plans that compete for the same stock."""
        rules = {
            # By default, a cut would be worth several plates as small as these.
            "saw": {"kerf": 1, "cycle_cost": 1, "cut_cost": 0.01},
            "leftovers": {"min_length": 20, "min_width": 15},
            "thickness": 18,
            "stack_height": 40,
            "oversize": OVERSIZE,
        }
        self.call("PUT", f"materials/{self.material}", rules)
        self.add_plates((100, 60), quantity)
        self.add_leftover(size)
        self.cut_new_order([(PAIRED, 1)], mishaps, extra=1, pairs=2)
        self.time_limit = HASTY
        self.cut_new_order([((45, 40), 3)], mishaps)
        for number, lines in enumerate(orders):
            self.add_order(lines)
            self.plan([0], use_rack=True, at_once=bool(number))
        self.revise(0, None, accept=False)

    @rule(size=PLATE_SIZES, quantity=QUANTITIES)
    def add_plates(self, size, quantity):
        body = sized(size) | {"material": self.material, "quantity": quantity, "cost": 10}
        self.shop.stock[self.call("POST", "plates", body)["id"]] = Piece(size, quantity, True)

    @rule(size=RACK_SIZES)
    def add_leftover(self, size):
        body = sized(size) | {"material": self.material}
        self.shop.stock[self.call("POST", "leftovers", body)["id"]] = Piece(size, 1, False)

    @rule(lines=LINES, extra=EXTRAS, pairs=EXTRAS)
    def add_order(self, lines, extra=0, pairs=0):
        if pairs:
            lines = [(PAIRED, 2 * pairs + lines[0][1] - 1), *lines[1:]]
        order = Order(*map(list, zip(*lines, strict=True)), extra, pairs)
        self.shop.orders[self.call("POST", "orders", self.body(order))["id"]] = order

    @rule(number=PICK, quantity=st.integers(1, 3))
    def receive(self, number, quantity):
        key = pick(self.stock(True), number)
        plate = self.shop.stock[key]
        allowed = not plate.gone and plate.quantity is not None
        if self.call("POST", f"plates/{key}/receipts", {"quantity": quantity}, allowed):
            plate.quantity += quantity

    @rule(number=PICK, size=PLATE_SIZES, quantity=QUANTITIES)
    def edit_plates(self, number, size, quantity):
        key = pick(self.stock(True), number)
        plate, held = self.shop.stock[key], self.shop.reserved(key)
        enough = quantity is None or quantity >= held
        allowed = not plate.gone and enough and (size == plate.size or not held)
        if self.call("PATCH", f"plates/{key}", sized(size) | {"quantity": quantity}, allowed):
            plate.size, plate.quantity = size, quantity

    @rule(number=PICK, size=RACK_SIZES)
    def edit_leftover(self, number, size):
        key = pick(self.stock(False), number)
        allowed = size == self.shop.stock[key].size or self.shop.free(key) > 0
        if self.call("PATCH", f"leftovers/{key}", sized(size), allowed):
            self.shop.stock[key].size = size

    @rule(number=PICK)
    def retire(self, number):
        key = pick(self.shop.stock, number)
        piece = self.shop.stock[key]
        allowed = None if piece.gone else not self.shop.reserved(key)
        if self.call(
            "DELETE", f"{'plates' if piece.is_plate else 'leftovers'}/{key}", None, allowed
        ):
            piece.gone, piece.quantity = True, 0

    @rule(number=PICK, lines=LINES, same_sizes=st.booleans(), extra=EXTRAS, pairs=EXTRAS)
    def edit_order(self, number, lines, same_sizes, extra, pairs):
        key = pick(self.shop.orders, number)
        order = self.shop.orders[key]
        if same_sizes:
            lines = [(size, lines[0][1]) for size in order.sizes]
        sizes, quantities = map(list, zip(*lines, strict=True))
        pairs = pairs if sizes[0] == PAIRED else 0
        quantities[0] = max(quantities[0], 2 * pairs)
        new = replace(order, sizes=sizes, quantities=quantities, extra=extra, pairs=pairs)
        keeps_cut_parts = pairs >= order.pairs_cut and all(
            line < len(sizes)
            and sizes[line] == order.sizes[line]
            and new.loose_open(line) >= -extra
            for line in +order.cut
        )
        allowed = keeps_cut_parts and not order.gone and not self.shop.planned(key)
        if self.call("PATCH", f"orders/{key}", self.body(new), allowed):
            self.shop.orders[key] = new

    @rule(number=PICK)
    def cancel_order(self, number):
        key = pick(self.shop.orders, number)
        order = self.shop.orders[key]
        allowed = order.gone or (any(order.open) and not self.shop.planned(key))
        if self.call("DELETE", f"orders/{key}", None, allowed):
            order.gone = True

    @rule(
        numbers=st.lists(PICK, min_size=1, max_size=2),
        use_rack=st.booleans(),
        at_once=st.booleans(),
    )
    def plan(self, numbers, use_rack, at_once):
        shop = self.shop
        keys = sorted(picks(shop.orders, numbers))
        allowed = all(any(shop.orders[key].open) and not shop.planned(key) for key in keys)
        request = {"orders": keys, "time_limit": self.time_limit, "use_leftovers": use_rack}
        if plan := self.run_job(request | {"accept": at_once}, allowed, keys):
            assert use_rack or all(shop.stock[stock_id].is_plate for stock_id in plan.stock)

    @rule(number=PICK, named=st.none() | SOME, accept=st.booleans())
    def revise(self, number, named, accept):
        shop = self.shop
        key, old = self.some_plan(number, "proposed")
        keys = [k for k in old.orders if any(shop.orders[k].open) and not shop.planned(k)]
        allowed = bool(keys) and old.state in ("proposed", "released")
        untouched = old.made_at == shop.changes
        numbers = named and sorted(picks(range(1, len(old.sheets) + 1), named))
        wanted = old.sheets if named is None else [old.sheets[n - 1] for n in numbers]
        if named and allowed:
            # An edit of the order's pairs can forbid a sheet whose parts are all still wanted.
            allowed = shop.can_cut(Plan(wanted, 0)) and (untouched or None)
        request = {"revise": key, "keep_sheets": numbers, "accept": accept}
        if new := self.run_job(request | {"time_limit": HASTY}, allowed, keys):
            kept = sum(sheet in new.sheets for sheet in wanted)
            assert kept == len(wanted) or not (named or untouched)
            self.seen["sheet kept"] += kept
            self.seen["sheet given up"] += len(wanted) - kept

    def run_job(self, request, allowed, orders):
        if not (job := self.call("POST", "jobs", request, allowed)):
            return None
        run_job(self.service, DeterministicSolver(), job["id"], threading.Event())
        job = self.call("GET", f"jobs/{job['id']}")
        assert job["status"] == "succeeded", job
        key, shop = job["plan_id"], self.shop
        plan = shop.plans[key] = Plan(self.sheets(key), shop.changes, orders)
        assert shop.can_cut(plan)
        worksheet = self.call("GET", f"plans/{key}/worksheet")
        assert worksheet["state"] == ("accepted" if request["accept"] else "proposed")
        if request["accept"]:
            shop.changes += 1
            self.note_accepted(key, worksheet)
        return plan

    def sheets(self, key):
        worksheet = self.call("GET", f"plans/{key}/worksheet")
        lines = {p["part_id"]: (p["order_id"], p["line"] - 1) for p in worksheet["parts"]}
        owners = {match["match_id"]: match["order_id"] for match in worksheet["matches"]}
        return [
            Sheet(
                pattern["stock_id"],
                size_of(pattern),
                [
                    (*lines[part["part_id"]], size_of(part)[:: -1 if part["rotated"] else 1])
                    for part in pattern["parts"]
                ],
                [size_of(piece) for piece in pattern["leftovers"]],
                [owners[block["match_id"]] for block in pattern["matches"]],
            )
            for pattern in self.call("GET", f"plans/{key}")["patterns"]
            for _ in range(pattern["count"])
        ]

    def some_plan(self, number, state):
        """One in this state if there is any, so that most calls do something."""
        plans = self.shop.plans
        key = pick([key for key in plans if plans[key].state == state] or plans, number)
        return key, plans[key]

    @rule(number=PICK, state=st.sampled_from(["proposed", None]))
    def accept(self, number, state):
        key, plan = self.some_plan(number, state)
        if plan.state != "proposed":
            again = self.call("POST", f"plans/{key}/accept", None, plan.state == "accepted")
            assert not again or again["new_leftovers"] == self.labels[key]
            return
        # After a change that was undone, the service may still call the plan stale.
        allowed = self.shop.can_cut(plan) and (plan.made_at == self.shop.changes or None)
        stale = self.call("GET", f"plans/{key}")["stale"]
        worksheet = self.call("POST", f"plans/{key}/accept", None, allowed)
        assert stale == (worksheet is None)
        if worksheet:
            self.note_accepted(key, worksheet)

    def note_accepted(self, key, worksheet):
        plan = self.shop.plans[key]
        plan.state, self.labels[key] = "accepted", worksheet["new_leftovers"]
        drawn = [(n, size) for n, s in enumerate(plan.sheets, 1) for size in s.leftovers]
        assert sorted((p["sheet"], size_of(p)) for p in self.labels[key]) == sorted(drawn)

    @rule(lines=LINES, mishaps=MISHAPS, extra=EXTRAS, pairs=EXTRAS)
    def cut_new_order(self, lines, mishaps, extra=0, pairs=0):
        self.add_order(lines, extra, pairs)
        self.plan([0], use_rack=True, at_once=True)
        self.complete(0, "accepted", mishaps)

    @rule(number=PICK)
    def complete_as_planned(self, number):
        self.complete(number, "accepted", ([], [], []))

    @rule(number=PICK, state=st.sampled_from(["accepted", "accepted", None]), mishaps=MISHAPS)
    def complete(self, number, state, mishaps):
        key, plan = self.some_plan(number, state)
        path = f"plans/{key}/complete"
        if plan.state != "accepted":
            self.call("POST", path, self.reports.get(key), plan.state == "completed")
            return
        uncut = picks(range(1, len(plan.sheets) + 1), mishaps[0])
        sheets = [sheet for n, sheet in enumerate(plan.sheets, 1) if n not in uncut]
        parts = [part[:2] for sheet in sheets for part in sheet.parts]
        spoiled = [parts[index] for index in picks(range(len(parts)), mishaps[1])]
        made = [piece for piece in self.labels[key] if piece["sheet"] not in uncut]
        discarded = picks([piece["code"] for piece in made], mishaps[2])
        traced = self.call("GET", f"plans/{key}/worksheet")["parts"]
        ids = {(part["order_id"], part["line"] - 1): part["part_id"] for part in traced}
        self.reports[key] = {
            "uncut_sheets": sorted(uncut),
            "spoiled_parts": [{"part_id": ids[part]} for part in spoiled],
            "discarded_leftovers": sorted(discarded),
        }
        for _ in range(2):
            self.call("POST", path, self.reports[key])
        plan.state = "completed"
        self.seen.update(name for name, mishap in self.reports[key].items() if mishap)
        for sheet in sheets:
            self.shop.cut(sheet)
            self.used[self.shop.stock[sheet.stock_id].is_plate] += 1
        pairs = sum(order.pairs_cut for order in self.shop.orders.values())
        self.shop.spoil(sheets, spoiled)
        self.seen["pair spoiled"] += pairs - sum(o.pairs_cut for o in self.shop.orders.values())
        for piece in made:
            gone = piece["code"] in discarded
            self.shop.stock[piece["id"]] = Piece(size_of(piece), int(not gone), False, gone)

    @rule(number=PICK, state=st.sampled_from(["accepted", None]))
    def release(self, number, state):
        key, plan = self.some_plan(number, state)
        if self.call("POST", f"plans/{key}/release", None, plan.state != "completed"):
            plan.state = "released"

    @invariant()
    def stock_is_as_modelled_and_never_negative(self):
        rows = self.listed("plates") + self.listed("leftovers")
        found = {
            row["id"]: (
                size_of(row),
                row.get("quantity", 1),
                row.get("reserved", row.get("state") == "reserved"),
            )
            for row in rows
        }
        assert found == {
            key: (piece.size, piece.quantity, self.shop.reserved(key))
            for key, piece in self.shop.stock.items()
            if not piece.gone
        }
        assert all(count is None or count >= held >= 0 for _, count, held in found.values())

    @invariant()
    def no_part_is_cut_twice(self):
        rows = {row["id"]: row for row in self.listed("orders")}
        assert rows.keys() == self.shop.orders.keys()
        for key, order in self.shop.orders.items():
            lines = [(line["quantity"], line["cut"]) for line in rows[key]["parts"]]
            assert lines == [(n, order.cut[line]) for line, n in enumerate(order.quantities)]
            assert all(0 <= cut <= quantity + order.extra for quantity, cut in lines)
            assert order.gone or [line["open"] for line in rows[key]["parts"]] == order.open
            assert sum(match["cut"] for match in rows[key]["matches"]) == order.pairs_cut
            self.seen["extra cut"] += sum(line["extra_cut"] for line in rows[key]["parts"])
            state = "planned" if self.shop.planned(key) else "open"
            assert (rows[key]["plan_id"] is not None) == (state == "planned")
            most = order.open if state == "planned" else [0] * len(lines)
            assert all(0 <= x["held"] <= n for x, n in zip(rows[key]["parts"], most, strict=True))
            closed = "cancelled" if order.gone else "completed"
            assert rows[key]["state"] == (state if any(order.open) else closed)

    @invariant()
    def the_ledger_only_grows_and_adds_up(self):
        ledger = self.listed("movements")[::-1]
        assert ledger[: len(self.ledger)] == self.ledger
        self.ledger = ledger
        assert {move["stock_id"] for move in ledger} <= self.shop.stock.keys()
        for key, piece in self.shop.stock.items():
            moves = [move for move in ledger if move["stock_id"] == key]
            sums = [sum(move[name] for move in moves) for name in ("quantity", "reserved", "area")]
            count = piece.quantity or 0
            assert sums == [count, self.shop.reserved(key), count * piece.size[0] * piece.size[1]]
            assert piece.is_plate or sum(move["kind"] == "consumption" for move in moves) <= 1

    def teardown(self):
        (report,) = self.listed("reports/usage")
        orders = self.shop.orders.values()
        assert report["plates_used"] == self.used[True]
        assert report["leftovers_used"] == self.used[False]
        assert report["part_area"] == sum(
            x * y * order.cut[line] for order in orders for line, (x, y) in enumerate(order.sizes)
        )
        codes = [piece["code"] for piece in self.listed("leftovers", state="any")]
        assert len(set(codes)) == len(codes)
        self.seen["leftover cut"] += self.used[False]


@pytest.fixture
def service(database):
    return Service(Settings(lease_seconds=3600), database, RecordingQueue())  # none runs out


def test_any_sequence_of_calls_keeps_the_books_right(service, http, monkeypatch):
    # Hypothesis also draws numbers that it finds in whichever modules other tests have loaded.
    monkeypatch.setattr(providers, "_get_local_constants", providers.Constants)
    providers.CONSTANTS_CACHE.cache.clear()
    seen = Counter()
    materials = (f"random-{number}" for number in itertools.count())
    mishaps = {"uncut_sheets", "spoiled_parts", "discarded_leftovers"}
    wanted = {"leftover cut", "extra cut", "pair spoiled", "sheet kept", "sheet given up", *mishaps}
    # A change to the solver changes the plans, and a rare event may then take more sequences.
    for number in range(3, 8):
        run_state_machine_as_test(
            seed(number)(lambda: Calls(service, http, next(materials), seen)),
            settings=settings(
                max_examples=8,
                stateful_step_count=16,
                phases=[Phase.generate],
                database=None,
                deadline=None,
                suppress_health_check=list(HealthCheck),
            ),
        )
        if set(+seen) >= wanted:
            break
    assert set(+seen) >= wanted, f"the sequences were too tame: {seen}"
