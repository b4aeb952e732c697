"""Holds a sheet's elastic tree against the saw's limits."""

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import GROUP
from app.solver.kernels.recreate.arrays import WIDENING
from app.solver.kernels.widening import add_node, meets_limits


@inner
def _add(
    work: Array, size: int, depth: int, orientation: int, axis: int, orientations: Array
) -> int:
    sides = orientations[max(orientation, 0)]
    along, across = (sides.x, sides.y) if (axis + depth) & 1 else (sides.y, sides.x)
    return add_node(work, size, depth, orientation, along, across)


@inner
def is_within_limits(
    row: Array, sheet: Struct, slot: int, orientation: int, lists: Array, orientations: Array,
    stocks: Array, state: Struct,
) -> bool:  # fmt: skip
    """Whether the tree can be cut, with one more part in the slot of that node unless NOT_FOUND."""
    work, size, axis, stock = lists[WIDENING:], 1, sheet.axis, stocks[sheet.stock]
    for index in range(sheet.size):
        depth, own = row[index].depth, row[index].orientation
        if index:
            size = _add(work, size, depth, GROUP if index == slot else own, axis, orientations)
        if index == slot:
            size = _add(work, size, depth + 1, orientation, axis, orientations)
            if own != GROUP:
                size = _add(work, size, depth + 1, own, axis, orientations)
    state.work += size
    length, width = (stock.y, stock.x) if axis else (stock.x, stock.y)
    return meets_limits(work, size, length, width, state)
