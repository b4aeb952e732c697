"""Cuts a stream of orders one at a time (plan, accept, complete), with and without the rack.

python -m benchmarks.order_stream STREAM.jsonl

A stream holds one {"name", "problem"} a line, as `benchmarks.orders` writes them. Its problems
share one saw and one list of plates, which are bought on demand.
"""

import argparse
import json
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.orders import SMALLEST_LEFTOVER
from benchmarks.service import Service, running_service


@dataclass(frozen=True)
class Policy:
    """How the rack is used. None leaves a setting at the material's default."""

    time_limit: float = 2
    use_rack: bool = True
    charge_share: float | None = None
    handling_area: float | None = None
    cut_cost_area: float | None = None
    leftovers: dict[str, Any] | None = None


@dataclass(frozen=True)
class Outcome:
    plates: int
    plate_area: float
    part_area: float
    leftovers_used: int
    rack_pieces: int
    rack_area: float
    cuts: int
    seconds: float


def read_stream(path: Path) -> list[dict[str, Any]]:
    cases = [json.loads(line) for line in path.read_text().splitlines() if line.strip()]
    if not cases:
        raise ValueError("it holds no orders")
    for case in cases:
        for field in ("unit", "saw", "stock"):
            if case["problem"].get(field) != cases[0]["problem"].get(field):
                raise ValueError(f"{case['name']} differs from the first order in its {field}")
    return cases


def replay(service: Service, material: str, cases: list[dict[str, Any]], policy: Policy) -> Outcome:
    """Cut the orders from a new material of this code, whose rack starts empty."""
    plate_areas = stock_up(service, material, cases[0]["problem"], policy)
    started = time.monotonic()
    sheets: list[str] = []
    cuts = 0
    for case in cases:
        plan = _cut(service, material, case, policy)
        cuts += plan["summary"]["cuts"]
        sheets += [p["stock_id"] for p in plan["patterns"] for _ in range(p["count"])]
    plates = [plate_areas[stock_id] for stock_id in sheets if stock_id in plate_areas]
    rack = list(service.items("/v1/leftovers", material=material))
    parts = [part for case in cases for part in case["problem"]["parts"]]
    return Outcome(
        plates=len(plates),
        plate_area=sum(plates),
        part_area=sum(_area(part) * part.get("quantity", 1) for part in parts),
        leftovers_used=len(sheets) - len(plates),
        rack_pieces=len(rack),
        rack_area=sum(map(_area, rack)),
        cuts=cuts,
        seconds=time.monotonic() - started,
    )


def _area(piece: dict[str, float]) -> float:
    return piece["length"] * piece["width"]


def _given(fields: dict[str, Any], *names: str) -> dict[str, Any]:
    return {name: fields[name] for name in names if fields.get(name) is not None}


def stock_up(
    service: Service, material: str, problem: dict[str, Any], policy: Policy
) -> dict[str, float]:
    """Define the material and its plates. Returns each plate's area by its id."""
    settings = _given(problem, "unit", "saw")
    settings |= _given(vars(policy), "charge_share", "cut_cost_area")
    settings["leftovers"] = (policy.leftovers or SMALLEST_LEFTOVER) | _given(
        vars(policy), "handling_area"
    )
    service.call("PUT", f"/v1/materials/{material}", {"has_grain": True} | settings)
    areas = {}
    for stock in problem["stock"]:
        plate = {"material": material, "quantity": None} | _given(stock, "length", "width", "cost")
        areas[service.call("POST", "/v1/plates", plate)["id"]] = _area(stock)
    return areas


def post_order(service: Service, material: str, case: dict[str, Any]) -> str:
    parts = [
        {"material": material} | _given(part, "length", "width", "quantity", "can_rotate")
        for part in case["problem"]["parts"]
    ]
    reference = f"{material}/{case['name']}"
    order = service.call("POST", "/v1/orders", {"reference": reference, "parts": parts})
    return str(order["id"])


def _cut(service: Service, material: str, case: dict[str, Any], policy: Policy) -> Any:
    order = post_order(service, material, case)
    plan = service.plan(
        {"orders": [order], "time_limit": policy.time_limit, "use_leftovers": policy.use_rack}
    )
    if plan["unplaced"]:
        raise RuntimeError(f"{case['name']} was not cut in full: {plan['unplaced'][0]['reason']}")
    service.call("POST", f"/v1/plans/{plan['id']}/accept")
    service.call("POST", f"/v1/plans/{plan['id']}/complete")
    return plan


def main() -> None:
    parser = argparse.ArgumentParser(description="Replay a stream of orders through the API.")
    parser.add_argument("stream", type=Path)
    parser.add_argument("--time-limit", type=float, default=2, help="seconds for each order")
    parser.add_argument("--charge-share", type=float, help="default: the material's")
    parser.add_argument("--handling-area", type=float, help="default: the material's")
    parser.add_argument("--cut-cost-area", type=float, help="default: the material's")
    parser.add_argument("--only", choices=("with", "without"), help="default: both")
    args = parser.parse_args()
    try:
        cases = read_stream(args.stream)
    except (OSError, ValueError, KeyError) as error:
        parser.error(f"{args.stream} is no stream of orders: {error}")
    print("| Rack | Plates | Yield | Leftovers used | On the rack at the end | Cuts | Seconds |")
    print("|---|---|---|---|---|---|---|")
    with running_service() as service:
        for name in [args.only] if args.only else ["with", "without"]:
            settings = args.charge_share, args.handling_area, args.cut_cost_area
            policy = Policy(args.time_limit, name == "with", *settings)
            cut = replay(service, name, cases, policy)
            print(
                f"| {name} | {cut.plates} | {cut.part_area / cut.plate_area:.1%}"
                f" | {cut.leftovers_used} | {cut.rack_pieces} pieces,"
                f" {cut.rack_area * cut.plates / cut.plate_area:.1f} plates"
                f" | {cut.cuts} | {cut.seconds:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
