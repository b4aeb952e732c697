"""The order of a sheet's cuts: equal fence sizes follow each other, and the sheet is seldom turned.

The pieces that come off one piece can do so in any order, so the only constraint on a cut is that
its piece has been freed. A fence size is set once for good if no cut of that size still waits for
its piece, so those sizes go first; among them the earliest stage does, which keeps the direction.
"""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

NO_PART = -1


@dataclass(eq=False, slots=True)
class Piece:
    """Without `cut_off` it is finished."""

    extent: int  # on the axis of the piece that it comes off: the fence size, padded by a kerf
    part_type: int = NO_PART
    axis: int = 0  # along which it is divided
    cut_off: Sequence["Piece"] = ()  # one cut each
    rest: "Piece | None" = None  # what those cuts leave, unless that is waste or a leftover
    is_waste: bool = False  # or a leftover, which lies before a part


def sawing_order(sheet: Piece) -> Iterator[tuple[Piece, Piece, bool]]:
    """For each cut: the piece, what comes off it, and whether it is that piece's last cut."""
    waiting = Counter(_fence_sizes(sheet))
    ready: dict[int, deque[tuple[Piece, Piece, int]]] = {}
    choices: list[tuple[bool, int, int, int]] = []
    cuts_left: dict[Piece, int] = {}
    arrival = count()

    def free(piece: Piece, depth: int) -> None:
        cuts_left[piece] = len(piece.cut_off)
        for child in piece.cut_off:
            size = child.extent
            waiting[size] -= 1
            cuts = ready.setdefault(size, deque())
            cuts.append((piece, child, depth))
            if len(cuts) == 1 or not waiting[size]:
                heappush(choices, (waiting[size] > 0, cuts[0][2], next(arrival), size))

    free(sheet, 0)
    while choices:
        cuts = ready[heappop(choices)[3]]
        while cuts:
            piece, child, depth = cuts.popleft()
            cuts_left[piece] -= 1
            yield piece, child, not cuts_left[piece]
            if child.cut_off:
                free(child, depth + 1)
            if piece.rest and not cuts_left[piece]:
                free(piece.rest, depth + 1)


def order_of_coming_off(sheet: Piece) -> Iterator[tuple[Piece, Piece, bool]]:
    """The same for stacks: what a cut takes off is cut up before the rest is."""
    waiting = [(sheet, 0)]
    while waiting:
        piece, done = waiting.pop()
        if done < len(piece.cut_off):
            yield piece, piece.cut_off[done], done + 1 == len(piece.cut_off)
            waiting += [(piece, done + 1), (piece.cut_off[done], 0)]
        elif piece.rest:
            waiting.append((piece.rest, 0))


def _fence_sizes(sheet: Piece) -> Iterator[int]:
    pieces = [sheet]
    for piece in pieces:
        for child in piece.cut_off:
            yield child.extent
            if child.cut_off:
                pieces.append(child)
        if piece.rest:
            pieces.append(piece.rest)
