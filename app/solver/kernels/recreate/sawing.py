"""The saw's work on one sheet: nearly that of the layout, and much quicker to count."""

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import GROUP

COMPARISONS_PER_WORK_SHIFT = 3  # eight comparisons of sizes take as long as measuring a node


@inner
def _with_size(sizes: Array, count: int, size: int) -> int:
    """Add a size to the first `count`, unless it is among them. Returns the new count."""
    for place in range(count):
        if sizes[place] == size:
            return count
    sizes[count] = size
    return count + 1


@inner
def _shares_a_trim(row: Array, index: int) -> bool:
    """Whether an earlier neighbour is a part that is just as short."""
    node = row[index]
    for earlier in range(node.parent + 1, index):
        other = row[earlier]
        is_sibling = other.parent == node.parent and other.orientation > GROUP
        if is_sibling and other.across == node.across:
            return True
    return False


@inner
def count_sawing(row: Array, sheet: Struct, sizes: Array, state: Struct) -> None:
    """Count a sheet that has just been measured, and charge its cycles' work to it.

    Each cut makes one more piece. Each fence size takes one setting, if the order of cuts allows.
    """
    pieces, fences, seen = 0, 0, 0  # `seen` has a bit for each depth at which a sibling came after
    for index in range(sheet.size - 1, -1, -1):
        node = row[index]
        is_part, is_short = node.orientation > GROUP, node.across < node.piece
        may_share = is_part and is_short and node.depth + 2 <= state.stages
        pieces += is_part + (is_short and not (may_share and _shares_a_trim(row, index)))
        if is_part and is_short:
            fences = _with_size(sizes, fences, node.across)
        if index:
            # Of children that fill their piece, the last is what the other cuts leave.
            above, level = row[node.parent], 1 << node.depth
            if seen & level or above.across < above.piece:
                fences = _with_size(sizes, fences, node.along)
            seen = (seen | level) & (2 * level - 1)
    cycles = -(-sheet.times // state.book)
    sheet.cuts, sheet.fences = cycles * (pieces - 1), cycles * fences
    sheet.gain -= state.cut_cost * sheet.cuts
    sheet.energy += (state.keep_weight * state.cut_cost + state.cut_weight) * sheet.cuts
    sheet.energy += state.fence_weight * sheet.fences
    state.work += sheet.size + (sheet.size * fences >> COMPARISONS_PER_WORK_SHIFT)
