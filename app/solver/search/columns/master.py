"""The linear program over patterns: cover the quantities at the least cost."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from ortools.linear_solver import linear_solver_pb2, pywraplp

from app.solver.core.control import Control
from app.solver.core.instance import UNLIMITED, Instance
from app.solver.core.tree import Key, Tree
from app.solver.kernels.compile import Array
from app.solver.params import LP, WORK


@dataclass(frozen=True)
class Relaxation:
    cost: float  # in relative costs, with the penalty on what is left uncut
    prices: Array  # by part type
    stock_duals: Array  # by sheet: the price of its being scarce
    used: list[tuple[Tree, float]]
    dearest: int

    def gain(self, tree: Tree) -> float:
        """By how much one sheet of this pattern would lower the cost."""
        prices = self.prices
        worth = sum(prices[part_type] * count for part_type, count in tree.counts.items())
        return float(worth - self.stock_duals[tree.sheet] - tree.cost / self.dearest)


def penalties(instance: Instance) -> Array:
    """The cost of leaving one part uncut, by part type."""
    top = max(instance.worths)
    worths: Array = np.array([worth / top for worth in instance.worths])
    if instance.is_knapsack:
        return worths
    # More than a sheet of its own, and more the larger it is.
    return LP.uncut_penalty * np.maximum(1, worths / max(worths.min(), LP.least_worth))


class Master:
    """One GLOP model, kept and changed, so that each solve starts from the last basis."""

    def __init__(self, instance: Instance, control: Control, sheets: int | None = None) -> None:
        """With `sheets`, exactly so many must be cut, of all stock together."""
        self.instance, self.control = instance, control
        self.trees: list[Tree] = []
        self.work = 0.0
        self.wanted, self.spare = instance.demand, instance.supply
        self._known: set[Key] = set()
        self._lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        # GLOP keeps its basis only with both of these off.
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false")
        self._objective = lp.Objective()
        self._demand = [lp.Constraint(n, lp.infinity()) for n in instance.demand.tolist()]
        self._supply = {
            sheet: lp.Constraint(-lp.infinity(), n)
            for sheet, n in enumerate(instance.supply.tolist())
            if n < UNLIMITED
        }
        self._total = None if sheets is None else lp.Constraint(sheets, sheets)
        for row, penalty in zip(self._demand, penalties(instance).tolist(), strict=True):
            uncut = lp.NumVar(0, lp.infinity(), "")
            row.SetCoefficient(uncut, 1)
            self._objective.SetCoefficient(uncut, penalty)

    def add(self, tree: Tree) -> bool:
        key = tree.key
        if key in self._known or not tree.counts:
            return False
        self._known.add(key)
        self.trees.append(tree)
        column = self._lp.NumVar(0, self._lp.infinity(), "")
        self._objective.SetCoefficient(column, tree.cost / self.instance.dearest)
        for part_type, count in tree.counts.items():
            self._demand[part_type].SetCoefficient(column, count)
        if tree.sheet in self._supply:
            self._supply[tree.sheet].SetCoefficient(column, 1)
        if self._total:
            self._total.SetCoefficient(column, 1)
        return True

    def add_gainful(
        self, trees: Iterable[Tree], relaxation: Relaxation, least: float = LP.tolerance
    ) -> int:
        """Add those that would lower the cost by more than `least`, and count the new ones."""
        return sum(self.add(tree) for tree in trees if relaxation.gain(tree) > least)

    def aim_at(self, wanted: Array, spare: Array) -> None:
        self.wanted, self.spare = wanted.copy(), spare.copy()
        for row, count in zip(self._demand, wanted.tolist(), strict=True):
            row.SetLb(count)
        for sheet, row in self._supply.items():
            row.SetUb(int(spare[sheet]))

    def count_sheets(self, sheets: int) -> None:
        assert self._total
        self._total.SetBounds(sheets, sheets)

    def narrow_to(self, wanted: Array, spare: Array) -> None:
        """Aim at fewer parts, and take those no longer wanted out of the patterns in place."""
        self.aim_at(wanted, spare)
        left = wanted.tolist()
        for index, tree in enumerate(self.trees):
            if surplus := [
                part_type for part_type, count in tree.counts.items() if count > left[part_type]
            ]:
                self.trees[index] = tree = tree.limited_to(self.instance, wanted)
                self._known.add(tree.key)
                column = self._lp.variable(len(left) + index)
                self._objective.SetCoefficient(column, tree.cost / self.instance.dearest)
                for part_type in surplus:
                    self._demand[part_type].SetCoefficient(column, left[part_type])

    def solve(self) -> Relaxation | None:
        """None if it was interrupted, or GLOP gave up."""
        lp = self._lp
        with self.control.interrupting(lp.InterruptSolve):
            if self.control.stopped or lp.Solve() != lp.OPTIMAL:
                return None
        part_types = len(self._demand)
        pivots = lp.iterations() * part_types * WORK.lp_pivot_row
        self.work += WORK.lp_solve + len(self.trees) * WORK.lp_column + pivots
        answer = linear_solver_pb2.MPSolutionResponse()
        lp.FillSolutionResponseProto(answer)
        duals = np.array(answer.dual_value)
        stock_duals = np.zeros(len(self.instance.stock))
        stock_duals[list(self._supply)] -= duals[part_types : part_types + len(self._supply)]
        if self._total:
            stock_duals -= duals[-1]
        amounts = np.array(answer.variable_value)[part_types:]
        used = [(self.trees[i], float(amounts[i])) for i in np.flatnonzero(amounts > LP.tolerance)]
        used = [use for use in used if use[0].counts]
        prices = np.maximum(duals[:part_types], 0)
        return Relaxation(answer.objective_value, prices, stock_duals, used, self.instance.dearest)
