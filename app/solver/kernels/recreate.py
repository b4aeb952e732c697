"""Ruin and recreate on elastic trees, under simulated annealing.

The idea of the search is from Gardeyn and Wauters (2022). One step costs O(parts moved × nodes of
the sheets in scope).
"""

import math

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner, lean, struct_type
from app.solver.kernels.elastic import growth, insert, measure, tidy

PART_TYPE = struct_type(i8="first last left before listed", f8="area worth weight priority key")
STOCK = struct_type(
    i8="x y spare", f8="cost area weight keep"
)  # `keep`: the value of a unit of leftover area
STATE = struct_type(
    u8="random",
    i8="stages exact axis reach moves waiting touched scope improved work refit "
    "most_kept strips_only",
    f8="budget cost cost_step temperature blink missing_weight piece_weight free_weight "
    "keep_weight "
    "weight_growth kerf short_side long_side handling kept best_missing best_cost best_kept",
)
WAITING, TRIAL, TOUCHED, SCOPE = range(4)  # the rows of `lists`


@inner
def _random(state: Struct) -> float:
    state.random = state.random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(state.random >> np.uint64(11)) / 9007199254740992.0


@inner
def _below(state: Struct, count: int) -> int:
    return int(_random(state) * count)


@inner
def _touch(nodes: Array, sheets: Array, lists: Array, at: int, state: Struct) -> None:
    """Keep a copy of a sheet before its first change in a step."""
    if not sheets[0, at].touched:
        sheets[1, at] = sheets[0, at]
        for index in range(sheets[0, at].size):
            nodes[1, at, index] = nodes[0, at, index]
        sheets[0, at].touched = 1
        lists[TOUCHED, state.touched] = at
        state.touched += 1


@inner
def _restock(sheet: Struct, stock: int | np.int64, stocks: Array, state: Struct) -> None:
    if sheet.stock >= 0:
        stocks[sheet.stock].spare += 1
        state.cost -= stocks[sheet.stock].cost
    sheet.stock = stock
    if stock >= 0:
        stocks[stock].spare -= 1
        state.cost += stocks[stock].cost
    else:
        sheet.energy = sheet.kept = sheet.slot_area = 0.0


@inner
def _best_slot(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_type: Struct, state: Struct
) -> tuple[int, int, int]:
    """The sheet, node and orientation at which a part spoils the least squared free area."""
    best, found = math.inf, (-1, -1, -1)
    for place in range(state.scope):
        at = lists[SCOPE, place]
        sheet = sheets[0, at]
        if sheet.slot_area < part_type.area or sheet.size + 2 > nodes.shape[2]:
            continue
        row = nodes[0, at]
        for orientation in range(part_type.first, part_type.last):
            x, y = orientations[orientation].x, orientations[orientation].y
            if x > sheet.slot_x or y > sheet.slot_y:
                continue
            state.work += sheet.size >> 2
            for index in range(sheet.size):
                node = row[index]
                if x > node.slot_x or y > node.slot_y:
                    continue
                along, across = (x, y) if (sheet.axis + node.depth) & 1 else (y, x)
                if state.exact and node.depth + 1 == state.stages and along != node.along:
                    continue
                free, wide = node.piece - node.across, max(along, node.along)
                loss = (float(node.along) * free) ** 2
                loss -= (float(wide) * max(0, free - across)) ** 2
                loss -= (float(wide - along) * across) ** 2
                loss += growth(row, index, along - node.along)
                loss += growth(row, node.parent, across - free)
                if loss < best and _random(state) > state.blink:
                    best, found = loss, (at, index, orientation)
    state.work += state.scope >> 2
    return found


