"""Puts the materials' best solutions together as a Plan, in the Problem's own ids and sizes."""

import math
from collections import Counter, deque
from fractions import Fraction
from typing import Any

from app.domain.fit import reasons
from app.domain.goal import blame_limits
from app.domain.plan import ModelReport, Pattern, Plan, Progress, Status, Surplus, Unplaced
from app.domain.problem import Part, Problem
from app.domain.summary import summarise
from app.domain.units import from_micro, plain, to_micro
from app.solver.core.control import Control
from app.solver.core.greedy import MOST_LISTED, too_large
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import UNLIMITED, Instance
from app.solver.core.layout import Layout
from app.solver.core.leftovers import Box
from app.solver.goal.record import GoalRecord


def progress(incumbents: list[Incumbent], control: Control) -> Progress:
    objective, bound = _figures(incumbents)
    whole = all(
        incumbent.instance.is_knapsack or not incumbent.best.missing for incumbent in incumbents
    )
    return Progress(
        objective=plain(objective) if whole else None,
        bound=plain(bound),
        elapsed=round(control.elapsed, 3),
    )


def build_plan(problem: Problem, incumbents: list[Incumbent], control: Control) -> Plan:
    left = {part.id: part.quantity or UNLIMITED for part in problem.parts}
    surplus = _surplus(incumbents)
    for row in surplus:
        left[row.part_id] += row.quantity
    patterns: list[Pattern] = []
    listed = 0
    for incumbent in incumbents:
        for sheet, layout, parts, count in _name_parts(incumbent, left):
            listed += len(parts)
            if listed > MOST_LISTED:
                raise too_large()
            patterns.append(_pattern(incumbent.instance, sheet, layout, parts, count))
    uncut = [part for part in problem.parts if left[part.id] and problem.variant != "knapsack"]
    objective, bound = _figures(incumbents)
    status: Status = "partial" if uncut else "optimal" if objective == bound else "feasible"
    return Plan(
        status=status,
        objective=plain(objective),
        bound=None if uncut else plain(bound),
        gap=None if uncut else plain(abs(objective - bound) / (max(objective, bound) or 1)),
        leftover_value=plain(
            sum((incumbent.best.kept[0] for incumbent in incumbents), Fraction(0))
        ),
        leftover_bound=None if uncut or problem.goal else _leftover_bound(incumbents),
        patterns=patterns,
        unplaced=[
            Unplaced(part_id=part.id, quantity=left[part.id], reason=reason)
            for part, reason in zip(uncut, _reasons(problem, uncut, patterns), strict=True)
        ],
        surplus=surplus,
        method="one_cut" if problem.goal else problem.method,
        model=_model([incumbent.model for incumbent in incumbents if incumbent.model]),
        summary=summarise(problem, patterns, round(control.elapsed, 3)),
    )


def _surplus(incumbents: list[Incumbent]) -> list[Surplus]:
    """Where equal parts were merged, the first of them takes the surplus."""
    return [
        Surplus(part_id=part_type[0].id, quantity=count)
        for incumbent in incumbents
        if isinstance(incumbent, GoalRecord)
        for part_type, count in zip(
            incumbent.instance.part_types, incumbent.best.surplus.tolist(), strict=True
        )
        if count
    ]


def _reasons(problem: Problem, uncut: list[Part], patterns: list[Pattern]) -> list[str]:
    usual = reasons(problem, uncut) if uncut else []
    if problem.goal and problem.goal.limits:
        return blame_limits(problem, problem.goal, patterns, uncut, usual)
    return usual


def _figures(incumbents: list[Incumbent]) -> tuple[Fraction, Fraction]:
    objective = bound = Fraction(0)
    for incumbent in incumbents:
        instance = incumbent.instance
        if isinstance(incumbent, GoalRecord):
            objective += incumbent.objective
            bound += incumbent.floor
        elif instance.is_knapsack:
            objective += (instance.total_worth - incumbent.best.missing) * instance.worth_step
            bound += (instance.total_worth - incumbent.least_missing) * instance.worth_step
        else:
            objective += incumbent.best.cost * instance.cost_step
            bound += incumbent.bound * instance.cost_step
    if bound != objective and math.isclose(bound, objective, rel_tol=4e-9, abs_tol=4e-9):
        # A reader of floats would take this gap for none, so claim less.
        margin = max(objective, Fraction(1)) / 10**8
        bound = objective + margin if bound > objective else max(Fraction(0), objective - margin)
    return objective, bound


