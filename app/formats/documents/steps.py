"""A pattern as the operator's steps: which piece to take, and where to set the fence.

The fence size is always the size that the piece at the fence has after the cut, so the kerf falls
on the other side. The sheet is piece A. A piece that is cut off to be cut again gets the next
letter. What remains keeps its letter until it is turned, so all cuts of a letter are parallel.

A raw edge of the sheet is trimmed when it comes up: before it lies against the fence, or once the
cuts parallel to it are done and a part or a leftover reaches it. Else it goes with the waste.
Where stacks fix the order of the parts, no trim waits for the fence to move.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product
from string import ascii_uppercase
from typing import Literal

from app.domain.cutting.plan import Pattern, Rectangle
from app.domain.cutting.problem import Problem, Stock
from app.domain.cutting.replay import Box, Millionths
from app.domain.cutting.saw_work import fence_settings, fence_sides, splits_of
from app.domain.units import from_micro
from app.formats.pattern_drawing import usable_area

# An edge is its index in a Box: the low one of an axis is the axis, the high one is 2 more.
_EDGES = ("left", "bottom", "right", "top")


@dataclass(frozen=True, slots=True)
class Piece:
    """Its size includes the edges that are still raw."""

    kind: Literal["part", "leftover", "piece", "waste"]  # a "piece" is cut or trimmed again
    length: float
    width: float
    letter: str = ""  # of a "piece"
    index: int = 0  # in the pattern's parts or leftovers


@dataclass(frozen=True, slots=True)
class Step:
    """One cut. `fence` is the extent of `gives` across the cut."""

    number: int
    takes: str
    along_length: bool
    fence: float
    sets_fence: bool  # the cut before it had another size
    from_far_edge: bool  # the top or the right edge lies at the fence
    gives: Piece
    rest: Piece
    area: Rectangle  # of the piece that it takes

    @property
    def fence_edge(self) -> str:
        return _EDGES[self.along_length + 2 * self.from_far_edge]


@dataclass(frozen=True, slots=True)
class Trim:
    """An edge trim. `off` includes the blade."""

    takes: str
    edge: str
    along_length: bool
    off: float
    gives: Piece
    to_size: bool  # what it leaves must be exact; else it only makes a clean edge to measure from
    area: Rectangle  # of the piece that it takes


@dataclass(frozen=True)
class Procedure:
    """How one sheet is sawn."""

    steps: list[Step | Trim]
    pieces: list[tuple[str, Rectangle, bool]]  # by letter, and whether it comes straight off A
    fence_settings: int


def procedure(
    problem: Problem, stock: Stock, pattern: Pattern, is_ordered: bool = False
) -> Procedure:
    return _Bench(problem, stock, pattern).saw(is_ordered)


class _Bench:
    """Pieces are known by their boxes in the plan, which lie within the trim."""

    def __init__(self, problem: Problem, stock: Stock, pattern: Pattern) -> None:
        micro, trim = Millionths(), problem.trim_for(stock)
        self.sheet = micro.box(usable_area(problem, stock, pattern))
        self.off = [micro[getattr(trim, edge)] for edge in _EDGES]
        self.parts = {micro.box(part): at for at, part in enumerate(pattern.parts)}
        self.leftovers = {micro.box(piece): at for at, piece in enumerate(pattern.leftovers)}
        self.splits = splits_of(problem, stock, pattern, micro)
        self.at_fence = fence_sides(pattern, self.splits, micro)
        self.axis = {  # across which a piece is cut next
            whole: int(cut.y1 == cut.y2)
            for cut, (whole, _, _) in zip(pattern.cuts, self.splits, strict=True)
        }
        self.reached = self._reached_edges()
        self.raw = {self.sheet: {edge for edge, off in enumerate(self.off) if off}}
        self.unused = _letters()
        self.letters = {self.sheet: next(self.unused)}
        self.pieces: list[tuple[str, Rectangle, bool]] = []
        self.due: dict[Box, list[int]] = {}  # trims that wait until the fence moves anyway
        self.steps: list[Step | Trim] = []

    def saw(self, is_ordered: bool) -> Procedure:
        if not self.splits:
            self._note_trims(self.sheet, 1)
        sizes: list[int] = []
        for (whole, low, high), near in zip(self.splits, self.at_fence, strict=True):
            axis, takes = self.axis[whole], self.letters[whole]
            size = near[axis + 2] - near[axis]
            sets_fence = [size] != sizes[-1:] or (is_ordered and bool(self.due))
            sizes.append(size)
            for box in list(self.due) if sets_fence else [whole]:
                self._trim_to_size(box)
            far, fence_edge = (high, axis) if near == low else (low, axis + 2)
            if fence_edge in self.raw[whole]:
                self._trim(whole, fence_edge, to_size=False)
            self.raw[low], self.raw[high] = self.raw[whole] - {axis + 2}, self.raw[whole] - {axis}
            self.letters[far] = takes
            if self._is_unfinished(near):
                self._name(near, takes)
            if self.axis.get(far, axis) != axis:
                self._name(far, takes)
            gives, rest = self._piece(near), self._piece(far)
            fence = from_micro(max(0, size))
            how = bool(axis), fence, sets_fence, near != low
            self.steps.append(Step(len(sizes), takes, *how, gives, rest, _area(whole)))
            self._note_trims(near, axis)
            self._note_trims(far, axis)
        for box in list(self.due):
            self._trim_to_size(box)
        return Procedure(self.steps, self.pieces, fence_settings(sizes))

    def _reached_edges(self) -> dict[Box, set[int]]:
        """For each piece, the edges of the sheet that one of its parts or leftovers lies on."""
        reached = {
            box: {edge for edge in range(4) if box[edge] == self.sheet[edge]}
            for box in (*self.parts, *self.leftovers)
        }
        for whole, low, high in reversed(self.splits):
            reached[whole] = reached.get(low, set()) | reached.get(high, set())
        return reached

    def _name(self, box: Box, comes_off: str) -> None:
        self.letters[box] = next(self.unused)
        self.pieces.append((self.letters[box], _area(box), comes_off == self.letters[self.sheet]))

    def _note_trims(self, box: Box, axis: int) -> None:
        """For a piece that a cut across this axis has just freed."""
        if self.axis.get(box) == axis:
            return
        edges = [axis, axis + 2] if box in self.axis else [axis, axis + 2, 1 - axis, 3 - axis]
        needed = self.raw[box] & self.reached.get(box, set())
        if edges := [edge for edge in edges if edge in needed]:
            self.due[box] = edges

    def _trim_to_size(self, box: Box) -> None:
        for edge in self.due.pop(box, ()):
            self._trim(box, edge, to_size=(edge + 2) % 4 not in self.raw[box])

    def _trim(self, box: Box, edge: int, to_size: bool) -> None:
        self.raw[box].remove(edge)
        takes, off, gives = self.letters[box], from_micro(self.off[edge]), self._piece(box)
        self.steps.append(
            Trim(takes, _EDGES[edge], bool(edge % 2), off, gives, to_size, _area(box))
        )

    def _is_unfinished(self, box: Box) -> bool:
        return box in self.axis or bool(self.raw[box] and box in self.reached)

    def _piece(self, box: Box) -> Piece:
        extents = [box[2] - box[0], box[3] - box[1]]
        for edge in self.raw[box]:
            extents[edge % 2] += self.off[edge]
        length, width = (from_micro(max(0, extent)) for extent in extents)
        if self._is_unfinished(box):
            return Piece("piece", length, width, self.letters[box])
        if box in self.parts:
            return Piece("part", length, width, index=self.parts[box])
        if box in self.leftovers:
            return Piece("leftover", length, width, index=self.leftovers[box])
        return Piece("waste", length, width)


def _area(box: Box) -> Rectangle:
    x, y, length, width = map(from_micro, (*box[:2], box[2] - box[0], box[3] - box[1]))
    return Rectangle(x=x, y=y, length=length, width=width)


def _letters() -> Iterator[str]:
    """A to Z, then AA; without I and O, which read as digits, and the K and M of K1 and M1."""
    alphabet = [letter for letter in ascii_uppercase if letter not in "IKMO"]
    for places in count(1):
        yield from map("".join, product(alphabet, repeat=places))
