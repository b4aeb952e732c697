"""Puts the materials' best solutions together as a Plan, in the Problem's own ids and sizes."""

from fractions import Fraction

from app.domain.cutting.plan import Plan, Status, Surplus
from app.domain.cutting.problem import Method, Problem
from app.domain.cutting.summary import summarise
from app.domain.units import plain
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent, total_report
from app.solver.core.instance import quantity_of
from app.solver.output.patterns import patterns_of
from app.solver.output.proof import leftover_bound, objective_and_bound
from app.solver.output.shortage import unplaced


def build_plan(
    problem: Problem, incumbents: list[Incumbent], method: Method, control: Control
) -> Plan:
    patterns = patterns_of(incumbents)
    left = {part.id: quantity_of(part) for part in problem.parts}
    for pattern in patterns:
        for placed in pattern.parts:
            left[placed.part_id] -= pattern.count
    uncut = [part for part in problem.parts if left[part.id] > 0 and problem.variant != "knapsack"]
    objective, bound = objective_and_bound(incumbents)
    status: Status = "partial" if uncut else "optimal" if objective == bound else "feasible"
    return Plan(
        status=status,
        objective=plain(objective),
        bound=None if uncut else plain(bound),
        gap=None if uncut else plain(abs(objective - bound) / (max(objective, bound) or 1)),
        leftover_value=plain(sum((one.best.leftover_value for one in incumbents), Fraction(0))),
        leftover_bound=None if uncut else leftover_bound(incumbents),
        extra_value=plain(sum((one.best.extra_value for one in incumbents), Fraction(0))),
        patterns=patterns,
        unplaced=unplaced(problem, patterns, left) if uncut else [],
        surplus=[
            Surplus(part_id=name, quantity=-count) for name, count in left.items() if count < 0
        ],
        method=method,
        model=total_report([incumbent.model for incumbent in incumbents if incumbent.model]),
        summary=summarise(problem, patterns, round(control.elapsed, 3)),
    )
