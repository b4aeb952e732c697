"""Puts the sheets of a plan that ignored the stacks into an order that keeps to them."""

import numpy as np

from app.solver.core.greedy import greedy_plan
from app.solver.core.instance import Instance
from app.solver.core.tree import Run, spare_sheets, without_surplus
from app.solver.kernels.compile import Array
from app.solver.params import SOUND_SHEETS


def in_turn(instance: Instance, runs: list[Run]) -> list[Run]:
    """Sheets that hold only parts whose turn it is stay as they are. The others are filled anew.

    The result may leave the last parts of the stacks uncut.
    """
    waiting, loose = without_surplus(instance, runs)
    left, done = instance.demand.copy(), list[Run]()
    for _ in range(SOUND_SHEETS.most_refills):
        while ready := _in_their_turn(instance, waiting, left):
            waiting = [run for run in waiting if run not in ready]
            done += _taken(ready, left)
        firsts = set(instance.stack_order.due(left.item))
        for tree, count in waiting:
            if not firsts.isdisjoint(tree.counts):
                tree.take_from(loose, -count)
        waiting = [run for run in waiting if firsts.isdisjoint(run[0].counts)]
        if not waiting:
            break
        wanted, on_sheets = loose.copy(), set(np.flatnonzero(loose != left).tolist())
        wanted[list(instance.stack_order.after(on_sheets))] = 0
        filled = greedy_plan(instance, wanted, spare_sheets(instance, done + waiting))
        if wanted.any():  # the stock has run out, and a part may have been passed over
            break
        done += _taken(_taken(filled, left), loose)
    return done


def _in_their_turn(instance: Instance, runs: list[Run], left: Array) -> list[Run]:
    early = instance.stack_order.stack_of.keys() - instance.stack_order.due(left.item)
    return [run for run in runs if early.isdisjoint(run[0].counts)]


def _taken(runs: list[Run], left: Array) -> list[Run]:
    for tree, count in runs:
        tree.take_from(left, count)
    return runs
