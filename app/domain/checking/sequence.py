"""The rules on the order of a plan: of the parts in a stack, of the sheets, and of leftovers."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence

from app.domain.cutting.plan import Pattern, PlacedPart
from app.domain.cutting.problem import Problem, Stock
from app.domain.cutting.replay import Box, Millionths, Split, replay
from app.domain.cutting.stacks import StackOrder, stacks_of
from app.domain.errors import InvalidPlan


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


class StockQueue:
    """Each material's sheets as they are listed."""

    def __init__(self, stock: Iterable[Stock]) -> None:
        self._rows: defaultdict[str | None, deque[Stock]] = defaultdict(deque)
        self._taken: Counter[str] = Counter()
        for sheet in stock:
            self._rows[sheet.material].append(sheet)

    def due(self, material: str | None) -> Stock | None:
        rows = self._rows[material]
        while rows and rows[0].quantity is not None and self._taken[rows[0].id] >= rows[0].quantity:
            rows.popleft()
        return rows[0] if rows else None

    def take(self, sheet: Stock, count: int) -> None:
        self._taken[sheet.id] += count

    def first_early(self, sheets: Iterable[tuple[Stock, int]]) -> tuple[Stock, Stock] | None:
        """Take these sheets with their counts, up to one that is cut while another is due."""
        for sheet, count in sheets:
            if (due := self.due(sheet.material)) and due is not sheet:
                return sheet, due
            self.take(sheet, count)
        return None


class FirstSheets:
    """Follows the first sheets of a plan, which must leave every other part and sheet its turn."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._queue = problem, StockQueue(problem.stock)
        self._stock = {sheet.id: sheet for sheet in problem.stock}
        self._order = StackOrder(stacks_of((part.id, part) for part in problem.parts))
        self._owed = Counter({part.id: part.quantity or 0 for part in problem.parts})
        self._begun: set[str] = set()

    def in_turn(self, pattern: Pattern) -> int:
        """Of a valid pattern's sheets, how many may be cut next."""
        order, sheet = self._order, self._stock[pattern.stock_id]
        if self._problem.stock_order == "listed" and self._queue.due(sheet.material) is not sheet:
            return 0
        names = _stacked_ids(self._problem, order, sheet, pattern)
        if not (cut := Counter(names)):
            return pattern.count
        is_late = order.first_late([(names, 1)]) or order.before(self._begun) & cut.keys()
        if is_late or any(self._owed[name] > cut[name] for name in order.before(cut)):
            return 0
        return pattern.count if order.may_repeat(cut) else 1

    def take(self, pattern: Pattern) -> None:
        self._queue.take(self._stock[pattern.stock_id], pattern.count)
        for placed in pattern.parts:
            self._begun.add(placed.part_id)
            self._owed[placed.part_id] -= pattern.count


def _stacked_ids(
    problem: Problem, order: StackOrder[str], sheet: Stock, pattern: Pattern
) -> list[str]:
    """As they come off, which takes a replay of the cuts to tell."""
    if order.stack_of.keys().isdisjoint(placed.part_id for placed in pattern.parts):
        return []
    return [p.part_id for p in coming_off(problem, sheet, pattern) if p.part_id in order.stack_of]


def _stacks_in_order(problem: Problem, patterns: Sequence[Pattern]) -> None:
    order = StackOrder(stacks_of((part.id, part) for part in problem.parts))
    stock = {sheet.id: sheet for sheet in problem.stock}
    sheets = ((_stacked_ids(problem, order, stock[p.stock_id], p), p.count) for p in patterns)
    if order.stack_of and (late := order.first_late(sheets)):
        raise InvalidPlan(
            f'Part "{late[0]}" comes off after "{late[1]}", which follows it in its stack.'
        )


def _sheets_as_listed(problem: Problem, patterns: Sequence[Pattern]) -> None:
    if problem.stock_order == "listed":
        queue, stock = StockQueue(problem.stock), {sheet.id: sheet for sheet in problem.stock}
        if early := queue.first_early((stock[p.stock_id], p.count) for p in patterns):
            raise InvalidPlan(f'It cuts "{early[0].id}" while "{early[1].id}" is due.')


def _leftovers_come_last(problem: Problem, patterns: Sequence[Pattern]) -> None:
    for pattern in _early_keepers(problem, patterns):
        raise InvalidPlan(f'A sheet of "{pattern.stock_id}" keeps a leftover, but is not the last.')


def _early_keepers(problem: Problem, patterns: Sequence[Pattern]) -> Iterator[Pattern]:
    material = {sheet.id: sheet.material for sheet in problem.stock}
    last = {material[pattern.stock_id]: pattern for pattern in patterns}
    for pattern in patterns:
        code = material[pattern.stock_id]
        rules = problem.leftovers_for(code) if pattern.leftovers else None
        if rules and rules.last_sheet_only and (pattern is not last[code] or pattern.count > 1):
            yield pattern


# Each rule under the field that sets it. A rule runs on every plan, and passes if it is not set.
SEQUENCE_RULES: dict[str, Callable[[Problem, Sequence[Pattern]], None]] = {
    "parts[].stack": _stacks_in_order,
    "stock_order": _sheets_as_listed,
    "leftovers.last_sheet_only": _leftovers_come_last,
}


def with_last_leftovers(problem: Problem, patterns: Sequence[Pattern]) -> list[Pattern]:
    """The patterns, less the leftovers that `last_sheet_only` does not allow where they stand."""
    early = {id(pattern) for pattern in _early_keepers(problem, patterns)}
    return [p.model_copy(update={"leftovers": []}) if id(p) in early else p for p in patterns]
