"""One generated order, given to `auto` and to the peer. Our checker judges both plans."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.domain.errors import InvalidPlan
from benchmarks.peer_plan import plan_of
from benchmarks.report import table

Json = dict[str, Any]


@dataclass(frozen=True)
class Outcome:
    seconds: float
    objective: float | None = None
    """None without a valid plan for the whole order."""
    proved: bool = False
    fault: str = ""

    def __str__(self) -> str:
        result = "no plan" if self.objective is None else f"{self.objective:,.0f}"
        return f"{result}{' proved' * self.proved} in {self.seconds:.2f} s {self.fault}".strip()


@dataclass(frozen=True)
class Duel:
    ours: Outcome
    peer: Outcome | None = None
    lead: int = 0
    """1 if our plan is the better, -1 if the peer's is. Any valid plan beats none."""


def run(order: Json, solve: Callable[[Json], Json], peer: Callable[[Json], Json] | None) -> Duel:
    """`solve` gives our Plan or raises RuntimeError; `peer` gives what `benchmarks.peer` prints."""
    problem = Problem.model_validate(order)
    started = time.perf_counter()
    try:
        plan = Plan.model_validate(solve(order))
    except RuntimeError as failure:
        ours, bound = Outcome(time.perf_counter() - started, fault=str(failure)), None
    else:
        seconds, bound = time.perf_counter() - started, plan.bound
        ours = _judge(problem, plan, seconds, plan.status == "optimal")
    if peer is None:
        return Duel(ours)
    answer = peer(order)
    theirs = Outcome(answer["seconds"])
    if answer["objective"]:  # out of time on a knapsack, the peer answers with empty sheets
        theirs = _judge(problem, plan_of(problem, answer), answer["seconds"], answer["proved"])
    # The checker cannot tell whether a bound is a proof, but the other side's plan can refute it.
    if bound is not None and _lead(problem, theirs.objective, bound) > 0:
        ours = replace(ours, proved=False, fault=f"The peer's plan beats our bound of {bound}.")
    lead = _lead(problem, ours.objective, theirs.objective)
    if theirs.proved and lead > 0:
        theirs = replace(theirs, proved=False)
    return Duel(ours, theirs, lead)


def _judge(problem: Problem, plan: Plan, seconds: float, proved: bool) -> Outcome:
    try:
        check_plan(problem, plan)
    except InvalidPlan as fault:
        return Outcome(seconds, fault=str(fault))
    if plan.unplaced:
        return Outcome(seconds, fault="Parts are left unplaced.")
    return Outcome(seconds, plan.objective, proved)


def _lead(problem: Problem, one: float | None, other: float | None) -> int:
    if one is None or other is None:
        return (one is not None) - (other is not None)
    if math.isclose(one, other):
        return 0
    return 1 if (one > other) == (problem.variant == "knapsack") else -1


def results_text(suites: dict[str, list[Duel]]) -> str:
    rows = []
    for suite, duels in suites.items():
        leads = [duel.lead for duel in duels]
        sides = [("offcut", [duel.ours for duel in duels], 1)]
        if peers := [duel.peer for duel in duels if duel.peer]:
            sides.append(("PackingSolver", peers, -1))
        for name, outcomes, win in sides:
            objectives = [each.objective for each in outcomes if each.objective is not None]
            rows.append(
                [
                    suite,
                    name,
                    f"{len(objectives)} of {len(outcomes)}",
                    f"{sum(objectives):,.0f}",
                    str(leads.count(win)) if peers else "",
                    str(sum(each.proved for each in outcomes)),
                    str(sum(bool(each.fault) for each in outcomes)),
                    f"{sum(each.seconds for each in outcomes):,.1f} s",
                ]
            )
    return table("Suite|Solver|Valid plans|Their total|Won|Proved|Faults|Time", rows)
