"""Variable pricing (section 3.1), with the pieces' dual values found by dynamic programming.

Given a price for each kind, the least duals that leave no cut a positive reduced profit (24) are
the most that each piece can yield. So the linear program needs rows only for kinds and panels, and
its optimum is that of the whole model. Any prices give a true bound, whatever GLOP's tolerances.
"""

import heapq
import math
from collections import Counter
from dataclasses import dataclass

import numpy as np
from ortools.linear_solver import pywraplp

from app.solver.core.control import Control
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import NONE, best_values, lower_ceilings
from app.solver.models.pp_g2.objective import Goal
from app.solver.models.pp_g2.pool import Pool

NOISE = 1e-11  # of the sum of a bound's terms: far more than floats lose along a tree
UNCUT = 64  # what the linear program pays for a missing part, in dearest panels
COLUMNS_A_ROUND = 4


@dataclass(frozen=True)
class Pricing:
    prices: Array  # by kind
    bound: float  # on the score of any plan from the pool
    profits: Array  # by panel: the most that it yields, less its cost
    choices: Array  # by piece: the move that yields the most


def price(goal: Goal, pool: Pool, prices: Array) -> Pricing:
    """Find the bound of these prices, and lower the pool's ceilings by their reduced profits."""
    instance = goal.instance
    gains, costs = np.array(goal.gains, float), np.array(goal.costs, float)
    prices = np.clip(prices, 0, None if goal.covering else gains)
    by_shape = prices[instance.kind_of]
    values, choices = np.zeros(len(pool.sizes) + 1), np.full(len(pool.sizes) + 1, NONE)
    best_values(pool.moves, by_shape, values, choices)
    profits = values[pool.panels] - costs
    if goal.one_panel:
        rents = np.full(len(profits), profits.max())
        rent, turnover = rents[0], values.max() + costs.max()
    else:
        rents = np.maximum(profits, 0)
        rent, turnover = rents @ goal.supply, (values[pool.panels] + costs) @ goal.supply
    bound = (gains - prices) @ instance.demand + rent
    bound += NOISE * ((gains + prices) @ instance.demand + turnover)
    reach = np.full(len(values), -np.inf)
    np.maximum.at(reach, pool.panels, bound + profits - rents)
    lower_ceilings(pool.moves, by_shape, values, reach, pool.ceilings)
    return Pricing(prices, float(bound), profits, choices)


def relax(goal: Goal, pool: Pool, start: Array, target: int, control: Control) -> Pricing:
    """The prices of the least bound. It stops early if that falls below `target`."""
    master = _Master(goal)
    best = latest = price(goal, pool, start)
    duals, rents, reached = None, np.zeros(len(goal.costs)), -math.inf
    smoothed = True
    while best.bound >= target and not control.stopped:
        added = False
        for panel in np.argsort(rents - latest.profits)[:COLUMNS_A_ROUND].tolist():
            added |= master.add(panel, _load(goal, pool, panel, latest.choices), duals, rents)
        if added:
            if (answer := master.solve(control)) is None:
                break
            reached, duals, rents = answer
        if duals is None or not (added or smoothed) or best.bound - reached < 1e-7 * abs(reached):
            break
        # Prices halfway to the best so far swing less, and so need fewer rounds.
        smoothed = added
        latest = price(goal, pool, (duals + best.prices) / 2 if smoothed else duals)
        if latest.bound < best.bound:
            best = latest
    return best


def _load(goal: Goal, pool: Pool, panel: int, choices: Array) -> Counter[int]:
    """The parts by kind that the choices cut from a panel. Each piece is visited once."""
    load: Counter[int] = Counter()
    copies = {int(pool.panels[panel]): 1}
    waiting = [-piece for piece in copies]
    while waiting:
        piece = -heapq.heappop(waiting)
        if choices[piece] == NONE:
            continue
        _, first, second, what = pool.moves[choices[piece]].tolist()
        if first == NONE:
            load[int(goal.instance.kind_of[what])] += copies[piece]
            continue
        for smaller in (first, second):
            if smaller not in copies:
                heapq.heappush(waiting, -smaller)
            copies[smaller] = copies.get(smaller, 0) + copies[piece]
    return load


class _Master:
    """Mixes whole patterns, which may hold more copies than are wanted."""

    def __init__(self, goal: Goal) -> None:
        self.goal, self.scale = goal, float(max(*goal.gains, *goal.costs, 1))
        self.lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        # GLOP keeps its basis only with both of these off.
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false")
        self.known: set[object] = set()
        demand = goal.instance.demand.tolist()
        self.kinds = [lp.Constraint(wanted, lp.infinity()) for wanted in demand]
        self.panels = [lp.Constraint(-lp.infinity(), n) for n in goal.supply.tolist()]
        if goal.one_panel:
            self.panels = [lp.Constraint(1, 1)] * len(goal.costs)
        for row, gain in zip(self.kinds, goal.gains, strict=True):
            uncut = lp.NumVar(0, lp.infinity(), "")
            row.SetCoefficient(uncut, 1)
            lp.Objective().SetCoefficient(uncut, UNCUT if goal.covering else gain / self.scale)
        self.total = float(sum(gain * n for gain, n in zip(goal.gains, demand, strict=True)))

    def add(self, panel: int, load: Counter[int], duals: Array | None, rents: Array) -> bool:
        """Whether this pattern is new, and improves on the last solution."""
        key, cost = (panel, frozenset(load.items())), self.goal.costs[panel]
        if duals is not None:
            profit = sum(duals[kind] * n for kind, n in load.items()) - cost - rents[panel]
            if key in self.known or profit < 1e-9 * self.scale:
                return False
        self.known.add(key)
        column = self.lp.NumVar(0, self.lp.infinity(), "")
        self.lp.Objective().SetCoefficient(column, cost / self.scale)
        self.panels[panel].SetCoefficient(column, 1)
        for kind, n in load.items():
            self.kinds[kind].SetCoefficient(column, n)
        return True

    def solve(self, control: Control) -> tuple[float, Array, Array] | None:
        """The score, and the duals by kind and by panel."""
        lp = self.lp
        lp.SetTimeLimit(math.ceil(1000 * min(control.remaining, 1e6)) + 1)
        with control.interrupting(lp.InterruptSolve):
            if lp.Solve() != lp.OPTIMAL:
                return None
        prices = np.array([row.dual_value() for row in self.kinds]) * self.scale
        rents = np.array([row.dual_value() for row in self.panels]) * -self.scale
        return self.total - lp.Objective().Value() * self.scale, prices, rents
