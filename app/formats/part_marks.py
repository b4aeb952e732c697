"""What tells copies of a part apart: a front's place in its block, being an extra, its turn."""

from collections import defaultdict
from dataclasses import dataclass, replace

from app.domain.checking.rules import PlacedBlock
from app.domain.cutting.matches import Block, blocks_of
from app.domain.cutting.plan import Pattern, Plan, Rectangle
from app.domain.cutting.problem import Problem
from app.domain.cutting.replay import Box, Millionths
from app.domain.inventory.naming import order_caption
from app.domain.planning.worksheet import OrderShare
from app.domain.units import from_micro
from app.formats.lettering import one_line, shorten
from app.formats.stack_order import come_off_order, ordinal

BLOCK_LEGEND = "matched block; M1.2 is front 2 of block M1"
LONGEST_STACK = 10  # ems of a stack's name in a drawing; the lists have all of it


@dataclass(frozen=True, slots=True)
class Place:
    """Of a matched front. Blocks are numbered on their sheet, fronts in the layout, from 1."""

    block: Block
    block_number: int
    number: int

    @property
    def code(self) -> str:
        return f"M{self.block_number}.{self.number}"

    @property
    def in_words(self) -> str:
        return f"{self.number} of {len(self.block.places)} in {self.block.match.id}"


@dataclass(frozen=True, slots=True)
class Mark:
    """Of one placed part of a pattern."""

    place: Place | None = None
    extra: int = 0  # on so many of the pattern's sheets, the last ones, it is beyond the order
    turn: int = 0  # in which it comes off its sheet, from 1; 0 on a sheet without stacks
    stack: str | None = None

    @property
    def turn_in_words(self) -> str:
        if not self.turn:
            return ""
        return f"{ordinal(self.turn)} off" + (
            f", stack {one_line(self.stack)}" if self.stack else ""
        )

    def note(self, sheets: int) -> str:
        """A few letters for a drawing that stands for so many sheets."""
        turn = ordinal(self.turn) if self.turn else ""
        if self.stack:
            turn += f": {shorten(one_line(self.stack), LONGEST_STACK, 1)}"
        return ", ".join(filter(None, (turn, self.role(sheets))))

    def brief(self, sheets: int) -> str:
        """Where the note has no room."""
        return replace(self, stack=None).note(sheets)

    def role(self, sheets: int) -> str:
        if self.place:
            return self.place.code
        if 0 < self.extra < sheets:
            return f"{self.extra:,} of {sheets:,} extra"
        return "extra" if self.extra else ""


def marked(text: str, order: OrderShare | None) -> str:
    """A letter tells whose part it is on any printer, which a colour does not."""
    return f"({order.mark}) {text}" if order and order.mark else text


def order_line(order: OrderShare) -> str:
    """An entry in the key to those letters."""
    return marked(one_line(order_caption(order)), order)


def marks_of(problem: Problem, plan: Plan) -> list[list[Mark]]:
    """For each part of each pattern. The order is served first, so the last copies are extras."""
    blocks, micro, unmarked = blocks_of(problem), Millionths(), Mark()
    surplus = {entry.part_id: entry.quantity for entry in plan.surplus}
    stacks, found = {part.id: part.stack for part in problem.parts}, []
    for pattern, in_turn in zip(
        plan.patterns[::-1], come_off_order(problem, plan)[::-1], strict=True
    ):
        marks = [unmarked] * len(pattern.parts)
        places = _places(pattern, blocks, micro)
        loose: defaultdict[str, list[int]] = defaultdict(list)
        for at in in_turn or range(len(pattern.parts) if places or surplus else 0):
            part = pattern.parts[at]
            if place := places.get(micro.box(part)):
                marks[at] = Mark(place)
            elif surplus.get(part.part_id):
                loose[part.part_id].append(at)
        for part_id, copies in loose.items():
            here = min(surplus[part_id], len(copies) * pattern.count)
            surplus[part_id] -= here
            sheets, further = divmod(here, len(copies))
            for from_last, at in enumerate(reversed(copies)):
                marks[at] = Mark(extra=sheets + (from_last < further))
        for turn, at in enumerate(in_turn, 1):
            marks[at] = replace(marks[at], turn=turn, stack=stacks[pattern.parts[at].part_id])
        found.append(marks)
    return found[::-1]


def block_areas(pattern: Pattern, blocks: dict[str, Block]) -> list[Rectangle]:
    areas = []
    for placed in pattern.matches:
        length, width = map(from_micro, blocks[placed.match_id].arrangement.size)
        areas.append(Rectangle(x=placed.x, y=placed.y, length=length, width=width))
    return areas


def _places(pattern: Pattern, blocks: dict[str, Block], micro: Millionths) -> dict[Box, Place]:
    places = {}
    for block_number, placed in enumerate(pattern.matches, 1):
        block = blocks[placed.match_id]
        fronts = PlacedBlock(block, micro[placed.x], micro[placed.y]).parts
        for number, front in enumerate(fronts, 1):
            places[front.box] = Place(block, block_number, number)
    return places
