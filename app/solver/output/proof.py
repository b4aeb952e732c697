"""The objective and the bounds of all materials together."""

import math
from fractions import Fraction

from app.domain.cutting.plan import Progress
from app.domain.units import plain
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent

# A reader of floats takes a gap of a few billionths for none. A smaller one is widened.
SMALLEST_GAP = 4e-9
WIDENED_GAP = Fraction(1, 10**8)


def progress(incumbents: list[Incumbent], control: Control) -> Progress:
    objective, bound = objective_and_bound(incumbents)
    whole = all(one.instance.is_knapsack or not one.best.missing for one in incumbents)
    return Progress(
        objective=plain(objective) if whole else None,
        bound=plain(bound),
        elapsed=round(control.elapsed, 3),
    )


def objective_and_bound(incumbents: list[Incumbent]) -> tuple[Fraction, Fraction]:
    objective = sum((incumbent.objective for incumbent in incumbents), Fraction(0))
    bound = sum((incumbent.objective_bound for incumbent in incumbents), Fraction(0))
    return objective, with_clear_gap(objective, bound)


def with_clear_gap(objective: Fraction, bound: Fraction) -> Fraction:
    close = math.isclose(bound, objective, rel_tol=SMALLEST_GAP, abs_tol=SMALLEST_GAP)
    if close and bound != objective:
        margin = max(objective, Fraction(1)) * WIDENED_GAP
        bound = objective + margin if bound > objective else max(Fraction(0), objective - margin)
    return bound


def leftover_bound(incumbents: list[Incumbent]) -> float | None:
    """For a plan that cuts everything."""
    if not any(one.instance.policy for one in incumbents):
        return None
    if incumbents[0].instance.is_knapsack or incumbents[0].goal:
        return None
    # Otherwise the same total cost might be shared among the materials in another way.
    if len(incumbents) > 1 and any(one.objective > one.objective_bound for one in incumbents):
        return None
    return plain(sum((incumbent.leftover_bound for incumbent in incumbents), Fraction(0)))
