"""The beam: of the fronts with n parts, the best `width` each get one more part in every way.

Parts wait in queues, and only the first of each may be placed. One layer costs
O(width × queues). The arrays:

    layers[2, slot]        FRONT: the layer at hand and the next, in turn, and two spare slots
    taken[2, slot, queue]  how many parts of each queue a front holds
    trail[step]            STEP: how each kept front came from one of the layer before
"""

import math

from app.solver.kernels.beam.fronts import (
    AFTER_BOTH,
    NOTHING,
    ON_DEFECT,
    PLACED,
    PLAIN,
    ROW,
    SHEET,
    STRIP,
    WAYS,
    allows,
    covered,
    is_behind,
    open_row,
    open_strip,
    place,
)
from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.conventions import ANY_AXIS, NOT_FOUND
from app.solver.kernels.widening import SAW_FIELDS

QUEUE = struct_type(i8="first last key")  # its parts' types are waiting[first:last]
PART_TYPE = struct_type(
    i8="first last", f8="area weight"
)  # its orientations are range(first, last)
# A sheet, in the order of cutting. `next_stock` is the next that is not like it. With axis 1, its
# defects are `turned` further on in their array.
STOCK = struct_type(i8="x y first_defect last_defect next_stock", f8="cost")
STEP = struct_type(i4="parent orientation sheet", i1="axis opens way")
STATE = struct_type(
    i8=f"{SAW_FIELDS} least_growth avoids_defects axis turned may_skip may_block always_opens "
    "width next_width layer parent size new_size steps best has_dropped work",
    f8="waste_offset best_area best_cost best_reach",
)
"""`least_growth` is that of a tight edge. `size` fronts make up the layer, whose steps end at
`steps` in the trail, and `parent` is the next of them to branch from. `best` is the step that ends
the best plan so far. With `may_skip`, a sheet that holds no waiting part is passed over;
with `may_block`, such a sheet may end the plan."""

# Rows of `index`: a heap of slots with the worst on top, each slot's place in it, and a hash table.
HEAP, HEAP_PLACE, TABLE = INDEX_ROWS = range(3)
PROBES = 8  # entries of the table for the fronts of one set of parts
TABLE_SIZE = 4  # in widths
START, NEW = -1, -2  # the spare slots
WAY_COUNT = len(WAYS)
# Work is counted in looks at a part. These are what the dearer steps count for.
OPEN_WORK, PLACE_WORK, KEEP_WORK, QUEUES_PER_WORK, DEFECTS_PER_WORK = 4, 4, 10, 16, 2


@inner
def _guide(area: float, weight: float, used: float, state: Struct) -> float:
    """The share of waste, held against plans that leave the heavy parts for last."""
    return float((state.waste_offset + 1 - area / used) / weight)


@inner
def _sift(fronts: Array, index: Array, at: int, size: int) -> None:
    heap, slot = index[HEAP], index[HEAP, at]
    guide = fronts[slot].guide
    while at and fronts[heap[(at - 1) >> 1]].guide < guide:
        heap[at] = heap[(at - 1) >> 1]
        index[HEAP_PLACE, heap[at]], at = at, (at - 1) >> 1
    while 2 * at + 1 < size:
        child = 2 * at + 1
        child += child + 1 < size and fronts[heap[child + 1]].guide > fronts[heap[child]].guide
        if fronts[heap[child]].guide <= guide:
            break
        heap[at] = heap[child]
        index[HEAP_PLACE, heap[at]], at = at, child
    heap[at], index[HEAP_PLACE, slot] = slot, at


@inner
def _worst(fronts: Array, index: Array, state: Struct) -> float:
    return float(fronts[index[HEAP, 0]].guide if state.new_size == state.width else math.inf)


