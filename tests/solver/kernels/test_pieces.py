import math
from collections import Counter
from itertools import product

import numpy as np
import pytest

from app.solver.core.control import Control
from app.solver.kernels import pieces as graph
from app.solver.kernels.conventions import OVERFLOW
from app.solver.kernels.pieces import FIRST, NONE, WHAT
from app.solver.models.pp_g2.pool import HASHING
from app.solver.models.pp_g2.positions import Positions
from tests.solver.cases import instance_of, problem
from tests.solver.kernels.twins import (
    best_pattern,
    dot,
    random_sizes,
    resized,
    seeded,
    selections,
    within,
)

SHEET = (11, 7)
PIECES, PART_TYPES = 4, 3


class Enumeration:
    """The arrays of Procedure 1 for a few random parts."""

    def __init__(self, rng, copies, *, restricted=False, reduced=False, room=200):
        parts = [(x + 1, y + 1, copies, False) for x, y in random_sizes(rng, 3, 4)]
        instance = instance_of(problem(parts, [SHEET], saw={"stages": None}))
        self.sizes = list(map(tuple, instance.orientations.tolist()))
        self.copies, self.restricted = instance.demand.tolist(), restricted
        self.positions = found = Positions.of(instance, Control())
        self.sets = (found.positions, found.spans, found.across)
        self.pieces = np.zeros((256, len(graph.PIECE_COLUMNS)), np.int64)
        self.state = np.array([0, 0, 0, room, *HASHING, restricted, reduced, reduced])
        self.work = (np.zeros((256, len(graph.TABLE_COLUMNS)), np.int64), self.pieces, self.state)

    def find(self, size):
        return graph.find_piece(*size, *self.sets, *self.work)

    def size_of(self, piece):
        return None if piece == NONE else tuple(self.pieces[piece, :2].tolist())

    def cuts(self):
        """Rows of (piece, first, second, axis) with sizes for the pieces; None on overflow."""
        self.find(SHEET)
        moves, cuts = np.empty((50, len(graph.MOVE_COLUMNS)), np.int32), []
        while self.state[graph.DONE] < self.state[graph.PIECES]:
            listed = graph.list_cuts(*self.sets, self.positions.smallest, *self.work, moves, 10)
            if listed == OVERFLOW:
                return None
            cuts += [(*map(self.size_of, row[:WHAT]), row[WHAT]) for row in moves[:listed].tolist()]
        return cuts

    def places(self, piece, axis):
        """The lengths of the rows of parts that fit a piece."""
        lengths = [size[axis] for size in self.sizes]
        usable = np.multiply(self.copies, [within(size, piece) for size in self.sizes])
        rows = [n for n in selections(usable) if sum(n) == 1 or not self.restricted]
        return {dot(counts, lengths) for counts in rows} & set(range(1, piece[axis] + 1))


def test_a_size_stands_for_the_longest_rows_that_fit_it():
    for rng in seeded(8):
        run, numbers = Enumeration(rng, 2, reduced=True), {}
        for size in product(range(SHEET[0] + 1), range(SHEET[1] + 1)):
            if any(within(part, size) for part in run.sizes):
                rounded, piece = (
                    (max(run.places(size, 0)), max(run.places(size, 1))),
                    run.find(size),
                )
                assert run.size_of(piece) == rounded
                assert numbers.setdefault(rounded, piece) == piece


@pytest.mark.parametrize("restricted", [False, True])
def test_the_cuts_are_those_of_procedure_1(restricted):
    for rng in seeded(10):
        run = Enumeration(rng, 2, restricted=restricted)
        expected, pieces = [], [SHEET]
        for piece, axis in ((piece, axis) for piece in pieces for axis in (0, 1)):
            places = run.places(piece, axis)
            for at in places - {piece[axis]}:
                rest = piece[axis] - at
                if rest >= at or rest not in places:
                    first = resized(piece, axis, at)
                    second = resized(piece, axis, rest) if rest >= min(places) else None
                    expected.append((piece, first, second, axis))
                    pieces += {first, second} - {None, *pieces}
        assert Counter(run.cuts()) == Counter(expected)


def test_the_reductions_keep_the_best_pattern():
    for rng in seeded(20):
        run = Enumeration(rng, 20, reduced=True)
        prices = [x * y + rng.randint(0, 5) for x, y in run.sizes]
        values = Counter(dict(zip(run.sizes, prices, strict=True)))
        for piece, first, second, _ in sorted(run.cuts(), key=lambda cut: cut[0]):
            values[piece] = max(values[piece], values[first] + values[second])
        assert values[run.size_of(run.find(SHEET))] == best_pattern(run.sizes, prices)(SHEET, 0, 6)


