"""A pattern as the operator's steps: which piece to take, and where to set the fence.

The fence size is always the size that the piece at the fence has after the cut, so the kerf falls
on the other side. The sheet is piece A. A piece that is cut off to be cut again gets the next
letter, and what remains of a piece keeps its letter.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product
from string import ascii_uppercase
from typing import Literal

from app.domain.plan import Pattern
from app.domain.problem import Problem, Stock
from app.domain.replay import Box, Millionths, Split, replay
from app.domain.units import from_micro, to_micro
from app.formats.pattern_drawing import usable_area


@dataclass(frozen=True, slots=True)
class Piece:
    kind: Literal["part", "leftover", "piece", "waste"]  # a "piece" is cut again
    name: str  # a part's id, a leftover's number on its sheet from 1, or a letter
    length: float
    width: float


@dataclass(frozen=True, slots=True)
class Step:
    """One cut. `fence` is the extent of `gives` across the cut."""

    number: int
    takes: str
    along_length: bool
    fence: float
    gives: Piece
    rest: Piece


@dataclass(frozen=True, slots=True)
class Trim:
    """An edge trim, with the opposite edge at the fence. `off` includes the blade."""

    edge: str
    along_length: bool
    off: float
    fence: float


def trims(problem: Problem, stock: Stock, pattern: Pattern) -> list[Trim]:
    trim, found = problem.trim_for(stock), []
    for along_length, extent, edges in (
        (True, pattern.width, (("bottom", trim.bottom), ("top", trim.top))),
        (False, pattern.length, (("left", trim.left), ("right", trim.right))),
    ):
        left = to_micro(extent)
        for edge, off in edges:
            if off:
                left -= to_micro(off)
                found.append(Trim(edge, along_length, off, from_micro(left)))
    return found


def steps(problem: Problem, stock: Stock, pattern: Pattern) -> list[Step]:
    micro = Millionths()
    usable = micro.box(usable_area(problem, stock, pattern))
    parts = {micro.box(part): part.part_id for part in pattern.parts}
    leftovers = {micro.box(piece): str(at) for at, piece in enumerate(pattern.leftovers, 1)}
    splits: list[Split] = []
    replay(usable, pattern.cuts, problem.saw_for(stock.material), parts, micro, splits)
    cut_again = {whole for whole, _, _ in splits}
    unused = _letters()
    letters = {usable: next(unused)}

    def is_waste(box: Box) -> bool:
        return box not in parts and box not in leftovers and box not in cut_again

    def piece(box: Box) -> Piece:
        length, width = from_micro(max(0, box[2] - box[0])), from_micro(max(0, box[3] - box[1]))
        if box in cut_again:
            return Piece("piece", letters[box], length, width)
        if box in parts:
            return Piece("part", parts[box], length, width)
        if box in leftovers:
            return Piece("leftover", leftovers[box], length, width)
        return Piece("waste", "", length, width)

    found = []
    for number, (cut, (whole, before, after)) in enumerate(
        zip(pattern.cuts, splits, strict=True), 1
    ):
        # Never measure the waste: it may be a sliver, and the good piece would bear the error.
        near, far = (after, before) if is_waste(before) and not is_waste(after) else (before, after)
        letters[far] = letters[whole]
        if near in cut_again:
            letters[near] = letters[whole] if is_waste(far) else next(unused)
        gives, along_length = piece(near), cut.y1 == cut.y2
        fence = gives.width if along_length else gives.length
        found.append(Step(number, letters[whole], along_length, fence, gives, piece(far)))
    return found


def _letters() -> Iterator[str]:
    """A to Z, then AA; without I and O, which read as digits."""
    alphabet = [letter for letter in ascii_uppercase if letter not in "IO"]
    for places in count(1):
        yield from map("".join, product(alphabet, repeat=places))
