"""The set-cover model: choose whole numbers of known patterns, on CP-SAT."""

import math
from dataclasses import dataclass, replace

from ortools.sat.python import cp_model

from app.solver.control import Control
from app.solver.instance import Instance
from app.solver.tree import Batch, Tree

LARGEST_SUM = 1 << 52  # CP-SAT reports its figures as floats


@dataclass(frozen=True)
class Covered:
    batches: list[Batch] | None  # they may cut surplus parts
    bound: float  # on the objective over these patterns; infinite if there is no solution
    solved: bool
    work: float
    exact: bool = True  # False if the worths had to be rounded


def least_cost(
    instance: Instance, trees: list[Tree], below: int | None, effort: float, control: Control
) -> Covered:
    """Cut everything for the least cost, and for less than `below`."""
    cover = _Cover(instance, trees)
    for kind, made in enumerate(cover.made):
        cover.model.add(made >= int(instance.demand[kind]))
    return cover.minimise_cost(below, effort, control)


def most_worth(instance: Instance, trees: list[Tree], effort: float, control: Control) -> Covered:
    """Leave the least worth uncut, and among such plans spend the least."""
    cover = _Cover(instance, trees)
    worths, demand = instance.worths, instance.demand.tolist()
    if not (exact := instance.total_worth <= LARGEST_SUM):
        worths = [1 + worth * (LARGEST_SUM // sum(demand)) // max(worths) for worth in worths]
    uncut = [cover.model.new_int_var(0, n, "") for n in demand]
    for made, short, wanted in zip(cover.made, uncut, demand, strict=True):
        cover.model.add(made + short >= wanted)
    missing = cp_model.LinearExpr.weighted_sum(uncut, worths)
    cover.model.minimize(missing)
    first = cover.solve(effort, control)
    if not first.solved:
        return first
    cover.model.add(missing <= cover.solver.value(missing))
    second = cover.minimise_cost(None, effort, control)
    if second.batches is None:
        return Covered(first.batches, 0, False, first.work)
    return replace(second, exact=exact)


class _Cover:
    def __init__(self, instance: Instance, trees: list[Tree]) -> None:
        self.instance, self.trees = instance, trees
        self.model, self.solver = cp_model.CpModel(), cp_model.CpSolver()
        demand, supply = instance.demand.tolist(), instance.supply.tolist()
        self.most = [
            min(supply[tree.sheet], max(-(-demand[k] // n) for k, n in tree.counts.items()))
            for tree in trees
        ]
        self.counts = [self.model.new_int_var(0, most, "") for most in self.most]
        rows: list[tuple[list[object], list[int]]] = [([], []) for _ in demand]
        by_sheet: list[list[object]] = [[] for _ in supply]
        for tree, count in zip(trees, self.counts, strict=True):
            by_sheet[tree.sheet].append(count)
            for kind, n in tree.counts.items():
                rows[kind][0].append(count)
                rows[kind][1].append(min(n, demand[kind]))
        self.made = [cp_model.LinearExpr.weighted_sum(*row) for row in rows]
        # Naming the sheets of each stock lets the search branch on them, and round their bounds.
        self.sheets = [self.model.new_int_var(0, min(n, sum(demand)), "") for n in supply]
        for total, counts in zip(self.sheets, by_sheet, strict=True):
            self.model.add(cp_model.LinearExpr.sum(counts) == total)

    def minimise_cost(self, below: int | None, effort: float, control: Control) -> Covered:
        costs, counts = self.instance.costs, self.sheets
        if self.instance.is_roll:
            costs, counts = [tree.cost for tree in self.trees], self.counts
        # Costs too fine for the solver are rounded down, which keeps its bound true.
        coarse = 1 + sum(costs) * int(self.instance.demand.sum()) // LARGEST_SUM
        cost = cp_model.LinearExpr.weighted_sum(counts, [c // coarse for c in costs])
        if below is not None:
            self.model.add(cost <= (below - 1) // coarse)
        self.model.minimize(cost)
        covered = self.solve(effort, control)
        bound = covered.bound if math.isinf(covered.bound) else int(covered.bound) * coarse
        return Covered(covered.batches, bound, covered.solved, covered.work)

    def solve(self, effort: float, control: Control) -> Covered:
        solver, options = self.solver, self.solver.parameters
        options.num_workers, options.linearization_level = 1, 2
        options.max_deterministic_time = (
            min(effort, control.remaining) if control.by_work else effort
        )
        if not control.by_work:
            options.max_time_in_seconds = min(control.remaining, 1e6)
        options.cp_model_probing_level = options.symmetry_level = 0
        options.max_presolve_iterations = 1
        options.catch_sigint_signal = False
        with control.interrupting(solver.stop_search):
            status = solver.solve(self.model)
        work = solver.deterministic_time + 3e-5 * len(self.trees) + 2e-3
        if status == cp_model.INFEASIBLE:
            return Covered(None, math.inf, True, work)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return Covered(None, 0, False, work)
        counts = [solver.value(count) for count in self.counts]
        batches = [(tree, n) for tree, n in zip(self.trees, counts, strict=True) if n]
        bound = math.ceil(solver.best_objective_bound - 1e-6)
        return Covered(batches, bound, status == cp_model.OPTIMAL, work)
