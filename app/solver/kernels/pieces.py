"""The graph of pieces and cuts behind `pp_g2`: its enumeration, and recurrences over it.

A *move* is a row of (PIECE, FIRST, SECOND, WHAT). A cut divides axis WHAT and leaves the pieces
FIRST and SECOND, the latter NONE if it is waste. With FIRST NONE, the piece is kept as orientation
WHAT. Arrays by piece have one more entry at the end, which NONE indexes.
"""

from app.solver.kernels.compile import Array, inner, lean

NONE = -1
PIECE, FIRST, SECOND, WHAT = range(4)
# A piece's row: its size along x and y, then how it can be made, and its trim cuts by axis.
MADE, TRIMS = 2, 3
BY_X_TRIM, BY_Y_TRIM, OTHERWISE = 1, 2, 4
# The enumeration's state, and then its settings.
DONE, PIECES, SIZES, ROOM, STRIDE, MIX, SHIFT, RESTRICTED, CUT_POSITION, ROUNDED = range(10)
EVERY_SUM, ONE_PART = 0, 1  # the two sets of positions


@inner
def _past(ascending: Array, begin: int, end: int, size: int) -> int:
    """The first index from `begin` up to `end` of an entry above `size`."""
    while begin < end:
        middle = (begin + end) >> 1
        if ascending[middle] <= size:
            begin = middle + 1
        else:
            end = middle
    return begin


@inner
def _slot(table: Array, state: Array, x: int, y: int) -> int:
    mask = len(table) - 1
    slot: int = ((x * state[STRIDE] + y) * state[MIX] >> state[SHIFT]) & mask
    while table[slot, 0] and (table[slot, 0] != x or table[slot, 1] != y):
        slot = (slot + 1) & mask
    return slot


@lean
def find_piece(
    x: int, y: int, positions: Array, spans: Array, across: Array, table: Array, pieces: Array,
    state: Array,
) -> int:  # fmt: skip
    """The piece that stands for this size, which some orientation must fit. It is added if new."""
    slot = _slot(table, state, x, y)
    if not table[slot, 0]:
        table[slot, 0], table[slot, 1], table[slot, 2] = x, y, NONE
        state[SIZES] += 1
        if state[ROUNDED]:
            x_level = _past(across[0], 0, across.shape[1], y)
            y_level = _past(across[1], 0, across.shape[1], x)
            x_span, y_span = spans[EVERY_SUM, 0, x_level], spans[EVERY_SUM, 1, y_level]
            x = positions[_past(positions, x_span[0], x_span[1], x) - 1]
            y = positions[_past(positions, y_span[0], y_span[1], y) - 1]
        own = _slot(table, state, x, y)
        if own == slot or not table[own, 0]:
            table[own, 0], table[own, 1], table[own, 2] = x, y, state[PIECES]
            pieces[state[PIECES], 0], pieces[state[PIECES], 1] = x, y
            state[PIECES] += 1
            state[SIZES] += own != slot
        table[slot, 2] = table[own, 2]
    found: int = table[slot, 2]
    return found


@lean
def holds_five_at_most(x: int, y: int, smallest: Array) -> bool:
    """Whether the six smallest parts that fit exceed the area. Rows: x, y, part type, copies."""
    room, parts, last = float(x) * y * (1 + 1e-12), 0, NONE
    for row in range(len(smallest)):
        if smallest[row, 0] <= x and smallest[row, 1] <= y and smallest[row, 2] != last:
            last, taken = smallest[row, 2], min(smallest[row, 3], 6 - parts)
            room -= float(smallest[row, 0]) * smallest[row, 1] * taken
            parts += taken
            if parts == 6:
                return bool(room < 0)
    return True


