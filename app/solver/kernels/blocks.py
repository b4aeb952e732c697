"""Builds every block of parts that can be in a pattern of some least value, best first.

Two blocks side by side, or one above the other, make a block (Viswanathan and Bagchi, 1993). A
block's `bound` is its value plus the most that the rest of the sheet can add. A block is dropped if
that is below the threshold, or if another with the same parts is no larger and needs no more
stages. With B blocks kept, the cost is O(B²).

The parts of a block are counted in the bit fields of `counts`.
"""

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.completion import STACK, STRIP
from app.solver.kernels.conventions import X, Y
from app.solver.kernels.counts import BIAS, GUARD

# `stages_x`: the stages needed if the first of them lines things up along x. `cell_x` and `cell_y`
# index the table of what the rest can add. `chain` is the next block of its hash bucket, plus one.
BLOCK = struct_type(
    i8="x y value price bound",
    i4="cell_x cell_y one other chain",
    i2="stages_x stages_y",
    i1="axis dead",
)
PART_TYPE = struct_type(i8="word shift mask quantity value", f8="area")  # by falling value for area
STATE = struct_type(
    i8="x y stages exact axis threshold rising unit bonus best size queued closed work full",
)
SINGLE = -1  # as a block's axis: it is one part, whose orientation is in `one`
# What the inner loop needs of a closed block, side by side in memory: X, Y, and then these.
PRICE, CELL_X, CELL_Y, AXIS, NUMBER = range(2, 7)
CLOSED_COLUMNS = range(NUMBER + 1)

TOLERANCE = 1e-12  # a bound in floats is raised by this share, so that rounding cannot falsify it
COUNTED_STAGES = 10_000  # a limit from here on is no limit; counts below it fit in 16 bits
# Fibonacci hashing: 2**64 over the golden ratio. The shifts bring the well-mixed high bits down.
HASH_FACTOR, HASH_FOLD, HASH_DROP = np.uint64(0x9E3779B97F4A7C15), np.uint64(29), np.uint64(8)
# Work is counted in looks at a closed block. These are what the dearer steps count for.
BOUND_WORK, CHAIN_WORK, JOIN_WORK = 10, 4, 2


@inner
def _by_area(part_types: Array, counts: Array, room: float) -> float:
    """The most that the parts not yet counted are worth in this area, fractions allowed."""
    total = 0.0
    for part_type in part_types:
        left = part_type.quantity - ((counts[part_type.word] >> part_type.shift) & part_type.mask)
        if left * part_type.area >= room:
            return float(total + room / part_type.area * part_type.value)
        total, room = total + left * part_type.value, room - left * part_type.area
    return total


@inner
def _covers(one: Struct, other: Struct, state: Struct) -> bool:
    """Whether `one` can stand in for `other`, which has the same parts."""
    if one.stages_x > other.stages_x or one.stages_y > other.stages_y:
        return False
    if state.exact and min(other.stages_x, other.stages_y) == 1:  # neighbours must match its size
        return bool(one.x == other.x and one.y == other.y)
    return bool(one.x <= other.x and one.y <= other.y)


@inner
def _before(blocks: Array, one: int, other: int) -> bool:
    if blocks[one].bound != blocks[other].bound:
        return bool(blocks[one].bound > blocks[other].bound)
    return bool(blocks[one].value > blocks[other].value)


@inner
def _pop(blocks: Array, heap: Array, state: Struct) -> int:
    top = heap[0]
    state.queued -= 1
    moved, at = heap[state.queued], 0
    while 2 * at + 1 < state.queued:
        child = 2 * at + 1
        if child + 1 < state.queued and _before(blocks, heap[child + 1], heap[child]):
            child += 1
        if not _before(blocks, heap[child], moved):
            break
        heap[at], at = heap[child], child
    heap[at] = moved
    return np.int64(top)  # type: ignore[return-value]


