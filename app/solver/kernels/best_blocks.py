"""The few best blocks of every size, within the quantities and in any number of stages.

It is the recurrence of Gilmore and Gomory with several labels in each cell: a heuristic, since the
best blocks of two cells may need the same scarce parts. So a small block is judged by its price,
which is its value less that scarcity, and a block as large as the sheet by its value.

A pair is joined only in the cell that it just fills. A row of cells costs
O(length × (length + width) × labels²) at most, and far less once few new blocks beat the old.
"""

from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.conventions import NOT_FOUND, X, Y
from app.solver.kernels.counts import BIAS, GUARD

BLOCK = struct_type(i4="one other", i1="axis")  # the first ones are the orientations
LABEL = struct_type(i4="value price block", i2="x y")
# `value` and `price` are the highest of its labels; `has_own` says that one of them just fills it.
# It has `count` labels from `first` on, and `room` for more or less by where it lies.
CELL = struct_type(i4="first room count value price has_own first_part")
CANDIDATE = struct_type(f8="score", i4="value price block one other", i2="x y", i1="axis")
STATE = struct_type(i8="row blocks best best_value kept work", f8="power share floor")
"""`row` is the next to be filled. For the cell at hand, `kept` candidates are listed, best first.
One more must score above `floor`, and its value has this `share` in its score."""


@inner
def _list(top: Array, value: int, price: int, state: Struct) -> int:
    """Make room for a candidate, and return its place. NOT_FOUND if it has a twin."""
    score = price + state.share * (value - price)
    place, stop = 0, state.kept
    while place < stop:
        middle = (place + stop) >> 1
        place, stop = (middle + 1, stop) if top[middle].score > score else (place, middle)
    if place < state.kept and top[place].score == score:
        return NOT_FOUND
    for later in range(min(state.kept, len(top) - 1), place, -1):
        top[later] = top[later - 1]
    top[place].score, top[place].value, top[place].price = score, value, price
    state.kept = min(state.kept + 1, len(top))
    state.work += state.kept - place
    if state.kept == len(top):
        state.floor = top[-1].score
    return int(place)


@inner
def _inherit(labels: Array, count: int, top: Array, state: Struct) -> None:
    for index in range(count):
        label = labels[index]
        if label.price + state.share * (label.value - label.price) > state.floor:
            place = _list(top, label.value, label.price, state)
            if place != NOT_FOUND:
                top[place].block, top[place].x, top[place].y = label.block, label.x, label.y


@inner
def _join(
    labels: Array, cells: Array, counts: Array, fields: Array, top: Array, x: int, y: int,
    axis: int, cut: int, state: Struct,
) -> None:  # fmt: skip
    """Try the blocks that just fill the cell before the cut with those that reach the far edge."""
    x1, y1, x2, y2 = (cut, y, x - cut, y) if axis == X else (x, cut, x, y - cut)
    near, far, share = cells[y1, x1], cells[y2, x2], state.share
    most = far.price + share * (far.value - far.price)
    if near.price + share * (near.value - near.price) + most <= state.floor:
        return
    for index in range(near.count):
        one = labels[near.first + index]
        score = one.price + share * (one.value - one.price)
        if one.x != x1 or one.y != y1 or score + most <= state.floor:
            continue
        for second in range(far.count):
            other, state.work = labels[far.first + second], state.work + 1
            if score + other.price + share * (other.value - other.price) <= state.floor:
                break  # they are in order of their own cell's score, which is nearly this one
            over = other.x != x2 if axis == X else other.y != y2
            for word in range(counts.shape[1]):
                if over:
                    break
                both = counts[one.block, word] + counts[other.block, word]
                over = (both + fields[BIAS, word]) & fields[GUARD, word] != 0
            if not over:
                place = _list(top, one.value + other.value, one.price + other.price, state)
                if place != NOT_FOUND:
                    new = top[place]
                    new.block, new.one, new.other = NOT_FOUND, one.block, other.block
                    new.x, new.y, new.axis = x, y, axis


@inner
def _store(
    labels: Array, cell: Struct, blocks: Array, counts: Array, top: Array, state: Struct
) -> None:
    cell.count = state.kept
    for place in range(state.kept):
        new, label = top[place], labels[place]
        if new.block == NOT_FOUND:
            new.block, block = state.blocks, blocks[state.blocks]
            block.one, block.other, block.axis = new.one, new.other, new.axis
            for word in range(counts.shape[1]):
                counts[new.block, word] = counts[new.one, word] + counts[new.other, word]
            state.blocks, cell.has_own = state.blocks + 1, 1
        label.value, label.price, label.block = new.value, new.price, new.block
        label.x, label.y = new.x, new.y
        cell.value, cell.price = max(cell.value, new.value), max(cell.price, new.price)
        if new.value > state.best_value:
            state.best, state.best_value = new.block, new.value


@lean
def fill_rows(
    labels: Array, cells: Array, blocks: Array, counts: Array, fields: Array, parts: Array,
    cuts: Array, candidates: Array, states: Array, work: int,
) -> None:  # fmt: skip
    """Fill rows of cells for about so much work.

    `parts` are the orientations as labels, in order of size; a cell's `first_part` is one more than
    the first of its own size. `cuts[x]` lists the heights of the cells with own blocks in column x,
    after their count, and `cuts[0]` does the same for the lengths in the row at hand.
    """
    state = states[0]
    height, length = cells.shape[0] - 1, cells.shape[1] - 1
    state.work = 0
    while state.row <= height and state.work < work:
        y, cuts[0, 0] = state.row, 0
        for x in range(1, length + 1):
            cell = cells[y, x]
            state.kept, state.floor = 0, -1.0
            state.share = (x * y / (length * height)) ** state.power
            top = candidates[: cell.room]
            _inherit(labels[cells[y, x - 1].first :], cells[y, x - 1].count, top, state)
            _inherit(labels[cells[y - 1, x].first :], cells[y - 1, x].count, top, state)
            part = cell.first_part - 1
            while 0 <= part < len(parts) and parts[part].x == x and parts[part].y == y:
                _inherit(parts[part:], 1, top, state)
                cell.has_own, part = 1, part + 1
            for axis in (X, Y):
                line = 0 if axis == X else x
                for index in range(1, cuts[line, 0] + 1):
                    _join(labels, cells, counts, fields, top, x, y, axis, cuts[line, index], state)
                state.work += cuts[line, 0]
            _store(labels[cell.first :], cell, blocks, counts, top, state)
            if cell.has_own:
                cuts[0, 0], cuts[x, 0] = cuts[0, 0] + 1, cuts[x, 0] + 1
                cuts[0, cuts[0, 0]], cuts[x, cuts[x, 0]] = x, y
        state.row += 1
