"""What a partial plan leaves uncut, why, and which plates would finish the job."""

from collections.abc import Callable, Mapping, Sequence

from app.domain.checking.sequence import StockQueue
from app.domain.cutting.fit import reasons, spare_sheet_finder
from app.domain.cutting.goal import blame_limits
from app.domain.cutting.plan import Pattern, Plan, Purchase, Unplaced
from app.domain.cutting.problem import Goal, Part, Problem
from app.domain.cutting.remainder import Remainder
from app.domain.errors import PlanTooLarge


def unplaced(
    problem: Problem,
    patterns: list[Pattern],
    missing: Mapping[str, int],
    shopping_list: Sequence[Purchase] = (),
) -> list[Unplaced]:
    uncut = [part for part in problem.parts if missing.get(part.id, 0) > 0]
    causes = reasons(problem, uncut, shopping_list) if uncut else []
    if problem.stock_order == "listed" or any(sheet.defects for sheet in problem.stock):
        causes = _blame_spare_sheets(problem, patterns, uncut, causes)
    if problem.goal and problem.goal.limits and not shopping_list:
        causes = blame_limits(problem, problem.goal, patterns, uncut, causes)
    return [
        Unplaced(part_id=part.id, quantity=missing[part.id], reason=cause)
        for part, cause in zip(uncut, causes, strict=True)
    ]


def _blame_spare_sheets(
    problem: Problem, patterns: list[Pattern], uncut: list[Part], causes: list[str]
) -> list[str]:
    """Where a sheet that is large enough is left, the stock has not run out."""
    remainder, queue = Remainder(problem, patterns), StockQueue(problem.stock)
    for sheet in problem.stock:
        queue.take(sheet, remainder.used[sheet.id])
    spare_sheet_for = spare_sheet_finder(problem, patterns)

    def cause(part: Part) -> str | None:
        if not (sheet := spare_sheet_for(part)):
            return None
        if problem.stock_order == "listed" and (due := queue.due(part.material)):
            return (
                f'"{due.name or due.id}" is the next sheet listed, and nothing that is left could '
                "be placed on it. Take it out of the stock, or allow any order (`stock_order`)."
            )
        if sheet.defects:
            return (
                f'No way was found to cut it around the defects of "{sheet.name or sheet.id}". '
                "Add a sound plate."
            )
        return None

    return [cause(part) or general for part, general in zip(uncut, causes, strict=True)]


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
        spare = 0 if sheet.defects else spare  # what is bought is taken to be sound
        if spare is not None and use.sheets > spare:
            purchases.append(Purchase.of(sheet, use.sheets - spare))
    rows = unplaced(problem, plan.patterns, remainder.missing(), purchases)
    return plan.model_copy(update={"unplaced": rows, "shopping_list": purchases})


def _from_the_supplier(rest: Problem) -> Problem:
    """Any number of each plate, at the least cost."""
    limits = rest.goal.limits if rest.goal else {}
    # Without `can_buy`, a part that fits no plate sets off no further list.
    endless: dict[str, object] = {"quantity": None, "can_buy": False, "defects": []}
    parts = [part for part in rest.parts if part.quantity]
    plates = [sheet for sheet in rest.stock if sheet.can_buy]
    sound = {(sheet.material, sheet.length, sheet.width) for sheet in plates if not sheet.defects}
    plates = [s for s in plates if not (s.defects and (s.material, s.length, s.width) in sound)]
    return rest.model_copy(
        update={
            "parts": [part.model_copy(update={"extra": 0, "value": None}) for part in parts],
            "stock": [sheet.model_copy(update=endless) for sheet in plates],
            "goal": Goal().model_copy(update=limits) if limits else None,
            "stock_order": "any",
            "method": "auto",
            "backend": None,
        }
    )
