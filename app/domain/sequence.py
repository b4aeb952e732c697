"""The rules on the order of a plan: of the parts in a stack, of the sheets, and of leftovers."""

from collections import defaultdict, deque
from collections.abc import Callable, Sequence

from app.domain.errors import InvalidPlan
from app.domain.plan import Pattern, PlacedPart
from app.domain.problem import Problem, Stock
from app.domain.replay import Box, Millionths, Split, replay


def coming_off(problem: Problem, sheet: Stock, pattern: Pattern) -> list[PlacedPart]:
    """A valid pattern's parts as they leave the saw: the low side of each cut before the high."""
    micro = Millionths()
    parts = {micro.box(placed): placed for placed in pattern.parts}
    usable = problem.usable_box(sheet)
    # The stages have been checked, and within a matched block they do not count.
    saw = problem.saw_for(sheet.material).model_copy(update={"stages": None})
    splits: list[Split] = []
    replay(usable, pattern.cuts, saw, parts, micro, splits)
    sides: dict[Box, tuple[Box, ...]] = {whole: (high, low) for whole, low, high in splits}
    ordered, waiting = [], [usable]
    while waiting:
        if (piece := waiting.pop()) in parts:
            ordered.append(parts[piece])
        waiting += sides.get(piece, ())
    return ordered


def _stacks_in_order(problem: Problem, patterns: Sequence[Pattern]) -> None:
    places = {part.id: (part.stack, at) for at, part in enumerate(problem.parts) if part.stack}
    if not places:
        return
    stock = {sheet.id: sheet for sheet in problem.stock}
    latest: dict[str, int] = {}
    for pattern in patterns:
        if any(placed.part_id in places for placed in pattern.parts):
            parts = coming_off(problem, stock[pattern.stock_id], pattern)
            for placed in parts * min(pattern.count, 2):
                if placed.part_id in places:
                    stack, at = places[placed.part_id]
                    if at < latest.get(stack, at):
                        raise InvalidPlan(
                            f'Part "{placed.part_id}" comes off after '
                            f'"{problem.parts[latest[stack]].id}", which follows it in its stack.'
                        )
                    latest[stack] = at


def _sheets_as_listed(problem: Problem, patterns: Sequence[Pattern]) -> None:
    if problem.stock_order != "listed":
        return
    due: defaultdict[str | None, deque[Stock]] = defaultdict(deque)
    for sheet in problem.stock:
        if sheet.quantity != 0:
            due[sheet.material].append(sheet)
    material = {sheet.id: sheet.material for sheet in problem.stock}
    taken: defaultdict[str, int] = defaultdict(int)
    for pattern in patterns:
        pile = due[material[pattern.stock_id]]
        if pile and pile[0].id != pattern.stock_id:
            raise InvalidPlan(f'It cuts "{pattern.stock_id}" while "{pile[0].id}" is due.')
        taken[pattern.stock_id] += pattern.count
        if pile and taken[pattern.stock_id] == pile[0].quantity:
            pile.popleft()


def _leftovers_come_last(problem: Problem, patterns: Sequence[Pattern]) -> None:
    material = {sheet.id: sheet.material for sheet in problem.stock}
    last = {material[pattern.stock_id]: pattern for pattern in patterns}
    for pattern in patterns:
        code = material[pattern.stock_id]
        rules = problem.leftovers_for(code) if pattern.leftovers else None
        if rules and rules.last_sheet_only and (pattern is not last[code] or pattern.count > 1):
            raise InvalidPlan(f'A sheet of "{pattern.stock_id}" keeps a leftover, but is not last.')


# Each rule under the field that sets it. A rule runs on every plan, and passes if it is not set.
SEQUENCE_RULES: dict[str, Callable[[Problem, Sequence[Pattern]], None]] = {
    "parts[].stack": _stacks_in_order,
    "stock_order": _sheets_as_listed,
    "leftovers.last_sheet_only": _leftovers_come_last,
}
