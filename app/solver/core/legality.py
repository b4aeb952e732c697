"""Puts the solver's layouts before the checker's own rule book."""

from app.domain.checking.rules import Placed, PlacedBlock
from app.domain.checking.sequence import StockQueue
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
    stock, order = instance.stock, instance.stack_order
    if instance.listed and StockQueue(stock).first_early((stock[t.sheet], n) for t, n in runs):
        return False
    if not instance.stacks:
        return True
    if any(tree.extents is None and not order.may_repeat(tree.counts) for tree, _ in runs):
        return False  # the layout would choose the order
    orientations = ((tree.nodes[tree.nodes[:, 1] != GROUP, 1], count) for tree, count in runs)
    return not order.first_late((instance.type_of[own].tolist(), n) for own, n in orientations)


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
