"""The rule book: whether one laid-out pattern is legal. All sizes are in whole millionths.

The plan checker asks it about every pattern, and the solver about every plan that it is offered.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.domain.cutting.defects import overlap
from app.domain.cutting.matches import Block, blocks_of
from app.domain.cutting.problem import ENDLESS, LeftoverRules, Part, Problem, Saw, Stock
from app.domain.cutting.replay import Box, ExactCut, Millionths, Split, saw_up
from app.domain.cutting.saw_limits import STRIP_LIMITS, Strip, limits_strips, slivers, strips_of
from app.domain.errors import InvalidPlan
from app.domain.units import from_micro, show, to_micro


class Placed(NamedTuple):
    part: Part
    box: Box
    rotated: bool


class PlacedBlock(NamedTuple):
    block: Block
    x: int
    y: int

    @property
    def box(self) -> Box:
        length, width = self.block.arrangement.size
        return self.x, self.y, self.x + length, self.y + width

    @property
    def parts(self) -> list[Placed]:
        """Where the match puts its parts."""
        boxes = []
        for part, dx, dy in self.block.places:
            x, y = self.x + dx, self.y + dy
            box = (x, y, x + to_micro(part.length), y + to_micro(part.width))
            boxes.append(Placed(part, box, rotated=False))
        return boxes


@dataclass(frozen=True)
class SawnSheet:
    """A sheet after its cuts, and what its pattern claims of the pieces."""

    stock: Stock
    saw: Saw
    leftover_rules: LeftoverRules | None
    cuts: Sequence[ExactCut]
    pieces: dict[Box, int]  # all that the cuts leave, each with the stage that made it
    parts: Sequence[Placed]
    leftovers: Sequence[Box]
    blocks: Sequence[PlacedBlock]
    micro: Millionths  # micro[size] is a size of the Problem in millionths
    strips: Sequence[Strip]  # those that hold a part; listed only if the saw has a limit on them


class RuleBook:
    """The rules of one Problem."""

    def __init__(self, problem: Problem) -> None:
        self.micro = Millionths()
        self.blocks = blocks_of(problem)
        self._problem = problem
        self._usable: dict[str, Box] = {}

    def judge(
        self,
        stock: Stock,
        length: int,
        parts: Sequence[Placed],
        cuts: Sequence[ExactCut],
        leftovers: Sequence[Box],
        blocks: Sequence[PlacedBlock] = (),
    ) -> None:
        """Raise InvalidPlan, with the cause, if a rule is broken. `length` counts on a roll."""
        problem = self._problem
        if (usable := self._usable.get(stock.id)) is None:
            usable = self._usable[stock.id] = problem.usable_box(stock)
        if problem.variant == "strip_packing":
            usable = (0, usable[1], length, usable[3])
        saw, leftover_rules = problem.saw_for(stock.material), problem.leftovers_for(stock.material)
        # Sawing holds the cuts to kerf, trim, stages, trimming and first_cut.
        boxes = {placed.box for placed in parts}
        block_boxes = [placed.box for placed in blocks]
        splits: list[Split] | None = [] if limits_strips(saw) else None
        pieces = saw_up(usable, cuts, saw, boxes, splits, block_boxes)
        strips = strips_of(saw, cuts, splits, boxes, block_boxes) if splits else []
        sheet = SawnSheet(
            stock, saw, leftover_rules, cuts, pieces, parts, leftovers, blocks, self.micro, strips
        )
        _parts_as_ordered(sheet)
        _each_is_a_piece(sheet)
        for rule in RULES.values():
            rule(sheet)


def _parts_as_ordered(sheet: SawnSheet) -> None:
    micro = sheet.micro
    for part, (x0, y0, x1, y1), rotated in sheet.parts:
        length, width = (y1 - y0, x1 - x0) if rotated else (x1 - x0, y1 - y0)
        if rotated and not part.can_rotate:
            raise InvalidPlan(f'Part "{part.id}" is rotated, but may not rotate.')
        if length != micro[part.length] or width != micro[part.width]:
            raise InvalidPlan(
                f'Part "{part.id}" is {show_size(part.length, part.width)}, '
                f"but is cut as {from_micro(length)} × {from_micro(width)}."
            )


def _each_is_a_piece(sheet: SawnSheet) -> None:
    unclaimed = dict(sheet.pieces)  # taking a piece away keeps it from being claimed twice
    for part, box, _ in sheet.parts:
        if not unclaimed.pop(box, 0):
            raise InvalidPlan(f'The cuts do not yield part "{part.id}" {_at(box)}.')
    for box in sheet.leftovers:
        if not unclaimed.pop(box, 0):
            raise InvalidPlan(f"The cuts do not yield the leftover {_at(box)}.")


def _same_material(sheet: SawnSheet) -> None:
    for part, _, _ in sheet.parts:
        if part.material != sheet.stock.material:
            raise InvalidPlan(f'Part "{part.id}" is of another material than the sheet.')


def _leftovers_are_wanted(sheet: SawnSheet) -> None:
    if sheet.leftovers and sheet.leftover_rules is None:
        raise InvalidPlan("It lists leftovers, but none are to be kept.")


def _few_enough_leftovers(sheet: SawnSheet) -> None:
    most = sheet.leftover_rules.max_per_sheet if sheet.leftover_rules else None
    if most is not None and len(sheet.leftovers) > most:
        raise InvalidPlan(f"It lists more leftovers than the limit of {most}.")


def _large_enough_leftovers(sheet: SawnSheet) -> None:
    if rules := sheet.leftover_rules:
        short, long = sorted((sheet.micro[rules.min_length], sheet.micro[rules.min_width]))
        for box in sheet.leftovers:
            sides = (box[2] - box[0], box[3] - box[1])
            if min(sides) < short or max(sides) < long:
                raise InvalidPlan(f"The leftover {_at(box)} is too small to keep.")


def _leftovers_of_stage_1(sheet: SawnSheet) -> None:
    if sheet.leftover_rules and sheet.leftover_rules.first_stage_only:
        for box in sheet.leftovers:
            if sheet.pieces[box] != 1:
                raise InvalidPlan(f"The leftover {_at(box)} is not a strip of stage 1.")


def _blocks_as_matched(sheet: SawnSheet) -> None:
    if not sheet.blocks:
        return
    unclaimed = {box: (part.id, rotated) for part, box, rotated in sheet.parts}
    for placed in sheet.blocks:
        for part, box, _ in placed.parts:
            if unclaimed.pop(box, None) != (part.id, False):
                raise InvalidPlan(f'Match "{placed.block.match.id}" lacks "{part.id}" {_at(box)}.')
    for placed in sheet.blocks:
        left, bottom, right, top = placed.box
        corners = [other.box for other in sheet.blocks if other is not placed] + [*unclaimed]
        if any(left <= x < right and bottom <= y < top for x, y, _, _ in corners):
            raise InvalidPlan(f'The block of match "{placed.block.match.id}" holds other parts.')


def _strips_within(field: str) -> Callable[[SawnSheet], None]:
    def rule(sheet: SawnSheet) -> None:
        for strip in sheet.strips:
            if strip.breaks(sheet.saw, field):
                raise InvalidPlan(
                    f"The piece of stage {strip.stage} {_at(strip.box)} breaks the {field} of "
                    f"{show(getattr(sheet.saw, field))}."
                )

    return rule


def _no_slivers(sheet: SawnSheet) -> None:
    if least := sheet.saw.min_waste:
        for box in slivers(sheet.saw, sheet.pieces, {placed.box for placed in sheet.parts}):
            raise InvalidPlan(f"The waste {_at(box)} is below the min_waste of {show(least)}.")


def _parts_are_sound(sheet: SawnSheet) -> None:
    for flaw in (defect.box for defect in sheet.stock.defects):
        for part, box, _ in sheet.parts:
            if overlap(box, flaw):
                raise InvalidPlan(f'Part "{part.id}" {_at(box)} holds the defect {_at(flaw)}.')


def _cuts_avoid_defects(sheet: SawnSheet) -> None:
    if sheet.saw.cut_through_defects:
        return
    kerf = sheet.micro[sheet.saw.kerf]
    for flaw in (defect.box for defect in sheet.stock.defects):
        for _, x1, y1, x2, y2 in sheet.cuts:
            (left, right), (bottom, top) = sorted((x1, x2)), sorted((y1, y2))
            if overlap((left, bottom, right + kerf * (x1 == x2), top + kerf * (y1 == y2)), flaw):
                raise InvalidPlan(f"A cut crosses the defect {_at(flaw)}.")


# Each rule under the field that sets it. A rule runs on every sheet, and passes if it is not set.
RULES: dict[str, Callable[[SawnSheet], None]] = {
    "parts[].material": _same_material,
    "leftovers": _leftovers_are_wanted,
    "leftovers.max_per_sheet": _few_enough_leftovers,
    "leftovers.min_length": _large_enough_leftovers,
    "leftovers.first_stage_only": _leftovers_of_stage_1,
    "matches": _blocks_as_matched,
    **{f"saw.{field}": _strips_within(field) for field in STRIP_LIMITS},
    "saw.min_waste": _no_slivers,
    "stock[].defects": _parts_are_sound,
    "saw.cut_through_defects": _cuts_avoid_defects,
}


def show_size(length: float | None, width: float) -> str:
    return f"{show(length or ENDLESS)} × {show(width)}"


def _at(box: Box) -> str:
    x, y, length, width = map(from_micro, (box[0], box[1], box[2] - box[0], box[3] - box[1]))
    return f"of {show(length)} × {show(width)} at ({x}, {y})"
