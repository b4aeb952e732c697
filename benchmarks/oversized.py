"""Requests at or past the limits: how soon they are answered, and what memory that takes.

python -m benchmarks.oversized
"""

import json
import random
import time
from collections.abc import Iterator
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

from benchmarks.report import machine, table, write_section
from benchmarks.service import ROOT, Service, running_service

GIGABYTE = [b" " * 2**20] * 2**10
PLATE = {"id": "plate", "length": 6000, "width": 3210}


def _requests() -> Iterator[tuple[str, str, Any]]:
    """What each is, its path, and its body."""

    def job(parts: list[Any], **more: object) -> str:
        return json.dumps({"problem": {"parts": parts, "stock": [PLATE], **more}})

    def unknown(count: int) -> dict[str, int]:
        return {f"{n:x}": 0 for n in range(count)}

    sizes = random.Random(1)
    fine = [
        {"id": f"p{n}", "quantity": 20}
        | {side: round(sizes.uniform(200, 1500), 6) for side in ("length", "width")}
        for n in range(40)
    ]
    yield "A body of 1 GB", "jobs", GIGABYTE
    yield "The same, chunked", "jobs", iter(GIGABYTE)
    yield "JSON nested 100,000 deep", "jobs", "[" * 100_000 + "]" * 100_000
    yield "A quantity of 10^18", "jobs", job([fine[0] | {"quantity": 10**18}])
    yield "Ten million empty objects", "jobs", "[" + ",".join(["{}"] * 10**7) + "]"
    yield "40 part types with six decimals, at 5 s", "jobs", job(fine, time_limit=5)
    yield "50,000 parts with 15 unknown fields each", "jobs", job([unknown(15)] * 50_000)
    bulk = json.dumps({"items": [unknown(90)] * 10_000})
    yield "10,000 leftovers with 90 unknown fields each", "leftovers/bulk", bulk
    yield "One object with 990,000 unknown fields", "jobs", json.dumps(unknown(990_000))
    rows = "Name,Length,Width,Quantity\n" + "Side,x,y,z\n" * 49_999
    yield "A cut list of 50,000 rows with bad cells", "imports/orders", rows


def _status(service: Service, path: str, body: Any) -> int:
    address = service.http.base_url
    connection = HTTPConnection(address.host, address.port)
    headers = {"Content-Type": "application/json", "Prefer": "wait=30"}
    if isinstance(body, list):
        headers["Content-Length"] = str(sum(map(len, body)))
    with suppress(ConnectionError):  # the service may answer before it has been sent all
        connection.request("POST", f"/v1/{path}", body, headers)
    return connection.getresponse().status


def _peak_mb(service: Service) -> float:
    """Since the last call. Linux keeps this figure, and resets it on request."""
    process = Path(f"/proc/{service.pid}")
    status = (process / "status").read_text()
    (process / "clear_refs").write_text("5")
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


def main() -> None:
    rows = []
    with running_service() as service:
        idle = _peak_mb(service)
        for what, path, body in _requests():
            began = time.perf_counter()
            status = _status(service, path, body)
            seconds = time.perf_counter() - began
            rows.append([what, str(status), f"{seconds:.2f}", f"{_peak_mb(service):.0f}"])
    text = table("Request|Status|Seconds|Peak memory of the API, MB", rows)
    text += f"\n\nSingle runs on {machine()}, client included. The idle API takes {idle:.0f} MB."
    write_section(ROOT / "docs/operator/performance.md", text, "oversized")
    print(text)


if __name__ == "__main__":
    main()
