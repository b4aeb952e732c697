"""Cutting stock and strip packing by CGᵖ, CGVᵖ and CGSᵖ of Cintra et al. (2008), sections 3 to 5.

A column is a pattern, and its variable says how many sheets are cut that way. The linear program
is solved by column generation and rounded down, and the same is done for the parts that remain.
Where all rounds down to zero, the residual is perturbed: one first-fit pattern is cut from it.

Departures. Each pricing adds several columns, and patterns are cut down to what is still wanted.
Stock may be limited. The paper makes one pass; we make more while they help, and those perturb
at random.
"""

import random
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from app.domain.cutting.problem import Problem
from app.solver.core.control import Control
from app.solver.core.greedy import greedy_plan
from app.solver.core.grid import Grid
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Run, Tree, cost_of, spare_sheets, without_surplus
from app.solver.kernels.compile import Array
from app.solver.params import LP
from app.solver.search.columns.master import Master, Relaxation
from app.solver.search.columns.pricing import Pricer
from app.solver.search.columns.roll_pricing import pricer_for

COLUMNS_AT_ONCE = 6  # for each sheet and direction
COLUMNS_KEPT = 6  # for each part type, from one residual to the next
PATIENCE = 40  # passes in a row that find no better plan
ROOT_SHARE = 0.6  # of the time, for the first linear program
RESIDUAL_SHARE = 0.15  # of the time that is left, for each later one
BOUND_EFFORT = 50  # steps of branching on whole sheets: the bound is taken in every round
HELD_BACK = (0, 0.1, 0.3)  # the chance that a pass leaves one sheet of a run to the residual
BASIS_BIAS = 3  # a pattern is drawn by this power of its amount, so nearly whole ones lead
LEAST_SAVING = 0.99  # in cost steps: one, less the relaxation's rounding error


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    instance = incumbent.instance
    with _halt_flag(control) as halt:
        simplex = Simplex(incumbent, control, halt)
        start = [tree for tree, _ in incumbent.cheapest.runs]
        with control.within(ROOT_SHARE * control.remaining):
            root = simplex.solve(start, instance.demand, instance.supply)
        if root is None:
            return
        chance = random.Random(problem.seed)
        _round(simplex, *root, chance=None)
        if not simplex.pricer.grid.complete:
            simplex.prove(root[0].prices)
        idle = 0
        while idle < PATIENCE and not (incumbent.proved or control.stopped):
            before = incumbent.cheapest.rank
            _round(simplex, *root, chance)
            idle = 0 if incumbent.cheapest.rank < before else idle + 1


class Simplex:
    """SimplexCG (algorithms 3.1 and 4.1), with the staged recurrence as its subroutine."""

    def __init__(self, incumbent: Incumbent, control: Control, halt: Array) -> None:
        self.incumbent, self.control, self.instance = incumbent, control, incumbent.instance
        self.pricer = pricer_for(self.instance, Grid.of(self.instance), halt)

    def solve(
        self, start: list[Tree], wanted: Array, spare: Array
    ) -> tuple[Relaxation, list[Tree]] | None:
        """The optimum, or the best when time runs out, and the columns nearest to its basis."""
        instance = self.instance
        master = Master(instance, self.control)
        master.aim_at(wanted, spare)
        for tree in start:
            master.add(tree.limited_to(instance, wanted))
        is_root = wanted is instance.demand
        last = None
        for stages in sorted({min(LP.quick_stages, instance.stages), instance.stages}):
            while relaxation := master.solve():
                last = relaxation
                prices = np.where(wanted > 0, relaxation.prices, 0)
                trees = self._price(self.pricer, prices, stages, wanted, is_root)
                if not master.add_gainful(trees, relaxation):
                    break
        if last is None:
            return None
        nearest = sorted(master.trees, key=last.gain, reverse=True)
        return last, nearest[: COLUMNS_KEPT * len(wanted)]

    def prove(self, prices: Array) -> None:
        """Sizes too fine for the grid were rounded up for patterns; a bound needs them down."""
        instance = self.instance
        pricer = pricer_for(instance, Grid.of(instance, round_up=False), self.pricer.halt)
        self._price(pricer, prices, instance.stages, instance.demand, proving=True)

    def _price(
        self, pricer: Pricer, prices: Array, stages: int, wanted: Array, proving: bool
    ) -> list[Tree]:
        instance = self.instance
        values = (prices * pricer.headroom(prices)).astype(np.int64)
        priced = pricer.price(values, stages, COLUMNS_AT_ONCE, wanted)
        if priced is None:
            return []
        if proving and pricer.grid.complete and stages == instance.stages:
            capacities = pricer.capacities(values, priced)
            self.incumbent.prove_by_weights(values.tolist(), capacities, BOUND_EFFORT)
        return [tree for _, tree in priced.trees]


def _round(
    simplex: Simplex, relaxation: Relaxation, columns: list[Tree], chance: random.Random | None
) -> None:
    """One pass of algorithm 3.3, from the solution of the whole order."""
    incumbent, control, instance = simplex.incumbent, simplex.control, simplex.instance
    runs: list[Run] = []
    wanted, spare = instance.demand, instance.supply
    while True:
        whole = [(tree, int(x + LP.whole)) for tree, x in relaxation.used if x + LP.whole >= 1]
        if chance and not runs:  # a larger residual leaves the pass more to choose from
            held = chance.choice(HELD_BACK)
            whole = [(tree, count - (chance.random() < held)) for tree, count in whole]
        step = whole or _perturbation(instance, relaxation, wanted, spare, chance)
        if not step:
            return
        runs, wanted = without_surplus(instance, runs + step)
        spare = spare_sheets(instance, runs)
        incumbent.offer(runs)  # first fit cuts the rest, as in algorithm 3.2
        if not wanted.any() or incumbent.proved:
            return
        first_fit = [tree for tree, _ in greedy_plan(instance, wanted.copy(), spare.copy())]
        with control.within(RESIDUAL_SHARE * control.remaining):
            solved = simplex.solve(columns + first_fit, wanted, spare)
        if solved is None:
            return
        relaxation, columns = solved
        least = cost_of(runs) + relaxation.cost * instance.dearest
        best = incumbent.cheapest
        if chance and not best.missing and least > best.cost - LEAST_SAVING:
            return


def _perturbation(
    instance: Instance,
    relaxation: Relaxation,
    wanted: Array,
    spare: Array,
    chance: random.Random | None,
) -> list[Run]:
    """Step 4: the first-fit pattern of least waste. Later passes draw one of the basis instead."""
    if chance and relaxation.used:
        trees, amounts = zip(*relaxation.used, strict=True)
        return [(chance.choices(trees, [amount**BASIS_BIAS for amount in amounts])[0], 1)]
    first_fit = [tree for tree, _ in greedy_plan(instance, wanted.copy(), spare.copy())]
    return [(max(first_fit, key=lambda tree: tree.fill), 1)] if first_fit else []


@contextmanager
def _halt_flag(control: Control) -> Iterator[Array]:
    """A flag for the pricing kernels, raised at this material's deadline or on a cancel."""
    halt = np.zeros(1, np.int32)
    timer = threading.Timer(min(control.remaining, threading.TIMEOUT_MAX), halt.fill, [1])
    timer.start()
    try:
        with control.interrupting(lambda: halt.fill(1)):
            yield halt
    finally:
        timer.cancel()
