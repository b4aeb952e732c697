"""Parts that were booked as cut, and spoiled later: at the edge bander, or on site."""

from collections import Counter
from collections.abc import Iterable, Iterator

from pydantic import Field

from app.domain.cutting.matches import part_ids
from app.domain.errors import Fault
from app.domain.inputs import Count, Input, Name
from app.domain.inventory.order import Line, Order, OrderMatch
from app.domain.inventory.order_matches import uncut_in_blocks, with_cut


class SpoiledLine(Input):
    """Parts of one line that belong to no matched block."""

    line: Count
    """The line's number in the order, from 1."""
    quantity: Count = 1
    """How many are spoiled. Extra parts that were cut take their place first."""


class SpoiledMatch(Input):
    """Blocks with a spoiled front. All their fronts are cut again, so that the grain runs on."""

    id: Name
    """The match's name."""
    quantity: Count = 1
    """How many blocks."""


class Reopening(Input):
    """What no longer counts as cut."""

    parts: list[SpoiledLine] = Field(default_factory=list)
    """Loose parts."""
    matches: list[SpoiledMatch] = Field(default_factory=list)
    """Matched blocks."""


def reopening_faults(order: Order, spoiled: Reopening) -> Iterator[Fault]:
    if not spoiled.parts and not spoiled.matches:
        yield Fault(("parts",), "Name at least one spoiled part, or a match.")
    parts, blocks = _totals(spoiled)
    lines = {line.line: line for line in order.parts}
    in_blocks = _fronts((match, match.cut) for match in order.matches)
    for index, part in enumerate(spoiled.parts):
        if (line := lines.get(part.line)) is None:
            cause = f"There is no line {part.line}; the order has {len(lines)}."
            yield Fault(("parts", index, "line"), cause)
        elif parts[line.line] > (loose := line.cut - in_blocks[line.id]):
            cause = f"{parts[line.line]} are spoiled, but only {loose} cut"
            cause += " outside matched blocks. Reopen the block." if in_blocks[line.id] else "."
            yield Fault(("parts", index, "quantity"), cause)
    cut = {match.id: match.cut for match in order.matches}
    for index, block in enumerate(spoiled.matches):
        if block.id not in cut:
            yield Fault(("matches", index, "id"), f'This order has no match "{block.id}".')
        elif blocks[block.id] > cut[block.id]:
            cause = f"{blocks[block.id]} are spoiled, but only {cut[block.id]} cut."
            yield Fault(("matches", index, "quantity"), cause)


def reopened(order: Order, spoiled: Reopening) -> tuple[list[Line], list[OrderMatch]]:
    """For a report without faults."""
    parts, blocks = _totals(spoiled)
    fronts = _fronts((match, blocks[match.id]) for match in order.matches)
    matches = [m.model_copy(update={"cut": m.cut - blocks[m.id]}) for m in order.matches]
    owed = uncut_in_blocks(matches)
    lines = [
        with_cut(line, line.cut - parts[line.line] - fronts[line.id], owed[line.id])
        for line in order.parts
    ]
    return lines, matches


def _totals(spoiled: Reopening) -> tuple[Counter[int], Counter[str]]:
    parts: Counter[int] = Counter()
    blocks: Counter[str] = Counter()
    for part in spoiled.parts:
        parts[part.line] += part.quantity
    for block in spoiled.matches:
        blocks[block.id] += block.quantity
    return parts, blocks


def _fronts(blocks: Iterable[tuple[OrderMatch, int]]) -> Counter[str | None]:
    """By line id, the parts in so many blocks of each match."""
    fronts: Counter[str | None] = Counter()
    for match, count in blocks:
        for line_id in part_ids(match.layout):
            fronts[line_id] += count
    return fronts