@inner
def _keep(fronts: Array, index: Array, state: Struct) -> None:
    """Take the new front into its layer, unless one of the same parts is behind it."""
    new, table, buckets = fronts[NEW], index[TABLE], TABLE_SIZE * state.width
    bucket, slot, entry = new.parts_key % buckets, NOT_FOUND, NOT_FOUND
    state.work += KEEP_WORK
    for probe in range(bucket, bucket + PROBES):
        if table[probe] == NOT_FOUND:
            entry = probe if entry == NOT_FOUND else entry
            break
        old = fronts[table[probe]]
        if old.parts_key == new.parts_key:
            if is_behind(old, new, state):
                return
            if slot == NOT_FOUND and is_behind(new, old, state):
                slot, entry = table[probe], probe
        elif entry == NOT_FOUND and not 0 <= probe - old.parts_key % buckets < PROBES:
            entry = probe  # its slot has gone to another front since
    if slot == NOT_FOUND and state.new_size == state.width:
        slot = index[HEAP, 0]
    elif slot == NOT_FOUND:
        slot = index[HEAP, state.new_size] = index[HEAP_PLACE, state.new_size] = state.new_size
        state.new_size += 1
    fronts[slot] = fronts[NEW]
    table[bucket + PROBES - 1 if entry == NOT_FOUND else entry] = slot
    _sift(fronts, index, index[HEAP_PLACE, slot], state.new_size)


@inner
def _open(
    front: Struct, opens: int, sheet: int, axis: int, stocks: Array, defects: Array, state: Struct
) -> None:
    front.opens = opens
    if opens == ROW:
        open_row(front, defects, state)
    elif opens == STRIP:
        open_strip(front, front.right, defects, state)
    elif opens == SHEET:
        stock, shift = stocks[sheet], axis * state.turned
        front.behind += float(front.length) * front.width
        front.sheet, front.axis, front.cost = sheet, axis, front.cost + stock.cost
        front.length, front.width = (stock.y, stock.x) if axis else (stock.x, stock.y)
        front.first_defect = stock.first_defect + shift
        front.last_defect = stock.last_defect + shift
        open_strip(front, 0, defects, state)


@inner
def _branch(
    fronts: Array, taken: Array, index: Array, queues: Array, waiting: Array, part_types: Array,
    orientations: Array, defects: Array, state: Struct,
) -> int:  # fmt: skip
    """Try each queue's next part at the START front.

    Returns the most that is worth opening: no sheet if a part fits, and no strip if it fits this.
    """
    start, new, worth_opening = fronts[START], fronts[NEW], SHEET
    waste = covered(start) - start.area
    room_x, room_y = start.most_right - start.x, start.most_top - start.bottom
    flaws = start.last_defect - start.first_defect
    state.work += OPEN_WORK + len(queues)
    for number in range(len(queues)):
        queue = queues[number]
        if queue.first + taken[number] == queue.last:
            continue
        part_type = part_types[waiting[queue.first + taken[number]]]
        area, weight = start.area + part_type.area, start.weight + part_type.weight
        is_hopeless = _guide(area, weight, area + waste, state) >= _worst(fronts, index, state)
        for orientation in range(part_type.first, part_type.last):
            along = orientations[orientation, start.axis]
            across = orientations[orientation, 1 - start.axis]
            if along > room_x or across > room_y:
                continue
            still_worth = STRIP if start.x + along > start.right else ROW
            if is_hopeless and worth_opening <= still_worth:
                continue
            is_placed = False
            for way in range(WAY_COUNT):
                if not allows(start.opens, way, state) or (is_placed and way == AFTER_BOTH):
                    continue
                looks = flaws * flaws if way == AFTER_BOTH else flaws
                state.work += PLACE_WORK + looks // DEFECTS_PER_WORK
                outcome = place(fronts, START, NEW, along, across, way, defects, state)
                if outcome == PLACED:
                    is_placed = True
                    worth_opening = min(worth_opening, still_worth if way == PLAIN else STRIP)
                    new.area, new.orientation, new.queue = area, orientation, number
                    new.parts_key, new.weight = new.parts_key + queue.key, weight
                    new.guide = _guide(area, weight, covered(new), state)
                    if new.guide < _worst(fronts, index, state):
                        _keep(fronts, index, state)
                if way == PLAIN and outcome != ON_DEFECT:
                    break
    return worth_opening


