"""The client of the fault run. Like an ERP system, it repeats a call until it has an answer."""

import random
import uuid
from typing import Any

import httpx

from tests.deployment import eventually

MATERIALS = ["ash", "beech", "birch", "maple", "oak", "pine"]
TIME_LIMIT = 0.5
BATCHED_EVERY = 7  # odd, so that jobs with batches come with and without `accept`


def random_parts(dice: random.Random, material: str) -> list[dict[str, object]]:
    return [
        {
            "material": material,
            "length": dice.randint(200, 900),
            "width": dice.randint(150, 600),
            "quantity": dice.randint(1, 3),
        }
        for _ in range(12)
    ]


class Shop:
    def __init__(self, http: httpx.Client) -> None:
        self._http = http
        self.jobs: list[str] = []  # all that got a 202
        self.orders: list[str] = []
        self.completed: list[str] = []
        self.stale: list[str] = []
        self.repeats: list[str] = []

    def stock_up(self) -> None:
        rules = {"saw": {"kerf": 4}, "leftovers": {"min_length": 300, "min_width": 200}}
        for code in MATERIALS:
            self.call("PUT", f"materials/{code}", rules)
            plate = {"length": 2000, "width": 1000, "cost": 30, "quantity": 1000}
            self.call("POST", "plates", plate | {"material": code})

    def submit(self, request: object) -> str:
        job_id: str = self.call("POST", "jobs", request)["id"]
        self.jobs.append(job_id)
        return job_id

    def until_ended(self, job_id: str) -> Any:
        def ended() -> Any:
            job = self.call("GET", f"jobs/{job_id}", wait=5)
            return job if job["finished_at"] else None

        return eventually(ended, f"the end of {job_id}")

    def cut_an_order(self, seed: int) -> None:
        """Order, plan, accept, complete. Orders of one material compete for its leftovers.

        Every other job accepts its own plan. The rest are accepted by a call, or revised if stale.
        Some jobs have two orders, and a batch for each.
        """
        dice, in_batches = random.Random(seed), seed % BATCHED_EVERY == 0
        material = dice.choice(MATERIALS)
        bodies = [{"parts": random_parts(dice, material)} for _ in range(1 + in_batches)]
        days = [{"due": f"2030-01-0{day}"} for day in (1, 2)]
        ids = [self.call("POST", "orders", a | b)["id"] for a, b in zip(bodies, days, strict=False)]
        self.orders += ids
        request = {"orders": ids, "time_limit": TIME_LIMIT, "accept": seed % 2 == 0}
        self._cut(dice, request | ({"batches": {"max_days_apart": 0}} if in_batches else {}))

    def _cut(self, dice: random.Random, request: dict[str, Any]) -> None:
        for plan_id in self.until_ended(self.submit(request))["plan_ids"]:  # if none, see the audit
            path = f"plans/{plan_id}"
            if request["accept"] or self.call("POST", f"{path}/accept", or_code="stale_plan"):
                self.call("POST", f"{path}/complete")
                self.completed.append(plan_id)
            else:
                self.stale.append(plan_id)
                self._cut(dice, {"revise": plan_id, "accept": dice.random() < 0.5})

    def call(
        self, method: str, path: str, body: object = None, wait: int = 0, or_code: str = ""
    ) -> Any:
        """The reply's JSON, or None for the error `or_code`. Any other error ends the run."""
        headers = {"Prefer": f"wait={wait}"}
        if body is not None and method == "POST":
            headers["Idempotency-Key"] = str(uuid.uuid4())

        def answered() -> httpx.Response | None:
            try:
                reply = self._http.request(method, f"/v1/{path}", json=body, headers=headers)
                if reply.status_code != 503:
                    return reply
            except httpx.TransportError:
                pass
            self.repeats.append(path)
            return None

        reply = eventually(answered, f"an answer to {method} {path}")
        if reply.is_success:
            return reply.json()
        if reply.json()["code"] != or_code:
            raise RuntimeError(f"{method} {path} answered {reply.status_code}: {reply.text}")
        return None
