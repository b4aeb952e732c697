"""The matches of an order, which name its lines by their ids."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.domain.cutting.matches import match_faults, part_ids
from app.domain.cutting.problem import MatchLayout, Part, Problem
from app.domain.errors import Fault
from app.domain.inventory.order import Line, NewLine, NewMatch, OrderMatch


def renamed(layout: MatchLayout, names: Mapping[str, str]) -> MatchLayout:
    return [names[child] if isinstance(child, str) else renamed(child, names) for child in layout]


def line_match_faults(lines: Sequence[NewLine], matches: Sequence[NewMatch]) -> Iterator[Fault]:
    """All that can be told without the stock."""
    if not matches:
        return
    uses = Counter(line.id for line in lines)
    seen = set()
    for index, match in enumerate(matches):
        if match.id in seen:
            cause = f'The id "{match.id}" is a duplicate. Give each match its own.'
            yield Fault(("matches", index, "id"), cause)
        seen.add(match.id)
        if shared := next((name for name in part_ids(match.layout) if uses[name] > 1), None):
            cause = f'Match "{match.id}" names "{shared}", but several parts have that id.'
            yield Fault(("matches", index, "layout"), cause)
    match_of = {name: match.id for match in matches for name in part_ids(match.layout)}
    for index, line in enumerate(lines):
        if line.stack and line.id in match_of:
            yield Fault(
                ("parts", index, "stack"),
                f'"{line.name or line.id}" is in the stack "{line.stack}" and in the match '
                f'"{match_of[line.id]}". Each sets when it comes off the saw, so they cannot be '
                "combined. Leave one out.",
            )
    parts = [
        Part.model_construct(
            id=line.id,
            length=line.length,
            width=line.width,
            quantity=line.quantity,
            material=line.material,
        )
        for line in lines
        if line.id is not None
    ]
    yield from match_faults(Problem.model_construct(parts=parts, stock=[], matches=[*matches]))


def with_cut(line: Line, cut: int, in_uncut_blocks: int) -> Line:
    """The line once `cut` good parts exist. No loose part stands in for one that a block owes."""
    return line.model_copy(
        update={"cut": cut, "extra_cut": max(0, cut + in_uncut_blocks - line.quantity)}
    )


def uncut_in_blocks(matches: Iterable[OrderMatch]) -> Counter[str | None]:
    """By line id, the parts of the blocks that are still to be cut."""
    copies: Counter[str | None] = Counter()
    for match in matches:
        for line_id in part_ids(match.layout):
            copies[line_id] += match.open
    return copies
