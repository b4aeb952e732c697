"""The recreate: puts parts back one by one, each where it spoils the least room."""

import math

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.recreate.arrays import CURRENT, SCOPE, SUMS, TOUCHED, TRIAL
from app.solver.kernels.recreate.elastic import MOST_NODES_ADDED, growth, insert, measure
from app.solver.kernels.recreate.limits import is_within_limits
from app.solver.kernels.recreate.rng import below, uniform
from app.solver.kernels.recreate.snapshots import missing_of, touch
from app.solver.kernels.recreate.stock import choose_new_sheet, restock

# The sort rules, each largest first. Any other draw sorts by priority, which so gets half of the
# steps: it follows the objective, and the others are there for variety.
BY_LENGTH, BY_WIDTH, BY_WEIGHT = range(3)
SORT_DRAWS = 6
MOST_SORT_NOISE = 2  # the share by which a key may grow; a squared draw keeps most steps near order
WAITING_TRIED = 32  # about so many missing part types get a try, which keeps a step short
NEW_SHEET_CHANCE = 0.02  # that a part with a slot opens a sheet anyway, to vary the mix of stock
MOST_SLOTS_TRIED = 8  # for one part, where the saw's limits rule out the best
SCAN_WORK_SHIFT = 2  # looking at a node or a sheet counts as a quarter of measuring a node


@inner
def choose_scope(sheets: Array, lists: Array, state: Struct) -> None:
    """The sheets that parts may go to: all, or in a large plan the ruined and some roomy ones."""
    if sheets.shape[1] <= state.reach:
        return
    state.scope = state.reach + state.touched
    for place in range(state.touched):
        lists[SCOPE, place] = lists[TOUCHED, place]
    for place in range(state.touched, state.scope):
        one, other = below(state, sheets.shape[1]), below(state, sheets.shape[1])
        roomier = sheets[CURRENT, one].slot_area > sheets[CURRENT, other].slot_area
        lists[SCOPE, place] = one if roomier else other


@inner
def sort_trial(
    orientations: Array, part_types: Array, lists: Array, trial: int, state: Struct
) -> int:
    """Put the part types to try at the front of TRIAL, in a noisy order; returns how many."""
    rule, noise, tried = below(state, SORT_DRAWS), uniform(state), 0
    for place in range(trial):
        number = lists[TRIAL, place]
        part_type = part_types[number]
        only_waits = part_type.left == part_type.before
        if only_waits and trial > WAITING_TRIED and uniform(state) * trial > WAITING_TRIED:
            continue
        orientation = orientations[part_type.first]
        key = part_type.priority * part_type.weight / part_type.worth
        fixed = part_type.last == part_type.first + 1
        if rule == BY_LENGTH:
            key = float(orientation.x if fixed else max(orientation.x, orientation.y))
        elif rule == BY_WIDTH:
            key = float(orientation.y if fixed else min(orientation.x, orientation.y))
        elif rule == BY_WEIGHT:
            key = part_type.weight
        part_type.key = key * (1 + MOST_SORT_NOISE * noise * noise * uniform(state))
        lists[TRIAL, place] = lists[TRIAL, tried]
        spot = tried
        while spot and part_types[lists[TRIAL, spot - 1]].key < part_type.key:
            lists[TRIAL, spot] = lists[TRIAL, spot - 1]
            spot -= 1
        lists[TRIAL, spot] = number
        tried += 1
    return tried


@inner
def _best_slot(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_type: Struct, floor: float,
    state: Struct,
) -> tuple[float, int, int, int]:  # fmt: skip
    """The least squared free area above `floor` that a part spoils, and the sheet, node and
    orientation at which it does."""
    best, found = math.inf, (NOT_FOUND, NOT_FOUND, NOT_FOUND)
    for place in range(state.scope):
        at = lists[SCOPE, place]
        sheet = sheets[CURRENT, at]
        if sheet.slot_area < part_type.area or sheet.size + MOST_NODES_ADDED > nodes.shape[2]:
            continue
        rest = part_type.left - sheet.times
        if rest < 0 or (rest < SUMS and not part_type.extra and not state.sums >> rest & 1):
            continue
        row = nodes[CURRENT, at]
        for orientation in range(part_type.first, part_type.last):
            x, y = orientations[orientation].x, orientations[orientation].y
            if x > sheet.slot_x or y > sheet.slot_y:
                continue
            state.work += sheet.size >> SCAN_WORK_SHIFT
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
                trims = (along != node.along) + (across > free) - (across == free)
                loss += state.trim_loss * trims
                if loss < best and loss > floor and uniform(state) > state.blink:
                    best, found = loss, (at, index, orientation)
    state.work += state.scope >> SCAN_WORK_SHIFT
    return best, found[0], found[1], found[2]


@inner
def place_one(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, stocks: Array,
    part_type: Struct, state: Struct,
) -> bool:  # fmt: skip
    """Put one part in its best slot, or a missing one on a new sheet. False if there is no room."""
    loss = -math.inf
    for _ in range(MOST_SLOTS_TRIED):
        loss, at, index, orientation = _best_slot(
            nodes, sheets, lists, orientations, part_type, loss, state
        )
        if at == NOT_FOUND or not state.has_limits:
            break
        row, sheet = nodes[CURRENT, at], sheets[CURRENT, at]
        if is_within_limits(row, sheet, index, orientation, lists, orientations, stocks, state):
            break
        at = NOT_FOUND
    may_open = at == NOT_FOUND or (state.refit and uniform(state) < NEW_SHEET_CHANCE)
    if may_open and missing_of(part_type):
        place, stock, axis, first = choose_new_sheet(sheets, orientations, stocks, part_type, state)
        if place != NOT_FOUND:
            at, index, orientation = place, 0, first
            touch(nodes, sheets, lists, at, state)
            restock(sheets[CURRENT, at], stock, stocks, state)
            sheets[CURRENT, at].axis = axis
            if sheets.shape[1] > state.reach and state.scope < lists.shape[1]:
                lists[SCOPE, state.scope] = at
                state.scope += 1
    if at == NOT_FOUND:
        return False
    touch(nodes, sheets, lists, at, state)
    insert(nodes[CURRENT, at], sheets[CURRENT, at], index, orientation, state)
    measure(nodes[CURRENT, at], sheets[CURRENT, at], orientations, stocks, state)
    part_type.left -= sheets[CURRENT, at].times
    return True