@inner
def _open_sheet(
    sheets: Array, orientations: Array, stocks: Array, part_type: Struct, state: Struct
) -> tuple[int, int, int, int]:
    """An unused place, and a stock, axis and orientation with which a part starts a sheet."""
    if state.cost + stocks[0].cost > state.budget:  # the stock is sorted by cost
        return -1, -1, -1, -1
    best, found, tries = math.inf, (-1, -1, -1), 1 + _below(state, 3)
    start, turn = _below(state, len(stocks)), _below(state, 4)
    for offset in range(len(stocks)):
        number = (start + offset) % len(stocks)
        stock = stocks[number]
        state.work += not offset & 1
        if stock.spare <= 0 or state.cost + stock.cost > state.budget:
            continue
        for option in range(turn, turn + 4):
            orientation = min(part_type.first + (option & 1), part_type.last - 1)
            axis = (option >> 1) & 1 if state.axis < 0 else state.axis
            x, y = orientations[orientation].x, orientations[orientation].y
            spans = x == stock.x if axis else y == stock.y
            if x <= stock.x and y <= stock.y and (spans or not state.exact or state.stages > 1):
                if stock.cost / stock.area < best:
                    best, found = stock.cost / stock.area, (number, axis, orientation)
                tries -= 1
                break
        if not tries:
            break
    if found[0] >= 0:
        for at in range(sheets.shape[1]):
            if sheets[0, at].stock < 0:
                return at, found[0], found[1], found[2]
    return -1, -1, -1, -1


@inner
def _refit(row: Array, sheet: Struct, stocks: Array, state: Struct) -> bool:
    """Move a sheet's parts to other stock that holds them: the cheapest, or now and then any."""
    along, across = 0, row[0].across
    for index in range(1, sheet.size):
        if row[index].depth == 1:
            along = max(along, row[index].across)
    x, y = (along, across) if sheet.axis else (across, along)
    start = _below(state, len(stocks)) if _random(state) < 0.1 else 0
    allowance = state.budget - state.cost + stocks[sheet.stock].cost
    for number in range(start, len(stocks)):
        stock = stocks[number]
        state.work += not number & 7
        if number == sheet.stock or stock.cost > allowance:
            break
        if x <= stock.x and y <= stock.y and stock.spare > 0:
            _restock(sheet, number, stocks, state)
            return True
    return False


@inner
def _take_out(
    row: Array,
    size: int,
    index: int,
    orientations: Array,
    part_types: Array,
    lists: Array,
    trial: int,
) -> tuple[int, int]:
    """Mark the parts under a node as gone. Returns the new length of TRIAL, and their number."""
    gone = 0
    for below in range(index, size):
        node = row[below]
        if below > index and node.depth <= row[index].depth:
            break
        if node.orientation >= 0:
            number = orientations[node.orientation].part_type
            part_type = part_types[number]
            if not part_type.listed:
                part_type.listed, part_type.before, lists[TRIAL, trial] = 1, part_type.left, number
                trial += 1
            part_type.left += 1
            node.orientation, gone = -2, gone + 1
    return trial, gone


@inner
def _any_sheet(sheets: Array, state: Struct, rounds: int) -> int:
    """A sheet in use; the roomiest of so many draws. -1 if none is in use."""
    count, best = sheets.shape[1], -1
    for _ in range(rounds):
        at = _below(state, count)
        for attempt in range(count + 4):
            if sheets[0, at].stock >= 0:
                if best < 0 or sheets[0, at].slot_area > sheets[0, best].slot_area:
                    best = at
                break
            at = _below(state, count) if attempt < 4 else (at + 1) % count
    return best


@inner
def _ruin(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, state: Struct,
) -> int:  # fmt: skip
    """Take a few subtrees off a few sheets. Returns the length of TRIAL."""
    trial = state.waiting
    for place in range(trial):
        number = lists[TRIAL, place] = lists[WAITING, place]
        part_types[number].listed, part_types[number].before = 1, part_types[number].left
    quota = 1 + _below(state, state.moves)
    count = 1 + _below(state, 3)
    for _ in range(count):
        at = _any_sheet(sheets, state, 1 + _below(state, 3))
        if at < 0:
            break
        _touch(nodes, sheets, lists, at, state)
        row, sheet = nodes[0, at], sheets[0, at]
        taken = 0
        while taken * count < quota:
            index = _below(state, sheet.size)
            trial, gone = _take_out(row, sheet.size, index, orientations, part_types, lists, trial)
            taken += max(gone, 1)
        tidy(row, sheet, state)
        if sheet.size == 1:
            _restock(sheet, np.int64(-1), stocks, state)
        else:
            measure(row, sheet, orientations, stocks, state)
            if state.refit and _random(state) < 0.2 and _refit(row, sheet, stocks, state):
                measure(row, sheet, orientations, stocks, state)
    return int(trial)


