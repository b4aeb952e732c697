"""A plan that has some sheets as they are, and plans the rest."""

from collections.abc import Sequence
from fractions import Fraction

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Pattern, Plan, Progress
from app.domain.cutting.problem import Problem
from app.domain.cutting.remainder import Remainder
from app.solver.core.control import Control
from app.solver.output.joined import joined, objective_of
from app.solver.params import TIME
from app.solver.solve import solve, solve_under, warm_up


def revise(problem: Problem, kept: Sequence[Pattern], control: Control) -> Plan:
    """The kept patterns must be valid for the problem, and within its stock and quantities.

    The bound is the whole problem's: the rest's own would hold only for plans with these sheets.
    """
    if not kept:
        return solve(problem, control)
    warm_up()
    control.start()
    for_proof = TIME.revision_proof_share * problem.time_limit
    fixed = objective_of(problem, kept)

    def tell(objective: float | None, bound: float | None) -> None:
        if control.on_progress:
            elapsed = round(control.elapsed, 3)
            control.on_progress(Progress(objective=objective, bound=bound, elapsed=elapsed))

    def hear_rest(progress: Progress) -> bool:
        tell(None if progress.objective is None else float(fixed) + progress.objective, None)
        return False

    rest = Remainder(problem, kept).problem()
    added = solve_under(control, rest, problem.time_limit - for_proof, hear_rest) if rest else None
    bounds: list[float] = []
    if not (added and added.unplaced):
        objective = float(fixed + Fraction(added.objective if added else 0))

        def hear_whole(progress: Progress) -> bool:
            bounds.append(progress.bound or 0)
            tell(objective, progress.bound)
            return progress.bound in (objective, progress.objective)

        # Should this solve end partial, the bound that it last reported still holds.
        whole = solve_under(control, problem, for_proof, hear_whole)
        bounds += [] if whole.bound is None else [whole.bound]
    plan = joined(problem, kept, added, bounds[-1] if bounds else None, control.elapsed)
    check_plan(problem, plan)
    return plan
