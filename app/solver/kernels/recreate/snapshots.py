"""Copies of the plan: those that undo a step, and the best so far."""

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.recreate.arrays import BACKUP, BEST, CURRENT, TOUCHED, TRIAL, WAITING
from app.solver.kernels.recreate.stock import restock

# Sums of floats differ with their order, and that must not pass for a better plan.
WORTH_TOLERANCE = 1e-12  # as a share of the missing worth
GAIN_TOLERANCE = 1e-9  # of a running total, in which the most valuable whole sheet is 1


@inner
def missing_of(part_type: Struct) -> int:
    return int(max(0, part_type.left - part_type.extra))


@inner
def forgone(part_type: Struct) -> float:
    """The value of the extras that are not cut."""
    return float(part_type.value * min(part_type.left, part_type.extra))


@inner
def waits(part_type: Struct) -> bool:
    return missing_of(part_type) > 0 or forgone(part_type) > 0


@inner
def touch(nodes: Array, sheets: Array, lists: Array, at: int, state: Struct) -> None:
    """Keep a copy of a sheet before its first change in a step."""
    if not sheets[CURRENT, at].touched:
        sheets[BACKUP, at] = sheets[CURRENT, at]
        for index in range(sheets[CURRENT, at].size):
            nodes[BACKUP, at, index] = nodes[CURRENT, at, index]
        sheets[CURRENT, at].touched = 1
        lists[TOUCHED, state.touched] = at
        state.touched += 1


@inner
def commit_or_undo(
    nodes: Array, sheets: Array, lists: Array, part_types: Array, stocks: Array, trial: int,
    accept: bool, state: Struct,
) -> None:  # fmt: skip
    """End a step: keep what it did, or put everything back."""
    for place in range(state.touched):
        at = lists[TOUCHED, place]
        if accept:
            state.gain += sheets[CURRENT, at].gain - sheets[BACKUP, at].gain
            state.cuts += sheets[CURRENT, at].cuts - sheets[BACKUP, at].cuts
            state.fences += sheets[CURRENT, at].fences - sheets[BACKUP, at].fences
            sheets[CURRENT, at].touched, sheets[CURRENT, at].unsaved = 0, 1
        else:
            restock(sheets[CURRENT, at], np.int64(sheets[BACKUP, at].stock), stocks, state)
            sheets[CURRENT, at] = sheets[BACKUP, at]
            for index in range(sheets[CURRENT, at].size):
                nodes[CURRENT, at, index] = nodes[BACKUP, at, index]
    state.touched = state.waiting = 0
    for place in range(trial):
        part_type = part_types[lists[TRIAL, place]]
        part_type.listed, part_type.left = 0, part_type.left if accept else part_type.before
        if waits(part_type):
            lists[WAITING, state.waiting] = lists[TRIAL, place]
            state.waiting += 1


@inner
def save_if_best(
    nodes: Array, sheets: Array, lists: Array, part_types: Array, state: Struct
) -> None:
    """Copy the plan to BEST if it misses less worth, costs less, gains more, or is quicker sawn."""
    missing, gain = 0.0, state.gain
    for place in range(state.waiting):
        part_type = part_types[lists[WAITING, place]]
        missing += part_type.worth * missing_of(part_type)
        gain -= forgone(part_type)
    if missing > state.best_missing * (1 + WORTH_TOLERANCE):
        return
    if missing >= state.best_missing * (1 - WORTH_TOLERANCE):
        saving = state.best_cost - state.cost
        better = gain > state.best_gain
        if abs(gain - state.best_gain) <= GAIN_TOLERANCE:
            better = (state.cuts, state.fences) < (state.best_cuts, state.best_fences)
        if saving < -state.cost_step / 2 or (saving < state.cost_step / 2 and not better):
            return
    state.best_missing, state.best_cost, state.best_gain = missing, state.cost, gain
    state.best_cuts, state.best_fences = state.cuts, state.fences
    state.improved += 1
    for at in range(sheets.shape[1]):
        if sheets[CURRENT, at].unsaved:
            sheets[CURRENT, at].unsaved = 0
            sheets[BEST, at] = sheets[CURRENT, at]
            for index in range(sheets[CURRENT, at].size):
                nodes[BEST, at, index] = nodes[CURRENT, at, index]
