"""The rules on the order of a plan: of the parts in a stack, of the sheets, and of leftovers."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterator, Sequence

from app.domain.cutting.plan import Pattern, PlacedPart
from app.domain.cutting.problem import Problem, Stock
from app.domain.cutting.replay import Box, Millionths, Split, replay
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

    def __init__(self, problem: Problem) -> None:
        self._rows: defaultdict[str | None, deque[Stock]] = defaultdict(deque)
        self._taken: Counter[str] = Counter()
        for sheet in problem.stock:
            self._rows[sheet.material].append(sheet)

    def due(self, material: str | None) -> Stock | None:
        rows = self._rows[material]
        while rows and rows[0].quantity is not None and self._taken[rows[0].id] >= rows[0].quantity:
            rows.popleft()
        return rows[0] if rows else None

    def take(self, sheet: Stock, count: int) -> None:
        self._taken[sheet.id] += count


class StackOrder:
    """Follows the first sheets of a plan, which must leave every other part and sheet its turn."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._piles = problem, StockQueue(problem)
        self._stock = {sheet.id: sheet for sheet in problem.stock}
        self._parts = {part.id: part for part in problem.parts}
        self._owed = Counter({part.id: part.quantity or 0 for part in problem.parts})
        self._stacks: defaultdict[str, list[str]] = defaultdict(list)
        self._reached: dict[str, int] = {}  # by stack, the place of the last part that came off
        for part in problem.parts:
            if part.stack:
                self._stacks[part.stack].append(part.id)

    def in_turn(self, pattern: Pattern) -> int:
        """Of a valid pattern's sheets, how many may be cut next."""
        sheet, most = self._stock[pattern.stock_id], pattern.count
        if self._problem.stock_order == "listed" and self._piles.due(sheet.material) is not sheet:
            return 0
        for stack, names in self._by_stack(pattern).items():
            places = [self._reached.get(stack, 0), *map(self._stacks[stack].index, names)]
            left = self._owed - Counter(names)
            if places != sorted(places) or any(map(left.get, self._stacks[stack][: places[-1]])):
                return 0
            most = most if places[1] == places[-1] else 1
        return most

    def take(self, pattern: Pattern) -> None:
        self._piles.take(self._stock[pattern.stock_id], pattern.count)
        for stack, names in self._by_stack(pattern).items():
            self._reached[stack] = self._stacks[stack].index(names[-1])
            self._owed.subtract({name: n * pattern.count for name, n in Counter(names).items()})

    def _by_stack(self, pattern: Pattern) -> dict[str, list[str]]:
        names = defaultdict(list)
        if self._stacks:
            for placed in coming_off(self._problem, self._stock[pattern.stock_id], pattern):
                if stack := self._parts[placed.part_id].stack:
                    names[stack].append(placed.part_id)
        return names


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
    if problem.stock_order == "listed":
        piles, stock = StockQueue(problem), {sheet.id: sheet for sheet in problem.stock}
        for pattern in patterns:
            sheet = stock[pattern.stock_id]
            if (due := piles.due(sheet.material)) and due is not sheet:
                raise InvalidPlan(f'It cuts "{sheet.id}" while "{due.id}" is due.')
            piles.take(sheet, pattern.count)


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
