"""Kept patterns and the plan for the rest, as one Plan of the whole Problem."""

import math
from collections.abc import Sequence
from fractions import Fraction

from app.domain.checking.sequence import with_last_leftovers
from app.domain.cutting.plan import Pattern, Plan, Status, Surplus
from app.domain.cutting.problem import Problem
from app.domain.cutting.remainder import Remainder
from app.domain.cutting.summary import summarise
from app.domain.units import exact, plain
from app.solver.output.proof import with_clear_gap
from app.solver.output.shortage import unplaced

_FLOAT_NOISE = 1e-15  # relative: a bound arrives as a float, and the objective is exact


def joined(
    problem: Problem,
    kept: Sequence[Pattern],
    rest: Plan | None,
    proved: float | None,
    seconds: float,
) -> Plan:
    """`proved` is a bound for the whole problem. Only a partial plan may lack it."""
    patterns, kept_at = _by_material(problem, kept, rest.patterns if rest else [])
    patterns = with_last_leftovers(problem, patterns)
    remainder, objective = Remainder(problem, patterns), objective_of(problem, patterns)
    status: Status = "partial"
    bound = gap = None
    if proved is not None:
        met = math.isclose(proved, objective, rel_tol=_FLOAT_NOISE)
        clear = objective if met else with_clear_gap(objective, Fraction(proved))
        status = "optimal" if met else "feasible"
        bound, gap = plain(clear), plain(abs(objective - clear) / (max(objective, clear) or 1))
    values = {part.id: exact(part.value or 0) for part in problem.parts}
    surplus, shopping_list = remainder.surplus(), rest.shopping_list if rest else []
    missing = remainder.missing() if status == "partial" else {}
    return Plan(
        status=status,
        objective=plain(objective),
        bound=bound,
        gap=gap,
        leftover_value=plain(remainder.figures.leftover_value),
        extra_value=plain(sum((n * values[key] for key, n in surplus.items()), Fraction(0))),
        patterns=patterns,
        kept_patterns=kept_at,
        unplaced=unplaced(problem, patterns, missing, shopping_list),
        shopping_list=shopping_list,
        surplus=[Surplus(part_id=key, quantity=n) for key, n in surplus.items()],
        method=rest.method if rest else problem.method,
        model=rest.model if rest else None,
        summary=summarise(problem, patterns, seconds),
    )


def objective_of(problem: Problem, patterns: Sequence[Pattern]) -> Fraction:
    if problem.variant == "knapsack":
        worth = {part.id: part.worth for part in problem.parts}
        terms = [p.count * worth[part.part_id] for p in patterns for part in p.parts]
        return sum(terms, Fraction(0))
    if problem.variant == "strip_packing":
        kerfs = {roll.id: exact(problem.saw_for(roll.material).kerf) for roll in problem.stock}
        return sum((p.count * (exact(p.length) + kerfs[p.stock_id]) for p in patterns), Fraction(0))
    cut = Remainder(problem, patterns)
    if problem.goal:
        return cut.figures.objective(problem.goal)
    return cut.figures.cost + cut.cycle_cost


def _by_material(
    problem: Problem, kept: Sequence[Pattern], added: Sequence[Pattern]
) -> tuple[list[Pattern], list[int]]:
    """Within each material the kept patterns come first. Also says where they are."""
    material = {sheet.id: sheet.material for sheet in problem.stock}
    rows = [*kept, *added]
    codes = dict.fromkeys(material[row.stock_id] for row in rows)
    place = {code: number for number, code in enumerate(codes)}
    order = sorted(range(len(rows)), key=lambda index: place[material[rows[index].stock_id]])
    return [rows[i] for i in order], [at for at, index in enumerate(order) if index < len(kept)]
