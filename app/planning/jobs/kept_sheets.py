"""Which sheets of an earlier plan can be cut, as they are, in a new Problem."""

from collections.abc import Iterator, Sequence

from app.domain.checking.check import pattern_checker
from app.domain.checking.sequence import FirstSheets
from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Problem
from app.domain.cutting.remainder import Remainder
from app.domain.errors import InvalidPlan
from app.domain.planning.worksheet import InventorySnapshot

_NO_STOCK = "its stock is no longer free"
_NOT_WANTED = "not all of its parts are still wanted"
_CHANGED = "a size, a defect, the saw or the leftover rules have changed"
_OUT_OF_TURN = "a stack or the listed stock needs an earlier sheet to be kept too"
_TOO_DEAR = "it would exceed a limit of the goal"


def still_possible(
    problem: Problem, patterns: Sequence[Pattern]
) -> Iterator[tuple[int, str | None]]:
    """For each pattern, how many of its sheets can be kept, and why no more. The first go first."""
    check, remainder, turns = pattern_checker(problem), Remainder(problem), FirstSheets(problem)
    stock, parts = {sheet.id for sheet in problem.stock}, {part.id for part in problem.parts}

    def most(pattern: Pattern) -> tuple[int, str]:
        if pattern.stock_id not in stock:
            return 0, _NO_STOCK
        if any(part.part_id not in parts for part in pattern.parts):
            return 0, _NOT_WANTED
        try:
            check(pattern)
        except InvalidPlan:
            return 0, _CHANGED
        spare = remainder.spare(pattern.stock_id)
        count, cause = min(
            (pattern.count if spare is None else spare, _NO_STOCK),
            (remainder.wanted(pattern), _NOT_WANTED),
            (remainder.affordable(pattern), _TOO_DEAR),
        )
        return min((count, cause), (turns.in_turn(pattern), _OUT_OF_TURN), key=lambda row: row[0])

    for pattern in patterns:
        count, cause = most(pattern)
        if count:
            remainder.take(with_count(pattern, count))
            turns.take(with_count(pattern, count))
        yield count, cause if count < pattern.count else None


def with_count(pattern: Pattern, count: int) -> Pattern:
    return pattern.model_copy(update={"count": count})


def numbered(
    patterns: Sequence[Pattern], numbers: Sequence[int]
) -> list[tuple[Pattern, list[int]]]:
    """The patterns of these sheets, each with its sheets' numbers. All must exist."""
    waiting, last, found = sorted(numbers, reverse=True), 0, []
    for pattern in patterns:
        last, own = last + pattern.count, []
        while waiting and waiting[-1] <= last:
            own.append(waiting.pop())
        if own:
            found.append((with_count(pattern, len(own)), own))
    return found


def with_new_ids(
    patterns: Sequence[Pattern], old: InventorySnapshot, new: InventorySnapshot
) -> list[Pattern]:
    """In a Problem, a part's id has its line's number, and a match's depends on the other orders.

    One that is gone gets no id.
    """
    lines = {(part.order_id, new.line_key(part)): part.part_id for part in new.parts}
    part_ids = {
        part.part_id: lines.get((part.order_id, old.line_key(part)), "") for part in old.parts
    }
    matches = {(match.order_id, match.id): match.match_id for match in new.matches}
    match_ids = {m.match_id: matches.get((m.order_id, m.id), "") for m in old.matches}

    def renamed(pattern: Pattern) -> Pattern:
        parts = [p.model_copy(update={"part_id": part_ids[p.part_id]}) for p in pattern.parts]
        blocks = [b.model_copy(update={"match_id": match_ids[b.match_id]}) for b in pattern.matches]
        return pattern.model_copy(update={"parts": parts, "matches": blocks})

    unchanged = all(was == now for was, now in (*part_ids.items(), *match_ids.items()))
    return list(patterns if unchanged else map(renamed, patterns))
