"""Puts the solver's layouts before the checker's own rule book."""

from app.domain.checking.rules import Placed, PlacedBlock
from app.domain.cutting.replay import Box as Corners
from app.domain.errors import InvalidPlan
from app.solver.core.instance import Instance
from app.solver.core.layout import Layout
from app.solver.core.leftovers import Box
from app.solver.core.tree import GROUP, Run


def is_legal(instance: Instance, layout: Layout) -> bool:
    if layout.legal is None:
        layout.legal = objection(instance, layout) is None
    return layout.legal


def is_in_order(instance: Instance, runs: list[Run]) -> bool:
    """Whether the sheets are as listed, and each stack's parts come off in turn."""
    if instance.listed:
        due, left = 0, instance.supply.tolist()
        for tree, count in runs:
            if tree.sheet != due:
                return False
            left[due] -= count
            due += not left[due]
    if not instance.stacks:
        return True
    latest = [0] * len(instance.stacks)  # part types are numbered as the parts are listed
    for tree, count in runs:
        if tree.extents is None and not tree.may_repeat(instance):
            return False  # the layout would choose the order
        orientations = tree.nodes[tree.nodes[:, 1] != GROUP, 1]
        for part_type in instance.type_of[orientations].tolist() * min(count, 2):
            if (at := instance.stack_of.get(part_type)) is not None:
                if part_type < latest[at]:
                    return False
                latest[at] = part_type
    return True


def objection(instance: Instance, layout: Layout) -> str | None:
    """The first rule that the layout breaks. Each part type's first part stands for the rest."""
    book = instance.rule_book
    if book is None:
        return None
    parts, blocks = [], []
    for part_type, box in layout.parts:
        if block := instance.blocks_by_type.get(part_type):
            blocks.append(PlacedBlock(block, *box[:2]))
            parts += blocks[-1].parts
            continue
        part = instance.part_types[part_type][0]
        parts.append(Placed(part, _corners(box), rotated=box[2] != book.micro[part.length]))
    stock, leftovers = instance.stock[layout.sheet], [_corners(box) for box in layout.leftovers]
    try:
        book.judge(stock, layout.section, parts, layout.cuts, leftovers, blocks)
    except InvalidPlan as fault:
        return str(fault)
    return None


def _corners(box: Box) -> Corners:
    x, y, length, width = box
    return x, y, x + length, y + width
