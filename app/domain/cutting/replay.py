"""The geometry of the plan checker: saw one sheet as its pattern says, in whole millionths."""

import math
from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Collection, Container, Sequence

from app.domain.cutting.plan import Cut, Rectangle
from app.domain.cutting.problem import Saw
from app.domain.errors import InvalidPlan
from app.domain.units import from_micro, to_micro

Box = tuple[int, int, int, int]  # x0, y0, x1, y1
ExactCut = tuple[int, int, int, int, int]  # stage, x1, y1, x2, y2
Span = tuple[int, int]
Split = tuple[Box, Box, Box]  # a piece, and what lies before and after the blade, maybe nothing


class Millionths(dict[float, int]):
    """Converts sizes on look-up. A plan repeats few numbers, so each is converted once."""

    def __missing__(self, size: float) -> int:
        if not math.isfinite(size) or from_micro(to_micro(size)) != size:
            raise InvalidPlan(f"{size!r} is not a number of at most six decimals.")
        self[size] = to_micro(size)
        return self[size]

    def box(self, piece: Rectangle) -> Box:
        x, y = self[piece.x], self[piece.y]
        return x, y, x + self[piece.length], y + self[piece.width]

    def cut(self, cut: Cut) -> ExactCut:
        return cut.stage, self[cut.x1], self[cut.y1], self[cut.x2], self[cut.y2]


def replay(
    usable: Box,
    cuts: list[Cut],
    saw: Saw,
    parts: Container[Box],
    micro: Millionths,
    splits: list[Split] | None = None,
) -> dict[Box, int]:
    """`saw_up` for the cuts of a Plan."""
    return saw_up(usable, [micro.cut(cut) for cut in cuts], saw, parts, splits)


def saw_up(
    usable: Box,
    cuts: Sequence[ExactCut],
    saw: Saw,
    parts: Container[Box],
    splits: list[Split] | None = None,
    blocks: Collection[Box] = (),
) -> dict[Box, int]:
    """The pieces that the cuts leave, each with the stage that made it (1 if uncut).

    Raises InvalidPlan at the first cut that the saw cannot make. Adds each cut to `splits`.
    Each of the matched `blocks` must be freed like a part, and is then cut in any stages.
    """
    kerf = to_micro(saw.kerf)
    last_stage = saw.stages or math.inf
    if saw.first_cut == "any":
        odd_along_length = not cuts or cuts[0][2] == cuts[0][4]
    else:
        odd_along_length = saw.first_cut == "along_length"

    # A cut's two ends name a lane: the pieces with just that span, which lie in a row, sorted as
    # (far edge, near edge). So a cut finds its piece by bisection. A piece that is cut across
    # stays in its lane, where nothing can overlap it again; `pieces` tells that it is gone.
    x_lanes: defaultdict[Span, list[Span]] = defaultdict(list)
    y_lanes: defaultdict[Span, list[Span]] = defaultdict(list)
    left, bottom, right, top = usable
    x_lanes[left, right].append((top, bottom))
    y_lanes[bottom, top].append((right, left))
    pieces = {usable: 1}
    undivided, matched = set(blocks), set(blocks)

    for cut in cuts:
        claimed_stage, x1, y1, x2, y2 = cut
        along_length = y1 == y2
        if along_length == (x1 == x2):
            raise _bad(cut, "runs neither along the length nor along the width")
        if along_length:
            at, start, end, lanes, crossing = y1, x1, x2, x_lanes, y_lanes
        else:
            at, start, end, lanes, crossing = x1, y1, y2, y_lanes, x_lanes
        if start > end:
            start, end = end, start
        lane = lanes[start, end]
        slot = bisect_left(lane, (at + 1,))
        resume = at + kerf
        if slot == len(lane) or resume <= lane[slot][1]:
            raise _bad(cut, _MISSES)
        far, near = lane[slot]
        if along_length:
            whole = (start, near, end, far)
            before, after = (start, near, end, at), (start, resume, end, far)
        else:
            whole = (near, start, far, end)
            before, after = (near, start, at, end), (resume, start, far, end)
        made_at = pieces.pop(whole, 0)
        if not made_at:
            raise _bad(cut, _MISSES)
        if splits is not None:
            splits.append((whole, before, after))

        # Odd stages run in the first direction, and even ones across it.
        parallel = (along_length == odd_along_length) == (made_at % 2 == 1)
        stage = made_at if parallel else made_at + 1
        if claimed_stage != stage:
            raise _bad(cut, f"is of stage {stage}, not {claimed_stage}")
        if whole in matched:
            undivided.discard(whole)
            matched.update((before, after))
        elif stage > last_stage:
            freed = sum(side in parts or side in undivided for side in (before, after))
            _check_trimming(cut, saw, made_at > last_stage, freed)

        # The blade may hang over either edge, and then leaves no piece on that side.
        if resume < far:
            pieces[after] = stage
            lane[slot] = (far, resume)
            insort(crossing[resume, far], (end, start))
        else:
            del lane[slot]
        if near < at:
            pieces[before] = stage
            lane.insert(slot, (at, near))
            insort(crossing[near, at], (end, start))
    if undivided:
        x, y = map(from_micro, min(undivided)[:2])
        raise InvalidPlan(f"The matched block at ({x}, {y}) is never a piece of its own.")
    return pieces


_MISSES = "does not run from edge to edge of one piece"


def _check_trimming(cut: ExactCut, saw: Saw, trimmed_before: bool, parts_freed: int) -> None:
    if not saw.trimming:
        raise _bad(cut, f"is of stage {cut[0]}, but the saw stops at stage {saw.stages}")
    if trimmed_before:
        raise _bad(cut, "is a second trimming cut on one piece")
    if parts_freed != 1:
        raise _bad(cut, f"is a trimming cut, which must free one part, but frees {parts_freed}")


def _bad(cut: ExactCut, fault: str) -> InvalidPlan:
    x1, y1, x2, y2 = map(from_micro, cut[1:])
    return InvalidPlan(f"The cut from ({x1}, {y1}) to ({x2}, {y2}) {fault}.")
