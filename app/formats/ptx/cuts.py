"""A pattern as PTX has it: a tree of pieces, each with its size and the phase that frees it.

Phase 1 rips the whole board, and phase 2 crosscuts each strip at the board's full length, so the
edge trims are the first and the last piece of those phases. All sizes are in millionths.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from app.domain.cutting.defects import overlap
from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Problem, Stock
from app.domain.cutting.replay import Box, Millionths
from app.domain.cutting.saw_work import splits_of
from app.domain.errors import Refused
from app.domain.units import to_micro
from app.formats.ptx.records import DEEPEST_PHASE, WASTE
from app.formats.ptx.sizes import cannot_hold

Trims = tuple[int, int, int, int]  # near and far for rips, then near and far for crosscuts


@dataclass(frozen=True)
class Row:
    """One record of CUTS."""

    function: int
    size: int
    repeats: int = 0  # 0: it needs no pass of its own
    frees: str | None = None  # its PART_INDEX


@dataclass(frozen=True)
class _Piece:
    box: Box
    size: int  # across the cuts; not above 0 where the blade hangs over an edge
    is_matched: bool


class Tree:
    """The pieces of one pattern. `frees` has the PART_INDEX of each part and leftover."""

    def __init__(
        self,
        problem: Problem,
        stock: Stock,
        pattern: Pattern,
        frees: dict[Box, str],
        blocks: set[Box],
    ) -> None:
        micro, saw, trim = Millionths(), problem.saw_for(stock.material), problem.trim_for(stock)
        self.kerf = to_micro(saw.kerf)
        self._frees, self._blocks = frees, blocks
        self._is_flawed = bool(stock.defects)  # then no piece may move
        if any(overlap(defect.box, block) for defect in stock.defects for block in blocks):
            raise _would_shift("a defect lies within a block of matched fronts")
        self._splits: dict[Box, tuple[int, Box, Box]] = {}
        self._wanted = set(frees)
        splits = splits_of(problem, stock, pattern, micro)
        for cut, (whole, low, high) in zip(pattern.cuts[::-1], splits[::-1], strict=True):
            self._splits[whole] = int(cut.y1 == cut.y2), low, high
            if low in self._wanted or high in self._wanted:
                self._wanted.add(whole)

        first = pattern.cuts[0] if pattern.cuts else None
        self.is_turned = saw.first_cut == "along_width" or (
            saw.first_cut == "any" and first is not None and first.x1 == first.x2
        )
        left, right, bottom, top = map(to_micro, (trim.left, trim.right, trim.bottom, trim.top))
        self.trims: Trims = (
            (left, right, bottom, top) if self.is_turned else (bottom, top, left, right)
        )
        self._usable = (left, bottom, micro[pattern.length] - right, micro[pattern.width] - top)

    def rows(self, fixed: Trims, with_waste: bool) -> list[Row]:
        """Parents first. `fixed` are the trims in MATERIALS, which are at most the pattern's."""
        return list(self._divide(self._usable, 1, False, fixed, with_waste))

    def _divide(
        self, box: Box, phase: int, is_matched: bool, fixed: Trims, with_waste: bool
    ) -> Iterator[Row]:
        if phase > DEEPEST_PHASE:
            raise cannot_hold(
                f"PTX holds {DEEPEST_PHASE} stages of cuts, but a pattern has more. Limit the "
                "saw's stages, and plan again."
            )
        axis = (phase + self.is_turned) % 2
        near, far = self.trims[2 * phase - 2 : 2 * phase] or (0, 0)
        implied = fixed[2 * phase - 2] if phase <= 2 else 0
        pieces = self._listed(self._pieces(box, axis, is_matched), with_waste)
        room = near + box[axis + 2] - box[axis] + far

        # A receiver takes a first row of waste for the trim, and otherwise the one of MATERIALS.
        starts_with_waste = bool(pieces) and pieces[0].box not in self._wanted
        as_trim = None
        if near >= max(1, self.kerf) and (with_waste or starts_with_waste or near != implied):
            yield Row(WASTE + phase, near - self.kerf)
            room -= near
        elif starts_with_waste:  # a trim narrower than the blade goes with that waste
            as_trim = pieces[0] = replace(pieces[0], size=pieces[0].size + near)
        elif near == implied:
            room -= implied
        elif self._is_flawed:
            raise _would_shift("its trim is narrower than the kerf")
        elif sum(piece.size + self.kerf for piece in pieces) <= room - far:
            yield Row(WASTE + phase, 0)  # the least that a row takes off is one kerf
            room -= self.kerf
        else:
            raise cannot_hold(
                "PTX holds a trim that is narrower than the kerf only if all sheets of a material "
                "have it. Make the trims 0 or at least the kerf, and plan again."
            )

        for frees, group in groupby(pieces, lambda piece: self._freed(piece.box, phase)):
            if frees:  # equal parts, or one leftover
                for size, run in groupby(piece.size for piece in group):
                    count = len(list(run))
                    room -= count * (size + self.kerf)
                    is_the_rest = frees.startswith("X") and room == -self.kerf
                    yield Row(phase, size, 0 if is_the_rest else count, frees)
                continue
            for piece in group:
                room -= piece.size + self.kerf
                if piece.box in self._wanted:
                    yield Row(phase, piece.size, 1)
                    yield from self._divide(
                        piece.box, phase + 1, piece.is_matched, fixed, with_waste
                    )
                else:  # a wanted piece follows, so this waste needs a pass
                    yield Row(WASTE + phase if piece is as_trim else phase, piece.size, 1)
        if with_waste and room > 0:
            yield Row(WASTE + phase, room)

    def _freed(self, box: Box, phase: int) -> str | None:
        """A strip is not at its final size while it has the trims of its ends."""
        return None if phase == 1 and any(self.trims[2:]) else self._frees.get(box)

    def _pieces(self, box: Box, axis: int, is_matched: bool) -> Iterator[_Piece]:
        """What the cuts across one axis make of a piece, from the near side."""
        waiting = [(box, is_matched)]
        while waiting:
            box, is_matched = waiting.pop()
            is_matched = is_matched or box in self._blocks
            split = self._splits.get(box)
            if split is None or split[0] != axis or box not in self._wanted:
                yield _Piece(box, box[axis + 2] - box[axis], is_matched)
                continue
            # PTX counts from the top and we from the bottom, so a pattern comes out mirrored. A
            # block is mirrored back, or its left and right doors would change places.
            first, second = split[:0:-1] if is_matched and axis == 1 else split[1:]
            waiting += [(second, is_matched), (first, is_matched)]

    def _listed(self, pieces: Iterator[_Piece], with_waste: bool) -> list[_Piece]:
        """Up to the last wanted piece. Without the waste between them, the pieces close up."""
        listed: list[_Piece] = []
        gap: _Piece | None = None
        for piece in pieces:
            if piece.box in self._wanted:
                if gap and gap.size < 0 and self._is_flawed:
                    raise _would_shift("a cut takes off less than the kerf")
                listed += [gap, piece] if gap and (gap.size > 0 or self._is_flawed) else [piece]
                gap = None
            # In a block, waste keeps the grain in line.
            elif with_waste or piece.is_matched or self._is_flawed:
                gap = replace(gap, size=gap.size + self.kerf + piece.size) if gap else piece
        return listed


def _would_shift(because: str) -> Refused:
    return cannot_hold(
        f"PTX cannot keep the parts of a sheet clear of its defects, because {because}. Cut that "
        "sheet from the printout, and choose a first and a last sheet for the others."
    )