@inner
def _close_layer(
    fronts: Array, taken: Array, new_taken: Array, trail: Array, state: Struct
) -> None:
    first_parent = state.steps - state.size
    for slot in range(state.new_size):
        front, step = fronts[slot], trail[state.steps + slot]
        for queue in range(taken.shape[1]):
            new_taken[slot, queue] = taken[front.parent, queue]
        new_taken[slot, front.queue] += 1
        step.parent, step.orientation = first_parent + front.parent, front.orientation
        step.sheet, step.axis, step.opens, step.way = (
            front.sheet,
            front.axis,
            front.opens,
            front.way,
        )
        reach = front.behind + float(front.right) * front.width
        if (-front.area, front.cost, reach) < (-state.best_area, state.best_cost, state.best_reach):
            state.best_area, state.best_cost, state.best_reach = front.area, front.cost, reach
            state.best = state.steps + slot
    state.work += state.new_size * (1 + taken.shape[1] // QUEUES_PER_WORK)
    state.has_dropped |= state.new_size == state.width
    state.layer, state.size, state.parent = state.layer + 1, state.new_size, 0
    state.steps += state.size


@inner
def _expand(
    parents: Array, fronts: Array, taken: Array, index: Array, queues: Array, waiting: Array,
    part_types: Array, orientations: Array, stocks: Array, defects: Array, state: Struct,
) -> None:  # fmt: skip
    """Branch from the parent at hand in its row, and in a new row, strip and sheet."""
    parent, worth_opening = state.parent, SHEET
    sheet = parents[parent].sheet + 1
    opens = max(NOTHING, STRIP + 1 - state.stages) if sheet else SHEET
    while opens <= max(worth_opening, state.always_opens) and (
        opens < SHEET or sheet < len(stocks)
    ):
        for axis in range(2 if opens == SHEET and state.axis == ANY_AXIS else 1):
            fronts[START] = parents[parent]
            fronts[START].parent = parent
            _open(fronts[START], opens, sheet, max(axis, state.axis), stocks, defects, state)
            found = _branch(
                fronts, taken[parent], index, queues, waiting, part_types, orientations, defects,
                state,
            )  # fmt: skip
            worth_opening = min(worth_opening, found)
        if opens == worth_opening == SHEET and state.may_skip:  # nothing fits this stock
            sheet = stocks[sheet].next_stock
        else:
            opens += 1


@lean
def advance(
    layers: Array, taken: Array, index: Array, trail: Array, queues: Array, waiting: Array,
    part_types: Array, orientations: Array, stocks: Array, defects: Array, states: Array, work: int,
) -> None:  # fmt: skip
    """Add fronts for about so much work. The search has ended once `size` is 0."""
    state = states[0]
    state.work = 0
    while state.size and state.work < work:
        now = state.layer & 1
        if state.parent == 0:
            state.width, state.new_size = state.next_width, 0
            for entry in range(TABLE_SIZE * state.width + PROBES):
                index[TABLE, entry] = NOT_FOUND
        if state.layer < len(waiting):
            _expand(
                layers[now], layers[1 - now], taken[now], index, queues, waiting, part_types,
                orientations, stocks, defects, state,
            )  # fmt: skip
        state.parent += 1
        if state.parent == state.size:
            _close_layer(layers[1 - now], taken[now], taken[1 - now], trail, state)


@lean
def retrace(
    path: Array, trail: Array, orientations: Array, stocks: Array, defects: Array, states: Array
) -> int:
    """Write the best plan's fronts to `path`, after its empty first one. Returns their number."""
    state, count, at = states[0], 0, states[0].best
    while at:
        count, at = count + 1, trail[at].parent
    at = state.best
    for number in range(count, 0, -1):
        path[number].parent, at = at, trail[at].parent
    for number in range(1, count + 1):
        step = trail[path[number].parent]
        path[START] = path[number - 1]
        _open(path[START], step.opens, step.sheet, step.axis, stocks, defects, state)
        sides = orientations[step.orientation]
        place(path, START, number, sides[step.axis], sides[1 - step.axis], step.way, defects, state)
        path[number].orientation = step.orientation
    return count
