"""The pool of variables: Procedure 1, the reductions of section 2.1, and what they save."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from app.solver.core.control import Control
from app.solver.core.instance import Instance
from app.solver.kernels import pieces as graph
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import OVERFLOW, X, Y
from app.solver.kernels.pieces import FIRST, NONE, PIECE, SECOND, WHAT
from app.solver.mip.model import guard_time
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.positions import Positions, too_large

MOST_CUTS = 12_000_000  # about 70 bytes each at the peak
TABLE_SIZES = (1 << 13, 1 << 18, 1 << 22)  # slots for sizes of pieces, tried in turn
CUTS_AT_ONCE = 1 << 18  # between looks at the clock
SLOTS_PER_SIZE = 2  # a table at most half full keeps linear probing short
# The kernel's STRIDE, MIX and SHIFT: two large odd factors, and a shift down to well-mixed bits.
HASHING = (0x2545F4914F6CDD1D, 0x5851F42D4C957F2D, 40)


@dataclass(frozen=True)
class Pool:
    """Moves ascend by piece, and a piece follows those that are cut from it."""

    sizes: Array  # [piece, axis]
    moves: Array  # see `kernels.pieces`
    panels: Array  # by panel: its piece, or NONE
    ceilings: Array  # by move: no plan from this pool that makes the move scores more

    def only(self, keep: Array) -> "Pool":
        """These moves, and the pieces that have one. Any other piece is waste."""
        moves = self.moves[keep]
        used = np.zeros(len(self.sizes) + 1, bool)
        used[moves[:, PIECE]] = True
        names = np.where(used, used.cumsum() - 1, NONE).astype(np.int32)
        cut = moves[:, FIRST] != NONE
        moves[:, :WHAT] = names[moves[:, :WHAT]]
        lone = moves[:, FIRST] == NONE
        moves[lone, FIRST], moves[lone, SECOND] = moves[lone, SECOND], NONE
        useful = ~cut | (moves[:, FIRST] != NONE)
        ceilings = self.ceilings[keep][useful]
        return Pool(self.sizes[used[:-1]], moves[useful], names[self.panels], ceilings)


@dataclass(frozen=True)
class Size:
    """Of a model, as the paper's tables count it."""

    variables: int
    pieces: int
    redundant: int  # of the variables: what the Redundant-Cut reduction would remove


def count_model(
    objective: Objective,
    positions: Positions,
    control: Control,
    *,
    restricted: bool,
    cut_position: bool,
) -> Size:
    """Enumerate the paper's model without keeping its cuts."""
    rules = (restricted, cut_position, False)
    pieces, _, counts = _enumerate(objective, positions, control, rules, len)
    trims = pieces[:, graph.TRIMS :]
    kept = len(_keeping_moves(objective.instance, pieces))
    return Size(sum(counts) + kept, len(pieces), int(trims[_needless_trims(pieces)].sum()))


def build_pool(
    objective: Objective, positions: Positions, control: Control, *, restricted: bool
) -> Pool:
    """The model after Cut-Position, Redundant-Cut, and rounding each piece down to its use."""
    stored = 0

    def store(moves: Array) -> Array:
        nonlocal stored
        stored += len(moves)
        if stored > MOST_CUTS:
            raise too_large(MOST_CUTS, "variables")
        return moves.copy()

    pieces, panels, chunks = _enumerate(
        objective, positions, control, (restricted, True, True), store
    )
    order = np.argsort(pieces[:, X] + pieces[:, Y], kind="stable")
    names = np.full(len(pieces) + 1, NONE, np.int32)
    names[order] = np.arange(len(pieces))
    needless = _needless_trims(pieces)
    for index, cuts in enumerate(chunks):
        chunks[index] = cuts[(cuts[:, SECOND] != NONE) | ~needless[cuts[:, PIECE], cuts[:, WHAT]]]
    chunks.insert(0, _keeping_moves(objective.instance, pieces))
    for moves in chunks:
        guard_time(control)
        moves[:, :WHAT] = names[moves[:, :WHAT]]
    moves = np.concatenate(chunks)
    moves = moves.take(np.argsort(moves[:, PIECE], kind="stable"), axis=0)
    return Pool(pieces[order, :2], moves, names[panels], np.full(len(moves), np.inf))


def _needless_trims(pieces: Array) -> Array:
    """Redundant-Cut, by piece and axis: a run of trim cuts is one along x, and then one along y."""
    made = pieces[:, graph.MADE]
    return np.column_stack([made < graph.OTHERWISE, made == graph.BY_Y_TRIM])


def _keeping_moves(instance: Instance, pieces: Array) -> Array:
    """The y variables: a piece of just an orientation's size is kept as that part."""
    near = np.flatnonzero(np.isin(pieces[:, :2], instance.orientations).all(axis=1))
    piece_of = dict(zip(map(tuple, pieces[near, :2].tolist()), near.tolist(), strict=True))
    rows = [
        (piece_of[size], NONE, NONE, orientation)
        for orientation, size in enumerate(map(tuple, instance.orientations.tolist()))
        if size in piece_of
    ]
    return np.array(rows, np.int32).reshape(-1, len(graph.MOVE_COLUMNS))


def _tables(objective: Objective) -> Iterator[tuple[int, list[int]]]:
    """Slots, and how many may fill and how a size finds its own. Small sheets need no hashing."""
    length, width = (objective.sizes.max(axis=0) + 1).tolist()
    if length * width <= TABLE_SIZES[-1]:
        yield (
            1 << (length * width).bit_length(),
            [length * width + graph.SIZES_PER_CUT, width, 1, 0],
        )
    else:
        for slots in TABLE_SIZES:
            yield slots, [slots // SLOTS_PER_SIZE, *HASHING]


_Kept = TypeVar("_Kept")


def _enumerate(
    objective: Objective,
    positions: Positions,
    control: Control,
    rules: tuple[bool, bool, bool],
    keep: Callable[[Array], _Kept],
) -> tuple[Array, Array, list[_Kept]]:
    """The pieces, each panel's piece, and what `keep` makes of each run of cuts."""
    sets = (positions.positions, positions.spans, positions.across)
    longest = len(positions.along(0)) + len(positions.along(1))
    moves = np.empty((CUTS_AT_ONCE + longest, len(graph.MOVE_COLUMNS)), np.int32)
    for slots, hashing in _tables(objective):
        state = np.array([0, 0, 0, *hashing, *rules], np.int64)
        if 2 * len(objective.sizes) > state[graph.ROOM] and state[graph.MIX] != 1:
            continue
        table = np.zeros((slots, len(graph.TABLE_COLUMNS)), np.int64)
        pieces = np.zeros((state[graph.ROOM], len(graph.PIECE_COLUMNS)), np.int64)
        panels = np.array(
            [
                graph.find_piece(x, y, *sets, table, pieces, state)
                for x, y in objective.sizes.tolist()
            ]
        )
        pieces[panels, graph.MADE] = graph.OTHERWISE
        kept, listed = [], 0
        while listed != OVERFLOW:
            guard_time(control)
            kept.append(keep(moves[:listed]))
            if state[graph.DONE] == state[graph.PIECES]:
                return pieces[: state[graph.PIECES]], panels, kept
            listed = graph.list_cuts(
                *sets, positions.smallest, table, pieces, state, moves, CUTS_AT_ONCE
            )
    raise too_large(TABLE_SIZES[-1] // SLOTS_PER_SIZE, "sizes of pieces")