def _model(reports: list[ModelReport]) -> ModelReport | None:
    if not reports:
        return None
    names = dict.fromkeys(name for report in reports for name in report.details)
    return ModelReport(
        backend=reports[0].backend,
        variables=sum(report.variables for report in reports),
        constraints=sum(report.constraints for report in reports),
        solved=all(report.solved for report in reports),
        details={name: sum(report.details.get(name, 0) for report in reports) for name in names},
    )


def _leftover_bound(incumbents: list[Incumbent]) -> float | None:
    if (
        not any(incumbent.instance.policy for incumbent in incumbents)
        or incumbents[0].instance.is_knapsack
    ):
        return None
    # Otherwise the same total cost might be shared among the materials in another way.
    if len(incumbents) > 1 and not all(incumbent.proved for incumbent in incumbents):
        return None
    return plain(sum((incumbent.leftover_bound for incumbent in incumbents), Fraction(0)))


def _name_parts(
    incumbent: Incumbent, left: dict[str, int]
) -> list[tuple[int, Layout, list[Part], int]]:
    """Sheet, layout, the part in each place, and count. What is named comes off `left`.

    A part type may stand for several parts, so one tree can become several patterns.
    """
    instance = incumbent.instance
    merged: dict[object, tuple[int, Layout, int]] = {}
    for (tree, count), layout in zip(incumbent.best.runs, incumbent.best.layouts, strict=True):
        key = (tree.sheet, tree.cost, tuple(layout.parts), tuple(layout.cuts))
        merged[key] = (tree.sheet, layout, count + (merged[key][2] if key in merged else 0))
    queues = [deque(parts) for parts in instance.part_types]
    named = []
    for sheet, layout, count in sorted(merged.values(), key=lambda row: _sawing_order(*row)):
        while count:
            parts = []
            for part_type, _ in layout.parts:
                while not left[queues[part_type][0].id]:
                    queues[part_type].popleft()
                parts.append(queues[part_type][0])
                left[parts[-1].id] -= 1
            again = 0
            if count > 1:
                uses = Counter(part.id for part in parts)
                again = min(count - 1, *(left[name] // n for name, n in uses.items()))
                for name, n in uses.items():
                    left[name] -= n * again
            named.append((sheet, layout, parts, 1 + again))
            count -= 1 + again
    return named


def _sawing_order(sheet: int, layout: Layout, count: int) -> tuple[int, int, int]:
    """Stock by stock, the long runs first and the emptiest sheet last."""
    return sheet, -count, -sum(box[2] * box[3] for _, box in layout.parts)


def _rectangle(box: Box) -> dict[str, Any]:
    x, y, length, width = map(from_micro, box)
    return {"x": x, "y": y, "length": length, "width": width}


def _pattern(
    instance: Instance, sheet: int, layout: Layout, parts: list[Part], count: int
) -> Pattern:
    stock = instance.stock[sheet]
    return Pattern.model_validate(
        {
            "stock_id": stock.id,
            "count": count,
            "length": from_micro(layout.section) or plain(stock.longest),
            "width": plain(stock.width),
            "parts": [
                _rectangle(box) | {"part_id": part.id, "rotated": box[2] != to_micro(part.length)}
                for (_, box), part in zip(layout.parts, parts, strict=True)
            ],
            "cuts": [
                {
                    "stage": stage,
                    "x1": from_micro(x1),
                    "y1": from_micro(y1),
                    "x2": from_micro(x2),
                    "y2": from_micro(y2),
                }
                for stage, x1, y1, x2, y2 in layout.cuts
            ],
            "leftovers": [_rectangle(box) for box in layout.leftovers],
        }
    )