@inner
def _admit(
    blocks: Array, counts: Array, part_types: Array, rest: Array, table: Array, heap: Array,
    state: Struct,
) -> None:  # fmt: skip
    """Queue the block that has been written just past the end, if it is of use."""
    number = state.size
    new = blocks[number]
    room = float(state.x) * state.y * (1 + TOLERANCE) - float(new.x) * new.y
    more = int(_by_area(part_types, counts[number], room) * (1 + TOLERANCE))
    layer = STACK if new.axis == state.axis and new.axis != SINGLE else STRIP
    by_table = new.price + rest[layer, new.cell_y, new.cell_x] * state.unit + state.bonus
    new.bound = min(new.value + more, by_table)
    state.work += BOUND_WORK + len(part_types)
    if new.bound < state.threshold:
        return
    mix = np.uint64(0)
    for word in counts[number]:
        mix = (mix ^ np.uint64(word)) * HASH_FACTOR
        mix ^= mix >> HASH_FOLD
    bucket = np.int64(mix >> HASH_DROP) & (len(table) - 1)
    link = table[bucket]
    while link:
        old = blocks[link - 1]
        same = old.value == new.value and not old.dead
        for word in range(counts.shape[1] if same else 0):
            same &= counts[link - 1, word] == counts[number, word]
        if same and _covers(old, new, state):
            return
        if same and _covers(new, old, state):
            old.dead = 1
        link = old.chain
        state.work += CHAIN_WORK
    if number + 1 == len(blocks):
        state.full = 1
        return
    new.chain, new.dead, table[bucket] = table[bucket], 0, number + 1
    state.size += 1
    if state.rising and new.value >= state.threshold:
        state.best, state.threshold = number, new.value + state.rising
    at = state.queued
    state.queued += 1
    while at and _before(blocks, number, heap[(at - 1) >> 1]):
        heap[at], at = heap[(at - 1) >> 1], (at - 1) >> 1
    heap[at] = number


@inner
def _join(blocks: Array, one: int, other: int, axis: int, state: Struct) -> bool:
    """Write the size of two blocks joined past the end. False if it takes too many stages."""
    a, b, new = blocks[one], blocks[other], blocks[state.size]
    if axis == X:
        stages, level = max(a.stages_x, b.stages_x), a.y == b.y
        new.x, new.y = a.x + b.x, max(a.y, b.y)
        new.cell_x, new.cell_y = a.cell_x + b.cell_x, max(a.cell_y, b.cell_y)
    else:
        stages, level = max(a.stages_y, b.stages_y), a.x == b.x
        new.x, new.y = max(a.x, b.x), a.y + b.y
        new.cell_x, new.cell_y = max(a.cell_x, b.cell_x), a.cell_y + b.cell_y
    if state.exact and stages == 1 and not level:
        stages = 2
    if stages + (state.axis == 1 - axis) > state.stages:
        return False
    turned = stages + (state.stages < COUNTED_STAGES)  # with no limit, stages need no counting
    new.stages_x, new.stages_y = (turned, stages) if axis else (stages, turned)
    new.value, new.price = a.value + b.value, a.price + b.price
    new.axis, new.one, new.other = axis, one, other
    return True


@lean
def build(
    blocks: Array, counts: Array, fields: Array, part_types: Array, rest: Array, table: Array,
    heap: Array, closed: Array, seeds: Array, seed_counts: Array, states: Array, work: int,
) -> None:  # fmt: skip
    """Queue the `seeds`, then join queued blocks with closed ones for about `work` steps.

    `closed` has a row for each block already taken from the queue. Once `blocks` has run out,
    `state.full` is one more than the bound of the block that was being joined.
    """
    state = states[0]
    state.work = 0
    for seed in range(len(seeds)):
        blocks[state.size] = seeds[seed]
        for word in range(counts.shape[1]):
            counts[state.size, word] = seed_counts[seed, word]
        _admit(blocks, counts, part_types, rest, table, heap, state)
    while state.queued and state.work < work and not state.full:
        if blocks[heap[0]].bound < state.threshold:
            state.queued = 0
            break
        one = _pop(blocks, heap, state)
        block = blocks[one]
        if block.dead:
            continue
        x, y, price, cell_x, cell_y = block.x, block.y, block.price, block.cell_x, block.cell_y
        row = closed[state.closed]
        row[X], row[Y], row[PRICE] = x, y, price
        row[CELL_X], row[CELL_Y] = cell_x, cell_y
        row[AXIS], row[NUMBER] = block.axis, one
        state.closed += 1
        state.work += state.closed
        for place in range(state.closed):
            row = closed[place]
            for axis in range(2):
                layer = STACK if axis == state.axis else STRIP
                if axis == X:
                    fits = x + row[X] <= state.x
                    cells = (layer, max(cell_y, row[CELL_Y]), cell_x + row[CELL_X])
                else:
                    fits = y + row[Y] <= state.y
                    cells = (layer, cell_y + row[CELL_Y], max(cell_x, row[CELL_X]))
                # A row grows one member at a time, so two rows need not be joined end to end.
                if not fits or (block.axis == axis and row[AXIS] == axis):
                    continue
                if price + row[PRICE] + rest[cells] * state.unit + state.bonus < state.threshold:
                    continue
                other, over = row[NUMBER], 0
                for word in range(counts.shape[1]):
                    both = counts[state.size, word] = counts[one, word] + counts[other, word]
                    over |= (both + fields[BIAS, word]) & fields[GUARD, word]
                state.work += JOIN_WORK
                if not over and not blocks[other].dead and _join(blocks, one, other, axis, state):
                    _admit(blocks, counts, part_types, rest, table, heap, state)
        if state.full:  # its joins are not all made, so its bound still stands
            state.full = 1 + block.bound