@inner
def _choose_scope(sheets: Array, lists: Array, state: Struct) -> None:
    """The sheets that parts may go to: all, or in a large plan the ruined and some roomy ones."""
    if sheets.shape[1] <= state.reach:
        return
    state.scope = state.reach + state.touched
    for place in range(state.touched):
        lists[SCOPE, place] = lists[TOUCHED, place]
    for place in range(state.touched, state.scope):
        one, other = _below(state, sheets.shape[1]), _below(state, sheets.shape[1])
        roomier = sheets[0, one].slot_area > sheets[0, other].slot_area
        lists[SCOPE, place] = one if roomier else other


@inner
def _sort_trial(
    orientations: Array, part_types: Array, lists: Array, trial: int, state: Struct
) -> int:
    """Put the part types to try at the front of TRIAL, in one of several noisy orders."""
    rule, noise, tried = _below(state, 6), _random(state), 0
    for place in range(trial):
        number = lists[TRIAL, place]
        part_type = part_types[number]
        if part_type.left == part_type.before and trial > 32 and _random(state) * trial > 32:
            continue
        orientation = orientations[part_type.first]
        key = part_type.priority * part_type.weight / part_type.worth
        if rule == 0:
            key = float(
                orientation.x
                if part_type.last == part_type.first + 1
                else max(orientation.x, orientation.y)
            )
        elif rule == 1:
            key = float(
                orientation.y
                if part_type.last == part_type.first + 1
                else min(orientation.x, orientation.y)
            )
        elif rule == 2:
            key = part_type.weight
        part_type.key = key * (1 + 2 * noise * noise * _random(state))
        lists[TRIAL, place] = lists[TRIAL, tried]
        spot = tried
        while spot and part_types[lists[TRIAL, spot - 1]].key < part_type.key:
            lists[TRIAL, spot] = lists[TRIAL, spot - 1]
            spot -= 1
        lists[TRIAL, spot] = number
        tried += 1
    return tried


@inner
def _place_one(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, stocks: Array,
    part_type: Struct, state: Struct,
) -> bool:  # fmt: skip
    at, index, orientation = _best_slot(nodes, sheets, lists, orientations, part_type, state)
    if at < 0 or (state.refit and _random(state) < 0.02):
        place, stock, axis, first = _open_sheet(sheets, orientations, stocks, part_type, state)
        if place >= 0:
            at, index, orientation = place, 0, first
            _touch(nodes, sheets, lists, at, state)
            _restock(sheets[0, at], stock, stocks, state)
            sheets[0, at].axis = axis
            if sheets.shape[1] > state.reach and state.scope < lists.shape[1]:
                lists[SCOPE, state.scope] = at
                state.scope += 1
    if at < 0:
        return False
    _touch(nodes, sheets, lists, at, state)
    insert(nodes[0, at], sheets[0, at], index, orientation)
    measure(nodes[0, at], sheets[0, at], orientations, stocks, state)
    part_type.left -= 1
    return True


@inner
def _settle(
    nodes: Array, sheets: Array, lists: Array, part_types: Array, stocks: Array, trial: int,
    accept: bool, state: Struct,
) -> None:  # fmt: skip
    """End a step: keep what it did, or put everything back."""
    for place in range(state.touched):
        at = lists[TOUCHED, place]
        if accept:
            state.kept += sheets[0, at].kept - sheets[1, at].kept
            sheets[0, at].touched, sheets[0, at].unsaved = 0, 1
        else:
            _restock(sheets[0, at], np.int64(sheets[1, at].stock), stocks, state)
            sheets[0, at] = sheets[1, at]
            for index in range(sheets[0, at].size):
                nodes[0, at, index] = nodes[1, at, index]
    state.touched = state.waiting = 0
    for place in range(trial):
        part_type = part_types[lists[TRIAL, place]]
        part_type.listed, part_type.left = 0, part_type.left if accept else part_type.before
        if part_type.left:
            lists[WAITING, state.waiting] = lists[TRIAL, place]
            state.waiting += 1


