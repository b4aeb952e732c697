"""One material's inventory, through the API. A plate is 1000 × 500 and a part 600 × 500, so each
part takes a sheet and leaves one leftover of 400 × 500."""

import secrets
from collections import Counter

from tests.deployment import WAIT

RULES = {"leftovers": {"min_length": 100, "min_width": 100}, "charge_share": 0.5}


class Shop:
    def __init__(self, http, **settings):
        self.http = http
        self.code = f"3/4 oak {secrets.token_hex(4)}"
        self.put(**settings)

    def call(self, method, path, body=None, status=200, **params):
        reply = self.http.request(method, f"/v1/{path}", json=body, params=params, headers=WAIT)
        assert reply.status_code == status, reply.text
        return reply.json()

    def get(self, path, **params):
        return self.call("GET", path, **params)

    def all(self, path, **params):
        return self.get(path, material=self.code, limit=500, **params)["items"]

    def put(self, status=200, **settings):
        body = {"has_grain": True} | RULES | settings
        return self.call("PUT", f"materials/{self.code}", body, status)

    def sized(self, length, width=500, **fields):
        return {"material": self.code, "length": length, "width": width} | fields

    def plate(self, length=1000, **fields):
        return self.call("POST", "plates", self.sized(length, **{"cost": 10} | fields), 201)

    def leftover(self, length=600, **fields):
        return self.call("POST", "leftovers", self.sized(length, **fields), 201)

    def order(self, length=600, **fields):
        return self.call("POST", "orders", {"parts": [self.sized(length, **fields)]}, 201)

    def plan(self, *orders, **options):
        body = {"orders": [order["id"] for order in orders], "time_limit": 0.3} | options
        job = self.call("POST", "jobs", body, 202)
        assert job["status"] == "succeeded", job
        return self.get(f"plans/{job['plan_id']}")

    def problem(self, plan):
        return self.get(f"plans/{plan['id']}/problem")

    def step(self, plan, action, body=None, status=200):
        return self.call("POST", f"plans/{plan['id']}/{action}", body, status)

    def cut(self, plan, **report):
        self.step(plan, "accept")
        return self.step(plan, "complete", report or None)

    def now(self, thing):
        return self.get(path_of(thing))

    def change(self, thing, status=200, **fields):
        return self.call("PATCH", path_of(thing), fields, status)

    def delete(self, thing, status=200):
        return self.call("DELETE", path_of(thing), status=status)

    def audit(self):
        booked, held = Counter(), Counter()
        for move in self.all("movements"):
            for figure in ("quantity", "reserved", "area"):
                booked[move["stock_id"], figure] += move[figure]
        rack = [
            piece | {"quantity": 1, "reserved": int(piece["state"] == "reserved")}
            for piece in self.all("leftovers")
        ]
        for stock in self.all("plates") + rack:
            sheets = held[stock["id"], "quantity"] = stock["quantity"] or 0
            held[stock["id"], "reserved"] = stock["reserved"]
            held[stock["id"], "area"] = sheets * stock["length"] * stock["width"]
        assert booked == held


def path_of(thing):
    return f"{thing['id'].split('_')[0]}s/{thing['id']}"


def fields_of(error):
    return [fault["field"] for fault in error["errors"]]


def obstacles_of(error):
    return [obstacle["id"] for obstacle in error["conflicts"]]