@lean
def list_cuts(
    positions: Array, spans: Array, across: Array, smallest: Array, table: Array, pieces: Array,
    state: Array, moves: Array, enough: int,
) -> int:  # fmt: skip
    """Go on with Procedure 1 until `enough` cuts are listed, and return their number.

    The positions along an axis, of the orientations that fit a piece across it, are the slice
    `spans[set, axis, level]` of `positions`, where `level` counts those orientations in
    `across[axis]`. It returns -1 if the table is full.
    """
    listed = 0
    while state[DONE] < state[PIECES] and listed < enough:
        piece = state[DONE]
        x, y = pieces[piece, 0], pieces[piece, 1]
        few = state[RESTRICTED] or (state[CUT_POSITION] and holds_five_at_most(x, y, smallest))
        by_halves = state[ROUNDED] and not few
        for axis in range(2):
            extent = pieces[piece, axis]
            level = _past(across[axis], 0, across.shape[1], pieces[piece, 1 - axis])
            span = spans[ONE_PART if few else EVERY_SUM, axis, level]
            own = spans[ONE_PART, axis, level]
            begin, end = span[0], _past(positions, span[0], span[1], extent - 1)
            mirror, previous = end - 1, NONE
            for index in range(begin, end):
                at = positions[index]
                rest = extent - at
                trim = rest < positions[begin]
                if at > rest:
                    while mirror > begin and positions[mirror] > rest:
                        mirror -= 1
                    if positions[mirror] == rest:
                        continue
                    # The narrower side can come first, and only a lone part needs trimming.
                    if by_halves and (
                        not trim or positions[_past(positions, own[0], own[1], at) - 1] != at
                    ):
                        continue
                if state[SIZES] + 4 > state[ROOM]:
                    return -1
                a, b = (at, y) if axis == 0 else (x, at)
                first = find_piece(a, b, positions, spans, across, table, pieces, state)
                second = NONE
                if trim:
                    pieces[first, MADE] |= BY_X_TRIM << axis
                    pieces[piece, TRIMS + axis] += 1
                else:
                    a, b = (rest, y) if axis == 0 else (x, rest)
                    second = find_piece(a, b, positions, spans, across, table, pieces, state)
                    pieces[first, MADE] |= OTHERWISE
                    pieces[second, MADE] |= OTHERWISE
                    if second == previous:  # the cut before left the same, and a smaller first
                        listed -= 1
                    previous = second
                moves[listed, PIECE], moves[listed, WHAT] = piece, axis
                moves[listed, FIRST], moves[listed, SECOND] = first, second
                listed += 1
        state[DONE] += 1
    return listed


@lean
def best_values(moves: Array, prices: Array, values: Array, choices: Array) -> None:
    """values[piece] = the most that a move yields: an orientation's price, or two pieces' values.

    Copies are unlimited. Moves ascend by piece, and a piece follows those cut from it. O(moves).
    """
    for index in range(len(moves)):
        piece, first = moves[index, PIECE], moves[index, FIRST]
        if first == NONE:
            value = prices[moves[index, WHAT]]
        else:
            value = values[first] + values[moves[index, SECOND]]
        if value > values[piece]:
            values[piece], choices[piece] = value, index


@lean
def lower_ceilings(
    moves: Array, prices: Array, values: Array, reach: Array, ceilings: Array
) -> None:
    """Lower each move's ceiling to the bound plus the reduced profits from a sheet down to it.

    `reach` holds that sum by piece. It starts with the sheets' own, and is -inf elsewhere.
    """
    for index in range(len(moves) - 1, -1, -1):
        piece, first, second = moves[index, PIECE], moves[index, FIRST], moves[index, SECOND]
        value = prices[moves[index, WHAT]] if first == NONE else values[first] + values[second]
        ceiling = reach[piece] + value - values[piece]
        reach[first] = max(reach[first], ceiling)
        reach[second] = max(reach[second], ceiling)
        ceilings[index] = min(ceilings[index], ceiling)


@lean
def best_loads(
    moves: Array, type_of: Array, prices: Array, wanted: Array, loads: Array, values: Array,
    choices: Array,
) -> None:  # fmt: skip
    """`best_values` where copies beyond `wanted` earn nothing; prices are by part type here.

    Each piece remembers only its best load, so this is a heuristic. O(moves × part types).
    """
    for index in range(len(moves)):
        piece, first, second = moves[index, PIECE], moves[index, FIRST], moves[index, SECOND]
        if first == NONE:
            part_type = type_of[moves[index, WHAT]]
            if wanted[part_type] and prices[part_type] > values[piece]:
                values[piece], choices[piece] = prices[part_type], index
                for other in range(len(wanted)):
                    loads[piece, other] = other == part_type
        elif values[first] + values[second] > values[piece]:
            value = 0.0
            for part_type in range(len(wanted)):
                value += prices[part_type] * min(
                    loads[first, part_type] + loads[second, part_type], wanted[part_type]
                )
            if value > values[piece]:
                values[piece], choices[piece] = value, index
                for part_type in range(len(wanted)):
                    loads[piece, part_type] = min(
                        loads[first, part_type] + loads[second, part_type], wanted[part_type]
                    )