@inner
def _save_if_best(
    nodes: Array, sheets: Array, lists: Array, part_types: Array, state: Struct
) -> None:
    missing = 0.0
    for place in range(state.waiting):
        missing += part_types[lists[WAITING, place]].worth * part_types[lists[WAITING, place]].left
    if missing > state.best_missing * (1 + 1e-12):
        return
    if missing >= state.best_missing * (1 - 1e-12):
        saving = state.best_cost - state.cost
        richer = state.kept > state.best_kept + 1e-9
        if saving < -state.cost_step / 2 or (saving < state.cost_step / 2 and not richer):
            return
    state.best_missing, state.best_cost, state.best_kept = missing, state.cost, state.kept
    state.improved += 1
    for at in range(sheets.shape[1]):
        if sheets[0, at].unsaved:
            sheets[0, at].unsaved = 0
            sheets[2, at] = sheets[0, at]
            for index in range(sheets[0, at].size):
                nodes[2, at, index] = nodes[0, at, index]


@lean
def begin(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, states: Array,
) -> None:  # fmt: skip
    """Take up new trees, of which only depth, orientation, stock and axis need be set."""
    state = states[0]
    state.cost = state.kept = 0.0
    state.waiting = state.touched = state.scope = 0
    for at in range(sheets.shape[1]):
        row, sheet = nodes[0, at], sheets[0, at]
        stock, sheet.stock, sheet.unsaved = np.int64(sheet.stock), -1, 1
        _restock(sheet, stock, stocks, state)
        if stock >= 0:
            measure(row, sheet, orientations, stocks, state)
            tidy(row, sheet, state)
            measure(row, sheet, orientations, stocks, state)
            state.kept += sheet.kept
        lists[SCOPE, at], state.scope = at, at + 1
    for number in range(len(part_types)):
        if part_types[number].left:
            lists[WAITING, state.waiting] = number
            state.waiting += 1


@lean
def anneal(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, states: Array, work: int,
) -> None:  # fmt: skip
    """Ruin and recreate until about `work` nodes have been visited.

    `nodes` and `sheets` have three layers: the current plan, the copies that undo a step, and the
    best plan so far (by missing worth, then cost, then leftover value).
    """
    state = states[0]
    state.work = 0
    while state.work < work:
        state.work += 20 + state.waiting
        allowance = -state.temperature * math.log(1 - _random(state))
        for place in range(state.waiting):
            part_type = part_types[lists[WAITING, place]]
            # A part that keeps being left out weighs more and more, until others make way for it.
            part_type.weight += state.weight_growth * part_type.worth
            allowance += state.missing_weight * part_type.weight * part_type.left
        trial = _ruin(nodes, sheets, lists, orientations, part_types, stocks, state)
        _choose_scope(sheets, lists, state)
        tried = _sort_trial(orientations, part_types, lists, trial, state)
        for place in range(trial):
            part_type = part_types[lists[TRIAL, place]]
            while place < tried and part_type.left:
                if not _place_one(nodes, sheets, lists, orientations, stocks, part_type, state):
                    break
            allowance -= state.missing_weight * part_type.weight * part_type.left
            if allowance < -0.1 * state.missing_weight:
                allowance = -math.inf
                break
        for place in range(state.touched):
            at = lists[TOUCHED, place]
            row, sheet = nodes[0, at], sheets[0, at]
            if state.refit and sheet.stock >= 0 and _refit(row, sheet, stocks, state):
                measure(row, sheet, orientations, stocks, state)
            allowance += sheets[1, at].energy - sheet.energy
        _settle(nodes, sheets, lists, part_types, stocks, trial, allowance >= 0, state)
        if allowance >= 0:
            _save_if_best(nodes, sheets, lists, part_types, state)