def test_a_full_table_is_reported():
    assert Enumeration(next(seeded(1)), 2, room=graph.SIZES_PER_CUT + 1).cuts() is None


def test_holds_five_at_most_goes_by_the_area_of_the_six_smallest():
    for rng in seeded(200):
        sizes = sorted(random_sizes(rng, 3, 4), key=math.prod)
        copies, piece = [rng.randint(1, 4) for _ in sizes], (rng.randint(1, 8), rng.randint(1, 8))
        parts = list(zip(sizes, copies, strict=True))
        rows = [(*way, own, n) for own, (size, n) in enumerate(parts) for way in (size, size[::-1])]
        fitting = [(s, n) for s, n in parts if within(s, piece) or within(s[::-1], piece)]
        areas = [math.prod(size) for size, n in fitting for _ in range(n)]
        expected = len(areas) < 6 or sum(areas[:6]) > math.prod(piece)
        assert graph.holds_five_at_most(*piece, np.array(rows)) == expected


def random_moves(rng):
    moves = []
    for piece in range(PIECES):
        if not piece or rng.random() < 0.5:
            moves.append((piece, NONE, NONE, rng.randrange(PART_TYPES)))
        for _ in range(rng.randint(1, 2) if piece else 0):
            moves.append((piece, rng.randrange(piece), rng.randrange(NONE, piece), 0))
    return np.array(moves, np.int32), np.array(
        [rng.randint(1, 9) for _ in range(PART_TYPES)], float
    )


def patterns(moves, prices, piece):
    """Every way to cut a piece, as its value and the set of its moves."""
    found = {(0, frozenset())}
    for move, (own, first, second, what) in enumerate(moves.tolist()):
        if own == piece and first == NONE:
            found.add((prices[what], frozenset([move])))
        elif own == piece:
            pairs = product(patterns(moves, prices, first), patterns(moves, prices, second))
            found |= {(a + b, one | other | {move}) for (a, one), (b, other) in pairs}
    return found


def parts_chosen(moves, choices, piece):
    if choices[piece] == NONE:
        return []
    _, first, second, what = move = moves[choices[piece]]
    if move[FIRST] == NONE:
        return [what]
    return parts_chosen(moves, choices, first) + parts_chosen(moves, choices, second)


def best_values(moves, prices):
    values, choices = np.zeros(PIECES + 1), np.full(PIECES + 1, NONE)
    graph.best_values(moves, prices, values, choices)
    return values, choices


def test_best_values_are_the_best_of_all_patterns():
    for rng in seeded(30):
        moves, prices = random_moves(rng)
        values, choices = best_values(moves, prices)
        for piece in range(PIECES):
            assert values[piece] == max(value for value, _ in patterns(moves, prices, piece))
            assert values[piece] == prices[parts_chosen(moves, choices, piece)].sum()


def test_a_ceiling_falls_to_the_best_pattern_with_its_move():
    for rng in seeded(30):
        moves, prices = random_moves(rng)
        values, _ = best_values(moves, prices)
        reach, before = np.full(PIECES + 1, -np.inf), float(rng.randint(10, 60))
        reach[PIECES - 1], ceilings = values[PIECES - 1], np.full(len(moves), before)
        graph.lower_ceilings(moves, prices, values, reach, ceilings)
        ways = patterns(moves, prices, PIECES - 1)
        for move, ceiling in enumerate(ceilings):
            best = max((value for value, used in ways if move in used), default=-math.inf)
            assert ceiling == min(before, best)


def test_best_loads_joins_the_best_loads_of_smaller_pieces():
    for rng in seeded(60):
        moves, prices = random_moves(rng)
        wanted = np.array([rng.randint(0, 3) for _ in prices], np.int32)
        loads = np.zeros((PIECES + 1, PART_TYPES), np.int32)
        values, choices, expected = np.zeros(PIECES + 1), np.full(PIECES + 1, NONE), loads.copy()
        graph.best_loads(moves, np.arange(PART_TYPES), prices, wanted, loads, values, choices)
        for piece, first, second, what in moves:
            load = np.eye(PART_TYPES)[what] if first == NONE else expected[first] + expected[second]
            expected[piece] = max(expected[piece], np.minimum(load, wanted), key=prices.dot)
        assert loads.tolist() == expected.tolist()
        for piece in range(PIECES):
            cut = np.bincount(parts_chosen(moves, choices, piece), minlength=PART_TYPES)
            assert values[piece] == np.minimum(cut, wanted) @ prices == loads[piece] @ prices
