"""Solves one Problem from standard input with PackingSolver, and prints the outcome as JSON.

It runs in the peer's own environment, so it imports nothing of ours. The peer gets the usable area
of each sheet and the time limit; its other settings stay as they are.
"""

import json
import sys
import time
from typing import Any

from packingsolver import Objective
from packingsolver import rectangleguillotine as peer

FIRST_CUTS = {"along_length": "Horizontal", "along_width": "Vertical", "any": "Any"}
SAW = {"kerf": 0, "trim": 0, "stages": 3, "trimming": True, "first_cut": "any"}
LIMITS = {
    "min_strip": "set_minimum_distance_1_cuts",
    "max_strip": "set_maximum_distance_1_cuts",
    "min_cross": "set_minimum_distance_2_cuts",
    "min_waste": "set_minimum_waste_length",
}


def whole(size: float) -> int:
    if size != int(size):
        raise ValueError(f"PackingSolver takes whole sizes only, not {size}")
    return int(size)


def is_glass_line(problem: dict[str, Any]) -> bool:
    """Plates in their order, the last of which keeps a strip. The peer has an objective for it."""
    return problem.get("stock_order") == "listed" and "leftovers" in problem


def build(problem: dict[str, Any]) -> Any:
    saw, stock = SAW | problem.get("saw", {}), problem["stock"]
    knapsack = problem.get("variant") == "knapsack"
    builder = peer.InstanceBuilder()
    cutting = Objective.BinPacking if len(stock) == 1 else Objective.VariableSizedBinPacking
    if is_glass_line(problem):
        cutting = Objective.BinPackingWithLeftovers
    builder.set_objective(Objective.Knapsack if knapsack else cutting)
    if saw["stages"] is None:
        builder.set_number_of_stages_unlimited()
    else:
        builder.set_number_of_stages(saw["stages"])
    builder.set_cut_type(peer.CutType.NonExact if saw["trimming"] else peer.CutType.Exact)
    builder.set_first_stage_orientation(getattr(peer.CutOrientation, FIRST_CUTS[saw["first_cut"]]))
    builder.set_cut_thickness(whole(saw["kerf"]))
    for field, setter in LIMITS.items():
        if saw.get(field):
            getattr(builder, setter)(whole(saw[field]))
    if any(sheet.get("defects") for sheet in stock):
        builder.set_cut_through_defects(saw.get("cut_through_defects", True))
    quantities = [part.get("quantity", 1) for part in problem["parts"]]
    for sheet in stock:
        kind = builder.add_bin_type(
            *(whole(sheet[side] - 2 * saw["trim"]) for side in ("length", "width")),
            cost=sheet.get("cost", sheet["length"] * sheet["width"]),
            copies=sheet.get("quantity") or (1 if knapsack else sum(quantities)),
        )
        for defect in sheet.get("defects", []):
            corner = (whole(defect[axis] - saw["trim"]) for axis in "xy")
            builder.add_defect(kind, *corner, whole(defect["length"]), whole(defect["width"]))
    stacks: dict[str, int] = {}
    for part, quantity in zip(problem["parts"], quantities, strict=True):
        builder.add_item_type(
            whole(part["length"]),
            whole(part["width"]),
            oriented=not part.get("can_rotate", False),
            stack_id=stacks.setdefault(part["stack"], len(stacks)) if "stack" in part else -1,
            profit=part.get("value"),
            copies=quantity,
        )
    if None in quantities:
        builder.set_item_types_infinite_copies()
    return builder.build()


def piece(nodes: list[Any], index: int) -> dict[str, Any] | None:
    """A node of the peer's tree of cuts, with all that is cut from it. None if it is only waste."""
    node = nodes[index]
    inner = [each for child in node.children if (each := piece(nodes, child))]
    is_part = node.d > 0 and not node.children and node.item_type_id >= 0
    if not (inner or is_part):
        return None
    box = [node.l, node.b, node.r, node.t]
    return {"box": box, "part": node.item_type_id if is_part else None, "pieces": inner}


def sheets(solution: Any) -> list[dict[str, Any]]:
    bins = map(solution.bin, range(solution.number_of_different_bins()))
    return [
        {"stock": each.bin_type_id, "count": each.copies, "piece": root}
        for each in bins
        if each.nodes and (root := piece(each.nodes, 0))
    ]


def main() -> None:
    problem = json.load(sys.stdin)
    instance, parameters = build(problem), peer.OptimizeParameters()
    parameters.time_limit, parameters.verbosity_level = problem["time_limit"], 0
    started = time.perf_counter()
    output = peer.optimize(instance, parameters)
    seconds, solution = time.perf_counter() - started, output.solution
    objective = solution.cost() if solution.full() else None
    if problem.get("variant") == "knapsack":
        objective = solution.profit()
    proved = objective is not None and output.is_proven_optimal()
    outcome = {"objective": objective, "proved": proved, "seconds": round(seconds, 2)}
    if objective is not None and is_glass_line(problem):
        last = sheets(solution)[-1]
        plate, used = problem["stock"][last["stock"]], last["piece"]["pieces"][-1]["box"][2]
        outcome["net"] = round(objective - (1 - used / plate["length"]) * plate["cost"], 6)
    print(json.dumps(outcome | {"sheets": sheets(solution)}))


if __name__ == "__main__":
    main()
