"""Turns a tree into coordinates: parts, cuts in sawing order, and the pieces that remain."""

from dataclasses import dataclass, field

from app.domain.cutting.replay import ExactCut
from app.solver.core.instance import Instance
from app.solver.core.leftovers import Box
from app.solver.core.pieces import pieces_of, sized_pieces_of
from app.solver.core.sawing_order import NO_PART, Piece, order_of_coming_off, sawing_order
from app.solver.core.tree import Tree


@dataclass(eq=False)
class Layout:
    sheet: int
    section: int = 0  # on a roll, the length to cut off
    parts: list[tuple[int, Box]] = field(default_factory=list)  # with the part type; a block is one
    cuts: list[ExactCut] = field(default_factory=list)
    leftovers: list[Box] = field(default_factory=list)
    fence_settings: int = 0
    legal: bool | None = None  # the rule book's verdict, once it has been asked

    @property
    def cut_length(self) -> int:
        return sum(x2 - x1 + y2 - y1 for _, x1, y1, x2, y2 in self.cuts)


def layout_of(instance: Instance, tree: Tree) -> Layout:
    """Successive plans share most of their trees, and each of those is laid out and judged once."""
    nodes = tree.nodes.astype("i4", copy=False).tobytes()
    extents = None if tree.extents is None else tree.extents.tobytes()
    key = (tree.sheet, tree.axis, tree.as_built, tree.wide_last_strip, nodes, extents)
    layout: Layout | None = instance.layouts.get(key)
    if layout is None:
        layout = instance.layouts[key] = _lay_out(instance, tree)
    return layout


def _lay_out(instance: Instance, tree: Tree) -> Layout:
    layout, kerf = Layout(tree.sheet), instance.kerf
    length, width = (side * instance.step for side in instance.sheets[tree.sheet].tolist())
    if instance.is_roll:
        length = tree.cost * instance.step
        layout.section = length - kerf
    uncut: dict[Piece, tuple[int, Box]] = {}  # what is left of each, and the stage that made that
    remains: list[tuple[int, Box]] = []

    def place(piece: Piece, stage: int, box: Box) -> None:
        if piece.part_type != NO_PART:
            layout.parts.append((piece.part_type, box))
        if piece.cut_off:
            uncut[piece] = stage, box
        elif piece.is_waste:
            remains.append((stage, box))

    is_sized = instance.has_limits or tree.extents is not None
    sheet = (sized_pieces_of if is_sized else pieces_of)(instance, tree, (length, width))
    place(sheet, 1, (*instance.origins[tree.sheet], length - kerf, width - kerf))
    # Where the saw allows either, the first cut made sets the direction of stage 1.
    first_axis = sheet.axis if len(instance.first_axes) == 2 else tree.axis
    fence = 0
    for piece, child, is_last in (order_of_coming_off if instance.stacks else sawing_order)(sheet):
        stage, (x, y, length, width) = uncut[piece]
        stage += (piece.axis == first_axis) != (stage % 2 == 1)  # odd stages run that way
        extent, size = child.extent, child.extent - kerf
        if piece.axis:
            layout.cuts.append((stage, x, y + size, x + length, y + size))
            low, high = (x, y, length, size), (x, y + extent, length, width - extent)
        else:
            layout.cuts.append((stage, x + size, y, x + size, y + width))
            low, high = (x, y, size, width), (x + extent, y, length - extent, width)
        layout.fence_settings += size != fence
        fence = size
        place(child, stage, low)
        if not is_last:
            uncut[piece] = stage, high
        elif piece.rest:
            place(piece.rest, stage, high)
        elif high[2 + piece.axis] > 0:
            remains.append((stage, high))
    if instance.policy:
        layout.leftovers = instance.policy.choose(remains)
    return layout
