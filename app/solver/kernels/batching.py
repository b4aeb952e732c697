"""Anneals the assignment of orders to batches, on an estimate of the plates that each batch takes.

An order has lines: one for each of its materials, with the area of its parts in plates. A step
moves one order to another batch, or swaps it with one there, in O(lines + orders of a batch).
"""

import math

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.recreate.rng import below, uniform

ORDER = struct_type(i8="first last parts area due batch next")
"""Its lines are range(first, last). `next` is the next order of its batch."""
LINE = struct_type(i8="order material", f8="plates")
MATERIAL = struct_type(i8="first last", f8="price")
"""Its lines are those that `by_material` lists in range(first, last)."""
BATCH = struct_type(i8="head orders parts area")
STATE = struct_type(
    u8="random",
    i8="most_parts most_area most_days",
    f8="temperature waste first_waste spread cost",
)
UNDATED = -1
ANY_BATCH_CHANCE = 0.1  # other steps go to a batch that has one of the order's materials
EMPTY = 1e-9  # in plates: what rounding leaves of an area that was added and taken away


@inner
def plates_for(area: float, state: Struct) -> float:
    """The area with its waste, rounded up. Near a whole plate, one more is only likely."""
    if area < EMPTY:
        return 0.0
    need = area * (1 + state.waste) + state.first_waste
    whole = max(1, math.floor(need + 0.5))
    chance = 0.5 + (need - whole) / (2 * state.spread)
    return float(whole + min(1.0, max(0.0, chance)))


@inner
def _load(
    order: Struct,
    batch: int,
    sign: int,
    lines: Array,
    materials: Array,
    areas: Array,
    state: Struct,
) -> float:
    """Add an order's areas to a batch, or take them away. Returns what that costs."""
    change = 0.0
    for line in lines[order.first : order.last]:
        before = areas[batch, line.material]
        after = areas[batch, line.material] = before + sign * line.plates
        more = plates_for(after, state) - plates_for(before, state)
        change += more * materials[line.material].price
    return change


@inner
def _admits(orders: Array, batch: Struct, new: int, gone: int, state: Struct) -> bool:
    """Whether the limits allow the `new` order in this batch, in place of `gone`, if any."""
    parts, area, due = (
        batch.parts + orders[new].parts,
        batch.area + orders[new].area,
        orders[new].due,
    )
    if gone != NOT_FOUND:
        parts, area = parts - orders[gone].parts, area - orders[gone].area
    if parts > state.most_parts or area > state.most_area:
        return False
    other = batch.head if due != UNDATED else NOT_FOUND
    while other != NOT_FOUND:
        is_dated = other != gone and orders[other].due != UNDATED
        if is_dated and abs(orders[other].due - due) > state.most_days:
            return False
        other = orders[other].next
    return True


@inner
def _join(orders: Array, batches: Array, number: int, to: int) -> None:
    order, batch = orders[number], batches[to]
    order.batch, order.next, batch.head = to, batch.head, number
    batch.orders += 1
    batch.parts += order.parts
    batch.area += order.area


@inner
def _leave(orders: Array, batches: Array, number: int) -> None:
    order = orders[number]
    batch = batches[order.batch]
    if batch.head == number:
        batch.head = order.next
    else:
        before = batch.head
        while orders[before].next != number:
            before = orders[before].next
        orders[before].next = order.next
    batch.orders -= 1
    batch.parts -= order.parts
    batch.area -= order.area


@lean
def begin(
    orders: Array, lines: Array, materials: Array, by_material: Array, batches: Array, areas: Array,
    states: Array,
) -> None:  # fmt: skip
    """Put each order in its `batch`. The batches and their areas must be empty."""
    state = states[0]
    for number in range(len(orders)):
        order = orders[number]
        _join(orders, batches, number, order.batch)
        state.cost += _load(order, order.batch, 1, lines, materials, areas, state)


@lean
def anneal(
    orders: Array, lines: Array, materials: Array, by_material: Array, batches: Array, areas: Array,
    states: Array, steps: int,
) -> None:  # fmt: skip
    state = states[0]
    for _ in range(steps):
        line = lines[below(state, len(lines))]
        one, material = line.order, materials[line.material]
        kin = lines[by_material[material.first + below(state, material.last - material.first)]]
        home, to = orders[one].batch, orders[kin.order].batch
        if uniform(state) < ANY_BATCH_CHANCE:
            to = below(state, len(batches))
        if to == home:
            continue
        other: int = np.int64(NOT_FOUND)  # type: ignore[assignment]
        if not _admits(orders, batches[to], one, other, state):
            other = batches[to].head
            for _ in range(below(state, batches[to].orders)):
                other = orders[other].next
            if not _admits(orders, batches[to], one, other, state):
                continue
            if not _admits(orders, batches[home], other, one, state):
                continue
        change = _trade(orders, one, other, home, to, lines, materials, areas, state)
        if change > -state.temperature * math.log(1 - uniform(state)):
            _trade(orders, one, other, to, home, lines, materials, areas, state)
            continue
        state.cost += change
        _leave(orders, batches, one)
        _join(orders, batches, one, to)
        if other != NOT_FOUND:
            _leave(orders, batches, other)
            _join(orders, batches, other, home)


@inner
def _trade(
    orders: Array, one: int, other: int, home: int, to: int, lines: Array, materials: Array,
    areas: Array, state: Struct,
) -> float:  # fmt: skip
    """Move the areas of `one` from `home`, and those of `other` to it. Returns what that costs."""
    change = _load(orders[one], home, -1, lines, materials, areas, state)
    change += _load(orders[one], to, 1, lines, materials, areas, state)
    if other != NOT_FOUND:
        change += _load(orders[other], to, -1, lines, materials, areas, state)
        change += _load(orders[other], home, 1, lines, materials, areas, state)
    return change
