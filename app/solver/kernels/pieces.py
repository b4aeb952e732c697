"""The graph of pieces and cuts behind `pp_g2`: its enumeration, and recurrences over it.

A *move* is a row of (PIECE, FIRST, SECOND, WHAT). A cut divides axis WHAT and leaves the pieces
FIRST and SECOND, the latter NONE if it is waste. With FIRST NONE, the piece is kept as orientation
WHAT. Arrays by piece have one more entry at the end, which NONE indexes.
"""

from app.solver.kernels.compile import Array, inner, lean
from app.solver.kernels.conventions import OVERFLOW, X, Y

NONE = -1
PIECE, FIRST, SECOND, WHAT = MOVE_COLUMNS = range(4)
# A piece's row: its size along x and y, then how it can be made, and its trim cuts by axis.
MADE, TRIMS = 2, 3
PIECE_COLUMNS = range(TRIMS + 2)
BY_X_TRIM, BY_Y_TRIM, OTHERWISE = 1, 2, 4  # the bits of MADE
# A row of the hash table: a size along x and y, and the piece that stands for it. Empty rows are 0.
ITS_PIECE = 2
TABLE_COLUMNS = range(ITS_PIECE + 1)
PART_TYPE, COPIES = 2, 3  # in a row of `smallest`, after its size along x and y
# The enumeration's state, and then its settings.
DONE, PIECES, SIZES, ROOM, STRIDE, MIX, SHIFT, RESTRICTED, CUT_POSITION, ROUNDED = range(10)
EVERY_SUM, ONE_PART = 0, 1  # the two sets of positions
BEGIN, END = range(2)  # of a span of positions

SIZES_PER_CUT = 4  # the most that a cut adds to the table: two pieces, as cut and as rounded
FEWEST_UNRESTRICTED = 6  # parts that it takes for a pattern to need other positions (Theorem 1)
AREA_TOLERANCE = 1e-12  # rounding must not rule out parts that just fill a piece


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
    while table[slot, X] and (table[slot, X] != x or table[slot, Y] != y):
        slot = (slot + 1) & mask
    return slot


@lean
def find_piece(
    x: int, y: int, positions: Array, spans: Array, across: Array, table: Array, pieces: Array,
    state: Array,
) -> int:  # fmt: skip
    """The piece that stands for this size, which some orientation must fit. It is added if new."""
    slot = _slot(table, state, x, y)
    if not table[slot, X]:
        table[slot, X], table[slot, Y], table[slot, ITS_PIECE] = x, y, NONE
        state[SIZES] += 1
        if state[ROUNDED]:
            x_level = _past(across[X], 0, across.shape[1], y)
            y_level = _past(across[Y], 0, across.shape[1], x)
            x_span, y_span = spans[EVERY_SUM, X, x_level], spans[EVERY_SUM, Y, y_level]
            x = positions[_past(positions, x_span[BEGIN], x_span[END], x) - 1]
            y = positions[_past(positions, y_span[BEGIN], y_span[END], y) - 1]
        own = _slot(table, state, x, y)
        if own == slot or not table[own, X]:
            table[own, X], table[own, Y], table[own, ITS_PIECE] = x, y, state[PIECES]
            pieces[state[PIECES], X], pieces[state[PIECES], Y] = x, y
            state[PIECES] += 1
            state[SIZES] += own != slot
        table[slot, ITS_PIECE] = table[own, ITS_PIECE]
    found: int = table[slot, ITS_PIECE]
    return found


@lean
def holds_five_at_most(x: int, y: int, smallest: Array) -> bool:
    """Whether the six smallest parts that fit exceed the area."""
    room, parts, last = float(x) * y * (1 + AREA_TOLERANCE), 0, NONE
    for row in range(len(smallest)):
        if smallest[row, X] <= x and smallest[row, Y] <= y and smallest[row, PART_TYPE] != last:
            last = smallest[row, PART_TYPE]
            taken = min(smallest[row, COPIES], FEWEST_UNRESTRICTED - parts)
            room -= float(smallest[row, X]) * smallest[row, Y] * taken
            parts += taken
            if parts == FEWEST_UNRESTRICTED:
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
    `across[axis]`. It returns OVERFLOW if the table is full.
    """
    listed = 0
    while state[DONE] < state[PIECES] and listed < enough:
        piece = state[DONE]
        x, y = pieces[piece, X], pieces[piece, Y]
        few = state[RESTRICTED] or (state[CUT_POSITION] and holds_five_at_most(x, y, smallest))
        by_halves = state[ROUNDED] and not few
        for axis in range(2):
            extent = pieces[piece, axis]
            level = _past(across[axis], 0, across.shape[1], pieces[piece, 1 - axis])
            span = spans[ONE_PART if few else EVERY_SUM, axis, level]
            own = spans[ONE_PART, axis, level]
            begin, end = span[BEGIN], _past(positions, span[BEGIN], span[END], extent - 1)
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
                        not trim or positions[_past(positions, own[BEGIN], own[END], at) - 1] != at
                    ):
                        continue
                if state[SIZES] + SIZES_PER_CUT > state[ROOM]:
                    return OVERFLOW
                a, b = (at, y) if axis == X else (x, at)
                first = find_piece(a, b, positions, spans, across, table, pieces, state)
                second = NONE
                if trim:
                    pieces[first, MADE] |= BY_X_TRIM << axis
                    pieces[piece, TRIMS + axis] += 1
                else:
                    a, b = (rest, y) if axis == X else (x, rest)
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
