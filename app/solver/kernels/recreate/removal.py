"""The ruin: takes parts off the plan."""

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import GROUP, NOT_FOUND
from app.solver.kernels.recreate.arrays import CURRENT, NO_STOCK, REMOVED, TRIAL, WAITING
from app.solver.kernels.recreate.elastic import measure, tidy
from app.solver.kernels.recreate.rng import below, uniform
from app.solver.kernels.recreate.snapshots import touch
from app.solver.kernels.recreate.stock import refit, restock

MOST_SHEETS = 3  # ruined in one step: enough to trade parts, and few enough to be filled again
LARGEST_TOURNAMENT = 3  # sheets drawn, of which the roomiest is ruined: it is the easiest to empty
RANDOM_PROBES = 4  # for a place in use, before a scan that is sure to end
REFIT_CHANCE = 0.2  # that a ruined sheet changes stock at once; mostly its room is wanted again


@inner
def _take_out(
    row: Array,
    sheet: Struct,
    index: int,
    orientations: Array,
    part_types: Array,
    lists: Array,
    trial: int,
) -> tuple[int, int]:
    """Mark the parts under a node REMOVED. Returns the new length of TRIAL, and their number."""
    gone = 0
    for later in range(index, sheet.size):
        node = row[later]
        if later > index and node.depth <= row[index].depth:
            break
        if node.orientation > GROUP:
            number = orientations[node.orientation].part_type
            part_type = part_types[number]
            if not part_type.listed:
                part_type.listed, part_type.before, lists[TRIAL, trial] = 1, part_type.left, number
                trial += 1
            part_type.left += sheet.times
            node.orientation, gone = REMOVED, gone + 1
    return trial, gone


@inner
def _any_sheet(sheets: Array, state: Struct, rounds: int) -> int:
    """A sheet in use; the roomiest of so many draws. NOT_FOUND if none is in use."""
    count, best = sheets.shape[1], NOT_FOUND
    for _ in range(rounds):
        at = below(state, count)
        for attempt in range(count + RANDOM_PROBES):
            if sheets[CURRENT, at].stock != NO_STOCK:
                if (
                    best == NOT_FOUND
                    or sheets[CURRENT, at].slot_area > sheets[CURRENT, best].slot_area
                ):
                    best = at
                break
            at = below(state, count) if attempt < RANDOM_PROBES else (at + 1) % count
    return best


@inner
def ruin(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, state: Struct,
) -> int:  # fmt: skip
    """Take a few subtrees off a few sheets. Returns the length of TRIAL."""
    trial = state.waiting
    for place in range(trial):
        number = lists[TRIAL, place] = lists[WAITING, place]
        part_types[number].listed, part_types[number].before = 1, part_types[number].left
    quota = 1 + below(state, state.moves)
    count = 1 + below(state, MOST_SHEETS)
    for _ in range(count):
        at = _any_sheet(sheets, state, 1 + below(state, LARGEST_TOURNAMENT))
        if at == NOT_FOUND:
            break
        touch(nodes, sheets, lists, at, state)
        row, sheet = nodes[CURRENT, at], sheets[CURRENT, at]
        taken = 0
        while taken * count < quota:
            index = below(state, sheet.size)
            trial, gone = _take_out(row, sheet, index, orientations, part_types, lists, trial)
            taken += max(gone, 1)
        tidy(row, sheet, state)
        if sheet.size == 1:
            restock(sheet, np.int64(NO_STOCK), stocks, state)
        else:
            measure(row, sheet, orientations, stocks, state)
            if state.refit and uniform(state) < REFIT_CHANCE and refit(row, sheet, stocks, state):
                measure(row, sheet, orientations, stocks, state)
    return int(trial)
