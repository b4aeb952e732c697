"""The two kernels that Python calls: one takes up a plan, and the other improves it."""

import math

import numpy as np

from app.solver.kernels.compile import Array, lean
from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.recreate.arrays import (
    BACKUP,
    CURRENT,
    FENCES,
    NO_STOCK,
    SCOPE,
    TOUCHED,
    TRIAL,
    WAITING,
)
from app.solver.kernels.recreate.elastic import measure, tidy
from app.solver.kernels.recreate.insertion import choose_scope, place_one, sort_trial
from app.solver.kernels.recreate.limits import is_within_limits
from app.solver.kernels.recreate.removal import ruin
from app.solver.kernels.recreate.rng import uniform
from app.solver.kernels.recreate.sawing import count_sawing
from app.solver.kernels.recreate.snapshots import (
    commit_or_undo,
    forgone,
    missing_of,
    save_if_best,
    waits,
)
from app.solver.kernels.recreate.stock import refit, restock

STEP_WORK = 20  # what a step costs besides the nodes that it visits
# Of `missing_weight`: a step that is this far over its allowance is given up, since gathering waste
# will hardly make up for the parts that it left out.
HOPELESS_SHARE = 0.1
# A step goes on adding fillers with a chance that it draws up to this. Above 1, so that some steps
# fill every gap, while others spare the leftovers.
MOST_FILLER_CHANCE = 1.3


@lean
def begin(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, states: Array,
) -> None:  # fmt: skip
    """Take up new trees, of which only depth, orientation, stock, axis and times need be set."""
    state = states[0]
    state.cost = state.gain = 0.0
    state.waiting = state.touched = state.scope = state.cuts = state.fences = 0
    for at in range(sheets.shape[1]):
        row, sheet = nodes[CURRENT, at], sheets[CURRENT, at]
        stock, sheet.stock, sheet.unsaved = np.int64(sheet.stock), NO_STOCK, 1
        restock(sheet, stock, stocks, state)
        if stock != NO_STOCK:
            measure(row, sheet, orientations, stocks, state)
            tidy(row, sheet, state)
            measure(row, sheet, orientations, stocks, state)
            if state.counts_sawing:
                count_sawing(row, sheet, lists[FENCES], state)
            state.gain += sheet.gain
            state.cuts += sheet.cuts
            state.fences += sheet.fences
        lists[SCOPE, at], state.scope = at, at + 1
    for number in range(len(part_types)):
        if waits(part_types[number]):
            lists[WAITING, state.waiting] = number
            state.waiting += 1


@lean
def anneal(
    nodes: Array, sheets: Array, lists: Array, orientations: Array, part_types: Array,
    stocks: Array, states: Array, work: int,
) -> None:  # fmt: skip
    """Ruin and recreate until about `work` nodes have been visited.

    A step is kept if it raises the energy, which includes the weight of the missing parts, by no
    more than a random allowance (the Metropolis rule).
    """
    state = states[0]
    state.work = 0
    while state.work < work:
        state.work += STEP_WORK + state.waiting
        allowance = -state.temperature * math.log(1 - uniform(state))
        for place in range(state.waiting):
            part_type = part_types[lists[WAITING, place]]
            # A part that keeps being left out weighs more and more, until others make way for it.
            if missing_of(part_type):
                part_type.weight += state.weight_growth * part_type.worth
            allowance += state.missing_weight * part_type.weight * missing_of(part_type)
            allowance += state.keep_weight * forgone(part_type)
        if state.alignment:  # the square of a squared draw: most steps still go by the room
            state.trim_loss = state.alignment * uniform(state) ** 4
        trial = ruin(nodes, sheets, lists, orientations, part_types, stocks, state)
        choose_scope(sheets, lists, state)
        tried = sort_trial(orientations, part_types, lists, trial, state)
        for place in range(trial):
            part_type = part_types[lists[TRIAL, place]]
            while place < tried and missing_of(part_type):
                if not place_one(nodes, sheets, lists, orientations, stocks, part_type, state):
                    break
            allowance -= state.missing_weight * part_type.weight * missing_of(part_type)
            if allowance < -HOPELESS_SHARE * state.missing_weight:
                allowance = -math.inf
                break
        if state.has_fillers and allowance > -math.inf:
            chance = MOST_FILLER_CHANCE * uniform(state)
            for place in range(trial):
                part_type = part_types[lists[TRIAL, place]]
                while place < tried and forgone(part_type) and uniform(state) < chance:
                    if not place_one(nodes, sheets, lists, orientations, stocks, part_type, state):
                        break
                allowance -= state.keep_weight * forgone(part_type)
        for place in range(state.touched):
            at = lists[TOUCHED, place]
            row, sheet = nodes[CURRENT, at], sheets[CURRENT, at]
            if state.refit and sheet.stock != NO_STOCK and refit(row, sheet, stocks, state):
                measure(row, sheet, orientations, stocks, state)
            if state.counts_sawing and sheet.stock != NO_STOCK and allowance > -math.inf:
                count_sawing(row, sheet, lists[FENCES], state)
            allowance += sheets[BACKUP, at].energy - sheet.energy
        for place in range(state.touched if state.has_limits else 0):
            at = lists[TOUCHED, place]
            row, sheet = nodes[CURRENT, at], sheets[CURRENT, at]
            if allowance >= 0 and sheet.stock != NO_STOCK:
                no_slot = int(np.int64(NOT_FOUND))  # a literal would be compiled apart
                if not is_within_limits(
                    row, sheet, no_slot, no_slot, lists, orientations, stocks, state
                ):
                    allowance = -math.inf
        commit_or_undo(nodes, sheets, lists, part_types, stocks, trial, allowance >= 0, state)
        if allowance >= 0:
            save_if_best(nodes, sheets, lists, part_types, state)
