"""What an ERP system does: keep stock, send orders, have them planned, and report the sawing.

python examples/erp_client.py http://127.0.0.1:8000

Needs only the standard library. Each run makes a material of its own, named demo-oak-...
If the service has keys, put one with the scope plan in OFFCUT_API_KEY.
"""

import argparse
import json
import os
import secrets
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
import uuid
from http.client import HTTPException
from typing import Any

PAUSES = (0.5, 1, 2, 4)  # seconds before each repeat of a call that got no answer


class Refused(Exception):
    """The service answered with a problem document."""

    def __init__(self, problem: dict[str, Any]) -> None:
        super().__init__(problem["detail"])
        self.status = problem["status"]


class Offcut:
    def __init__(self, base: str, api_key: str | None = None) -> None:
        self._headers = {"Content-Type": "application/json", "Prefer": "wait=30"}
        if api_key:
            self._headers["Authorization"] = f"Bearer {api_key}"
        self._base = base.rstrip("/")
        # The service is in the shop's own network, so a proxy must not be asked.
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def call(self, method: str, path: str, body: object = None) -> Any:
        """Every repeat has the same idempotency key, so the work is done only once."""
        data = None if body is None else json.dumps(body).encode()
        headers = self._headers | {"Idempotency-Key": str(uuid.uuid4())}
        request = urllib.request.Request(self._base + path, data, headers, method=method)
        for pause in PAUSES:
            try:
                return self._send(request)
            except (Refused, urllib.error.HTTPError) as refusal:
                if refusal.status != 429 and (refusal.status or 0) < 500:
                    raise
            except (OSError, HTTPException):
                pass  # the request or its reply was lost, and we cannot tell which
            time.sleep(pause)
        return self._send(request)

    def _send(self, request: urllib.request.Request) -> Any:
        try:
            with self._opener.open(request, timeout=60) as reply:
                return json.load(reply)
        except urllib.error.HTTPError as error:
            if error.headers.get_content_type() != "application/problem+json":
                raise
            raise Refused(json.load(error)) from None

    def send_order(self, reference: str, parts: list[dict[str, Any]]) -> Any:
        path = f"/v1/orders/by-reference/{urllib.parse.quote(reference)}"
        return self.call("PUT", path, {"parts": parts})

    def plan(self, *orders: Any) -> Any:
        """The worksheet of an accepted plan."""
        request = {"orders": [order["id"] for order in orders], "time_limit": 2, "accept": True}
        job = self.call("POST", "/v1/jobs", request)
        while job["status"] in ("queued", "running"):
            job = self.call("GET", f"/v1/jobs/{job['id']}")
        if job["status"] != "succeeded":
            raise RuntimeError(f"The job ended as {job['status']}: {job['error']}")
        for row in self.call("GET", f"/v1/plans/{job['plan_id']}")["shopping_list"]:
            print(f"To finish, buy {row['quantity']} x {row['name']}")
        return self.call("GET", f"/v1/plans/{job['plan_id']}/worksheet")

    def complete(self, worksheet: Any, **mishaps: object) -> None:
        self.call("POST", f"/v1/plans/{worksheet['id']}/complete", mishaps)


def show(title: str, worksheet: Any) -> None:
    print(title)
    for run in worksheet["sheets"]:
        plates = run["last_sheet"] - run["first_sheet"] + 1
        what = f"leftover {run['code']}" if run["code"] else f"{plates} plate(s)"
        print(f"  fetch {what} from {run['location']}")
    for piece in worksheet["new_leftovers"]:
        print(f"  label {piece['code']}: {piece['length']} x {piece['width']}")
    for order in worksheet["orders"]:
        print(f"  book {order['material_cost']:.2f} on {order['reference']}")


def run_shop(offcut: Offcut) -> None:
    oak = f"demo-oak-{secrets.token_hex(3)}"
    settings = {
        "has_grain": True,
        "saw": {"kerf": 4, "trim": 10},
        "leftovers": {"min_length": 400, "min_width": 150},
    }
    offcut.call("PUT", f"/v1/materials/{oak}", settings)
    plates = {"length": 2800, "width": 2070, "quantity": 5, "cost": 61.5, "location": "bay 1"}
    offcut.call("POST", "/v1/plates", {"material": oak} | plates)

    sides = {"id": "10", "material": oak, "length": 720, "width": 560, "quantity": 4}
    order = offcut.send_order(f"{oak}/SO-1001", [sides])
    worksheet = offcut.plan(order)
    show("SO-1001", worksheet)
    spoiled = [{"part_id": worksheet["parts"][0]["part_id"], "quantity": 1}]
    offcut.complete(worksheet, spoiled_parts=spoiled, location="rack A")

    shelves = {"id": "10", "material": oak, "length": 560, "width": 300, "quantity": 2}
    worksheet = offcut.plan(order, offcut.send_order(f"{oak}/SO-1002", [shelves]))
    show("SO-1002, and the spoiled side of SO-1001", worksheet)
    offcut.complete(worksheet, location="rack A")

    (usage,) = offcut.call("GET", f"/v1/reports/usage?material={oak}")["items"]
    still_open = offcut.call("GET", f"/v1/orders?material={oak}&state=open")["items"]
    print(f"Plates used: {usage['plates_used']}. Open orders: {len(still_open)}.")
    print(f"On the rack: {usage['rack_pieces']} piece(s), worth {usage['rack_value']:.2f}.")


def main() -> None:
    parser = argparse.ArgumentParser(description="Cut two orders, the second from leftovers.")
    parser.add_argument("url", nargs="?", default="http://127.0.0.1:8000")
    url = parser.parse_args().url
    try:
        run_shop(Offcut(url, os.environ.get("OFFCUT_API_KEY")))
    except (Refused, RuntimeError) as error:
        sys.exit(str(error))
    except (OSError, HTTPException) as error:
        sys.exit(f"No service answers at {url} ({error}). Start one with `offcut serve`.")


if __name__ == "__main__":
    main()
