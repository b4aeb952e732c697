"""Variable pricing (section 3.1), with the pieces' dual values found by dynamic programming.

Given a price for each part type, the least duals that leave no cut a positive reduced profit (24)
are the most that each piece can yield. So the linear program needs rows only for part types and
panels, and its optimum is that of the whole model. Any prices give a true bound, whatever GLOP's
tolerances.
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
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import Pool

NOISE = 1e-11  # of the sum of a bound's terms: far more than floats lose along a tree
UNCUT = 64  # what the linear program pays for a missing part, in dearest panels
COLUMNS_A_ROUND = 4  # from the most profitable panels only, since a roll has very many
CONVERGED = 1e-7  # the relative gap at which the linear program counts as solved
LEAST_PROFIT = 1e-9  # of the largest coefficient: a column that gains less is rounding error
LONGEST_SOLVE = 1e6  # seconds; GLOP needs a finite limit


@dataclass(frozen=True)
class Pricing:
    prices: Array  # by part type
    bound: float  # on the score of any plan from the pool
    profits: Array  # by panel: the most that it yields, less its cost
    choices: Array  # by piece: the move that yields the most


def price(objective: Objective, pool: Pool, prices: Array) -> Pricing:
    """Find the bound of these prices, and lower the pool's ceilings by their reduced profits."""
    instance = objective.instance
    gains, costs = np.array(objective.gains, float), np.array(objective.costs, float)
    prices = np.clip(prices, 0, None if objective.covering else gains)
    by_orientation = prices[instance.type_of]
    values, choices = np.zeros(len(pool.sizes) + 1), np.full(len(pool.sizes) + 1, NONE)
    best_values(pool.moves, by_orientation, values, choices)
    profits = values[pool.panels] - costs
    if objective.one_panel:
        stock_duals = np.full(len(profits), profits.max())
        stock_dual, magnitude = stock_duals[0], values.max() + costs.max()
    else:
        stock_duals = np.maximum(profits, 0)
        stock_dual = stock_duals @ objective.supply
        magnitude = (values[pool.panels] + costs) @ objective.supply
    bound = (gains - prices) @ instance.demand + stock_dual
    bound += NOISE * ((gains + prices) @ instance.demand + magnitude)
    reach = np.full(len(values), -np.inf)
    np.maximum.at(reach, pool.panels, bound + profits - stock_duals)
    lower_ceilings(pool.moves, by_orientation, values, reach, pool.ceilings)
    return Pricing(prices, float(bound), profits, choices)


def relax(objective: Objective, pool: Pool, start: Array, target: int, control: Control) -> Pricing:
    """The prices of the least bound. It stops early if that falls below `target`."""
    master = _Master(objective)
    best = latest = price(objective, pool, start)
    duals, stock_duals, reached = None, np.zeros(len(objective.costs)), -math.inf
    smoothed = True
    while best.bound >= target and not control.stopped:
        added = False
        for panel in np.argsort(stock_duals - latest.profits)[:COLUMNS_A_ROUND].tolist():
            added |= master.add(
                panel, _load(objective, pool, panel, latest.choices), duals, stock_duals
            )
        if added:
            if (answer := master.solve(control)) is None:
                break
            reached, duals, stock_duals = answer
        if (
            duals is None
            or not (added or smoothed)
            or best.bound - reached < CONVERGED * abs(reached)
        ):
            break
        # Prices halfway to the best so far swing less, and so need fewer rounds.
        smoothed = added
        latest = price(objective, pool, (duals + best.prices) / 2 if smoothed else duals)
        if latest.bound < best.bound:
            best = latest
    return best


def _load(objective: Objective, pool: Pool, panel: int, choices: Array) -> Counter[int]:
    """How many of each part type the choices cut from a panel. Each piece is visited once."""
    load: Counter[int] = Counter()
    copies = {int(pool.panels[panel]): 1}
    waiting = [-piece for piece in copies]
    while waiting:
        piece = -heapq.heappop(waiting)
        if choices[piece] == NONE:
            continue
        _, first, second, what = pool.moves[choices[piece]].tolist()
        if first == NONE:
            load[int(objective.instance.type_of[what])] += copies[piece]
            continue
        for smaller in (first, second):
            if smaller not in copies:
                heapq.heappush(waiting, -smaller)
            copies[smaller] = copies.get(smaller, 0) + copies[piece]
    return load


class _Master:
    """Mixes whole patterns, which may hold more copies than are wanted."""

    def __init__(self, objective: Objective) -> None:
        self.objective, self.scale = objective, float(max(*objective.gains, *objective.costs, 1))
        self.lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        # GLOP keeps its basis only with both of these off.
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false")
        self.known: set[object] = set()
        demand = objective.instance.demand.tolist()
        self.part_types = [lp.Constraint(wanted, lp.infinity()) for wanted in demand]
        self.panels = [lp.Constraint(-lp.infinity(), n) for n in objective.supply.tolist()]
        if objective.one_panel:
            self.panels = [lp.Constraint(1, 1)] * len(objective.costs)
        for row, gain in zip(self.part_types, objective.gains, strict=True):
            uncut = lp.NumVar(0, lp.infinity(), "")
            row.SetCoefficient(uncut, 1)
            lp.Objective().SetCoefficient(uncut, UNCUT if objective.covering else gain / self.scale)
        self.total = float(sum(gain * n for gain, n in zip(objective.gains, demand, strict=True)))

    def add(self, panel: int, load: Counter[int], duals: Array | None, stock_duals: Array) -> bool:
        """Whether this pattern is new, and improves on the last solution."""
        key, cost = (panel, frozenset(load.items())), self.objective.costs[panel]
        if duals is not None:
            value = sum(duals[part_type] * n for part_type, n in load.items())
            profit = value - cost - stock_duals[panel]
            if key in self.known or profit < LEAST_PROFIT * self.scale:
                return False
        self.known.add(key)
        column = self.lp.NumVar(0, self.lp.infinity(), "")
        self.lp.Objective().SetCoefficient(column, cost / self.scale)
        self.panels[panel].SetCoefficient(column, 1)
        for part_type, n in load.items():
            self.part_types[part_type].SetCoefficient(column, n)
        return True

    def solve(self, control: Control) -> tuple[float, Array, Array] | None:
        """The score, and the duals by part type and by panel."""
        lp = self.lp
        lp.SetTimeLimit(math.ceil(1000 * min(control.remaining, LONGEST_SOLVE)) + 1)
        with control.interrupting(lp.InterruptSolve):
            if lp.Solve() != lp.OPTIMAL:
                return None
        prices = np.array([row.dual_value() for row in self.part_types]) * self.scale
        stock_duals = np.array([row.dual_value() for row in self.panels]) * -self.scale
        return self.total - lp.Objective().Value() * self.scale, prices, stock_duals
