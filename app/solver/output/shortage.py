"""What a partial plan leaves uncut, why, and which plates would finish the job."""

from collections.abc import Callable, Mapping, Sequence

from app.domain.errors import PlanTooLarge
from app.domain.fit import reasons
from app.domain.goal import blame_limits
from app.domain.plan import Pattern, Plan, Purchase, Unplaced
from app.domain.problem import Goal, Problem
from app.domain.remainder import Remainder


def unplaced(
    problem: Problem,
    patterns: list[Pattern],
    missing: Mapping[str, int],
    shopping_list: Sequence[Purchase] = (),
) -> list[Unplaced]:
    uncut = [part for part in problem.parts if missing.get(part.id, 0) > 0]
    causes = reasons(problem, uncut, shopping_list) if uncut else []
    if problem.goal and problem.goal.limits and not shopping_list:
        causes = blame_limits(problem, problem.goal, patterns, uncut, causes)
    return [
        Unplaced(part_id=part.id, quantity=missing[part.id], reason=cause)
        for part, cause in zip(uncut, causes, strict=True)
    ]


def with_shopping_list(problem: Problem, plan: Plan, solve: Callable[[Problem], Plan]) -> Plan:
    """The list is the stock of a second, checked plan, which cuts the missing parts."""
    remainder = Remainder(problem, plan.patterns)
    rest = remainder.problem()
    if rest is None or not any(sheet.can_buy for sheet in rest.stock):
        return plan
    try:
        finish = solve(_from_the_supplier(rest))
    except PlanTooLarge:
        return plan
    if finish.unplaced and rest.goal and rest.goal.limits:
        return plan  # more plates may be of no help
    stock, purchases = {sheet.id: sheet for sheet in problem.stock}, []
    for use in finish.summary.by_stock:
        sheet, spare = stock[use.stock_id], remainder.spare(use.stock_id)
        if spare is not None and use.sheets > spare:
            purchases.append(Purchase.of(sheet, use.sheets - spare))
    rows = unplaced(problem, plan.patterns, remainder.missing(), purchases)
    return plan.model_copy(update={"unplaced": rows, "shopping_list": purchases})


def _from_the_supplier(rest: Problem) -> Problem:
    """Any number of each plate, at the least cost."""
    limits = rest.goal.limits if rest.goal else {}
    # Without `can_buy`, a part that fits no plate sets off no further list.
    endless = {"quantity": None, "can_buy": False}
    parts = [part for part in rest.parts if part.quantity]
    return rest.model_copy(
        update={
            "parts": [part.model_copy(update={"extra": 0, "value": None}) for part in parts],
            "stock": [sheet.model_copy(update=endless) for sheet in rest.stock if sheet.can_buy],
            "goal": Goal().model_copy(update=limits) if limits else None,
            "method": "auto",
            "backend": None,
        }
    )
