"""Which orders are cut together. Each batch rounds each of its materials up to whole plates."""

from collections.abc import Mapping, Sequence

import numpy as np

from app.domain.planning.batches import NO_LIMIT, Division, Limits, Load
from app.solver.core.control import Control
from app.solver.kernels import batching
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import NOT_FOUND
from app.solver.params import BATCHES

Arrays = tuple[Array, Array, Array, Array, Array, Array, Array]  # as the kernels take them


def divide(
    loads: Sequence[Load], prices: Mapping[str, float], limits: Limits, control: Control, seed: int
) -> Division:
    """Each load must be within the limits. `prices` are of a plate; `control` may cut it short."""
    start = _in_turn(loads, limits)
    arrays = _arrays(loads, prices, start)
    orders, lines, materials, *_, states = arrays
    state = states[0]
    state["random"] = np.random.default_rng(seed).integers(1 << 63)
    state["most_parts"], state["most_area"], state["most_days"] = vars(limits).values()
    state["waste"], state["first_waste"] = BATCHES.waste, BATCHES.first_waste
    state["spread"] = BATCHES.spread
    batching.begin(*arrays)
    best, least = start, (in_turn := float(state["cost"]))
    price = float(materials["price"][lines["material"]].mean()) if len(lines) else 0
    steps = BATCHES.steps_an_order * len(loads) * (max(start) > 0 and price > 0)
    done, began, seconds = 0, control.elapsed, control.remaining
    while done < steps and not control.stopped:
        progress = max(done / steps, (control.elapsed - began) / seconds)
        state["temperature"] = price * BATCHES.temperature * BATCHES.cooling**progress
        batching.anneal(*arrays, BATCHES.steps_a_look)
        done += BATCHES.steps_a_look
        if state["cost"] < least - BATCHES.least_saving * price:
            best, least = orders["batch"].tolist(), float(state["cost"])
    batches = _listed(loads, _merged(loads, best, limits))
    numbers = {at: number for number, batch in enumerate(batches) for at in batch}
    final = _arrays(loads, prices, [numbers[at] for at in range(len(loads))])
    state["cost"] = 0
    batching.begin(*final[:-1], states)
    return Division(batches, float(state["cost"]), in_turn)


def warm_up() -> None:
    control = Control()
    divide([Load(1, 1, None, {"": 0.1})] * 2, {"": 1}, Limits(parts=1), control, 0)


def _date(load: Load) -> int:
    return NO_LIMIT if load.due is None else load.due


def _in_turn(loads: Sequence[Load], limits: Limits) -> list[int]:
    """Each load's batch, if one is filled after another."""
    numbers, number, parts, area, first = [0] * len(loads), -1, 0, 0, 0
    for at in sorted(range(len(loads)), key=lambda at: _date(loads[at])):
        load = loads[at]
        parts, area = parts + load.parts, area + load.area
        is_late = load.due is not None and load.due - first > limits.days
        if number < 0 or parts > limits.parts or area > limits.area or is_late:
            number, parts, area, first = number + 1, load.parts, load.area, _date(load)
        numbers[at] = number
    return numbers


def _merged(loads: Sequence[Load], numbers: list[int], limits: Limits) -> list[list[int]]:
    """The batches, of which the smallest are joined where the limits allow: that costs no plate."""
    by_number: dict[int, list[int]] = {}
    for at, number in enumerate(numbers):
        by_number.setdefault(number, []).append(at)
    merged: list[list[int]] = []
    for batch in sorted(by_number.values(), key=lambda own: sum(loads[at].area for at in own)):
        if merged and limits.hold([loads[at] for at in merged[-1] + batch]):
            merged[-1] += batch
        else:
            merged.append(batch)
    return merged


def _listed(loads: Sequence[Load], batches: list[list[int]]) -> list[list[int]]:
    return sorted(map(sorted, batches), key=lambda own: (min(_date(loads[at]) for at in own), own))


def _arrays(loads: Sequence[Load], prices: Mapping[str, float], start: list[int]) -> Arrays:
    codes = {code: number for number, code in enumerate(prices)}
    rows = [(at, codes[c], n) for at, load in enumerate(loads) for c, n in load.plates.items()]
    lines = np.array(rows, batching.LINE)
    orders = np.zeros(len(loads), batching.ORDER)
    orders["first"] = np.searchsorted(lines["order"], np.arange(len(loads)))
    orders["last"] = orders["first"] + [len(load.plates) for load in loads]
    orders["parts"], orders["area"] = zip(*((load.parts, load.area) for load in loads), strict=True)
    orders["due"] = [batching.UNDATED if load.due is None else load.due for load in loads]
    orders["batch"] = start
    materials = np.zeros(len(codes), batching.MATERIAL)
    counts = np.bincount(lines["material"], minlength=len(codes))
    materials["last"], materials["price"] = counts.cumsum(), list(prices.values())
    materials["first"] = materials["last"] - counts
    batches = np.zeros(int((max(start) + 1) * BATCHES.spare) + 1, batching.BATCH)
    batches["head"] = NOT_FOUND
    areas = np.zeros((len(batches), len(codes)))
    by_material = np.argsort(lines["material"], kind="stable")
    return orders, lines, materials, by_material, batches, areas, np.zeros(1, batching.STATE)
